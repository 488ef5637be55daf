// Plays fixed lots against random demand.

import { sum } from '../base/arrays.js';
import { InputError } from '../base/errors.js';
import { Random } from '../base/random.js';
import { withoutNoise } from '../base/rounding.js';
import { TOLERANCE } from '../base/tolerance.js';
import { rowOf } from '../model/core/axes.js';
import { GivenTables } from '../model/given.js';
import { DEFAULT_RUNS, MAX_RUNS } from '../model/limits.js';
import type { Verdict } from '../model/plans/checker.js';
import type { Problem } from '../model/problem.js';
import { arrivalsOf, inputsTaken } from '../model/requirements/requirements.js';
import { DEFAULT_SEED } from '../solvers/runtime/method.js';

export interface SimulateOptions {
  readonly runs?: number;
  readonly seed?: number;
  /** The standard deviation as a share of each demand, in place of `demandStdDev`. */
  readonly variation?: number;
}

export interface Simulation {
  readonly instance: string | null;
  readonly runs: number;
  readonly seed: number;
  /** Whether the plan keeps every constraint at the expected demand. */
  readonly feasible: boolean;
  /** The share of the demand that is delivered when it is due. */
  readonly fillRate: number;
  /** The total cost. `p5` and `p95` are its percentiles. */
  readonly cost: Readonly<Record<'planned' | 'mean' | 'standardDeviation' | 'p5' | 'median' | 'p95', number>>;
  /** The mean quantity in a run that is short, and has no price. */
  readonly unpricedShortage: number;
  readonly items: readonly string[];
  readonly periods: readonly string[];
  readonly fillRateByItem: readonly number[];
  /** `[item][period]`: the share of the runs in which nothing is owed at the end of the period, or lost in it. */
  readonly noShortage: readonly (readonly number[])[];
}

/** The cost lines that demand changes. */
const PLAYED_COSTS = ['holding', 'backlog', 'lostSales', 'shortfall', 'waste'] as const;

export function simulationOf(problem: Problem, verdict: Verdict, options: SimulateOptions): Simulation {
  const { runs = DEFAULT_RUNS, seed = DEFAULT_SEED, variation } = options;
  if (!(Number.isInteger(runs) && runs >= 1 && runs <= MAX_RUNS))
    throw new InputError(`the number of runs must be a whole number from 1 to ${MAX_RUNS}`);
  const [deviations, used] = [deviationsOf(problem, variation), inputsTaken(problem, verdict.plan.runs)];
  const random = new Random(seed);
  const costs = new Float64Array(runs).fill(
    verdict.totalCost - sum(PLAYED_COSTS.map((name) => verdict.costs[name] ?? 0)),
  );
  const plays = problem.operationsOf.map((_, item) => {
    const play = new ItemPlay(problem, item, verdict.plan, rowOf(used, item, problem));
    const [means, deviation] = [problem.demand, deviations].map((table) => rowOf(table, item, problem));
    const [demand, isRandom] = [means.slice(), deviation.some(Boolean)];
    for (let run = 0, cost = 0; run < runs; run++) {
      for (let period = 0; period < demand.length && isRandom; period++)
        if (deviation[period] > 0) demand[period] = Math.max(0, means[period] + deviation[period] * random.normal());
      if (isRandom || run === 0) cost = play.run(demand, isRandom ? 1 / runs : 1);
      costs[run] += cost;
    }
    return play;
  });
  const fillRateOf = (own: readonly ItemPlay[]): number =>
    withoutNoise(1 - (sum(own.map(({ missed }) => missed)) / sum(own.map(({ demanded }) => demanded)) || 0));
  return {
    ...{ instance: problem.instance.name ?? null, runs, seed, feasible: verdict.violations.length === 0 },
    fillRate: fillRateOf(plays),
    cost: { planned: withoutNoise(verdict.totalCost), ...spreadOf(costs) },
    unpricedShortage: withoutNoise(sum(plays.map(({ unpriced }) => unpriced))),
    items: problem.labels.item,
    periods: problem.labels.period,
    fillRateByItem: plays.map((play) => fillRateOf([play])),
    noShortage: plays.map(({ shortShares }) =>
      Array.from(shortShares, (share) => Math.round(runs * (1 - share)) / runs + 0),
    ),
  };
}

