import { type SparseModel, type Term, termValue, type VariableOptions } from '../../../mip/linear/linear-model.js';
import type { ModelPart } from '../../../mip/linear/requests.js';
import { type Affine, areNearlyEqual, withoutResidue } from './affine.js';
import { Obstacle } from './obstacle.js';

/** `lower ≤ Σ coefficient · variable ≤ upper`. */
export interface WorkingRow {
  readonly terms: Map<number, number>;
  lower: number;
  upper: number;
  /** The row of the given model that it comes from. */
  readonly index: number;
}

/** How far a whole variable's bound may be from a whole number that it stands for. */
const WHOLE_TOLERANCE = 1e-9;

export interface AddedVariable extends Pick<VariableOptions, 'cost' | 'lower' | 'upper' | 'integer'> {
  /** The variable that a message names in its place. */
  readonly origin: number;
  /** Its value in the variables that were there before it, where a start needs that. */
  readonly value?: Affine;
  readonly isLot?: boolean;
}

/** A linear model whose variables and rows can be removed and replaced. It remembers how to work the variables out again. */
export class WorkingModel {
  readonly rows = new Set<WorkingRow>();
  /** By variable. */
  readonly rowsOf: WorkingRow[][];
  readonly cost: number[];
  readonly lower: number[];
  readonly upper: number[];
  readonly isWhole: number[];
  readonly isRemoved: number[];
  /** 1 if it may be a lot, and so is no stock and no name for a sum. */
  readonly isLot: number[];
  /** These stay, even where they are fixed. */
  readonly kept = new Set<number>();
  offset: number;
  /** Whether a rewrite has left out a condition, so that not every solution is one of the given model. */
  isRelaxed = false;
  /** What has changed, and may now be simplified. */
  readonly changedRows = new Set<WorkingRow>();
  readonly changedVariables = new Set<number>();
  private readonly origins: number[];
  /** The changes of variables, in order. */
  private readonly steps: { restore?(values: Float64Array): void; reduce?(values: Float64Array): void }[] = [];

  constructor(model: SparseModel, isLot: Uint8Array) {
    const { rowStart, variables, coefficients } = model;
    [this.cost, this.lower, this.upper] = [model.cost, model.lower, model.upper].map((table) => Array.from(table));
    [this.isWhole, this.isLot] = [Array.from(model.integer), Array.from(isLot)];
    this.isRemoved = this.cost.map(() => 0);
    this.origins = this.cost.map((_, variable) => variable);
    this.offset = model.offset;
    this.rowsOf = this.cost.map(() => []);
    model.rowLower.forEach((lower, index) => {
      const row = this.addRow([], lower, model.rowUpper[index], { index });
      for (let entry = rowStart[index]; entry < rowStart[index + 1]; entry++) {
        this.addTerm(row, variables[entry], coefficients[entry]);
      }
    });
    for (const variable of model.cost.keys()) {
      this.narrow(variable, -Infinity, Infinity);
      this.changedVariables.add(variable);
    }
  }

  addVariable({ cost = 0, lower = 0, upper = Infinity, integer, origin, value, isLot }: AddedVariable): number {
    const variable = this.cost.push(cost) - 1;
    this.lower.push(lower);
    this.upper.push(upper);
    this.isWhole.push(integer ? 1 : 0);
    this.isLot.push(isLot ? 1 : 0);
    this.isRemoved.push(0);
    this.origins.push(this.origins[origin]);
    this.rowsOf.push([]);
    this.changedVariables.add(variable);
    if (value) this.steps.push({ reduce: (values) => values.set([value.valueAt(values)], variable) });
    return variable;
  }

  addRow(terms: Iterable<Term>, lower: number, upper: number, { index }: Pick<WorkingRow, 'index'>): WorkingRow {
    const row: WorkingRow = { terms: new Map(), lower, upper, index };
    for (const [variable, coefficient] of terms) this.addTerm(row, variable, coefficient);
    this.rows.add(row);
    this.changedRows.add(row);
    return row;
  }

  /** Adds a multiple of an equation to a row, which then allows the same solutions. */
  addEquation(row: WorkingRow, equation: WorkingRow, factor: number): void {
    for (const [variable, coefficient] of equation.terms) this.addTerm(row, variable, factor * coefficient);
    if (Number.isFinite(row.lower)) row.lower = withoutResidue(row.lower, factor * equation.upper);
    if (Number.isFinite(row.upper)) row.upper = withoutResidue(row.upper, factor * equation.upper);
    this.changedRows.add(row);
  }

  /** The same for the objective. */
  addToCost({ terms, upper }: WorkingRow, factor: number): void {
    for (const [variable, coefficient] of terms)
      this.cost[variable] = withoutResidue(this.cost[variable], factor * coefficient);
    this.offset -= factor * upper;
  }

  /** Removes variables that are in no row. `restore` works them out from those that are left. */
  replace(variables: readonly number[], restore: (values: Float64Array) => void): void {
    for (const variable of variables) [this.isRemoved[variable], this.cost[variable]] = [1, 0];
    this.steps.push({ restore });
  }

  partOf(variable: number): ModelPart {
    return { kind: 'variable', index: this.origins[variable] };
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
    if (lower > upper && !areNearlyEqual(lower, upper)) throw contradiction(this.partOf(variable));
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
    const restore = (values: Float64Array): void => {
      values[variable] = value.valueAt(values);
    };
    this.steps.push(this.isRemoved[variable] ? { restore } : { restore, reduce: inverseOf(variable, value) });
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
    for (let step = this.steps.length - 1; step >= 0; step--) this.steps[step].restore?.(values);
  }

  /** The reverse of `restore`, for the lots and the setups that are left. */
  reduced(given: Float64Array): Float64Array {
    const values = new Float64Array(this.cost.length);
    values.set(given);
    for (const { reduce } of this.steps) reduce?.(values);
    return values;
  }

  addTerm(row: WorkingRow, variable: number, coefficient: number): void {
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

/** For a variable whose value has itself as a term. */
function inverseOf(variable: number, value: Affine): (values: Float64Array) => void {
  return (values) => {
    const before = values[variable];
    values[variable] = 0;
    values[variable] = (before - value.valueAt(values)) / (value.terms.get(variable) as number);
  };
}

/** 1 for a row with only an upper limit, −1 for one with only a lower limit, and 0 for any other. */
export function sideOf({ lower, upper }: WorkingRow): number {
  return Number(lower === -Infinity) - Number(upper === Infinity);
}

export function hasBinary(model: WorkingModel, { terms }: WorkingRow): boolean {
  for (const variable of terms.keys()) if (model.isBinary(variable) || model.kept.has(variable)) return true;
  return false;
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
export function contradiction(part?: ModelPart): Obstacle {
  return new Obstacle(
    part ? 'it seems to have no solution, since {} cannot keep its limits' : 'it seems to have no solution',
    part,
  );
}
