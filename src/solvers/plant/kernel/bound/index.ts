// What the host can call, read and write. A round is `startRound`, `planTrees` over all trees, and `endRound`.

import { periodCount } from '../plant';
import { setBasePrices, traceBase } from './base-prices';
import { startStatePrices } from './carry-prices';
import { planDemands } from './demands';
import { round } from './prices';
import { moveRunPrices, priceRuns } from './run-prices';
import { startShares } from './shares';
import { moveStockPrices, priceStock, startStockPrices } from './stock-prices';

export * from '../plant';
export * from './network';
export { setupShare, timePrice } from './run-prices';
export { rescaleShares } from './shares';

/** Relative to the terms of a bound: what single precision may lose along one path, and the checker's tolerance. */
const ROUNDING = (2 * periodCount + 100) * 6e-8;

export function startPrices(): void {
  startShares();
  startStockPrices();
  startStatePrices();
}

/** `fixedCost` is what every plan pays. */
export function startRound(weight: f64, growth: f64, fixedCost: f64): void {
  round.growth = f32(growth);
  round.weight = weight;
  round.value = round.size = 0;
  round.add(weight * fixedCost);
  priceStock();
  priceRuns();
  setBasePrices();
}

export function planTrees(first: i32, end: i32): void {
  for (let tree = first; tree < end; tree++) planDemands(tree);
}

/** Moves the prices, and returns the bound that they gave before. */
export function endRound(pace: f64): f64 {
  traceBase();
  moveStockPrices(pace);
  moveRunPrices(pace);
  return round.value === Infinity ? Infinity : round.value - ROUNDING * round.size;
}
