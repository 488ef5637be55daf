// `BOM`, the time tables and `Machines` are short ways to write operations.

import { FieldError } from '../../base/errors.js';
import { shortened } from '../../base/text/printable.js';
import { NONE, rowOf, type Size } from '../core/axes.js';
import type { Input } from '../core/bom.js';
import type { ResourceUse } from '../core/operation.js';
import type { TableField } from '../fields.js';
import { isGiven } from '../given.js';
import type { Instance } from '../instance.js';
import { hasMachines, hasResources } from '../size.js';
import { type Drafts, type OperationDraft, UseList } from './drafts.js';

/** A validated table over a field's own axes. */
type TableOf = (field: TableField) => Float64Array;

export function draftsOfShortForms(instance: Instance, size: Size, tableOf: TableOf): Drafts {
  const { itemCount, periodCount } = size;
  const stray = (['machineSetupCost', 'machineUnitCost'] as const).find((name) => isGiven(instance, name));
  if (stray && !hasMachines(instance)) throw new FieldError(stray, [], 'needs NbMachines or Machines as well');
  const inputsOf = Array.from({ length: itemCount }, (): Input[] => []);
  (isGiven(instance, 'bom') ? tableOf('bom') : []).forEach((quantity, place) => {
    const [component, parent] = [Math.floor(place / itemCount), place % itemCount];
    if (quantity > 0) inputsOf[parent].push({ parent, component, quantity });
  });
  const operations: OperationDraft[] = [];
  const add: AddOperation = (item, machine, uses, own) =>
    operations.push({
      item,
      kind: 'make',
      inputs: inputsOf[item],
      uses,
      machine,
      family: NONE,
      rank: operations.length,
      own,
    });
  if (!hasResources(instance)) {
    for (let item = 0; item < itemCount; item++) add(item, 0, [{ resource: 0, row: item }]);
    return { operations, families: [], timePerUnit: tableOf('unitTime'), timePerSetup: tableOf('setupTime') };
  }
  const list = new UseList(periodCount, 'unitTime');
  (hasMachines(instance) ? addOnMachines : addOnResources)(add, list, size, tableOf);
  if (!hasMachines(instance)) requireOneResource(instance, operations);
  return { operations, families: [], ...list.tables() };
}

type AddOperation = (item: number, machine: number, uses: readonly ResourceUse[], own?: OperationDraft['own']) => void;

/** An item has one operation, which uses each resource where it takes time. */
function addOnResources(add: AddOperation, list: UseList, { itemCount, resourceCount }: Size, tableOf: TableOf): void {
  const [unitTime, setupTime] = [tableOf('unitTime'), tableOf('setupTime')];
  for (let item = 0; item < itemCount; item++) {
    const uses: ResourceUse[] = [];
    for (let resource = 0, place = item * resourceCount; resource < resourceCount; resource++, place++)
      if (unitTime[place] + setupTime[place] > 0 || resourceCount === 1)
        uses.push(list.add(resource, unitTime[place], setupTime[place]));
    add(item, uses[0]?.resource ?? NONE, uses);
  }
}

/** An item has an operation on each machine where its unit time is finite. */
function addOnMachines(add: AddOperation, list: UseList, size: Size, tableOf: TableOf): void {
  const [unitTime, setupTime, setupCost, unitCost, machineSetupCost, machineUnitCost] = (
    ['unitTime', 'setupTime', 'setupCost', 'unitCost', 'machineSetupCost', 'machineUnitCost'] as const
  ).map(tableOf);
  unitTime.forEach((time, place) => {
    if (time === Infinity) return;
    const [item, machine] = [Math.floor(place / size.resourceCount), place % size.resourceCount];
    const plus = (costs: Float64Array, extra: number): Float64Array | undefined =>
      extra > 0 ? rowOf(costs, item, size).map((cost) => cost + extra) : undefined;
    add(item, machine, [list.add(machine, time, setupTime[place])], {
      setupCost: plus(setupCost, machineSetupCost[place]),
      unitCost: plus(unitCost, machineUnitCost[place]),
    });
  });
}

/** The time tables cannot say which of several resources keeps the setup. */
function requireOneResource(instance: Instance, operations: readonly OperationDraft[]): void {
  const field = instance.setupCarryOver
    ? 'setupCarryOver'
    : (['changeoverCost', 'changeoverTime'] as const).find((name) => isGiven(instance, name));
  const unclear = operations.find(({ uses }) => uses.length > 1);
  if (!field || !unclear) return;
  const name = instance.items ? `"${shortened(instance.items[unclear.item])}"` : unclear.item + 1;
  const advice = 'For alternatives, give Machines; for a machine with a crew, give Operations';
  throw new FieldError(
    field,
    [],
    `needs each item to use one resource at most, but item ${name} uses ${unclear.uses.length}. ${advice}`,
  );
}
