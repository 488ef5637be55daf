import type { FlatPlan } from './checker.js';
import type { Problem } from './problem.js';
import { roundAt } from './rounding.js';

/**
 * The plan that a solver's noisy lots stand for.
 *
 * Once the setups are known, the only freedom is the stock carried into each of them. That alone is rounded; lots and
 * all other stock follow from the demand, so they balance whatever the noise was.
 */
export function tidyPlan(problem: Problem, lots: Float64Array): FlatPlan {
  const { periodCount, demand } = problem;
  const production = new Float64Array(lots.length);
  const setup = new Uint8Array(lots.length);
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
        opening = cell === first ? 0 : Math.min(needed, Math.max(0, snap(stock[cell - 1], largestLot)));
        production[cell] = roundAt(needed - opening, needed, 13);
        setup[cell] = production[cell] > 0 ? 1 : 0;
      }
      stock[cell] = closing;
      closing = opening;
    }
  }
  return { production, setup, stock };
}

/** A short decimal if one lies within noise of `value`; otherwise twelve digits. */
function snap(value: number, scale: number): number {
  const short = roundAt(value, scale, 7);
  return Math.abs(short - value) <= 1e-10 * scale ? short : roundAt(value, scale, 12);
}
