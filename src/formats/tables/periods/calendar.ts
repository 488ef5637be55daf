// Puts periods in the order of time, and finds those that are left out.

import { noteOf, type Remark, warningOf } from '../../../base/remarks.js';
import { shortened } from '../../../base/text/printable.js';
import { MS_PER_DAY } from '../../../sheets/sheet.js';
import type { Bucket, PeriodLength } from '../reading/spans.js';
import { dayOfWorkday, isoDate, weekdayOf, workdayNumber } from './buckets.js';
import type { PeriodName, Scheme } from './period-names.js';

export interface Calendar {
  /** In the order of time. A period that has been filled in has no `given`, the place of its name. */
  readonly periods: readonly { readonly label: string; readonly given?: number }[];
  /** How the names say what the order is, if they do. */
  readonly scheme?: Scheme;
  /** Of a period, if the names show it. */
  readonly length?: PeriodLength;
  readonly notes: readonly Remark[];
}

export interface CalendarFault {
  readonly given: number;
  readonly cause: string;
}

/** Ranks that rise by `step` from one period to the next, and the label for one. */
interface Scale {
  readonly ranks: readonly number[];
  readonly step: number;
  readonly length?: PeriodLength;
  labelAt(rank: number): string;
}

const SCHEMES: readonly Scheme[] = ['number', 'month name', 'month', 'day first', 'month first'];
/** The last month or week of a year, after which the numbers may start again. */
const YEAR_ENDS: readonly number[] = [12, 52, 53];
/** With fewer dates than this, a fortnight or a quarter between them is taken for a gap. */
const RHYTHM_LENGTH = 4;
/** With more periods than this for each one that is listed, another reading is likelier. */
const SPARSE = 3;
/** Dates may leave most periods empty. Past this many, one of them is more likely to be mistyped. */
const LONGEST_SPARSE = 1100;

/** An export leaves out the periods with no orders, so `fillsGaps` puts them back. Columns are taken as they are. */
export function calendarOf(
  names: readonly PeriodName[],
  fillsGaps: boolean,
  bucket?: Bucket,
): Calendar | CalendarFault {
  const schemes = SCHEMES.filter((scheme) => names.every(({ readings }) => scheme in readings));
  if (schemes.length === 0) {
    return { periods: names.map(({ label }, given) => ({ label, given })), notes: [] };
  }
  const outcomes = schemes.map((scheme) => arranged(names, scheme, fillsGaps, bucket));
  const possible = outcomes.filter((outcome) => 'periods' in outcome);
  const dense = possible.filter(({ periods }) => periods.length <= SPARSE * names.length);
  const calendars = dense.length > 0 ? dense : possible;
  calendars.sort((left, right) => left.notes.length - right.notes.length);
  // Columns that are evenly spaced and in order under one reading settle it.
  const likely = !fillsGaps && calendars[0]?.notes.length === 0 ? [calendars[0]] : calendars;
  const orders = new Set(likely.map(({ periods }) => periods.map(({ given }) => given).join()));
  // 1/1, 2/1 and 3/1 are in one order as days and as months, but they do not say how long a period is.
  const spans = new Set(
    calendars.filter(({ notes }) => notes.length === likely[0].notes.length).map(({ length }) => length?.span),
  );
  if (orders.size <= 1)
    return spans.size > 1 && !bucket ? { ...likely[0], length: undefined } : (likely[0] ?? outcomes[0]);
  const given = Math.max(
    0,
    names.findIndex(({ readings }) => new Set(Object.values(readings)).size > 1),
  );
  return {
    given,
    cause: `"${names[given].label}" is ambiguous, and so are the other dates: write them like 2026-01-31`,
  };
}

