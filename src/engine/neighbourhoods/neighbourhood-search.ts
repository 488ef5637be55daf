import { Random } from '../../search/random.js';
import type { Meter, Task } from '../../search/task.js';
import type { Tracker } from '../../search/tracker.js';
import type { Solution } from '../lp/solution.js';
import { Schedule } from '../schedule.js';
import { type Goal, Tree } from '../tree/tree.js';
import { stat, tune } from '../tune.js';
import { costWithOvertime, OvertimePrices } from './overtime-prices.js';
import { disputedHorizon, disputedWindow, fewItems, narrowWindow, type Shape } from './shapes.js';
import { Subproblem } from './subproblem.js';

/** How neighbourhoods are drawn, and how long each is searched. */
interface Tactic {
  readonly shapes: readonly Shape[];
  readonly nodeLimit: number;
  /** In free setups. A shape grows while its subproblems are solved within the node limit, and shrinks when they are not. */
  readonly firstSize: number;
}

const REMOVE_OVERTIME: Tactic = { shapes: [narrowWindow, fewItems], nodeLimit: 30, firstSize: 25 };
const IMPROVE: Tactic = { shapes: [narrowWindow, fewItems], nodeLimit: 100, firstSize: 50 };
const FOLLOW_GUIDE: Tactic = { shapes: process.env.A ? [...process.env.A].map((c) => [disputedWindow, narrowWindow, disputedHorizon, fewItems][+c]) : [disputedWindow, narrowWindow, disputedHorizon, fewItems], nodeLimit: tune('NL', 100), firstSize: tune('FC', 50) };

const MIN_SIZE = 10;
const MAX_SIZE = 5000;
// In neighbourhoods tried without success.
const LEAST_PATIENCE = 100;
const PATIENCE_PER_CELL = 0.1;

interface Attempt {
  /** The subproblem's lots, if they are better than the plan's. */
  readonly lots: Float64Array | undefined;
  readonly finished: boolean;
}

/** Fix-and-optimize: frees a part of the plan, solves it by branch-and-price, and keeps what is better. */
export class NeighbourhoodSearch {
  /** Neighbourhoods tried since the last one that helped. */
  failures = 0;
  private readonly random: Random;
  private readonly sizes = new Map<Shape, number>();
  private readonly overtimePrices: OvertimePrices;
  private turn = 0;
  /** The tracker's cost when it last had the same plan. */
  private knownCost = Infinity;
  private unreported = false;
  private reportAt = 0;

  /** The schedule may have overtime, which the search then removes first. */
  constructor(
    private schedule: Schedule,
    private readonly tracker: Tracker,
    private readonly meter: Meter,
    seed: number,
  ) {
    this.random = new Random(seed);
    const totalLoad = schedule.load.reduce((sum, load) => sum + load, 0) || 1;
    this.overtimePrices = new OvertimePrices(schedule.load.length, (tune('OP', 3) * tracker.ceiling) / totalLoad);
  }

  /** Of the plan that the search is working on. */
  get lots(): Float64Array {
    return this.schedule.lots;
  }

  /** Tries neighbourhoods until a long run of them brings nothing. */
  *runUntilStalled(): Task {
    const patience = LEAST_PATIENCE + PATIENCE_PER_CELL * this.schedule.lots.length;
    while (this.failures < patience && !this.tracker.settled) {
      yield* this.step();
      yield;
    }
  }

  /** Tries one neighbourhood. */
  *step(guide?: Solution): Task {
    const { tracker, random } = this;
    if (tracker.cost < this.knownCost) this.adoptBestPlan();
    const { shapes, nodeLimit, firstSize } = !tracker.plan ? REMOVE_OVERTIME : guide ? FOLLOW_GUIDE : IMPROVE;
    const shape = shapes[this.turn++ % shapes.length];
    const size = this.sizes.get(shape) ?? firstSize;
    const subproblem = new Subproblem(this.schedule, shape({ schedule: this.schedule, guide, random }, size));
    const { lots, finished } = yield* this.improve(subproblem, nodeLimit);

    const largest = Math.min(tracker.problem.demand.length, MAX_SIZE);
    this.sizes.set(shape, Math.max(MIN_SIZE, Math.min(largest, size * (finished ? 1.1 : 0.85))));
    this.failures = lots ? 0 : this.failures + 1;
    stat('n' + shapes.indexOf(shape));
    if (lots) {
      stat('win' + shapes.indexOf(shape));
      subproblem.apply(lots);
      this.unreported = true;
    }
    if (!tracker.plan) this.overtimePrices.raiseWhereOverloaded(this.schedule);
    if (this.meter.work >= this.reportAt) this.report();
  }

  /** Offers the plan to the tracker. Checking a large plan is slow, so `step` does it only now and then. */
  report(): void {
    const { schedule, tracker } = this;
    if (!this.unreported || schedule.overtime > 0) return;
    if (tracker.offer(schedule.lots)) this.knownCost = tracker.cost;
    this.unreported = false;
    this.reportAt = this.meter.work + 20 * schedule.lots.length;
  }

  private adoptBestPlan(): void {
    const { tracker } = this;
    this.report();
    if (tracker.plan) this.schedule = new Schedule(tracker.problem, tracker.plan.production.slice());
    this.knownCost = tracker.cost;
  }

  private *improve(subproblem: Subproblem, nodeLimit: number): Task<Attempt> {
    const { model, current } = subproblem;
    const overtimePrices = subproblem.periodsOf(this.overtimePrices.byPeriod);
    const mayUseOvertime = current.overtime > 0;
    const priceOf = (schedule: Schedule): number => costWithOvertime(schedule, overtimePrices);
    let best = priceOf(current);
    let lots: Float64Array | undefined;
    const goal: Goal = {
      cutoff: () => best * (1 - 1e-6),
      offer: (candidate) => {
        const schedule = new Schedule(model.problem, candidate);
        if (priceOf(schedule) >= best * (1 - 1e-7) || (!mayUseOvertime && schedule.overtime > 0)) return;
        best = priceOf(schedule);
        lots = candidate;
      },
    };
    this.meter.work += 10 * current.lots.length + 5000;
    if (best === 0) return { lots, finished: true };
    const tree = new Tree(model, goal, this.meter, {
      style: 'dive',
      cutRounds: 0,
      maxQueueBytes: Infinity,
      overtimePrices: mayUseOvertime ? overtimePrices : undefined,
    });
    tree.plantRoot();
    while (!tree.isExhausted && tree.nodeCount < nodeLimit) yield* tree.step();
    return { lots, finished: tree.isExhausted };
  }
}
