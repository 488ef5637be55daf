import { holdsDemand, type Layout, type Values } from './layout.js';

/** Running sums of a table's columns, to tell a row of totals from an item. */
export class Totals {
  /** Places among the value columns: the demand, or all of them if there is none. */
  private readonly compared: readonly number[];
  private readonly sinceStart: Float64Array;
  private readonly sinceTotal: Float64Array;

  constructor({ values }: Layout) {
    const demand = [...values.keys()].filter((place) => holdsDemand(values[place]));
    this.compared = demand.length > 0 ? demand : [...values.keys()];
    this.sinceStart = new Float64Array(values.length);
    this.sinceTotal = new Float64Array(values.length);
  }

  isSummed(place: number): boolean {
    return this.compared.includes(place);
  }

  add(values: Values): void {
    for (const place of this.compared) {
      this.sinceStart[place] += values[place] ?? 0;
      this.sinceTotal[place] += values[place] ?? 0;
    }
  }

  /** Whether these are the sums of all rows so far, or of those since the last total. */
  areSums(values: Values): boolean {
    const matches = (sums: Float64Array): boolean =>
      this.compared.some((place) => sums[place] > 0) &&
      this.compared.every((place) => Math.abs((values[place] ?? 0) - sums[place]) <= 1e-6 * sums[place]);
    return matches(this.sinceStart) || matches(this.sinceTotal);
  }

  /** Whether the row has more than demand, as an item does. */
  hasOtherData(values: Values): boolean {
    const compared = new Set(this.compared.length < values.length ? this.compared : []);
    return values.some((value, place) => value !== undefined && !compared.has(place));
  }

  restart(): void {
    this.sinceTotal.fill(0);
  }
}
