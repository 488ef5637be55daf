import type { Task } from '../../base/task.js';
import { merged, scaledBy, type Term } from '../../mip/linear/linear-model.js';
import { rowOf } from '../../model/core/axes.js';
import { termsAt } from '../../model/core/mip-draft.js';
import { startCount } from '../../model/requirements/requirements.js';
import type { Formulation } from './standard.js';

/** Understating what decay takes only weakens a model, while larger coefficients make HiGHS prove falsehoods. */
const MOST_GROWTH = 100;

/**
 * One item of a formulation, seen as the single-item problem that its echelon demand sets. The strong formulations
 * describe that problem exactly. Everything is by the period in which a lot starts.
 */
export class ItemView {
  /** The periods in which a lot can start. */
  readonly length: number;
  readonly unit: number;
  readonly demand: Float64Array;
  readonly lot: Int32Array;
  readonly setup: Int32Array;
  /** How far the lots so far fall short of the demand so far, at most: its backlog and lost sales, and those of its parents. */
  readonly shortfall: readonly Term[][];
  /** The share of stock that lasts from one period to the next. */
  readonly kept: number;

  /** `views` must already hold the item's parents. */
  private constructor(
    readonly formulation: Formulation,
    readonly item: number,
    views: readonly ItemView[],
  ) {
    const { problem, echelons } = formulation;
    const first = item * problem.periodCount;
    this.length = startCount(problem, item);
    this.unit = formulation.units[item];
    this.demand = rowOf(echelons.demand, item, problem);
    this.lot = formulation.lot.subarray(first, first + this.length);
    this.setup = formulation.setup.subarray(first, first + this.length);
    this.kept = 1 - echelons.decay[item];
    const lostSales = formulation.variablesOf('lostSales');
    this.shortfall = Array.from({ length: this.length }, (_, start) => {
      const arrival = start + problem.leadTime[item];
      const inherited = problem.bom.parentsOf[item].flatMap(({ parent, quantity }) =>
        scaledBy(views[parent].shortfallAt(arrival), quantity),
      );
      const lost = lostSales
        ? Array.from({ length: arrival + 1 }, (_, period) => termsAt(lostSales, first + period, 1))
        : [];
      return merged([...termsAt(formulation.variablesOf('backlog'), first + arrival, 1), ...lost.flat(), ...inherited]);
    });
  }

  /** By item. */
  static *allOf(formulation: Formulation): Task<ItemView[]> {
    const views: ItemView[] = new Array(formulation.problem.itemCount);
    for (const item of formulation.problem.bom.order) {
      views[item] = new ItemView(formulation, item, views);
      yield;
    }
    return views;
  }

  /** Once its last lot has started, only lost sales are left. */
  private shortfallAt(start: number): readonly Term[] {
    return this.shortfall[Math.min(start, this.length - 1)] ?? [];
  }

  /** What must be made in one period for a unit to be left in a later one. */
  growthBetween(from: number, to: number): number {
    return Math.min(MOST_GROWTH, this.kept ** (from - to));
  }

  /** The lot in a period is at least the sum of these terms. */
  requireLot(start: number, terms: readonly Term[]): void {
    this.formulation.model.addConstraint([...terms, [this.lot[start], -1]], '<=', 0, this.unit);
  }

  /** These shares, which add up to 1 at most, need the setup in a period. */
  requireSetup(start: number, shares: readonly Term[]): void {
    this.formulation.model.addConstraint([...shares, [this.setup[start], -1]], '<=', 0);
  }
}
