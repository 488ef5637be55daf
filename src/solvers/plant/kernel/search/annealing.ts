// Draws moves, and accepts them as in simulated annealing. The heat is relative to the cost of a lot of the item that moves.

import { familyOf, itemCount, machineOf, NONE, periodCount, usualCost } from '../plant';
import { pretence, reprice } from './lots/prices';
import { relieveSlot } from './moves/augment';
import { dedicateMove } from './moves/dedicate';
import { makeRoom } from './moves/make-room';
import { mendStock } from './moves/mend-stock';
import { regroupMove } from './moves/regroup';
import { reorderMove } from './moves/reorder';
import { replanMove } from './moves/replan';
import { resizeMove } from './moves/resize';
import { resupplyMove } from './moves/resupply';
import { anyOperationOf, shiftMove } from './moves/shift';
import { raiseItemPrice, raiseSlotPrice } from './penalties';
import { replanComponents } from './recursion/replanning';
import { keepIfBest } from './snapshots';
import { commit, Savepoint, totals } from './state/journal';
import { changed, isOpen, open, pressure } from './state/plan';
import { between, chance, uniform } from './state/random';
import { pairCount } from './state/rules';
import { crowdedSlots, isOverloaded, loads, overloadedSlots } from './terms/capacity';
import { faultCount, faultyItems } from './terms/faults';

// How often each kind of move is drawn, of those that are left after the kinds before it. The rest plan an item again.
const REORDERING = pairCount > 0 ? 0.5 : 0.1;
const DEDICATING = 0.02;
const REGROUPING = 0.1;
const RESIZING = 0.02;
const RESUPPLYING = 0.1;
/** A tight plant has this many shifts, and a loose one a seventh as many. */
const SHIFTING = 0.3;
// After a move that fills a slot: how often one other item makes room, and how often paths pass the overload on in a tight plant.
const MAKING_ROOM = 0.1;
const REBALANCING = 0.1;
/** How often a move takes the dearest of four items. In a large plant a few items have most of the cost. */
const FAVOURING = itemCount >= 50 ? 0.4 : 0;
/** The most paths of one move. */
const MAX_PATHS = 8;

const before = new Savepoint();

/**
 * Moves until the work has reached `workLimit`. While the plan has faults, `mending` is the share of the moves that work on one,
 * and each of those raises its price by the factor `rise`.
 */
export function anneal(workLimit: f64, heat: f64, mending: f64, rise: f64): void {
  while (totals.work < workLimit) {
    const item = drawItem();
    before.set();
    totals.work += 10;
    const mended = totals.faults > 0 && chance(mending) ? mend(rise) : NONE;
    if (mended === NONE) tryMove(item, between(open.first, open.end));
    settle(heat * usualCost[mended === NONE ? item : mended]);
    keepIfBest(false);
    if (mending >= 1 && totals.faults === 0) return;
  }
}

function drawItem(): i32 {
  let item = between(0, itemCount);
  for (let rivals = chance(FAVOURING) ? 3 : 0; rivals > 0; rivals--) {
    const other = between(0, itemCount);
    if (usualCost[other] > usualCost[item]) item = other;
  }
  return item;
}

function tryMove(item: i32, period: i32): void {
  const operation = anyOperationOf(item);
  const rebalances = chance(REBALANCING * pressure.tightness);
  // Where other lots will make way, an overload need not cost much.
  const overloadLimit = rebalances ? 0.3 * uniform() : Infinity;
  let vacated = NONE;
  if (machineOf[operation] !== NONE && chance(REORDERING)) reorderMove(machineOf[operation], period);
  else if (machineOf[operation] !== NONE && chance(DEDICATING)) dedicateMove(machineOf[operation], period);
  else if (familyOf[operation] !== NONE && chance(REGROUPING)) regroupMove(familyOf[operation], period);
  else if (chance(RESIZING)) resizeMove(item, period);
  else if (chance(RESUPPLYING)) resupplyMove(item, period);
  else if (chance((SHIFTING * (1 + 6 * pressure.tightness)) / 7)) vacated = shiftMove(item, period);
  else replanMove(item, period, overloadLimit);
  if (rebalances) rebalance(overloadLimit);
  else if (crowdedSlots.count > 0 && chance(MAKING_ROOM))
    makeRoom(crowdedSlots.members[between(0, crowdedSlots.count)], vacated);
}

/** Plans the components, and passes on the overloads that the move has caused. */
function rebalance(overloadLimit: f64): void {
  let paths = MAX_PATHS;
  for (let turn = 0; turn < 2; turn++) {
    replanComponents(turn === 0 ? overloadLimit : Infinity);
    for (let place = 0; place < crowdedSlots.count; place++)
      while (paths > 0 && relieveSlot(crowdedSlots.members[place])) paths--;
    crowdedSlots.clear();
  }
}

/** Starts a move on a fault. Returns its item, or `NONE`. */
function mend(rise: f64): i32 {
  while (overloadedSlots.count + faultyItems.count > 0) {
    const place = between(0, overloadedSlots.count + faultyItems.count) - overloadedSlots.count;
    if (place >= 0) {
      const item = faultyItems.members[place];
      if (faultCount[item] > 0) {
        raiseItemPrice(item, rise);
        return mendStock(item);
      }
      faultyItems.removeAt(place);
    } else {
      const slot = overloadedSlots.members[-1 - place];
      if (isOverloaded(slot, loads[slot])) return isOpen(slot % periodCount) ? mendSlot(slot, rise) : NONE;
      overloadedSlots.removeAt(-1 - place);
    }
  }
  return NONE;
}

function mendSlot(slot: i32, rise: f64): i32 {
  raiseSlotPrice(slot, rise);
  if (!chance(0.1 + 0.3 * pressure.tightness) || !relieveSlot(slot) || changed.items.count === 0)
    return makeRoom(slot, NONE);
  if (chance(0.1)) rebalance(Infinity);
  return changed.items.members[0];
}

function settle(temperature: f64): void {
  replanComponents();
  pretence.clear();
  const rise = before.rise;
  if (rise <= 0 || rise < -temperature * Math.log(1 - uniform())) {
    for (let place = changed.items.count - 1; place >= 0; place--) {
      const item = changed.items.members[place];
      reprice(item, changed.first[item], changed.end[item]);
    }
  } else before.rollBack();
  changed.clear();
  crowdedSlots.clear();
  commit();
}
