import { Ending, mostTurns, solveLp } from './lp/dual-simplex';
import { takeModelRows } from './lp/relaxation';
import { counts } from './problem/model';
import { presolve } from './problem/presolve';

export { value } from './lp/relaxation';
export {
  coefficients,
  cost,
  givenLower,
  givenUpper,
  integer,
  rowLower,
  rowStart,
  rowUpper,
  variables,
} from './problem/model';
export { openCount } from './tree/nodes';
export { advance, lowestBound, start } from './tree/search';

export function nodeCount(): i32 {
  return counts.nodes;
}

export function pivotCount(): i32 {
  return counts.pivots;
}

export function workDone(): f64 {
  return counts.work;
}

/** Solves the LP within the given bounds, with no cuts. Returns whether it has found the optimum. */
export function solveAlone(): bool {
  if (!presolve()) return false;
  takeModelRows();
  let ending = Ending.Unfinished;
  for (let turn = 0; turn < mostTurns() && ending === Ending.Unfinished; turn++) ending = solveLp(Infinity, true);
  return ending === Ending.Optimal;
}
