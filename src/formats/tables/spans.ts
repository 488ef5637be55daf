// Lengths of calendar time, and how many of one go into another.

export const BUCKETS = ['day', 'workday', 'week', 'month'] as const;
export type Bucket = (typeof BUCKETS)[number];
export type Span = Bucket | 'quarter' | 'year';

/** A fortnight is a count of 2 weeks. */
export interface PeriodLength {
  readonly span: Span;
  readonly count: number;
}

const IN_A_YEAR: Readonly<Record<Span, number>> = { day: 365, workday: 260, week: 52, month: 12, quarter: 4, year: 1 };
const DAYS_IN_A_WEEK = 7;

const WORDS: Readonly<Record<Span, RegExp>> = {
  workday: /^workdays?$/,
  day: /^(d|days?|dias?|daily|diari[oa])$/,
  week: /^(w|wks?|weeks?|sem|semanas?|weekly|semanal)$/,
  month: /^(mo|mths?|months?|mes|meses|monthly|mensal)$/,
  quarter: /^(q|qtr|quarters?|trimestres?|quarterly|trimestral)$/,
  year: /^(y|yrs?|years?|anos?|annum|yearly|annual|anual)$/,
};

/** Of one word in lower case, with no accents. */
export function spanNamed(word: string): Span | undefined {
  return (Object.keys(WORDS) as Span[]).find((span) => WORDS[span].test(word));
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
