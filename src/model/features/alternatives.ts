// The shapes that operations can have. The checker and the standard MIP take them all alike, so these features have no check
// and no rows. They tell the faster methods what to expect.

import { NONE, rowOf } from '../core/axes.js';
import type { Input } from '../core/bom.js';
import { defineFeature, type Plant } from '../core/feature.js';
import { hasAlternatives, hasItemsOffMachine, type Operation } from '../core/operation.js';

const BY_ROUTE = ['item', 'resource'] as const;

type WithLotRules = Plant &
  Record<'minLot' | 'maxLot' | 'leadTime' | 'batchSize', Float64Array> & { readonly notation: string };

/** Several resources, of which an operation needs all that it uses. */
export const RESOURCES = defineFeature({
  name: 'Resources',
  fields: {},
  isIn: (plant) => plant.resourceCount > 1 && !hasParallelMachines(plant),
  keepsPlainFlow: true,
});

/** Parallel machines: an item's operations differ only in their machine, and in the times and costs there. */
export const MACHINES = defineFeature({
  name: 'Machines',
  fields: {
    machineSetupCost: { about: 'Added to the setup cost on a machine', axes: BY_ROUTE, unit: 'money', fallback: 0 },
    machineUnitCost: { about: 'Added to the unit cost on a machine', axes: BY_ROUTE, unit: 'money', fallback: 0 },
  },
  // These costs are part of the operations.
  read: () => ({}),
  isIn: hasParallelMachines,
  keepsPlainFlow: true,
});

/** Any other choice between operations: suppliers, recipes, discounts or moves. */
export const ALTERNATIVES = defineFeature({
  name: 'several operations for an item',
  fields: {},
  isIn: (plant) => hasAlternatives(plant) && !hasParallelMachines(plant),
});

/** A setup that is carried over, and takes time on another resource than its machine. */
export const CREWS = defineFeature({
  name: 'SetupCarryOver with a second resource',
  fields: {},
  isIn: ({ carriesOver, operations }) => carriesOver && !operations.every(usesOnlyItsMachine),
  keepsPlainFlow: true,
});

/** An operation with no machine, such as a purchase, among those whose setups are carried over. */
export const OFF_MACHINE = defineFeature({
  name: 'SetupCarryOver with an item that has no machine',
  fields: {},
  isIn: (plant) => plant.carriesOver && hasItemsOffMachine(plant),
  keepsPlainFlow: true,
});

/** Whether a unit of one operation takes the same inputs as one of another, arrives as late, and has the same rules on lots. */
export function haveOneRecipe(one: number, other: number, plant: Plant): boolean {
  const { operations, leadTime, batchSize, minLot, maxLot } = plant as WithLotRules;
  const [inputs, others] = [operations[one].inputs, operations[other].inputs];
  const isSame = ({ component, quantity }: Input, rank: number): boolean =>
    component === others[rank].component && quantity === others[rank].quantity;
  const agree = (table: Float64Array): boolean =>
    rowOf(table, one, plant).every((value, period) => value === table[other * plant.periodCount + period]);
  return (
    inputs.length === others.length &&
    inputs.every(isSame) &&
    leadTime[one] === leadTime[other] &&
    batchSize[one] === batchSize[other] &&
    agree(minLot) &&
    agree(maxLot)
  );
}

function hasParallelMachines(plant: Plant): boolean {
  const { operations, onMachine, itemCount, operationsOf, carriesOver, notation } = plant as WithLotRules;
  if (notation === 'machines') return true;
  const isParallel = (own: Operation, operation: number): boolean =>
    own.machine === NONE
      ? own.uses.length === 0 && operationsOf[own.item].length === 1 && (!carriesOver || own.rank === NONE)
      : usesOnlyItsMachine(own) &&
        onMachine[own.machine].get(own.item) === operation &&
        (operation < itemCount || haveOneRecipe(own.item, operation, plant));
  return hasAlternatives(plant) && operations.every(isParallel);
}

function usesOnlyItsMachine({ uses, machine }: Operation): boolean {
  return uses.every(({ resource }) => resource === machine);
}
