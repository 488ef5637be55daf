import type { Meter } from '../../../base/task.js';
import { rowOf } from '../../../model/core/axes.js';
import { areWholeBatches, keepsLimits, type Limits } from '../core/limits.js';
import type { EngineModel } from '../core/model.js';
import { CostSoFar } from './cost-so-far.js';
import { CostToGo } from './cost-to-go.js';
import { ItemPeriods } from './item-periods.js';
import type { PathRecursion } from './path.js';
import { Flow, IDLE_SETUP, NO_SETUP, SIZED_LOT, setupIn } from './pattern.js';
import type { Prices, Recursion } from './recursion.js';
import { slopeOf } from './slope.js';

/** What a piece costs, in a `Meter`'s work. */
const WORK_PER_PIECE = 3;

/**
 * The recursion for items with limits. The shortest path is tried first: it is a lower bound, and many times as fast.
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
  /** Whose the latest plan is. One of `toGo` is traced only when it is asked for. */
  private source: 'path' | 'functions' | 'trace' = 'path';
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
  }

  solve(item: number, step: number, enough: number): number {
    const { path } = this;
    const shortest = path.solve(item, step);
    this.source = 'path';
    if (!this.limits.isLimited[item] || shortest === Infinity) return shortest;
    const isBound = this.model.problem.surplus[item] === 0 || !path.surplusPays();
    if (isBound && (shortest >= enough || this.pathKeepsLimits(item))) return shortest;

    this.periods.load(item);
    this.source = 'functions';
    this.price = this.toGo.solve(false);
    this.meter.work += WORK_PER_PIECE * this.toGo.pieceCount;
    return this.price;
  }

  writePattern(pattern: Uint8Array, offset: number, sizes: Float64Array): void {
    if (this.source === 'path') {
      this.path.writePattern(pattern, offset);
      return;
    }
    const { lots } = this.traced();
    for (let period = 0; period < lots.length; period++) {
      pattern[offset + period] = this.pattern[period];
      sizes[offset + period] = lots[period];
    }
  }

  writeLots(lots: Float64Array): void {
    if (this.source === 'path') this.path.writeLots(lots);
    else lots.set(this.traced().lots, this.periods.item * this.model.periodCount);
  }

  planSlope(capacitySlope: Float64Array): number {
    if (this.source === 'path') return this.path.planSlope(capacitySlope);
    const plan = this.traced();
    return slopeOf(this.model, this.periods.item, this.pattern, plan, this.prices.variableSlope, capacitySlope);
  }

  priceAlternatives(needed: number): void {
    const { toGo, soFar, periods } = this;
    if (this.source === 'path') {
      this.path.priceAlternatives();
      return;
    }
    // Few margins exceed an item's whole price.
    if (needed > Math.abs(this.price)) {
      this.openMargin.fill(0);
      this.closedMargin.fill(0);
      return;
    }
    if (rowOf(this.limits.minLot, periods.item, this.model.problem).some(Boolean)) toGo.solve(true);
    soFar.writeMargins(this.price, this.openMargin, this.closedMargin);
    this.meter.work += 2 * WORK_PER_PIECE * soFar.pieceCount;
  }

  private pathKeepsLimits(item: number): boolean {
    const { pattern, flow, limits } = this;
    this.path.writePattern(pattern, 0);
    flow.follow(item, pattern, 0);
    for (let period = 0, cell = item * pattern.length; period < pattern.length; period++, cell++) {
      if (flow.lots[period] === 0 && limits.minLot[cell] > 0 && setupIn(pattern[period])) return false;
    }
    return (
      keepsLimits(limits, item, flow.lots, flow.stock) && areWholeBatches(flow.lots, this.model.problem.batchSize[item])
    );
  }

  private traced(): CostToGo {
    const { toGo, pattern, periods } = this;
    if (this.source === 'trace') return toGo;
    this.source = 'trace';
    toGo.trace();
    for (let period = 0; period < pattern.length; period++) {
      pattern[period] = toGo.lots[period] > 0 ? SIZED_LOT : periods.isPrepaid(period) ? IDLE_SETUP : NO_SETUP;
    }
    return toGo;
  }
}
