import type { Task } from '../../base/task.js';
import { evaluate, merged, scaledBy, type Term } from '../../mip/linear/linear-model.js';
import type { ItemView } from './item-view.js';

/** In the item's unit, where a period's demand is about 100. */
const LEAST_VIOLATION = 1e-5;
/** Of a lot, after decay. Smaller coefficients cost the solver its accuracy. */
const LEAST_SHARE = 1e-3;

/** A sum of terms, less a constant. */
interface Stock {
  readonly terms: readonly Term[];
  readonly idle: number;
}

/**
 * The (l, S) inequalities of Barany, Van Roy and Wolsey (1984), for one item. What the periods in S make beyond the demand
 * up to period l that they can serve is still in stock at l:
 *
 *     Σ t in S (X[t] − demand(t…l)·Y[t] − shortfall[t−1]) ≤ echelon stock[l]
 */
export class LsCuts {
  private readonly echelonStock: readonly Stock[];

  constructor(private readonly view: ItemView) {
    const { problem, echelons } = view.formulation;
    const { item } = view;
    const isOwnStock = problem.bom.parentsOf[item].length === 0 && echelons.decay[item] === problem.decay[item];
    this.echelonStock = isOwnStock ? this.ownStock() : this.addEchelonStock();
  }

  /** Adds the most violated inequality for each l. Returns how many there were. */
  *separate(values: Float64Array): Task<number> {
    const { view } = this;
    const shortfall = view.shortfall.map((terms) => evaluate(terms, values));
    let count = 0;
    for (let last = 0; last < view.length; last++) {
      const { terms: stock, idle } = this.echelonStock[last];
      const terms = scaledBy(stock, -1);
      for (let start = last, demand = 0; start >= 0; start--) {
        // All in the units that are left at l.
        const share = view.kept ** (last - start);
        if (share < LEAST_SHARE) break;
        demand += view.demand[start] * share;
        const excess = share * values[view.lot[start]] - demand * values[view.setup[start]];
        if (excess - (shortfall[start - 1] ?? 0) <= 1e-9 * view.unit) continue;
        terms.push(
          [view.lot[start], share],
          [view.setup[start], -demand],
          ...scaledBy(view.shortfall[start - 1] ?? [], -1),
        );
      }
      if (evaluate(terms, values) + idle > LEAST_VIOLATION * view.unit) {
        view.formulation.model.addConstraint(merged(terms), '<=', -idle, view.unit);
        count++;
      }
      yield;
    }
    return count;
  }

  private ownStock(): Stock[] {
    const { formulation, item, length } = this.view;
    const firstArrival = item * formulation.problem.periodCount + formulation.problem.leadTime[item];
    return Array.from({ length }, (_, start) => ({
      terms: [[formulation.stock[firstArrival + start], 1]],
      idle: formulation.echelons.idleStock[firstArrival + start],
    }));
  }

  /** A variable for each period, with a balance of its own against the echelon demand. */
  private addEchelonStock(): Stock[] {
    const { formulation, lot, demand, shortfall, unit } = this.view;
    let opening: Term[] = [];
    return Array.from(lot, (made, start) => {
      const stock: Term[] = [[formulation.model.addVariable({ unit }), 1]];
      const closing = [...stock, ...scaledBy(shortfall[start], -1)];
      formulation.model.addConstraint(
        merged([...opening, [made, 1], ...scaledBy(closing, -1)]),
        '=',
        demand[start],
        unit,
      );
      opening = closing;
      return { terms: stock, idle: 0 };
    });
  }
}
