import { Bytes, bytes, Reals } from '../../../../base/kernel/arrays';
import { greater } from '../../../../base/kernel/vectors';
import { BATCH_TOLERANCE } from '../constants';

/** What each item's plan must keep on its own. The engine's `Limits` says what each table holds. */
export class Limits {
  /** By item: 1 until its limits on stock change. What was worked out from them may be kept that long. */
  readonly isUnchanged: Bytes;

  constructor(
    public readonly suitsLevels: bool,
    public readonly isLimited: Bytes,
    public readonly tolerance: Reals,
    public readonly minLot: Reals,
    public readonly maxLot: Reals,
    public readonly minStock: Reals,
    public readonly maxStock: Reals,
    /** These two are empty if no stock has a soft level. */
    public readonly softStock: Reals,
    public readonly softPrice: Reals,
  ) {
    this.isUnchanged = bytes(isLimited.length);
  }

  get hasSoftStock(): bool {
    return this.softPrice.length > 1;
  }

  /** What an item pays for the stock that is under its soft levels. `stock` is by period, and `first` is its first cell. */
  softCostOf(first: i32, stock: Reals, periodCount: i32): f64 {
    let cost: f64 = 0;
    for (let period = 0, end = this.hasSoftStock ? periodCount : 0; period < end; period++) {
      cost += this.softPrice[first + period] * greater(0, this.softStock[first + period] - stock[period]);
    }
    return cost;
  }
}

/** The nearest multiple of the size that is no less than a quantity, but for rounding error. */
export function batchesAbove(quantity: f64, size: f64): f64 {
  const count = quantity / size;
  return size * ceil(count - max(BATCH_TOLERANCE, 1e-14 * abs(count)));
}

export function isWholeBatches(quantity: f64, size: f64): bool {
  return batchesAbove(quantity, size) === -batchesAbove(-quantity, size);
}
