// Each row is a named way to get an item, or a step of one. A bill and a routing give its inputs and its resources by that name.

import { withoutNoise } from '../../../base/rounding.js';
import { shortened } from '../../../base/text/printable.js';
import { KINDS } from '../../../model/core/operation.js';
import { cellError } from '../cells/places.js';
import type { Column } from '../record/column.js';
import type { OperationRow, PlantRecord, Way } from '../record/plant.js';
import type { Recorder } from '../record/recorder.js';
import { ALL } from '../record/values.js';
import type { Kind } from './kind.js';
import { addWay, setOwnValues } from './ways.js';

export const OPERATIONS: Kind = {
  about: 'the ways to get an item',
  roles: [
    'operation',
    'item',
    'alias',
    'period',
    'kind',
    'stepType',
    'owner',
    'machine',
    'family',
    'supplier',
    'duration',
    'baseQuantity',
  ],
  keys: ['operation'],
  read(recorder: Recorder): void {
    const { table } = recorder;
    for (const row of table.lines) {
      if (table.column('period')) setOwnValues(recorder, row, stepAt(recorder, row).way);
      else addStep(recorder, row);
    }
  },
};

function addStep(recorder: Recorder, row: number): void {
  const { table, plant, numbers, sources } = recorder;
  const [names, item, machine, duration] = (['operation', 'item', 'machine', 'duration'] as const).map((role) =>
    table.column(role),
  );
  const meaningAt = (column?: Column): string | undefined =>
    column?.reading.meanings?.[column.text(row)] ?? column?.optionalLabel(row);
  const name = (names as Column).label(row);
  if (plant.steps.has(name))
    throw (names as Column).error(row, `"${shortened(name)}" is the name of an earlier operation`);
  const givenKind = meaningAt(table.column('kind')) ?? 'make';
  const kind = KINDS.find((known) => known === givenKind);
  if (!kind) throw (table.column('kind') as Column).error(row, `the kind must be one of ${KINDS.join(', ')}`);
  const way = addWay(
    recorder,
    row,
    kind,
    item && !item.isBlank(row) ? plant.items.at(item, row) : ALL,
    recorder.siteAt(row),
  );
  way.name = name;
  way.supplier = table.column('supplier')?.optionalLabel(row);
  if (machine && !machine.isBlank(row)) way.machine = plant.resources.at(machine, row);
  const timeAs = (field: 'setupTime' | 'leadTime'): number | undefined =>
    duration && numbers.at(sources.of(duration, row, field), ALL, duration, row);
  plant.steps.set(name, {
    ...{
      way,
      outputs: new Map(),
      counts: new Map(),
      duration: timeAs('setupTime'),
      wait: () => timeAs('leadTime') ?? 0,
    },
    owner: table.column('owner')?.optionalLabel(row),
    isChoice: meaningAt(table.column('stepType')) === 'choice',
  });
}

function stepAt({ table, plant }: Recorder, row: number): OperationRow {
  const column = table.column('operation') as Column;
  const step = plant.steps.get(column.label(row));
  if (!step) throw column.error(row, `no operation is called "${shortened(column.text(row))}"`);
  return step;
}

/** A negative quantity comes out of the operation. */
export function addInput(recorder: Recorder, row: number, item: number, quantity: number): void {
  const { way, outputs } = stepAt(recorder, row);
  const quantities = quantity < 0 ? outputs : way.inputs;
  quantities.set(item, (quantities.get(item) ?? 0) + Math.abs(quantity));
}

export function readUses(recorder: Recorder): void {
  const { table, plant, numbers, sources } = recorder;
  for (const row of table.lines) {
    const { way, counts } = stepAt(recorder, row);
    const resource = plant.resources.at(table.column('resource') as Column, row);
    const times = way.uses.get(resource) ?? {};
    way.uses.set(resource, times);
    counts.set(resource, table.column('quantity')?.number(row) ?? 1);
    for (const field of ['unitTime', 'setupTime'] as const) {
      const column = table.column(field);
      const time = column && numbers.at(sources.of(column, row), way.item, column, row);
      if (time !== undefined) times[field] = (times[field] ?? 0) + time;
    }
  }
}

