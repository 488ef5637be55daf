import { largest } from '../../../base/arrays.js';
import type { Problem } from '../../../model/problem.js';
import { type Needs, needsOf } from './needs.js';

// What a cell is allowed to do.
const SHUT = 0;
const REGULAR = 1;
const WITH_OVERTIME = 2;

/** Relative to an item's needs in a period. */
const NOISE = 1e-10;

/** The schedule after one period and those that follow it. Its arrays are by item. */
class Stage {
  cost = 0;
  /** The part of the stock that is over its limit, at its penalty. */
  excess = 0;
  /** What earlier lots must still deliver, and what is left of the total. */
  readonly pending: Float64Array;
  readonly left: Float64Array;
  readonly lots: Float64Array;

  constructor(itemCount: number) {
    this.pending = new Float64Array(itemCount);
    this.left = new Float64Array(itemCount);
    this.lots = new Float64Array(itemCount);
  }
}

/**
 * Turns a choice of setups into lots, from the last period to the first. Each open setup makes as much as fits of what
 * is needed by then, and leaves the rest to earlier ones. What is left at the start is a *fault*.
 */
export class BackwardSchedule {
  /** By cell. After changing some, call `retry`; and then `accept`, or change them back. */
  readonly permits: Uint8Array;
  /** The most that a permit can be, and what they all start as. */
  readonly fullPermit: number;
  /** Of the last `retry`: how much it would add to the cost, and the fault that it would leave. */
  extraCost = NaN;
  trialFault = NaN;
  fault = NaN;
  /** Cells visited. */
  work = 0;

  private readonly needs: Needs;
  /** By period, and one more for the end of the horizon. */
  private readonly stages: Stage[];
  private readonly trials: Stage[];
  private firstTrial = 0;
  private lastTrial = 0;
  private excess = 0;
  private readonly longestLeadTime: number;
  private readonly hasMaxStock: boolean;
  /** By item: the stock that decays to 1 in a period. */
  private readonly growth: Float64Array;
  /** By item: the resources that it uses. */
  private readonly resourcesOf: readonly (readonly number[])[];
  /** By resource, in the period at hand. */
  private readonly room: Float64Array;

  constructor(private readonly problem: Problem) {
    const { itemCount, periodCount, resourceCount, demand, unitTime, setupTime } = problem;
    this.needs = needsOf(problem);
    this.fullPermit = problem.features.has('OvertimeCost') ? WITH_OVERTIME : REGULAR;
    this.permits = new Uint8Array(demand.length).fill(this.fullPermit);
    this.stages = Array.from({ length: periodCount + 1 }, () => new Stage(itemCount));
    this.trials = this.stages.map(() => new Stage(itemCount));
    this.stages[periodCount].left.set(this.needs.total);
    this.longestLeadTime = largest(problem.leadTime);
    this.hasMaxStock = problem.features.has('MaxStock');
    this.growth = problem.decay.map((share) => 1 / (1 - share));
    this.room = new Float64Array(resourceCount);
    const resources = Array.from(this.room.keys());
    this.resourcesOf = Array.from({ length: itemCount }, (_, item) =>
      resources.filter(
        (resource) =>
          resourceCount === 1 ||
          [unitTime, setupTime].some((times) => times[resource * demand.length + item * periodCount] > 0),
      ),
    );
    this.retry(0, periodCount - 1);
    this.accept();
  }

  /** By cell. */
  lots(): Float64Array {
    const { periodCount } = this.problem;
    return this.needs.own.map((_, cell) => this.stages[cell % periodCount].lots[Math.floor(cell / periodCount)]);
  }

  /** Schedules again from `last` back to `first`, and on until the schedule is as it was. */
  retry(first: number, last: number): void {
    const { stages, trials } = this;
    let excess = this.excess;
    let period = last;
    this.extraCost = 0;
    this.lastTrial = last;
    for (let until = first; ; period--) {
      const differs = this.schedule(period, period === last ? stages[period + 1] : trials[period + 1]);
      // A change reaches components as much earlier as their lead time.
      if (differs) until = Math.min(until, period - 1 - this.longestLeadTime);
      this.extraCost += trials[period].cost - stages[period].cost;
      excess += trials[period].excess - stages[period].excess;
      if (period <= Math.max(0, until)) break;
    }
    this.firstTrial = period;
    this.trialFault = this.shortageOf(period === 0 ? trials[0] : stages[0]) + Math.max(0, excess);
  }

