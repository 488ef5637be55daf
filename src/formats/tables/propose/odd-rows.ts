// Rows that look like any other, but may not be: sums with no word for it, and titles that start something else.

import { shortened } from '../../../base/text/printable.js';
import { filledColumns } from '../cells/headers.js';
import { labelIn } from '../cells/labels.js';
import type { RowReading } from '../reading/reading.js';
import { type TableDraft, wordsOf } from './draft.js';
import { subjectNamed } from './kinds.js';
import { isOver } from './qualifiers.js';

const AVERAGE = /^(average|avg|mean|media)$/;
/** A longer run of rows is tried only from the first row, or up to the last. */
const LONGEST_GROUP = 200;

/** In a table of bare quantities, a label that no table of items has may be that of a group. `isKnown` is for those that are settled. */
export function oddRowsOf(draft: TableDraft, isKnown: (label: string) => boolean): RowReading[] {
  const [item, periods] = [draft.one('item'), draft.all('periods')];
  const isBare = draft.columns.every(({ meaning }) => !/[A-Z]/.test(meaning) && meaning !== 'capacity');
  if (!item || draft.kind !== 'orders' || !isBare || draft.table.hasBlocks) return [];
  const { rows } = draft;
  const labels = rows.map((row) => draft.textAt(row, item));
  const isOpen = (label: string): boolean =>
    label !== '' && !isKnown(labelIn(label)) && !draft.wishes.roleFor(draft.sheet, label);
  const averages = [...new Set(labels)].filter((label) => AVERAGE.test(wordsOf(label)) && isOpen(label));
  // A weighted sum stands for each row. These add up if the figures do, and otherwise only by a freak.
  const weighted = rows.map((row) =>
    periods.reduce((sum, column, rank) => sum + Math.sqrt(rank + 2) * (Number(draft.textAt(row, column)) || 0), 0),
  );
  const totals = [0];
  for (const value of weighted) totals.push(totals[totals.length - 1] + value);
  const isSum = (rank: number): boolean => {
    const fits = (first: number, end: number): boolean =>
      end - first > 1 &&
      weighted[first] > 0 &&
      weighted[end - 1] > 0 &&
      Math.abs(totals[end] - totals[first] - weighted[rank]) < 1e-11 * totals[end];
    for (
      let count = 2;
      count <= LONGEST_GROUP && totals[rank] - totals[Math.max(0, rank - count + 1)] <= weighted[rank] && count <= rank;
      count++
    )
      if (fits(rank - count, rank)) return true;
    for (
      let end = rank + 3;
      end <= Math.min(rows.length, rank + LONGEST_GROUP) && totals[end - 1] - totals[rank + 1] <= weighted[rank];
      end++
    )
      if (fits(rank + 1, end)) return true;
    return fits(0, rank) || fits(rank + 1, rows.length);
  };
  const varies = (row: number): boolean =>
    new Set(periods.map((column) => Number(draft.textAt(row, column))).filter(Boolean)).size > 1;
  const sums = labels.filter(
    (label, rank) =>
      weighted[rank] > 0 &&
      isSum(rank) &&
      varies(rows[rank]) &&
      isOpen(label) &&
      labels.indexOf(label) === labels.lastIndexOf(label),
  );
  return [
    ...averages.map((label): RowReading => ({ label, role: 'ignored' })),
    ...sums.map(
      (label): RowReading =>
        draft.wishes.ignores(draft.sheet, label)
          ? { label, role: 'ignored' }
          : {
              label,
              role: 'unknown',
              why: `"${shortened(label)}" is the sum of the rows next to it, so it could be an item or a total`,
            },
    ),
  ];
}

/** Why a table cannot be read as one, if a title within it starts rows of another kind. */
export function secondPartOf({ sheet, rows, table, kind }: TableDraft): string | undefined {
  if (kind !== 'orders' && kind !== 'stock') return undefined;
  const last = rows.findLast((row) => filledColumns(sheet.rows[row] ?? []).length > 1) ?? 0;
  for (const row of rows.filter((own) => own < last && filledColumns(sheet.rows[own] ?? []).length === 1)) {
    const title = sheet.text(row, filledColumns(sheet.rows[row] ?? [])[0]);
    const isNamedRow = table.rows?.some(({ role }) => role === 'demand');
    if (
      !isNamedRow &&
      ((subjectNamed(title) ?? table.subject) !== table.subject || wordsOf(title).split(' ').some(isOver))
    )
      return `the title "${shortened(title)}" in row ${row + 1} seems to start rows of another kind\nPut those on a sheet of their own, or delete them.`;
  }
  return undefined;
}
