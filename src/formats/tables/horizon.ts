// The periods of an instance, which are those of its demand, and their length.

import { shortened } from '../../base/text/printable.js';
import { textOf } from '../../sheets/sheet.js';
import { type Calendar, calendarOf } from './calendar.js';
import type { Findings } from './collection.js';
import type { Given } from './given.js';
import type { PeriodName } from './period-names.js';
import { cellError } from './places.js';
import { type Bucket, lengthText, type PeriodLength, type Span, spanNamed } from './spans.js';
import { withoutAccents } from './vocabulary.js';

export interface Horizon {
  /** Each with its id in the collection, if a cell names it. */
  readonly periods: Calendar['periods'];
  readonly length: PeriodLength | undefined;
}

export function horizonOf(collection: Findings, demands: readonly Given[], bucket: Bucket | undefined): Horizon {
  const all = collection.members.period.list;
  const timeless = demands.find(({ along }) => !along[1]);
  if (timeless) throw cellError(timeless.origin, 'the demand needs a column for each period, or a period column');
  const isLong = demands.some(({ layout }) => layout?.keys.period !== undefined);
  const columns = demands.flatMap(
    ({ layout }) => layout?.values.flatMap(({ period }) => (period ? collection.grouped(period) : [])) ?? [],
  );
  const byIdentity = new Map((isLong ? all : columns).map((name) => [name.identity, name]));
  const names = [...byIdentity.values()];
  const ids = new Map(all.map(({ identity }, id) => [identity, id]));
  const idOf = (given: number): number => ids.get(names[given].identity) ?? 0;
  const stranger = all.find(({ identity }) => !byIdentity.has(identity));
  if (stranger) throw cellError(stranger, `the demand has no period "${shortened(stranger.label)}"`);

  const calendar = calendarOf(names, isLong, bucket);
  if ('cause' in calendar) throw cellError(all[idOf(calendar.given)], calendar.cause);
  if (isLong && !calendar.isDated) checkUndatedPeriods(collection);
  collection.notes.push(...calendar.notes);
  const periods = calendar.periods.map(({ label, given }) => ({
    label,
    given: given === undefined ? given : idOf(given),
  }));
  const length = calendar.length ?? statedLength(names[0], demands[0]);
  if (!bucket || length?.span === bucket) return { periods, length };
  if (!length || (length.span === 'day' && bucket === 'workday'))
    return { periods, length: { span: bucket, count: 1 } };
  throw cellError(all[idOf(0)], `--bucket ${bucket} needs dates, but each of these periods is ${lengthText(length)}`);
}

/** Numbered periods may say what they are, as "Week 1" does, or stand under such a header. */
function statedLength({ label, readings }: PeriodName, { layout }: Given): PeriodLength | undefined {
  if (!layout || readings.number === undefined) return undefined;
  const { sheet, headerRow, keys } = layout;
  const spanIn = (text: string): Span | undefined =>
    spanNamed(/[a-z]+(?=[^a-z]*$)/.exec(withoutAccents(text).toLowerCase())?.[0] ?? '');
  const span = spanIn(label) ?? spanIn(textOf(sheet.rows[headerRow]?.[keys.period ?? keys.item ?? 0]));
  return span && { span, count: 1 };
}

/** Their order is that of the rows, which must then agree. */
function checkUndatedPeriods({ members, disorder }: Findings): void {
  const { list } = members.period;
  const schemes = Object.keys(list.find(({ identity }) => !identity.startsWith(':'))?.readings ?? {});
  const odd = list.find(({ readings }) => schemes.some((scheme) => !(scheme in readings)));
  if (odd) throw cellError(odd, `"${shortened(odd.label)}" is not written like the other periods, or is no real date`);
  if (disorder) throw cellError(disorder, 'the rows disagree on the order of the periods: give them numbers or dates');
}
