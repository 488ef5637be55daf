// Warns where tables do not meet. Items whose tables have not met are the sign of codes that differ.

import { noteOf, type Remark, warningOf } from '../../../base/remarks.js';
import { listed } from '../../../base/text/printable.js';
import { addressOf } from '../cells/places.js';
import { isDemand } from '../reading/subjects.js';
import type { PlantRecord } from '../record/plant.js';
import type { Table } from '../record/table.js';
import type { Supply } from './supply.js';

export function joinRemarks(plant: PlantRecord, supplies: readonly Supply[]): Remark[] {
  const { items, resources, sites } = plant;
  const labelsOf = (ids: Iterable<number>): string => listed(Array.from(ids, (item) => items.list[item].label));
  const tables = [...plant.itemsOf].filter(([, own]) => own.size > 0);
  const isNeeded = (table: Table): boolean => table.fields().some((field) => isDemand(field) || field === 'bom');
  const needed = new Set([
    ...plant.groups.values(),
    ...tables.flatMap(([table, own]) => (isNeeded(table) ? [...own] : [])),
  ]);
  const remarks = tables.flatMap(([table, own]): Remark[] => {
    const { description } = table.sheet;
    const isElsewhere = (item: number): boolean =>
      tables.some(([other, theirs]) => other !== table && theirs.has(item));
    const idle = needed.size > 0 ? [...own].filter((item) => !needed.has(item)) : [];
    if (table.reading.kind === 'bill' ? ![...own].some(isElsewhere) : idle.length === own.size)
      return [
        warningOf(`none of the items of ${description} has demand${idle.length > 0 ? `: ${labelsOf(idle)}` : ''}`),
      ];
    return idle.length > 0
      ? [noteOf(`these items of ${description} have no demand, and are in no other item: ${labelsOf(idle)}`)]
      : [];
  });
  const doubtful = plant.values.has('capacity')
    ? undefined
    : items.list.find(({ label }) => /capacity|capacidade/i.test(label));
  const unsupplied = new Set(
    supplies.filter(({ ways, isMade }) => !isMade && ways.length === 0).map(({ key }) => key.item),
  );
  const bought = [...plant.bills.byItem.keys()].filter((item) => plant.texts.kind.get(item) === 'buy');
  return [
    ...(doubtful
      ? [warningOf(`${addressOf(doubtful)} is read as an item; for the capacity, name the row "capacity"`)]
      : []),
    ...remarks,
    ...(unsupplied.size > 0
      ? [
          noteOf(
            `no table has a way to get these${plant.hasSeparateSites ? ' at some of their sites' : ''}: ${labelsOf(unsupplied)}`,
          ),
        ]
      : []),
    ...(bought.length > 0 ? [noteOf(`these are bought, so their bills are not read: ${labelsOf(bought)}`)] : []),
    ...[items, resources, sites].flatMap((members) => members.lookalikes()),
  ];
}
