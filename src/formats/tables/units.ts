// Brings every number to the model's units: periods, and one unit of working time.

import { noteOf, type Remark, warningOf } from '../../base/remarks.js';
import { withoutNoise } from '../../base/rounding.js';
import { shortened } from '../../base/text/printable.js';
import { COSTS_OF_SETUPS, FIELDS, type TableField } from '../../model/fields.js';
import type { Given } from './given.js';
import { addressOf, cellError } from './places.js';
import { lengthText, type PeriodLength, spansInPeriod } from './spans.js';
import { isSpeed } from './unit-words.js';
import { titleOf } from './vocabulary.js';

/** These grow with the length of a period. */
const FLOWS: readonly TableField[] = [
  'holdingCost',
  'backlogCost',
  'shortfallCost',
  'capacity',
  'maxOvertime',
  'maxLot',
  'decay',
];
/** A planner may give these as the days or weeks that they cover, which depends on the demand. */
const COVERS: readonly TableField[] = ['safetyStock', 'finalStock', 'maxStock', 'minLot', 'maxLot', 'batchSize'];
/** These are for one unit of an item. */
const BY_UNIT: readonly TableField[] = [
  'unitTime',
  'unitCost',
  'holdingCost',
  'backlogCost',
  'lostSaleCost',
  'shortfallCost',
  'machineUnitCost',
  'unitVolume',
  'bom',
];
/** A lead time of 31 days is one month, and not two. */
const LONGEST_MONTH = 31;
const CLOCK_NAMES: Readonly<Record<number, string>> = { 1: 'seconds', 60: 'minutes', 3600: 'hours' };

/** `length` is that of a period, if the file or `--bucket` tells it. Returns what was done. */
export function convertUnits(givens: readonly Given[], length: PeriodLength | undefined): Remark[] {
  const remarks: Remark[] = [];
  for (const given of givens) {
    const { perUnits, isInThousands } = given.unit;
    const wanted = misfitOf(given);
    if (wanted) throw cellError(given.origin, `${quoted(given)} must be ${wanted}`);
    if (isInThousands)
      remarks.push(warningOf(`${quoted(given)} is in thousands, but its numbers are read as they stand`));
    if (perUnits === 1 || !BY_UNIT.includes(given.field)) continue;
    given.change((value) => withoutNoise(value / perUnits));
    remarks.push(noteOf(`${quoted(given)} was divided by ${perUnits}`));
  }
  return [...remarks, ...toOneClock(givens), ...toPeriods(givens, length)];
}

/** What a field's unit must be, if it has one that cannot be converted. */
function misfitOf({ field, unit: { span, isPerSpan, seconds, perSeconds } }: Given): string | undefined {
  if (field === 'leadTime' && seconds) return 'in periods, days, weeks or months';
  if (COVERS.includes(field) && span && !isPerSpan) return 'in units, and not in time';
  const isHourly = perSeconds && FIELDS[field].unit !== 'time' && field !== 'overtimeCost';
  return isHourly
    ? `for ${COSTS_OF_SETUPS.includes(field) ? 'a setup' : 'a unit or a period'}, and not for an hour`
    : undefined;
}

