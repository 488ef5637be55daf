import { Bytes, bytes, Integers, integers, Reals, reals } from '../../../../base/kernel/arrays';
import { Limits } from '../model/limits';
import { Model } from '../model/model';

/**
 * An item's *level* is all that it has made so far. With limits on stock alone, some cheapest plan has only levels at
 * which the stock of some period is at a limit (Love, 1973). Those levels, in ascending order, are the item's *ladder*.
 */
export class Ladders {
  /** The most rungs of a ladder. */
  readonly stride: i32;
  readonly level: Reals;
  /** By cell: the demand up to it, and the first and last rung that it may close on. */
  readonly due: Reals;
  readonly lowest: Integers;
  readonly highest: Integers;
  /** By item: 1 if every plan on its ladder keeps the limits on its lots. */
  readonly keepsLots: Bytes;
  /** By item: 1 if a limit on its stock can matter. */
  private readonly binds: Bytes;
  /** Scratch, by period: the lowest and the highest level. */
  private readonly floor: Reals;
  private readonly ceiling: Reals;

  constructor(
    private readonly model: Model,
    private readonly limits: Limits,
  ) {
    const stride = 2 * model.periodCount + 1;
    this.stride = stride;
    this.level = reals(model.itemCount * stride);
    this.due = reals(model.cellCount);
    this.lowest = integers(model.cellCount);
    this.highest = integers(model.cellCount);
    this.keepsLots = bytes(model.itemCount);
    this.binds = bytes(model.itemCount);
    this.floor = reals(model.periodCount);
    this.ceiling = reals(model.periodCount);
  }

  /** Brings an item's ladder up to date. Returns false if it needs none, since its stock has no limit that matters. */
  prepare(item: i32): bool {
    if (!this.limits.isUnchanged[item]) {
      this.limits.isUnchanged[item] = 1;
      this.binds[item] = u8(this.findRanges(item));
      this.keepsLots[item] = u8(this.allLotsFit(item));
      if (this.binds[item]) this.mergeRanges(item);
    }
    return bool(this.binds[item]);
  }

  /** Returns whether a limit narrows the range of some period. */
  private findRanges(item: i32): bool {
    const periodCount = this.model.periodCount;
    const first = item * periodCount;
    let total: f64 = 0;
    let binds = false;
    for (let period = 0, low: f64 = 0; period < periodCount; period++) {
      total += this.model.items.demand[first + period];
      low = max(low, total + this.limits.minStock[first + period]);
      this.due[first + period] = total;
      this.floor[period] = low;
      if (low > total) binds = true;
    }
    for (let period = periodCount - 1, high: f64 = Infinity; period >= 0; period--) {
      high = min(high, this.due[first + period] + this.limits.maxStock[first + period]);
      this.ceiling[period] = high;
      if (high !== total) binds = true;
    }
    return binds;
  }

  /** Batches need no test, since the ranges end at whole ones. */
  private allLotsFit(item: i32): bool {
    for (let period = 0, cell = item * this.model.periodCount; period < this.model.periodCount; period++, cell++) {
      const largest = this.ceiling[period] - (period > 0 ? this.floor[period - 1] : 0);
      if (this.limits.minLot[cell] > 0 || this.limits.maxLot[cell] < largest) return false;
    }
    return true;
  }

  /** Floors and ceilings both ascend. The first rung is 0, and levels within the tolerance share a rung. */
  private mergeRanges(item: i32): void {
    const periodCount = this.model.periodCount;
    const first = item * periodCount;
    const tolerance = this.limits.tolerance[item];
    let rung = 0;
    let newest: f64 = 0;
    for (let floors = 0, ceilings = 0; floors < periodCount || ceilings < periodCount; ) {
      const isFloor =
        ceilings === periodCount || (floors < periodCount && this.floor[floors] <= this.ceiling[ceilings]);
      const level = isFloor ? this.floor[floors] : this.ceiling[ceilings];
      if (level > newest + tolerance) rung++;
      if (level > newest + tolerance || (isFloor && rung > 0)) this.level[item * this.stride + rung] = level;
      newest = max(newest, level);
      if (isFloor) this.lowest[first + floors++] = rung;
      else this.highest[first + ceilings++] = level < -tolerance ? -1 : rung;
    }
  }
}
