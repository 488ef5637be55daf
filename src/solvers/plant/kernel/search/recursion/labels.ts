// A forward recursion over the window, after Wagner and Whitin. A *label* is a way to plan the steps so far. Labels are kept
// by the number of goals that they meet, and only the best of each kind stays.

import { reals } from '../../../../../base/kernel/arrays';
import { greater, lesser } from '../../../../../base/kernel/vectors';
import { firstOperation, initialOperation, leadTime, machineOf, NONE, operations, periodCount } from '../../plant';
import { arrivalBy, arrivingIn, roundedDown, roundedUp } from '../lots/lots';
import { totals } from '../state/journal';
import { batchSize, carriesOver, mayWait, shelfLife } from '../state/rules';
import { isSetUp } from '../terms/sequences';
import { MAX_OFFERS, Offer, offers } from './offers';
import { MAX_GOALS, MAX_WINDOW, window } from './window';

// The kinds of label: its last lot meets a goal, was cut to a limit, or leaves a setup that can be carried over.
const WHOLE = 0;
const CUT = 1;
const SET_UP = 2;
const KINDS = carriesOver ? 3 : 2;

/** A label that is further behind than this is dropped. */
const MOST_GOALS_MISSED = 8;

class Label {
  /** It includes holding each lot to the end of the window. */
  cost: f64 = Infinity;
  level: f64 = 0;
  /** Its last lot: what it follows, the place of its offer, its size, and what it passes back to an earlier lot. */
  before: Prefix | null = null;
  offer: i32 = NONE;
  lot: f64 = 0;
  overflow: f64 = 0;
}

/** A label that further lots follow. It stays as it is, even if a better label takes its place. */
class Prefix extends Label {
  made: f64 = 0;
  /** The offer of its latest lot that has room for more, and that room. */
  donor: i32 = NONE;
  spare: f64 = 0;
  // Its last lot's operation and start, and whether its setup was carried in.
  operation: i32 = NONE;
  period: i32 = 0;
  wasCarried: bool = false;
}

const labels = new StaticArray<Label>((MAX_GOALS + 1) * KINDS);
for (let place = 0; place < labels.length; place++) labels[place] = new Label();
const prefixes = new StaticArray<Prefix>(MAX_WINDOW * MAX_OFFERS * KINDS + 1);
for (let place = 0; place < prefixes.length; place++) prefixes[place] = new Prefix();
let prefixCount = 0;
/** What the window starts from. */
const opening = new Prefix();
const candidate = new Prefix();

/** The answer: by offer, its lot. */
export const chosen = reals(MAX_WINDOW * MAX_OFFERS);

/** Returns false if no label reaches the end. */
export function chooseLots(columnCount: i32): bool {
  const end = (window.goalCount + 1) * KINDS;
  for (let place = 0; place < end; place++) labels[place].cost = Infinity;
  prefixCount = 0;
  if (carriesOver) recallSetup();
  keep(labels[0], 0, 0, opening, NONE, 0, 0);

  // No label is before `first`. The goals before `due` are those of earlier steps.
  let first = 0;
  let due = 0;
  for (let step = 0; step < window.length; step++) {
    for (let offer = step * MAX_OFFERS; offer < step * MAX_OFFERS + columnCount; offer++) {
      chosen[offer] = 0;
      if (offers[offer].operation !== NONE && due < window.goalCount + i32(first < due * KINDS))
        takeOffer(step, offer, first, due);
    }
    if (window.goalSteps[due] === step) due++;
    first = closeStep(step, first, due, window.hasLimits ? end : due * KINDS);
  }

  let best: Label | null = null;
  let least = Infinity;
  for (let place = end - 1; place >= first; place--) {
    const label = labels[place];
    if (label.cost === Infinity) continue;
    const cost = label.cost + window.laterCost(label.level, least - label.cost);
    if (cost < least) {
      least = cost;
      best = label;
    }
  }
  if (best === null) return false;
  for (let label: Label = best; label.offer !== NONE; label = label.before as Label) {
    chosen[label.offer] += label.lot;
    if (label.overflow > 0) passBack(label.before as Prefix, label.offer, label.overflow, true);
  }
  return true;
}