function toPeriods(givens: readonly Given[], known: PeriodLength | undefined): Remark[] {
  const dated = givens.filter(({ field, unit }) => {
    const isDuration = FIELDS[field].unit === 'time' && !unit.isPerSpan;
    return unit.span && !isDuration && (field === 'leadTime' || FLOWS.includes(field));
  });
  if (dated.length === 0) return [];
  const length = known ?? assumedLength(dated);
  const remarks = known ? [] : [warningOf(`a period is taken to be ${lengthText(length)}; --bucket says otherwise`)];
  for (const given of dated) {
    const {
      field,
      unit: { span = length.span },
    } = given;
    const spans = spansInPeriod(span, length);
    const isOfItsDates = span === 'day' || span === 'workday' || (span === 'week' && spans > 1);
    if (given.isSumOfDates && !isOfItsDates) {
      throw cellError(
        given.origin,
        `${quoted(given)} is given for several dates of one ${span}, so it cannot be added up`,
      );
    }
    if (spans === 1 || given.isSumOfDates) continue;
    if (field === 'leadTime') {
      const perPeriod = span === 'day' && length.span === 'month' ? LONGEST_MONTH * length.count : spans;
      given.change((value) => Math.ceil(withoutNoise(value / perPeriod)));
    } else if (field === 'decay') given.change((share) => (share < 1 ? 1 - (1 - share) ** spans : share));
    else if (span === 'day' && FIELDS[field].unit !== 'money') {
      const cause = `${quoted(given)} is for a day, but the working days in a period of ${lengthText(length)} are not known`;
      throw cellError(
        given.origin,
        cause,
        'Write "per working day" for five in a week, or give it for a whole period.',
      );
    } else given.change((value) => withoutNoise(value * spans));
    const rounding = field === 'leadTime' ? ', and rounded up' : '';
    remarks.push(noteOf(`${quoted(given)} was converted to periods of ${lengthText(length)}${rounding}`));
  }
  return remarks;
}

/** Numbered periods are weeks or months if every unit says the same. Days and years are used with periods of any length. */
function assumedLength(dated: readonly Given[]): PeriodLength {
  const { span } = dated[0].unit;
  const odd = dated.find(({ unit }) => unit.span !== span) ?? dated[0];
  if ((span === 'week' || span === 'month') && odd === dated[0]) return { span, count: 1 };
  const cause = `${quoted(odd)} has a unit of time, but the length of a period is not known`;
  throw cellError(odd.origin, cause, 'Say what it is with --bucket day, workday, week or month.');
}

/** Times with no unit are in that of the others, as long as those agree. */
function toOneClock(givens: readonly Given[]): Remark[] {
  const times = givens.filter(({ field }) => FIELDS[field].unit === 'time');
  const speeds = times.filter(({ field, title }) => field === 'unitTime' && isSpeed(title));
  const secondsOf = (given: Given): number | undefined =>
    speeds.includes(given) ? given.unit.perSeconds : given.unit.seconds;
  for (const speed of speeds) speed.change((units) => (units > 0 ? 1 / units : NaN), 'must be more than 0');
  const remarks = speeds.map((speed) => noteOf(`${quoted(speed)} is a speed, so the unit time is 1 over it`));
  const stated = times.filter(secondsOf);
  const model = stated.find(({ field }) => field === 'capacity') ?? stated[0];
  const common = model && secondsOf(model);
  const hourly = times.find((given) => !speeds.includes(given) && !given.unit.seconds && given.unit.perSeconds);
  if (hourly)
    throw cellError(
      hourly.origin,
      `${quoted(hourly)} must be for a whole period`,
      'For a speed, give --map UnitTime=theirs.',
    );
  if (!common) return remarks;

  const odd = stated.filter((given) => secondsOf(given) !== common);
  const unclear = times.find(
    (given) => !secondsOf(given) && (odd.length > 0 || (given.unit.span && !given.unit.isPerSpan)),
  );
  if (unclear) {
    const cause = `${quoted(unclear)} is not in hours, minutes or seconds, as ${addressOf(model.origin)} is`;
    throw cellError(unclear.origin, cause, `Write its unit in the header, such as "${titleOf(unclear.field)} (min)".`);
  }
  for (const given of odd) given.change((time) => (time * (secondsOf(given) ?? common)) / common);
  const prices = givens.filter(({ field, unit }) => field === 'overtimeCost' && (unit.perSeconds ?? common) !== common);
  for (const price of prices) price.change((cost) => (cost * common) / (price.unit.perSeconds ?? common));
  return [
    ...remarks,
    ...[...odd, ...prices].map((given) => noteOf(`${quoted(given)} was converted to ${CLOCK_NAMES[common]}`)),
  ];
}

function quoted({ title }: Given): string {
  return `"${shortened(title)}"`;
}
