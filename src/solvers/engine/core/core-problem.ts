import type { CarryOver } from './carry-over.js';
import type { Links } from './links.js';
import type { TimeTables } from './time-tables.js';
import type { VectorLayout } from './variables.js';

/**
 * What the engine solves: items that each start with no stock, tied together by the capacity and by links.
 * The cost of holding and of backlog may be negative, but not their sum. Plain data, so it can cross threads.
 */
export interface CoreProblem extends TimeTables {
  /** By cell. */
  readonly demand: Float64Array;
  readonly setupCost: Float64Array;
  readonly holdingCost: Float64Array;
  readonly unitCost: Float64Array;
  /** By slot; infinite where there is no limit. */
  readonly capacity: Float64Array;
  /** By cell; infinite where there may be no backlog. */
  readonly backlogCost: Float64Array;
  /** By cell: the limits on a lot that is made at all. */
  readonly minLot: Float64Array;
  readonly maxLot: Float64Array;
  /** By cell: the limits on the stock less the backlog. Each is infinite where there is none. */
  readonly minStock: Float64Array;
  readonly maxStock: Float64Array;
  /** By cell: each unit by which the stock less the backlog is under this level has that price. Both may be empty. */
  readonly softStock: Float64Array;
  readonly softPrice: Float64Array;
  /** By item. No item has both batches and decay. */
  readonly batchSize: Float64Array;
  readonly decay: Float64Array;
  /** By item: the most stock that may be left at the end. */
  readonly surplus: Float64Array;
  /** By slot. Overtime, where it is allowed, has no limit. */
  readonly overtimeCost: Float64Array;
  /** The periods in a row that stand for one real period, each for one source of the items. */
  readonly laneCount: number;
  readonly carryOver: CarryOver;
  readonly layout: VectorLayout;
  readonly links: Links;
  /** These follow from the rest for every plan. They only strengthen the bound. */
  readonly impliedLinks: Links;
  /** The items, each before those that supply it. */
  readonly order: readonly number[];
  /** A part of every plan's cost; infinite if the data alone shows that there is no plan. */
  readonly fixedCost: number;
}

/** The same tables in an object of one fixed layout. V8's code for the engine is slower once it has met several. */
export function coreOf(problem: CoreProblem): CoreProblem {
  return {
    itemCount: problem.itemCount,
    periodCount: problem.periodCount,
    resourceCount: problem.resourceCount,
    demand: problem.demand,
    setupCost: problem.setupCost,
    holdingCost: problem.holdingCost,
    unitCost: problem.unitCost,
    backlogCost: problem.backlogCost,
    minLot: problem.minLot,
    maxLot: problem.maxLot,
    minStock: problem.minStock,
    maxStock: problem.maxStock,
    softStock: problem.softStock,
    softPrice: problem.softPrice,
    batchSize: problem.batchSize,
    decay: problem.decay,
    surplus: problem.surplus,
    unitTime: problem.unitTime,
    setupTime: problem.setupTime,
    capacity: problem.capacity,
    overtimeCost: problem.overtimeCost,
    laneCount: problem.laneCount,
    carryOver: problem.carryOver,
    layout: problem.layout,
    links: problem.links,
    impliedLinks: problem.impliedLinks,
    order: problem.order,
    fixedCost: problem.fixedCost,
  };
}

/** Whether an item has rules of its own, which the recursion of Wagner and Whitin does not know. */
export function hasOwnRules(problem: CoreProblem, item: number): boolean {
  const { periodCount, minLot, maxLot, minStock, maxStock } = problem;
  for (let cell = item * periodCount, end = cell + periodCount; cell < end; cell++) {
    const limitsLot = minLot[cell] > 0 || (maxLot[cell] > 0 && maxLot[cell] < Infinity);
    if (limitsLot || minStock[cell] > -Infinity || maxStock[cell] < Infinity || problem.softPrice[cell] > 0)
      return true;
  }
  return problem.batchSize[item] > 0 || problem.surplus[item] > 0;
}

/** The cost of a cell's stock less backlog being under its soft level. */
export function softCostOf({ softStock, softPrice }: CoreProblem, cell: number, stock: number): number {
  return cell < softPrice.length && stock < softStock[cell] ? softPrice[cell] * (softStock[cell] - stock) : 0;
}

/** In place of a table that a problem does not need. */
export const NO_TABLE = new Float64Array(0);

/** What the next period starts with: stock decays, and backlog does not. */
export function afterDecay(stock: number, kept: number): number {
  return stock > 0 ? kept * stock : stock;
}

/** An item's demand up to a cell's period, that period included. */
export function demandUpTo({ periodCount, demand }: CoreProblem, cell: number): number {
  let due = 0;
  for (let earlier = cell - (cell % periodCount); earlier <= cell; earlier++) due += demand[earlier];
  return due;
}
