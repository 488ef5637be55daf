import { sum } from '../../base/arrays.js';
import { rowOf } from '../../model/core/axes.js';
import { hasAny, type Problem } from '../../model/problem.js';
import { type LinkList, type LinkTerm, PERIODS_PER_LOT } from '../engine/core/links.js';
import {
  backlogVariable,
  itemOfVariable,
  setupVariable,
  stockVariable,
  type VectorLayout,
} from '../engine/core/variables.js';
import { type JustInTime, shortfallPriceAt } from './just-in-time.js';

/** A real closing stock in the engine's variables: a constant, plus terms. */
interface StockSum {
  readonly constant: number;
  readonly terms: readonly LinkTerm[];
}

/** Relative to a limit: what netting may have lost of it to rounding. */
const NETTING_ERROR = 2e-15;

/** A component has an implied link for each parent, with a term for each other one. With more parents they cost too much. */
const MOST_PARENTS = 40;

/** Turns the limits on real stock into links, or into limits on one item's echelon stock. */
export class StockLinks {
  constructor(
    private readonly problem: Problem,
    private readonly justInTime: JustInTime,
    private readonly layout: VectorLayout,
  ) {}

  /** What an item has in stock at the end of a period, if no item is ahead of the just-in-time plan or behind it. */
  idleStock(item: number, period: number): number {
    const { net, stock } = this.justInTime.nettings[item];
    const isTooEarly = period < this.problem.leadTime[item] && this.problem.bom.parentsOf[item].length > 0;
    return stock[period] - (isTooEarly ? sum(net.subarray(0, period + 1)) : 0);
  }

  addTo(list: LinkList): void {
    const { itemCount, periodCount, features } = this.problem;
    for (let item = 0; item < itemCount && hasAny(this.problem, 'BOM', 'MaxStock'); item++) this.addItem(list, item);
    for (let item = 0; item < itemCount && hasAny(this.problem, 'ShortfallCost', 'ScheduledReceipts'); item++)
      this.addSoftLimits(list, item);
    for (let period = 0; period < periodCount && features.has('StorageCapacity'); period++)
      this.addStorage(list, period);
  }

  /**
   * Rows that every plan keeps, and a mix of plans may not: if a component has no setup, its stock must cover what one
   * parent needs. The component's own recursion sees only what all its parents need together.
   */
  addImpliedTo(list: LinkList): void {
    const { itemCount, periodCount, bom, leadTime, minStock } = this.problem;
    for (let item = 0; item < itemCount; item++) {
      const parentCount = bom.parentsOf[item].length;
      if (parentCount < 2 || parentCount > MOST_PARENTS || this.justInTime.mayBeLate[item]) continue;
      const scale = this.usualLot(item);
      for (
        let period = leadTime[item], cell = item * periodCount + period;
        period < periodCount - 1;
        period++, cell++
      ) {
        const { constant, terms } = this.stockOf(item, period);
        const idle = spare(
          constant + this.problem.scheduledReceipts[cell + 1],
          Math.min(minStock[cell], minStock[cell + 1]),
        );
        for (const { parent, quantity } of bom.parentsOf[item]) {
          const need = quantity * this.justInTime.lots[parent * periodCount + period + 1];
          const ownOrOthers = terms.filter(([variable]) => itemOfVariable(variable, this.layout) !== parent);
          const setup: LinkTerm = [setupVariable(item, period + 1 - leadTime[item], this.layout), need];
          if (need > 0) list.add(times([...ownOrOthers, setup], -1), idle - need, scale);
        }
      }
    }
  }

  private addItem(list: LinkList, item: number): void {
    const { periodCount, minStock, maxStock, bom } = this.problem;
    const scale = this.usualLot(item);
    for (let period = 0, cell = item * periodCount; period < periodCount; period++, cell++) {
      const { constant, terms } = this.stockOf(item, period);
      if (maxStock[cell] < Infinity) list.add(terms, spare(maxStock[cell], constant), scale);
      if (bom.parentsOf[item].length > 0) list.add(times(terms, -1), spare(constant, minStock[cell]), scale);
    }
  }

