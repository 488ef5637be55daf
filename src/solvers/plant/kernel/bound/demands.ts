// Each demand plans its own tree of parts, by a recursion from the leaves. Four due periods go through it at once.

import { addressOf } from '../../../../base/kernel/arrays';
import { firstInput, inputItem, inputQuantity, leadTime, lostSaleCost, machineOf, NONE, periodCount } from '../plant';
import {
  BORROWED,
  basePrice,
  countLate,
  HELD,
  ownBasePrice,
  SUPPLIED,
  takenAtBase,
  takeOwnAtBase,
} from './base-prices';
import { addReadiness, useReadiness } from './carried-ways';
import {
  firstDue,
  firstLink,
  firstNode,
  firstQuantity,
  firstRow,
  firstShare,
  firstWay,
  fourAt,
  groupStart,
  hasSoftStock,
  isExternal,
  linkNode,
  mostRows,
  nodeItem,
  nodeShift,
  nodeUnits,
  placeOf,
  quantities,
  rowCount,
  rowWidth,
  sharesPerBlock,
  wayOperation,
  wayShare,
} from './network';
import { borrowPrice, holdPrice, latePrice, made, round, shareRate, supplyPrice, taken, unitPrice } from './prices';
import { shares, useShare } from './shares';

// By row of a node, four for each: the least price of a unit, and the way or the other source that gives it.
const values = new StaticArray<f32>(4 * mostRows);
const choices = new StaticArray<i32>(4 * mostRows);
/** The same for the way at hand. */
const wayValues = new StaticArray<f32>(4 * rowWidth);

// The block at hand. `ownNode` is the root if its demand may be late, and else `NONE`.
let due = 0;
let blockShares = 0;
let ownNode = NONE;

/** Adds the cheapest plans of a tree's demands to the round. */
export function planDemands(tree: i32): void {
  const root = firstNode[tree];
  ownNode = isExternal[tree] ? root : NONE;
  due = firstDue[tree];
  blockShares = firstShare[tree];
  for (let block = firstQuantity[tree]; block < firstQuantity[tree + 1]; block += 4) {
    if (quantities[block] + quantities[block + 1] + quantities[block + 2] + quantities[block + 3] > 0) {
      for (let end = firstNode[tree + 1]; end > root; end = groupStart[end - 1]) priceGroup(groupStart[end - 1], end);
      for (let lane = 0; lane < 4; lane++)
        if (quantities[block + lane] > 0) serve(root, lane, quantities[block + lane]);
    }
    due += 4;
    blockShares += sharesPerBlock[tree];
  }
}

/** The rows from this one on stand for periods before the first. */
function usedRows(node: i32): i32 {
  return min(rowCount[node], due + 4 - nodeShift[node]);
}

/** Nodes that supply each other are priced in turn until nothing falls, as in the method of Bellman and Ford. */
function priceGroup(first: i32, end: i32): void {
  const ownValues = values;
  const ownChoices = choices;
  const prices = supplyPrice;
  const choice = i32x4.splat(SUPPLIED);
  for (let node = first; node < end; node++) {
    const latest = placeOf(nodeItem[node], due - nodeShift[node]);
    for (let row = 0, rows = usedRows(node), place = 4 * firstRow[node]; row < rows; row++, place += 4) {
      v128.store(addressOf(ownValues, place), fourAt(prices, latest - row));
      v128.store(addressOf(ownChoices, place), choice);
    }
  }
  for (let isLower = true, sweep = 0; isLower; sweep++) {
    isLower = false;
    for (let node = first; node < end; node++) {
      let lowered = i32x4.splat(0);
      for (let way = firstWay[node]; way < firstWay[node + 1]; way++) lowered = v128.or(lowered, priceWay(node, way));
      if (sweep === 0 || v128.any_true(lowered)) {
        carryStock(node);
        isLower = end - first > 1;
      }
    }
  }
}

/** Keeps the lower price in each lane of the row at `place`, and returns it. */
function offer(ownValues: StaticArray<f32>, ownChoices: StaticArray<i32>, place: i32, price: v128, choice: v128): v128 {
  const before = fourAt(ownValues, place);
  const least = f32x4.pmin(before, price);
  v128.store(addressOf(ownValues, place), least);
  v128.store(
    addressOf(ownChoices, place),
    v128.bitselect(choice, v128.load(addressOf(ownChoices, place)), f32x4.lt(price, before)),
  );
  return least;
}

