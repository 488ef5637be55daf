// What a lot of each operation would cost in each period of the window, at the prices that the rest of the plan gives it.

import { reals } from '../../../../../base/kernel/arrays';
import { greater, lesser } from '../../../../../base/kernel/vectors';
import {
  capacity,
  familyCost,
  familyOf,
  firstInput,
  firstOperation,
  firstUse,
  inputItem,
  inputQuantity,
  itemOf,
  leadTime,
  machineOf,
  maxLot,
  NONE,
  operations,
  periodCount,
  setupCost,
  stageOf,
  timePerSetup,
  timePerUnit,
  unitCost,
  useRow,
  useSlot,
  usualTimePrice,
} from '../../plant';
import { roundedDown } from '../lots/lots';
import { inputPrice, isFree, pretence } from '../lots/prices';
import { spareInputs } from '../lots/scarcity';
import { cheapestInsertion } from '../lots/sequencing';
import { totals } from '../state/journal';
import { isOpen, lots, prices } from '../state/plan';
import { between, chance, uniform } from '../state/random';
import { inputShare, minLot, minStock, pairCount, plentyFrom, setupShare } from '../state/rules';
import { excessCost, loads, timePrice } from '../terms/capacity';
import { familyLotCount } from '../terms/families';
import { isSetUp, isVisited, next, operationAt, periodAt, previous, visitBefore } from '../terms/sequences';
import { account, stock } from '../terms/stock';
import { MAX_WINDOW, USUAL_AIM, window } from './window';

/** The most offers in one period. The first is the cheapest of the operations that need no setup. */
export const MAX_OFFERS = 5;

/** A setup that the bound makes more of than this looks cheaper than it is, and any other one dearer. */
const USUAL_SHARE = 0.6;

/** How an item is planned again. Each field is drawn at random, so that moves differ. */
export class Style {
  /** How likely a component is to *follow*: to get a fresh lot with its parent's, and to add a share of its setup cost. */
  following: f64 = 0;
  /** The share by which setup costs are changed at random. */
  noise: f64 = 0;
  /** The share of a soft safety stock that lots provide for. */
  aim: f64 = USUAL_AIM;
  /** Whether lots must do with the components that are there. */
  keepsComponents: bool = false;
  /** How much the setups of the bound count. */
  guidance: f64 = 0;
  /** An operation that must have no lots, or `NONE`. */
  banned: i32 = NONE;
  /** In usual prices of time: the most that an overload costs, since other lots may make way. */
  overloadLimit: f64 = Infinity;
}

let overloadLimit = Infinity;

export class Offer {
  operation: i32 = NONE;
  period: i32 = 0;
  unit: f64 = 0;
  setup: f64 = 0;
  minLot: f64 = 0;
  maxLot: f64 = 0;
  /** The most that the window may have made by then, for want of components. */
  limit: f64 = 0;
  /** The largest lot that fits into the capacity, with a setup and with one that is carried in. */
  room: f64 = 0;
  carriedRoom: f64 = 0;
  /** What a setup that is carried in saves, and what it costs another operation that loses its own. */
  carrySaving: f64 = 0;
  displacement: f64 = 0;
  /** The latest earlier period in which another operation has the machine. */
  busyPeriod: i32 = 0;
  /** The time of its changeovers, and the same in the present plan. */
  changeoverTime: f64 = 0;
  hasSetup: bool = false;

  /** What a lot costs besides the prices, if it does not fit. */
  excessOf(lot: f64, isCarried: bool): f64 {
    let cost = 0.0;
    for (let use = firstUse[this.operation]; use < firstUse[this.operation + 1]; use++) {
      const slot = useSlot[use] + this.period;
      const others = this.loadOfOthers(use);
      const own = timePerUnit[useRow[use] + this.period] * lot + (isCarried ? 0 : this.setupTimeOf(use));
      const excess = excessCost(slot, others + own) - excessCost(slot, others);
      const hoped =
        overloadLimit *
        (timePrice[slot] + usualTimePrice[useSlot[use] / periodCount]) *
        (others + own - greater(others, capacity[slot]));
      cost += excess > 0 ? lesser(excess, hoped) : 0;
    }
    totals.work += 2;
    return cost;
  }

