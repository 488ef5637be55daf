// The periods of an instance, which are those of its demand, and where any other date falls among them.

import { noteOf, type Remark } from '../../../base/remarks.js';
import { shortened } from '../../../base/text/printable.js';
import { MS_PER_DAY } from '../../../sheets/sheet.js';
import { cellError, type SheetPlace } from '../cells/places.js';
import { groupingOf, labelOfDay } from '../periods/buckets.js';
import { type Calendar, calendarOf } from '../periods/calendar.js';
import { dayOf, type PeriodName, periodIn } from '../periods/period-names.js';
import { BUCKETS, type Bucket, lengthText, type PeriodLength, spanIn, spansInPeriod } from '../reading/spans.js';
import { isDemand } from '../reading/subjects.js';
import type { Table } from './table.js';

type Mention = PeriodName & SheetPlace;

export class Horizon {
  readonly labels: readonly string[];
  readonly length: PeriodLength | undefined;
  /** In days since 1970, if the periods are dates. `endDay` is the day after the last. */
  readonly firstDay: number | undefined;
  readonly endDay: number | undefined;
  readonly notes: Remark[] = [];
  private readonly calendar: Calendar;
  private readonly mentions: ReadonlyMap<Table, readonly Mention[]>;
  private readonly ranks = new Map<string, number>();
  /** By period: its first day, or its number. */
  private readonly starts: readonly (number | undefined)[];
  private grouped = (name: PeriodName): PeriodName => name;

  constructor(
    tables: readonly Table[],
    givenBucket: Bucket | undefined,
    readonly today: number | undefined,
  ) {
    this.mentions = new Map(tables.map((table) => [table, mentionsIn(table)]));
    const demands = tables.filter((table) => table.fields().some(isDemand));
    const timeless = demands.find((table) => !this.mentions.get(table)?.length);
    if (timeless)
      throw timeless.sheet.error(
        Math.max(0, timeless.headerRow),
        timeless.values[0]?.index ?? 0,
        'the demand needs a column for each period, or a period column',
      );
    // Columns say which periods there are. A list of orders leaves some out, so the other tables add theirs.
    const isLong = demands.some((table) => table.column('period'));
    const isReceipts = (table: Table): boolean =>
      table.fields().includes('scheduledReceipts') && !demands.includes(table);
    const framing = (isLong ? tables : demands).flatMap((table) =>
      (this.mentions.get(table) ?? []).filter((name) => !isReceipts(table) || name.readings.number !== undefined),
    );
    const [first] = this.mentions.get(demands[0]) ?? [];
    const isDated = dayOf(first, 'day first') !== undefined && first.readings.number === undefined;
    const bucket = givenBucket ?? (today !== undefined && isDated ? bucketOf(framing, isLong) : undefined);
    if (bucket) this.grouped = groupingOf(bucket, [...this.mentions.values()].flat());

    let names = framing.map((name) => ({ ...name, ...this.grouped(name) }));
    if (today !== undefined && bucket && names.every((name) => dayOf(name) !== undefined)) {
      const opening = { ...first, ...periodIn(labelOfDay(today, bucket)) };
      names = [...names.filter((name) => (dayOf(name) ?? 0) >= (dayOf(opening) ?? 0)), opening];
    }
    names = distinct(names);
    this.calendar = calendarOrFault(names, isLong, bucket);
    const { periods, scheme } = this.calendar;
    if (isLong && !scheme) checkUndated(names, demands);
    this.notes.push(...this.calendar.notes);
    this.labels = periods.map(({ label }) => label);
    const own = periods.map(({ label, given }) => (given === undefined ? periodIn(label) : names[given]));
    for (const [rank, { identity }] of own.entries()) this.ranks.set(identity, rank);

    const span =
      first.readings.number === undefined ? undefined : (spanIn(first.label) ?? demands[0].reading.periodSpan);
    this.length = lengthWith(bucket, this.calendar.length ?? (span && { span, count: 1 }), first);
    if (givenBucket && this.length)
      this.notes.push(
        noteOf(`a cost, capacity or lead time with no unit is for periods of ${lengthText(this.length)}`),
      );
    const isMonthly = this.length?.span === 'month';
    this.starts = own
      .map((name) => this.positionOf(name))
      .map((day) => (day !== undefined && isMonthly && isDated ? firstOfMonth(day, 0) : day));
    const last = this.starts.at(-1);
    if (!isDated || last === undefined) return;
    this.firstDay = this.starts[0];
    this.endDay = isMonthly
      ? firstOfMonth(last, this.length?.count ?? 1)
      : last + (this.length ? Math.round(spansInPeriod('day', this.length)) : 1);
  }

  get periodCount(): number {
    return this.labels.length;
  }

