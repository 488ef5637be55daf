// How periods are written: 7, Week 7, 2026-W07, Feb, fev/26, 2026-02-09, 09/02/2026.

import { withoutAccents } from '../../../base/text/words.js';
import { type Cell, MS_PER_DAY } from '../../../sheets/sheet.js';
import { hasPeriodPrefix, labelIn } from '../cells/labels.js';
import type { Span } from '../reading/spans.js';

/** Ways to read a label as a place in time. Dates count days, and `month` counts months. */
export type Scheme = 'number' | 'month name' | 'month' | 'day first' | 'month first';
export type Readings = Partial<Record<Scheme, number>>;

export interface PeriodName {
  readonly label: string;
  /** The same for each way to write one period. */
  readonly identity: string;
  /** None for a label that says nothing of its order. */
  readonly readings: Readings;
}

/** Makes a period of any text, and keeps it in the order given. */
export const PERIOD_PREFIX = 'period: ';

const UNIT = 'periodo?|perodo|per|week|wk|semana|sem|month|mes|day|dia|quarter|trimestre|year|ano|[ptwsmdq]';
const NUMBERED = new RegExp(
  `^(?:demanda? ?)?(?:(?:${UNIT}) ?)?(\\d+)(?: 0+)?$|^(\\d+)(?:[oa]|st|nd|rd|th)? ?(?:${UNIT})$`,
);
const MONTHS = `january janeiro,february fevereiro,march marco,april abril,may maio,june junho,july julho,august agosto,
  september setembro,october outubro,november novembro,december dezembro`;
/** For a date with no year; a leap year, so that every day exists. */
const ANY_YEAR = 2000;
const EXCEL_DAYS_TO_1970 = 25_569;

export function periodIn(cell: Cell): PeriodName {
  return periodOfSpan(cell, undefined);
}

/** `span` is what the header calls it, which settles whether 2026-02 is a week or a month. */
export function periodOfSpan(cell: Cell, span: Span | undefined): PeriodName {
  const [, named] = /^\s*per[ií]odo?: ?(.*)$/is.exec(typeof cell === 'string' ? cell : '') ?? [];
  const label = labelIn(named ?? cell);
  if (named !== undefined) return { label, identity: `:${label}`, readings: {} };
  const [, year, part] = /^((?:19|20)\d\d)[-/. ]?(\d\d?)$/.exec(label) ?? [];
  const isFirstOfMonth = (day: number): boolean => new Date(day * MS_PER_DAY).getUTCDate() === 1;
  let readings = readingsOf(
    year && span === 'week' ? `${year}-W${part}` : year && span === 'month' ? `${year}-${part}` : label,
  );
  if (span === 'month' && readings['day first'] !== readings['month first']) {
    const first = Object.values(readings).find(isFirstOfMonth);
    if (first !== undefined) readings = onDay(first);
  }
  const isDated = Object.keys(readings).length > 0;
  return { label, identity: isDated ? JSON.stringify(readings) : `:${label}`, readings };
}

/** The first day of a period that has one. `scheme` settles whether its day or its month comes first. */
export function dayOf({ readings }: PeriodName, scheme?: Scheme): number | undefined {
  const [one, other = one] = [readings['day first'], readings['month first']].filter((day) => day !== undefined);
  if (readings.month !== undefined && (one === undefined || scheme === 'month'))
    return Date.UTC(1970, readings.month - 12 * 1970) / MS_PER_DAY;
  return one === other ? one : scheme === 'day first' || scheme === 'month first' ? readings[scheme] : undefined;
}

/** Those of the labels that a user means: one period, however it is written, or the days of a week such as 2027-W10. */
export function periodsNamed(text: string, labels: readonly string[]): string[] {
  if (labels.includes(text.normalize())) return [text.normalize()];
  const [wanted, names] = [periodIn(text), labels.map(periodIn)];
  if (!/\d\W?[ws]\d|^[ws]\d+\W\d/i.test(text))
    return labels.filter((_, place) => names[place].identity === wanted.identity);
  const days = names.map((name) => (dayOf(name) ?? NaN) - (dayOf(wanted) ?? NaN));
  const fitsInWeek = days.every((day, place) => place === 0 || day - days[place - 1] <= 7);
  const inWeek = labels.filter((_, place) => days[place] >= 0 && days[place] < 7);
  return fitsInWeek ? inWeek : [];
}