/** Gives each operation the inputs and the times of its steps, and leaves only whole operations among the ways. */
export function joinSteps(plant: PlantRecord): void {
  const { steps } = plant;
  const parts = new Set<Way>();
  for (const step of steps.values()) settleTimes(step, plant);
  for (const step of steps.values()) {
    const [whole, choice] = ownersOf(step, steps);
    if (step.isChoice || whole !== step) parts.add(step.way);
    if (step.isChoice && step.way.inputs.size + step.way.uses.size > 0)
      throw cellError(step.way.place, 'a choice among operations cannot have inputs or resources of its own');
    if (whole !== step) absorb(whole, step);
    else if (choice && step.way.item === ALL) [step.way.item, step.way.site] = [choice.way.item, choice.way.site];
  }
  plant.ways = plant.ways.filter((way) => !parts.has(way));
  for (const step of steps.values()) if (!parts.has(step.way)) settleOutput(step, plant);
}

/** The operation that a step is a part of, and the choice that this belongs to. */
function ownersOf(step: OperationRow, steps: PlantRecord['steps']): [whole: OperationRow, choice?: OperationRow] {
  for (let whole = step, depth = 0; depth <= steps.size; depth++) {
    if (whole.owner === undefined) return [whole];
    const owner = steps.get(whole.owner);
    if (!owner)
      throw cellError(whole.way.place, `no operation is called "${shortened(whole.owner)}", which this is a step of`);
    if (owner.isChoice) return [whole, owner];
    whole = owner;
  }
  throw cellError(step.way.place, 'this operation is a step of itself');
}

function settleTimes({ way, counts, duration, wait }: OperationRow, { overrides }: PlantRecord): void {
  const { unitTime, setupTime = duration } = way.own as Record<string, number | undefined>;
  for (const [resource, times] of way.uses) {
    const count = counts.get(resource) ?? 1;
    times.unitTime = count * (overrides.get('unitTime') ?? times.unitTime ?? unitTime ?? 0);
    times.setupTime = count * (overrides.get('setupTime') ?? times.setupTime ?? setupTime ?? 0);
  }
  if (way.uses.size === 0 && duration && !overrides.has('leadTime')) way.own.leadTime ??= wait();
}

function absorb({ way, outputs }: OperationRow, step: OperationRow): void {
  for (const [item, quantity] of step.way.inputs) way.inputs.set(item, (way.inputs.get(item) ?? 0) + quantity);
  for (const [item, quantity] of step.outputs) outputs.set(item, (outputs.get(item) ?? 0) + quantity);
  for (const [resource, { unitTime = 0, setupTime = 0 }] of step.way.uses) {
    const times = way.uses.get(resource);
    way.uses.set(resource, {
      unitTime: (times?.unitTime ?? 0) + unitTime,
      setupTime: (times?.setupTime ?? 0) + setupTime,
    });
  }
  for (const field of ['leadTime', 'setupCost', 'unitCost'] as const) {
    const own = step.way.own[field];
    if (own) way.own[field] = Number(way.own[field] ?? 0) + Number(own);
  }
}

function settleOutput({ way, outputs }: OperationRow, plant: PlantRecord): void {
  if (way.item === ALL) way.item = [...outputs.keys()][0] ?? ALL;
  if (way.item === ALL) throw cellError(way.place, 'this operation gives no item');
  const other = [...outputs.keys()].find((item) => item !== way.item);
  if (other !== undefined)
    throw cellError(
      way.place,
      `this operation also gives "${shortened(plant.items.list[other].label)}". No model here has by-products`,
    );
  const made = outputs.get(way.item) ?? 1;
  if (made === 1) return;
  for (const [item, quantity] of way.inputs) way.inputs.set(item, withoutNoise(quantity / made));
  for (const times of way.uses.values()) times.unitTime = (times.unitTime ?? 0) / made;
  for (const field of ['minLot', 'maxLot', 'batchSize', 'unitCost'] as const) {
    const own = way.own[field];
    if (typeof own === 'number') way.own[field] = field === 'unitCost' ? own / made : own * made;
  }
}
