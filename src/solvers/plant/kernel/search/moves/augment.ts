// Passes an overload or a shortage along a cheap path to where there is room for it, as in a flow network. The nodes are cells
// that lack a quantity and slots that have too much work. A lot that shrinks leads to a cell, and one that grows leads to a slot.

import { integers, reals } from '../../../../../base/kernel/arrays';
import { greater, lesser } from '../../../../../base/kernel/vectors';
import {
  backlogCost,
  capacity,
  cellCount,
  demand,
  firstInput,
  firstOperation,
  firstUse,
  holdingCost,
  inputItem,
  itemOf,
  leadTime,
  lostSaleCost,
  maxLot,
  maxOvertime,
  NONE,
  operations,
  overtimeCost,
  periodCount,
  setupCost,
  slotCount,
  stageOf,
  timePerSetup,
  timePerUnit,
  unitCost,
  useRow,
  useSlot,
} from '../../plant';
import { chooseCarries, grownLot, leastLot, quantityOf, roundedDown, setLot, unitTimeOn } from '../lots/lots';
import { isFree, unitPrice } from '../lots/prices';
import { spareInputs } from '../lots/scarcity';
import { totals } from '../state/journal';
import { isOpen, lots, noiseOf, prices, unplanned } from '../state/plan';
import {
  consumers,
  firstConsumer,
  firstUser,
  maxStock,
  mayWait,
  minLot,
  minStock,
  shortfallCost,
  targetStock,
  users,
} from '../state/rules';
import { loads, marginalTimePrice, timePrice } from '../terms/capacity';
import { backlog, lostSales } from '../terms/shortages';
import { account, stock } from '../terms/stock';
import { Step, StepHeap } from './paths';

/** The node at which a path ends. */
const END = cellCount + slotCount;
/** The most nodes that a search leaves, and the most steps that it tries. */
const MAX_NODES = 200;
const MAX_STEPS = 1024;
/** Of the amount to pass: a step that takes less is not worth a path. */
const LEAST_SHARE = 0.02;

const steps = new StaticArray<Step>(MAX_STEPS + 1);
for (let place = 0; place < steps.length; place++) steps[place] = new Step();
let stepCount = 0;
/** The steps whose nodes have not been left yet. */
const heap = new StepHeap(MAX_STEPS + 1);

// By node: the latest search that has reached it, and its least key then. That is minus infinity once it has been left.
const searches = integers(END + 1);
const keys = reals(END + 1);
let search = 0;
/** What the path starts with, and the cost at which it is no better than leaving that. */
let amount = 0.0;
let costLimit = 0.0;

/** Returns false if it finds no path that pays. */
export function relieveSlot(slot: i32): bool {
  const over = loads[slot] - capacity[slot];
  if (over <= 1e-11 * capacity[slot]) return false;
  const overload = over - maxOvertime[slot];
  return augment(
    cellCount + slot,
    overload > 1e-11 * capacity[slot] ? overload : over,
    marginalTimePrice(slot) - timePrice[slot],
  );
}

export function relieveCell(cell: i32): bool {
  return augment(cell, minStock[cell] - stock[cell], Infinity);
}

function augment(node: i32, given: f64, limit: f64): bool {
  search++;
  stepCount = heap.size = 0;
  amount = given;
  costLimit = limit;
  const start = steps[MAX_STEPS];
  start.most = given;
  reach(start, node, NONE, false, 0, 1, Infinity);
  for (let count = 0; heap.size > 0 && count < MAX_NODES; count++) {
    const step = heap.takeFirst();
    if (step.node === END) {
      follow(step, step.most);
      chooseCarries();
      return true;
    }
    if (keys[step.node] === -Infinity) continue;
    keys[step.node] = -Infinity;
    if (step.node < cellCount) leaveCell(step);
    else leaveSlot(step);
  }
  return false;
}

