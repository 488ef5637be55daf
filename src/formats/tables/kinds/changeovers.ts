// Changeovers stand in a grid of items by items, or in a table with a row for each pair.

import { warningOf } from '../../../base/remarks.js';
import { listed, shortened } from '../../../base/text/printable.js';
import type { TableField } from '../../../model/fields.js';
import { MAX_VALUE } from '../../../model/limits.js';
import { isBlank } from '../../../sheets/sheet.js';
import { finderOf } from '../cells/codes.js';
import { labelIn, titleOf } from '../cells/labels.js';
import { addressOf, cellError, type SheetPlace } from '../cells/places.js';
import type { Column } from '../record/column.js';
import type { Changeover, PlantRecord } from '../record/plant.js';
import type { Recorder } from '../record/recorder.js';
import { ALL } from '../record/values.js';
import type { Kind } from './kind.js';

/** In place of an item or a machine, it stands for all that have no value of their own. */
export const ANY = /^(\*|any|all|others?|default|qualquer|todos|outros|padr[aã]o)$/i;

export const CHANGEOVER_LIST: Kind = {
  about: 'a changeover in each row',
  roles: ['from', 'to', 'resource'],
  keys: ['from', 'to'],
  read,
};
export const CHANGEOVER_GRID: Kind = {
  about: 'changeovers from each row to each column',
  roles: ['from', 'resource'],
  keys: ['from'],
  read,
};

function read({ table, plant, numbers, sources }: Recorder): void {
  const [from, machine, { values }] = [table.column('from') as Column, table.column('resource'), table];
  for (const row of table.lines) {
    for (const column of values) {
      const [source, to] = [sources.of(column, row), table.column('to')?.place(row) ?? column.origin];
      if (plant.overrides.has(source.field)) continue;
      const isDiagonal = from.text(row) === to.sheet.text(to.row, to.column) && !/\d/.test(column.text(row));
      plant.changeovers.push({
        ...{ field: source.field, place: column.place(row), from: from.place(row), to },
        value: isDiagonal ? undefined : numbers.at(source, ALL, column, row),
        machine: machine && !machine.isBlank(row) ? machine.place(row) : undefined,
      });
    }
  }
}

/** One field's changeovers from all its tables. The function that it returns refuses a pair with no value, if that `isNeeded`. */
export function changeoverFinder(
  field: TableField,
  plant: PlantRecord,
  machines: readonly string[],
): (machine: number, from: number, to: number, isNeeded: boolean) => number {
  const items = plant.items.labels;
  const width = items.length + 1;
  const keyOf = (machine: number, from: number, to: number): number =>
    ((machine + 1) * width + from + 1) * width + to + 1;
  const own = plant.changeovers.filter((changeover) => changeover.field === field);
  const byKey = new Map<number, Changeover>();
  const [findItem, findMachine, strangers] = [finderOf(items), finderOf(machines), new Set<string>()];
  const idIn = (cell: SheetPlace, find: typeof findItem): number | undefined => {
    const value = cell.sheet.value(cell.row, cell.column);
    if (isBlank(value)) throw cellError(cell, 'this changeover has no item');
    const id = find(labelIn(value)) ?? (ANY.test(labelIn(value)) ? ALL : undefined);
    if (id === undefined) strangers.add(labelIn(value));
    return id;
  };
  for (const changeover of own) {
    const { value, place } = changeover;
    const [from, to] = [changeover.from, changeover.to].map((cell) => idIn(cell, findItem));
    const machine = changeover.machine
      ? idIn(changeover.machine, findMachine)
      : machineInTitle(place.sheet.title, machines);
    if (from === undefined || to === undefined || machine === undefined) continue;
    const earlier = byKey.get(keyOf(machine, from, to));
    if (value !== undefined && !(value <= MAX_VALUE))
      throw cellError(place, `the ${titleOf(field)} must be from 0 to ${MAX_VALUE.toExponential()}`);
    if (value !== undefined && (earlier?.value ?? value) !== value)
      throw cellError(
        place,
        `the ${titleOf(field)} is ${value} here, but ${earlier?.value} at ${addressOf(earlier?.place ?? place)}`,
      );
    if (earlier?.value === undefined) byKey.set(keyOf(machine, from, to), changeover);
  }
  if (byKey.size === 0)
    throw cellError(
      own[0].from,
      'this table looks like changeovers, but names no item',
      'To leave it out, give --ignore with its name.',
    );
  if (strangers.size > 0)
    plant.notes.push(
      warningOf(`the ${titleOf(field)} is not read for these, which no other table has: ${listed([...strangers])}`),
    );

  const at = (machine: number, from: number, to: number): number | undefined =>
    byKey.get(keyOf(machine, from, to))?.value ?? byKey.get(keyOf(ALL, from, to))?.value;
  return (machine, from, to, isNeeded) => {
    const value =
      at(machine, from, to) ??
      (isNeeded ? (at(machine, ALL, to) ?? at(machine, from, ALL) ?? at(machine, ALL, ALL)) : 0);
    if (value !== undefined) return value;
    const where = machines.length > 1 ? ` on "${shortened(machines[machine])}"` : '';
    throw cellError(
      (byKey.get(keyOf(machine, from, to)) ?? byKey.get(keyOf(ALL, from, to)) ?? own[0]).place,
      `there is no ${titleOf(field)} from "${shortened(items[from])}" to "${shortened(items[to])}"${where}`,
      'For a default, add a row with * as both items. In a grid, that is a row and a column named *.',
    );
  };
}

function machineInTitle(title: string, machines: readonly string[]): number {
  const words = ` ${title.toLowerCase().replace(/[_()]/g, ' ').trim()}`;
  return machines.length > 1 ? machines.findIndex((label) => words.endsWith(` ${label.toLowerCase()}`)) : ALL;
}
