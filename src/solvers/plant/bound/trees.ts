// The tree of parts of each item that is needed. A *node* is an item in a tree, and has a *way* for each of its operations.
// A way has a *link* to the node of each input, or `NONE` where the tree is cut off.

import { sum } from '../../../base/arrays.js';
import type { KernelData } from '../../../base/kernel-instance.js';
import { NONE, rowOf } from '../../../model/core/axes.js';
import type { Problem } from '../../../model/problem.js';
import type { PlantData } from '../bridge/tables.js';
import type { Needs } from './needs.js';

/** The most rows of all ways, over all due periods. Each takes four bytes, and about a nanosecond in each round. */
const MAX_SHARES = 6e7;
/** In lots: how far back the window of a needed item reaches, and how much further that of each part. */
const [ROOT_REACH, PART_REACH] = [2, 0.7];
/** The most periods by which a window looks past the due date. */
const MAX_LATE_ROWS = 52;

const LISTS = [
  ...(['firstNode', 'firstQuantity', 'firstDue', 'firstShare', 'sharesPerBlock', 'isExternal'] as const),
  ...(['nodeItem', 'nodeShift', 'rowCount', 'firstRow', 'groupStart', 'firstWay'] as const),
  ...(['wayOperation', 'wayShare', 'firstLink', 'linkNode'] as const),
];
type Lists = Record<(typeof LISTS)[number] | 'quantities' | 'nodeUnits', number[]>;

/** The sizes and tables of `kernel/bound/network.ts` that describe the trees. */
export function treesOf(problem: Problem, plant: PlantData, { external, firm }: Needs): KernelData {
  const roots = [external, firm].flatMap((table) =>
    problem.operationsOf.flatMap((_, item) => {
      const quantities = rowOf(table, item, problem);
      return quantities.some(Boolean) ? [{ item, quantities, isExternal: table === external }] : [];
    }),
  );
  const forest = new Forest(problem, plant);
  roots.forEach(({ item, quantities, isExternal }, rank) => {
    // A tree may have several times its even part of what is left.
    const allowance = (MAX_SHARES - forest.shareCount) * Math.min(1, 4 / (roots.length - rank + 3));
    forest.plant(item, quantities, isExternal, allowance);
  });
  return forest.data();
}

class Forest {
  shareCount = 0;
  private readonly lists = Object.fromEntries(
    [...LISTS, 'quantities', 'nodeUnits'].map((name) => [name, [] as number[]]),
  ) as Lists;
  /** By item: the periods that a lot usually lasts. */
  private readonly intervals: Float64Array;
  private readonly hasSetup: readonly boolean[];
  private mostRows = 0;
  private mostLateRows = 0;
  /** For the tree at hand. */
  private rows = 0;

  constructor(
    private readonly problem: Problem,
    private readonly plantData: PlantData,
  ) {
    const { usualNeed, usualCost } = plantData.tables;
    const { periodCount, holdingCost, setupCost, timePerSetup, operations, carriesOver } = problem;
    this.intervals = usualNeed.map((need, item) => {
      const economic = Math.sqrt((2 * usualCost[item] * periodCount) / (need * sum(rowOf(holdingCost, item, problem))));
      return Math.min(periodCount, Math.max(economic, problem.minLot[item * periodCount] / need));
    });
    this.hasSetup = operations.map(
      ({ uses, family, machine }, operation) =>
        family !== NONE ||
        problem.batchSize[operation] > 0 ||
        rowOf(problem.minLot, operation, problem).some(Boolean) ||
        (carriesOver && machine !== NONE) ||
        rowOf(setupCost, operation, problem).some(Boolean) ||
        uses.some(({ row }) => rowOf(timePerSetup, row, problem).some(Boolean)),
    );
  }