  accept(): void {
    const { stages, trials } = this;
    for (let period = this.firstTrial; period <= this.lastTrial; period++) {
      const stage = stages[period];
      stages[period] = trials[period];
      trials[period] = stage;
    }
    this.excess = stages.reduce((total, { excess }) => total + excess, 0);
    this.fault = this.shortageOf(stages[0]) + this.excess;
  }

  /** Fills a period's trial. Returns whether it leaves earlier periods anything other than before. */
  private schedule(period: number, later: Stage): boolean {
    const { periodCount, capacity, holdingCost, setupCost, unitCost, leadTime, minStock, maxStock, bom } = this.problem;
    const { own, order, penalty } = this.needs;
    const { room, permits, growth, hasMaxStock } = this;
    const trial = this.trials[period];
    const { pending, left, lots } = trial;
    const { pending: laterPending, left: laterLeft } = later;
    const before = this.stages[period].pending;
    let cost = 0;
    let excess = 0;
    let differs = false;
    for (let resource = 0; resource < room.length; resource++)
      room[resource] = capacity[resource * periodCount + period];
    for (let rank = 0; rank < order.length; rank++) {
      const item = order[rank];
      const cell = item * periodCount + period;
      const lead = leadTime[item] | 0;
      if (period + lead >= periodCount) {
        left[item] = laterLeft[item];
        continue;
      }
      const held = growth[item] * laterPending[item];
      cost += holdingCost[cell + lead] * held;
      if (hasMaxStock) excess += penalty[item] * Math.max(0, held + minStock[cell + lead] - maxStock[cell + lead]);
      let needed = held + own[cell];
      const uses = bom.parentsOf[item];
      const parentLots = lead === 0 ? lots : this.lotsIn(period + lead);
      for (let use = 0; use < uses.length; use++) needed += uses[use].quantity * parentLots[uses[use].parent];

      const wanted = Math.min(needed, laterLeft[item]);
      const lot = permits[cell] !== SHUT && wanted > 0 ? this.make(item, period, wanted) : 0;
      if (lot > 0) cost += setupCost[cell] + unitCost[cell] * lot;
      lots[item] = lot;
      pending[item] = needed - lot > NOISE * needed ? needed - lot : 0;
      left[item] = laterLeft[item] - lot > NOISE * lot ? laterLeft[item] - lot : 0;
      differs ||= Math.abs(pending[item] - before[item]) > NOISE * needed;
    }
    trial.cost = cost + this.overtimeCostIn(period);
    trial.excess = excess;
    this.work += order.length;
    return differs;
  }

  private overtimeCostIn(period: number): number {
    const { periodCount, overtimeCost } = this.problem;
    let cost = 0;
    for (let resource = 0, slot = period; resource < this.room.length; resource++, slot += periodCount) {
      if (this.room[resource] < 0 && overtimeCost[slot] < Infinity) cost -= overtimeCost[slot] * this.room[resource];
    }
    return cost;
  }

  private lotsIn(period: number): Float64Array {
    return (period <= this.lastTrial ? this.trials : this.stages)[period].lots;
  }

  /** Takes the time for the largest allowed lot up to `wanted`, and returns its size. */
  private make(item: number, period: number, wanted: number): number {
    const { periodCount, demand, unitTime, setupTime, maxOvertime, minLot, maxLot, batchSize } = this.problem;
    const { room } = this;
    const cell = item * periodCount + period;
    const resources = this.resourcesOf[item];
    let lot = Math.min(wanted, maxLot[cell]);
    for (let index = 0; index < resources.length; index++) {
      const resource = resources[index];
      const place = resource * demand.length + cell;
      const overtime = this.permits[cell] === WITH_OVERTIME ? maxOvertime[resource * periodCount + period] : 0;
      const time = room[resource] + overtime - setupTime[place];
      if (unitTime[place] * lot > time) lot = time > 0 ? time / unitTime[place] : 0;
    }
    if (batchSize[item] > 0) lot = batchSize[item] * Math.floor(lot / batchSize[item] + 1e-9);
    if (lot <= NOISE * wanted || lot < minLot[cell] * (1 - NOISE)) return 0;
    for (let index = 0; index < resources.length; index++) {
      const place = resources[index] * demand.length + cell;
      room[resources[index]] -= setupTime[place] + unitTime[place] * lot;
    }
    return lot;
  }

  private shortageOf({ pending, left }: Stage): number {
    const { penalty } = this.needs;
    let shortage = 0;
    for (let item = 0; item < penalty.length; item++)
      shortage += penalty[item] * (left[item] < Infinity ? left[item] : pending[item]);
    return shortage;
  }
}
