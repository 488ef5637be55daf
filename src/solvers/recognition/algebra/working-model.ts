import { type SparseModel, termValue } from '../../../mip/linear/linear-model.js';
import { type Affine, areNearlyEqual, withoutResidue } from './affine.js';
import { Obstacle } from './obstacle.js';

/** `lower ≤ Σ coefficient · variable ≤ upper`. */
export interface WorkingRow {
  readonly terms: Map<number, number>;
  lower: number;
  upper: number;
}

/** How far a whole variable's bound may be from a whole number that it stands for. */
const WHOLE_TOLERANCE = 1e-9;

/** A linear model from which variables and rows can be removed. It remembers how to work the variables out again. */
export class WorkingModel {
  readonly rows = new Set<WorkingRow>();
  /** By variable. */
  readonly rowsOf: WorkingRow[][];
  readonly cost: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly isWhole: Int32Array;
  readonly isRemoved: Uint8Array;
  offset: number;
  /** What has changed, and may now be simplified. */
  readonly changedRows = new Set<WorkingRow>();
  readonly changedVariables = new Set<number>();
  /** Each is in terms of the variables as they were just after it. */
  private readonly definitions: [variable: number, value: Affine][] = [];

  constructor(model: SparseModel) {
    const { rowStart, variables, coefficients } = model;
    [this.cost, this.lower, this.upper] = [model.cost.slice(), model.lower.slice(), model.upper.slice()];
    this.isWhole = model.integer;
    this.isRemoved = new Uint8Array(model.cost.length);
    this.offset = model.offset;
    this.rowsOf = Array.from(model.cost, () => []);
    model.rowLower.forEach((lower, index) => {
      const row: WorkingRow = { terms: new Map(), lower, upper: model.rowUpper[index] };
      for (let entry = rowStart[index]; entry < rowStart[index + 1]; entry++) {
        this.addTerm(row, variables[entry], coefficients[entry]);
      }
      this.rows.add(row);
      this.changedRows.add(row);
    });
    for (const variable of model.cost.keys()) {
      this.narrow(variable, -Infinity, Infinity);
      this.changedVariables.add(variable);
    }
  }

  isBinary(variable: number): boolean {
    return this.isWhole[variable] === 1 && this.lower[variable] === 0 && this.upper[variable] === 1;
  }

  narrow(variable: number, least: number, most: number): void {
    let lower = Math.max(this.lower[variable], least);
    let upper = Math.min(this.upper[variable], most);
    if (this.isWhole[variable]) {
      lower = Math.ceil(lower - WHOLE_TOLERANCE);
      upper = Math.floor(upper + WHOLE_TOLERANCE);
    }
    if (lower > upper && !areNearlyEqual(lower, upper)) throw contradiction();
    if (lower === this.lower[variable] && upper === this.upper[variable]) return;
    this.lower[variable] = lower + 0;
    this.upper[variable] = Math.max(lower, upper) + 0;
    this.changedVariables.add(variable);
    for (const row of this.rowsOf[variable]) this.changedRows.add(row);
  }

  /** Puts a value in a variable's place everywhere. The variable is removed, unless the value has it as a term. */
  substitute(variable: number, value: Affine): void {
    const [rows, cost] = [this.rowsOf[variable], this.cost[variable]];
    this.rowsOf[variable] = [];
    this.cost[variable] = 0;
    for (const row of rows) {
      const coefficient = row.terms.get(variable) ?? 0;
      const shift = termValue(coefficient, value.constant);
      row.terms.delete(variable);
      if (Number.isFinite(row.lower)) row.lower = withoutResidue(row.lower, -shift);
      if (Number.isFinite(row.upper)) row.upper = withoutResidue(row.upper, -shift);
      for (const [other, factor] of value.terms) this.addTerm(row, other, coefficient * factor);
      this.changedRows.add(row);
    }
    this.offset += cost * value.constant;
    for (const [other, factor] of value.terms) {
      this.cost[other] = withoutResidue(this.cost[other], cost * factor);
      this.changedVariables.add(other);
    }
    this.isRemoved[variable] = Number(!value.terms.has(variable));
    this.definitions.push([variable, value]);
  }

  removeRow(row: WorkingRow): void {
    this.rows.delete(row);
    for (const variable of row.terms.keys()) {
      this.unlist(variable, row);
      this.changedVariables.add(variable);
    }
  }

  /** The least and the most that a row's terms can add up to, without those of `except`. */
  rangeOf({ terms }: WorkingRow, except: number = -1): [least: number, most: number] {
    let least = 0;
    let most = 0;
    terms.forEach((coefficient, variable) => {
      if (variable === except) return;
      least += termValue(coefficient, (coefficient > 0 ? this.lower : this.upper)[variable]);
      most += termValue(coefficient, (coefficient > 0 ? this.upper : this.lower)[variable]);
    });
    return [least, most];
  }

  /** Turns values of the variables that are left into values of the model as it was given. */
  restore(values: Float64Array): void {
    for (let index = this.definitions.length - 1; index >= 0; index--) {
      const [variable, value] = this.definitions[index];
      values[variable] = value.valueAt(values);
    }
  }

  /** The reverse of `restore`, for the variables that are left. */
  reduce(values: Float64Array): void {
    // Only a binary variable that was turned into its opposite is defined by itself.
    for (const [variable, value] of this.definitions)
      if (value.terms.has(variable)) values[variable] = 1 - values[variable];
  }

  private addTerm(row: WorkingRow, variable: number, coefficient: number): void {
    const before = row.terms.get(variable);
    const total = withoutResidue(before ?? 0, coefficient);
    if (total !== 0) row.terms.set(variable, total);
    else row.terms.delete(variable);
    if (before === undefined && total !== 0) this.rowsOf[variable].push(row);
    if (before !== undefined && total === 0) this.unlist(variable, row);
  }

  /** The list is replaced, since a caller may be going through it. */
  private unlist(variable: number, row: WorkingRow): void {
    const rows = this.rowsOf[variable];
    const place = rows.indexOf(row);
    if (place >= 0) this.rowsOf[variable] = rows.toSpliced(place, 1);
  }
}

export function isEquation({ lower, upper }: WorkingRow): boolean {
  return lower === upper;
}

export function coefficientIn({ terms }: WorkingRow, variable: number): number {
  return terms.get(variable) ?? 0;
}

/** Whether a row stops a variable that moves in a direction, which is 1 or −1. */
export function blocks(row: WorkingRow, variable: number, direction: number): boolean {
  return Number.isFinite(coefficientIn(row, variable) * direction > 0 ? row.upper : row.lower);
}

/** The values of a variable for which a row holds, if its other terms add up to `rest`. */
export function allowedBy(row: WorkingRow, variable: number, rest: number): [least: number, most: number] {
  const coefficient = coefficientIn(row, variable);
  const atLower = (Number.isFinite(row.lower) ? withoutResidue(row.lower, -rest) : row.lower) / coefficient;
  const atUpper = (Number.isFinite(row.upper) ? withoutResidue(row.upper, -rest) : row.upper) / coefficient;
  return coefficient > 0 ? [atLower, atUpper] : [atUpper, atLower];
}

/** HiGHS has the last word on a model that seems to have no solution, since it knows how much of that is rounding. */
export function contradiction(): Obstacle {
  return new Obstacle('its bounds seem to contradict its constraints');
}
