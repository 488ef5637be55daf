// Puts periods in the order of time, and finds those that are left out.

import { noteOf, type Remark, warningOf } from '../../base/remarks.js';
import { shortened } from '../../base/text/printable.js';
import { MS_PER_DAY } from '../../sheets/sheet.js';
import type { PeriodName, Scheme } from './period-names.js';

export interface Calendar {
  /** In the order of time. A period that has been filled in has no `given`, the place of its name. */
  readonly periods: readonly { readonly label: string; readonly given?: number }[];
  /** Whether the names themselves say what the order is. */
  readonly isDated: boolean;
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
  labelAt(rank: number): string;
}

const SCHEMES: readonly Scheme[] = ['number', 'month name', 'month', 'day first', 'month first'];
/** The last month or week of a year, after which the numbers may start again. */
const YEAR_ENDS: readonly number[] = [12, 52, 53];
/** With fewer dates than this, a fortnight or a quarter between them is taken for a gap. */
const RHYTHM_LENGTH = 4;

/** An export leaves out the periods with no orders, so `fillsGaps` puts them back. Columns are taken as they are. */
export function calendarOf(names: readonly PeriodName[], fillsGaps: boolean): Calendar | CalendarFault {
  const schemes = SCHEMES.filter((scheme) => names.every(({ readings }) => scheme in readings));
  if (schemes.length === 0) {
    return { periods: names.map(({ label }, given) => ({ label, given })), isDated: false, notes: [] };
  }
  const outcomes = schemes.map((scheme) => arranged(names, scheme, fillsGaps));
  const calendars = outcomes.filter((outcome) => 'periods' in outcome);
  calendars.sort((left, right) => left.notes.length - right.notes.length);
  // Columns that are evenly spaced and in order under one reading settle it.
  const likely = !fillsGaps && calendars[0]?.notes.length === 0 ? [calendars[0]] : calendars;
  const orders = new Set(likely.map(({ periods }) => periods.map(({ given }) => given).join()));
  if (orders.size <= 1) return likely[0] ?? outcomes[0];
  const given = Math.max(
    0,
    names.findIndex(({ readings }) => new Set(Object.values(readings)).size > 1),
  );
  return {
    given,
    cause: `"${names[given].label}" is ambiguous, and so are the other dates: write them like 2026-01-31`,
  };
}

function arranged(names: readonly PeriodName[], scheme: Scheme, fillsGaps: boolean): Calendar | CalendarFault {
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
  const scale = scaleOf(sorted, scheme);
  const periods: Calendar['periods'][number][] = order.map((given) => ({ label: names[given].label, given }));
  if (!scale) {
    // A weekend is no gap.
    const isEven = sorted.every((day, place) => place === 0 || day - sorted[place - 1] <= 3);
    if (!isEven) notes.push(warningOf('the dates are not evenly spaced, and each is read as one period'));
    return { periods, isDated: true, notes };
  }

  const placeOf = (rank: number): number => (rank - scale.ranks[0]) / scale.step;
  const gap = scale.ranks.findIndex((rank, place) => placeOf(rank) > place);
  if (gap < 0) return { periods, isDated: true, notes };
  const hole = `no period is listed between ${quoted(gap - 1)} and ${quoted(gap)}`;
  if (!fillsGaps) return { periods, isDated: true, notes: [...notes, warningOf(`${hole}, so one follows the other`)] };
  const length = placeOf(scale.ranks[order.length - 1]) + 1;
  if (length > 3 * order.length) {
    return { given: order[gap], cause: `${hole}, and most are missing: list them with a quantity of 0, or give dates` };
  }
  const filled: typeof periods = Array.from({ length }, (_, place) => ({
    label: scale.labelAt(scale.ranks[0] + place * scale.step),
  }));
  for (const [place, rank] of scale.ranks.entries()) filled[placeOf(rank)] = periods[place];
  return { periods: filled, isDated: true, notes: [...notes, warningOf(`${hole}; such periods have no demand`)] };
}

/** The last period of the year in a list such as 51, 52, 1, 2. */
function yearEndIn(ranks: readonly number[], ends: readonly number[]): number | undefined {
  const falls = [...ranks.keys()].filter((place) => ranks[place] < ranks[place - 1]);
  if (falls.length !== 1 || ranks[falls[0]] !== 1 || ranks[ranks.length - 1] >= ranks[0]) return undefined;
  return ends.find((end) => end === ranks[falls[0] - 1]);
}

/** None for dates that are neither weekly nor monthly. */
function scaleOf(ranks: readonly number[], scheme: Scheme): Scale | undefined {
  const dayLabel = (day: number): string => new Date(day * MS_PER_DAY).toISOString().slice(0, 10);
  const monthLabel = (month: number): string => dayLabel(Date.UTC(1970, month - 12 * 1970) / MS_PER_DAY).slice(0, 7);
  const stepOf = (values: readonly number[]): number =>
    values.reduce((step, value) => greatestDivisor(step, value - values[0]), 0);
  const showsRhythm = ranks.length >= RHYTHM_LENGTH;
  if (scheme === 'number' || scheme === 'month name') return { ranks, step: 1, labelAt: String };
  if (scheme === 'month') return { ranks, step: showsRhythm ? stepOf(ranks) : 1, labelAt: monthLabel };
  const dates = ranks.map((day) => new Date(day * MS_PER_DAY));
  const isLastDay = (date: Date): boolean => new Date(date.getTime() + MS_PER_DAY).getUTCDate() === 1;
  if (dates.every(isLastDay) || dates.every((date) => date.getUTCDate() === dates[0].getUTCDate())) {
    const months = dates.map((date) => 12 * date.getUTCFullYear() + date.getUTCMonth());
    return scaleOf(months, 'month');
  }
  return stepOf(ranks) % 7 === 0 ? { ranks, step: showsRhythm ? stepOf(ranks) : 7, labelAt: dayLabel } : undefined;
}

function greatestDivisor(left: number, right: number): number {
  return right === 0 ? left : greatestDivisor(right, left % right);
}
