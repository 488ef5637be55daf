// What each demand pays for an event is in proportion to its *share*. A share grows whenever it is used.

import { reals } from '../../../../base/kernel/arrays';
import { itemOf, leadTime, machineOf, NONE, periodCount, runCount, usualNeed } from '../plant';
import {
  firstDue,
  firstNode,
  firstQuantity,
  firstShare,
  firstWay,
  nodeShift,
  nodeUnits,
  quantities,
  rowCount,
  shareCount,
  sharesPerBlock,
  treeCount,
  wayOperation,
  wayShare,
} from './network';
import { kindCount, round, shareTotal, shareUsed } from './prices';

/** For one unit. The four due periods of a block are side by side. */
export const shares = new StaticArray<f32>(shareCount);

/** By event: what the next `visitShares` multiplies its shares by. */
const factors = reals(kindCount * runCount);
/** The least share after rescaling, so that one which has long been unused can come back. */
const LEAST: f32 = 1e-4;

export function useShare(place: i32, event: i32, units: f64): void {
  const share = shares[place];
  const grown = share * round.growth;
  shares[place] = grown;
  shareUsed[event] += f64(grown) * units;
  shareTotal[event] += (f64(grown) - f64(share)) * units;
}

/** A demand starts with most of its shares on the latest lots that are in time. */
export function startShares(): void {
  visitShares(true);
}

/** Brings the shares back to a size near 1. */
export function rescaleShares(): void {
  for (let event = 0; event < kindCount * runCount; event++)
    factors[event] = usualNeed[itemOf[(event % runCount) / periodCount]] / shareTotal[event];
  visitShares(false);
}

function visitShares(isStart: bool): void {
  shareTotal.fill(0);
  for (let tree = 0; tree < treeCount; tree++) {
    const lateRows = -nodeShift[firstNode[tree]];
    for (let node = firstNode[tree]; node < firstNode[tree + 1]; node++) {
      for (let way = firstWay[node]; way < firstWay[node + 1]; way++) {
        const kinds = wayShare[way] === NONE ? 0 : machineOf[wayOperation[way]] === NONE ? 1 : kindCount;
        for (let kind = 0; kind < kinds; kind++) visitWay(tree, node, way, kind, isStart ? lateRows : NONE);
      }
    }
  }
}

/** With `lateRows` it sets the first shares. */
function visitWay(tree: i32, node: i32, way: i32, kind: i32, lateRows: i32): void {
  const operation = wayOperation[way];
  const rows = rowCount[node];
  const events = kind * runCount + operation * periodCount;
  for (let due = 0; due < firstQuantity[tree + 1] - firstQuantity[tree]; due++) {
    const units = quantities[firstQuantity[tree] + due] * nodeUnits[node];
    if (units === 0) continue;
    const first = firstShare[tree] + (due >> 2) * sharesPerBlock[tree] + wayShare[way] + 4 * kind * rows + (due & 3);
    const latest = firstDue[tree] + due - nodeShift[node] - leadTime[operation];
    let initial: f32 = 0.1;
    for (let row = 0; row < rows && row <= latest; row++) {
      if (row >= lateRows) initial = row === lateRows ? 1 : max(LEAST, f32(0.6) * initial);
      if (latest - row >= periodCount) continue;
      const place = first + 4 * row;
      const share = lateRows === NONE ? max(LEAST, f32(shares[place] * factors[events + latest - row])) : initial;
      shares[place] = share;
      shareTotal[events + latest - row] += share * units;
    }
  }
}
