// HiGHS takes a switch of 1e-6 for 0, yet lets `1e-6 · M` pass through its row. That is a *leak*.
import { type SparseModel, termValue } from '../linear/linear-model.js';
import type { Bounds } from './bounds.js';

/** HiGHS can loop for ever over an integer whose bound is near 2³¹, so an M of that size must count as large. */
const LARGEST_COUNT = 1e6;

/** The rows of one model whose switches are large beside their quantities. */
export class BigRows {
  /** By row: the size of its largest quantity, or of its smallest switch if it has only switches. */
  private readonly sizes: Float64Array;
  /** By row: its largest switch over that size. */
  private readonly ratios: Float64Array;
  private readonly hasQuantity: Uint8Array;

  constructor(
    readonly model: SparseModel,
    private readonly isSwitch: Uint8Array,
    /** By variable: the size of the values that must not leak. */
    magnitudes: Float64Array,
  ) {
    const { rowStart, variables, coefficients, rowLower, integer } = model;
    const sizeOf = (variable: number): number =>
      Math.min(magnitudes[variable], integer[variable] ? LARGEST_COUNT : Infinity);
    this.sizes = new Float64Array(rowLower.length);
    this.ratios = new Float64Array(rowLower.length);
    this.hasQuantity = new Uint8Array(rowLower.length);
    for (let row = 0; row < rowLower.length; row++) {
      let [quantity, smallestSwitch, largestSwitch] = [0, Infinity, 0];
      for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
        const size = Math.abs(coefficients[entry]);
        if (!isSwitch[entry]) quantity = Math.max(quantity, size * sizeOf(variables[entry]));
        else [smallestSwitch, largestSwitch] = [Math.min(smallestSwitch, size), Math.max(largestSwitch, size)];
      }
      this.hasQuantity[row] = Number(quantity > 0 || largestSwitch === Infinity);
      this.sizes[row] = quantity || (smallestSwitch < Infinity ? smallestSwitch : 1);
      this.ratios[row] = largestSwitch / this.sizes[row];
    }
  }

  /** The rows with a switch that is over `ratio` times their size. */
  over(ratio: number): number[] {
    return [...this.ratios.keys()].filter((row) => this.ratios[row] > ratio);
  }

  /** Of those, the rows through which a quantity can leak. */
  leaking(ratio: number): number[] {
    return this.over(ratio).filter((row) => this.hasQuantity[row]);
  }

  ratioOf(row: number): number {
    return this.ratios[row];
  }

  /** The variable of a row's largest switch. */
  switchOf(row: number): number {
    const { coefficients, variables } = this.model;
    const larger = (one: number, other: number): number =>
      Math.abs(coefficients[other]) > Math.abs(coefficients[one]) ? other : one;
    return variables[
      this.entriesOf(row)
        .filter((entry) => this.isSwitch[entry])
        .reduce(larger)
    ];
  }

  /** With each M over `ratio` as small as the bounds allow. No solution within the bounds is lost, and none is added. */
  tightened(ratio: number, bounds: Bounds): SparseModel {
    const { variables, coefficients } = this.model;
    return this.withSmallerM(ratio, (row, sign, limit, others) => {
      const most = others.reduce(
        (sum, entry) => sum + bounds.mostOfTerm(variables[entry], sign * coefficients[entry]),
        0,
      );
      // A little over, and short, so that it leaves no rounding error in a solution.
      return Number((1.01 * Math.max(most - limit, this.sizes[row])).toPrecision(3));
    });
  }

  /** With no M over `ratio` times its row's size. Solutions may be lost, but none is added. */
  capped(ratio: number): SparseModel {
    return this.withSmallerM(ratio, (row) => ratio * this.sizes[row]);
  }

  /** `neededM` is given the row as `sign · others ≤ limit`, which is what it says when every large switch has it on. */
  private withSmallerM(
    ratio: number,
    neededM: (row: number, sign: number, limit: number, others: readonly number[]) => number,
  ): SparseModel {
    const { variables, lower, upper } = this.model;
    const [rowLower, rowUpper] = [this.model.rowLower.slice(), this.model.rowUpper.slice()];
    const coefficients = this.model.coefficients.slice();
    for (const row of this.over(ratio)) {
      if (rowLower[row] > -Infinity && rowUpper[row] < Infinity) continue;
      const [sign, limits] = rowUpper[row] < Infinity ? [1, rowUpper] : [-1, rowLower];
      const onValue = (entry: number): number => (sign * coefficients[entry] > 0 ? upper : lower)[variables[entry]];
      const isLarge = (entry: number): boolean =>
        this.isSwitch[entry] === 1 &&
        Math.abs(coefficients[entry]) > ratio * this.sizes[row] &&
        Number.isFinite(onValue(entry));
      const entries = this.entriesOf(row);
      const large = entries.filter(isLarge);
      const whenOn = (): number =>
        large.reduce((sum, entry) => sum + termValue(coefficients[entry], onValue(entry)), 0);
      const limit = limits[row] - whenOn();
      const most = neededM(
        row,
        sign,
        sign * limit,
        entries.filter((entry) => !isLarge(entry)),
      );
      if (!(most < Infinity)) continue;
      for (const entry of large) coefficients[entry] = Math.max(-most, Math.min(most, coefficients[entry]));
      limits[row] = limit + whenOn();
    }
    return { ...this.model, rowLower, rowUpper, coefficients };
  }

  private entriesOf(row: number): number[] {
    const { rowStart } = this.model;
    return Array.from({ length: rowStart[row + 1] - rowStart[row] }, (_, step) => rowStart[row] + step);
  }
}
