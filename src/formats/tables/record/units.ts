// Brings every number to the model's units of time: periods, and one unit of working time.

import { noteOf, type Remark, warningOf } from '../../../base/remarks.js';
import { withoutNoise } from '../../../base/rounding.js';
import { shortened } from '../../../base/text/printable.js';
import { COSTS_OF_SETUPS, FIELDS, type TableField } from '../../../model/fields.js';
import { titleOf } from '../cells/labels.js';
import { addressOf, cellError } from '../cells/places.js';
import { OpenQuestions, questionOf } from '../reading/questions.js';
import {
  asClock,
  asSpan,
  CLOCK_SECONDS,
  type ClockUnit,
  lengthText,
  type PeriodLength,
  type Span,
  spansInPeriod,
} from '../reading/spans.js';
import type { Horizon } from './horizon.js';
import { BY_UNIT, type FieldSource } from './sources.js';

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
/** Each day has its own, and a period has those of all its days. */
export const WORKING_TIMES: readonly TableField[] = ['capacity', 'maxOvertime'];
/** A lead time of 31 days is one month, and not two. */
const LONGEST_MONTH = 31;
const SECONDS_IN_A_DAY = 86_400;

/** It gives NaN for a speed of 0. */
type Step = (value: number) => number;

export class Units {
  private readonly steps = new Map<FieldSource, Step[]>();
  private readonly clock: ClockUnit | undefined;
  private length: PeriodLength | undefined;

  constructor(
    private readonly sources: readonly FieldSource[],
    private readonly horizon: Horizon,
    private readonly note: (remark: Remark) => void,
  ) {
    this.length = horizon.length;
    this.clock = commonClockOf(sources.filter(({ field }) => FIELDS[field].unit === 'time'));
  }

  converted(source: FieldSource, value: number): number {
    let steps = this.steps.get(source);
    if (!steps) {
      steps = [this.toOneUnit(source), this.toOneClock(source), this.toPeriods(source)].filter(
        (step) => step !== undefined,
      );
      this.steps.set(source, steps);
    }
    let converted = value * (source.unit.times ?? 1);
    for (const step of converted >= 0 ? steps : []) converted = step(converted);
    return converted;
  }

  private toOneUnit(source: FieldSource): Step | undefined {
    const {
      field,
      unit: { perUnits = 1 },
    } = source;
    const wanted = misfitOf(source);
    if (wanted) throw cellError(source.origin, `${quoted(source)} must be ${wanted}`);
    if (perUnits === 1 || !(BY_UNIT.includes(field) || field === 'bom')) return undefined;
    this.note(noteOf(`${quoted(source)} was divided by ${perUnits}`));
    return (value) => withoutNoise(value / perUnits);
  }

  private toOneClock(source: FieldSource): Step | undefined {
    const { field, unit } = source;
    const own =
      field === 'overtimeCost' ? asClock(unit.per) : FIELDS[field].unit === 'time' ? clockOf(source) : undefined;
    const [from, to] = [own ?? this.clock, this.clock ?? own].map((clock) => (clock ? CLOCK_SECONDS[clock] : 1));
    if (unit.isSpeed) this.note(noteOf(`${quoted(source)} is a speed, so the unit time is 1 over it`));
    if (from !== to) this.note(noteOf(`${quoted(source)} was converted to ${this.clock}s`));
    if (unit.isSpeed) return (speed) => (speed > 0 ? ((1 / speed) * from) / to : NaN);
    return from === to
      ? undefined
      : field === 'overtimeCost'
        ? (cost) => (cost * to) / from
        : (time) => (time * from) / to;
  }

