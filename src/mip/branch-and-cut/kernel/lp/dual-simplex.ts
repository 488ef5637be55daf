// The dual simplex method, with steepest edges. Nothing that it says is a proof until `certificate.ts` has checked it.

import { clear, copy, reals } from '../../../../base/kernel/arrays';
import { addScaled, dot, greater } from '../../../../base/kernel/vectors';
import { counts, NONE } from '../problem/model';
import { areFactorsStale, basic, replaceBasic, solveBackward, solveForward, updates } from './factors';
import { candidates, chooseEntering, computePivotRow, flipCount, pivotRow } from './ratio-test';
import {
  AT_LOWER,
  AT_UPPER,
  BASIC,
  edgeWeight,
  high,
  low,
  lp,
  MOST_SLOTS,
  reducedCost,
  side,
  value,
} from './relaxation';
import { addColumn, computeReducedCosts, computeValues, updateFactors } from './solution';

export enum Ending {
  Optimal,
  /** `inverseRow` should prove it. */
  Infeasible,
  OverLimit,
  Unfinished,
  /** The factors have become inexact. */
  Unstable,
}

// By how much a variable may miss its bounds.
const USUAL_TOLERANCE = 1e-7;
const FINE_TOLERANCE = 1e-11;
const LEAST_WEIGHT = 1e-3;
const PIVOTS_PER_TURN = 300;
const MOST_CHECKS = 3;

/** By slot: the row of the inverse for the variable that was to leave last. */
export const inverseRow = reals(MOST_SLOTS);
const column = reals(MOST_SLOTS);
const scratch = reals(MOST_SLOTS);
export let tolerance = USUAL_TOLERANCE;

/**
 * Solves the LP from the present basis, until its objective reaches the limit, or it has had its turn. A precise solve has the
 * true costs, and ends on new factors.
 */
export function solveLp(limit: f64, isPrecise: bool): Ending {
  const lastPivot = counts.pivots + PIVOTS_PER_TURN;
  let isNew = isPrecise || tolerance === FINE_TOLERANCE;
  tolerance = isPrecise ? FINE_TOLERANCE : USUAL_TOLERANCE;
  for (let checks = 0; counts.pivots < lastPivot; ) {
    if (updateFactors(isNew)) computeReducedCosts(isPrecise ? 0 : 1);
    computeValues();
    let ending = Ending.Unfinished;
    while (ending === Ending.Unfinished && !areFactorsStale()) ending = iterate(limit);
    isNew = ending === Ending.Unstable || (isPrecise && ending !== Ending.Unfinished && checks++ < MOST_CHECKS);
    if (ending !== Ending.Unfinished && (!isNew || updates.count === 0)) return ending;
  }
  return Ending.Unfinished;
}

/** An LP that needs more turns is taken to go round in circles. */
export function mostTurns(): i32 {
  return 4 + (10 * lp.slotCount) / PIVOTS_PER_TURN;
}

/** One pivot. */
export function iterate(limit: f64): Ending {
  // The margin is for the perturbation, which the certificate leaves out.
  if (lp.objective >= limit + 2e-6 * abs(limit)) return Ending.OverLimit;
  const place = chooseLeaving();
  if (place === NONE) return Ending.Optimal;
  const leaving = basic[place];
  const bound = value[leaving] < low[leaving] ? low[leaving] : high[leaving];
  const leavesAt = value[leaving] < bound ? AT_LOWER : AT_UPPER;
  computeInverseRow(place);
  computePivotRow(inverseRow);
  const entering = chooseEntering(value[leaving] - bound);
  if (entering === NONE) return Ending.Infeasible;
  clear(column, 0, lp.slotCount);
  addColumn(column, entering, 1);
  solveForward(column);
  if (abs(column[place] - pivotRow[entering]) > 1e-7 * abs(column[place])) return Ending.Unstable;

  if (flipCount > 0) flipBounds();
  if (reducedCost[entering] * side[entering] < 0) reducedCost[entering] = 0;
  const step = (value[leaving] - bound) / column[place];
  lp.objective += step * reducedCost[entering];
  value[entering] += step;
  moveBasics(place, entering, step);
  value[leaving] = bound;

  const dualStep = reducedCost[entering] / pivotRow[entering];
  addScaled(reducedCost, 0, -dualStep, pivotRow, 0, lp.variableCount);
  reducedCost[entering] = 0;
  reducedCost[leaving] = -dualStep;
  side[entering] = BASIC;
  side[leaving] = leavesAt;
  replaceBasic(place, entering, column);
  counts.pivots++;
  counts.work += 6 * lp.variableCount;
  return Ending.Unfinished;
}

export function computeInverseRow(place: i32): void {
  clear(inverseRow, 0, lp.slotCount);
  inverseRow[place] = 1;
  solveBackward(inverseRow);
}

function chooseLeaving(): i32 {
  const values = value;
  const lows = low;
  const highs = high;
  const least = tolerance;
  let best = NONE;
  let bestScore: f64 = 0;
  for (let place = 0, count = lp.slotCount; place < count; place++) {
    const variable = basic[place];
    const own = values[variable];
    if (own >= lows[variable] - least && own <= highs[variable] + least) continue;
    const excess = own < lows[variable] ? lows[variable] - own : own - highs[variable];
    if (excess * excess <= bestScore * edgeWeight[variable]) continue;
    bestScore = (excess * excess) / edgeWeight[variable];
    best = place;
  }
  return best;
}

function flipBounds(): void {
  clear(scratch, 0, lp.slotCount);
  for (let rank = 0; rank < flipCount; rank++) {
    const variable = candidates[rank];
    const step = side[variable] * (high[variable] - low[variable]);
    side[variable] = -side[variable];
    value[variable] = side[variable] > 0 ? low[variable] : high[variable];
    lp.objective += step * reducedCost[variable];
    addColumn(scratch, variable, step);
  }
  solveForward(scratch);
  for (let place = 0; place < lp.slotCount; place++) value[basic[place]] -= scratch[place];
}

/** Also updates the weights of the edges, after Forrest and Goldfarb (1992). */
function moveBasics(pivotPlace: i32, entering: i32, step: f64): void {
  const weight = dot(inverseRow, 0, inverseRow, 0, lp.slotCount);
  const inverse = 1 / column[pivotPlace];
  copy(scratch, 0, inverseRow, 0, lp.slotCount);
  solveForward(scratch);
  for (let place = 0, count = lp.slotCount; place < count; place++) {
    if (column[place] === 0) continue;
    const variable = basic[place];
    const ratio = column[place] * inverse;
    const updated = edgeWeight[variable] + ratio * (ratio * weight - 2 * scratch[place]);
    value[variable] -= step * column[place];
    edgeWeight[variable] = greater(LEAST_WEIGHT, updated);
  }
  edgeWeight[entering] = weight * inverse * inverse;
}