/** Returns the lanes in which some price has fallen. The loops keep their tables in local names, which is twice as fast. */
function priceWay(node: i32, way: i32): v128 {
  const operation = wayOperation[way];
  const start = due - nodeShift[node] - leadTime[operation];
  const rows = min(rowCount[node], start + 4);
  const latest = placeOf(operation, start);
  const own = blockShares + wayShare[way];
  const prices = wayValues;
  const ownValues = values;
  const units = unitPrice;
  if (wayShare[way] === NONE || machineOf[operation] !== NONE) {
    for (let row = 0; row < rows; row++) v128.store(addressOf(prices, 4 * row), fourAt(units, latest - row));
    if (wayShare[way] !== NONE) addReadiness(prices, operation, start, rows, own, 4 * rowCount[node]);
  } else {
    for (let row = 0, ownShares = shares, rates = shareRate; row < rows; row++) {
      const setup = f32x4.mul(fourAt(ownShares, own + 4 * row), fourAt(rates, latest - row));
      v128.store(addressOf(prices, 4 * row), f32x4.add(fourAt(units, latest - row), setup));
    }
  }
  for (let input = firstInput[operation], link = firstLink[way]; input < firstInput[operation + 1]; input++, link++) {
    const quantity = f32x4.splat(f32(inputQuantity[input]));
    const child = linkNode[link];
    let row = 0;
    if (child !== NONE) {
      const offset = due - nodeShift[child] - start;
      for (const end = min(rows, rowCount[child] - offset), first = firstRow[child] + offset; row < end; row++)
        addScaled(prices, row, quantity, fourAt(ownValues, 4 * (first + row)));
    }
    for (; row < rows; row++)
      addScaled(prices, row, quantity, fourAt(basePrice, placeOf(inputItem[input], start - row)));
  }
  let lowered = i32x4.splat(0);
  const choice = i32x4.splat(way);
  for (let row = 0, place = 4 * firstRow[node], ownChoices = choices; row < rows; row++, place += 4) {
    const price = fourAt(prices, 4 * row);
    lowered = v128.or(lowered, f32x4.lt(price, fourAt(ownValues, place)));
    offer(ownValues, ownChoices, place, price, choice);
  }
  return lowered;
}

function addScaled(prices: StaticArray<f32>, row: i32, quantity: v128, price: v128): void {
  v128.store(addressOf(prices, 4 * row), f32x4.add(fourAt(prices, 4 * row), f32x4.mul(quantity, price)));
}

/** A unit may be held from an earlier period, or be owed until a later one. */
function carryStock(node: i32): void {
  const rows = usedRows(node);
  if (rows <= 0) return;
  const first = 4 * firstRow[node];
  const latest = placeOf(nodeItem[node], due - nodeShift[node]);
  const ownValues = values;
  const ownChoices = choices;
  let price = fourAt(basePrice, latest - rows);
  for (let row = rows - 1, holding = holdPrice, choice = i32x4.splat(HELD); row >= 0; row--)
    price = offer(ownValues, ownChoices, first + 4 * row, f32x4.add(price, fourAt(holding, latest - row - 1)), choice);
  if (node !== ownNode && !hasSoftStock[nodeItem[node]]) return;
  const waiting = node === ownNode ? latePrice : borrowPrice;
  price = fourAt(node === ownNode ? ownBasePrice : basePrice, latest + 1);
  for (let row = 0, choice = i32x4.splat(BORROWED); row < rows; row++)
    price = offer(ownValues, ownChoices, first + 4 * row, f32x4.add(price, fourAt(waiting, latest - row)), choice);
}

function serve(root: i32, lane: i32, quantity: f64): void {
  const row = -nodeShift[root];
  const price = f64(values[4 * (firstRow[root] + row) + lane]);
  const lost = root === ownNode ? round.weighted(lostSaleCost[nodeItem[root] * periodCount + due + lane]) : Infinity;
  round.add(quantity * min(price, lost));
  if (price < lost) trace(root, due + lane, lane, quantity);
}

/** Follows the choices from a period in which the demand needs a node's item. */
function trace(node: i32, period: i32, lane: i32, quantity: f64): void {
  const item = nodeItem[node];
  const units = quantity * nodeUnits[node];
  let row = due + lane - nodeShift[node] - period;
  let choice = HELD;
  for (; row >= 0 && row < rowCount[node] && period < periodCount; ) {
    choice = choices[4 * (firstRow[node] + row) + lane];
    if (choice !== HELD && choice !== BORROWED) break;
    if (choice === BORROWED) countLate(item, period, units, node === ownNode);
    row += choice === HELD ? 1 : -1;
    period += choice === HELD ? -1 : 1;
  }
  if (period >= periodCount) return;
  if (choice === SUPPLIED) taken[item * periodCount + period] += units;
  else if (choice === BORROWED && node === ownNode) takeOwnAtBase(item, period, units);
  else if (choice < 0) takenAtBase[item * periodCount + period] += units;
  if (choice < 0) return;

  const operation = wayOperation[choice];
  const start = period - leadTime[operation];
  const run = operation * periodCount + start;
  made[run] += units;
  const firstShare = blockShares + wayShare[choice] + lane;
  if (machineOf[operation] !== NONE) useReadiness(operation, start + row, row, rowCount[node], firstShare, units);
  else if (wayShare[choice] !== NONE) useShare(firstShare + 4 * row, run, units);
  for (
    let input = firstInput[operation], link = firstLink[choice];
    input < firstInput[operation + 1];
    input++, link++
  ) {
    if (linkNode[link] !== NONE) trace(linkNode[link], start, lane, quantity);
    else takenAtBase[inputItem[input] * periodCount + start] += units * inputQuantity[input];
  }
}
