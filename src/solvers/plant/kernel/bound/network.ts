// The tables that only the bound reads. `plant/bound/needs.ts` and `plant/bound/trees.ts` say what they mean.

import { addressOf, integers, reals } from '../../../../base/kernel/arrays';
import { cellCount, itemCount, operationCount, resourceCount, runCount } from '../plant';

export declare const carriesOver: bool;
export declare const treeCount: i32;
export declare const nodeCount: i32;
export declare const wayCount: i32;
export declare const linkCount: i32;
export declare const quantityCount: i32;
export declare const shareCount: i32;
/** The most rows of all the nodes of one tree. */
export declare const mostRows: i32;
/** The periods before the first, and all the periods, of a padded row. */
export declare const padding: i32;
export declare const rowWidth: i32;

// By cell.
export const supplies = reals(cellCount);
export const disposalCost = reals(cellCount);
export const softStock = reals(cellCount);
export const shortfallCost = reals(cellCount);

// By run: the least lot that a setup asks for, and the least cost of a unit of it that no demand takes.
export const leastLot = reals(runCount);
export const surplusCost = reals(runCount);

/** By item. */
export const hasSoftStock = integers(itemCount);

// By operation: the cheapest changeover into it.
export const changeoverCost = reals(operationCount);
export const changeoverTime = reals(operationCount);

/** By resource: 1 if all its load is of operations that have it as their machine. */
export const isOnlyMachine = integers(resourceCount);

// By tree. Its due periods come in blocks of four.
export const firstNode = integers(treeCount + 1);
export const firstQuantity = integers(treeCount + 1);
export const firstDue = integers(treeCount);
export const firstShare = integers(treeCount);
export const sharesPerBlock = integers(treeCount);
export const isExternal = integers(treeCount);
export const quantities = reals(quantityCount);

// By node. Row `k` of a node stands for the period `due - shift - k`.
export const nodeItem = integers(nodeCount);
export const nodeShift = integers(nodeCount);
export const nodeUnits = reals(nodeCount);
export const rowCount = integers(nodeCount);
export const firstRow = integers(nodeCount);
/** The first of the nodes that supply each other by moves. */
export const groupStart = integers(nodeCount);
export const firstWay = integers(nodeCount + 1);

// By way, and by link.
export const wayOperation = integers(wayCount);
export const wayShare = integers(wayCount);
export const firstLink = integers(wayCount);
export const linkNode = integers(linkCount);

/** A table with a padded row for each item or operation. */
export function paddedTable(rows: i32, value: f32): StaticArray<f32> {
  return new StaticArray<f32>(rows * rowWidth).fill(value);
}

export function placeOf(row: i32, period: i32): i32 {
  return row * rowWidth + padding + period;
}

export function fourAt(table: StaticArray<f32>, place: i32): v128 {
  return v128.load(addressOf(table, place));
}