  @inline setupTimeOf(use: i32): f64 {
    const isMachine = useSlot[use] === machineOf[this.operation] * periodCount;
    return timePerSetup[useRow[use] + this.period] + (isMachine ? this.changeoverTime : 0);
  }

  @inline loadOfOthers(use: i32): f64 {
    const making = timePerUnit[useRow[use] + this.period] * lots[this.operation * periodCount + this.period];
    return loads[useSlot[use] + this.period] - making - (this.hasSetup ? this.setupTimeOf(use) : 0);
  }
}

/** By period of the window, `MAX_OFFERS` for each. */
export const offers = new StaticArray<Offer>(MAX_WINDOW * MAX_OFFERS);
for (let place = 0; place < offers.length; place++) offers[place] = new Offer();

// By period of the window, for the operation at hand.
const units = reals(MAX_WINDOW);
const limits = reals(MAX_WINDOW);

/** Returns how many offers each period has. Some of them may have no operation. */
export function makeOffers(style: Style): i32 {
  overloadLimit = style.overloadLimit;
  const first = firstOperation[window.item];
  const count = firstOperation[window.item + 1] - first;
  const offset = count > 1 ? between(0, count) : 0;
  let columnCount = count > 1 ? 1 : 0;
  for (let step = 0; step < window.length; step++) offers[step * MAX_OFFERS].operation = NONE;
  for (let rank = 0; rank < count; rank++) {
    const operation = operations[first + ((rank + offset) % count)];
    if (operation === style.banned) continue;
    if (count > 1 && isFree[operation]) offerLots(operation, 0, style);
    else if (columnCount < MAX_OFFERS) offerLots(operation, columnCount++, style);
  }
  return columnCount;
}

function offerLots(operation: i32, column: i32, style: Style): void {
  const firstStart = window.first - leadTime[operation];
  for (let step = 0; step < window.length; step++) {
    units[step] = 0;
    limits[step] = Infinity;
  }
  const followingCost = addInputs(operation, 1, firstStart, isFree[operation] ? 0 : style.following);
  limitByInputs(operation, firstStart, style.keepsComponents);
  totals.work += 3 * window.length;

  for (let step = 0, period = firstStart; step < window.length; step++, period++) {
    const offer = offers[step * MAX_OFFERS + column];
    const run = operation * periodCount + period;
    if (column > 0) offer.operation = NONE;
    if (!isOpen(period) || maxLot[run] === 0 || run === pretence.closedRun || !(units[step] < Infinity)) continue;
    if (machineOf[operation] !== NONE && machineOf[operation] * periodCount + period === pretence.closedSlot) continue;
    const unit = units[step] + unitCost[run] + window.holding[step];
    if (offer.operation !== NONE && offer.unit <= unit) continue;
    offer.operation = operation;
    offer.period = period;
    offer.unit = unit;
    offer.setup = run === pretence.freeRun ? 0 : setupCost[run];
    offer.minLot = minLot[run];
    offer.maxLot = roundedDown(operation, maxLot[run]);
    offer.limit = limits[step];
    offer.hasSetup = lots[run] > 0;
    offer.changeoverTime = 0;
    if (machineOf[operation] !== NONE) addSequence(offer, run);
    const noise = style.noise > 0 ? 1 + style.noise * (2 * uniform() - 1) : 1;
    const guidance = style.guidance > 0 ? 1 + style.guidance * (USUAL_SHARE - setupShare[run]) : 1;
    offer.setup *= noise;
    addTime(offer);
    offer.carrySaving = guidance * offer.setup;
    offer.setup = guidance * (offer.setup + followingCost);
    if (familyOf[operation] !== NONE) addFamily(offer, run);
  }
}

