// The search. Each step solves one LP, and then cuts, closes or splits the node in hand.
// It follows one child down until that is closed, and then takes the open node with the lowest bound.

import { pricedCost, provedBound } from '../lp/certificate';
import { Ending, mostTurns, solveLp } from '../lp/dual-simplex';
import { lp, takeBounds, takeModelRows, value } from '../lp/relaxation';
import { perturbCost } from '../lp/solution';
import { lower, NEARLY_WHOLE, propagate, raiseLower, reduceUpper, upper } from '../problem/domain';
import { columnCount, counts, integer, NONE } from '../problem/model';
import { presolve } from '../problem/presolve';
import { childBounds, chooseColumn, expectedGain, noteGain } from './branching';
import { addRows } from './cutting';
import { addOpen, Branch, lowestOpenBound, newNode, openCount, saveRoot, takeLowest } from './nodes';

export enum Event {
  Paused,
  /** The LP's solution has whole integers. The host may lower the cutoff. */
  Solution,
  Ended,
}

/** A node with this bound is of no interest. */
let cutoff: f64 = Infinity;
/** The lowest bound of all that has been closed. */
let closedBound: f64 = Infinity;

// The node in hand.
let hasNode = false;
let bound: f64 = -Infinity;
let solveCount = 0;
let turns = 0;
let isPrecise = false;
let hasOffered = false;
const branch = new Branch();

export function start(): void {
  hasNode = presolve();
  for (let column = 0; column < columnCount; column++) perturbCost(column, upper[column] - lower[column]);
  takeModelRows();
}

/** The cutoff must never rise. */
export function advance(newCutoff: f64, work: f64): Event {
  cutoff = newCutoff;
  for (const end = counts.work + work; counts.work < end; ) {
    if (!hasNode && openCount() === 0) return Event.Ended;
    if (!hasNode) takeNode();
    else if (bound >= cutoff) close();
    else if (step()) return Event.Solution;
  }
  return Event.Paused;
}

export function lowestBound(): f64 {
  return min(min(closedBound, lowestOpenBound()), hasNode ? bound : Infinity);
}

/** Returns whether there is a solution to offer. */
function step(): bool {
  takeBounds();
  const ending = solveLp(isPrecise ? Infinity : cutoff, isPrecise);
  if (ending === Ending.Unfinished && ++turns < mostTurns()) return false;
  turns = 0;
  const proved = provedBound(ending);
  bound = max(bound, proved);
  if (solveCount++ === 0 && counts.nodes > 0 && min(cutoff, bound) < Infinity)
    noteGain(branch.column, branch.isUp, branch.value, min(cutoff, max(bound, lp.objective)) - branch.objective);
  if (bound >= cutoff) return false;
  if (ending !== Ending.Optimal || bound === -Infinity) return tryPrecisely();

  fixByCosts(proved);
  hasNode = propagate();
  if (!hasNode || isOutsideDomain() || addRows(cutoff, solveCount)) return false;
  const column = chooseColumn(cutoff, isPrecise ? 0 : NEARLY_WHOLE);
  if (column === NONE && hasOffered) return tryPrecisely();
  hasOffered = column === NONE;
  if (!hasOffered) split(column);
  return hasOffered;
}

/** For a node that stays open though its LP has no more to say. The second time, it is closed with the bound that it has. */
function tryPrecisely(): bool {
  if (isPrecise) close();
  isPrecise = true;
  hasOffered = false;
  return false;
}

function close(): void {
  closedBound = min(closedBound, bound);
  hasNode = false;
}

/** A column cannot go so far from its best bound that its reduced cost would pass the cutoff. */
function fixByCosts(proved: f64): void {
  const room = cutoff - proved;
  for (let column = 0; column < columnCount && room < Infinity; column++) {
    const cost = pricedCost[column];
    if (abs(cost) < 1e-7 || abs(cost) * (upper[column] - lower[column]) <= room) continue;
    if (cost > 0 ? reduceUpper(column, lower[column] + room / cost) : raiseLower(column, upper[column] + room / cost))
      closedBound = min(closedBound, cutoff);
  }
}

/** Whether an integer column has a bound that the LP lacks, and that its solution breaks. */
function isOutsideDomain(): bool {
  for (let column = 0; column < columnCount; column++) {
    const excess = max(lower[column] - value[column], value[column] - upper[column]);
    if (integer[column] && excess > NEARLY_WHOLE) return true;
  }
  return false;
}

function split(column: i32): void {
  const from = value[column];
  if (max(childBounds[0], childBounds[1]) >= cutoff) {
    const isUp = childBounds[0] >= cutoff;
    closedBound = min(closedBound, childBounds[i32(!isUp)]);
    bound = max(bound, childBounds[i32(isUp)]);
    narrow(column, isUp, from);
    return;
  }
  if (counts.nodes === 0) saveRoot();
  const isUp = expectedGain(column, true) < expectedGain(column, false);
  const other = newNode();
  other.save();
  other.bound = max(bound, childBounds[i32(!isUp)]);
  other.branch.set(column, !isUp, from, lp.objective);
  addOpen(other);
  bound = max(bound, childBounds[i32(isUp)]);
  enter(column, isUp, from, lp.objective);
}

function takeNode(): void {
  const node = takeLowest();
  bound = node.bound;
  if (bound >= cutoff) {
    close();
    return;
  }
  node.restore();
  enter(node.branch.column, node.branch.isUp, node.branch.value, node.branch.objective);
}

function enter(column: i32, isUp: bool, from: f64, objective: f64): void {
  branch.set(column, isUp, from, objective);
  counts.nodes++;
  solveCount = turns = 0;
  isPrecise = false;
  narrow(column, isUp, from);
}

function narrow(column: i32, isUp: bool, from: f64): void {
  if (isUp) raiseLower(column, ceil(from));
  else reduceUpper(column, floor(from));
  hasOffered = false;
  hasNode = propagate();
}
