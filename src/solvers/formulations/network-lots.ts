// The largest lots where an item has several recipes, moves form cycles, or stock expires. The items of a cycle share their
// stock, so each stage is bounded as a whole. A unit enters a stage for a need, to round a lot up, or to use up spare inputs.

import { largest, sum } from '../../base/arrays.js';
import { rowOf } from '../../model/core/axes.js';
import { stagesOf, suppliersAmong } from '../../model/core/stages.js';
import type { Problem } from '../../model/problem.js';
import { startCount, totalReceipts, wantedStockOf } from '../../model/requirements/requirements.js';
import { isBurden, leastCommonMultiple, lotRounding, surplusCanPay } from '../../model/requirements/surplus.js';
import { affordableLot, allowedLotFor, MOST_GROWTH } from './lot-limits.js';

interface StageBounds {
  readonly items: readonly number[];
  /** The operations that bring units into the stage, and the moves within it. */
  readonly entries: readonly number[];
  readonly moves: readonly number[];
  /** The most by which the rules on lots raise what it starts in one period. */
  readonly rounding: number;
  /** The least quantity that is a whole number of every batch in it and below it; 0 if there are no batches. */
  cycle: number;
  /** The most that it can have with no use for it, and the most that it can pay to make from the spare stock below it. */
  spare: number;
  surplus: number;
}

/** By run: some cheapest plan has no larger lot, given that some plan costs `knownCost`. */
export function largestLotsInNetwork(problem: Problem, knownCost: number): Float64Array {
  const { periodCount, operations, leadTime } = problem;
  const largestLot = new Float64Array(problem.maxLot.length);
  // By cell: the most that other stages take from that period on.
  const taken = new Float64Array(problem.demand.length);
  for (const stage of boundedStagesOf(problem)) {
    const { items, entries, moves, rounding, spare } = stage;
    const uses = usesFromOn(problem, items, taken);
    const mostLeft = affordableLeftover(problem, items, knownCost);
    const useful = uses.map((use, period) => Math.min(use + mostLeft, usefulArrival(problem, stage, use, period)));
    const mustBeHeld = moves.length === 0 && problem.shelfLife[items[0]] === Infinity;
    // A move may shift all that the stage has, and then send it round once more to renew its shelf life.
    const inStage = Math.min(useful[0] + spare, uses[0] + mostLeft + rounding + stage.cycle);
    const movable = inStage * (items.some((item) => problem.shelfLife[item] < Infinity) ? 2 : 1);
    for (const [rank, operation] of [...entries, ...moves].entries()) {
      for (let start = 0, run = operation * periodCount; start < startCount(problem, operation); start++, run++) {
        const wanted = rank < entries.length ? useful[start + leadTime[operation]] : movable;
        const affordable = affordableLot(problem, run, mustBeHeld ? uses[0] : Infinity, knownCost);
        if (wanted > 0 || problem.hasChangeovers) largestLot[run] = allowedLotFor(problem, run, wanted, affordable);
      }
    }
    // The entries share one need, so a component counts with the entry that takes most of it.
    const most = new Map<number, Float64Array>();
    for (const operation of entries) {
      for (const { component, quantity } of operations[operation].inputs) {
        const row = most.get(component) ?? new Float64Array(periodCount);
        for (let start = 0; start < startCount(problem, operation); start++)
          row[start] = Math.max(row[start], quantity * (useful[start] + (periodCount - start) * rounding));
        most.set(component, row);
      }
    }
    for (const [component, row] of most)
      for (let period = 0; period < periodCount; period++) taken[component * periodCount + period] += row[period];
  }
  return largestLot;
}

/** More stock of these items at the end would cost more than a whole known plan. Stock that can vanish has no such limit. */
function affordableLeftover(
  { periodCount, holdingCost, decay, shelfLife }: Problem,
  items: readonly number[],
  knownCost: number,
): number {
  const costs = items.map((item) =>
    decay[item] > 0 || shelfLife[item] < Infinity ? 0 : holdingCost[(item + 1) * periodCount - 1],
  );
  return largest(costs.map((cost) => (cost > 0 ? (1.01 * knownCost) / cost : Infinity)));
}

