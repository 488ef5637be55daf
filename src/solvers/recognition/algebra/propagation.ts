import { termValue } from '../../../mip/linear/linear-model.js';
import type { WorkingModel, WorkingRow } from './working-model.js';

/** A smaller change of a bound counts as none, and a smaller breach of a row as rounding. */
const TOLERANCE = 1e-7;
/** For each row: the visits after which a creeping bound is left where it is. */
const MOST_VISITS = 200;

/** Follows what some values mean for the bounds of other variables, by some of a model's rows. */
export class Propagation {
  readonly lower: number[];
  readonly upper: number[];
  private readonly trail: [variable: number, lower: number, upper: number][] = [];
  private latestMark = 0;

  constructor(
    private readonly model: WorkingModel,
    readonly rows: ReadonlySet<WorkingRow>,
  ) {
    [this.lower, this.upper] = [model.lower.slice(), model.upper.slice()];
  }

  /** Returns false if the rows rule these values out. */
  assume(values: readonly (readonly [variable: number, value: number])[]): boolean {
    const waiting = new Set<WorkingRow>();
    this.latestMark = this.trail.length;
    return values.every(([variable, value]) => this.narrow(variable, value, value, waiting)) && this.settle(waiting);
  }

  /** Looks at the bounds under some values, and then takes these back. Undefined if they are ruled out. */
  probe<Finding>(values: readonly (readonly [number, number])[], look: () => Finding): Finding | undefined {
    const { trail, lower, upper } = this;
    const mark = trail.length;
    const finding = this.assume(values) ? look() : undefined;
    for (const [variable, least, most] of trail.splice(mark).reverse())
      [lower[variable], upper[variable]] = [least, most];
    return finding;
  }

  /** The variables whose bounds the latest `assume` has changed. */
  changed(): number[] {
    return this.trail.slice(this.latestMark).map(([variable]) => variable);
  }

  settle(waiting: Set<WorkingRow>): boolean {
    const { lower, upper } = this;
    let visitsLeft = MOST_VISITS * this.rows.size;
    for (const row of waiting) {
      waiting.delete(row);
      if (visitsLeft-- < 0) break;
      // The finite parts of the least and the most that the terms add up to, and the numbers of infinite ones.
      let [least, most, leastCount, mostCount] = [0, 0, 0, 0];
      for (const [variable, coefficient] of row.terms) {
        const low = termValue(coefficient, (coefficient > 0 ? lower : upper)[variable]);
        const high = termValue(coefficient, (coefficient > 0 ? upper : lower)[variable]);
        if (Number.isFinite(low)) least += low;
        else leastCount++;
        if (Number.isFinite(high)) most += high;
        else mostCount++;
      }
      const slack = TOLERANCE * (1 + Math.abs(least) + Math.abs(most));
      if ((leastCount === 0 && least > row.upper + slack) || (mostCount === 0 && most < row.lower - slack))
        return false;
      for (const [variable, coefficient] of row.terms) {
        if (lower[variable] === upper[variable] || !Number.isFinite(coefficient)) continue;
        const [low, high] = coefficient > 0 ? [lower, upper] : [upper, lower];
        const restLeast = restOf(least, leastCount, coefficient * low[variable], -Infinity);
        const restMost = restOf(most, mostCount, coefficient * high[variable], Infinity);
        const ends = [(row.lower - restMost) / coefficient, (row.upper - restLeast) / coefficient];
        if (!this.narrow(variable, ends[Number(coefficient < 0)], ends[Number(coefficient > 0)], waiting)) return false;
      }
    }
    return true;
  }

  private narrow(variable: number, least: number, most: number, waiting: Set<WorkingRow>): boolean {
    const { lower, upper, model } = this;
    const isWhole = model.isWhole[variable];
    const low = Math.max(lower[variable], isWhole ? Math.ceil(least - TOLERANCE) + 0 : least);
    const high = Math.min(upper[variable], isWhole ? Math.floor(most + TOLERANCE) : most);
    if (low > high + TOLERANCE * (1 + Math.abs(high))) return false;
    const moves = low > lower[variable] + 1e-12 || high < upper[variable] - 1e-12;
    if (!moves) return true;
    this.trail.push([variable, lower[variable], upper[variable]]);
    [lower[variable], upper[variable]] = [low, Math.max(low, high)];
    for (const row of model.rowsOf[variable]) if (this.rows.has(row)) waiting.add(row);
    return true;
  }
}

/** A sum without one of its terms. `total` is that of the finite ones. */
function restOf(total: number, infiniteCount: number, term: number, infinity: number): number {
  if (Number.isFinite(term)) return infiniteCount > 0 ? infinity : total - term;
  return infiniteCount > 1 ? infinity : total;
}

/** Gives the variables that have the value NaN the least values that fit the others, one after another. False if that fails. */
export function complete(model: WorkingModel, values: Float64Array): boolean {
  const open = [...values.keys()].filter((variable) => Number.isNaN(values[variable]));
  if (open.length === 0) return true;
  const propagation = new Propagation(model, new Set(open.flatMap((variable) => model.rowsOf[variable])));
  const { lower, upper, rows } = propagation;
  for (const [variable, value] of values.entries()) if (!Number.isNaN(value)) lower[variable] = upper[variable] = value;
  if (!propagation.settle(new Set(rows))) return false;
  for (const variable of open) {
    const ends = [lower[variable], upper[variable], 0].filter(Number.isFinite);
    const isFree = lower[variable] < upper[variable];
    const value =
      isFree && model.isWhole[variable]
        ? ends.find((end) => propagation.probe([[variable, end]], () => true))
        : ends[0];
    if (value === undefined || (isFree && !propagation.assume([[variable, value]]))) return false;
    values[variable] = value;
  }
  return true;
}
