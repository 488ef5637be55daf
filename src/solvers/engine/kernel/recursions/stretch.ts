import { Bytes, copy, Reals } from '../../../../base/kernel/arrays';
import { lesser } from '../../../../base/kernel/vectors';
import { Borders } from '../model/borders';
import { LATE, LOT } from './pattern';
import { PlainRecursion } from './plain';
import { ItemPrices } from './prices';

/** The plain recursion for a stretch of the horizon. The periods that lots outside it serve are marked as late. */
export class StretchRecursion extends PlainRecursion {
  constructor(
    prices: ItemPrices,
    private readonly borders: Borders,
  ) {
    super(prices);
    this.lotEnd.fill(prices.model.periodCount);
  }

  shortestPath(): f64 {
    const end = this.borders.end;
    const row = this.prices.item * (this.model.periodCount + 1);
    const toGo = this.toGo;
    const entry = this.borders.entry;
    copy(toGo, end, this.borders.exit, row + end, this.model.periodCount + 1 - end);
    this.chooseLotsBefore(end);
    let best = entry[row + end];
    this.firstLot = end;
    for (let start = end - 1; start >= 0; start--) {
      if (!(entry[row + start] + toGo[start] < best)) continue;
      best = entry[row + start] + toGo[start];
      this.firstLot = start;
    }
    return best + this.prices.prepaid;
  }

  writePattern(pattern: Bytes, _sizes: Reals, offset: i32): void {
    this.prices.writeIdleSetups(pattern, offset);
    let start = 0;
    for (; start < this.firstLot; start++) pattern[offset + start] |= LATE;
    for (; start < this.borders.end; start = this.lotEnd[start]) pattern[offset + start] = LOT;
    for (; start < this.model.periodCount; start++) pattern[offset + start] = LATE;
  }

  priceAlternatives(_needed: f64): void {
    const end = this.borders.end;
    const entry = this.borders.entry;
    const row = this.prices.item * (this.model.periodCount + 1);
    let later = entry[row + end];
    for (let period = end - 1; period >= 0; period--) {
      this.soFar[period] = entry[row + period];
      this.closedMargin[period] = later;
      later = lesser(later, entry[row + period] + this.toGo[period]);
    }
    for (let start = 0; start < end; start++) {
      this.openMargin[start] = this.soFar[start] + this.toGo[start];
      if (this.toGo[start] < Infinity) this.extendLotsFrom(start, this.soFar[start]);
    }
    this.prices.toMargins(later, this.openMargin, this.closedMargin);
  }
}

/** What an item's pattern pays at the two borders. */
export function borderPriceOf(borders: Borders, item: i32, pattern: Bytes, offset: i32, periodCount: i32): f64 {
  const row = item * (periodCount + 1);
  const first = entryOf(pattern, offset, borders.end);
  if (first === borders.end) return borders.entry[row + first];
  return borders.entry[row + first] + borders.exit[row + exitOf(pattern, offset, borders.end, periodCount)];
}

/** The first period that a pattern's own lots serve; `end` if it has none. */
export function entryOf(pattern: Bytes, offset: i32, end: i32): i32 {
  let period = 0;
  while (period < end && pattern[offset + period] & LATE) period++;
  return period;
}

/** The first period from `end` on that they do not serve. */
export function exitOf(pattern: Bytes, offset: i32, end: i32, periodCount: i32): i32 {
  let period = end;
  while (period < periodCount && !(pattern[offset + period] & LATE)) period++;
  return period;
}