function recallSetup(): void {
  const arrival = arrivalBy(window.item, window.first - 1);
  opening.operation = window.first > 0 ? arrivingIn(window.item, arrival) : NONE;
  if (opening.operation !== NONE) {
    opening.period = arrival - leadTime[opening.operation];
    opening.wasCarried = !isSetUp(opening.operation * periodCount + opening.period);
    return;
  }
  opening.period = -1;
  opening.wasCarried = false;
  for (let place = firstOperation[window.item]; place < firstOperation[window.item + 1]; place++) {
    const operation = operations[place];
    if (machineOf[operation] !== NONE && initialOperation[machineOf[operation]] === operation)
      opening.operation = operation;
  }
}

/** Of the labels that are short or run out next, the best of each kind may take the offer. */
function takeOffer(step: i32, place: i32, first: i32, due: i32): void {
  const offer = offers[place];
  const worth = offer.unit / window.weights[step];
  let end = max(first, due * KINDS);
  while (end < window.goalCount * KINDS && labels[end].cost === Infinity) end++;
  for (let kind = KINDS - 1; kind >= 0; kind--) {
    let best = NONE;
    let goal = 0;
    let least = Infinity;
    for (let own = first + kind, met = first / KINDS; own - kind <= end; own += KINDS, met++) {
      const label = labels[own];
      let cost = label.cost - worth * label.level;
      if (carriesOver && cost < Infinity && mayCarryIn(extend(label, candidate), offer)) cost -= offer.carrySaving;
      if (cost < least && label.offer !== place) {
        least = cost;
        best = own;
        goal = met;
      }
    }
    if (best !== NONE && goal < window.goalCount)
      addLots(extend(labels[best], prefixes[prefixCount++]), goal, step, place);
  }
}

/** Fills a prefix from a label, and returns it. */
function extend(label: Label, prefix: Prefix): Prefix {
  const before = label.before as Prefix;
  keep(prefix, label.cost, label.level, before, label.offer, label.lot, label.overflow);
  prefix.made = before.made + label.lot + label.overflow;
  prefix.donor = before.donor;
  prefix.spare = greater(0, before.spare - label.overflow);
  prefix.operation = before.operation;
  prefix.period = before.period;
  prefix.wasCarried = before.wasCarried;
  if (label.offer === NONE) return prefix;

  const offer = offers[label.offer];
  prefix.wasCarried = carriesOver && mayCarryIn(before, offer);
  prefix.operation = offer.operation;
  prefix.period = offer.period;
  const room = lesser(
    prefix.wasCarried ? offer.carriedRoom : offer.room,
    lesser(offer.maxLot, offer.limit - before.made),
  );
  if (room > label.lot + window.noise) {
    prefix.donor = label.offer;
    prefix.spare = room - label.lot;
  }
  return prefix;
}

function mayCarryIn(prefix: Prefix, offer: Offer): bool {
  if (prefix.operation !== offer.operation || machineOf[offer.operation] === NONE) return false;
  if (prefix.period > offer.busyPeriod) return true;
  return prefix.period === offer.busyPeriod && !prefix.wasCarried && offer.displacement < offer.carrySaving;
}

/** Follows a prefix with a lot for each goal from `firstGoal` on. */
function addLots(prefix: Prefix, firstGoal: i32, step: i32, place: i32): void {
  const offer = offers[place];
  const operation = offer.operation;
  const isCarried = carriesOver && mayCarryIn(prefix, offer);
  const saving = isCarried ? offer.carrySaving - (prefix.period > offer.busyPeriod ? 0 : offer.displacement) : 0;
  const setup = prefix.cost + offer.setup - saving;
  const least = isCarried ? 0 : offer.minLot;
  const most =
    offer.limit < Infinity ? lesser(offer.maxLot, roundedDown(operation, offer.limit - prefix.made)) : offer.maxLot;
  const room = lesser(most, isCarried ? offer.carriedRoom : offer.room);
  const noise = window.noise;
  if (most < greater(least, noise)) return;

  const goals = window.goals;
  const weight = window.weights[step];
  const perLevel = 1 / weight;
  const unit = offer.unit;
  const worth = unit * perLevel;
  const hasBatches = batchSize[operation] > 0;
  const life = shelfLife[window.item];
  let isCut = false;
  let goal = firstGoal;
  for (const count = window.goalCount; goal < count; ) {
    if (life !== NONE && goal > firstGoal && window.goalSteps[goal] > step + life) break;
    let lot = greater(least, (goals[goal] - prefix.level) * perLevel);
    if (hasBatches) lot = roundedUp(operation, lot);
    const level = prefix.level + weight * lot;
    const met = goal++;
    while (goal < count && goals[goal] <= level + noise) goal++;
    if (lot <= noise) continue;
    const kind = carriesOver && window.goalSteps[goal] === step + 1 && machineOf[operation] !== NONE ? SET_UP : WHOLE;
    const label = labels[goal * KINDS + kind];
    const cost = setup + unit * lot;
    // Stock is worth what it would cost to make.
    const limit = label.cost - worth * (label.level - level);
    if (lot <= room + noise) {
      if (cost < limit) keep(label, cost, level, prefix, place, lot, 0);
      continue;
    }

    if (!isCut && room >= greater(least, noise)) cut(prefix, met, step, place, room, setup);
    isCut = true;
    const overflow = lot - room;
    if (room >= greater(least, noise) && perLevel === 1 && cost < limit) {
      const passed = cost - unit * overflow + passBack(prefix, place, overflow, false);
      if (passed < limit) keep(label, passed, level, prefix, place, room, overflow);
    }
    if (lot > most + noise) {
      if (most > room + noise) cut(prefix, met, step, place, most, setup + offer.excessOf(most, isCarried));
      break;
    }
    if (cost >= limit) continue;
    const overloaded = cost + offer.excessOf(lot, isCarried);
    if (overloaded < label.cost - worth * (label.level - level)) keep(label, overloaded, level, prefix, place, lot, 0);
  }
  totals.work += 6 + goal - firstGoal;
}

