// For the bound, each item's stock counts from its safety stock. Where that rises there is a need, and where it falls a supply.

import { EASING } from '../../../base/tolerance.js';
import { NONE, rowOf } from '../../../model/core/axes.js';
import type { Problem } from '../../../model/problem.js';
import type { PlantData } from '../bridge/tables.js';

/** The tables are by cell. */
export interface Needs {
  /** The demand that may be late or lost, and the needs that may not. */
  readonly external: Float64Array;
  readonly firm: Float64Array;
  readonly supplies: Float64Array;
  /** The part of the safety stock that may be missing. */
  readonly softStock: Float64Array;
  /** What every plan pays: for holding the hard safety stock, and the opening stock that is netted away. */
  readonly fixedCost: number;
}

export function needsOf(problem: Problem, { tables: { backlogCost } }: PlantData): Needs {
  const { itemCount, periodCount, demand, minStock, targetStock, holdingCost, lostSaleCost, scheduledReceipts } =
    problem;
  const [external, firm, supplies, softStock] = [0, 1, 2, 3].map(() => new Float64Array(demand.length));
  const isInput = new Uint8Array(itemCount);
  for (const { inputs } of problem.operations) for (const { component } of inputs) isInput[component] = 1;
  let fixedCost = 0;
  for (let item = 0; item < itemCount; item++) {
    const [first, end] = [item * periodCount, (item + 1) * periodCount];
    const mayWait = [backlogCost, lostSaleCost].some((cost) => rowOf(cost, item, problem).some(Number.isFinite));
    const residues = mayWait || isInput[item] ? undefined : residuesOf(problem, item);
    for (let cell = first, before = problem.initialStock[item]; cell < end; cell++) {
      const least = minStock[cell] + (residues?.[cell - first] ?? 0);
      const level = Math.max(least, targetStock[cell]);
      const change = before + scheduledReceipts[cell] - level;
      const isNoise = Math.abs(change) <= 10 * EASING * (before + level);
      if (!isNoise) (change > 0 ? supplies : firm)[cell] = Math.abs(change);
      (mayWait ? external : firm)[cell] += demand[cell];
      if (residues) {
        const net = firm[cell] - supplies[cell];
        const isEven = Math.abs(net) <= 10 * EASING * (firm[cell] + before + level);
        [firm[cell], supplies[cell]] = isEven ? [0, 0] : [Math.max(0, net), Math.max(0, -net)];
      }
      softStock[cell] = level - least;
      fixedCost += holdingCost[cell] * least;
      before = level;
    }

    // An end product can serve its first demands from stock, unless keeping that for later ones might pay.
    const [own, ownPrices] = [rowOf(mayWait ? external : firm, item, problem), rowOf(lostSaleCost, item, problem)];
    const areAlike =
      !mayWait || (!rowOf(firm, item, problem).some(Boolean) && ownPrices.every((cost) => cost === ownPrices[0]));
    if (isInput[item] || !areAlike || !keepsStock(problem, item)) continue;
    for (let period = 0, held = 0, opening = supplies[first]; period < periodCount && supplies[first] > 0; period++) {
      const used = Math.min(own[period], supplies[first]);
      own[period] = own[period] - used <= 10 * EASING * opening ? 0 : own[period] - used;
      supplies[first] -= used;
      fixedCost += held * used;
      held += holdingCost[first + period];
    }
  }
  return { external, firm, supplies, softStock, fixedCost };
}

/**
 * By period: what is left of the last batch of an end product whose demand is met in time. No plan holds less than that over
 * its safety stock. A lost sale or a soft safety stock could avoid it, so such items have none.
 */