  private toPeriods(source: FieldSource): Step | undefined {
    const { field, unit, table, origin } = source;
    const span = spanOf(source);
    if (!span) return undefined;
    this.length ??= this.assumedLength(source);
    const { length } = this;
    const spans =
      spansInPeriod(span, length) * (unit.in === 'second' && FIELDS[field].unit === 'periods' ? SECONDS_IN_A_DAY : 1);
    if (
      WORKING_TIMES.includes(field) &&
      this.horizon.groupsDatesOf(table) &&
      (!table.column('item') || origin.row !== table.headerRow)
    ) {
      if (span === 'day' || span === 'workday' || (span === 'week' && spans > 1)) return undefined;
      throw cellError(origin, `${quoted(source)} is given for several dates of one ${span}, so it cannot be added up`);
    }
    if (spans === 1) return undefined;
    const rounding = field === 'leadTime' ? ', and rounded up' : field === 'shelfLife' ? ', and rounded down' : '';
    this.note(noteOf(`${quoted(source)} was converted to periods of ${lengthText(length)}${rounding}`));
    if (field === 'shelfLife') return (life) => Math.floor(withoutNoise(life / spans));
    if (field === 'leadTime') {
      const perPeriod = span === 'day' && length.span === 'month' ? (spans * LONGEST_MONTH * 12) / 365 : spans;
      return (time) => Math.ceil(withoutNoise(time / perPeriod));
    }
    if (field === 'decay') return (share) => (share < 1 ? 1 - (1 - share) ** spans : share);
    if (span !== 'day' || FIELDS[field].unit === 'money') return (value) => withoutNoise(value * spans);
    const cause = `${quoted(source)} is for a day, but the working days in a period of ${lengthText(length)} are not known`;
    throw cellError(origin, cause, 'Write "per working day" for five in a week, or give it for a whole period.');
  }

  /** Numbered periods are weeks or months if every unit says the same. Days and years are used with periods of any length. */
  private assumedLength(source: FieldSource): PeriodLength {
    const span = spanOf(source);
    const odd = this.sources.find((other) => (spanOf(other) ?? span) !== span);
    if ((span !== 'week' && span !== 'month') || odd) {
      const cause = `${quoted(odd ?? source)} has a unit of time, but the length of a period is not known`;
      const error = cellError(
        (odd ?? source).origin,
        cause,
        'Say what it is with --bucket day, workday, week or month.',
      );
      throw new OpenQuestions([questionOf(error, '--bucket', 'LENGTH')]);
    }
    this.note(warningOf(`a period is taken to be ${lengthText({ span, count: 1 })}; --bucket says otherwise`));
    return { span, count: 1 };
  }
}

/** The calendar time that a number is counted in, or is for. A lead time in seconds is of whole days. */
function spanOf({ field, unit }: FieldSource): Span | undefined {
  if (FIELDS[field].unit === 'periods') return unit.in === 'second' ? 'day' : asSpan(unit.in ?? unit.per);
  if (!FLOWS.includes(field)) return undefined;
  return asSpan(unit.per) ?? (FIELDS[field].unit === 'time' ? undefined : asSpan(unit.in));
}

function clockOf({ unit }: FieldSource): ClockUnit | undefined {
  return asClock(unit.isSpeed ? unit.per : unit.in);
}

/** Times with no unit are in that of the others, as long as those agree. */
function commonClockOf(times: readonly FieldSource[]): ClockUnit | undefined {
  const hourly = times.find((source) => !clockOf(source) && asClock(source.unit.per));
  if (hourly)
    throw cellError(
      hourly.origin,
      `${quoted(hourly)} must be for a whole period`,
      'For a speed, give --map UnitTime=theirs.',
    );
  const stated = times.filter(clockOf);
  const model = stated.find(({ field }) => field === 'capacity') ?? stated[0];
  if (!model) return undefined;
  const isMixed = stated.some((source) => clockOf(source) !== clockOf(model));
  const unclear = times.find((source) => !clockOf(source) && (isMixed || asSpan(source.unit.in)));
  if (!unclear) return clockOf(model);
  const cause = `${quoted(unclear)} is not in hours, minutes or seconds, as ${addressOf(model.origin)} is`;
  throw cellError(unclear.origin, cause, `Write its unit in the header, such as "${titleOf(unclear.field)} (min)".`);
}

/** What a field's unit must be, if it has one that cannot be converted. */
function misfitOf({ field, unit }: FieldSource): string | undefined {
  if (FIELDS[field].unit === 'periods' && asClock(unit.in) && unit.in !== 'second')
    return 'in periods, days, weeks or months';
  if (COVERS.includes(field) && asSpan(unit.in)) return 'in units, and not in time';
  const isHourly = asClock(unit.per) && FIELDS[field].unit !== 'time' && field !== 'overtimeCost';
  return isHourly
    ? `for ${COSTS_OF_SETUPS.includes(field) ? 'a setup' : 'a unit or a period'}, and not for an hour`
    : undefined;
}

function quoted({ title }: FieldSource): string {
  return `"${shortened(title)}"`;
}