/**
 * Returns what it costs to make an overflow earlier: with the prefix's latest lot that has room, and with new lots since its
 * last one for what does not fit there. With `isChosen`, it also enters those lots.
 */
function passBack(prefix: Prefix, place: i32, overflow: f64, isChosen: bool): f64 {
  let cost = 0.0;
  for (let earlier = place - MAX_OFFERS; overflow > prefix.spare + window.noise; earlier -= MAX_OFFERS) {
    if (earlier <= prefix.offer) return Infinity;
    const offer = offers[earlier];
    if (offer.operation === NONE) continue;
    const lot = lesser(
      roundedUp(offer.operation, overflow),
      lesser(offer.room, lesser(offer.maxLot, offer.limit - prefix.made)),
    );
    totals.work += 2;
    if (!(lot >= greater(offer.minLot, window.noise))) continue;
    cost += offer.setup + offer.unit * lot;
    overflow -= lot;
    if (isChosen) chosen[earlier] += lot;
  }
  if (overflow <= window.noise) return cost;
  if (isChosen) chosen[prefix.donor] += overflow;
  return cost + offers[prefix.donor].unit * roundedUp(offers[prefix.donor].operation, overflow);
}

/** A lot that stops short of a goal. Its stock is worth more than it costs, since it may spare a setup. */
function cut(prefix: Prefix, met: i32, step: i32, place: i32, lot: f64, setup: f64): void {
  const offer = offers[place];
  const label = labels[met * KINDS + CUT];
  const cost = setup + offer.unit * lot;
  const level = prefix.level + window.weights[step] * lot;
  const worth = (offer.unit + (2 * offer.setup) / lot) / window.weights[step];
  if (cost < label.cost - worth * (label.level - level)) keep(label, cost, level, prefix, place, lot, 0);
}

function keep(label: Label, cost: f64, level: f64, before: Prefix, offer: i32, lot: f64, overflow: f64): void {
  label.cost = cost;
  label.level = level;
  label.before = before;
  label.offer = offer;
  label.lot = lot;
  label.overflow = overflow;
}

/** Charges the labels up to `end` for a stock outside its limits. Returns the place from which there are labels. */
function closeStep(step: i32, first: i32, due: i32, end: i32): i32 {
  // A label that is short is worth keeping only where demand may wait, or if there is no other.
  const isCovered = due <= window.goalCount && labels[due * KINDS].cost < Infinity;
  const oldest = !isCovered
    ? first
    : max(first, (due - (mayWait[window.item] ? MOST_GOALS_MISSED : i32(window.hasLimits))) * KINDS);
  for (let place = oldest; place < end; place++) {
    const label = labels[place];
    if (label.cost === Infinity) continue;
    label.cost += window.extraCost(step, label.level);
    if (window.lost > 0) {
      label.level += window.lost * window.weights[step];
      label.cost += window.lost * window.holding[step + 1];
    }
    totals.work += 2;
  }
  return oldest;
}
