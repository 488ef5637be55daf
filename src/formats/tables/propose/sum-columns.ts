// Columns of sums among the periods.

import { shortened } from '../../../base/text/printable.js';
import { hasPeriodPrefix, rowFieldIn } from '../cells/labels.js';
import { calendarOf } from '../periods/calendar.js';
import { type PeriodName, periodIn } from '../periods/period-names.js';
import type { DraftColumn, TableDraft } from './draft.js';

/** The headers of quarters or years among months, and of months among weeks. */
export function coarsePeriodsIn(headers: readonly string[]): string[] {
  if (headers.some(hasPeriodPrefix)) return [];
  const names = headers.map(periodIn);
  const calendar = calendarOf(names, false);
  if ('periods' in calendar && calendar.scheme && calendar.notes.length === 0) return [];
  const sizeOf = ({ label, readings }: PeriodName): number => {
    if (/^(fy ?)?(19|20)\d\d$|^(year|ano)/i.test(label)) return 3;
    return /^(q|quarter|trim)/i.test(label)
      ? 2
      : Number('month name' in readings || ('month' in readings && !('day first' in readings)));
  };
  const least = Math.min(...names.map(sizeOf));
  return headers.filter((_, place) => sizeOf(names[place]) > least);
}

/** Such a column is a total if it has the sums of the periods next to it. */
export function settleSumColumns(draft: TableDraft): void {
  const periods = draft.all('periods');
  const headers = new Set(periods.length > 2 ? coarsePeriodsIn(periods.map(({ header }) => header)) : []);
  const isSumWord = ({ meaning, header }: DraftColumn): boolean =>
    meaning === 'unknown' && periods.length > 0 && /\b(total|sum|ytd|[qh][1-4]|fy ?\d*)\b/i.test(header);
  const coarse = draft.columns.filter(
    (column) => (column.meaning === 'periods' && headers.has(column.header)) || isSumWord(column),
  );
  if (coarse.length === 0) return;
  const fine = periods.filter((column) => !coarse.includes(column));
  const figureAt = (row: number, column: DraftColumn): number =>
    Number(draft.textAt(row, column).replace(/[^\d.-]/g, '')) || 0;
  const rows = draft.rows.filter(
    (row) => !rowFieldIn(draft.sheet.rows[row]?.[0]) || rowFieldIn(draft.sheet.rows[row]?.[0]) === 'demand',
  );
  for (const column of coarse) {
    const isSumOf = (parts: readonly DraftColumn[]): boolean => {
      const sums = rows.map(() => 0);
      return parts.some((part) => {
        for (const [rank, row] of rows.entries()) sums[rank] += figureAt(row, part);
        return sums.every((sum, rank) => Math.abs(sum - figureAt(rows[rank], column)) <= 1e-6 * sum);
      });
    };
    const [before, after] = [
      fine.filter((own) => own.column < column.column).reverse(),
      fine.filter((own) => own.column > column.column),
    ];
    if (isSumOf(before) || isSumOf(after)) column.meaning = 'ignored';
    else draft.doubt(column, `"${shortened(column.header)}" is longer than the other periods, but it is not their sum`);
  }
}
