import { largest } from '../../base/arrays.js';
import type { Term } from '../../mip/linear/linear-model.js';
import { rowOf } from '../../model/core/axes.js';
import { hasOnly, type Problem } from '../../model/problem.js';
import type { Echelons } from '../../model/requirements/echelon.js';
import { ALL_MADE_IN_TIME } from '../../model/requirements/surplus.js';
import type { ItemView } from './item-view.js';

/** Relative to the capacity so far, against rounding error. */
const MARGIN = 1e-7;

/** A cover over more periods than this is too weak to be worth its row. */
const LONGEST_COVER = 12;

/** No lot can pass its demand by more than the headroom, and demand that passes the headroom needs a fresh setup. */
export function addHeadroomCuts(view: ItemView, headrooms: Float64Array): void {
  const { model, problem } = view.formulation;
  const headroom = rowOf(headrooms, view.item, problem);
  for (let period = 0; period < view.length; period++) {
    if (headroom[period] > LONGEST_COVER * largest(view.demand.subarray(period, period + LONGEST_COVER))) continue;
    const largestLot: Term = [view.setup[period], -(view.demand[period] + headroom[period])];
    model.addConstraint([[view.lot[period], 1], largestLot], '<=', 0, view.unit);
    const setups = coverAfter(view, period, headroom[period]);
    if (setups) model.addConstraint(setups, '>=', 1);
  }
}

/** The setups of the fewest periods after this one whose demand is more than a stock. */
function coverAfter({ demand, setup, length }: ItemView, period: number, stock: number): Term[] | undefined {
  const setups: Term[] = [];
  for (let later = period + 1, needed = 0; later < length && setups.length < LONGEST_COVER; later++) {
    needed += demand[later];
    setups.push([setup[later], 1]);
    if (needed > stock) return setups;
  }
  return undefined;
}

/**
 * By cell: the most echelon stock that any plan can have. The capacity up to a period must make every item's demand up to
 * it, so only the time left over can go into stock; and stock of a parent takes time for its components as well.
 * It is infinite under a feature that is not supported.
 */
export function stockHeadroom(problem: Problem, echelons: Echelons): Float64Array {
  const { itemCount, periodCount, resourceCount } = problem;
  const headroom = new Float64Array(problem.demand.length).fill(Infinity);
  if (!hasOnly(problem, ALL_MADE_IN_TIME)) return headroom;
  const resources = Array.from(
    { length: resourceCount },
    (_, resource) => new TimeAccount(problem, echelons, resource),
  );
  // By item: the demand since the last setup that is known to be needed, less the stock that could have covered it.
  const uncovered = new Float64Array(itemCount);
  for (let period = 0; period < periodCount; period++) {
    for (let item = 0, cell = period; item < itemCount; item++, cell += periodCount) {
      uncovered[item] += echelons.demand[cell];
      const needsSetup = uncovered[item] > 0;
      for (const account of resources) account.charge(item, period, needsSetup);
      if (needsSetup) uncovered[item] = -Infinity;
    }
    for (const account of resources) account.limit(headroom, period);
    for (let item = 0, cell = period; item < itemCount; item++, cell += periodCount) {
      uncovered[item] = Math.max(uncovered[item], -headroom[cell]);
    }
  }
  return headroom;
}

/** One resource's time, from the first period on. */
class TimeAccount {
  private spare = 0;
  /** By item: the least in any period. */
  private readonly unitTime: Float64Array;
  private readonly setupTime: Float64Array;

  constructor(
    private readonly problem: Problem,
    private readonly echelons: Echelons,
    private readonly resource: number,
  ) {
    const least = (times: Float64Array): Float64Array =>
      Float64Array.from(problem.operations, ({ uses }) => {
        const use = uses.find((own) => own.resource === resource);
        return use ? rowOf(times, use.row, problem).reduce((a, b) => Math.min(a, b)) : 0;
      });
    this.unitTime = least(problem.timePerUnit);
    this.setupTime = least(problem.timePerSetup);
  }

  charge(item: number, period: number, withSetup: boolean): void {
    const demand = this.echelons.demand[item * this.problem.periodCount + period];
    this.spare -= this.unitTime[item] * demand + (withSetup ? this.setupTime[item] : 0);
  }

  /** Adds a period's capacity, and lowers that period's headroom to what the spare time allows. */
  limit(headroom: Float64Array, period: number): void {
    const { periodCount, capacity, maxOvertime, bom, leadTime, minStock } = this.problem;
    const slot = this.resource * periodCount + period;
    this.spare += (capacity[slot] + maxOvertime[slot]) * (1 + MARGIN);
    const timePerUnit = this.unitTime.slice();
    for (let rank = bom.order.length - 1; rank >= 0; rank--) {
      const item = bom.order[rank];
      for (const { component, quantity } of bom.componentsOf[item]) {
        const cell = component * periodCount + period;
        const isMadeToOrder = leadTime[component] === 0 && this.echelons.idleStock[cell] === minStock[cell];
        if (isMadeToOrder) timePerUnit[item] += quantity * timePerUnit[component];
      }
      const cell = item * periodCount + period;
      if (timePerUnit[item] > 0) headroom[cell] = Math.min(headroom[cell], Math.max(0, this.spare) / timePerUnit[item]);
    }
  }
}
