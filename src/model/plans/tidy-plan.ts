import { roundAt, snap } from '../../base/rounding.js';
import type { FlatPlan, PlanTables } from '../core/feature.js';
import { byCell, hasAlternatives } from '../core/operation.js';
import { hasPlainFlow, type Problem } from '../problem.js';
import { replayed } from './replay.js';
import { addingUpTo, onShopFloor, runsFor } from './shop-floor.js';

/** The plan that a solver's noisy lots stand for. The decisions may have the lots by run, and those that features add. */
export function tidyPlan(problem: Problem, lots: Float64Array, decisions: PlanTables = {}): FlatPlan {
  const noisy = runsFor(problem, lots, decisions);
  if (!hasPlainFlow(problem)) return replayed(problem, noisy, decisions);
  const { production, stock } = withExactFlow(problem, byCell(noisy, problem));
  const runs = hasAlternatives(problem) ? addingUpTo(problem, noisy, production) : production;
  return { ...decisions, ...onShopFloor(problem, runs, decisions.sequence), production, stock };
}

/**
 * Once the setups are known, the only freedom is the stock carried into each of them. That alone is rounded; lots and
 * all other stock follow from the demand, so they balance whatever the noise was.
 */
function withExactFlow(problem: Problem, lots: Float64Array): Pick<FlatPlan, 'production' | 'stock'> {
  const { periodCount, demand } = problem;
  const production = new Float64Array(lots.length);
  const stock = new Float64Array(lots.length);

  for (let first = 0; first < lots.length; first += periodCount) {
    let carried = 0;
    let largestLot = 0;
    for (let cell = first; cell < first + periodCount; cell++) {
      carried += lots[cell] - demand[cell];
      stock[cell] = carried;
      largestLot = Math.max(largestLot, lots[cell]);
    }
    let closing = 0;
    for (let cell = first + periodCount - 1; cell >= first; cell--) {
      const needed = roundAt(closing + demand[cell], closing + demand[cell], 13);
      let opening = needed;
      if (lots[cell] > 0) {
        opening = cell === first ? 0 : Math.min(needed, Math.max(0, snap(stock[cell - 1], largestLot, 12)));
        production[cell] = roundAt(needed - opening, needed, 13);
      }
      stock[cell] = closing;
      closing = opening;
    }
  }
  return { production, stock };
}
