// The plan at hand. `lots/lots.ts` changes it, and each file of `terms/` keeps its own part of the cost up to date.

import { integers, reals } from '../../../../../base/kernel/arrays';
import { cellCount, itemCount, periodCount, runCount, usualNeed } from '../../plant';

/** By run. */
export const lots = reals(runCount);
/** By cell: the receipts and the lots that arrive, less what the lots of other items take. */
export const supply = reals(cellCount);

/** By cell: what one more unit costs. `lots/prices.ts` keeps them. */
export const prices = reals(cellCount);

export class Periods {
  first: i32 = 0;
  end: i32 = periodCount;
}

/** The periods in which this thread may change lots and sequences. */
export const open = new Periods();

export function isOpen(period: i32): bool {
  return period >= open.first && period < open.end;
}

export class Pressure {
  /** In prices of time: what an overload costs besides. */
  strictness: f64 = 1;
  /** From 0 to 1, by the share of the slots that are full. The tighter the plant, the more its moves shift quantities. */
  tightness: f64 = 0;
}

export const pressure = new Pressure();

/** A quantity of an item that is only rounding error. It is far inside what the checker forgives. */
export function noiseOf(item: i32): f64 {
  return 1e-10 * usualNeed[item];
}

/** A set of whole numbers, in no order. */
export class IndexSet {
  count: i32 = 0;
  readonly members: StaticArray<i32>;
  private readonly isMember: StaticArray<i32>;

  constructor(size: i32) {
    this.members = integers(size);
    this.isMember = integers(size);
  }

  add(index: i32): void {
    if (this.isMember[index]) return;
    this.isMember[index] = 1;
    this.members[this.count++] = index;
  }

  removeAt(place: i32): void {
    this.isMember[this.members[place]] = 0;
    this.members[place] = this.members[--this.count];
  }

  clear(): void {
    while (this.count > 0) this.removeAt(this.count - 1);
  }
}

/** By item: a range of periods, which is empty at first. */
export class Ranges {
  readonly items: IndexSet = new IndexSet(itemCount);
  readonly first: StaticArray<i32> = integers(itemCount).fill(periodCount);
  readonly end: StaticArray<i32> = integers(itemCount);

  add(item: i32, period: i32): void {
    this.items.add(item);
    this.first[item] = min(this.first[item], period);
    this.end[item] = max(this.end[item], period + 1);
  }

  empty(item: i32): void {
    this.first[item] = periodCount;
    this.end[item] = 0;
  }

  clear(): void {
    for (let place = 0; place < this.items.count; place++) this.empty(this.items.members[place]);
    this.items.clear();
  }
}

/** Where the supply has changed since the stock was last worked out. */
export const unaccounted = new Ranges();
/** Where the need for a component has changed since it was last planned. */
export const unplanned = new Ranges();
/** Where the move at hand has changed lots, by period of arrival. */
export const changed = new Ranges();
