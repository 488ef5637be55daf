// Carry-over and changeovers. The runs of a machine are one linked list of *visits* through all periods. A visit needs a setup
// unless the one before it is of the same operation. A machine's list starts with a *head*, which has its initial setup.

import { integers, reals } from '../../../../../base/kernel/arrays';
import {
  initialOperation,
  itemCount,
  itemOf,
  machineOf,
  NONE,
  periodCount,
  resourceCount,
  runCount,
  slotCount,
} from '../../plant';
import { totals, writeInteger } from '../state/journal';
import { lots } from '../state/plan';
import { carriesOver, changeoverCost, changeoverTime, minLot, pairCount } from '../state/rules';
import { addLoad } from './capacity';
import { setFault } from './faults';
import { countSetup } from './setups';

const visitCount = carriesOver ? runCount + resourceCount : 0;

// By visit. A run that is not visited has no previous one.
export const previous = integers(visitCount);
export const next = integers(visitCount);
export const operationAt = integers(visitCount);
export const periodAt = integers(visitCount);
/** The operation whose changeover has been charged. It is the visit's own where no setup has. */
const chargedFrom = integers(visitCount);
/** By how much a lot that is set up is under its minimum. */
const lotFaults = reals(visitCount);

// By slot; `NONE` where it has no visit.
export const firstVisit = integers(slotCount);
export const lastVisit = integers(slotCount);

export function clearSequences(): void {
  for (let visit = 0; visit < visitCount; visit++) {
    operationAt[visit] = visit < runCount ? visit / periodCount : initialOperation[visit - runCount];
    periodAt[visit] = visit < runCount ? visit % periodCount : -1;
    chargedFrom[visit] = operationAt[visit];
  }
  previous.fill(NONE);
  next.fill(NONE);
  lotFaults.fill(0);
  firstVisit.fill(NONE);
  lastVisit.fill(NONE);
}

export function isVisited(run: i32): bool {
  return previous[run] !== NONE;
}

export function isSetUp(run: i32): bool {
  return chargedFrom[run] !== operationAt[run];
}

export function slotOf(run: i32): i32 {
  return machineOf[operationAt[run]] * periodCount + periodAt[run];
}

/** The last visit of an earlier period, or the head. */
export function visitBefore(machine: i32, period: i32): i32 {
  for (let slot = machine * periodCount + period - 1; slot >= machine * periodCount; slot--)
    if (lastVisit[slot] !== NONE) return lastVisit[slot];
  return runCount + machine;
}

/** The place of two operations in the tables of changeovers. */
export function pairOf(from: i32, to: i32): i32 {
  return (machineOf[to] * itemCount + itemOf[from]) * itemCount + itemOf[to];
}

export function insertVisit(run: i32, after: i32): void {
  attach(run, run, after);
  charge(run);
  charge(next[run]);
}

export function removeVisit(run: i32): void {
  const following = next[run];
  detach(run, run);
  writeInteger(previous, run, NONE);
  charge(run);
  charge(following);
}

/** Moves the visits from `first` to `last` within their slot. `after` must not be among them. */
export function moveVisits(first: i32, last: i32, after: i32): void {
  if (previous[first] === after) return;
  const following = next[last];
  detach(first, last);
  attach(first, last, after);
  charge(following);
  charge(first);
  charge(next[last]);
}

/** The minimum lot holds only where there is a setup. */
export function checkLot(run: i32): void {
  const missing = isSetUp(run) ? minLot[run] - lots[run] : 0;
  setFault(itemOf[operationAt[run]], lotFaults, run, missing > 1e-11 * minLot[run] ? missing : 0);
}

function detach(first: i32, last: i32): void {
  const slot = slotOf(first);
  const isAll = firstVisit[slot] === first && lastVisit[slot] === last;
  if (firstVisit[slot] === first) writeInteger(firstVisit, slot, isAll ? NONE : next[last]);
  if (lastVisit[slot] === last) writeInteger(lastVisit, slot, isAll ? NONE : previous[first]);
  join(previous[first], next[last]);
}

function attach(first: i32, last: i32, after: i32): void {
  const slot = slotOf(first);
  const following = next[after];
  if (periodAt[after] !== periodAt[first]) writeInteger(firstVisit, slot, first);
  if (following === NONE || periodAt[following] !== periodAt[first]) writeInteger(lastVisit, slot, last);
  join(after, first);
  join(last, following);
}

function join(one: i32, other: i32): void {
  writeInteger(next, one, other);
  if (other !== NONE) writeInteger(previous, other, one);
}

/** Brings the setup and the changeover of a run up to date with the visit before it. */
function charge(run: i32): void {
  if (run === NONE) return;
  const operation = operationAt[run];
  const before = chargedFrom[run];
  const from = isVisited(run) ? operationAt[previous[run]] : operation;
  if (from === before) return;
  writeInteger(chargedFrom, run, from);
  countChangeover(before, run, -1);
  countChangeover(from, run, 1);
  if (from !== operation && before !== operation) return;
  countSetup(operation, periodAt[run], from === operation ? -1 : 1);
  checkLot(run);
}

function countChangeover(from: i32, run: i32, added: i32): void {
  if (pairCount === 0 || from === NONE || from === operationAt[run]) return;
  const pair = pairOf(from, operationAt[run]);
  totals.cost += added * changeoverCost[pair];
  addLoad(slotOf(run), added * changeoverTime[pair]);
}
