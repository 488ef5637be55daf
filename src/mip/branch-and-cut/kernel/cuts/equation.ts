// A sum of rows, written in distances from bounds: `wholes + parts = constant`. Each cut starts from such an equation.

import { integers, reals } from '../../../../base/kernel/arrays';
import { MOST_SLOTS, value } from '../lp/relaxation';
import { lower, upper } from '../problem/domain';
import { counts, integer, NONE, pool } from '../problem/model';
import { Combination } from './combination';
import { Terms } from './terms';
import { boundCoefficient, boundRow } from './variable-bounds';

/** A smaller coefficient is what is left of one that has cancelled. */
export const CANCELLED = 1e-12;

export const rowSum = new Combination();
export const summedRows = integers(MOST_SLOTS);
export let summedCount = 0;
const weights = reals(MOST_SLOTS);

/** Of the integer columns, and of all else. */
export const wholes = new Terms();
export const parts = new Terms();
export let constant: f64 = 0;
const integerSum = new Combination();

export function clearSum(): void {
  rowSum.clear();
  summedCount = 0;
}

export function addToSum(row: i32, weight: f64): void {
  rowSum.addRow(row, weight);
  summedRows[summedCount] = row;
  weights[summedCount++] = weight;
}

/** Each integer column starts at its lower bound. Returns false if something has no bound to start from. */
export function writeEquation(usesVariableBounds: bool): bool {
  wholes.count = parts.count = 0;
  constant = 0;
  integerSum.clear();
  for (let rank = 0; rank < summedCount; rank++) addActivity(summedRows[rank], -weights[rank]);
  for (let rank = 0; rank < rowSum.count; rank++) {
    const column = rowSum.columns[rank];
    const coefficient = rowSum.values[column];
    if (abs(coefficient) < CANCELLED) continue;
    if (integer[column]) integerSum.add(column, coefficient);
    else if (usesVariableBounds && boundRow[column] !== NONE)
      substitute(boundRow[column], coefficient / boundCoefficient[column]);
    else addPart(column, coefficient, value[column], lower[column], upper[column]);
  }
  for (let rank = 0; rank < integerSum.count; rank++) {
    const column = integerSum.columns[rank];
    const coefficient = integerSum.values[column];
    if (abs(coefficient) < CANCELLED) continue;
    constant -= coefficient * lower[column];
    if (lower[column] < upper[column]) wholes.push(column, 1, coefficient, value[column] - lower[column]);
  }
  counts.work += 20 * (rowSum.count + summedCount);
  return Number.isFinite(constant);
}

/** The continuous column of a variable bound is the row's activity, less its integer terms. */
function substitute(row: i32, weight: f64): void {
  addActivity(row, weight);
  for (let entry = pool.start[row]; entry < pool.start[row + 1]; entry++)
    if (integer[pool.column[entry]]) integerSum.add(pool.column[entry], -weight * pool.value[entry]);
}

function addActivity(row: i32, coefficient: f64): void {
  const least = pool.lower[row];
  const most = pool.upper[row];
  addPart(~row, coefficient, least === most ? least : pool.activity(row, value), least, most);
}

/** From the nearer bound. */
function addPart(source: i32, coefficient: f64, own: f64, least: f64, most: f64): void {
  const sign: f64 = own - least <= most - own ? 1 : -1;
  const bound = sign > 0 ? least : most;
  constant -= coefficient * bound;
  if (least < most) parts.push(source, sign, sign * coefficient, max(0, sign * (own - bound)));
}

/** Measures an integer column from its other bound. */
export function complement(term: i32): void {
  const range = upper[wholes.source[term]] - lower[wholes.source[term]];
  constant -= wholes.coefficient[term] * range;
  wholes.coefficient[term] = -wholes.coefficient[term];
  wholes.sign[term] = -wholes.sign[term];
  wholes.distance[term] = range - wholes.distance[term];
}
