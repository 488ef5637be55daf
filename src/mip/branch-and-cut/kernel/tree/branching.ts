// Reliability branching (Achterberg, Koch and Martin, 2005): a column is tried with a few pivots until its history can be trusted.

import { copy, integers, reals } from '../../../../base/kernel/arrays';
import { provedBound } from '../lp/certificate';
import { Ending, iterate } from '../lp/dual-simplex';
import { basic, updates } from '../lp/factors';
import { edgeWeight, high, low, lp, MOST_SLOTS, MOST_VARIABLES, reducedCost, side, value } from '../lp/relaxation';
import { lower, upper } from '../problem/domain';
import { columnCount, counts, integer, NONE } from '../problem/model';

/** The gains in each direction after which a column is no longer tried. */
const RELIABLE = 1;
const TRIAL_PIVOTS = 8;
/** The choice ends after this many columns in a row that were no better. */
const MOST_MISSES = 10;
const LEAST_GAIN = 1e-6;

// By 2 · column + 1 if up: the gains per unit so far, and their number. The last two are of all columns.
const gainSums = reals(2 * columnCount + 2);
const gainCounts = integers(2 * columnCount + 2);
const scores = reals(columnCount);
const fractional = integers(columnCount);

const savedBasic = integers(MOST_SLOTS);
const savedSide = integers(MOST_VARIABLES);
const savedValue = reals(MOST_VARIABLES);
const savedCost = reals(MOST_VARIABLES);
const savedWeight = reals(MOST_VARIABLES);

/** For the column chosen: the proved bounds of the branch down and the branch up. */
export const childBounds = reals(2);
const triedBounds = reals(2);
const triedGains = reals(2);

export function noteGain(column: i32, isUp: bool, from: f64, gain: f64): void {
  const step = isUp ? ceil(from) - from : from - floor(from);
  if (step < 1e-3) return;
  gainSums[2 * column + i32(isUp)] += max(0, gain) / step;
  gainCounts[2 * column + i32(isUp)]++;
  gainSums[2 * columnCount + i32(isUp)] += max(0, gain) / step;
  gainCounts[2 * columnCount + i32(isUp)]++;
}

export function expectedGain(column: i32, isUp: bool): f64 {
  const place = 2 * (gainCounts[2 * column + i32(isUp)] > 0 ? column : columnCount) + i32(isUp);
  const step = isUp ? ceil(value[column]) - value[column] : value[column] - floor(value[column]);
  return gainCounts[place] > 0 ? (step * gainSums[place]) / gainCounts[place] : step;
}

function scoreOf(down: f64, up: f64): f64 {
  return max(down, LEAST_GAIN) * max(up, LEAST_GAIN);
}

/** `NONE` if no integer column is further from a whole number than the tolerance. */
export function chooseColumn(cutoff: f64, tolerance: f64): i32 {
  let count = 0;
  for (let column = 0; column < columnCount; column++) {
    const own = value[column];
    if (!integer[column] || abs(own - nearest(own)) <= tolerance || own <= lower[column] || own >= upper[column])
      continue;
    scores[count] = scoreOf(expectedGain(column, false), expectedGain(column, true));
    fractional[count++] = column;
  }
  let best = NONE;
  let bestScore: f64 = -1;
  for (let misses = 0; count > 0 && misses < MOST_MISSES; ) {
    let top = 0;
    for (let rank = 1; rank < count; rank++) if (scores[rank] > scores[top]) top = rank;
    const column = fractional[top];
    let score = scores[top];
    scores[top] = scores[--count];
    fractional[top] = fractional[count];
    triedBounds[0] = triedBounds[1] = -Infinity;
    if (min(gainCounts[2 * column], gainCounts[2 * column + 1]) < RELIABLE) {
      tryBranch(column, false, cutoff);
      tryBranch(column, true, cutoff);
      score = max(triedBounds[0], triedBounds[1]) >= cutoff ? Infinity : scoreOf(triedGains[0], triedGains[1]);
    }
    misses = score > bestScore ? 0 : misses + 1;
    if (misses > 0) continue;
    best = column;
    bestScore = score;
    copy(childBounds, 0, triedBounds, 0, 2);
    if (score === Infinity) break;
  }
  return best;
}

/** Leaves the LP as it was. */
function tryBranch(column: i32, isUp: bool, cutoff: f64): void {
  const objective = lp.objective;
  const updateCount = updates.count;
  const from = value[column];
  const inLp = isUp ? low : high;
  const inDomain = isUp ? lower : upper;
  const lpBound = inLp[column];
  const domainBound = inDomain[column];
  keepState(true);
  inLp[column] = inDomain[column] = isUp ? ceil(from) : floor(from);
  let ending = Ending.Unfinished;
  for (let pivot = 0; pivot < TRIAL_PIVOTS && ending === Ending.Unfinished; pivot++) ending = iterate(cutoff);
  const bound = provedBound(ending);
  triedBounds[i32(isUp)] = bound;
  triedGains[i32(isUp)] = lp.objective - objective;
  noteGain(column, isUp, from, (bound >= cutoff && cutoff < Infinity ? cutoff : lp.objective) - objective);
  inLp[column] = lpBound;
  inDomain[column] = domainBound;
  keepState(false);
  updates.truncate(updateCount);
  lp.objective = objective;
}

function keepState(isSaving: bool): void {
  keep(basic, savedBasic, lp.slotCount, isSaving);
  keep(side, savedSide, lp.variableCount, isSaving);
  keep(value, savedValue, lp.variableCount, isSaving);
  keep(reducedCost, savedCost, lp.variableCount, isSaving);
  keep(edgeWeight, savedWeight, lp.variableCount, isSaving);
  counts.work += lp.variableCount;
}

function keep<T>(table: StaticArray<T>, saved: StaticArray<T>, count: i32, isSaving: bool): void {
  copy(isSaving ? saved : table, 0, isSaving ? table : saved, 0, count);
}
