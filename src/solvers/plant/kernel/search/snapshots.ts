// Whole plans: the first one, the best one, and those that the host reads and writes.

import { copy, integers, reals } from '../../../../base/kernel/arrays';
import {
  cellCount,
  itemCount,
  itemsInOrder,
  machineOf,
  NONE,
  operationCount,
  periodCount,
  resourceCount,
  runCount,
  stageOf,
} from '../plant';
import { allowedLot, inBatches, resequenced, setLot } from './lots/lots';
import { origins, reprice } from './lots/prices';
import { Style } from './recursion/offers';
import { replan, replanComponents } from './recursion/replanning';
import { commit, totals } from './state/journal';
import { changed, lots, supply, unaccounted, unplanned } from './state/plan';
import { carriesOver, scheduledReceipts } from './state/rules';
import { crowdedSlots, loads } from './terms/capacity';
import { familyLotCount } from './terms/families';
import { faultCount } from './terms/faults';
import { clearSequences, insertVisit, next, operationAt, periodAt, visitBefore } from './terms/sequences';
import { account, stock, stockCosts, stockFaults } from './terms/stock';
import { volumes } from './terms/storage';

/** The first plan looks this many periods ahead, and keeps the lots of the first half. */
const FIRST_WINDOW = 32;

/** A plan that the host may read or write: its lots, and its visits in order, which end with `NONE`. */
export const savedLots = reals(runCount);
export const savedVisits = integers(carriesOver ? runCount + 1 : 1).fill(NONE);
export const bestLots = reals(runCount);
export const bestVisits = integers(savedVisits.length).fill(NONE);

let leastCost = Infinity;
/** Copying a plan takes work, so it is done only now and then. */
let nextCopy = 0.0;
let faultlessAt = 0.0;

export function bestCost(): f64 {
  return leastCost;
}

/** The work since the plan was last seen with no fault. */
export function workWithFaults(): f64 {
  return totals.work - faultlessAt;
}

export function keepIfBest(isUrgent: bool): void {
  if (totals.faults === 0) faultlessAt = totals.work;
  if (totals.faults > 0 || totals.cost >= leastCost * (1 - 1e-12) || (!isUrgent && totals.work < nextCopy)) return;
  leastCost = totals.cost;
  nextCopy = totals.work + 2 * runCount;
  copyTo(bestLots, bestVisits);
}

export function save(): void {
  copyTo(savedLots, savedVisits);
}

function copyTo(ownLots: StaticArray<f64>, visits: StaticArray<i32>): void {
  copy(ownLots, 0, lots, 0, runCount);
  let count = 0;
  for (let machine = 0; machine < resourceCount && carriesOver; machine++)
    for (let run = next[runCount + machine]; run !== NONE; run = next[run]) visits[count++] = run;
  visits[count] = NONE;
}

export function restoreBest(): void {
  copy(savedLots, 0, bestLots, 0, runCount);
  copy(savedVisits, 0, bestVisits, 0, savedVisits.length);
  restore();
}

/** Works out everything afresh from the saved plan, which also clears the rounding error of the moves. */
export function restore(): void {
  totals.cost = totals.penalty = totals.faults = 0;
  lots.fill(0);
  loads.fill(0);
  volumes.fill(0);
  stock.fill(0);
  stockCosts.fill(0);
  stockFaults.fill(0);
  faultCount.fill(0);
  familyLotCount.fill(0);
  copy(supply, 0, scheduledReceipts, 0, cellCount);
  clearSequences();
  for (let place = 0; savedVisits[place] !== NONE; place++) {
    const run = savedVisits[place];
    insertVisit(run, visitBefore(machineOf[operationAt[run]], periodAt[run] + 1));
    commit();
  }
  for (let operation = 0; operation < operationCount; operation++) {
    for (let period = 0; period < periodCount; period++) {
      const lot = savedLots[operation * periodCount + period];
      // A lot whose setup is carried in may be under the minimum.
      if (lot > 0)
        setLot(
          operation,
          period,
          machineOf[operation] === NONE ? allowedLot(operation, period, lot) : inBatches(operation, period, lot),
        );
    }
    commit();
  }
  for (let item = 0; item < itemCount; item++) {
    unaccounted.add(item, 0);
    unaccounted.add(item, periodCount - 1);
    account(item);
    commit();
  }
  forgetChanges();
  repriceAll();
}

export function repriceAll(): void {
  origins.fill(NONE);
  for (let rank = itemCount - 1; rank >= 0; rank--) {
    reprice(itemsInOrder[rank], 0, periodCount);
    // The items of a stage get their prices from each other.
    if (rank > 0 && stageOf[itemsInOrder[rank - 1]] === stageOf[itemsInOrder[rank]]) continue;
    for (let own = rank + 1; own < itemCount && stageOf[itemsInOrder[own]] === stageOf[itemsInOrder[rank]]; own++)
      reprice(itemsInOrder[own], 0, periodCount);
    commit();
  }
}

/** Plans the items of these ranks over the whole horizon, each with its components, so that it sees what is left of scarce ones. */
export function construct(firstRank: i32, endRank: i32): void {
  const style = new Style();
  style.following = 1.5;
  style.guidance = 0.7;
  for (let rank = firstRank; rank < endRank; rank++) {
    for (let first = 0, end = 0; end < periodCount; first += FIRST_WINDOW / 2) {
      end = min(periodCount, first + FIRST_WINDOW);
      replan(itemsInOrder[rank], first, end, style, end);
    }
    replanComponents();
    forgetChanges();
    commit();
  }
}

function forgetChanges(): void {
  unplanned.clear();
  unaccounted.clear();
  changed.clear();
  resequenced.clear();
  crowdedSlots.clear();
}
