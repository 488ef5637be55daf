// The shared store: a volume over its capacity is a fault.

import { reals } from '../../../../../base/kernel/arrays';
import { greater } from '../../../../../base/kernel/vectors';
import { periodCount } from '../../plant';
import { totals, write } from '../state/journal';
import { storageCapacity } from '../state/rules';

export const volumes = reals(periodCount);
/** By period: the price of a unit of volume that does not fit. */
export const volumePrice = reals(periodCount);

export function addVolume(period: i32, volume: f64): void {
  const before = volumes[period];
  const excess = excessVolume(period);
  write(volumes, period, Math.abs(before + volume) <= 1e-11 * before ? 0 : before + volume);
  totals.penalty += volumePrice[period] * (excessVolume(period) - excess);
  totals.faults += i32(excessVolume(period) > 0) - i32(excess > 0);
}

export function excessVolume(period: i32): f64 {
  return greater(0, volumes[period] - storageCapacity[period] * (1 + 1e-11));
}