/** By cell. */
function deviationsOf(problem: Problem, variation: number | undefined): Float64Array {
  if (variation !== undefined && !(variation >= 0 && variation < Infinity))
    throw new InputError('the variation must be a number, 0 or more');
  if (variation !== undefined) return problem.demand.map((mean) => variation * mean);
  const tables = new GivenTables(problem.instance, problem);
  if (tables.has('demandStdDev')) return tables.of('demandStdDev');
  throw new InputError(
    'the data has no DemandStdDev. Say how much demand varies, as in --variation 0.2 for 20% of each demand',
  );
}

function spreadOf(costs: Float64Array): Omit<Simulation['cost'], 'planned'> {
  const sorted = costs.toSorted();
  const at = (share: number): number => withoutNoise(sorted[Math.round(share * (sorted.length - 1))]);
  const mean = sorted[0] + sum(sorted.map((cost) => cost - sorted[0])) / sorted.length;
  const variance = sum(sorted.map((cost) => (cost - mean) ** 2)) / Math.max(1, sorted.length - 1);
  const standardDeviation = withoutNoise(Math.sqrt(variance));
  return { mean: withoutNoise(mean), standardDeviation, p5: at(0.05), median: at(0.5), p95: at(0.95) };
}

/** One item's stock in run after run. Customers get all of it, the safety stock too, but not what its parents' lots will need. */
class ItemPlay {
  // Means over the runs.
  demanded = 0;
  missed = 0;
  unpriced = 0;
  readonly shortShares: Float64Array;
  // By period.
  private readonly inflow: Float64Array;
  private readonly reserve: Float64Array;
  private readonly fresh: Float64Array;

  constructor(
    private readonly problem: Problem,
    private readonly item: number,
    private readonly plan: Verdict['plan'],
    used: Float64Array,
  ) {
    const arrivals = rowOf(problem.scheduledReceipts, item, problem).map(
      (quantity, period) => quantity + arrivalsOf(problem, item, period, plan.runs),
    );
    const life = problem.shelfLife[item];
    this.inflow = arrivals.map((quantity, period) => quantity - used[period]);
    this.fresh = arrivals.map((_, period) =>
      period < life ? Infinity : sum(arrivals.subarray(period + 1 - life, period + 1)),
    );
    [this.reserve, this.shortShares] = [new Float64Array(used.length), new Float64Array(used.length)];
    for (let period = used.length - 1; period > 0; period--)
      this.reserve[period - 1] = Math.max(0, this.reserve[period] - this.inflow[period]) / (1 - problem.decay[item]);
  }

  /** Returns the item's cost. `weight` is the run's share in the means. */
  run(demand: Float64Array, weight: number): number {
    const { problem, item, inflow, reserve, fresh } = this;
    const { periodCount, backlogCost, lostSaleCost, targetStock } = problem;
    const kept = 1 - problem.decay[item];
    let [stock, owed, cost, demanded] = [problem.initialStock[item], 0, 0, 0];
    for (let period = 0, cell = item * periodCount; period < periodCount; period++, cell++) {
      stock = Math.max(0, kept * stock + inflow[period]);
      owed += demand[period];
      demanded += demand[period];
      const served = Math.min(owed, Math.max(0, stock - reserve[period]));
      stock -= served;
      owed = owed - served > TOLERANCE * demanded ? owed - served : 0;
      if (owed > 0) {
        const missed = Math.min(owed, demand[period]);
        this.missed += weight * missed;
        this.shortShares[period] += weight;
        const waitingCost = backlogCost[cell] + (period === periodCount - 1 ? problem.finalBacklogCost[item] : 0);
        const lost =
          lostSaleCost[cell] === Infinity
            ? 0
            : waitingCost === Infinity
              ? owed
              : Math.min(missed, this.plan.lostSales?.[cell] ?? 0);
        owed -= lost;
        if (lost > 0) cost += lost * lostSaleCost[cell];
        const price = waitingCost < Infinity ? waitingCost : backlogCost[cell];
        if (price < Infinity) cost += owed * price;
        else this.unpriced += weight * Math.min(owed, missed);
      }
      if (stock > fresh[period]) {
        cost += (stock - fresh[period]) * problem.wasteCost[item];
        stock = fresh[period];
      }
      cost += stock * problem.holdingCost[cell];
      if (stock < targetStock[cell]) cost += (targetStock[cell] - stock) * problem.shortfallCost[cell];
    }
    this.demanded += weight * demanded;
    return cost;
  }
}