function leaveSlot(step: Step): void {
  const slot = step.node - cellCount;
  const resource = slot / periodCount;
  const period = slot - resource * periodCount;
  for (let place = firstUser[resource]; place < firstUser[resource + 1]; place++) {
    const operation = users[place];
    if (lots[operation * periodCount + period] === 0) continue;
    const unitTime = unitTimeOn(operation, slot);
    if (unitTime > 0) shrink(step, operation, period, 1 / unitTime, 0);
  }
  totals.work += (firstUser[resource + 1] - firstUser[resource]) >> 1;
}

function leaveCell(step: Step): void {
  const cell = step.node;
  const item = cell / periodCount;
  const period = cell - item * periodCount;
  account(item);
  totals.work += 6;
  if (period > 0) takeFromEarlier(step, cell - 1);
  leaveToLater(step, item, cell, period + 1 < periodCount ? cell + 1 : END);
  if (lostSaleCost[cell] < Infinity)
    reach(step, END, NONE, false, lostSaleCost[cell], 1, demand[cell] - lostSales[cell]);
  for (let place = firstOperation[item]; place < firstOperation[item + 1]; place++)
    grow(step, operations[place], period - leadTime[operations[place]]);
  for (let place = firstConsumer[item]; place < firstConsumer[item + 1]; place++) {
    const consumer = consumers[place];
    if (lots[consumer * periodCount + period] === 0) continue;
    const quantity = quantityOf(item, consumer);
    shrink(step, consumer, period, 1 / quantity, quantity * prices[cell]);
  }
  totals.work += (firstConsumer[item + 1] - firstConsumer[item]) >> 1;
}

/** The earlier cell closes with more stock, or less backlog. */
function takeFromEarlier(step: Step, cell: i32): void {
  const short = targetStock[cell] - stock[cell];
  const least = LEAST_SHARE * amount * step.gain;
  if (backlog[cell] > least) reach(step, cell, NONE, false, -backlogCost[cell], 1, backlog[cell]);
  else if (short > least) reach(step, cell, NONE, false, holdingCost[cell] - shortfallCost[cell], 1, short);
  else reach(step, cell, NONE, false, holdingCost[cell], 1, maxStock[cell] - stock[cell]);
}

/** The cell closes with less stock, or more backlog. */
function leaveToLater(step: Step, item: i32, cell: i32, next: i32): void {
  const spare = stock[cell] - greater(minStock[cell], targetStock[cell]);
  const least = LEAST_SHARE * amount * step.gain;
  if (spare > least) reach(step, next, NONE, false, -holdingCost[cell], 1, spare);
  else if (stock[cell] - minStock[cell] > least)
    reach(step, next, NONE, false, shortfallCost[cell] - holdingCost[cell], 1, stock[cell] - minStock[cell]);
  else if (mayWait[item] && backlogCost[cell] < Infinity)
    reach(step, next, NONE, false, backlogCost[cell], 1, Infinity);
}

/** `kept` is the worth of the inputs of a unit that the path has counted already. */
function shrink(step: Step, operation: i32, period: i32, gain: f64, kept: f64): void {
  const run = operation * periodCount + period;
  if (!isOpen(period) || run === step.run) return;
  const refund = isTransfer(operation) ? unitCost[run] : unitPrice(operation, period, 0) - kept;
  const cell = itemOf[operation] * periodCount + period + leadTime[operation];
  const least = leastLot(operation, period);
  const most = least > 0 && lots[run] > least + noiseOf(itemOf[operation]) ? lots[run] - least : lots[run];
  if (refund < Infinity) reach(step, cell, run, false, -refund * gain, gain, most / gain);
}

