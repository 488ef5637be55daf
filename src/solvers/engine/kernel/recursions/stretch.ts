import { Bytes, copy, Reals } from '../base/arrays';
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

  /** Its margins stay 0. */
  priceAlternatives(_needed: f64): void {}
}

/** What an item's pattern pays at the two borders. */
export function borderPriceOf(borders: Borders, item: i32, pattern: Bytes, offset: i32, periodCount: i32): f64 {
  const row = item * (periodCount + 1);
  let first = 0;
  while (first < borders.end && pattern[offset + first] & LATE) first++;
  if (first === borders.end) return borders.entry[row + first];
  let next = borders.end;
  while (next < periodCount && !(pattern[offset + next] & LATE)) next++;
  return borders.entry[row + first] + borders.exit[row + next];
}
