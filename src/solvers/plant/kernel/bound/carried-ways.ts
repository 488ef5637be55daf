// A way on a machine that keeps its setup. A unit needs a setup in its period, or an earlier one whose state lasts until then.
// It pays its share of each event on that path, so a setup and the state that comes from it count as one chance, not as two.

import { addressOf } from '../../../../base/kernel/arrays';
import { operationCount, periodCount, runCount } from '../plant';
import { madeInPassing, passRefund, stateBar } from './carry-prices';
import { fourAt, placeOf, rowWidth } from './network';
import { PASS, SETUP, STATE, shareRate } from './prices';
import { shares, useShare } from './shares';

/** By row, for one lane: what it costs to have the state carried in. */
const carriedCosts = new StaticArray<f32>(rowWidth + 1);

/**
 * Adds what it costs to be ready to the prices of a way's rows. Its shares start at `first`, with `size` for each kind of event.
 * Row 0 is the period `start`. Before the last row, the state is free.
 */
export function addReadiness(
  prices: StaticArray<f32>,
  operation: i32,
  start: i32,
  rows: i32,
  first: i32,
  size: i32,
): void {
  const rates = operationCount * rowWidth;
  let kept = f32x4.splat(0);
  for (
    let row = rows - 1, place = placeOf(operation, start) - row, own = first + 4 * row;
    row >= 0;
    row--, place++, own -= 4
  ) {
    const setUp = f32x4.mul(fourAt(shares, own), fourAt(shareRate, place));
    const state = f32x4.mul(fourAt(shares, own + size), fourAt(shareRate, place + rates));
    const carried = f32x4.add(f32x4.add(kept, state), fourAt(stateBar, place));
    const passing = f32x4.add(carried, f32x4.mul(fourAt(shares, own + 2 * size), fourAt(shareRate, place + 2 * rates)));
    const ready = f32x4.pmin(f32x4.pmin(setUp, carried), f32x4.sub(passing, fourAt(passRefund, place)));
    v128.store(addressOf(prices, 4 * row), f32x4.add(fourAt(prices, 4 * row), ready));
    kept = f32x4.pmin(setUp, passing);
  }
}

/** Uses the shares on the cheapest path of one lane to a row. Here `start` and `first` are those of the lane. */
export function useReadiness(operation: i32, start: i32, row: i32, rowCount: i32, first: i32, units: f64): void {
  const size = 4 * rowCount;
  const rows = min(rowCount, start + 1);
  let kept: f32 = 0;
  for (let own = rows - 1; own >= row; own--) {
    const place = placeOf(operation, start - own);
    const carried = kept + costOf(STATE, place, first + 4 * own, size) + stateBar[place];
    carriedCosts[own] = carried;
    kept = min(costOf(SETUP, place, first + 4 * own, size), carried + costOf(PASS, place, first + 4 * own, size));
  }
  for (let own = row; own < rows; own++) {
    const place = placeOf(operation, start - own);
    const run = operation * periodCount + start - own;
    const share = first + 4 * own;
    const pass = costOf(PASS, place, share, size) - (own === row ? passRefund[place] : 0);
    const passes = own > row || pass < 0;
    if (costOf(SETUP, place, share, size) <= carriedCosts[own] + (passes ? pass : 0)) {
      useShare(share, run, units);
      return;
    }
    useShare(share + size, runCount + run, units);
    if (passes) useShare(share + 2 * size, 2 * runCount + run, units);
    if (passes && own === row) madeInPassing[run] += units;
  }
}

function costOf(kind: i32, place: i32, share: i32, size: i32): f32 {
  return shares[share + kind * size] * shareRate[place + kind * operationCount * rowWidth];
}