/** Whether a header is a period's. */
export function isPeriod(cell: Cell): boolean {
  return (typeof cell === 'string' && hasPeriodPrefix(cell)) || !periodIn(cell).identity.startsWith(':');
}

function readingsOf(label: string): Readings {
  if (label.length > 40 || /^[-\u2212]/.test(label)) return {};
  if (/^\d(\.\d+)?e\+0\d$/i.test(label) && Number.isInteger(Number(label))) return { number: Number(label) };
  // A date that has lost its format shows Excel's count of days.
  if (/^[45]\d{4}$/.test(label)) return { number: Number(label), ...onDay(Number(label) - EXCEL_DAYS_TO_1970) };
  const text = withoutAccents(label)
    .toLowerCase()
    .replace(/[ t]\d\d?:\d\d.*$|\(.*\)|\ufffd/g, '')
    .replace(/(?:[-/.,_#°'\s]|\bde\b)+/g, ' ')
    .trim();
  const week = /^(?<year>\d{4}) ?[ws](?<week>\d\d?)$/.exec(text) ?? /^[ws](?<week>\d\d?) (?<year>\d{4})$/.exec(text);
  if (week?.groups) return onDay(mondayOf(Number(week.groups.year), Number(week.groups.week)));
  const packed = /^((?:19|20)\d\d)(\d\d)(\d\d)?$/.exec(text);
  if (packed) return packedReadings(Number(packed[1]), Number(packed[2]), Number(packed[3]));
  const numbered = NUMBERED.exec(text);
  return numbered ? { number: Number(numbered[1] ?? numbered[2]) } : calendarReadings(text.split(/ |(?<=[a-z])(?=\d)/));
}

/** 20260209; or 202602, which is a month or a week. */
function packedReadings(year: number, part: number, day: number): Readings {
  if (day) return onDay(dayNumber(year, part, day));
  return { ...inMonth(year, part), ...(part >= 1 && part <= 53 && onDay(mondayOf(year, part))) };
}

function calendarReadings(words: readonly string[]): Readings {
  const numbers = words.filter((word) => /^\d{1,4}$/.test(word)).map(Number);
  const names = words.filter((word) => !/^\d{1,4}$/.test(word));
  const [first, second, third] = numbers;
  if (names.length > 1 || numbers.length > 3) return {};
  if (names.length === 1) {
    const month = monthNamed(names[0]);
    if (month === 0 || third !== undefined) return {};
    if (first === undefined) return { 'month name': month };
    if (second !== undefined)
      return onDay(first > 31 ? dayNumber(first, month, second) : dayNumber(second, month, first));
    return first <= 31 && names[0] !== words[0] ? onDay(dayNumber(ANY_YEAR, month, first)) : inMonth(first, month);
  }
  if (first > 31) return third === undefined ? inMonth(first, second) : onDay(dayNumber(first, second, third));
  if (second > 31 && third === undefined) return inMonth(second, first);
  const year = third ?? ANY_YEAR;
  return defined({ 'day first': dayNumber(year, second, first), 'month first': dayNumber(year, first, second) });
}

/** The number of the month from 1, or 0 if the word names none. */
function monthNamed(word: string): number {
  const spells = (names: string): boolean => names.split(/\s+/).some((name) => name.startsWith(word));
  return word.length < 3 ? 0 : MONTHS.split(',').findIndex(spells) + 1;
}

function inMonth(year: number, month: number): Readings {
  return month >= 1 && month <= 12 ? { month: 12 * fullYear(year) + month - 1 } : {};
}

function onDay(day: number | undefined): Readings {
  return defined({ 'day first': day, 'month first': day });
}

function dayNumber(year: number, month: number, day: number): number | undefined {
  const date = new Date(Date.UTC(fullYear(year), month - 1, day));
  return date.getUTCMonth() === month - 1 ? date.getTime() / MS_PER_DAY : undefined;
}

/** By ISO 8601, the first week holds 4 January. */
function mondayOf(year: number, week: number): number {
  const fourth = new Date(Date.UTC(year, 0, 4));
  return fourth.getTime() / MS_PER_DAY - ((fourth.getUTCDay() + 6) % 7) + 7 * (week - 1);
}

function fullYear(year: number): number {
  return year < 100 ? 2000 + year : year;
}

function defined(readings: Readings): Readings {
  return Object.fromEntries(Object.entries(readings).filter(([, rank]) => rank !== undefined));
}
