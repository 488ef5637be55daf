// Data by item, and perhaps by site or period. Rows of one item must agree.

import { shortened } from '../../../base/text/printable.js';
import { bareCode } from '../cells/codes.js';
import type { PlantRecord } from '../record/plant.js';
import type { Recorder } from '../record/recorder.js';
import { ALL, type RowKey } from '../record/values.js';
import type { Kind } from './kind.js';

export const ITEMS: Kind = {
  about: 'data by item',
  roles: [
    'item',
    'alias',
    'period',
    'year',
    'quantity',
    'before',
    'rowName',
    'baseQuantity',
    'supplier',
    'customer',
    'family',
    'group',
    'kind',
  ],
  read(recorder: Recorder): void {
    const { table } = recorder;
    const { values } = table;
    for (const row of table.lines) {
      const key = recorder.keyAt(row);
      recorder.repeats.refuse(row, table.column('item'), key);
      recorder.line(row, key, values);
      recordTexts(recorder, row, key);
    }
  },
};

/** What a row says of its item in words. */
export function recordTexts({ table, plant }: Recorder, row: number, { item }: RowKey): void {
  if (item === ALL) return;
  for (const role of ['supplier', 'family', 'kind'] as const) {
    const column = table.column(role);
    const text = column?.optionalLabel(row);
    if (text !== undefined) plant.texts[role].set(item, column?.reading.meanings?.[text] ?? text);
  }
  const group = table.column('group');
  if (group && !group.isBlank(row)) plant.groups.set(item, plant.items.at(group, row));
}

/** Other tables may name an item by its number or its name, in place of its code. */
export function learnAliases(plant: PlantRecord): void {
  const headers = new Set(
    plant.tables.flatMap(({ columns }) => columns.flatMap(({ reading }) => reading.through ?? [])),
  );
  for (const table of plant.tables.filter(({ reading }) => reading.kind === 'items')) {
    const item = table.column('item');
    for (const column of table.columns.filter(({ header }) => headers.has(header))) {
      if (!item || column === item) continue;
      const codes = plant.items.aliases.get(column.header) ?? new Map<string, string>();
      plant.items.aliases.set(column.header, codes);
      for (const row of table.lines.filter((own) => !column.isBlank(own))) {
        const [alias, code] = [bareCode(column.label(row)), item.label(row)];
        if ((codes.get(alias) ?? code) !== code)
          throw column.error(
            row,
            `"${shortened(column.text(row))}" stands for two items, so other tables cannot name an item by it`,
          );
        codes.set(alias, code);
      }
    }
  }
}
