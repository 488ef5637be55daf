import { largest } from '../../base/arrays.js';
import { roundAt, snap } from '../../base/rounding.js';
import { ShortageAllowance } from '../../base/tolerance.js';
import { rowOf } from '../core/axes.js';
import type { FlatPlan, PlanTables } from '../core/feature.js';
import { featuresOf, hasAny, hasOnly, type Problem } from '../problem.js';
import { dependentDemand, losableOf, wantedStockOf } from '../requirements/requirements.js';
import { NEEDS_ARE_KNOWN } from '../requirements/surplus.js';
import { unavoidableLosses } from './losses.js';
import { onShopFloor } from './shop-floor.js';

/** Relative to the largest quantity that an item's stock has seen: a smaller difference is rounding error. */
const NOISE = 4e-12;
/** The same, relative to the quantities of one period. */
const LOCAL_NOISE = 1e-10;

/**
 * The plan that follows from lots, period by period, with demand met as early as stock allows.
 * Where the lots do not suffice, the plan does not balance, and the checker says so.
 */
export function replayed(problem: Problem, lots: Float64Array, decisions: PlanTables): FlatPlan {
  const plan = blankPlan(problem, new Float64Array(lots.length), decisions);
  const inflow = inflowOf(problem, { ...decisions, ...plan });
  // A least lot may be there for the sake of its setup, and holds on each machine.
  const mayTrim =
    hasOnly(problem, NEEDS_ARE_KNOWN) &&
    !((decisions.sequence ?? decisions.productionByMachine) && hasAny(problem, 'MinLot'));
  for (const item of problem.bom.order) {
    const replay = new Replay(problem, item, plan, decisions.backlog, inflow);
    replay.takeLots(rowOf(lots, item, problem));
    replay.loseWhatIsShort();
    replay.run();
    // A parent's surplus may be there to use up its components.
    if (mayTrim && problem.bom.componentsOf[item].length === 0 && replay.trimSurplus()) replay.run();
  }
  const backlog = problem.features.has('BacklogCost') ? plan.backlog : undefined;
  return { ...decisions, ...plan, setup: setupsOf(plan.production), backlog };
}

/** The same for lots that must stay as they are. A shortage that cannot be lost becomes backlog, whether that is allowed or not. */
export function literalPlan(problem: Problem, production: Float64Array, decisions: PlanTables = {}): FlatPlan {
  const plan = blankPlan(problem, production, decisions);
  const inflow = inflowOf(problem, { ...decisions, ...plan });
  for (const item of problem.bom.order) {
    const replay = new Replay(problem, item, plan, decisions.backlog, inflow);
    replay.loseWhatIsShort();
    replay.run(true);
  }
  return onShopFloor(problem, { ...decisions, ...plan, setup: setupsOf(production) });
}

type ReplayedTables = Record<'production' | 'stock' | 'backlog', Float64Array> & { lostSales?: Float64Array };

function blankPlan({ features, demand }: Problem, production: Float64Array, { lostSales }: PlanTables): ReplayedTables {
  const zeros = (): Float64Array => new Float64Array(production.length);
  const lost = features.has('LostSaleCost') && {
    lostSales: lostSales?.map((lost, cell) => Math.max(0, snap(lost, demand[cell], 13))) ?? zeros(),
  };
  return { production, stock: zeros(), backlog: zeros(), ...lost };
}

/** By cell: what the features' own decisions add to the stock. */
function inflowOf(problem: Problem, decisions: PlanTables): Float64Array {
  const total = new Float64Array(problem.demand.length);
  for (const feature of featuresOf(problem)) {
    for (const [cell, quantity] of feature.inflow?.(decisions, problem)?.entries() ?? []) total[cell] += quantity;
  }
  return total;
}

function setupsOf(lots: Float64Array): Float64Array {
  return lots.map((lot) => (lot > 0 ? 1 : 0));
}

/** One item. Its arrays are by period, and its parents' lots are final. */
class Replay {
  private readonly lots: Float64Array;
  private readonly stock: Float64Array;
  private readonly backlog: Float64Array;
  private readonly usedByParents: Float64Array;
  private readonly inflow: Float64Array;
  private readonly minStock: Float64Array;
  private readonly minLot: Float64Array;
  private readonly leastBacklog: Float64Array | undefined;
  private readonly lostSales: Float64Array | undefined;
  private readonly kept: number;

  constructor(
    private readonly problem: Problem,
    private readonly item: number,
    plan: ReplayedTables,
    leastBacklog: Float64Array | undefined,
    inflow: Float64Array,
  ) {
    this.lots = this.own(plan.production);
    this.stock = this.own(plan.stock);
    this.backlog = this.own(plan.backlog);
    this.usedByParents = dependentDemand(problem, item, plan.production);
    this.inflow = this.own(inflow);
    this.minStock = this.own(problem.minStock);
    this.minLot = this.own(problem.minLot);
    this.kept = 1 - problem.decay[item];
    this.lostSales = plan.lostSales && this.own(plan.lostSales);
    // A cheapest plan may deliver late so that more of a surplus decays, or so that it keeps its safety stock.
    const mayWithhold = this.kept < 1 || problem.features.has('ShortfallCost');
    this.leastBacklog = leastBacklog && mayWithhold ? this.own(leastBacklog) : undefined;
  }