/** Adds the cost of the inputs to `units`. Returns the setup cost of those that follow. */
function addInputs(operation: i32, quantity: f64, firstStart: i32, following: f64): f64 {
  let setup = 0.0;
  const item = itemOf[operation];
  for (let input = firstInput[operation]; input < firstInput[operation + 1]; input++) {
    const component = inputItem[input];
    const taken = quantity * inputQuantity[input];
    const isCyclic = stageOf[component] === stageOf[item];
    totals.work += window.length >> 1;
    if (following > 0 && !isCyclic && chance(following * Math.sqrt(inputShare[input]))) {
      // An item's main operation has the item's own number.
      const start = firstStart - leadTime[component];
      const run = component * periodCount + max(0, start);
      setup += setupCost[run] * inputShare[input] * (0.3 + 0.7 * uniform());
      for (let step = 0; step < window.length; step++) units[step] += taken * unitCost[run];
      for (let use = firstUse[component]; use < firstUse[component + 1]; use++) {
        const time = taken * timePerUnit[useRow[use] + max(0, start)];
        for (let step = 0; step < window.length; step++)
          units[step] += time * timePrice[useSlot[use] + max(0, start + step)];
      }
      setup += addInputs(component, taken, start, following);
    } else if (isCyclic) {
      for (let step = 0; step < window.length; step++)
        units[step] += taken * inputPrice(item, component, max(0, firstStart + step));
    } else {
      const row = component * periodCount;
      for (let step = 0; step < window.length; step++) units[step] += taken * prices[row + max(0, firstStart + step)];
    }
  }
  return setup;
}

/** A window may make what it makes now, and as much more as its inputs have to spare. */
function limitByInputs(operation: i32, firstStart: i32, keepsComponents: bool): void {
  let end = 0;
  for (let input = firstInput[operation]; input < firstInput[operation + 1]; input++) {
    if (keepsComponents) account(inputItem[input]);
    end = keepsComponents ? periodCount : max(end, plentyFrom[inputItem[input]]);
  }
  let made = 0.0;
  const first = max(0, -firstStart);
  const last = min(window.length, end - firstStart) - 1;
  for (let step = first; step <= last; step++) {
    const period = firstStart + step;
    if (isOpen(period)) made += lots[operation * periodCount + period];
    limits[step] = made + (keepsComponents ? inputsInStock(operation, period) : spareInputs(operation, period));
  }
  for (let period = firstStart + last + 1; period < end && last >= first && !keepsComponents; period++)
    limits[last] = lesser(limits[last], made + spareInputs(operation, period));
  for (let step = last - 1; step >= first; step--) limits[step] = lesser(limits[step], limits[step + 1]);
}

function inputsInStock(operation: i32, period: i32): f64 {
  let most = Infinity;
  for (let input = firstInput[operation]; input < firstInput[operation + 1]; input++) {
    const cell = inputItem[input] * periodCount + period;
    most = lesser(most, (stock[cell] - minStock[cell]) / inputQuantity[input]);
  }
  return most;
}

function addTime(offer: Offer): void {
  let room = Infinity;
  let carriedRoom = Infinity;
  for (let use = firstUse[offer.operation]; use < firstUse[offer.operation + 1]; use++) {
    const slot = useSlot[use] + offer.period;
    const unitTime = timePerUnit[useRow[use] + offer.period];
    const setupTime = offer.setupTimeOf(use);
    const left = capacity[slot] - offer.loadOfOthers(use);
    offer.unit += unitTime * timePrice[slot];
    offer.setup += setupTime * timePrice[slot];
    room = lesser(room, (left - setupTime) / unitTime);
    carriedRoom = lesser(carriedRoom, left / unitTime);
  }
  offer.room = roundedDown(offer.operation, room);
  offer.carriedRoom = roundedDown(offer.operation, carriedRoom);
}

function addSequence(offer: Offer, run: i32): void {
  const operation = offer.operation;
  offer.hasSetup = isVisited(run) && isSetUp(run);
  const insertion = cheapestInsertion(run, true);
  offer.setup += insertion.cost;
  offer.changeoverTime = greater(0, insertion.time);
  const last = visitBefore(machineOf[operation], offer.period);
  let other = last;
  while (operationAt[other] === operation && previous[other] !== NONE) other = previous[other];
  offer.busyPeriod = periodAt[other];
  const first = next[last];
  const isTaken = first !== NONE && periodAt[first] === offer.period && first !== run && !isSetUp(first);
  offer.displacement = !isTaken
    ? 0
    : (setupCost[first] + (pairCount > 0 ? insertion.cost : 0)) * (0.5 + 0.5 * uniform());
}

function addFamily(offer: Offer, run: i32): void {
  const place = familyOf[offer.operation] * periodCount + offer.period;
  if (place === pretence.closedFamily) offer.operation = NONE;
  else if (place !== pretence.freeFamily && familyLotCount[place] === i32(lots[run] > 0))
    offer.setup += familyCost[place];
}
