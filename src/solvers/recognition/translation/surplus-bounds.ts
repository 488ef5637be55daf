import { largest, sum } from '../../../base/arrays.js';
import { rowOf } from '../../../model/core/axes.js';
import { demandUpTo } from '../../engine/core/core-problem.js';
import { batchesAbove, fittingLot } from '../../engine/core/limits.js';
import type { LinkTerm } from '../../engine/core/links.js';
import {
  cellOfVariable,
  isSetupVariable,
  isStockVariable,
  itemOfVariable,
  stockVariable,
} from '../../engine/core/variables.js';
import { type Affine, withoutResidue } from '../algebra/affine.js';
import type { Draft } from './draft.js';

/** Bounds what each item has left at the end, so that some optimal solution keeps all the bounds. */
export class SurplusBounds {
  /** By item: the limits in which it has a stock. */
  private readonly limitsOf: Set<Affine>[];

  constructor(private readonly draft: Draft) {
    const { itemCount, layout, surplus } = draft.problem;
    surplus.fill(Infinity);
    this.limitsOf = Array.from({ length: itemCount }, () => new Set());
    for (const limit of draft.limits) {
      for (const variable of limit.terms.keys())
        if (isStockVariable(variable, layout)) this.limitsOf[itemOfVariable(variable, layout)].add(limit);
    }
  }

  /** An item's parents must come first. */
  bound(item: number): void {
    const { problem } = this.draft;
    const { batchSize, surplus, demand } = problem;
    const due = sum(rowOf(demand, item, problem));
    const worthMaking = this.needed(item) + this.leastLots(item);
    const inBatches =
      batchSize[item] > 0 && worthMaking < Infinity
        ? batchesAbove(due + worthMaking, batchSize[item]) - due
        : worthMaking;
    const most = Math.min(inBatches, this.allowed(item), this.possible(item) - due);
    surplus[item] = most > 1e-12 * due ? most : 0;
  }

  /** The most that a variable of the engine can be, in a plan that keeps the bounds so far. */
  most(variable: number): number {
    const { layout, demand, surplus, periodCount } = this.draft.problem;
    if (isSetupVariable(variable, layout)) return 1;
    const [item, cell] = [itemOfVariable(variable, layout), cellOfVariable(variable, layout)];
    if (!isStockVariable(variable, layout)) return demandUpTo(this.draft.problem, cell);
    return surplus[item] + sum(demand.subarray(cell + 1, (item + 1) * periodCount));
  }

  /** The surplus past which a smaller last lot is always as good. Infinite if that cannot be shown. */
  private needed(item: number): number {
    const { problem } = this.draft;
    const { periodCount, unitCost, holdingCost, maxLot, demand } = problem;
    const [first, end] = [item * periodCount, (item + 1) * periodCount];
    for (let cell = end - 1, toEnd = 0; cell >= first; cell--) {
      toEnd = withoutResidue(toEnd, holdingCost[cell]);
      if (maxLot[cell] > 0 && withoutResidue(toEnd, unitCost[cell]) < 0) return Infinity;
    }
    let needed = 0;
    for (const limit of this.limitsOf[item]) {
      const own = this.stocksIn(limit, item);
      if (!gainsFromStock(own)) continue;
      if (own.length > 1) return Infinity;
      const [[variable, coefficient]] = own;
      const dueLater = sum(demand.subarray(cellOfVariable(variable, problem.layout) + 1, end));
      needed = Math.max(needed, this.extremeOf(limit, item, 1) / -coefficient - dueLater);
    }
    return needed;
  }

  /** A lot at its minimum can only go whole, and must stay if its setup is of use. */
  private leastLots(item: number): number {
    const { problem, limits } = this.draft;
    const minLots = rowOf(problem.minLot, item, problem);
    const isOwnSetup = (variable: number): boolean =>
      isSetupVariable(variable, problem.layout) && itemOfVariable(variable, problem.layout) === item;
    const setupsHelp = (): boolean =>
      rowOf(problem.setupCost, item, problem).some((cost) => cost < 0) ||
      limits.some(({ terms }) => [...terms].some(([variable, coefficient]) => coefficient < 0 && isOwnSetup(variable)));
    return minLots.some(Boolean) && setupsHelp() ? sum(minLots) : largest(minLots);
  }

  /** What the limits on the item's last stock allow. */
  private allowed(item: number): number {
    const { periodCount, layout, maxLot } = this.draft.problem;
    let allowed = Infinity;
    for (const limit of this.limitsOf[item]) {
      const [[variable, coefficient], another] = this.stocksIn(limit, item);
      const isLast = maxLot
        .subarray(cellOfVariable(variable, layout) + 1, (item + 1) * periodCount)
        .every((most) => most === 0);
      if (!another && coefficient > 0 && isLast && !this.draft.prices.has(limit))
        allowed = Math.min(allowed, -this.extremeOf(limit, item, -1) / coefficient);
    }
    return allowed;
  }

  /** All that its lots can add up to. */
  private possible(item: number): number {
    const { problem } = this.draft;
    return sum(
      rowOf(problem.maxLot, item, problem).map((most, period) =>
        Math.min(most, Math.max(0, fittingLot(problem, item * problem.periodCount + period))),
      ),
    );
  }

  /** An item's stocks in a limit, latest first. */
  private stocksIn({ terms }: Affine, item: number): LinkTerm[] {
    const { layout, periodCount } = this.draft.problem;
    const own: LinkTerm[] = [];
    for (
      let variable = stockVariable(item, periodCount - 1, layout), left = periodCount;
      left > 0;
      variable--, left--
    ) {
      const coefficient = terms.get(variable);
      if (coefficient) own.push([variable, coefficient]);
    }
    return own;
  }

  /** The most or the least of a limit, for a `direction` of 1 or −1, without the stock and backlog of an item that has a surplus. */
  private extremeOf({ constant, terms }: Affine, item: number, direction: number): number {
    const { layout } = this.draft.problem;
    let total = constant;
    for (const [variable, coefficient] of terms) {
      const isOwn = itemOfVariable(variable, layout) === item && !isSetupVariable(variable, layout);
      if (!isOwn && coefficient * direction > 0) total += coefficient * this.most(variable);
    }
    return total;
  }
}

/** Whether more stock from some period on makes room in a limit. The stocks are latest first. */
function gainsFromStock(stocks: readonly LinkTerm[]): boolean {
  let toEnd = 0;
  for (const [, coefficient] of stocks) {
    toEnd = withoutResidue(toEnd, coefficient);
    if (toEnd < 0) return true;
  }
  return false;
}
