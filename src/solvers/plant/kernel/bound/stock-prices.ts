// The prices of the stock that is there anyway, and of dipping into a soft safety stock.

import { greater, lesser } from '../../../../base/kernel/vectors';
import {
  backlogCost,
  cellCount,
  fullUnitCost,
  holdingCost,
  itemCount,
  periodCount,
  usualCost,
  usualNeed,
} from '../plant';
import { Multipliers } from './multipliers';
import { disposalCost, padding, placeOf, rowWidth, shortfallCost, softStock, supplies } from './network';
import { borrowed, borrowPrice, holdPrice, latePrice, round, supplyPrice, taken } from './prices';

/** A step is this much larger for each unit of its price, so that a high price is soon reached. */
const GROWTH = 0.2;

const onSupplies = new Multipliers(cellCount);
const onSoftStock = new Multipliers(cellCount);

/** Stock that is there starts at what it would cost to make. */
export function startStockPrices(): void {
  for (let cell = 0; cell < cellCount; cell++)
    if (supplies[cell] > 0) onSupplies.values[cell] = fullUnitCost[cell / periodCount];
}

export function priceStock(): void {
  for (let item = 0; item < itemCount; item++) {
    let place = placeOf(item, 0);
    for (let cell = item * periodCount; cell < (item + 1) * periodCount; cell++, place++) {
      const holding = round.weight * holdingCost[cell];
      let borrowing = Infinity;
      if (softStock[cell] > 0) {
        const shortfall = round.weight * shortfallCost[cell];
        borrowing = greater(0, shortfall - holding + onSoftStock.values[cell]);
        round.add((shortfall - borrowing) * softStock[cell]);
      }
      holdPrice[place] = f32(holding);
      borrowPrice[place] = f32(borrowing);
      latePrice[place] = f32(lesser(borrowing, round.weighted(backlogCost[cell])));
      if (supplies[cell] === 0) continue;
      const price = greater(onSupplies.values[cell], -round.weight * disposalCost[cell]);
      supplyPrice[place] = f32(price);
      round.add(-price * supplies[cell]);
    }
    // What is still owed at the end comes from beyond the horizon, for nothing more.
    supplyPrice.fill(0, place, place + rowWidth - padding - periodCount);
  }
}

export function moveStockPrices(pace: f64): void {
  for (let item = 0; item < itemCount; item++) {
    const step =
      pace *
      (2 * holdingCost[item * periodCount] + 0.05 * (usualCost[item] / usualNeed[item] + 2 * fullUnitCost[item]));
    for (let cell = item * periodCount; cell < (item + 1) * periodCount; cell++) {
      if (supplies[cell] > 0)
        onSupplies.move(
          cell,
          taken[cell] / supplies[cell] - 1,
          step + GROWTH * pace * Math.abs(onSupplies.values[cell]),
          -disposalCost[cell],
        );
      if (softStock[cell] > 0)
        onSoftStock.move(
          cell,
          borrowed[cell] / softStock[cell] - 1,
          step + GROWTH * pace * onSoftStock.values[cell],
          0,
        );
    }
  }
  taken.fill(0);
  borrowed.fill(0);
}
