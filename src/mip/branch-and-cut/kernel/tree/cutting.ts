// When the LP of a node gets more rows.

import { addBrokenRows, separate } from '../cuts/separation';
import { areFactorsStale } from '../lp/factors';
import { dropLooseSlots, lp, markLooseSlots } from '../lp/relaxation';
import { counts } from '../problem/model';
import { swapWithRoot } from './nodes';

const ROOT_ROUNDS = 10;
/** The root's rounds end after a few in a row that each close less than this share of the gap. */
const LEAST_PROGRESS = 0.005;
const MOST_STALLS = 3;
/** The most that the search for cuts under the root may have of all work. */
const TREE_SHARE = 0.08;
/** Paths take long, so only one round in this many under the root follows them. */
const ROUNDS_PER_PATHS = 8;

let rounds = 0;
let stalls = 0;
let firstObjective: f64 = 0;
let lastObjective: f64 = -Infinity;
let workInTree: f64 = 0;

/** Returns whether it has added any. `solveCount` is the number of LPs that the node has had. */
export function addRows(cutoff: f64, solveCount: i32): bool {
  markLooseSlots();
  const isRoot = counts.nodes === 0;
  let count = isRoot ? cutAtRoot(cutoff) : solveCount === 1 ? cutInTree() : 0;
  count += addBrokenRows(isRoot && count > 0 ? 100 : solveCount < 3 ? 15 : 0);
  // Rows that came and went for ever would keep the node from ending.
  if (count > 0 && solveCount < 4 * ROOT_ROUNDS && (isRoot || areFactorsStale())) dropLooseSlots();
  return count > 0;
}

function cutAtRoot(cutoff: f64): i32 {
  if (rounds === ROOT_ROUNDS || stalls === MOST_STALLS) return 0;
  if (rounds++ === 0) firstObjective = lp.objective;
  const gap = min(cutoff - lp.objective, lp.objective - firstObjective);
  stalls = lp.objective - lastObjective <= LEAST_PROGRESS * gap ? stalls + 1 : 0;
  lastObjective = lp.objective;
  return separate(true, 20, 100);
}

/** With the bounds of the root, the cuts hold in the whole tree. */
function cutInTree(): i32 {
  const before = counts.work;
  if (workInTree > TREE_SHARE * before) return 0;
  swapWithRoot();
  const count = separate(++rounds % ROUNDS_PER_PATHS === 0, 10, 10);
  swapWithRoot();
  workInTree += counts.work - before;
  return count;
}
