import { cautionLines } from '../../base/remarks.js';
import { countOf, plainDecimal } from '../../base/text/numbers.js';
import { printable, shortened } from '../../base/text/printable.js';
import { inWords } from '../../base/text/words.js';
import type { Inspection, TableSummary } from '../../formats/inspect.js';
import { TABLE_KINDS } from '../../formats/tables/kinds/all.js';
import { numbered } from '../../formats/tables/reading/questions.js';
import type { ColumnReading, TableReading } from '../../formats/tables/reading/reading.js';
import { table } from './table.js';
import { type Terminal, wrapped } from './terminal.js';

export function inspectReport(
  { reading, tables, questions, instance, remarks, error }: Inspection,
  terminal: Terminal,
): string {
  const parts = tables.map((summary, place) => tableReport(summary, reading.tables[place], terminal));
  if (instance) {
    const { items, periods, operations, ...totals } = instance;
    const sums = Object.entries(totals).flatMap(([field, total]) =>
      total > 0 ? `${inWords(field)} ${plainDecimal(total)}` : [],
    );
    const size = `${countOf(items, 'item')}, ${countOf(periods, 'period')} and ${countOf(operations, 'operation')}`;
    parts.push(
      [`The instance has ${size}. Its totals: ${sums.join(', ') || 'none'}.`, ...cautionLines(remarks).map(printable)]
        .map((line) => wrapped(line, terminal.width))
        .join('\n'),
    );
  }
  if (!error)
    parts.push(
      questions.length > 0
        ? `${countOf(questions.length, 'open question')}:\n${numbered(questions)}`
        : 'No question is open.',
    );
  return `${parts.join('\n\n')}\n`;
}

function tableReport({ name, kind, rows, columns }: TableSummary, reading: TableReading, terminal: Terminal): string {
  const title = printable(`${name}: ${TABLE_KINDS[kind].about}`);
  if (kind === 'ignored' || kind === 'unknown')
    return kind === 'ignored' && reading.why ? `${title}, since ${printable(reading.why)}` : title;
  const counts = [
    `${countOf(rows.read, 'row')} read`,
    ...(rows.leftOut > 0 ? [`${rows.leftOut} left out`] : []),
    ...(rows.skipped > 0 ? [`${rows.skipped} skipped as totals or text`] : []),
  ];
  const lines = columns.map(({ header, role, total }) => [
    shortened(header),
    shortened(
      [
        inWords(role),
        ...detailsOf(
          reading.columns.find((own) => own.header === header),
          reading,
        ),
      ].join('; '),
      70,
    ),
    total === undefined ? '' : plainDecimal(total),
  ]);
  return `${title}. ${counts.join(', ')}.\n${table(['column', 'read as', 'total'], lines, terminal)}`;
}

function detailsOf(column: ColumnReading | undefined, { where }: TableReading): string[] {
  const { unit = {}, through, fillsDown } = column ?? {};
  const { keep = [], drop = [] } = where?.find((filter) => filter.column === column?.header) ?? {};
  const details = [
    [
      (unit.in || unit.measure) && `in ${unit.measure ?? `${unit.in}s`}`,
      unit.isPercent && '%',
      unit.per && `per ${unit.per}`,
      unit.perUnits && `per ${unit.perUnits} units`,
      unit.times && `times ${unit.times}`,
    ]
      .filter(Boolean)
      .join(' '),
    through && `by "${through}"`,
    fillsDown && 'filled down',
    keep.some(Boolean) && `keeps ${keep.filter(Boolean).join(', ')}`,
    drop.length > 0 && `drops ${drop.join(', ')}`,
  ];
  return details.filter((text): text is string => Boolean(text));
}
