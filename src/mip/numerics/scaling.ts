import type { SparseModel } from '../linear/linear-model.js';
import type { Bounds } from './bounds.js';
import { type Magnitudes, NOISE } from './magnitudes.js';
import { switchesOf } from './switches.js';

// HiGHS's tolerances suit sizes in these ranges, so a model that keeps to them is not scaled.
const FINE_VALUES = [2 ** -6, 2 ** 17] as const;
const FINE_COEFFICIENTS = [2 ** -10, 2 ** 13] as const;
const FINE_COSTS = [2 ** -10, 2 ** 20] as const;
/** What scaling aims at, and the most that it makes of a coefficient for the sake of a smaller one. */
const [USUAL_VALUE, MOST_VALUE] = [32, 2 ** 20];
/** HiGHS leaves out a coefficient of this size or less. */
const DROPPED = 1e-9;

/** By variable: the unit that brings its values into the fine range. Each is a power of two, so scaling is exact. */
export function unitsFor({ usual, least, most, isCounted }: Magnitudes, integer: Int32Array): Float64Array {
  return usual.map((size, variable) => {
    // A limit far above every usual value is one that is never reached.
    const [low, high] = [least[variable], Math.min(most[variable], size * 2 ** 27)];
    if (integer[variable] || (isWithin(low, FINE_VALUES) && isWithin(high, FINE_VALUES))) return 1;
    const unit = powerOfTwo(Math.sqrt(low * high) / USUAL_VALUE);
    return isCounted[variable] ? Math.min(1, unit) : unit;
  });
}

/** A model in other units for its variables, its rows and its objective. */
export class Scaled {
  readonly model: SparseModel;
  readonly rowUnits: Float64Array;
  readonly costUnit: number;

  constructor(
    private readonly original: SparseModel,
    readonly units: Float64Array,
  ) {
    const { rowStart, variables } = original;
    const coefficients = original.coefficients.map((coefficient, entry) => coefficient * units[variables[entry]]);
    const isSwitch = switchesOf(original);
    this.rowUnits = original.rowLower.map((_, row) => this.rowUnitOf(row, coefficients, isSwitch));
    for (const [row, unit] of this.rowUnits.entries()) {
      for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) coefficients[entry] /= unit;
    }
    const cost = original.cost.map((price, variable) => price * units[variable]);
    this.costUnit = costUnitFor(cost);
    const divided = (values: Float64Array, by: Float64Array): Float64Array => values.map((value, at) => value / by[at]);
    this.model = {
      ...original,
      offset: original.offset / this.costUnit,
      cost: cost.map((price) => price / this.costUnit),
      lower: divided(original.lower, units),
      upper: divided(original.upper, units),
      rowLower: divided(original.rowLower, this.rowUnits),
      rowUpper: divided(original.rowUpper, this.rowUnits),
      coefficients,
    };
  }

  /** A solver's values in the original's units, with what is only rounding error set to 0. */
  valuesOf(scaled: Float64Array): Float64Array {
    return scaled.map((value, variable) => (Math.abs(value) < 1e-10 ? 0 : value * this.units[variable]));
  }

  dualsOf(rows: Float64Array, columns: Float64Array): { rows: Float64Array; columns: Float64Array } {
    const unscaled = (duals: Float64Array, units: Float64Array): Float64Array =>
      duals.map((dual, at) => (Math.abs(dual) < 1e-10 ? 0 : (dual * this.costUnit) / units[at]));
    return { rows: unscaled(rows, this.rowUnits), columns: unscaled(columns, this.units) };
  }

  /** A row with a coefficient that HiGHS will leave out, although its term can be large enough to matter. */
  rowWithLostTerm(bounds: Bounds): number | undefined {
    const { rowStart, variables, coefficients } = this.model;
    for (let row = 0; row + 1 < rowStart.length; row++) {
      for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
        const [variable, size] = [variables[entry], Math.abs(coefficients[entry])];
        if (size > DROPPED || this.isNoise(row, entry)) continue;
        if (size * Math.max(-bounds.lower[variable], bounds.upper[variable]) > 1e-7 * this.units[variable]) return row;
      }
    }
    return undefined;
  }

  private isNoise(row: number, entry: number): boolean {
    const { rowStart, coefficients } = this.original;
    const own = Math.abs(coefficients[entry]);
    return coefficients.subarray(rowStart[row], rowStart[row + 1]).some((other) => own < NOISE * Math.abs(other));
  }

  /** Brings the coefficients of a row's quantities near 1, and keeps the smallest of all from being left out. */
  private rowUnitOf(row: number, coefficients: Float64Array, isSwitch: Uint8Array): number {
    const { rowStart, variables, integer } = this.original;
    let [smallest, largest, largestQuantity, isWhole] = [Infinity, 0, 0, true];
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      const size = Math.abs(coefficients[entry]);
      if (size === Infinity) continue;
      [smallest, largest] = [Math.min(smallest, size), Math.max(largest, size)];
      if (!isSwitch[entry]) largestQuantity = Math.max(largestQuantity, size);
      isWhole &&= integer[variables[entry]] === 1;
    }
    const size = largestQuantity || largest || 1;
    // A row of integers is kept in its own unit, in which it is broken by a whole unit or not at all.
    const unit = isWithin(size, FINE_COEFFICIENTS) || (isWhole && size > 1) ? 1 : powerOfTwo(size);
    const forSmallest = powerOfTwo(smallest / (100 * DROPPED));
    return forSmallest < unit && forSmallest >= size / MOST_VALUE ? forSmallest : unit;
  }
}

/** The smallest cost decides: a large one loses nothing, but HiGHS takes a small one for 0. */
function costUnitFor(costs: Float64Array): number {
  const largest = costs.reduce((most, cost) => Math.max(most, Math.abs(cost)), 0);
  const smallest = costs.reduce(
    (least, cost) => (Math.abs(cost) > 1e-15 * largest ? Math.min(least, Math.abs(cost)) : least),
    largest,
  );
  if (largest === 0 || (isWithin(smallest, FINE_COSTS) && isWithin(largest, FINE_COSTS))) return 1;
  // Both ends go into the fine range if they fit. If not, the largest may pass it by as much again.
  const toFit = Math.min(smallest / FINE_COSTS[0], Math.sqrt(smallest * largest) / USUAL_VALUE);
  return powerOfTwo(Math.max(toFit, largest / FINE_COSTS[1] ** 2));
}

function isWithin(size: number, [least, most]: readonly [number, number]): boolean {
  return size >= least && size <= most;
}

export function powerOfTwo(size: number): number {
  return 2 ** Math.round(Math.log2(size));
}
