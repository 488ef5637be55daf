import { sum } from '../../../base/arrays.js';
import type { Random } from '../../../base/random.js';
import type { Task } from '../../../base/task.js';
import type { TabledProblem } from '../../engine/core/time-tables.js';
import { BackwardSchedule, type Choices } from './backward-schedule.js';
import { Moves } from './moves.js';

const WORK_PER_PAUSE = 2000;
/** An item with no setup cost still gets this share of the mean one as its heat. */
const LEAST_HEAT = 0.03;
/** In temperatures. A trial that is this far over what is allowed, and still rising, is given up. */
const HOPELESS = 2;
const FIRST_STRICTNESS = 2;
const STRICTNESS_RISE = 1.2;
const STRICTNESS_FALL = 0.85;
/** After this many stages in a row that end with a fault, the chain is trapped, and goes back to where it had none. */
const PATIENCE = 10;

/** One walk of simulated annealing. */
export class Chain {
  /** Of the lots without a fault that it has returned, less a constant. */
  leastCost = Infinity;
  private readonly schedule: BackwardSchedule;
  private readonly moves: Moves;
  private readonly meanSetupCost: number;
  /** What a fault costs, as a multiple of its penalty. It rises while there is one, and falls while there is none. */
  private strictness = FIRST_STRICTNESS;
  private faultyStages = 0;
  private lastFeasible: Choices | undefined;

  constructor(
    private readonly problem: TabledProblem,
    private readonly random: Random,
  ) {
    this.schedule = new BackwardSchedule(problem);
    this.moves = new Moves(problem, this.schedule, random);
    this.meanSetupCost = sum(problem.setupCost) / problem.setupCost.length;
  }

  /** `temperature` is a share of each move's setup cost. Returns lots without a fault, if they are the best so far. */
  *runStage(temperature: number, work: number): Task<Float64Array | undefined> {
    const { schedule } = this;
    let lots: Float64Array | undefined;
    if (schedule.faultCount === 0) this.lastFeasible = schedule.choices();
    for (let end = schedule.work + work, copyAt = 0, pauseAt = 0; schedule.work++ < end; ) {
      this.tryMove(temperature);
      if (schedule.faultCount === 0 && schedule.cost < this.leastCost && schedule.work >= Math.min(copyAt, end)) {
        this.leastCost = schedule.cost;
        lots = schedule.lots();
        // A copy takes as long as many moves.
        copyAt = schedule.work + lots.length / 4;
      }
      if (schedule.work < pauseAt) continue;
      pauseAt = schedule.work + WORK_PER_PAUSE;
      yield;
    }
    this.reviewFaults();
    return lots;
  }

  private tryMove(temperature: number): void {
    const { schedule, moves, meanSetupCost } = this;
    const heat = temperature * (this.problem.setupCost[moves.make()] + LEAST_HEAT * meanSetupCost);
    const allowed = -heat * Math.log(1 - this.random.next());
    if (schedule.retry(allowed + HOPELESS * temperature * meanSetupCost, this.strictness) <= allowed) schedule.accept();
    else {
      schedule.reject();
      moves.undo();
    }
  }

  private reviewFaults(): void {
    const isFaulty = this.schedule.faultCount > 0;
    this.strictness *= isFaulty ? STRICTNESS_RISE : STRICTNESS_FALL;
    this.faultyStages = isFaulty ? this.faultyStages + 1 : 0;
    if (this.faultyStages >= PATIENCE && this.lastFeasible) this.schedule.restore(this.lastFeasible);
  }
}