function grow(step: Step, operation: i32, period: i32): void {
  const run = operation * periodCount + period;
  if (!isOpen(period) || run === step.run || lots[run] >= maxLot[run]) return;
  totals.work += 2;
  if (isTransfer(operation)) {
    reach(step, inputItem[firstInput[operation]] * periodCount + period, run, true, unitCost[run], 1, Infinity);
    return;
  }
  const quantity = step.most * step.gain;
  const isNew = lots[run] === 0;
  if (isNew && quantity < minLot[run]) return;
  let cost = unitPrice(operation, period, 0) + (isNew ? setupCost[run] / quantity : 0);
  if (!(cost < Infinity)) return;
  const most = lesser(maxLot[run] - lots[run], spareInputs(operation, period));

  let tightest = NONE;
  let room = Infinity;
  for (let use = firstUse[operation]; use < firstUse[operation + 1]; use++) {
    const slot = useSlot[use] + period;
    const setupTime = isNew ? timePerSetup[useRow[use] + period] : 0;
    const own = (capacity[slot] - loads[slot] - setupTime) / timePerUnit[useRow[use] + period];
    cost += (timePrice[slot] * setupTime) / quantity;
    if (!(own < room)) continue;
    room = own;
    tightest = use;
  }
  if (room > LEAST_SHARE * quantity) reach(step, END, run, true, cost, 1, lesser(most, room));
  if (room >= quantity || room === -Infinity) return;
  const slot = useSlot[tightest] + period;
  const unitTime = timePerUnit[useRow[tightest] + period];
  if (maxOvertime[slot] > 0)
    reach(
      step,
      END,
      run,
      true,
      cost + (overtimeCost[slot] - timePrice[slot]) * unitTime,
      1,
      lesser(most, room + maxOvertime[slot] / unitTime),
    );
  if (room <= LEAST_SHARE * quantity) reach(step, cellCount + slot, run, true, cost, unitTime, most);
}

/** A move between sites that needs no setup. Its input is then a part of the path. */
function isTransfer(operation: i32): bool {
  const input = firstInput[operation];
  return (
    isFree[operation] > 0 &&
    input < firstInput[operation + 1] &&
    stageOf[inputItem[input]] === stageOf[itemOf[operation]]
  );
}

/** The cost, the gain and the most are for one unit at the node of `before`. */
function reach(before: Step, node: i32, run: i32, grows: bool, unitCost: f64, unitGain: f64, most: f64): void {
  const cost = before.cost + unitCost * before.gain;
  const gain = before.gain * unitGain;
  const key = node < cellCount ? cost + gain * prices[node] : cost;
  const limit = lesser(before.most, most / before.gain);
  totals.work += 2;
  if (stepCount === MAX_STEPS || limit < LEAST_SHARE * amount || (searches[node] === search && !(key < keys[node])))
    return;
  if (node === END && cost >= costLimit) return;
  searches[node] = search;
  keys[node] = key;
  const step = steps[stepCount++];
  step.node = node;
  step.before = before;
  step.run = run;
  step.grows = grows;
  step.cost = cost;
  step.key = key;
  step.gain = gain;
  step.most = limit;
  heap.add(step);
}

/** Changes the lots up to a step. Returns what arrives at its node, which the rules on lots may have rounded up. */
function follow(step: Step, start: f64): f64 {
  const before = step.before as Step;
  if (before.node === NONE) return start;
  const arrived = follow(before, start);
  if (step.run === NONE || arrived <= 0) return arrived;
  const operation = step.run / periodCount;
  const period = step.run - operation * periodCount;
  const lot = lots[step.run];
  const source = isTransfer(operation) ? inputItem[firstInput[operation]] : NONE;
  const isPlanned = source !== NONE && unplanned.end[source] === 0;
  let passed = arrived;
  if (step.grows) {
    const slot = step.node - cellCount;
    const isSlot = slot >= 0 && slot < slotCount;
    const excess = isSlot ? greater(capacity[slot], loads[slot]) : 0;
    setLot(operation, period, grownLot(operation, period, lot + arrived));
    if (isSlot) passed = loads[slot] - excess;
  } else {
    const left = roundedDown(operation, lot - (arrived * step.gain) / before.gain);
    const noise = noiseOf(itemOf[operation]);
    setLot(operation, period, left > noise && left >= leastLot(operation, period) * (1 - 1e-12) ? left : 0);
    passed = lot - lots[step.run];
  }
  if (isPlanned) unplanned.empty(source);
  return passed;
}