  /** A soft safety stock; and while an item waits for a receipt, the level under which it has backlog. */
  private addSoftLimits(list: LinkList, item: number): void {
    const { problem, justInTime } = this;
    const { periodCount, targetStock, holdingCost, backlogCost, maxStock } = problem;
    const scale = this.usualLot(item);
    for (let period = 0, cell = item * periodCount; period < periodCount; period++, cell++) {
      const waits = justInTime.hasBacklog[item] && justInTime.isWaiting(item, period);
      const shortfallPrice = shortfallPriceAt(problem, cell);
      if (!waits && shortfallPrice === 0) continue;
      const { constant, terms } = this.netStockOf(item, period);
      list.add(times(terms, -1), constant - targetStock[cell], scale, shortfallPrice);
      if (!waits) continue;
      const least = justInTime.rules[item].minStock[period];
      list.add(
        times(terms, -1),
        constant - least,
        scale,
        Math.max(0, holdingCost[cell] + backlogCost[cell] - shortfallPrice),
      );
      if (maxStock[cell] < least) list.isImpossible = true;
    }
  }

  private addStorage(list: LinkList, period: number): void {
    const { itemCount, storageCapacity, unitVolume } = this.problem;
    if (storageCapacity[period] === Infinity) return;
    const coefficients = new Map<number, number>();
    let idle = 0;
    let usual = 0;
    for (let item = 0; item < itemCount; item++) {
      const { constant, terms } = this.stockOf(item, period);
      idle += unitVolume[item] * constant;
      usual += unitVolume[item] * this.usualLot(item);
      for (const [variable, coefficient] of times(terms, unitVolume[item])) {
        coefficients.set(variable, (coefficients.get(variable) ?? 0) + coefficient);
      }
    }
    const scale = Math.min(usual, Math.max(storageCapacity[period], usual / 1000)) || 1;
    list.add([...coefficients], spare(storageCapacity[period], idle), scale);
  }

  /** Real backlog is no negative stock: it frees no space. An item with backlog has no parents. */
  private stockOf(item: number, period: number): StockSum {
    const { constant, terms } = this.netStockOf(item, period);
    return { constant, terms: this.justInTime.hasBacklog[item] ? terms.slice(0, 1) : terms };
  }

  /** Its own echelon stock, from the period in which those lots started, less what its parents have taken early. */
  private netStockOf(item: number, period: number): StockSum {
    const { bom, leadTime } = this.problem;
    const start = period - leadTime[item];
    const own: LinkTerm[] = start < 0 ? [] : this.echelonStock(item, start);
    const taken = bom.parentsOf[item].flatMap(({ parent, quantity }) =>
      times(this.echelonStock(parent, period), -quantity),
    );
    return { constant: this.idleStock(item, period), terms: [...own, ...taken] };
  }

  private echelonStock(item: number, period: number): LinkTerm[] {
    const stock: LinkTerm = [stockVariable(item, period, this.layout), 1];
    return this.justInTime.mayBeLate[item] ? [stock, [backlogVariable(item, period, this.layout), -1]] : [stock];
  }

  private usualLot(item: number): number {
    const { problem } = this;
    const made = sum(rowOf(this.justInTime.lots, item, problem)) || problem.initialStock[item] || 1;
    return (PERIODS_PER_LOT * made) / problem.periodCount;
  }
}

function times(terms: readonly LinkTerm[], factor: number): LinkTerm[] {
  return terms.map(([variable, coefficient]) => [variable, factor * coefficient]);
}

/** A difference, rounded up unless it is exact. */
function spare(more: number, less: number): number {
  const isExact = less === 0 || (Number.isInteger(more) && Number.isInteger(less));
  return more - less + (isExact ? 0 : NETTING_ERROR * Math.max(Math.abs(more), Math.abs(less)));
}
