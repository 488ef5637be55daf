// Binds a reading to its sheets, and finds what it leaves open.

import { InputError } from '../../../base/errors.js';
import { listed, printable, shortened } from '../../../base/text/printable.js';
import { longNameOf, missingFields, type TableField } from '../../../model/fields.js';
import { titleOf } from '../cells/labels.js';
import { joinHeads, keepLinesWithHeads } from '../kinds/heads.js';
import { type Question, questionOf, shellWords } from '../reading/questions.js';
import type { Reading } from '../reading/reading.js';
import type { Column } from '../record/column.js';
import { filterRows, sortRows } from '../record/rows.js';
import { holdsNumbers, type Table } from '../record/table.js';
import { versionQuestion } from './in-force.js';

const VALUES_SHOWN = 6;

/** Sorts the rows of the tables, and returns the open questions. */
export function survey(
  file: string,
  tables: readonly Table[],
  reading: Reading,
  overrides: ReadonlyMap<TableField, number>,
): Question[] {
  const known = tables.filter(isRead);
  for (const table of known) sortRows(table);
  joinHeads(known);
  const undecided = new Map(known.map((table) => [table, filterRows(table)]));
  for (const table of known) keepLinesWithHeads(table);
  const questions = tables.flatMap((table) =>
    table.reading.kind === 'unknown'
      ? tableQuestion(table, tables.length === 1)
      : isRead(table)
        ? questionsOn(table, undecided.get(table) ?? [])
        : [],
  );
  const sites = reading.sites ? undefined : siteQuestion(known);
  const isOpen = questions.length > 0;
  const given = new Set<string>([...known.flatMap((table) => table.fields()), ...overrides.keys()]);
  if (given.has('forecast')) given.add('demand');
  if (known.some(({ reading: { kind } }) => kind === 'changeover grid')) given.add('changeoverCost');
  const missing = missingFields((field) => given.has(field)).filter((field) => field !== 'demand' || !isOpen);
  // A cell that is no number says more than the lack of values that follows from it.
  for (const { values, lines } of isOpen || missing.length === 0 ? [] : known)
    for (const column of values.filter(({ role }) => holdsNumbers(role) && role !== 'setupCarryOver'))
      for (const row of lines) column.number(row);
  return [
    ...questions,
    ...(sites ? [sites] : []),
    ...(missing.length > 0 && known.length > 0 ? [missingQuestion(file, missing)] : []),
  ];
}

export function isRead({ reading: { kind } }: Table): boolean {
  return kind !== 'ignored' && kind !== 'unknown';
}

function questionsOn(table: Table, questions: readonly Question[]): Question[] {
  const unknown = table.columns.filter(({ role, sheet }) => role === 'unknown' && sheet === table.sheet);
  const versions = table.column('validFrom') || table.column('validTo') ? undefined : versionQuestion(table);
  return [
    ...unknown.map((column) => columnQuestion(table, column)),
    ...questions,
    ...rowQuestions(table),
    ...(versions ? [versions] : []),
  ];
}

function tableQuestion({ sheet, reading, headerRow, name, columns }: Table, isAlone: boolean): Question {
  const row = headerRow >= 0 ? headerRow : (columns[0]?.heading.firstRow ?? 0);
  const [cause, ...hints] = (reading.why ?? 'the reading does not know this table').split('\n');
  const cells = columns.map((column) => (headerRow >= 0 ? column.header : `${column.header} = ${column.text(row)}`));
  const found =
    cells.length > 0 ? [`${headerRow >= 0 ? 'Its columns are' : 'Its first row has'} ${listed(cells)}.`] : [];
  if (isAlone) return questionOf(sheet.error(row, 0, cause, ...found, ...hints));
  const dismissal = `If it does not bear on the plan, give ${shellWords('--ignore', name)}`;
  return questionOf(sheet.error(row, 0, cause, ...found, ...hints, dismissal), '--ignore', name);
}

