import { Random } from '../../../base/random.js';
import type { Meter, Task } from '../../../base/task.js';
import type { Board } from '../../runtime/scoreboard.js';
import type { Master } from '../bridge/master.js';
import { Schedule } from '../core/schedule.js';
import { LEAST_PATIENCE, PATIENCE_PER_CELL } from '../core/tuning.js';
import type { Goal } from '../tree/explorer.js';
import { Tree } from '../tree/tree.js';
import { costWithOverload, OverloadPrices } from './overload-prices.js';
import { Repertoire, TO_FOLLOW_GUIDE, TO_IMPROVE, TO_REMOVE_OVERLOAD } from './repertoire.js';
import { Subproblem } from './subproblem.js';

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
  private readonly repertoires: Record<'withoutPlan' | 'unguided' | 'guided', Repertoire>;
  private readonly overloadPrices: OverloadPrices;
  /** The tracker's cost when it last had the same plan. */
  private knownCost = Infinity;
  private leastOverload = Infinity;
  private unreported = false;
  private reportAt = 0;

  /** The schedule may have overload, which the search then removes first. */
  constructor(
    private schedule: Schedule,
    private readonly tracker: Board,
    private readonly meter: Meter,
    seed: number,
  ) {
    this.random = new Random(seed);
    this.repertoires = {
      withoutPlan: new Repertoire(TO_REMOVE_OVERLOAD, schedule.lots.length),
      unguided: new Repertoire(TO_IMPROVE, schedule.lots.length),
      guided: new Repertoire(TO_FOLLOW_GUIDE, schedule.lots.length),
    };
    this.overloadPrices = new OverloadPrices(schedule);
  }

  /** The plan that the search is working on. */
  get plan(): Float64Array {
    return this.schedule.plan;
  }

  /** Tries neighbourhoods until a long run of them brings nothing, or the caller has had enough. */
  *runUntilStalled(isEnough: () => boolean = () => false): Task {
    const { tracker } = this;
    const patience = LEAST_PATIENCE + PATIENCE_PER_CELL * this.schedule.lots.length;
    while (this.failures < (tracker.lots ? patience : 5 * patience) && !tracker.settled && !isEnough()) {
      yield* this.step();
      yield;
    }
  }

  /** Tries one neighbourhood. */
  *step(guide?: Master): Task {
    const { tracker, random, repertoires } = this;
    if (tracker.cost < this.knownCost) this.adoptBestPlan();
    const repertoire = repertoires[!tracker.lots ? 'withoutPlan' : guide ? 'guided' : 'unguided'];
    const subproblem = new Subproblem(this.schedule, repertoire.draw({ schedule: this.schedule, guide, random }));
    const { lots, finished } = yield* this.improve(subproblem, repertoire.nodeLimit);

    repertoire.learn(lots !== undefined, finished);
    if (lots) {
      subproblem.apply(lots);
      this.unreported = true;
    }
    // As its prices change, overload can be moved round for ever, so only a new low counts as help.
    const { overload } = this.schedule;
    this.failures = lots && (overload === 0 || overload < 0.999 * this.leastOverload) ? 0 : this.failures + 1;
    this.leastOverload = Math.min(this.leastOverload, overload);
    if (!tracker.lots) this.overloadPrices.raiseWhereOverloaded(this.schedule);
    if (this.meter.work >= this.reportAt) this.report();
  }

  /** Offers the plan to the tracker. Checking a large plan is slow, so `step` does it only now and then. */
  report(): void {
    const { schedule, tracker } = this;
    if (!this.unreported || schedule.overload > 0) return;
    if (tracker.offer(schedule.plan)) this.knownCost = tracker.cost;
    this.unreported = false;
    this.reportAt = this.meter.work + 20 * schedule.lots.length;
  }

  private adoptBestPlan(): void {
    const { tracker } = this;
    this.report();
    if (tracker.lots) this.schedule = new Schedule(this.schedule.problem, tracker.lots.slice());
    this.knownCost = tracker.cost;
  }

  private *improve(subproblem: Subproblem, nodeLimit: number): Task<Attempt> {
    const { model, current } = subproblem;
    const overloadPrices = subproblem.shareOf(this.overloadPrices);
    const mayUseOverload = current.overload > 0;
    let best = costWithOverload(current, overloadPrices);
    let lots: Float64Array | undefined;
    const goal: Goal = {
      cutoff: () => best * (1 - 1e-6),
      offer: (candidate) => {
        const schedule = new Schedule(model.problem, candidate);
        const cost = costWithOverload(schedule, overloadPrices);
        if (cost >= best * (1 - 1e-7) || (!mayUseOverload && schedule.overload > 0)) return;
        best = cost;
        lots = candidate;
      },
    };
    this.meter.work += 10 * current.lots.length + 5000;
    if (best <= 0) return { lots, finished: true };
    const tree = new Tree(model, goal, this.meter, {
      style: 'dive',
      cutRounds: 0,
      maxQueueBytes: Infinity,
      overloadPrices: mayUseOverload ? overloadPrices : undefined,
    });
    tree.plantRoot();
    while (!tree.isExhausted && tree.nodeCount < nodeLimit) yield* tree.step();
    tree.master.release();
    return { lots, finished: tree.isExhausted };
  }
}
