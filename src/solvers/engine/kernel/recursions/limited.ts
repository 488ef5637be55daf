import { Bytes, bytes, copy, Reals } from '../../../../base/kernel/arrays';
import { tooManyPieces } from '../base/host';
import { Tally } from '../base/tally';
import { MAX_CARRY_LANES } from '../constants';
import { isWholeBatches, Limits } from '../model/limits';
import { Model } from '../model/model';
import { CarriedCostToGo } from './carried-cost-to-go';
import { CostSoFar } from './cost-so-far';
import { CostToGo } from './cost-to-go';
import { Flow } from './flow';
import { ItemPeriods } from './item-periods';
import { ItemStates } from './item-states';
import { Ladders } from './ladders';
import { LevelRecursion } from './levels';
import { PathRecursion } from './path';
import { isPaid, NO_SETUP, SIZED_LOT } from './pattern';
import { Recursion } from './recursion';

/** What a piece costs, in a `Tally`'s work. */
const WORK_PER_PIECE = 3;

/** Which recursion has found a plan. */
enum Source {
  Path,
  Levels,
  Stock,
}

/**
 * The recursion for items with limits. A faster one that ignores some limits is tried first, and is a lower bound.
 * Only where its plan breaks a limit does the recursion over stock run.
 */
export class LimitedRecursion extends Recursion {
  private readonly model: Model;
  private readonly periods: ItemPeriods;
  private readonly toGo: CostToGo;
  private readonly soFar: CostSoFar;
  /** It stands in for `toGo` under carry-over. */
  private readonly carried: CarriedCostToGo | null;
  /** Absent where backlog, decay, carry-over or a long horizon rule it out. */
  private readonly levels: LevelRecursion | null;
  private source: Source = Source.Path;
  private price: f64 = 0;
  /** The latest plan. It is traced only when it is asked for. */
  private readonly pattern: Bytes;
  private readonly flow: Flow;
  private isTraced: bool = false;

  constructor(
    private readonly path: PathRecursion,
    private readonly limits: Limits,
    private readonly tally: Tally,
  ) {
    super(path.prices, path.openMargin, path.closedMargin);
    const model = path.prices.model;
    const periods = new ItemPeriods(path.prices, limits);
    const toGo = new CostToGo(periods);
    this.model = model;
    this.periods = periods;
    this.toGo = toGo;
    const lag = model.carryOver.lag;
    this.carried =
      lag > 0 && lag <= MAX_CARRY_LANES ? new CarriedCostToGo(periods, new ItemStates(path.prices, lag)) : null;
    this.soFar = new CostSoFar(periods, toGo);
    this.pattern = bytes(model.periodCount);
    this.flow = new Flow(model);
    this.levels = limits.suitsLevels ? new LevelRecursion(path.prices, new Ladders(model, limits)) : null;
  }

  solve(item: i32, step: f64, enough: f64): f64 {
    const levels = this.levels;
    const isLimited = this.limits.isLimited[item] === 1;
    this.prices.load(item, step);
    if (isLimited && levels && levels.ladders.prepare(item)) {
      this.take(Source.Levels, levels.solve());
      this.tally.work += levels.rungCount >> 3;
      if (this.price >= enough || (levels.ladders.keepsLots[item] && !this.limits.hasSoftStock) || this.keepsLimits())
        return this.price;
    } else if (!(this.model.hasCarries && this.model.hasBacklog)) {
      this.take(Source.Path, this.path.shortestPath());
      if (!isLimited || this.price === Infinity) return this.price;
      if (this.pathIsBound() && (this.price >= enough || this.keepsLimits())) return this.price;
    }
    this.solveOverStock(false);
    return this.price;
  }

  writePattern(pattern: Bytes, sizes: Reals, offset: i32): void {
    if (this.source === Source.Path) this.path.writePattern(pattern, sizes, offset);
    else {
      this.trace();
      copy(pattern, offset, this.pattern, 0, this.model.periodCount);
      copy(sizes, offset, this.flow.lots, 0, this.model.periodCount);
    }
  }

