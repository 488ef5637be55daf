import { Bytes, Integers, Reals } from '../../../../base/kernel/arrays';
import { CARRIES, HELPS } from '../constants';
import { Borders } from './borders';
import { CarryOver } from './carry-over';
import { Limits } from './limits';
import { Links } from './links';

/** The tables of the items. `CoreProblem` and `EngineModel` say what each holds. */
export class Items {
  constructor(
    public readonly demand: Reals,
    public readonly unitCost: Reals,
    public readonly variableCost: Reals,
    /** Empty if there is no backlog. */
    public readonly backlogCost: Reals,
    public readonly setupRoles: Bytes,
    public readonly firstDemand: Integers,
    public readonly batchSize: Reals,
    public readonly decay: Reals,
    public readonly surplus: Reals,
  ) {}
}

/** The capacity, scaled to about 1 in each slot, and the use of it. */
export class Loads {
  constructor(
    public readonly capacity: Reals,
    public readonly unitLoad: Reals,
    public readonly setupLoad: Reals,
    /** The resources on which each item takes time, at least one each; and by item, and one more, where its own begin. */
    public readonly resources: Integers,
    public readonly resourceStart: Integers,
  ) {}
}

/** The kernel's own copy of an `EngineModel`. A search changes its fixings and limits in place. */
export class Model {
  readonly cellCount: i32;
  /** The number of variables in an item's vector: its stocks, its setups, any backlog, and any carries. */
  readonly width: i32;
  readonly hasCarries: bool;

  constructor(
    public readonly itemCount: i32,
    public readonly periodCount: i32,
    public readonly slotCount: i32,
    public readonly hasBacklog: bool,
    public readonly isPlain: bool,
    public readonly fixedCost: f64,
    public readonly fixings: Bytes,
    public readonly items: Items,
    public readonly loads: Loads,
    public readonly links: Links,
    public readonly limits: Limits | null,
    public readonly carryOver: CarryOver,
    public readonly borders: Borders | null,
  ) {
    this.hasCarries = carryOver.lag > 0;
    this.cellCount = itemCount * periodCount;
    this.width = (2 + i32(hasBacklog) + i32(carryOver.lag > 0)) * periodCount;
  }

  get variableCount(): i32 {
    return this.itemCount * this.width;
  }

  // Where the parts of a vector begin, in an array of vectors.

  stocksOf(vector: i32): i32 {
    return vector * this.width;
  }

  setupsOf(vector: i32): i32 {
    return vector * this.width + this.periodCount;
  }

  backlogsOf(vector: i32): i32 {
    return vector * this.width + 2 * this.periodCount;
  }

  carriesOf(vector: i32): i32 {
    return (vector + 1) * this.width - this.periodCount;
  }

  /** Where an item's machine begins in the table of passes. */
  passesOf(item: i32): i32 {
    return this.carryOver.machineOf[item] * this.periodCount;
  }

  /** A plan is its lots by cell, and then any carries. */
  get planLength(): i32 {
    return this.hasCarries ? 2 * this.cellCount : this.cellCount;
  }

  /** The stock less the backlog. */
  netStockIn(vectors: Reals, vector: i32, period: i32): f64 {
    const stock = vectors[this.stocksOf(vector) + period];
    return this.hasBacklog ? stock - vectors[this.backlogsOf(vector) + period] : stock;
  }

  /** An item's demand up to a cell's period, that period included. */
  demandUpTo(cell: i32): f64 {
    let due: f64 = 0;
    for (let earlier = cell - (cell % this.periodCount); earlier <= cell; earlier++) due += this.items.demand[earlier];
    return due;
  }

  /** Whether a setup may pay with no lot. */
  isHelpful(cell: i32): bool {
    return (this.items.setupRoles[cell] & (HELPS | CARRIES)) !== 0;
  }
}

/** What the next period starts with: stock decays, and backlog does not. */
export function afterDecay(stock: f64, kept: f64): f64 {
  return stock > 0 ? kept * stock : stock;
}
