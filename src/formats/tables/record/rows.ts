// Tells a table's rows apart: lines of data, named rows such as the capacity, totals and titles.

import { listed, shortened } from '../../../base/text/printable.js';
import { isTableField } from '../../../model/fields.js';
import { isBlank, type Row, textOf } from '../../../sheets/sheet.js';
import { filledColumns, repeatsHeader } from '../cells/headers.js';
import { type Question, questionOf, shellWords } from '../reading/questions.js';
import type { Filter, RowReading } from '../reading/reading.js';
import { timeUnitNamed } from '../reading/spans.js';
import { isFlow } from '../reading/subjects.js';
import { Column } from './column.js';
import type { NamedRow, Table } from './table.js';
import { Totals } from './totals.js';

export function sortRows(table: Table): void {
  const { sheet, reading, headerRow, lastHeaderRow } = table;
  const names = new Map(reading.rows?.map((own) => [own.label, own]));
  const fillers = table.columns.filter((column) => column.reading.fillsDown);
  const leader = table.columns.find(({ header }) => header === reading.leader);
  const candidates: number[] = [];
  let head = reading.hasBlocks ? headerRow : undefined;
  sheet.rows.forEach((cells, row) => {
    const filled = cells ? filledColumns(cells) : [];
    if (!cells || filled.length === 0 || (row >= headerRow && row <= lastHeaderRow)) return;
    if (reading.hasBlocks && row > headerRow && startsBlock(table, cells)) head = row;
    else if (row < headerRow || !repeatsHeader(sheet, headerRow, cells)) {
      const labelColumn = labelColumnsOf(table, row, filled).find((column) => names.has(textOf(cells[column])));
      const named = labelColumn === undefined ? undefined : names.get(textOf(cells[labelColumn]));
      if (row > headerRow && leader && !isBlank(cells[leader.index]) && leader.index !== labelColumn) head = row;
      for (const column of head === undefined || row === head ? [] : fillers)
        if (isBlank(cells[column.index])) column.sourceRows.set(row, head as number);
      if (reading.hasBlocks && head !== undefined) table.column('item')?.sourceRows.set(row, head);

      if (named && labelColumn !== undefined && filled.length > 1 && named.role !== 'ignored')
        table.namedRows.push(namedRowOf(table, row, named, labelColumn, filled));
      else if (named || row < headerRow || reading.kind === 'settings' || isText(table, cells, filled))
        table.skipped.push(row);
      else candidates.push(row);
    }
  });
  table.lines = new Totals(table, candidates).lines();
}

/** Where a row may have a data name: in the column of such names or of the labels, or as the first thing in it. */
export function labelColumnsOf(table: Table, row: number, filled: readonly number[]): number[] {
  const [names, item] = [table.column('rowName'), table.column('item')];
  if (row < table.headerRow || table.reading.kind === 'settings') return [filled[0]];
  const key = names ?? item ?? table.column('resource') ?? table.column('period');
  const cells = table.sheet.rows[row] ?? [];
  const mayLead = filled[0] === 0 && (isBlank(cells[item?.index ?? 0]) || isNameAndNumber(cells, filled));
  return [...(key && filled.includes(key.index) ? [key.index] : []), ...(mayLead ? [0] : [])];
}

function isNameAndNumber(cells: Row, filled: readonly number[]): boolean {
  return filled.length === 2 && /^[\d.,]+%?$/.test(textOf(cells[1]));
}