  takeLots(lots: Float64Array): void {
    const batchSize = this.problem.batchSize[this.item];
    const noise = this.kept < 1 ? 0 : 1e-13 * largest(lots);
    lots.forEach((lot, period) => {
      const whole = batchSize > 0 ? batchSize * Math.round(lot / batchSize) : lot;
      this.lots[period] = whole > noise ? snap(whole, whole, 14) : 0;
    });
  }

  loseWhatIsShort(): void {
    const { problem, item, lostSales, kept } = this;
    if (!lostSales) return;
    const [demand, backlogCost] = [this.own(problem.demand), this.own(problem.backlogCost)];
    const losses = unavoidableLosses({
      opening: problem.initialStock[item],
      kept,
      change: demand.map((due, period) => this.arriving(period) - this.usedByParents[period] - due),
      least: this.minStock.map((least, period) =>
        backlogCost[period] < Infinity && period < demand.length - 1 ? -Infinity : least,
      ),
      losable: losableOf(problem, item).map((most, period) => Math.max(0, most - lostSales[period])),
    });
    losses.forEach((lost, period) => {
      lostSales[period] += lost;
      this.inflow[period] += lost;
    });
  }

  run(showsShortage: boolean = false): void {
    const { stock, backlog, minStock, kept } = this;
    const [demand, backlogCost] = [this.own(this.problem.demand), this.own(this.problem.backlogCost)];
    const maxStock = this.own(this.problem.maxStock);
    const reserve = this.reserve();
    let opening = this.problem.initialStock[this.item];
    let peak = 0;
    const allowance = new ShortageAllowance(kept);
    for (let period = 0; period < stock.length; opening = stock[period++]) {
      const supply = kept * opening + this.arriving(period);
      const available = supply - this.usedByParents[period];
      const owed = demand[period] + (period > 0 ? backlog[period - 1] : 0);
      peak = Math.max(peak, supply);
      const noise = NOISE * peak + LOCAL_NOISE * supply;
      const mayBeLate = backlogCost[period] < Infinity && period < stock.length - 1;
      const late = Math.min(owed, Math.max(owed - available + reserve[period], this.leastBacklog?.[period] ?? 0));
      const due = owed + this.usedByParents[period];
      allowance.addNeed(demand[period] + this.usedByParents[period]);
      const isMet = allowance.forgives(owed - available + minStock[period] - noise, due, minStock[period]);
      const isOnlyForgiven = isMet && late <= owed - available + minStock[period] + noise;
      backlog[period] = mayBeLate && late > noise && !isOnlyForgiven ? roundAt(late, owed, 13) : 0;

      const closing = available - owed + backlog[period];
      const isShort = !isMet && !allowance.forgives(minStock[period] - closing - noise, due, minStock[period]);
      if (showsShortage && isShort) {
        backlog[period] = roundAt(backlog[period] + Math.max(0, -closing), owed - closing, 13);
        stock[period] = roundAt(Math.max(0, closing), supply, 13);
      } else if (closing <= minStock[period] + noise) stock[period] = minStock[period];
      else if (Math.abs(closing - maxStock[period]) <= noise) stock[period] = maxStock[period];
      else stock[period] = roundAt(closing, supply, 13);
    }
  }

  /** Cuts lots, the last first, by what is never used. Returns false if nothing was cut. */
  trimSurplus(): boolean {
    const { lots, stock, minLot, kept } = this;
    const minStock = wantedStockOf(this.problem, this.item);
    const [leadTime, batchSize] = [this.problem.leadTime[this.item], this.problem.batchSize[this.item]];
    let spare = Infinity;
    let isCut = false;
    for (let period = stock.length - 1, start = period - leadTime; start >= 0 && spare > 0; period--, start--) {
      spare = Math.min(spare / kept, stock[period] - minStock[period]);
      let lot = Math.max(lots[start] - spare, 0);
      if (lot > 0) lot = Math.max(lot, minLot[start]);
      if (batchSize > 0) lot = batchSize * Math.ceil(lot / batchSize - 1e-12);
      if (!(lot < lots[start] * (1 - LOCAL_NOISE))) continue;
      spare -= lots[start] - lot;
      lots[start] = roundAt(lot, lots[start], 14);
      isCut = true;
    }
    return isCut;
  }

  /** By period: the stock that late demand may not take, because safety stock or parents need it, then or later. */
  private reserve(): Float64Array {
    const reserve = this.minStock.slice();
    for (let period = reserve.length - 1; period > 0; period--) {
      const needed = reserve[period] + this.usedByParents[period] - this.arriving(period);
      reserve[period - 1] = Math.max(reserve[period - 1], needed / this.kept);
    }
    return reserve;
  }

  private arriving(period: number): number {
    const start = period - this.problem.leadTime[this.item];
    return this.inflow[period] + (start >= 0 ? this.lots[start] : 0);
  }

  private own(table: Float64Array): Float64Array {
    return rowOf(table, this.item, this.problem);
  }
}
