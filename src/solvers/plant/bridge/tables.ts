// The tables of `kernel/plant.ts`, which the search and the bound share.

import { sum } from '../../../base/arrays.js';
import type { KernelData } from '../../../base/kernel-instance.js';
import { NONE, rowOf } from '../../../model/core/axes.js';
import { stagesOf, suppliersAmong } from '../../../model/core/stages.js';
import type { Problem } from '../../../model/problem.js';

export interface PlantData extends KernelData {
  readonly stages: readonly (readonly number[])[];
  readonly tables: KernelData['tables'] & {
    readonly [Name in 'maxLot' | 'backlogCost' | 'usualNeed' | 'usualCost' | 'fullUnitCost']: Float64Array;
  } & { readonly [Name in 'stageOf' | 'itemsInOrder' | 'machineOf']: Int32Array };
}

export function plantDataOf(problem: Problem): PlantData {
  const { itemCount, periodCount, operationCount, resourceCount, operations, operationsOf, families } = problem;
  const { demand, holdingCost, lostSaleCost, setupCost, unitCost, capacity, overtimeCost, maxOvertime } = problem;
  const { timePerUnit, timePerSetup, leadTime, carriesOver } = problem;
  const stages = stagesOf(suppliersAmong(operations, itemCount));
  const stageOf = new Int32Array(itemCount);
  for (const [stage, items] of stages.entries()) for (const item of items) stageOf[item] = stage;
  const [inputs, uses] = [operations.flatMap((own) => own.inputs), operations.flatMap((own) => own.uses)];
  const familyUses = families.flatMap(({ setupTimes }) => setupTimes);

  const [backlogCost, maxLot] = [problem.backlogCost.slice(), problem.maxLot.slice()];
  for (let item = 0; item < itemCount; item++)
    backlogCost[(item + 1) * periodCount - 1] += problem.finalBacklogCost[item];
  for (let operation = 0; operation < operationCount; operation++)
    rowOf(maxLot, operation, problem).fill(0, Math.max(0, periodCount - leadTime[operation]));

  return {
    stages,
    sizes: {
      ...{ itemCount, periodCount, operationCount, resourceCount, familyCount: families.length },
      ...{ inputCount: inputs.length, useCount: uses.length, familyUseCount: familyUses.length },
      timeCount: timePerUnit.length,
    },
    tables: {
      ...{ demand, holdingCost, backlogCost, lostSaleCost, setupCost, unitCost, maxLot },
      ...{ capacity, overtimeCost, maxOvertime, timePerUnit, timePerSetup, stageOf },
      itemOf: integersOf(operations, ({ item }) => item),
      leadTime: integersOf(operations, (_, operation) => Math.min(periodCount, leadTime[operation])),
      machineOf: integersOf(operations, ({ machine }) => (carriesOver ? machine : NONE)),
      familyOf: integersOf(operations, ({ family }) => family),
      firstInput: startsOf(operations.map((own) => own.inputs)),
      inputItem: integersOf(inputs, ({ component }) => component),
      inputQuantity: Float64Array.from(inputs, ({ quantity }) => quantity),
      firstUse: startsOf(operations.map((own) => own.uses)),
      useSlot: integersOf(uses, ({ resource }) => resource * periodCount),
      useRow: integersOf(uses, ({ row }) => row * periodCount),
      firstOperation: startsOf(operationsOf),
      operations: Int32Array.from(operationsOf.flat()),
      itemsInOrder: Int32Array.from(stages.flat()),
      familyCost: Float64Array.from(families.flatMap((family) => [...family.setupCost])),
      firstFamilyUse: startsOf(families.map(({ setupTimes }) => setupTimes)),
      familyUseSlot: integersOf(familyUses, ({ resource }) => resource * periodCount),
      familyUseTime: Float64Array.from(familyUses, ({ time }) => time),
      initialOperation: problem.initialSetup.map((item, machine) => problem.onMachine[machine].get(item) ?? NONE),
      ...scalesOf(problem),
    },
  };
}

/** Where each list starts if all are joined, and where the last one ends. */
export function startsOf(lists: readonly (readonly unknown[])[]): Int32Array {
  const starts = new Int32Array(lists.length + 1);
  for (const [place, list] of lists.entries()) starts[place + 1] = starts[place] + list.length;
  return starts;
}

function integersOf<Entry>(list: readonly Entry[], numberOf: (entry: Entry, place: number) => number): Int32Array {
  return new Int32Array(list.map(numberOf));
}

/** The usual sizes of needs, costs and prices. They steer the steps of the search and the bound, and no result rests on them. */
function scalesOf(
  problem: Problem,
): Record<'usualNeed' | 'usualCost' | 'fullUnitCost' | 'usualTimePrice', Float64Array> {
  const { itemCount, periodCount, operations, operationsOf, bom, families, timePerUnit, timePerSetup } = problem;
  const meanOf = (table: Float64Array, row: number): number => sum(rowOf(table, row, problem)) / periodCount;
  const needs = Float64Array.from(operationsOf, (_, item) => meanOf(problem.demand, item));
  for (const item of bom.order)
    for (const { component, quantity } of bom.componentsOf[item]) needs[component] += quantity * needs[item];
  const usualNeed = needs.map(
    (need, item) => need || meanOf(problem.minStock, item) || problem.initialStock[item] / periodCount || 1,
  );

  const changeoverInto = (operation: number, table: Float64Array): number => {
    const { item, machine } = operations[operation];
    if (!problem.hasChangeovers || machine === NONE) return 0;
    const others = [...problem.onMachine[machine].keys()].filter((other) => other !== item);
    return sum(others.map((other) => table[(machine * itemCount + other) * itemCount + item])) / (others.length || 1);
  };
  const lotCostOf = (operation: number): number =>
    meanOf(problem.setupCost, operation) +
    changeoverInto(operation, problem.changeoverCost) / 2 +
    (families[operations[operation].family]?.setupCost[0] ?? 0) / 2;
  const costs = usualNeed.map((need, item) =>
    Math.max(...operationsOf[item].map(lotCostOf), 0.1 * need * meanOf(problem.holdingCost, item)),
  );
  const usualCost = costs.map((cost) => cost || sum(costs) / itemCount || 1);

  const fullUnitCost = new Float64Array(itemCount);
  for (const item of bom.order.toReversed()) {
    fullUnitCost[item] = meanOf(problem.unitCost, item);
    for (const { component, quantity } of bom.componentsOf[item])
      fullUnitCost[item] += quantity * fullUnitCost[component];
  }

  const [worth, time] = [0, 1].map(() => new Float64Array(problem.resourceCount));
  for (const { item, uses } of operations) {
    for (const { resource, row } of uses) {
      worth[resource] += usualCost[item];
      time[resource] += meanOf(timePerSetup, row) + 3 * usualNeed[item] * meanOf(timePerUnit, row);
    }
  }
  return {
    usualNeed,
    usualCost,
    fullUnitCost,
    usualTimePrice: worth.map((cost, resource) => (time[resource] > 0 ? cost / time[resource] : cost || 1)),
  };
}