function residuesOf(problem: Problem, item: number): Float64Array | undefined {
  const { operationsOf, batchSize, minStock, targetStock, scheduledReceipts, demand, periodCount } = problem;
  const size = batchSize[item];
  const isSoft = rowOf(targetStock, item, problem).some(
    (target, period) => target > minStock[item * periodCount + period],
  );
  if (size === 0 || isSoft || !keepsStock(problem, item) || operationsOf[item].some((own) => batchSize[own] !== size))
    return undefined;
  let [stock, due] = [problem.initialStock[item], 0];
  return new Float64Array(periodCount).map((_, period) => {
    const cell = item * periodCount + period;
    due += demand[cell];
    stock += scheduledReceipts[cell] - demand[cell];
    const missing = minStock[cell] - stock;
    const batches = Math.ceil((missing - 10 * EASING * (due + minStock[cell])) / size);
    return batches > 0 ? Math.max(0, batches * size - missing) : 0;
  });
}

function keepsStock({ decay, shelfLife }: Problem, item: number): boolean {
  return decay[item] === 0 && shelfLife[item] === Infinity;
}

/**
 * By cell: the least that a unit costs from then on if no demand takes it. It is held to the end, or goes into a parent that
 * no demand takes. So the inputs of a lot together get no more than the lot does, with its unit cost.
 */
export function disposalCostOf(problem: Problem, { stages, tables: { maxLot } }: PlantData): Float64Array {
  const { periodCount, operations, operationsOf, holdingCost, unitCost, leadTime } = problem;
  const toHold = new Float64Array(holdingCost.length);
  for (const [item, ...others] of stages) {
    if (others.length > 0 || !keepsStock(problem, item)) continue;
    for (let cell = (item + 1) * periodCount - 1, later = 0; cell >= item * periodCount; cell--)
      later = toHold[cell] = later + holdingCost[cell];
  }
  const costs = toHold.slice();
  for (const item of stages.flat()) {
    const own = rowOf(costs, item, problem);
    for (let period = periodCount - 2; period >= 0; period--)
      own[period] = Math.min(own[period], holdingCost[item * periodCount + period] + own[period + 1]);
    // A soft safety stock lets a unit count for an earlier period.
    if (problem.features.has('ShortfallCost'))
      for (let period = 1; period < periodCount; period++) own[period] = Math.min(own[period], own[period - 1]);
    for (const operation of operationsOf[item]) {
      const { inputs } = operations[operation];
      for (let period = 0, run = operation * periodCount; period < periodCount && inputs.length > 0; period++, run++) {
        if (maxLot[run] === 0) continue;
        let asked = 0;
        for (const { component, quantity } of inputs) asked += quantity * toHold[component * periodCount + period];
        const allowed = own[period + leadTime[operation]] + unitCost[run];
        if (asked <= allowed) continue;
        for (const { component } of inputs) {
          const cell = component * periodCount + period;
          costs[cell] = Math.min(costs[cell], (toHold[cell] * allowed) / asked);
        }
      }
    }
  }
  return costs;
}

/** By run: the least lot of a setup, and what a unit of it costs at least if no demand takes it. */
export function leastLotsOf(
  problem: Problem,
  { tables }: PlantData,
  disposalCost: Float64Array,
): Record<'leastLot' | 'surplusCost', Float64Array> {
  const { periodCount, operations, minLot, batchSize, leadTime, unitCost } = problem;
  const [leastLot, surplusCost] = [0, 1].map(() => new Float64Array(minLot.length));
  operations.forEach(({ item, inputs }, operation) => {
    // A machine that keeps its setup may be set up for no lot.
    const batch = tables.machineOf[operation] === NONE ? batchSize[operation] : 0;
    for (let period = 0, run = operation * periodCount; period < periodCount; period++, run++) {
      if (tables.maxLot[run] === 0 || minLot[run] + batch === 0) continue;
      leastLot[run] = Math.max(minLot[run], batch);
      let cost = unitCost[run] + disposalCost[item * periodCount + period + leadTime[operation]];
      for (const { component, quantity } of inputs) cost -= quantity * disposalCost[component * periodCount + period];
      surplusCost[run] = Math.max(0, cost);
    }
  });
  return { leastLot, surplusCost };
}