function arranged(
  names: readonly PeriodName[],
  scheme: Scheme,
  fillsGaps: boolean,
  bucket?: Bucket,
): Calendar | CalendarFault {
  const written = names.map(({ readings }) => readings[scheme] ?? 0);
  const ends = /^(q|tri)/i.test(names[0].label) ? [4] : YEAR_ENDS;
  const yearEnd = scheme === 'number' || scheme === 'month name' ? yearEndIn(written, ends) : undefined;
  const ranks = written.map((rank) => (yearEnd && rank < written[0] ? rank + yearEnd : rank));
  const order = [...ranks.keys()].sort((left, right) => ranks[left] - ranks[right]);
  const quoted = (place: number): string => `"${shortened(names[order[place]].label)}"`;
  const twice = order.findIndex((given, place) => place > 0 && ranks[given] === ranks[order[place - 1]]);
  if (twice > 0) return { given: order[twice], cause: `${quoted(twice)} is the same period as ${quoted(twice - 1)}` };

  const notes: Remark[] = [];
  if (yearEnd)
    notes.push(noteOf(`the periods run past the end of a year, from ${quoted(0)} to ${quoted(order.length - 1)}`));
  if (!fillsGaps && order.some((given, place) => given !== place)) notes.push(noteOf('the periods were put in order'));
  const sorted = order.map((given) => ranks[given]);
  const scale = (bucket && bucketScale(sorted, scheme, bucket)) ?? scaleOf(sorted, scheme);
  const periods: Calendar['periods'][number][] = order.map((given) => ({ label: names[given].label, given }));
  if (!scale) {
    const length = lengthOfDays(sorted);
    const advice = 'To fill the gaps, or to group the dates, give --bucket day, workday, week or month';
    if (!length) notes.push(warningOf(`the dates are not evenly spaced, and each is read as one period. ${advice}`));
    return { periods, scheme, length, notes };
  }

  const placeOf = (rank: number): number => (rank - scale.ranks[0]) / scale.step;
  const gap = scale.ranks.findIndex((rank, place) => placeOf(rank) > place);
  const known = { scheme, length: order.length > 1 || bucket ? scale.length : undefined };
  if (gap < 0) return { periods, ...known, notes };
  const hole = `no period is listed between ${quoted(gap - 1)} and ${quoted(gap)}`;
  const isNumbered = scheme === 'number' || scheme === 'month name';
  if (!fillsGaps && (!bucket || isNumbered))
    return { periods, ...known, notes: [...notes, warningOf(`${hole}, so one follows the other`)] };
  const length = placeOf(scale.ranks[order.length - 1]) + 1;
  if (length > SPARSE * order.length && (isNumbered || length > LONGEST_SPARSE)) {
    const advice = isNumbered
      ? 'list them with a quantity of 0, or give dates'
      : `they would be ${length} in all, so check the dates`;
    return { given: order[gap], cause: `${hole}, and most are missing: ${advice}` };
  }
  const filled: typeof periods = Array.from({ length }, (_, place) => ({
    label: scale.labelAt(scale.ranks[0] + place * scale.step),
  }));
  for (const [place, rank] of scale.ranks.entries()) filled[placeOf(rank)] = periods[place];
  return {
    periods: filled,
    ...known,
    notes: [...notes, (bucket ? noteOf : warningOf)(`${hole}; such periods have no demand`)],
  };
}

/** Of days that follow each other. A weekend is no gap. */
function lengthOfDays(days: readonly number[]): PeriodLength | undefined {
  const follow = (ranks: readonly number[]): boolean => ranks.every((rank, place) => rank === ranks[0] + place);
  if (follow(days)) return { span: 'day', count: 1 };
  return days.every((day) => weekdayOf(day) < 5) && follow(days.map(workdayNumber))
    ? { span: 'workday', count: 1 }
    : undefined;
}

/** None for periods that are no dates. */
function bucketScale(ranks: readonly number[], scheme: Scheme, bucket: Bucket): Scale | undefined {
  if (scheme === 'month') return { ranks, step: 1, length: { span: 'month', count: 1 }, labelAt: monthLabel };
  if (scheme === 'number' || scheme === 'month name' || bucket === 'month') return undefined;
  const length = { span: bucket, count: 1 };
  if (bucket !== 'workday') return { ranks, step: bucket === 'week' ? 7 : 1, length, labelAt: isoDate };
  return { ranks: ranks.map(workdayNumber), step: 1, length, labelAt: (rank) => isoDate(dayOfWorkday(rank)) };
}

function monthLabel(month: number): string {
  return isoDate(Date.UTC(1970, month - 12 * 1970) / MS_PER_DAY).slice(0, 7);
}

/** The last period of the year in a list such as 51, 52, 1, 2. */
function yearEndIn(ranks: readonly number[], ends: readonly number[]): number | undefined {
  const falls = [...ranks.keys()].filter((place) => ranks[place] < ranks[place - 1]);
  if (falls.length !== 1 || ranks[falls[0]] !== 1 || ranks[ranks.length - 1] >= ranks[0]) return undefined;
  return ends.find((end) => end === ranks[falls[0] - 1]);
}

/** None for dates that are neither weekly nor monthly. */
function scaleOf(ranks: readonly number[], scheme: Scheme): Scale | undefined {
  const stepOf = (values: readonly number[]): number =>
    values.reduce((step, value) => greatestDivisor(step, value - values[0]), 0);
  const showsRhythm = ranks.length >= RHYTHM_LENGTH;
  if (scheme === 'number') return { ranks, step: 1, labelAt: String };
  if (scheme === 'month name') return { ranks, step: 1, length: { span: 'month', count: 1 }, labelAt: String };
  if (scheme === 'month') {
    const step = showsRhythm ? stepOf(ranks) : 1;
    return { ranks, step, length: { span: 'month', count: step }, labelAt: monthLabel };
  }
  const dates = ranks.map((day) => new Date(day * MS_PER_DAY));
  const isLastDay = (date: Date): boolean => new Date(date.getTime() + MS_PER_DAY).getUTCDate() === 1;
  if (dates.every(isLastDay) || dates.every((date) => date.getUTCDate() === dates[0].getUTCDate())) {
    const months = dates.map((date) => 12 * date.getUTCFullYear() + date.getUTCMonth());
    return scaleOf(months, 'month');
  }
  const step = showsRhythm ? stepOf(ranks) : 7;
  return stepOf(ranks) % 7 === 0
    ? { ranks, step, length: { span: 'week', count: step / 7 }, labelAt: isoDate }
    : undefined;
}

function greatestDivisor(left: number, right: number): number {
  return right === 0 ? left : greatestDivisor(right, left % right);
}
