// The heads of orders or of bills. A line in another table takes its date, its customer or its parent from the head with its number.

import { shortened } from '../../../base/text/printable.js';
import { bareCode } from '../cells/codes.js';
import type { Table } from '../record/table.js';
import type { Kind } from './kind.js';

export const HEADS: Kind = {
  about: 'the heads of the lines in another table',
  roles: ['order', 'period', 'customer', 'supplier', 'parent', 'baseQuantity'],
  read: () => {},
};

export function joinHeads(tables: readonly Table[]): void {
  for (const table of tables) {
    const { join } = table.reading;
    const keyOf = ({ columns }: Table): Table['columns'][0] | undefined =>
      columns.find(({ header }) => header === join);
    if (join === undefined) continue;
    const heads = tables.find((other) => other.reading.kind === 'heads' && keyOf(other));
    const [own, theirs] = [keyOf(table), heads && keyOf(heads)];
    if (!heads || !own || !theirs)
      throw table.sheet.error(
        Math.max(0, table.headerRow),
        0,
        `no table of heads shares the column "${shortened(join)}" with this one`,
      );
    const headRows = new Map<string, number>();
    for (const row of heads.lines) {
      if (headRows.has(bareCode(theirs.label(row))))
        throw theirs.error(row, `"${shortened(theirs.text(row))}" is repeated`);
      headRows.set(bareCode(theirs.label(row)), row);
    }
    const sourceRows = new Map<number, number>();
    for (const row of table.lines) {
      const head = headRows.get(bareCode(own.label(row)));
      if (head === undefined) throw own.error(row, `${heads.sheet.description} has no "${shortened(own.text(row))}"`);
      sourceRows.set(row, head);
    }
    for (const column of heads.columns)
      if (column !== theirs && column.role !== 'ignored') table.add(column.joined(sourceRows));
    table.heads = { table: heads, rows: sourceRows };
  }
}

/** A line goes when a filter has dropped its head. */
export function keepLinesWithHeads(table: Table): void {
  const { heads } = table;
  const kept = new Set(heads?.table.lines);
  if (heads) table.keepLines((row) => kept.has(heads.rows.get(row) as number), 'with their heads');
}
