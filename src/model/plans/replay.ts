import { largest, sum } from '../../base/arrays.js';
import { roundAt, snap } from '../../base/rounding.js';
import { ShortageAllowance } from '../../base/tolerance.js';
import { rowOf } from '../core/axes.js';
import type { FlatPlan, PlanTables } from '../core/feature.js';
import { featuresOf, hasAny, hasOnly, type Problem } from '../problem.js';
import { arrivalsOf, inputsTaken, losableOf, wantedStockOf } from '../requirements/requirements.js';
import { NEEDS_ARE_KNOWN } from '../requirements/surplus.js';
import { unavoidableLosses } from './losses.js';
import { onShopFloor, runsFor } from './shop-floor.js';

/** Relative to the largest quantity that an item's stock has seen: a smaller difference is rounding error. */
const NOISE = 4e-12;
/** The same, relative to the quantities of one period. */
const LOCAL_NOISE = 1e-10;

/**
 * The plan that follows from lots, period by period, with demand met as early as stock allows.
 * Where the lots do not suffice, the plan does not balance, and the checker says so.
 */
export function replayed(problem: Problem, noisy: Float64Array, decisions: PlanTables): FlatPlan {
  const runs = withoutLotNoise(problem, noisy);
  // A least lot may be there for the sake of its setup.
  const mayTrim =
    hasOnly(problem, NEEDS_ARE_KNOWN) && !(decisions.sequence && problem.carriesOver && hasAny(problem, 'MinLot'));
  const tables = replayItems(problem, runs, decisions, (replay, item) => {
    replay.run();
    // A parent's surplus may be there to use up its components.
    if (mayTrim && problem.bom.componentsOf[item].length === 0 && replay.trimSurplus()) replay.run();
  });
  const backlog = problem.features.has('BacklogCost') ? tables.backlog : undefined;
  return { ...decisions, ...tables, ...onShopFloor(problem, runs, decisions.sequence), backlog };
}

/** The same for lots that must stay as they are. A shortage that cannot be lost becomes backlog, whether that is allowed or not. */
export function literalPlan(problem: Problem, production: Float64Array, decisions: PlanTables = {}): FlatPlan {
  const runs = runsFor(problem, production, decisions);
  const tables = replayItems(problem, runs, decisions, (replay) => replay.run(true));
  return { ...decisions, ...tables, ...onShopFloor(problem, runs, decisions.sequence) };
}

type ReplayedTables = Record<'stock' | 'backlog', Float64Array> & Partial<Record<'lostSales' | 'waste', Float64Array>>;

function replayItems(
  problem: Problem,
  runs: Float64Array,
  decisions: PlanTables,
  play: (replay: Replay, item: number) => void,
): ReplayedTables {
  const { features, demand } = problem;
  const zeros = (): Float64Array => new Float64Array(demand.length);
  const tables: ReplayedTables = { stock: zeros(), backlog: zeros() };
  if (features.has('LostSaleCost'))
    tables.lostSales = decisions.lostSales?.map((lost, cell) => Math.max(0, snap(lost, demand[cell], 13))) ?? zeros();
  if (features.has('ShelfLife'))
    tables.waste = decisions.waste?.map((wasted) => Math.max(0, snap(wasted, wasted, 13))) ?? zeros();
  const [inflow, used] = [inflowOf(problem, { ...decisions, ...tables }), inputsTaken(problem, runs)];
  for (let item = 0; item < problem.itemCount; item++) {
    const replay = new Replay(problem, item, runs, tables, decisions.backlog, inflow, used);
    replay.wasteWhatIsOld();
    replay.loseWhatIsShort();
    play(replay, item);
  }
  return tables;
}

