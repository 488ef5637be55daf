import { sum } from '../../../base/arrays.js';
import { inBatches } from '../../../model/requirements/requirements.js';
import type { ItemTables } from './item-tables.js';
import type { SketchedLot } from './sketch.js';

/**
 * Tells an M that only serves a setup from a real limit on the lot. Without it, the item gets the fastest methods.
 * A mistake here loses nothing, since a plan that passes a real limit fails the check against the model.
 */
export class UsefulLots {
  /** By item and period: about the most that is needed from then on. */
  private readonly needs = new Map<number, number[]>();
  /** By item: for each parent, the most that a unit takes. */
  private readonly parents: Map<number, number>[];

  constructor(
    private readonly items: ItemTables,
    lots: readonly SketchedLot[],
  ) {
    this.parents = items.tables.demand.map(() => new Map());
    for (const { item: parent, draws } of lots)
      for (const { item, quantity } of draws) this.parents[item].set(parent, quantity);
  }

  /** `fitting` is the most that the capacity allows. */
  isIdle({ item, most, least }: SketchedLot, arrival: number, batchSize: number, fitting: number): boolean {
    const useful = inBatches(Math.max(least, this.needsOf(item)[arrival]), batchSize);
    return most >= least && most >= Math.min(useful, fitting) * (1 - 1e-12);
  }

  private needsOf(item: number): number[] {
    const known = this.needs.get(item);
    if (known) return known;
    const { demand, scheduledReceipts, safetyStock, backlogCost } = this.items.tables;
    const needs = demand[item].slice();
    for (let period = needs.length - 2; period >= 0; period--) needs[period] += needs[period + 1];
    if (backlogCost[item].some(Number.isFinite)) needs.fill(needs[0]);
    // An item on a circle of moves is met again here, with only its own demand.
    this.needs.set(item, needs.slice());
    for (const [parent, quantity] of this.parents[item]) {
      for (const [period, need] of this.needsOf(parent).entries()) needs[period] += quantity * need;
    }
    const [total, kept] = [needs[0] - sum(scheduledReceipts[item]), safetyStock[item].at(-1) as number];
    const net = needs.map((need) => Math.max(0, Math.min(need, total) + kept));
    this.needs.set(item, net);
    return net;
  }
}
