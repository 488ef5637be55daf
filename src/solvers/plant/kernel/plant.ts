// The plant as flat tables. Each search has an instance of its own, so the sizes are constants, and the host fills the tables.
// A list by operation, say, is one array for all operations, and an array of where each operation's part starts.

import { integers, reals } from '../../../base/kernel/arrays';

export const NONE = -1;

export declare const itemCount: i32;
export declare const periodCount: i32;
export declare const operationCount: i32;
export declare const resourceCount: i32;
export declare const familyCount: i32;
export declare const inputCount: i32;
export declare const useCount: i32;
export declare const familyUseCount: i32;
export declare const timeCount: i32;

export const cellCount = itemCount * periodCount;
export const runCount = operationCount * periodCount;
export const slotCount = resourceCount * periodCount;

// By cell. The backlog cost of the last period includes the final one.
export const demand = reals(cellCount);
export const holdingCost = reals(cellCount);
export const backlogCost = reals(cellCount);
export const lostSaleCost = reals(cellCount);

// By run. The largest lot is 0 where no lot may start.
export const setupCost = reals(runCount);
export const unitCost = reals(runCount);
export const maxLot = reals(runCount);

// By slot.
export const capacity = reals(slotCount);
export const overtimeCost = reals(slotCount);
export const maxOvertime = reals(slotCount);

// By operation. Its machine is `NONE` unless setups are carried over.
export const itemOf = integers(operationCount);
export const leadTime = integers(operationCount);
export const machineOf = integers(operationCount);
export const familyOf = integers(operationCount);

export const firstInput = integers(operationCount + 1);
export const inputItem = integers(inputCount);
export const inputQuantity = reals(inputCount);

// A use has the first slot of its resource, and the first place of its row of times.
export const firstUse = integers(operationCount + 1);
export const useSlot = integers(useCount);
export const useRow = integers(useCount);
export const timePerUnit = reals(timeCount);
export const timePerSetup = reals(timeCount);

// By item: its operations.
export const firstOperation = integers(itemCount + 1);
export const operations = integers(operationCount);

/** The items, each stage before those that supply it. The items of one stage supply each other by moves. */
export const itemsInOrder = integers(itemCount);
export const stageOf = integers(itemCount);

/** By family and period. */
export const familyCost = reals(familyCount * periodCount);
export const firstFamilyUse = integers(familyCount + 1);
export const familyUseSlot = integers(familyUseCount);
export const familyUseTime = reals(familyUseCount);

/** By machine: the operation that it is set up for at the start, or `NONE`. */
export const initialOperation = integers(resourceCount);

/** By item: a usual need in one period. It is never 0. */
export const usualNeed = reals(itemCount);
/** By item: what one lot is worth, which is the scale of the costs that a change of its plan can save. */
export const usualCost = reals(itemCount);
/** By item: the unit cost with that of all its parts. */
export const fullUnitCost = reals(itemCount);
/** By resource: the scale of the price of its time. */
export const usualTimePrice = reals(resourceCount);
