import { sum } from '../../../base/arrays.js';
import { Random } from '../../../base/random.js';
import type { Task } from '../../../base/task.js';
import type { FeatureName } from '../../../model/declared.js';
import { hasOnly, type Problem } from '../../../model/problem.js';
import type { Tracker } from '../../runtime/tracker.js';
import { BackwardSchedule } from './backward-schedule.js';

/** In cells visited: this much times the square of the number of cells, up to a few seconds' worth. */
const WORK_PER_CELL_PAIR = Number(process.env.WP ?? 100);
const MOST_WORK = Number(process.env.MW ?? 7e7);
const STAGES = 100;
// As shares of the mean setup cost.
const FIRST_TEMPERATURE = 1.5;
const LAST_TEMPERATURE = 0.04;
const MOVES_PER_PAUSE = 64;
const SHIFT_CHANCE = 0.4;
const OPENING_CHANCE = 0.01;
const CASCADE_CHANCE = 0.6;

const SUPPORTED: readonly FeatureName[] = [
  'Capacity',
  'Resources',
  'OvertimeCost',
  'BOM',
  'LeadTime',
  'InitialStock',
  'SafetyStock',
  'MaxStock',
  'Decay',
  'BacklogCost',
  'MinLot',
  'MaxLot',
  'BatchSize',
];

/** Past this size, the work allowed would not try each setup once. */
export function suitsAnnealing(problem: Problem): boolean {
  return hasOnly(problem, SUPPORTED) && problem.demand.length <= 100_000 && problem.periodCount <= 2000;
}

/** Simulated annealing over which setups are open. It offers a plan after each stage of cooling. */
export function* anneal(tracker: Tracker, seed: number): Task {
  const { problem } = tracker;
  const cellCount = problem.demand.length;
  const annealer = new Annealer(problem, new Random(seed));
  const fullWork = WORK_PER_CELL_PAIR * cellCount ** 2;
  const stageWork = Math.min(MOST_WORK, fullWork) / STAGES;
  // With less than the full work there is no time to undo what heat does.
  const first = Math.max(LAST_TEMPERATURE, FIRST_TEMPERATURE * Math.sqrt(Math.min(1, MOST_WORK / fullWork)));
  const meanSetupCost = sum(problem.setupCost) / cellCount;
  for (let stage = 1; stage <= STAGES && !tracker.settled; stage++) {
    const temperature = meanSetupCost * first * (LAST_TEMPERATURE / first) ** (stage / STAGES);
    const lots = yield* annealer.runStage(temperature, stageWork);
    if (lots) tracker.offer(lots);
  }
}

class Annealer {
  private readonly schedule: BackwardSchedule;
  /** What a fault costs, as a multiple of its penalty. It rises while there is one, and falls while there is none. */
  private strictness = 1;
  /** The cells that the move at hand has changed, each followed by what it was. */
  private readonly undoLog: number[] = [];

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
  ) {
    this.schedule = new BackwardSchedule(problem);
  }

  /** Returns the last lots without a fault, if it has seen any. */
  *runStage(temperature: number, work: number): Task<Float64Array | undefined> {
    const { schedule } = this;
    const end = schedule.work + work;
    let lots: Float64Array | undefined;
    for (let move = 0; schedule.work < end; move++) {
      if (schedule.fault > 0 && this.random.next() < OPENING_CHANCE) this.proposeOpening();
      else this.proposeMove();
      const rise = schedule.extraCost + this.strictness * (schedule.trialFault - schedule.fault);
      if (rise <= -temperature * Math.log(this.random.next())) {
        if (schedule.fault === 0 && schedule.trialFault > 0) lots ??= schedule.lots();
        schedule.accept();
      } else this.undoMove();
      if (move % MOVES_PER_PAUSE === 0) yield;
    }
    this.strictness *= schedule.fault > 0 ? 1.3 : 0.8;
    return schedule.fault === 0 ? schedule.lots() : lots;
  }

  /** Opens or shuts a setup, or exchanges it with the next; for one item, or for its components as well. */
  private proposeMove(): void {
    const { random, problem, schedule } = this;
    const item = random.between(0, problem.itemCount - 1);
    const period = random.between(0, problem.periodCount - 1);
    const [own, next] = [
      schedule.permits[item * problem.periodCount + period],
      schedule.permits[item * problem.periodCount + period + 1],
    ];
    const shifts = period + 1 < problem.periodCount && own !== next && random.next() < SHIFT_CHANCE;
    const cascades = random.next() < CASCADE_CHANCE;
    this.undoLog.length = 0;
    let first = this.permit(item, period, shifts ? next : this.otherThan(own), cascades);
    if (shifts) first = Math.min(first, this.permit(item, period + 1, own, cascades));
    schedule.retry(first, shifts ? period + 1 : period);
  }

  /** Opens many setups in a few periods. A fault can need many more setups at once, where no single one helps. */
  private proposeOpening(): void {
    const { random, problem } = this;
    const first = random.between(0, problem.periodCount - 1);
    const last = Math.min(problem.periodCount - 1, first + random.between(0, 2));
    this.undoLog.length = 0;
    const share = Math.min(1, 4 * problem.itemCount ** -random.next());
    for (let item = 0; item < problem.itemCount; item++) {
      if (random.next() >= share) continue;
      for (let period = first; period <= last; period++) this.permit(item, period, this.schedule.fullPermit, false);
    }
    this.schedule.retry(first, last);
  }

  private otherThan(permit: number): number {
    const { fullPermit } = this.schedule;
    return (permit + this.random.between(1, fullPermit)) % (fullPermit + 1);
  }

  /** Returns the earliest period that it has changed. */
  private permit(item: number, period: number, permit: number, cascades: boolean): number {
    const { periodCount, bom, leadTime } = this.problem;
    const { permits } = this.schedule;
    const cell = item * periodCount + period;
    if (period < 0 || permits[cell] === permit) return Infinity;
    this.undoLog.push(cell, permits[cell]);
    permits[cell] = permit;
    let first = period;
    for (const { component } of cascades ? bom.componentsOf[item] : []) {
      first = Math.min(first, this.permit(component, period - leadTime[component], permit, true));
    }
    return first;
  }

  private undoMove(): void {
    const { undoLog } = this;
    for (let entry = undoLog.length - 2; entry >= 0; entry -= 2)
      this.schedule.permits[undoLog[entry]] = undoLog[entry + 1];
  }
}
