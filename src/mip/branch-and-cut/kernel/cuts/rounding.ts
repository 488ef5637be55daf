// Mixed-integer rounding of the equation, with the divisors and complements of Marchand and Wolsey (2001).

import { reals } from '../../../../base/kernel/arrays';
import { lower, upper } from '../problem/domain';
import { counts } from '../problem/model';
import { addDistance, closeCut, LEAST_DEPTH, openCut } from './candidates';
import { complement, constant, parts, wholes } from './equation';

/** A constant that is nearer to a whole number gives a cut with wild coefficients. */
const LEAST_FRACTION = 0.005;
const MOST_DIVISORS = 8;
const INSIDE = 1e-5;

const divisors = reals(MOST_DIVISORS);
// For the parts with a negative and a positive coefficient: the size of their sum, and their squares.
const partSums = reals(2);
const partSquares = reals(2);
let bestScale: f64 = 0;
let bestDepth: f64 = 0;

/** Gomory's cut, for a row of the tableau. */
export function roundAsItIs(): void {
  prepare();
  tryScale(1);
  tryScale(-1);
  if (bestScale !== 0) addCut(bestScale);
}

export function roundBest(): void {
  prepare();
  let count = 0;
  for (let term = 0; term < wholes.count && count < MOST_DIVISORS; term++) {
    const divisor = abs(wholes.coefficient[term]);
    let isNew = wholes.distance[term] > INSIDE && divisor > 1e-4;
    for (let rank = 0; rank < count && isNew; rank++) isNew = abs(divisors[rank] - divisor) > 1e-6;
    if (!isNew) continue;
    divisors[count++] = divisor;
    tryScale(1 / divisor);
    tryScale(-1 / divisor);
  }
  if (bestScale === 0) return;
  for (let scale = 2 * bestScale, step = 0; step < 3; step++, scale *= 2) tryScale(scale);
  for (let term = 0; term < wholes.count; term++) {
    if (wholes.distance[term] <= INSIDE || rangeOf(term) > 1000) continue;
    complement(term);
    if (!tryScale(bestScale)) complement(term);
  }
  addCut(bestScale);
}

function rangeOf(term: i32): f64 {
  return upper[wholes.source[term]] - lower[wholes.source[term]];
}

function prepare(): void {
  for (let term = 0; term < wholes.count; term++) if (2 * wholes.distance[term] > rangeOf(term)) complement(term);
  partSums[0] = partSums[1] = partSquares[0] = partSquares[1] = 0;
  for (let term = 0; term < parts.count; term++) {
    const coefficient = parts.coefficient[term];
    partSums[i32(coefficient > 0)] += abs(coefficient) * parts.distance[term];
    partSquares[i32(coefficient > 0)] += coefficient * coefficient;
  }
  bestScale = 0;
  bestDepth = LEAST_DEPTH;
}

/** Returns whether the equation times this gives the deepest cut so far. */
function tryScale(scale: f64): bool {
  const limit = floor(scale * constant);
  const fraction = scale * constant - limit;
  if (fraction < LEAST_FRACTION || fraction > 1 - LEAST_FRACTION || abs(limit) > 1e5) return false;
  const partScale = abs(scale) / (1 - fraction);
  let excess = -limit - partScale * partSums[i32(scale < 0)];
  let squares = partScale * partScale * partSquares[i32(scale < 0)];
  for (let term = 0; term < wholes.count; term++) {
    const coefficient = rounded(scale * wholes.coefficient[term], fraction);
    excess += coefficient * wholes.distance[term];
    squares += coefficient * coefficient;
  }
  counts.work += 10 + 8 * wholes.count;
  if (excess <= bestDepth * sqrt(squares) || squares === 0) return false;
  bestDepth = excess / sqrt(squares);
  bestScale = scale;
  return true;
}

function rounded(coefficient: f64, fraction: f64): f64 {
  const whole = floor(coefficient);
  return coefficient - whole > fraction ? whole + (coefficient - whole - fraction) / (1 - fraction) : whole;
}

function addCut(scale: f64): void {
  const limit = floor(scale * constant);
  const fraction = scale * constant - limit;
  openCut(limit);
  for (let term = 0; term < wholes.count; term++)
    addDistance(wholes.source[term], wholes.sign[term], rounded(scale * wholes.coefficient[term], fraction));
  for (let term = 0; term < parts.count; term++)
    addDistance(parts.source[term], parts.sign[term], min(0, scale * parts.coefficient[term]) / (1 - fraction));
  closeCut();
}