function withoutLotNoise(problem: Problem, noisy: Float64Array): Float64Array {
  const { periodCount, batchSize, decay } = problem;
  const lots = new Float64Array(noisy.length);
  problem.operationsOf.forEach((operations, item) => {
    const noise =
      decay[item] > 0 ? 0 : 1e-13 * largest(operations.map((operation) => largest(rowOf(noisy, operation, problem))));
    for (const operation of operations) {
      const size = batchSize[operation];
      for (let run = operation * periodCount, end = run + periodCount; run < end; run++) {
        const whole = size > 0 ? size * Math.round(noisy[run] / size) : noisy[run];
        if (whole > noise) lots[run] = snap(whole, whole, 14);
      }
    }
  });
  return lots;
}

/** By cell: what the features' own decisions add to the stock. */
function inflowOf(problem: Problem, decisions: PlanTables): Float64Array {
  const total = new Float64Array(problem.demand.length);
  for (const feature of featuresOf(problem)) {
    for (const [cell, quantity] of feature.inflow?.(decisions, problem)?.entries() ?? []) total[cell] += quantity;
  }
  return total;
}

/** The stock of one item, under given lots. Its arrays are by period. */
class Replay {
  private readonly operations: readonly number[];
  private readonly stock: Float64Array;
  private readonly backlog: Float64Array;
  private readonly usedByParents: Float64Array;
  private readonly inflow: Float64Array;
  private readonly minStock: Float64Array;
  /** The limit on its stock, and with a shelf life also what is fresh. */
  private readonly mostStock: Float64Array;
  private readonly waste: Float64Array | undefined;
  private readonly leastBacklog: Float64Array | undefined;
  private readonly lostSales: Float64Array | undefined;
  private readonly kept: number;

  constructor(
    private readonly problem: Problem,
    private readonly item: number,
    private readonly runs: Float64Array,
    plan: ReplayedTables,
    leastBacklog: Float64Array | undefined,
    inflow: Float64Array,
    used: Float64Array,
  ) {
    this.operations = problem.operationsOf[item];
    this.stock = this.own(plan.stock);
    this.backlog = this.own(plan.backlog);
    this.usedByParents = this.own(used);
    this.inflow = this.own(inflow);
    this.minStock = this.own(problem.minStock);
    this.waste = plan.waste && this.own(plan.waste);
    this.mostStock = this.waste ? this.own(problem.maxStock).slice() : this.own(problem.maxStock);
    this.kept = 1 - problem.decay[item];
    this.lostSales = plan.lostSales && this.own(plan.lostSales);
    // A cheapest plan may deliver late so that more of a surplus decays, or so that it keeps its safety stock.
    const mayWithhold = this.kept < 1 || hasAny(problem, 'ShortfallCost', 'ShelfLife');
    this.leastBacklog = leastBacklog && mayWithhold ? this.own(leastBacklog) : undefined;
  }

  /** Throws away what would pass its shelf life, or its limit on stock, even if every demand were met as early as possible. */
  wasteWhatIsOld(): void {
    const { problem, item, waste, kept } = this;
    const life = problem.shelfLife[item];
    if (!waste || life === Infinity) return;
    const [demand, backlogCost, maxStock] = [problem.demand, problem.backlogCost, problem.maxStock].map((table) =>
      this.own(table),
    );
    const arrivals = this.own(problem.scheduledReceipts).map(
      (quantity, period) => quantity + this.own(problem.frozenUse)[period] + this.lotsArriving(period),
    );
    arrivals[0] += problem.initialStock[item];
    const reserve = this.reserve();
    // The stock is net of backlog here. What is held decays even while demand waits.
    for (let period = 0, stock = problem.initialStock[item], held = stock, peak = 0; period < demand.length; period++) {
      const supply = stock - (1 - kept) * held + this.arriving(period);
      peak = Math.max(peak, supply + waste[period]);
      stock = supply - this.usedByParents[period] - demand[period];
      this.mostStock[period] = Math.min(
        maxStock[period],
        sum(arrivals.subarray(Math.max(0, period + 1 - life), period + 1)),
      );
      const excess = stock - this.mostStock[period];
      if (excess > NOISE * peak + LOCAL_NOISE * supply) {
        const wasted = roundAt(excess, peak, 13);
        [waste[period], this.inflow[period], stock] = [
          waste[period] + wasted,
          this.inflow[period] - wasted,
          stock - wasted,
        ];
      }
      if (backlogCost[period] === Infinity) stock = Math.max(0, stock);
      held = Math.max(reserve[period], stock + (this.leastBacklog?.[period] ?? 0));
    }
  }

