// Where a visit goes in its slot, and which setup is carried from one period to the next.

import { machineOf, NONE, periodCount, setupCost, usualTimePrice } from '../../plant';
import { Savepoint, totals } from '../state/journal';
import { isOpen } from '../state/plan';
import { changeoverCost, changeoverTime, pairCount } from '../state/rules';
import { marginalTimePrice } from '../terms/capacity';
import {
  firstVisit,
  isSetUp,
  isVisited,
  lastVisit,
  moveVisits,
  next,
  operationAt,
  pairOf,
  periodAt,
  previous,
  slotOf,
  visitBefore,
} from '../terms/sequences';

/** A place in a sequence, and what a visit there adds in changeovers and in setups of other operations. */
export class Insertion {
  after: i32 = NONE;
  cost: f64 = 0;
  time: f64 = 0;
}

const insertion = new Insertion();
const trial = new Savepoint();

/** The best place for a run. With `isAlone`, the other visits of its operation are taken to be gone. */
export function cheapestInsertion(run: i32, isAlone: bool): Insertion {
  const operation = operationAt[run];
  const period = periodAt[run];
  const machine = machineOf[operation];
  const price = marginalTimePrice(slotOf(run)) + 0.01 * usualTimePrice[machine];
  let after = visitBefore(machine, period);
  let following = next[after];
  while (isAlone && operationAt[after] === operation && previous[after] !== NONE) after = previous[after];
  let least = Infinity;
  for (let rank = 0; rank <= 2 || pairCount > 0; rank++) {
    while (isAlone && following !== NONE && operationAt[following] === operation) following = next[following];
    const from = isAlone && operationAt[after] === operation ? NONE : operationAt[after];
    const cost = costOf(from, run) - setupCost[run] + costOf(operation, following) - costOf(from, following);
    const time = timeOf(from, run) + timeOf(operation, following) - timeOf(from, following);
    if (rank === 0 || cost + price * time < least) {
      least = cost + price * time;
      insertion.after = after;
      insertion.cost = cost;
      insertion.time = time;
    }
    totals.work += 2;
    if (following === NONE || periodAt[following] > period) break;
    // With no changeovers, all places between the first visit and the last are alike.
    after = pairCount === 0 && rank > 0 && !isAlone ? lastVisit[slotOf(run)] : following;
    following = next[after];
    if (pairCount === 0 && rank > 0 && isAlone) break;
  }
  return insertion;
}

/** What it costs to start a visit on a machine that is set up for `from`. */
export function costOf(from: i32, visit: i32): f64 {
  if (visit === NONE || from === operationAt[visit]) return 0;
  return setupCost[visit] + (pairCount > 0 && from !== NONE ? changeoverCost[pairOf(from, operationAt[visit])] : 0);
}

export function timeOf(from: i32, visit: i32): f64 {
  if (pairCount === 0 || visit === NONE || from === NONE || from === operationAt[visit]) return 0;
  return changeoverTime[pairOf(from, operationAt[visit])];
}

/** Makes a visit the last of its period, and that of the next period the first. A rotation keeps more neighbours together. */
export function carry(run: i32, rotates: bool): void {
  const slot = slotOf(run);
  if (lastVisit[slot] !== run) {
    const first = firstVisit[slot];
    const start = isSetUp(first) || first === run ? first : next[first];
    moveVisits(rotates ? start : run, run, lastVisit[slot]);
  }
  const last = lastVisit[slot + 1];
  const isCarriedOut = next[last] !== NONE && !isSetUp(next[last]);
  if (firstVisit[slot + 1] !== run + 1)
    moveVisits(run + 1, !rotates ? run + 1 : isCarriedOut && last !== run + 1 ? previous[last] : last, run);
}

export function mayCarry(run: i32): bool {
  return isOpen(periodAt[run]) && isOpen(periodAt[run] + 1) && isVisited(run + 1) && isSetUp(run + 1);
}

/** Carries the dearest setup that can be carried out of a period with no loss of another, if that pays. */
export function carryBest(machine: i32, period: i32): void {
  if (!isOpen(period) || !isOpen(period + 1)) return;
  const slot = machine * periodCount + period;
  const arriving = firstVisit[slot + 1];
  if (arriving === NONE) return;
  let best = NONE;
  let saving = isSetUp(arriving) ? -1 : setupCost[arriving];
  for (let run = firstVisit[slot]; run !== NONE && periodAt[run] === period; run = next[run]) {
    totals.work++;
    if (!mayCarry(run) || setupCost[run + 1] <= saving || (!isSetUp(run) && run !== lastVisit[slot])) continue;
    const following = next[run + 1];
    if (run + 1 !== arriving && following !== NONE && !isSetUp(following)) continue;
    best = run;
    saving = setupCost[run + 1];
  }
  if (best === NONE) return;
  trial.set();
  carry(best, false);
  if (trial.rise > 0) trial.rollBack();
}
