// `--bucket`: dates become the days, working days, weeks or months that they fall in.

import { shortened } from '../../../base/text/printable.js';
import { MS_PER_DAY } from '../../../sheets/sheet.js';
import { cellError, type SheetPlace } from '../cells/places.js';
import type { Bucket } from '../reading/spans.js';
import { type PeriodName, periodIn, type Scheme } from './period-names.js';

/** Day 0 was a Thursday. */
const DAYS_SINCE_MONDAY = 3;
const FRIDAY = 4;

/** Gives the period that each of these belongs to. Periods that are no dates stay as they are. */
export function groupingOf(
  bucket: Bucket,
  names: readonly (PeriodName & SheetPlace)[],
): (name: PeriodName) => PeriodName {
  const dates = names.filter(({ readings }) => 'day first' in readings || 'month first' in readings);
  const allHave = (scheme: Scheme): boolean => dates.every(({ readings }) => scheme in readings);
  const schemes = (['day first', 'month first'] as const).filter(allHave);
  const startsMonths = (scheme: Scheme): boolean =>
    dates.every(({ readings }) => isoDate(readings[scheme] ?? 0).endsWith('-01'));
  const [scheme, rival] = bucket === 'month' && schemes.some(startsMonths) ? schemes.filter(startsMonths) : schemes;
  const areNumbers = names.some(({ readings }) => 'number' in readings && !(scheme in readings));
  if (!scheme || areNumbers || (bucket === 'month' && allHave('month'))) return (name) => name;
  const unclear = dates.find(({ readings }) => rival && readings[scheme] !== readings[rival]);
  if (unclear) {
    const cause = `"${shortened(unclear.label)}" is ambiguous, and so are the other dates: write them like 2026-01-31`;
    throw cellError(unclear, cause);
  }
  return (name) => {
    const day = name.readings[scheme];
    return day === undefined ? name : periodIn(labelOfDay(day, bucket));
  };
}

/** What is due at a weekend must be ready on the Friday before. */
export function labelOfDay(day: number, bucket: Bucket): string {
  if (bucket === 'month') return isoDate(day).slice(0, 7);
  const back = { day: 0, workday: Math.max(0, weekdayOf(day) - FRIDAY), week: weekdayOf(day) }[bucket];
  return isoDate(day - back);
}

export function isoDate(day: number): string {
  return new Date(day * MS_PER_DAY).toISOString().slice(0, 10);
}

/** From 0 for Monday. */
export function weekdayOf(day: number): number {
  return (((day + DAYS_SINCE_MONDAY) % 7) + 7) % 7;
}

/** Counts from Monday to Friday only. */
export function workdayNumber(day: number): number {
  return 5 * Math.floor((day + DAYS_SINCE_MONDAY) / 7) + weekdayOf(day);
}

export function dayOfWorkday(number: number): number {
  return number + 2 * Math.floor(number / 5) - DAYS_SINCE_MONDAY;
}
