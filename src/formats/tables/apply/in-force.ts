// Of several versions, or of lines with dates of validity, only those in force are read.

import { listed, shortened } from '../../../base/text/printable.js';
import { isoDate } from '../periods/buckets.js';
import { periodIn } from '../periods/period-names.js';
import { OpenQuestions, type Question, questionOf, shellWords } from '../reading/questions.js';
import type { Column } from '../record/column.js';
import type { Horizon } from '../record/horizon.js';
import type { Table } from '../record/table.js';

/** From this day in 2079 on, a date stands for "no end". */
const FAR_FUTURE = 40_000;

/** Versions are never added up. */
export function versionQuestion(table: Table): Question | undefined {
  const [column, key] = [table.column('version'), table.column('parent') ?? table.column('item')];
  if (!column || table.reading.kind === 'heads') return undefined;
  const versions = new Map<string | undefined, string>();
  for (const row of table.lines) {
    const [label, version] = [key?.text(row), column.text(row)];
    const earlier = versions.get(label) ?? version;
    versions.set(label, earlier);
    if (earlier === version) continue;
    const all = [...new Set(table.lines.map((own) => column.text(own)))];
    const cause = `${label ? `"${shortened(label)}"` : 'the table'} has more than one "${shortened(column.header)}", and only one can be in force`;
    const option = table.optionFor(column);
    const hint = `It has ${listed(all)}. Keep some with ${shellWords('--where', `${option}=${earlier}`)}, or drop some with ${shellWords('--where', `${option}!=${version}`)}`;
    return questionOf(
      column.error(row, cause, hint, `If it only numbers the rows, give ${shellWords('--ignore', option)}`),
      '--where',
      `${option}!=${version}`,
    );
  }
  return undefined;
}

/** A plan has one bill and one routing. So a change within the horizon needs `--today`, which says on what day they are taken. */
export function keepLinesInForce(table: Table, { firstDay, endDay, today }: Horizon): void {
  const [from, to] = [table.column('validFrom'), table.column('validTo')];
  if (!from && !to) return;
  const day = today ?? firstDay;
  const isInForce = (row: number): boolean => {
    const [starts, ends] = [daysAt(from, row, -Infinity), daysAt(to, row, Infinity)];
    const holdsOn = (own: number): boolean[] =>
      starts.flatMap((start) => ends.map((end) => start <= own && own <= end));
    const column = (ends[0] < FAR_FUTURE ? to : (from ?? to)) as Column;
    if (day === undefined) {
      if (ends[0] < FAR_FUTURE || starts[0] > Date.now() / 864e5)
        throw needsToday(column, row, 'the periods have no dates, so it is not known whether this line is in force');
      return true;
    }
    const [holds, ...others] = holdsOn(day);
    if (others.includes(!holds))
      throw column.error(row, `"${shortened(column.text(row))}" is ambiguous: write it like 2026-01-31`);
    const changes = holds ? ends[0] < (endDay ?? day) - 1 : starts[0] > day && starts[0] < (endDay ?? day);
    if (changes && today === undefined)
      throw needsToday(
        column,
        row,
        'this line comes into force or expires within the horizon, but a plan has one set of lines',
      );
    return holds;
  };
  table.keepLines(isInForce, `as not in force on ${isoDate(day ?? 0)}`);
  const question = versionQuestion(table);
  if (question) throw new OpenQuestions([question]);
}

/** The days that a cell could mean. */
function daysAt(column: Column | undefined, row: number, fallback: number): number[] {
  if (!column || column.isBlank(row) || /^[-0./]+$/.test(column.text(row))) return [fallback];
  if (/9999/.test(column.text(row))) return [Infinity];
  const { readings } = periodIn(column.cell(row));
  const days = [readings['day first'], readings['month first']].filter((day) => day !== undefined);
  if (days.length === 0) throw column.error(row, `"${shortened(column.text(row))}" is not a date`);
  return days;
}

function needsToday(column: Column, row: number, cause: string): OpenQuestions {
  const hint = 'Give --today DATE to take the lines that are in force on that day.';
  return new OpenQuestions([questionOf(column.error(row, cause, hint), '--today', 'DATE')]);
}
