// Results as a table: those of `batch`, those of another solver, or a list of best known values.

import { shortened } from '../../base/text/printable.js';
import { withoutAccents } from '../../base/text/words.js';
import { NumberReader } from '../../sheets/numbers.js';
import { isBlank, type Row, type Sheet, textOf } from '../../sheets/sheet.js';
import { headerRowOf } from '../tables/cells/headers.js';
import { type LineStatus, NO_FIGURES, type ResultRecord } from './format.js';

export const FIGURES = ['objective', 'totalCost', 'bound', 'gap', 'seconds'] as const;

/** The titles of each column, without blanks and signs. */
const TITLES = {
  instance: /^(instance|instancename|name|file|filename|problem|instancia)$/,
  status: /^(status|solverstatus|termination(condition|status)?)$/,
  objective:
    /^(obj|objective|objval|objectivevalue|cost|value|ub|upperbound|primal(bound)?|best|bestknown(value)?|bks|optimum|opt)$/,
  totalCost: /^totalcost$/,
  bound: /^(bound|lb|lowerbound|bestbound|objbound|dual(bound)?)$/,
  gap: /^(mip|rel|relative)?gap(percent|pct)?$/,
  seconds: /^(seconds|(run|solve|cpu|wall)?time|cpu|tempo)(s|secs?|seconds)?$/,
  seed: /^(random)?seed$/,
  method: /^method$/,
  stopReason: /^stopreason$/,
  error: /^error$/,
} as const;

type Column = keyof typeof TITLES;

/** Other solvers' words. One for a limit, such as `TimeLimit`, leaves it to the figures. */
const STATUS_WORDS: readonly (readonly [RegExp, LineStatus | undefined])[] = [
  [/^(integer)?(optimal|opt|solved)(solution)?(found|tolerance)?$/, 'optimal'],
  [/^(integer)?infeasible$/, 'infeasible'],
  [/^unbounded$/, 'unbounded'],
  [/^(error|failed|crash(ed)?)$/, 'error'],
  [/^feasible$/, 'feasible'],
  [/^no(plan|solution)$/, 'no-plan'],
  [/limit|timeout|^stopped|^suboptimal$|^$/, undefined],
];

/** A row of units, or one that sums up the others. */
const NO_INSTANCE = /^(-*|units?|(grand)?totals?|sum|(geo(metric)?)?mean|average|avg|media)$/;
const NO_VALUE = /^(|-+|na|n\/a|nan|none|null|[-+]?inf(inity)?)$/i;

/** A line with no status is optimal if its gap is at most `provedGap`. */
export function unstatedStatus(objective: number | null, gap: number | null, provedGap: number): LineStatus {
  return objective === null ? 'no-plan' : gap !== null && gap <= provedGap ? 'optimal' : 'feasible';
}

export function resultsHeaderScore(row: Row): number {
  return Number(
    [TITLES.instance, TITLES.objective].every((title) => row.some((cell) => title.test(plain(textOf(cell))))),
  );
}

/** `hasDecimalPoints` as `batch` wrote it, and perhaps not once a spreadsheet has saved it. */
export function tableRecords(
  sheet: Sheet,
  hasDecimalPoints: boolean,
  provedGap: number,
): (ResultRecord | 'blank' | undefined)[] {
  const headerRow = headerRowOf(sheet, resultsHeaderScore) ?? 0;
  const titles = (sheet.rows[headerRow] ?? []).map(textOf);
  const columns = Object.fromEntries(
    Object.keys(TITLES).map((name) => [name, columnOf(sheet, headerRow, name as Column)]),
  ) as Record<Column, number>;
  const numbers = new NumberReader(
    sheet,
    headerRow + 1,
    FIGURES.map((name) => columns[name]),
  );
  return sheet.rows.map((cells = [], row) => {
    // Shards that were joined with `cat` repeat the header.
    if (row <= headerRow || cells.every(isBlank) || resultsHeaderScore(cells) > 0) return 'blank';
    if (cells.length < titles.length - 2) return undefined;
    const text = (name: Column): string => textOf(cells[columns[name]]);
    if (columns.stopReason < 0 && NO_INSTANCE.test(plain(text('instance')) || text('instance').trim())) return 'blank';
    const figure = (name: Column): number | null => {
      const own = text(name).replace(/\s*%$/, '');
      if (NO_VALUE.test(own)) return null;
      if (hasDecimalPoints && /^-?\d+(\.\d+)?(e[-+]?\d+)?$/i.test(own)) return Number(own);
      return own === text(name) ? (numbers.at(row, columns[name]) ?? null) : Number(own.replace(',', '.'));
    };
    const [objective, bound, given] = [figure('objective'), figure('bound'), figure('gap')];
    const isPercent = /%|percent|pct/i.test(`${titles[columns.gap]} ${text('gap')}`);
    const isOurs = columns.stopReason >= 0;
    const byBound = objective && bound !== null ? Math.abs((objective - bound) / objective) : undefined;
    if (!isOurs && byBound === undefined && !isPercent && (given ?? 0) > 1)
      throw sheet.error(row, columns.gap, 'a gap is a fraction. If these are percentages, name the column "gap %"');
    const gap = (isOurs ? undefined : byBound) ?? (given !== null && isPercent ? given / 100 : given);
    const known = STATUS_WORDS.find(([pattern]) => pattern.test(plain(text('status'))));
    if (!known) throw sheet.error(row, columns.status, `"${shortened(text('status'))}" is not a status`);
    return {
      instance: text('instance').replace(/^'(?=[-=+@])/, ''),
      status: known[1] ?? unstatedStatus(objective, gap, provedGap),
      ...NO_FIGURES,
      ...{ objective, totalCost: figure('totalCost'), bound, gap, seconds: figure('seconds') },
      method: text('method') || null,
      stopReason: (text('stopReason') || null) as ResultRecord['stopReason'],
      ...(text('seed') !== '' && { seed: figure('seed') }),
      error: text('error') || undefined,
    };
  });
}

/** It is −1 if there is none. */
function columnOf(sheet: Sheet, headerRow: number, name: Column): number {
  const titles = (sheet.rows[headerRow] ?? []).map(textOf);
  const [column = -1, other] = [...titles.keys()].filter((own) => TITLES[name].test(plain(titles[own])));
  if (other !== undefined)
    throw sheet.error(
      headerRow,
      other,
      `"${shortened(titles[column])}" and "${shortened(titles[other])}" could each be the ${name}: rename one`,
    );
  return column;
}

function plain(text: string): string {
  return withoutAccents(text)
    .toLowerCase()
    .replace(/[^a-z0-9]/g, '');
}
