// Reads tables as their reading says. Nothing here guesses, or knows what any header means.

import { noteOf, type Remark, warningOf } from '../../../base/remarks.js';
import { countOf } from '../../../base/text/numbers.js';
import { listed, shortened } from '../../../base/text/printable.js';
import type { TableField } from '../../../model/fields.js';
import { type Problem, withRemarks } from '../../../model/problem.js';
import { cellName } from '../../../sheets/addresses.js';
import { bareCode } from '../cells/codes.js';
import { titleOf } from '../cells/labels.js';
import { TABLE_KINDS } from '../kinds/all.js';
import { learnAliases } from '../kinds/items.js';
import { joinSteps } from '../kinds/operations.js';
import type { Reading } from '../reading/reading.js';
import { timeUnitNamed } from '../reading/spans.js';
import { Horizon } from '../record/horizon.js';
import { PlantRecord } from '../record/plant.js';
import { Recorder } from '../record/recorder.js';
import { refuseShortRows } from '../record/rows.js';
import { Sources } from '../record/sources.js';
import type { Table } from '../record/table.js';
import { assemble } from './assemble.js';
import { keepLinesInForce } from './in-force.js';
import { isRead } from './survey.js';

export interface Circumstances {
  /** What the tables came as, for the first remark. */
  readonly format: string;
  readonly overrides: ReadonlyMap<TableField, number>;
  /** In days since 1970. */
  readonly today?: number;
}

/** The tables must have been surveyed, with no question left. */
export function applyReading(
  all: readonly Table[],
  reading: Reading,
  { format, overrides, today }: Circumstances,
): Problem {
  const tables = all.filter((table) => isRead(table) && table.reading.kind !== 'heads');
  for (const table of tables) {
    const lost = TABLE_KINDS[table.reading.kind].keys?.find((role) => !table.column(role));
    if (lost)
      throw table.sheet.error(
        Math.max(0, table.headerRow),
        0,
        `a table of the kind "${table.reading.kind}" needs a column with the role "${lost}"`,
      );
    refuseShortRows(table);
  }
  const horizon = new Horizon(tables, reading.bucket, today);
  for (const table of tables) keepLinesInForce(table, horizon);
  const plant = new PlantRecord(
    new Map(tables.map((table) => [table, new Sources(table)])),
    horizon,
    overrides,
    reading.sites === 'separate',
  );
  learnAliases(plant);
  // Items and resources are numbered in the order of the tables, but an operation must be known before its lines.
  const isOfOperations = (table: Table): boolean =>
    table.column('operation') !== undefined &&
    (table.reading.kind !== 'operations' || table.column('period') !== undefined);
  const inOrder = [...tables.filter((table) => !isOfOperations(table)), ...tables.filter(isOfOperations)];
  if (tables.some((table) => table.column('unit') || table.values.some((column) => column.reading.unit?.measure)))
    declareMeasures(plant);
  for (const table of inOrder) {
    const recorder = new Recorder(table, plant);
    TABLE_KINDS[table.reading.kind].read(recorder);
    recorder.finish();
  }
  joinSteps(plant);
  const problem = assemble(plant);

  const fields = new Set(tables.flatMap((table) => table.fields()).filter((field) => !overrides.has(field)));
  const unread = all
    .filter(isRead)
    .flatMap(({ columns, sheet }) =>
      columns.filter(({ role, heading, sheet: own }) => role === 'ignored' && heading.isTitled && own === sheet),
    );
  return withRemarks(problem, [
    { kind: 'format', text: `Read as ${format}: ${[...fields].map(titleOf).join(', ')}` },
    ...(unread.length > 0
      ? [noteOf(`these columns are not read: ${listed([...new Set(unread.map(({ header }) => header))])}`)]
      : []),
    ...plant.notes,
    ...all.flatMap(remarksOn),
  ]);
}

/** An item is planned in the unit of its costs, or else in that of its stock. */
function declareMeasures(plant: PlantRecord): void {
  const rankOf = (table: Table): number =>
    table.column('holdingCost') ? 0 : ['items', 'stock'].indexOf(table.reading.kind) + 1 || Infinity;
  for (const table of plant.tables
    .filter((own) => rankOf(own) < Infinity)
    .sort((one, other) => rankOf(one) - rankOf(other))) {
    const [item, unit] = [
      table.column('item'),
      table.columns.find(({ role, reading }) => role === 'unit' && !reading.of),
    ];
    const titled = table.values.find(({ reading }) => reading.unit?.measure);
    for (const row of item ? table.lines : []) {
      const name = unit?.optionalLabel(row) ?? titled?.reading.unit?.measure;
      if (item && name && !timeUnitNamed(name.toLowerCase()))
        plant.measures.declare(bareCode(plant.items.labelAt(item, row)), name, (unit ?? item).place(row));
    }
  }
}

function remarksOn({ sheet, reading, skipped, leftOut, merges, lines, values, lastHeaderRow }: Table): Remark[] {
  if (reading.kind === 'ignored')
    return [noteOf(`${sheet.description} is not read${reading.why ? `, since ${reading.why}` : ''}`)];
  const where = sheet.title ? ` of "${shortened(sheet.title)}"` : '';
  const read = new Set(sheet.looks.hiddenRows.length > 0 ? lines : []);
  const hiddenRows = sheet.looks.hiddenRows.filter((row) => row > lastHeaderRow && read.has(row));
  const hiddenColumns = values
    .filter(({ index }) => sheet.looks.hiddenColumns.includes(index))
    .map(({ header }) => header);
  const hidden = [
    ...(hiddenRows.length > 0 ? [rowsText(hiddenRows)] : []),
    ...(hiddenColumns.length > 0 ? [`column ${listed(hiddenColumns)}`] : []),
  ];
  const cells = listed(merges.map(({ row, column }) => cellName(row, column)));
  return [
    ...(cells ? [noteOf(`in ${sheet.description}, a merged cell holds for all that it spans: ${cells}`)] : []),
    ...(skipped.length > 0 ? [noteOf(`skipped as totals or text: ${rowsText(skipped)}${where}`)] : []),
    ...Array.from(leftOut, ([reason, count]) => noteOf(`left out ${reason}: ${countOf(count, 'row')}${where}`)),
    ...(hidden.length > 0 ? [warningOf(`hidden, but read: ${hidden.join(' and ')}${where}`)] : []),
  ];
}

function rowsText(rows: readonly number[]): string {
  const first = rows.toSorted((one, other) => one - other).slice(0, 10);
  return `row ${first.map((row) => row + 1).join(', ')}${rows.length > first.length ? ' and more' : ''}`;
}