  planSlope(capacitySlope: Reals): f64 {
    if (this.source === Source.Path) return this.path.planSlope(capacitySlope);
    this.trace();
    return this.flow.slope(this.prices, this.pattern, capacitySlope);
  }

  priceAlternatives(needed: f64): void {
    const price = this.price;
    const levels = this.levels;
    if (this.source === Source.Path) this.path.priceAlternatives(needed);
    else if (needed > abs(price) || this.model.hasCarries) {
      // Few margins exceed an item's whole price. Under carry-over they are not worked out.
      this.openMargin.fill(0);
      this.closedMargin.fill(0);
    } else if (levels && this.source === Source.Levels) {
      levels.writeMargins(this.openMargin, this.closedMargin);
    } else if (this.pathIsBound() && this.path.shortestPath() >= price - 1e-13 * abs(price)) {
      this.path.priceAlternatives(needed);
    } else {
      if (this.hasMinLot()) this.solveOverStock(true);
      this.soFar.writeMargins(price, this.openMargin, this.closedMargin);
      this.tally.work += 2 * WORK_PER_PIECE * this.soFar.pieceCount;
    }
  }

  private take(source: Source, price: f64): void {
    this.source = source;
    this.price = price;
    this.isTraced = false;
  }

  private solveOverStock(forAlternatives: bool): void {
    this.periods.load();
    const carried = this.carried;
    if (this.model.carryOver.lag > MAX_CARRY_LANES) tooManyPieces();
    this.take(Source.Stock, carried ? carried.solve() : this.toGo.solve(forAlternatives));
    this.tally.work += WORK_PER_PIECE * (carried ? carried.pieceCount : this.toGo.pieceCount);
  }

  private pathIsBound(): bool {
    return this.model.items.surplus[this.prices.item] === 0 || !this.prices.surplusPays();
  }

  private hasMinLot(): bool {
    const first = this.prices.item * this.model.periodCount;
    for (let cell = first; cell < first + this.model.periodCount; cell++) if (this.limits.minLot[cell] > 0) return true;
    return false;
  }

  /** Whether the latest plan keeps all the item's limits, the soft ones too. */
  private keepsLimits(): bool {
    const limits = this.limits;
    const item = this.prices.item;
    const tolerance = limits.tolerance[item];
    const batchSize = this.model.items.batchSize[item];
    this.trace();
    for (let period = 0, cell = item * this.model.periodCount; period < this.model.periodCount; period++, cell++) {
      const lot = this.flow.lots[period];
      const stock = this.flow.stock[period];
      const minLot = limits.minLot[cell];
      if (lot > limits.maxLot[cell] + tolerance && lot > 0) return false;
      if (minLot > 0 && isPaid(this.pattern[period]) && (lot === 0 || lot < minLot - tolerance)) return false;
      if (stock < limits.minStock[cell] - tolerance || stock > limits.maxStock[cell] + tolerance) return false;
      if (batchSize > 0 && !isWholeBatches(lot, batchSize)) return false;
    }
    return limits.softCostOf(item * this.model.periodCount, this.flow.stock, this.model.periodCount) === 0;
  }

  private trace(): void {
    const pattern = this.pattern;
    const flow = this.flow;
    const levels = this.levels;
    if (this.isTraced) return;
    this.isTraced = true;
    if (this.source === Source.Path) {
      this.path.writePattern(pattern, flow.lots, 0);
      flow.followWhole(this.prices.item, pattern, 0);
      return;
    }
    const carried = this.carried;
    if (carried) {
      carried.trace(flow, pattern);
      return;
    }
    if (levels && this.source === Source.Levels) levels.trace(flow);
    else this.toGo.trace(flow);
    this.prices.writeIdleSetups(pattern, 0);
    const first = this.prices.item * this.model.periodCount;
    for (let period = 0; period < this.model.periodCount; period++) {
      if (this.source === Source.Stock && this.limits.minLot[first + period] > 0) pattern[period] = NO_SETUP;
      pattern[period] |= SIZED_LOT * u8(flow.lots[period] > 0);
    }
  }
}
