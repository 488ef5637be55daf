// A solver's tolerances are absolute, so what they let through depends on how large a model's quantities are.
import type { SparseModel } from '../linear/linear-model.js';
import type { Bounds } from './bounds.js';

/** Relative to the largest coefficient in its row: a smaller one is rounding error, as in `0.1 + 0.2 − 0.3`. */
export const NOISE = 1e-13;
/** A size is passed on through this many rows at most. */
const MAX_ROUNDS = 20;

/** By variable. */
export interface Magnitudes {
  /** The size of a usual value that is not 0. */
  readonly usual: Float64Array;
  /** The smallest and the largest value that a solution may have to meet. */
  readonly least: Float64Array;
  readonly most: Float64Array;
  /** 1 where the variable is counted in the same unit as an integer one. */
  readonly isCounted: Uint8Array;
}

/** Estimates from a solution where that has values, and otherwise from the constants that a solution has to meet. */
export function magnitudesOf(
  model: SparseModel,
  isSwitch: Uint8Array,
  bounds: Bounds,
  solution?: Float64Array,
): Magnitudes {
  return new Estimator(model, isSwitch, bounds).estimate(solution);
}

/** Variables that are added to each other, such as the lots and stocks of one item, form a *family* with one size. */
class Estimator {
  /** By variable: another of its family. These lead to the head of the family, which stands for it. */
  private readonly relative: Int32Array;
  /** By row: the entries of its quantities. */
  private readonly quantities: number[][];
  /** By head; 0 until it is known. */
  private readonly usual: Float64Array;
  private readonly samples = new Map<number, number[]>();

  constructor(
    private readonly model: SparseModel,
    private readonly isSwitch: Uint8Array,
    private readonly bounds: Bounds,
  ) {
    this.relative = Int32Array.from(model.cost.keys());
    this.usual = new Float64Array(model.cost.length);
    this.quantities = Array.from(model.rowLower, (_, row) => this.quantitiesOf(row));
    for (const row of this.quantities.keys()) if (this.isFlow(row)) this.join(row);
  }

  estimate(solution?: Float64Array): Magnitudes {
    const { cost, integer } = this.model;
    solution?.forEach((value, variable) => void this.sample(variable, Math.abs(value)));
    this.settle(0.5);
    this.sampleNeeds();
    const needs = new Map([...this.samples].map(([head, sizes]) => [head, rangeOf(sizes)]));
    this.spread();
    for (const variable of cost.keys()) this.sample(variable, this.reachOf(variable));
    this.spread();

    const heads = this.relative.map((_, variable) => this.headOf(variable));
    const counted = new Set(heads.filter((_, variable) => integer[variable] === 1));
    const usual = Float64Array.from(heads, (head, variable) => Math.max(this.usual[head] || 1, integer[variable]));
    return {
      usual,
      least: usual.map((size, variable) => Math.min(size, needs.get(heads[variable])?.[0] ?? size)),
      most: usual.map((size, variable) => Math.max(size, needs.get(heads[variable])?.[1] ?? size)),
      isCounted: Uint8Array.from(heads, (head) => Number(counted.has(head))),
    };
  }

  private quantitiesOf(row: number): number[] {
    const { rowStart, coefficients } = this.model;
    const entries: number[] = [];
    let largest = 0;
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      if (this.isSwitch[entry]) continue;
      entries.push(entry);
      largest = Math.max(largest, Math.abs(coefficients[entry]));
    }
    return entries.filter((entry) => Math.abs(coefficients[entry]) >= NOISE * largest);
  }

  /** Not a capacity, whose limit may be far above any real value, and not a row with a big M. */
  private isFlow(row: number): boolean {
    const { rowStart, rowLower, rowUpper } = this.model;
    if (rowLower[row] === rowUpper[row]) return true;
    return (
      (rowLower[row] >= 0 || rowUpper[row] <= 0) &&
      !this.isSwitch.subarray(rowStart[row], rowStart[row + 1]).includes(1)
    );
  }

  /** Joins the families of a row's variables that have about the same coefficient. */
  private join(row: number): void {
    const { variables, coefficients } = this.model;
    const bySize = new Map<number, number>();
    for (const entry of this.quantities[row]) {
      const size = Math.round(Math.log2(Math.abs(coefficients[entry])) / 2);
      const other = bySize.get(size);
      if (other === undefined) bySize.set(size, variables[entry]);
      else this.relative[this.headOf(variables[entry])] = this.headOf(other);
    }
  }

  /** What forces a variable away from 0: a demand, a bound, or a cost that pulls it up to a bound. */
  private sampleNeeds(): void {
    const { rowLower, rowUpper, cost, lower, upper } = this.model;
    for (const row of rowLower.keys()) {
      if (this.isFlow(row)) this.sampleRow(row, Math.max(rowLower[row], -rowUpper[row]));
    }
    for (const variable of cost.keys()) {
      this.sample(variable, Math.max(lower[variable], -upper[variable]));
      if (cost[variable] < 0) this.sample(variable, this.bounds.upper[variable]);
    }
  }

  /** Settles the sampled families, and gives those that share a row with them a size that fits that row. */
  private spread(): void {
    const { variables, coefficients } = this.model;
    const sizeOf = (entry: number): number => Math.abs(coefficients[entry]) * this.usual[this.headOf(variables[entry])];
    let open = [...this.quantities.keys()];
    this.settle(0.25);
    for (let round = 0; round < MAX_ROUNDS; round++) {
      open = open.filter((row) => this.quantities[row].some((entry) => sizeOf(entry) === 0));
      for (const row of open) {
        const largest = this.quantities[row].reduce((most, entry) => Math.max(most, sizeOf(entry)), 0);
        this.sampleRow(row, largest);
      }
      if (!this.settle(0.25)) return;
    }
  }

  private sampleRow(row: number, size: number): void {
    const { variables, coefficients } = this.model;
    const largest = this.quantities[row].reduce((most, entry) => Math.max(most, Math.abs(coefficients[entry])), 0);
    for (const entry of this.quantities[row]) {
      const coefficient = Math.abs(coefficients[entry]);
      // A small term may be one that never matters, and not one whose variable is large.
      const reach = coefficient < 1e-3 * largest ? this.reachOf(variables[entry]) : Infinity;
      this.sample(variables[entry], Math.min(size / coefficient, reach));
    }
  }

  private sample(variable: number, size: number): void {
    if (!(size > NOISE && size < Infinity)) return;
    const head = this.headOf(variable);
    if (!this.samples.get(head)?.push(size)) this.samples.set(head, [size]);
  }

  /** Gives each sampled family that has no size a quantile of its samples. Returns whether there was one. */
  private settle(quantile: number): boolean {
    let hasSettled = false;
    for (const [head, sizes] of this.samples) {
      if (this.usual[head] > 0) continue;
      this.usual[head] = Float64Array.from(sizes).sort()[Math.floor(quantile * (sizes.length - 1))];
      hasSettled = true;
    }
    this.samples.clear();
    return hasSettled;
  }

  private reachOf(variable: number): number {
    return Math.max(-this.bounds.lower[variable], this.bounds.upper[variable]);
  }

  private headOf(variable: number): number {
    const { relative } = this;
    let head = variable;
    while (relative[head] !== head) head = relative[head] = relative[relative[head]];
    return head;
  }
}

/** Without what is only the rounding error of the median. */
function rangeOf(sizes: readonly number[]): [least: number, most: number] {
  const sorted = Float64Array.from(sizes).sort();
  const median = sorted[sorted.length >> 1];
  return [sorted.find((size) => size > 100 * NOISE * median) ?? median, sorted[sorted.length - 1]];
}
