import { addressOf, Bytes, bytes, Reals, reals } from '../../../../base/kernel/arrays';
import { lesser } from '../../../../base/kernel/vectors';
import { Model } from '../model/model';
import { QUAD_SIZE, quadAt } from './quads';

/** An item is cleared only while the rounding error is under this share of its cheapest setup. */
const RESOLUTION = 1e-3;

/** One period of four items, as quads. A group's periods follow each other in memory, so a loop needs one pointer. */
@unmanaged
export class Period {
  demand: v128;
  /** The demand from this period on. */
  remaining: v128;
  unitCost: v128;
  unitLoad: v128;
  setupLoad: v128;
  /** The price of making the first lot here, and of leaving the demand from here on to later stretches. */
  entry: v128;
  exit: v128;

  // The rest changes with the prices. It treats every unit as if it were held from the first period on.

  /** What a lot adds to the prepaid setups; infinite where the period is closed. */
  lot: v128;
  /** The holding price that a unit made here does not pay, less its own price. */
  saving: v128;
  /** The holding price of the demand before this period. */
  held: v128;
  /** The cheapest way to serve the horizon with a lot here, without that holding price. */
  toGo: v128;

  @inline
  plus(count: i32): Period {
    return changetype<Period>(changetype<usize>(this) + count * offsetof<Period>());
  }
}

/** Four consecutive items. */
export class Group {
  /** By item: the most rounding error with which it may be cleared. */
  readonly resolution: v128;
  /** The periods and the end of the horizon, with a spare on each side for loops that take two at a time. */
  private readonly memory: Bytes;

  constructor(
    model: Model,
    public readonly firstItem: i32,
  ) {
    this.resolution = quadAt(resolutionsOf(model, firstItem), 0, 1);
    this.memory = bytes((model.periodCount + 3) * i32(offsetof<Period>()));
    this.copyTables(model);
    this.copyBorders(model);
  }

  @inline
  at(period: i32): Period {
    return changetype<Period>(addressOf(this.memory, 0)).plus(period + 1);
  }

  private copyTables(model: Model): void {
    const periodCount = model.periodCount;
    for (let period = periodCount - 1; period >= 0; period--) {
      const own = this.at(period);
      const cell = this.firstItem * periodCount + period;
      own.demand = quadAt(model.items.demand, cell, periodCount);
      own.remaining = f32x4.add(own.demand, own.plus(1).remaining);
      own.unitCost = quadAt(model.items.unitCost, cell, periodCount);
      own.unitLoad = quadAt(model.loads.unitLoad, cell, periodCount);
      own.setupLoad = quadAt(model.loads.setupLoad, cell, periodCount);
    }
  }

  /** With no borders, the first lot may come in any period up to the first demand, and the horizon ends at no price. */
  private copyBorders(model: Model): void {
    const borders = model.borders;
    const length = model.periodCount + 1;
    const firstDemand = v128.load(addressOf(model.items.firstDemand, this.firstItem));
    for (let period = 0, place = this.firstItem * length; period < length; period++, place++) {
      const isTooLate = i32x4.gt_s(i32x4.splat(period), firstDemand);
      const own = this.at(period);
      own.entry = borders ? quadAt(borders.entry, place, length) : v128.and(f32x4.splat(Infinity), isTooLate);
      if (borders) own.exit = quadAt(borders.exit, place, length);
    }
  }
}

/** An item with no setup cost is never cleared. */
function resolutionsOf(model: Model, firstItem: i32): Reals {
  const resolutions = reals(QUAD_SIZE);
  for (let lane = 0; lane < QUAD_SIZE; lane++) {
    let cheapest: f64 = Infinity;
    for (let period = 0; period < model.periodCount; period++) {
      const cost = model.items.variableCost[model.setupsOf(firstItem + lane) + period];
      if (cost > 0) cheapest = lesser(cheapest, cost);
    }
    resolutions[lane] = cheapest < Infinity ? RESOLUTION * cheapest : -1;
  }
  return resolutions;
}
