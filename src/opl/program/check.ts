// Checks a solution against the program as it was written, not as it was linearised.

import { whereIs } from '../source/fault.js';
import type { Linear } from '../values/linear.js';
import { heightOf } from '../values/piecewise.js';
import type { Definition, Program } from './program.js';

/** Absolute, and relative to the size of the terms. */
const [TOLERANCE, RELATIVE_TOLERANCE] = [2e-6, 1e-8];
/** Relative: a value this near a short decimal is that decimal. */
const NOISE = 1e-11;

/** The values of the program's columns, with no noise, and each defined one at its meaning. */
export function settled(program: Program, found: Float64Array): Float64Array {
  const values = found.slice(0, program.columnCount).map((value) => tidyValue(value, Math.abs(value)));
  for (const definition of program.definitions) values[definition.column] = meaningOf(program, definition, values);
  return values;
}

/** `size` is that of the numbers that the value comes from. Where they are small, so is the noise. */
export function tidyValue(value: number, size: number = 1): number {
  const short = Math.round(value * 1e6) / 1e6;
  return Math.abs(value - short) <= NOISE * Math.max(100 * Math.min(1, size), Math.abs(value)) ? short + 0 : value;
}

/** The value of an expression in a solution, without rounding noise. */
export function tidyValueOf(expression: Linear, values: Float64Array): number {
  const { columns, coefficients, constant } = expression;
  const size = columns.reduce(
    (sum, column, term) => sum + Math.abs(coefficients[term] * values[column]),
    Math.abs(constant),
  );
  return tidyValue(expression.valueAt(values), size);
}

/** Throws if the values break a bound, or a constraint by more than `slack` and rounding. */
export function checkSolution(program: Program, values: Float64Array, slack: number): void {
  for (const [column, value] of values.entries()) {
    const isWhole = program.isRelaxed || !program.isWhole[column] || Number.isInteger(value);
    const allowed = TOLERANCE * (1 + Math.abs(value));
    if (!isWhole || !(value >= program.lower[column] - allowed && value <= program.upper[column] + allowed)) {
      throw new Error(`the solver gave a variable the value ${value}, which its declaration does not allow`);
    }
  }
  for (const { expression, lower, upper, at } of program.rows) {
    const [value, allowed] = [expression.valueAt(values), slack + errorOf(program, expression, values)];
    if (!(value >= lower - allowed && value <= upper + allowed)) {
      throw new Error(`the solver gave a solution that breaks the constraint at ${whereIs(at)}`);
    }
  }
}

function meaningOf(program: Program, definition: Definition, values: Float64Array): number {
  const found = values[definition.column];
  if (definition.kind === 'max') {
    return definition.operands.reduce((most, operand) => Math.max(most, operand.valueAt(values)), -Infinity);
  }
  if (definition.kind === 'product') return values[definition.binary] * definition.factor.valueAt(values) + 0;
  if (definition.kind === 'truth') {
    const excess = tidyValueOf(definition.expression, values);
    return Number(excess <= (found === 1 ? errorOf(program, definition.expression, values) : 0));
  }
  // At a jump either height is right, so the one nearest the solver's stands.
  const [x, error] = [definition.argument.valueAt(values), errorOf(program, definition.argument, values)];
  const pieces = definition.function.pieces.filter(({ from, to }) => x >= from - error && x <= to + error);
  return pieces.map((piece) => heightOf(piece, x)).sort((a, b) => Math.abs(a - found) - Math.abs(b - found))[0];
}

/** What a solver may leave in an expression. An integer is exact, so a big M adds only the error of adding it. */
function errorOf({ isWhole, isRelaxed }: Program, { columns, coefficients }: Linear, values: Float64Array): number {
  return columns.reduce((error, column, term) => {
    const size = Math.abs(coefficients[term] * values[column]);
    const isExact = isWhole[column] && !isRelaxed;
    return error + size * (isExact ? (Number.isInteger(size) ? 1e-15 : 2 * NOISE) : RELATIVE_TOLERANCE);
  }, TOLERANCE);
}
