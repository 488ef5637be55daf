// The tables of `kernel/search/state/rules.ts`.

import { largest } from '../../../base/arrays.js';
import type { KernelData } from '../../../base/kernel-instance.js';
import { NONE, rowOf } from '../../../model/core/axes.js';
import { haveOneRecipe } from '../../../model/features/alternatives.js';
import type { Problem } from '../../../model/problem.js';
import { type PlantData, startsOf } from '../bridge/tables.js';

export function searchDataOf(problem: Problem, plant: PlantData): KernelData {
  const { itemCount, periodCount, operations, operationsOf, usersOf, families } = problem;
  const { scheduledReceipts, frozenUse, minStock, maxStock, targetStock, shortfallCost, initialStock, wasteCost } =
    problem;
  const { unitVolume, storageCapacity, minLot, batchSize, changeoverCost, changeoverTime } = problem;
  const { usualNeed, itemsInOrder, maxLot, machineOf } = plant.tables;
  const byItem = (numberOf: (item: number) => number | boolean): Int32Array =>
    new Int32Array(itemCount).map((_, item) => Number(numberOf(item)));
  const hasAny = (table: Float64Array, row: number): boolean => rowOf(table, row, problem).some(Boolean);
  const hasFinite = (table: Float64Array, row: number): boolean => rowOf(table, row, problem).some(Number.isFinite);

  const [consumers, members] = [operationsOf, families].map((list) => list.map((): number[] => []));
  operations.forEach(({ inputs, family }, operation) => {
    for (const { component } of inputs) consumers[component].push(operation);
    if (family !== NONE) members[family].push(operation);
  });
  const rankOf = new Int32Array(itemCount);
  for (const [rank, item] of itemsInOrder.entries()) rankOf[item] = rank;
  const isFree = ({ uses, family }: Problem['operations'][number], operation: number): boolean =>
    uses.length === 0 &&
    family === NONE &&
    machineOf[operation] === NONE &&
    batchSize[operation] === 0 &&
    !hasAny(problem.setupCost, operation) &&
    !hasAny(minLot, operation) &&
    rowOf(maxLot, operation, problem).every((most) => most === 0 || most === Infinity);

  return {
    sizes: {
      ...plant.sizes,
      pairCount: changeoverCost.length,
      carriesOver: Number(problem.carriesOver),
      hasStorage: Number(problem.features.has('StorageCapacity')),
    },
    tables: {
      ...plant.tables,
      ...{ scheduledReceipts, frozenUse, minStock, maxStock, targetStock, shortfallCost, initialStock, wasteCost },
      ...{ unitVolume, storageCapacity, minLot, batchSize, changeoverCost, changeoverTime, rankOf },
      keptShare: problem.decay.map((share) => 1 - share),
      // A shelf life of the whole horizon still allows waste.
      shelfLife: byItem((item) =>
        problem.shelfLife[item] < Infinity ? Math.min(periodCount, problem.shelfLife[item]) : NONE,
      ),
      mayWait: byItem(
        (item) =>
          hasAny(problem.demand, item) &&
          (hasFinite(problem.backlogCost, item) || hasFinite(problem.lostSaleCost, item)),
      ),
      plentyFrom: plentyFromOf(problem, maxLot),
      leastFaultPrice: faultPricesOf(problem, plant),
      wantedStock: wantedStockOf(problem, plant),
      isFree: Int32Array.from(operations, (own, operation) => Number(isFree(own, operation))),
      inputShare: Float64Array.from(
        operations.flatMap(({ inputs }) => inputs),
        ({ parent, component, quantity }) => Math.min(1, (quantity * usualNeed[parent]) / usualNeed[component]),
      ),
      firstConsumer: startsOf(consumers),
      consumers: Int32Array.from(consumers.flat()),
      firstUser: startsOf(usersOf),
      users: Int32Array.from(usersOf.flat()),
      firstMember: startsOf(members),
      members: Int32Array.from(members.flat()),
    },
  };
}

/** An item with a choice of recipes has no limit here, since the kernel follows only the main operations. */
function plentyFromOf(problem: Problem, maxLot: Float64Array): Int32Array {
  const { itemCount, periodCount, bom, operationsOf, leadTime } = problem;
  const periods = new Int32Array(itemCount);
  for (const item of bom.order.toReversed()) {
    if (!operationsOf[item].every((operation) => haveOneRecipe(item, operation, problem))) continue;
    const ready = largest(bom.componentsOf[item].map(({ component }) => periods[component]));
    const start = rowOf(maxLot, item, problem).findIndex((most, period) => most > 0 && period >= ready);
    periods[item] = start < 0 ? periodCount : start + leadTime[item];
  }
  return periods;
}

/** A missing unit must cost more than it takes to make it, and than the shortage of a parent that it would spare. */
function faultPricesOf(problem: Problem, { tables: { usualCost, usualNeed, backlogCost } }: PlantData): Float64Array {
  const { bom, operationsOf, unitCost, lostSaleCost } = problem;
  const dearest = (table: Float64Array, row: number): number =>
    largest(rowOf(table, row, problem).filter(Number.isFinite));
  const worth = usualCost.map((cost, item) => (4 * cost) / usualNeed[item]);
  for (const item of bom.order.toReversed()) {
    worth[item] += largest(operationsOf[item].map((operation) => dearest(unitCost, operation)));
    for (const { component, quantity } of bom.componentsOf[item]) worth[item] += quantity * worth[component];
  }
  const shortage = worth.map((_, item) =>
    rowOf(problem.demand, item, problem).some(Boolean)
      ? 4 * dearest(backlogCost, item) + dearest(lostSaleCost, item)
      : 0,
  );
  for (const item of bom.order)
    for (const { component, quantity } of bom.componentsOf[item])
      shortage[component] = Math.max(shortage[component], shortage[item] / quantity);
  return worth.map((price, item) => 2 * (price + shortage[item]));
}

/** A unit of a soft safety stock is wanted for as long as the shortfalls that it will still spare cost more than making it. */
function wantedStockOf(problem: Problem, { tables: { fullUnitCost } }: PlantData): Float64Array {
  const { itemCount, periodCount, minStock, targetStock, shortfallCost, holdingCost } = problem;
  if (!problem.features.has('ShortfallCost')) return minStock;
  const wanted = minStock.slice();
  for (let item = 0; item < itemCount; item++) {
    for (let cell = (item + 1) * periodCount - 1, spared = 0; cell >= item * periodCount; cell--) {
      const gain = (targetStock[cell] > minStock[cell] ? shortfallCost[cell] : 0) - holdingCost[cell];
      spared += gain;
      if (gain > 0 && spared > fullUnitCost[item]) wanted[cell] = targetStock[cell];
      spared = Math.max(0, spared);
    }
  }
  return wanted;
}
