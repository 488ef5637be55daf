import { type Remark, warningOf } from '../../base/remarks.js';
import { listed, shortened } from '../../base/text/printable.js';
import type { Labels } from '../../model/labels.js';
import { changeoverSizeFault, MAX_VALUE } from '../../model/limits.js';
import { isBlank } from '../../sheets/sheet.js';
import type { Changeovers } from './changeover-tables.js';
import { bareCode } from './codes.js';
import { labelIn } from './labels.js';
import { addressOf, cellError, type SheetPlace } from './places.js';
import { titleOf } from './vocabulary.js';

/** In place of an item or a machine, it stands for all that have no value of their own. */
const ANY = /^(\*|any|all|others?|default|qualquer|todos|outros|padr[aã]o)$/i;
const ALL = -1;

/** Finds a label as it is spelt, or but for padding, case and stray marks. */
export function finderOf(labels: readonly string[]): (label: string) => number | undefined {
  const exact = new Map(labels.map((label, place) => [label, place]));
  const alike = new Map<string, number | undefined>();
  for (const [label, place] of exact) alike.set(bareCode(label), alike.has(bareCode(label)) ? undefined : place);
  return (label) => exact.get(label) ?? alike.get(bareCode(label));
}

/** A table in which no label is an item is about something else, such as transport. It gets a warning. */
export function namesItems({ given, pairs }: Changeovers, labels: Labels, notes: Remark[]): boolean {
  const find = finderOf(labels.item);
  const isItem = ({ sheet, row, column }: SheetPlace): boolean =>
    find(labelIn(sheet.value(row, column))) !== undefined || ANY.test(sheet.text(row, column));
  if (pairs.some(({ from, to }) => isItem(from) || isItem(to))) return true;
  notes.push(
    warningOf(`${given.origin.sheet.description} looks like changeovers, but names no item, so it is not read`),
  );
  return false;
}

/** One field's changeovers from all its tables, by machine and pair. `canRun` tells which pairs need a value. */
export function changeoverValues(
  tables: readonly Changeovers[],
  labels: Labels,
  canRun: (item: number, machine: number) => boolean,
  notes: Remark[],
): number[][][] {
  const [{ given: first }] = tables;
  const fault = changeoverSizeFault(labels.item.length, labels.resource.length, labels.period.length);
  if (fault) throw cellError(first.origin, `there are too many changeovers: ${fault}`);
  const width = labels.item.length + 1;
  const keyOf = (machine: number, from: number, to: number): number =>
    ((machine + 1) * width + from + 1) * width + to + 1;
  const [values, empties] = valuesByKey(tables, labels, keyOf, notes);
  const valueAt = (machine: number, from: number, to: number): number => {
    if (from === to || !canRun(from, machine) || !canRun(to, machine))
      return values.get(keyOf(machine, from, to)) ?? values.get(keyOf(ALL, from, to)) ?? 0;
    for (const [one, other] of [
      [from, to],
      [ALL, to],
      [from, ALL],
      [ALL, ALL],
    ]) {
      const value = values.get(keyOf(machine, one, other)) ?? values.get(keyOf(ALL, one, other));
      if (value !== undefined) return value;
    }
    const where = labels.resource.length > 1 ? ` on "${shortened(labels.resource[machine])}"` : '';
    throw cellError(
      empties.get(keyOf(machine, from, to)) ?? empties.get(keyOf(ALL, from, to)) ?? first.origin,
      `there is no ${titleOf(first.field)} from "${shortened(labels.item[from])}" to "${shortened(labels.item[to])}"${where}`,
      'For a default, add a row with * as both items. In a grid, that is a row and a column named *.',
    );
  };
  return labels.resource.map((_, machine) =>
    labels.item.map((_, from) => labels.item.map((_, to) => valueAt(machine, from, to))),
  );
}

function valuesByKey(
  tables: readonly Changeovers[],
  labels: Labels,
  keyOf: (machine: number, from: number, to: number) => number,
  notes: Remark[],
): [Map<number, number>, empties: Map<number, SheetPlace>] {
  const [values, places, empties] = [
    new Map<number, number>(),
    new Map<number, SheetPlace>(),
    new Map<number, SheetPlace>(),
  ];
  const [findItem, findMachine] = [finderOf(labels.item), finderOf(labels.resource)];
  const strangers = new Set<string>();
  const placeOf = (cell: SheetPlace, find: typeof findItem, what: string): number | undefined => {
    const value = cell.sheet.value(cell.row, cell.column);
    if (isBlank(value)) throw cellError(cell, `this changeover has no ${what}`);
    const place = find(labelIn(value)) ?? (ANY.test(labelIn(value)) ? ALL : undefined);
    if (place === undefined) strangers.add(labelIn(value));
    return place;
  };
  for (const { given, pairs } of tables) {
    const titled = labels.resource.findIndex(
      (label) =>
        labels.resource.length > 1 &&
        ` ${given.origin.sheet.title.toLowerCase().replace(/[_()]/g, ' ').trim()}`.endsWith(` ${label.toLowerCase()}`),
    );
    pairs.forEach((pair, rank) => {
      const [from, to] = [pair.from, pair.to].map((cell) => placeOf(cell, findItem, 'item'));
      const machine = pair.machine ? placeOf(pair.machine, findMachine, 'machine') : titled;
      const [value, place] = [given.values[rank][0], given.placeOf(rank, 0) ?? given.origin];
      if (from === undefined || to === undefined || machine === undefined) return;
      const key = keyOf(machine, from, to);
      if (value === undefined) {
        empties.set(key, place);
        return;
      }
      if (!(value >= 0 && value <= MAX_VALUE))
        throw cellError(place, `the ${titleOf(given.field)} must be from 0 to ${MAX_VALUE.toExponential()}`);
      if ((values.get(key) ?? value) !== value)
        throw cellError(
          place,
          `the ${titleOf(given.field)} is ${value} here, but ${values.get(key)} at ${addressOf(places.get(key) ?? place)}`,
        );
      values.set(key, value);
      places.set(key, place);
    });
  }
  if (strangers.size > 0)
    notes.push(
      warningOf(
        `the ${titleOf(tables[0].given.field)} is not read for these, which no other table has: ${listed([...strangers])}`,
      ),
    );
  return [values, empties];
}