  /** `allowance` is the most shares that the tree may have. */
  plant(item: number, quantities: Float64Array, isExternal: boolean, allowance: number): void {
    const { lists, problem } = this;
    const firstDue = quantities.findIndex(Boolean);
    const dueCount = 4 * Math.ceil((quantities.findLastIndex(Boolean) + 1 - firstDue) / 4);
    const root = lists.nodeItem.length;
    lists.firstNode.push(root);
    lists.firstQuantity.push(lists.quantities.length);
    lists.firstDue.push(firstDue);
    lists.firstShare.push(this.shareCount);
    lists.isExternal.push(Number(isExternal));
    for (let due = firstDue; due < firstDue + dueCount; due++) lists.quantities.push(quantities[due] ?? 0);

    const [rowAllowance, lateRows] = [allowance / dueCount, this.lateRowsOf(item, isExternal)];
    const reach = lateRows + firstDue + dueCount;
    this.mostLateRows = Math.max(this.mostLateRows, lateRows);
    this.rows = 0;
    this.addGroup(
      item,
      -lateRows,
      1,
      Math.min(reach, lateRows + Math.min(Math.ceil(ROOT_REACH * this.intervals[item]) + 2, Math.ceil(rowAllowance))),
    );
    let [wayRows, shareRows] = [0, 0];
    for (let node = root; node < lists.nodeItem.length; node++) {
      const [own, shift, units, rows] = [
        lists.nodeItem[node],
        lists.nodeShift[node],
        lists.nodeUnits[node],
        lists.rowCount[node],
      ];
      const children = new Map<string, number>();
      lists.firstWay.push(lists.wayOperation.length);
      for (const operation of problem.operationsOf[own]) {
        const lead = problem.leadTime[operation];
        if (lead >= problem.periodCount) continue;
        lists.wayOperation.push(operation);
        lists.wayShare.push(this.hasSetup[operation] ? 4 * shareRows : NONE);
        lists.firstLink.push(lists.linkNode.length);
        const eventRows = (this.plantData.tables.machineOf[operation] === NONE ? 1 : 3) * rows;
        wayRows += eventRows;
        if (this.hasSetup[operation]) shareRows += eventRows;
        for (const { component, quantity } of problem.operations[operation].inputs) {
          // Ways with the same input share its node, since a unit takes only one of them.
          const key = `${component} ${quantity} ${lead}`;
          const childRows = Math.min(
            reach - lateRows - shift - lead,
            rows + Math.ceil(PART_REACH * this.intervals[component]),
          );
          const fits = childRows > 0 && Math.max(wayRows, this.rows) + childRows <= rowAllowance;
          const child =
            this.siblingOf(node, component) ??
            children.get(key) ??
            (fits ? this.addGroup(component, shift + lead, units * quantity, childRows) : NONE);
          children.set(key, child);
          lists.linkNode.push(child);
        }
      }
    }
    lists.sharesPerBlock.push(4 * shareRows);
    this.shareCount += shareRows * dueCount;
    this.mostRows = Math.max(this.mostRows, this.rows);
  }

  data(): KernelData {
    const { lists, shareCount, mostRows } = this;
    const [treeCount, nodeCount, wayCount] = [lists.firstDue, lists.nodeItem, lists.wayOperation].map(
      ({ length }) => length,
    );
    lists.firstNode.push(nodeCount);
    lists.firstQuantity.push(lists.quantities.length);
    lists.firstWay.push(wayCount);
    const padding = 8;
    return {
      sizes: {
        ...{ treeCount, nodeCount, wayCount, shareCount, mostRows, padding },
        ...{ linkCount: lists.linkNode.length, quantityCount: lists.quantities.length },
        rowWidth: 2 * padding + this.problem.periodCount + this.mostLateRows,
      },
      tables: {
        ...Object.fromEntries(LISTS.map((name) => [name, Int32Array.from(lists[name])])),
        quantities: Float64Array.from(lists.quantities),
        nodeUnits: Float64Array.from(lists.nodeUnits),
      },
    };
  }

  /** Adds a node for the item, and one for each other item of its stage. Returns the first. */
  private addGroup(item: number, shift: number, units: number, rows: number): number {
    const { lists, plantData } = this;
    const start = lists.nodeItem.length;
    for (const member of [
      item,
      ...plantData.stages[plantData.tables.stageOf[item]].filter((other) => other !== item),
    ]) {
      lists.nodeItem.push(member);
      lists.nodeShift.push(shift);
      lists.nodeUnits.push(units);
      lists.rowCount.push(rows);
      lists.firstRow.push(this.rows);
      lists.groupStart.push(start);
      this.rows += rows;
    }
    return start;
  }

  private siblingOf(node: number, item: number): number | undefined {
    const { nodeItem, groupStart } = this.lists;
    const { stageOf } = this.plantData.tables;
    return stageOf[item] === stageOf[nodeItem[node]] ? nodeItem.indexOf(item, groupStart[node]) : undefined;
  }

  /** Past the window a demand pays for no setup, so the window must reach to where being late costs more than that. */
  private lateRowsOf(item: number, isExternal: boolean): number {
    const { backlogCost, minLot, periodCount, features } = this.problem;
    const { usualCost, usualNeed, fullUnitCost } = this.plantData.tables;
    const cell = item * periodCount;
    const surplus = Math.max(0, minLot[cell] - usualNeed[item] * periodCount);
    const perUnit =
      (usualCost[item] + surplus * fullUnitCost[item]) / (usualNeed[item] * Math.max(1, this.intervals[item]));
    const forBacklog = isExternal && backlogCost[cell] < Infinity ? 2 + (4 * perUnit) / backlogCost[cell] : 0;
    return Math.min(periodCount, MAX_LATE_ROWS, Math.ceil(Math.max(forBacklog, Number(features.has('ShortfallCost')))));
  }
}
