import type { Meter } from '../../../base/task.js';
import { rowOf } from '../../../model/core/axes.js';
import { areWholeBatches, keepsLimits, type Limits } from '../core/limits.js';
import type { EngineModel } from '../core/model.js';
import { IDLE_LOT } from '../core/schedule.js';
import { MAX_LEVEL_PERIODS } from '../core/tuning.js';
import { CostSoFar } from './cost-so-far.js';
import { CostToGo } from './cost-to-go.js';
import { ItemPeriods } from './item-periods.js';
import { LevelRecursion } from './levels.js';
import type { PathRecursion } from './path.js';
import { Flow, NO_SETUP, SIZED_LOT, setupIn } from './pattern.js';
import type { Prices, Recursion } from './recursion.js';
import { slopeOf } from './slope.js';

/** What a piece costs, in a `Meter`'s work. */
const WORK_PER_PIECE = 3;

/** The lots of an item and its stock, by period. */
type Quantities = Pick<Flow, 'lots' | 'stock'>;

/**
 * The recursion for items with limits. A faster one that ignores some limits is tried first, and is a lower bound.
 * Only where its plan breaks a limit does the recursion over stock run.
 */
export class LimitedRecursion implements Recursion {
  readonly openMargin: Float64Array;
  readonly closedMargin: Float64Array;
  private readonly periods: ItemPeriods;
  private readonly toGo: CostToGo;
  private readonly soFar: CostSoFar;
  private readonly pattern: Uint8Array;
  private readonly flow: Flow;
  /** Absent where backlog, decay or a long horizon rule it out. */
  private readonly levels: LevelRecursion | undefined;
  /** Whose the latest plan is. Apart from the path's, it is traced only when it is asked for. */
  private source: LevelRecursion | CostToGo | undefined;
  private isTraced = false;
  private item = 0;
  private price = NaN;

  constructor(
    private readonly model: EngineModel,
    fixings: Uint8Array,
    private readonly prices: Prices,
    private readonly limits: Limits,
    private readonly path: PathRecursion,
    private readonly meter: Meter,
  ) {
    this.openMargin = path.openMargin;
    this.closedMargin = path.closedMargin;
    this.periods = new ItemPeriods(model, fixings, limits, path);
    this.toGo = new CostToGo(this.periods);
    this.soFar = new CostSoFar(this.periods, this.toGo);
    this.pattern = new Uint8Array(model.periodCount);
    this.flow = new Flow(model.problem);
    const suitsLevels =
      !model.layout.hasBacklog && !model.problem.decay.some(Boolean) && model.periodCount <= MAX_LEVEL_PERIODS;
    this.levels = suitsLevels ? new LevelRecursion(model, fixings, limits, path) : undefined;
  }

  solve(item: number, step: number, enough: number): number {
    const { path, levels } = this;
    const isLimited = this.limits.isLimited[item] === 1;
    this.item = item;
    if (isLimited && levels) {
      path.loadPrices(item, step);
      this.take(levels, levels.solve(item));
      this.meter.work += levels.arcCount >> 1;
      if (this.price >= enough || this.levelsKeepLimits(levels)) return this.price;
    } else {
      this.take(undefined, path.solve(item, step));
      if (!isLimited || this.price === Infinity) return this.price;
      if (this.pathIsBound() && (this.price >= enough || this.pathKeepsLimits())) return this.price;
    }
    this.solveOverStock(false);
    return this.price;
  }

  writePattern(pattern: Uint8Array, offset: number, sizes: Float64Array): void {
    if (!this.source) {
      this.path.writePattern(pattern, offset);
      return;
    }
    const { lots } = this.traced(this.source);
    for (let period = 0; period < lots.length; period++) {
      pattern[offset + period] = this.pattern[period];
      sizes[offset + period] = lots[period];
    }
  }

  writeLots(lots: Float64Array): void {
    const { model, pattern, source, path } = this;
    const first = this.item * pattern.length;
    if (source) lots.set(this.traced(source).lots, first);
    else path.writeLots(lots);
    if (!this.limits.isLimited[this.item]) return;
    if (!source) path.writePattern(pattern, 0);
    for (let period = 0, cell = first; period < pattern.length; period++, cell++) {
      if (lots[cell] === 0 && model.isHelpful(cell) && setupIn(pattern[period])) lots[cell] = IDLE_LOT;
    }
  }

  planSlope(capacitySlope: Float64Array): number {
    if (!this.source) return this.path.planSlope(capacitySlope);
    const plan = this.traced(this.source);
    return slopeOf(this.model, this.item, this.pattern, plan, this.prices.variableSlope, capacitySlope);
  }

  priceAlternatives(needed: number): void {
    const { path, soFar, price, item } = this;
    // Few margins exceed an item's whole price.
    if (this.source && needed > Math.abs(price)) {
      this.openMargin.fill(0);
      this.closedMargin.fill(0);
    } else if (!this.source || (this.pathIsBound() && path.solve(item, 0) >= price - 1e-13 * Math.abs(price))) {
      path.priceAlternatives();
    } else {
      const hasMinLot = rowOf(this.limits.minLot, item, this.model.problem).some(Boolean);
      if (hasMinLot || this.source !== this.toGo) this.solveOverStock(true);
      soFar.writeMargins(price, this.openMargin, this.closedMargin);
      this.meter.work += 2 * WORK_PER_PIECE * soFar.pieceCount;
    }
  }

  private take(source: LevelRecursion | CostToGo | undefined, price: number): void {
    this.source = source;
    this.price = price;
    this.isTraced = false;
  }

  private solveOverStock(forAlternatives: boolean): void {
    this.periods.load(this.item);
    this.take(this.toGo, this.toGo.solve(forAlternatives));
    this.meter.work += WORK_PER_PIECE * this.toGo.pieceCount;
  }

  private pathIsBound(): boolean {
    return this.model.problem.surplus[this.item] === 0 || !this.path.surplusPays();
  }

  private pathKeepsLimits(): boolean {
    const { pattern, flow, limits, item } = this;
    this.path.writePattern(pattern, 0);
    flow.follow(item, pattern, 0);
    const { lots, stock } = flow;
    return (
      !this.hasEmptySetup(lots) &&
      keepsLimits(limits, item, lots, stock) &&
      areWholeBatches(lots, this.model.problem.batchSize[item])
    );
  }

  private levelsKeepLimits(levels: LevelRecursion): boolean {
    const { lots, stock } = this.traced(levels);
    return keepsLimits(this.limits, this.item, lots, stock) && !this.hasEmptySetup(lots);
  }

  /** Whether `pattern` has a setup with no lot, where a setup needs one. */
  private hasEmptySetup(lots: Float64Array): boolean {
    const { minLot } = this.limits;
    for (let period = 0, cell = this.item * lots.length; period < lots.length; period++, cell++) {
      if (minLot[cell] > 0 && lots[period] === 0 && setupIn(this.pattern[period])) return true;
    }
    return false;
  }

  private traced(source: LevelRecursion | CostToGo): Quantities {
    const { pattern } = this;
    if (this.isTraced) return source;
    this.isTraced = true;
    source.trace();
    this.path.writeIdleSetups(pattern, 0);
    for (let period = 0, cell = this.item * pattern.length; period < pattern.length; period++, cell++) {
      if (source.lots[period] > 0) pattern[period] = SIZED_LOT;
      else if (source === this.toGo && this.limits.minLot[cell] > 0) pattern[period] = NO_SETUP;
    }
    return source;
  }
}