  /** From 0. It is -1 before the first period, and `periodCount` after the last. With `isExact`, a date must be that of a period. */
  rankOf(name: PeriodName, place: SheetPlace, isExact: boolean): number {
    const rank = this.ranks.get(this.grouped(name).identity);
    if (rank !== undefined) return rank;
    const { starts, periodCount } = this;
    const [position, first, last] = [this.positionOf(this.grouped(name)), starts[0], starts[periodCount - 1]];
    if (position !== undefined && first !== undefined && last !== undefined && first <= last) {
      if (position < first) return -1;
      if (position >= (this.endDay ?? last + 1)) return periodCount;
      const holder = starts.findLastIndex((start = Infinity) => start <= position);
      if (starts[holder] === position) return holder;
      // A week or a month holds its days. Between single dates, goods are there by the next one.
      const spansDays = this.length && this.length.span !== 'day' && this.length.span !== 'workday';
      if (!isExact && this.endDay !== undefined) return spansDays ? holder : holder + 1;
    }
    throw cellError(place, `the demand has no period "${shortened(name.label)}"`);
  }

  /** Whether several dates of a table fall into one period. */
  groupsDatesOf(table: Table): boolean {
    const names = this.mentions.get(table) ?? [];
    return distinct(names.map(this.grouped)).length < distinct(names).length;
  }

  private positionOf(name: PeriodName): number | undefined {
    const { scheme } = this.calendar;
    return scheme === 'number' || scheme === 'month name' ? name.readings[scheme] : scheme && dayOf(name, scheme);
  }
}

/** Each period of a table, with the first cell that names it. */
function mentionsIn(table: Table): Mention[] {
  const column = table.column('period');
  if (!column) return table.columns.flatMap(({ period, origin }) => (period ? { ...period, ...origin } : []));
  const firstRows = new Map<PeriodName, number>();
  const named = table.namedRows.filter(({ setting, labelColumn }) => !setting && labelColumn !== column.index);
  for (const row of [...table.lines, ...named.map((own) => own.row)]) {
    const name = table.periodAt(row) as PeriodName;
    if (!firstRows.has(name)) firstRows.set(name, row);
  }
  return Array.from(firstRows, ([name, row]) => ({ ...name, ...column.place(row) }));
}

function distinct<Name extends PeriodName>(names: readonly Name[]): Name[] {
  const byIdentity = new Map<string, Name>();
  for (const name of names) if (!byIdentity.has(name.identity)) byIdentity.set(name.identity, name);
  return [...byIdentity.values()];
}

function calendarOrFault(names: readonly Mention[], isLong: boolean, bucket?: Bucket): Calendar {
  const calendar = calendarOf(names, isLong, bucket);
  if ('cause' in calendar) throw cellError(names[calendar.given], calendar.cause);
  return calendar;
}

/** For `--today`, which may add periods before the first. */
function bucketOf(names: readonly Mention[], isLong: boolean): Bucket {
  const { length } = calendarOrFault(distinct(names), isLong);
  const bucket = BUCKETS.find((own) => own === length?.span && length.count === 1);
  if (!bucket) throw cellError(names[0], 'with --today, these dates need --bucket day, workday, week or month');
  return bucket;
}

function lengthWith(
  bucket: Bucket | undefined,
  length: PeriodLength | undefined,
  place: SheetPlace,
): PeriodLength | undefined {
  if (!bucket || length?.span === bucket) return length;
  if (!length || (length.span === 'day' && bucket === 'workday')) return { span: bucket, count: 1 };
  throw cellError(place, `--bucket ${bucket} needs dates, but each of these periods is ${lengthText(length)}`);
}

function firstOfMonth(day: number, monthsLater: number): number {
  const date = new Date(day * MS_PER_DAY);
  return Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + monthsLater) / MS_PER_DAY;
}

/** Their order is that of the rows, which must then agree. */
function checkUndated(names: readonly Mention[], demands: readonly Table[]): void {
  const schemes = Object.keys(names.find(({ identity }) => !identity.startsWith(':'))?.readings ?? {});
  const odd = names.find(({ readings }) => schemes.some((scheme) => !(scheme in readings)));
  if (odd) throw cellError(odd, `"${shortened(odd.label)}" is not written like the other periods, or is no real date`);
  const ranks = new Map(names.map(({ identity }, rank) => [identity, rank]));
  for (const table of demands) {
    const [column, latest] = [table.column('period'), new Map<string, number>()];
    const keys = (['item', 'site', 'customer', 'order'] as const).flatMap((role) => table.column(role) ?? []);
    for (const row of column ? table.lines : []) {
      const [key, rank] = [
        keys.map((own) => own.text(row)).join('\n'),
        ranks.get(table.periodAt(row)?.identity ?? '') ?? 0,
      ];
      if (column && rank < (latest.get(key) ?? 0))
        throw column.error(row, 'the rows disagree on the order of the periods: give them numbers or dates');
      latest.set(key, rank);
    }
  }
}