function columnQuestion(table: Table, column: Column): Question {
  const { heading, header, reading } = column;
  const option = table.optionFor(column);
  const values = [...new Set(table.lines.map((row) => column.text(row)))].filter(Boolean);
  const found =
    values.length === 0
      ? []
      : [
          `It has ${listed(values.slice(0, VALUES_SHOWN))}${values.length > VALUES_SHOWN ? ` and ${values.length - VALUES_SHOWN} more` : ''}.`,
        ];
  const ways = `Give ${shellWords('--map', `NAME=${option}`)} to say what it holds, ${shellWords('--where', `${option}=VALUE`)} to keep some rows, or ${shellWords('--ignore', option)}`;
  // A value past the header is most often half of a number with a decimal comma.
  if (!heading.isTitled && table.headerRow >= 0)
    return questionOf(column.error(heading.firstRow ?? heading.row, 'this column has no header', ...found, ways));
  const [cause, ...hints] = (reading.why ?? `unknown column "${shortened(header)}"`).split('\n');
  return questionOf(
    column.error(heading.row, cause, ...found, ...hints, ways),
    ...(reading.answer ?? ['--ignore', option]),
  );
}

function rowQuestions({ namedRows, sheet, name }: Table): Question[] {
  const unknown = new Map(
    namedRows
      .filter(({ reading }) => reading.role === 'unknown')
      .reverse()
      .map((named) => [named.reading, named]),
  );
  return Array.from(unknown.values(), ({ row, labelColumn, reading: { label, why } }) => {
    const answer = ['--ignore', `${name}:${label}`];
    const ways = `Give ${shellWords('--map', `${why ? 'Items' : 'NAME'}=${name}:${label}`)} to say what it is, or ${shellWords(...answer)}`;
    return questionOf(sheet.error(row, labelColumn, why ?? `unknown row "${shortened(label)}"`, ways), ...answer);
  }).reverse();
}

function missingQuestion(file: string, missing: readonly TableField[]): Question {
  const cause = `there are no values for ${missing.map((field) => `"${titleOf(field)}"`).join(' and ')}, which every instance needs`;
  const answer = missing
    .filter((field) => field !== 'demand')
    .flatMap((field) => ['--set', `${longNameOf(field)}=NUMBER`]);
  const lines = [
    `${file}: ${cause}: give each a column, or a row of its own such as "holding cost, 2"`,
    ...(answer.length > 0 ? [`Or leave the file as it is, and give ${answer.join(' ')}.`] : []),
  ];
  return questionOf(new InputError(lines.map(printable).join('\n')), ...answer);
}

/** Whether stock or supply at one site could serve demand at another. */
function siteQuestion(tables: readonly Table[]): Question | undefined {
  const sitesOf = (isWanted: (table: Table) => boolean): [Column, number][] =>
    tables.filter(isWanted).flatMap((table) => {
      const column = table.column('site');
      const rows = [...table.lines, ...table.namedRows.map(({ row }) => row)].filter(
        (row) => column && !column.isBlank(row),
      );
      return column
        ? Array.from(
            new Map(rows.map((row) => [column.text(row).toLowerCase(), row])).values(),
            (row): [Column, number] => [column, row],
          )
        : [];
    });
  const has = (table: Table, ...fields: TableField[]): boolean =>
    table.fields().some((field) => fields.includes(field));
  const demands = sitesOf((table) => has(table, 'demand', 'forecast'));
  const supplies = sitesOf(
    (table) => has(table, 'initialStock', 'scheduledReceipts', 'capacity') || table.reading.kind === 'suppliers',
  );
  for (const [column, row] of supplies) {
    const other = demands.find(([own, at]) => own.text(at).toLowerCase() !== column.text(row).toLowerCase());
    if (!other) continue;
    const cause = `may stock or supply at "${shortened(column.text(row))}" serve the demand at "${shortened(other[0].text(other[1]))}"?`;
    const ways = 'If it may, give --sites pooled. If each site is planned for itself, give --sites separate';
    return questionOf(column.error(row, cause, ways), '--sites', 'separate');
  }
  return undefined;
}