  loseWhatIsShort(): void {
    const { problem, item, lostSales, kept } = this;
    if (!lostSales) return;
    const demand = this.own(problem.demand);
    const losses = unavoidableLosses({
      opening: problem.initialStock[item],
      kept,
      change: demand.map((due, period) => this.arriving(period) - this.usedByParents[period] - due),
      least: this.minStock.map((least, period) => (this.mayBeLate(period) ? -Infinity : least)),
      losable: losableOf(problem, item).map((most, period) => Math.max(0, most - lostSales[period])),
    });
    losses.forEach((lost, period) => {
      lostSales[period] += lost;
      this.inflow[period] += lost;
    });
  }

  run(showsShortage: boolean = false): void {
    const { stock, backlog, minStock, kept } = this;
    const [demand, maxStock] = [this.own(this.problem.demand), this.mostStock];
    const reserve = this.reserve();
    let opening = this.problem.initialStock[this.item];
    let peak = 0;
    const allowance = new ShortageAllowance(kept);
    for (let period = 0; period < stock.length; opening = stock[period++]) {
      const supply = kept * opening + this.arriving(period);
      const available = supply - this.usedByParents[period];
      const owed = demand[period] + (period > 0 ? backlog[period - 1] : 0);
      peak = Math.max(peak, supply + (this.waste?.[period] ?? 0));
      const noise = NOISE * peak + LOCAL_NOISE * supply;
      const mayBeLate = this.mayBeLate(period);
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
    const { runs, stock, kept } = this;
    const { periodCount, leadTime, batchSize, minLot } = this.problem;
    const minStock = wantedStockOf(this.problem, this.item);
    let spare = Infinity;
    let isCut = false;
    for (let period = periodCount - 1; period >= 0 && spare > 0; period--) {
      spare = Math.min(spare / kept, stock[period] - minStock[period]);
      for (const operation of this.operations) {
        const [run, size] = [operation * periodCount + period - leadTime[operation], batchSize[operation]];
        if (period < leadTime[operation]) continue;
        let lot = Math.max(runs[run] - spare, 0);
        if (lot > 0) lot = Math.max(lot, minLot[run]);
        if (size > 0) lot = size * Math.ceil(lot / size - 1e-12);
        if (!(lot < runs[run] * (1 - LOCAL_NOISE))) continue;
        spare -= runs[run] - lot;
        runs[run] = roundAt(lot, runs[run], 14);
        isCut = true;
      }
    }
    return isCut;
  }

  /** By period: the stock that late demand may not take, because safety stock or parents need it, then or later. */
  private reserve(): Float64Array {
    const reserve = this.minStock.slice();
    for (let period = reserve.length - 1; period > 0; period--) {
      // A lost sale counts as inflow, but it cannot be kept.
      const arriving = this.arriving(period) - (this.lostSales?.[period] ?? 0);
      const needed = reserve[period] + this.usedByParents[period] - arriving;
      reserve[period - 1] = Math.max(reserve[period - 1], needed / this.kept);
    }
    return reserve;
  }

  private mayBeLate(period: number): boolean {
    const { periodCount, backlogCost, finalBacklogCost } = this.problem;
    return (
      backlogCost[this.item * periodCount + period] + (period < periodCount - 1 ? 0 : finalBacklogCost[this.item]) <
      Infinity
    );
  }

  private arriving(period: number): number {
    return this.inflow[period] + this.lotsArriving(period);
  }

  private lotsArriving(period: number): number {
    return arrivalsOf(this.problem, this.item, period, this.runs);
  }

  private own(table: Float64Array): Float64Array {
    return rowOf(table, this.item, this.problem);
  }
}
