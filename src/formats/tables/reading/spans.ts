// Lengths of calendar time, and how many of one go into another.

import { withoutAccents } from '../../../base/text/words.js';

export const BUCKETS = ['day', 'workday', 'week', 'month'] as const;
export type Bucket = (typeof BUCKETS)[number];
export type Span = Bucket | 'quarter' | 'year';

export const CLOCK_SECONDS = { second: 1, minute: 60, hour: 3600 } as const;
export type ClockUnit = keyof typeof CLOCK_SECONDS;
export type TimeUnit = Span | ClockUnit;

/** A fortnight is a count of 2 weeks. */
export interface PeriodLength {
  readonly span: Span;
  readonly count: number;
}

const IN_A_YEAR: Readonly<Record<Span, number>> = { day: 365, workday: 260, week: 52, month: 12, quarter: 4, year: 1 };
const DAYS_IN_A_WEEK = 7;

const WORDS: Readonly<Record<TimeUnit, RegExp>> = {
  second: /^(s|secs?|segs?|seconds?|segundos?)$/,
  minute: /^(mins?|minutes?|minutos?)$/,
  hour: /^(h|hrs?|hours?|horas?|hourly)$/,
  workday: /^workdays?$/,
  day: /^(d|days?|dias?|daily|diari[oa])$/,
  week: /^(w|wks?|weeks?|sem|semanas?|weekly|semanal)$/,
  month: /^(mo|mths?|months?|mes|meses|monthly|mensal)$/,
  quarter: /^(q|qtr|quarters?|trimestres?|quarterly|trimestral)$/,
  year: /^(y|yrs?|years?|anos?|annum|yearly|annual|anual)$/,
};

export const TIME_UNITS = Object.keys(WORDS) as readonly TimeUnit[];

/** Of one word in lower case, with no accents. */
export function timeUnitNamed(word: string): TimeUnit | undefined {
  return TIME_UNITS.find((unit) => WORDS[unit].test(word));
}

export function asSpan(unit: TimeUnit | undefined): Span | undefined {
  return unit && unit in IN_A_YEAR ? (unit as Span) : undefined;
}

export function asClock(unit: TimeUnit | undefined): ClockUnit | undefined {
  return unit && unit in CLOCK_SECONDS ? (unit as ClockUnit) : undefined;
}

/** The span that the last word of a text names, as in "Week 3" or "delivery month". */
export function spanIn(text: string): Span | undefined {
  return asSpan(timeUnitNamed(/[a-z]+(?=[^a-z]*$)/.exec(withoutAccents(text).toLowerCase())?.[0] ?? ''));
}

export function spansInPeriod(span: Span, length: PeriodLength): number {
  if (span === 'day' && length.span === 'week') return DAYS_IN_A_WEEK * length.count;
  if (span === 'week' && length.span === 'day') return length.count / DAYS_IN_A_WEEK;
  // On a calendar of working days, those are the days that a planner counts.
  if (span === 'day' && length.span === 'workday') return length.count;
  return (length.count * IN_A_YEAR[span]) / IN_A_YEAR[length.span];
}

export function lengthText({ span, count }: PeriodLength): string {
  return `${count} ${span === 'workday' ? 'working day' : span}${count === 1 ? '' : 's'}`;
}
