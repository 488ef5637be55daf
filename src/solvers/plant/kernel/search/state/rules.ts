// The tables of the plant that only the search reads.

import { integers, reals } from '../../../../../base/kernel/arrays';
import {
  cellCount,
  familyCount,
  inputCount,
  itemCount,
  operationCount,
  periodCount,
  resourceCount,
  runCount,
  useCount,
} from '../../plant';

/** Machines × items², or 0 if there are no changeovers. */
export declare const pairCount: i32;
export declare const carriesOver: bool;
export declare const hasStorage: bool;

// By cell.
export const scheduledReceipts = reals(cellCount);
export const frozenUse = reals(cellCount);
export const minStock = reals(cellCount);
export const maxStock = reals(cellCount);
export const targetStock = reals(cellCount);
/** The safety stock, with as much of the soft one as is worth making. */
export const wantedStock = reals(cellCount);
export const shortfallCost = reals(cellCount);

// By item. An item that keeps for ever has `NONE` as its shelf life.
export const initialStock = reals(itemCount);
export const keptShare = reals(itemCount);
export const shelfLife = integers(itemCount);
export const wasteCost = reals(itemCount);
export const unitVolume = reals(itemCount);
/** 1 if some of its demand may be late or lost. */
export const mayWait = integers(itemCount);
/** Its place in `itemsInOrder`. */
export const rankOf = integers(itemCount);
/** The least price of a unit that is missing. */
export const leastFaultPrice = reals(itemCount);
/** The first period in which any quantity can be in stock, as far as lead times go. */
export const plentyFrom = integers(itemCount);

export const storageCapacity = reals(periodCount);
export const minLot = reals(runCount);
export const batchSize = reals(operationCount);
/** By input: the share of the component's total need that comes from it. */
export const inputShare = reals(inputCount);

export const changeoverCost = reals(pairCount);
export const changeoverTime = reals(pairCount);

// The operations that take an item, those that use a resource, and those of a family.
export const firstConsumer = integers(itemCount + 1);
export const consumers = integers(inputCount);
export const firstUser = integers(resourceCount + 1);
export const users = integers(useCount + operationCount);
export const firstMember = integers(familyCount + 1);
export const members = integers(operationCount);
/** By run: how far the bound has set it up, from 0 to 1. */
export const setupShare = reals(runCount);