/** By period: all that is used or kept of these items from then on. */
function usesFromOn(problem: Problem, items: readonly number[], taken: Float64Array): Float64Array {
  const { periodCount, demand, backlogCost } = problem;
  const uses = new Float64Array(periodCount);
  for (const item of items) {
    const [wanted, allDemand] = [wantedStockOf(problem, item), sum(rowOf(demand, item, problem))];
    const mayBeLate = rowOf(backlogCost, item, problem).some(Number.isFinite);
    for (
      let period = periodCount - 1, cell = item * periodCount + period, due = 0, kept = 0;
      period >= 0;
      period--, cell--
    ) {
      due += demand[cell];
      // Safety stock that expires is made again and again.
      kept = problem.shelfLife[item] < Infinity ? kept + wanted[period] : Math.max(kept, wanted[period]);
      uses[period] += (mayBeLate ? allDemand : due) + kept + taken[cell];
    }
  }
  return uses;
}

/** The most that it can pay to bring into a stage from a period on, before its own lots are rounded. */
function usefulArrival(problem: Problem, stage: StageBounds, use: number, period: number): number {
  const { periodCount, decay, shelfLife } = problem;
  const { items, moves, rounding, spare, surplus } = stage;
  const loss = largest(items.map((item) => decay[item]));
  const forMoves = moves.length > 0 ? periodCount * (rounding + stage.cycle) : 0;
  // What has decayed still counts as an arrival, so a new lot can spare old stock from being thrown away.
  const forShelfLife =
    loss > 0 ? sum(items.map((item) => (shelfLife[item] < Infinity && decay[item] > 0 ? spare / decay[item] : 0))) : 0;
  return (use + forMoves) * Math.min(MOST_GROWTH, (1 - loss) ** (period + 1 - periodCount)) + surplus + forShelfLife;
}

/** Each stage before those that supply it. */
function boundedStagesOf(problem: Problem): StageBounds[] {
  const { operations, operationsOf, periodCount, batchSize } = problem;
  const stageOf: StageBounds[] = new Array(problem.itemCount);
  const stages = stagesOf(suppliersAmong(operations, problem.itemCount))
    .toReversed()
    .map((items) => {
      const own = items.flatMap((item) => operationsOf[item]);
      // The stages below are known by now, so an input with none is of this one.
      const isEntry = (operation: number): boolean =>
        operations[operation].inputs.every(({ component }) => stageOf[component]);
      const [entries, moves] = [own.filter(isEntry), own.filter((operation) => !isEntry(operation))];
      const inputs = entries.flatMap((operation) => operations[operation].inputs);
      const sizes = [
        ...own.map((operation) => batchSize[operation]),
        ...inputs.map(({ component, quantity }) => stageOf[component].cycle / quantity),
      ].filter((size) => size > 0);
      const cycle = sizes.reduce(leastCommonMultiple, sizes[0] ?? 0);
      const rounding = sum(items.map((item) => lotRounding(problem, item)));
      // Batches of different sizes may leave no spare stock only after a whole cycle.
      const fromSpares =
        sum(inputs.map(({ component, quantity }) => stageOf[component].spare / quantity)) +
        (sizes.length > 1 ? periodCount * cycle : 0);
      const spare = sum(items.map((item) => idleStockOf(problem, item))) + periodCount * rounding + fromSpares;
      const canPay =
        inputs.length > 0 && (moves.length > 0 || entries.some((operation) => surplusCanPay(problem, operation)));
      const stage = { items, entries, moves, rounding, cycle, spare, surplus: canPay ? fromSpares : 0 };
      for (const item of items) stageOf[item] = stage;
      return stage;
    });
  return stages.reverse();
}

/** What an item can have in stock without being asked for it. It counts only if less of it would save money or room. */
function idleStockOf(problem: Problem, item: number): number {
  const wanted = wantedStockOf(problem, item);
  const expires = problem.shelfLife[item] < Infinity;
  const idle = problem.initialStock[item] + totalReceipts(problem, item) + (expires ? sum(wanted) : largest(wanted));
  return expires ||
    isBurden(problem, item) ||
    problem.operationsOf[item].some((own) => problem.operations[own].kind === 'move')
    ? idle
    : 0;
}
