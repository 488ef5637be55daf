// Shows how tables would be read.

import { sum } from '../base/arrays.js';
import { InputError } from '../base/errors.js';
import type { Remark } from '../base/remarks.js';
import { withoutNoise } from '../base/rounding.js';
import { printable } from '../base/text/printable.js';
import { isGiven, tableOfField } from '../model/given.js';
import type { Problem } from '../model/problem.js';
import { withChanges } from './changes.js';
import { openInputs, sheetsOrTextOf } from './read-instance.js';
import type { ReadOptions } from './read-options.js';
import { applySurvey, surveyTables } from './tables/read.js';
import { OpenQuestions, type Question } from './tables/reading/questions.js';
import type { Reading } from './tables/reading/reading.js';
import type { Column } from './tables/record/column.js';
import { holdsNumbers, type Table } from './tables/record/table.js';

export interface TableSummary {
  /** How messages call it. */
  readonly name: string;
  readonly kind: Reading['tables'][number]['kind'];
  /** The rows that are read, those that a filter or a date leaves out, and the totals and titles. */
  readonly rows: { readonly read: number; readonly leftOut: number; readonly skipped: number };
  /** All the columns of periods are one entry, and each named row is one. A total is of the figures as they stand in the rows that are read. */
  readonly columns: readonly { readonly header: string; readonly role: string; readonly total?: number }[];
}

export interface Inspection {
  readonly reading: Reading;
  readonly tables: readonly TableSummary[];
  readonly questions: readonly Question[];
  /** What the tables come to, once no question is open. The totals are in each item's own unit. */
  readonly instance?: Readonly<
    Record<'items' | 'periods' | 'operations' | 'demand' | 'forecast' | 'initialStock' | 'scheduledReceipts', number>
  >;
  readonly remarks: readonly Remark[];
  /** A fault in the data that keeps the reading from being applied. */
  readonly error?: string;
}

/** Proposes a reading for tables, or tries the one in the options. It resolves even if questions are open. */
export async function inspect(path: string | readonly string[], options: ReadOptions = {}): Promise<Inspection> {
  const [inputs, settings] = await openInputs([path].flat(), options);
  const sheets = sheetsOrTextOf(inputs, settings);
  if (typeof sheets === 'string')
    throw new InputError(printable(`${inputs[0].name}: only tables have a reading, and this is none`));
  const survey = surveyTables(sheets, settings);
  let outcome: Pick<Inspection, 'questions' | 'instance' | 'remarks' | 'error'>;
  try {
    const problem = withChanges(applySurvey(sheets, survey, settings), settings.changes);
    outcome = { questions: [], instance: totalsOf(problem), remarks: problem.instance.remarks ?? [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    outcome =
      error instanceof OpenQuestions
        ? { questions: error.questions, remarks: [] }
        : { questions: [], remarks: [], error: error.message };
  }
  return { reading: survey.reading, tables: survey.tables.map(summaryOf), ...outcome };
}

function totalsOf(problem: Problem): Inspection['instance'] {
  const [demand, forecast, initialStock, scheduledReceipts] = (
    ['demand', 'forecast', 'initialStock', 'scheduledReceipts'] as const
  ).map((field) =>
    isGiven(problem.instance, field) ? withoutNoise(sum(tableOfField(problem.instance, field, problem))) : 0,
  );
  return {
    items: problem.itemCount,
    periods: problem.periodCount,
    operations: problem.operationCount,
    demand,
    forecast,
    initialStock,
    scheduledReceipts,
  };
}

function summaryOf(table: Table): TableSummary {
  const { sheet, reading, lines, namedRows, skipped, leftOut, columns } = table;
  const totalOf = (own: readonly Column[], rows: readonly number[]): number =>
    withoutNoise(
      sum(own.map((column) => sum(rows.map((row) => (column.isPlain(row) ? (column.number(row) ?? 0) : 0))))),
    );
  const others = columns.filter(({ period, isItem }) => period || isItem);
  const listed = reading.kind === 'settings' ? [] : columns.filter((column) => !others.includes(column));
  const roleOf = (column: Column): string =>
    column.role === 'quantity' ? (reading.subject ?? column.role) : column.role;
  return {
    name: sheet.title === '' ? sheet.file : sheet.description,
    kind: reading.kind,
    rows: { read: lines.length + namedRows.length, leftOut: sum([...leftOut.values()]), skipped: skipped.length },
    columns: [
      ...listed.map((column) => ({
        header: column.header,
        role: roleOf(column),
        ...(holdsNumbers(column.role) && { total: totalOf([column], lines) }),
      })),
      ...(others.length > 0
        ? [
            {
              header: `${others[0].header} … ${others[others.length - 1].header}`,
              role: roleOf(others[0]),
              total: totalOf(others, lines),
            },
          ]
        : []),
      ...(reading.rows ?? []).map((own) => {
        const rows = namedRows.filter((named) => named.reading === own);
        return {
          header: `row "${own.label}"`,
          role: own.role,
          total: withoutNoise(sum(rows.map(({ row, setting }) => totalOf(setting ? [setting] : table.values, [row])))),
        };
      }),
    ],
  };
}
