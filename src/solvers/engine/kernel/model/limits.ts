import { Bytes, bytes, Reals } from '../base/arrays';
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
  ) {
    this.isUnchanged = bytes(isLimited.length);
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