function namedRowOf(
  table: Table,
  row: number,
  reading: RowReading,
  labelColumn: number,
  filled: readonly number[],
): NamedRow {
  const cells = table.sheet.rows[row] ?? [];
  const { role } = reading;
  const isOfMany = !isTableField(role) || isFlow(role) || role === 'bom';
  // Text after the number is its unit. Outside a table it may also be a comment.
  const isInTable = table.headerRow >= 0 && row > table.headerRow;
  const isRemark = (text: string): boolean =>
    !/^[\d.,]/.test(text) &&
    (!isInTable ||
      text
        .toLowerCase()
        .split(/\P{L}+/u)
        .some(timeUnitNamed));
  if (isOfMany || labelColumn !== filled[0] || !filled.slice(2).every((column) => isRemark(textOf(cells[column]))))
    return { row, reading, labelColumn };
  const heading = { column: filled[1], row, header: reading.label, isTitled: true, firstRow: row, isIdle: false };
  const setting = new Column(table.sheet, heading, { header: reading.label, role, unit: reading.unit }, table.numbers);
  return { row, reading, labelColumn, setting };
}

function startsBlock({ columns }: Table, cells: Row): boolean {
  return columns.every(({ period, index, header }) => !period || textOf(cells[index]) === header);
}

function isText(table: Table, cells: Row, filled: readonly number[]): boolean {
  if (filled.length > 1 || typeof cells[filled[0]] !== 'string') return false;
  return !(/^[\d.,]+$/.test(textOf(cells[filled[0]])) && table.values.some(({ index }) => index === filled[0]));
}

/** Drops the rows that the filters drop. Returns a question for each filter that cannot decide. */
export function filterRows(table: Table): Question[] {
  return (table.reading.where ?? []).flatMap((filter) => applyFilter(table, filter) ?? []);
}

function applyFilter(table: Table, { column: header, keep, drop }: Filter): Question | undefined {
  const column = table.columns.find((own) => own.header === header);
  if (!column)
    throw table.sheet.error(Math.max(0, table.headerRow), 0, `there is no column "${shortened(header)}" to filter by`);
  const [kept, dropped] = [keep, drop].map((list) => list && new Set(list.map((value) => value.toLowerCase())));
  const valueAt = (row: number): string => column.text(row).toLowerCase();
  const isKept = (row: number): boolean => (dropped ? !dropped.has(valueAt(row)) : (kept?.has(valueAt(row)) ?? true));
  const valuesOf = (rows: readonly number[]): string[] => [...new Set(rows.map((row) => column.text(row)))];
  const shown = (values: readonly string[]): string => listed(values.map((value) => value || '(empty)'));
  const all = valuesOf(table.lines);
  const option = table.optionFor(column);

  table.keepLines(isKept, `by "${shortened(header)}" (${shown(valuesOf(table.lines.filter((row) => !isKept(row))))})`);
  const named = table.namedRows.filter(({ row, setting }) => setting || column.isBlank(row) || isKept(row));
  table.namedRows.splice(0, table.namedRows.length, ...named);
  const unclear = kept && dropped ? table.lines.filter((row) => !kept.has(valueAt(row))) : [];
  if (unclear.length > 0) {
    const answer = ['--where', `${option}=${valuesOf(table.lines).join(',')}`];
    const cause = `it is not clear whether rows count whose "${shortened(header)}" is ${shown(valuesOf(unclear))}`;
    const hint = `Name the values that count: ${shellWords(...answer)}`;
    return questionOf(column.error(unclear[0], cause, hint), ...answer);
  }
  if (dropped || all.length === 0 || table.lines.length + named.length > 0) return undefined;
  const cause = `--where keeps no row of this table, whose "${shortened(header)}" is ${shown(all)}`;
  const hint = `To filter only one table, name it too: ${shellWords('--where', `${option}=VALUE`)}`;
  return questionOf(column.error(column.heading.row, cause, hint));
}

/** A workbook stores no empty cells, but a short line of text has been cut, or has lost a separator. */
export function refuseShortRows({ sheet, lines, values }: Table): void {
  const last = values.findLast((column) => column.sheet === sheet)?.index ?? 0;
  const row = sheet.name === undefined ? lines.find((own) => (sheet.rows[own]?.length ?? 0) <= last) : undefined;
  const length = sheet.rows[row ?? -1]?.length ?? 0;
  if (row !== undefined)
    throw sheet.error(row, length, `the row ends after ${length} cells, but the header has ${last + 1}`);
}
