// A *source* is a column, or a named row, that gives one field in one unit.

import { shortened } from '../../../base/text/printable.js';
import { FIELDS, isTableField, type TableField } from '../../../model/fields.js';
import { cellError, type SheetPlace } from '../cells/places.js';
import type { Unit } from '../reading/reading.js';
import { asClock, asSpan, timeUnitNamed } from '../reading/spans.js';
import type { Column } from './column.js';
import { isMeasure } from './measures.js';
import type { NamedRow, Table } from './table.js';

export interface FieldSource {
  readonly field: TableField;
  readonly unit: Unit;
  /** The words that name it, and their cell. */
  readonly title: string;
  readonly origin: SheetPlace;
  readonly table: Table;
}

/** These are for one unit of an item. */
export const BY_UNIT: readonly TableField[] = [
  ...([
    'unitTime',
    'unitCost',
    'holdingCost',
    'backlogCost',
    'finalBacklogCost',
    'lostSaleCost',
    'shortfallCost',
  ] as const),
  ...(['wasteCost', 'machineUnitCost', 'unitVolume'] as const),
];

/** The sources of one table. A column has one for each unit that its rows name. */
export class Sources {
  private readonly known = new Map<unknown, Map<string, FieldSource>>();
  /** Those of the columns whose unit is the same in every row. */
  private readonly plain = new Map<Column, FieldSource>();
  private readonly unitColumns = new Map<Column, Column | undefined>();

  constructor(private readonly table: Table) {}

  /** Those that have a value. */
  all(): FieldSource[] {
    const { table } = this;
    const found = new Set<FieldSource>();
    const durations = table.columns.filter(({ role }) => role === 'duration');
    for (const column of [...table.values, ...durations]) {
      for (const row of table.lines) {
        if (column.isBlank(row)) continue;
        found.add(this.of(column, row));
        if (!this.unitColumnOf(column)) break;
      }
    }
    for (const named of table.namedRows) if (isTableField(named.reading.role)) found.add(this.ofRow(named));
    return [...found];
  }

  /** A duration is a setup time, unless `wanted` says otherwise. */
  of(column: Column, row: number, wanted?: TableField): FieldSource {
    const { table } = this;
    const plain = this.plain.get(column);
    if (plain && !wanted) return plain;
    const field = wanted ?? table.fieldOf(column) ?? 'setupTime';
    const isOfSubject =
      column.role === 'before' || (column.role === 'quantity' && (column.period !== undefined || column.isItem));
    const source = this.withUnitIn(isOfSubject ? table : column, field, this.unitColumnOf(column)?.text(row), () => ({
      field,
      unit: { ...(column.role === 'quantity' || isOfSubject ? table.reading.unit : {}), ...column.reading.unit },
      title: isOfSubject ? table.sheet.title || field : column.header,
      origin: column.origin,
      table,
    }));
    if (!wanted && !this.unitColumnOf(column)) this.plain.set(column, source);
    return source;
  }

  ofRow({ reading, row, labelColumn, setting }: NamedRow): FieldSource {
    const { table } = this;
    const field = isTableField(reading.role) ? reading.role : 'initialStock';
    return this.withUnitIn(reading, field, setting ? '' : table.column('unit')?.text(row), () => ({
      ...{ field, unit: reading.unit ?? {}, title: reading.label, table },
      origin: { sheet: table.sheet, row, column: labelColumn },
    }));
  }

  unitColumnOf(column: Column): Column | undefined {
    if (!this.unitColumns.has(column)) {
      const fits = ({ role, reading: { of } }: Column): boolean =>
        role === 'unit' && (of ? of.includes(column.header) : column.role !== 'baseQuantity');
      this.unitColumns.set(
        column,
        this.table.columns.filter(fits).sort((one, other) => Number(!one.reading.of) - Number(!other.reading.of))[0],
      );
    }
    return this.unitColumns.get(column);
  }

  private withUnitIn(
    owner: unknown,
    field: TableField,
    text: string | undefined,
    plain: () => FieldSource,
  ): FieldSource {
    const own = this.known.get(owner) ?? new Map<string, FieldSource>();
    const key = text ? `${field} ${text}` : field;
    let source = own.get(key);
    if (source) return source;
    source = plain();
    const isOfTimes =
      FIELDS[field].unit === 'time' && /^(routing|alternatives|resources)$/.test(this.table.reading.kind);
    if (
      text &&
      isOfTimes &&
      !isMeasure(text) &&
      Object.keys(unitOfCell(text, field)).every((name) => name === 'measure')
    )
      throw cellError(source.origin, `its unit "${shortened(text)}" is not hours, minutes or seconds`);
    if (text) source = { ...source, unit: { ...source.unit, ...unitOfCell(text, field), ...timesOf(source.unit) } };
    this.known.set(owner, own.set(key, source));
    return source;
  }
}

/** A unit of time in the header outranks a column of units, which may be meant for another figure. */
function timesOf({ in: counted, per }: Unit): Unit {
  return { ...(counted && { in: counted }), ...(per && { per }) };
}

/** What a cell of a column of units says of one field of its row. */
function unitOfCell(text: string, field: TableField): Unit {
  const [counted, per] = text
    .toLowerCase()
    .split(/\s*(?:\/|\bper\b)\s*/)
    .map(timeUnitNamed);
  const [, count] = /(?:\/|\bper\b)\s*(\d+)/i.exec(text) ?? [];
  const { unit } = FIELDS[field];
  if (unit === 'quantity') return { measure: text };
  if (unit === 'time' && asClock(counted))
    return { in: counted, ...(per && { per }), ...(count && { perUnits: Number(count) }) };
  if (unit === 'time' && asClock(per) && field === 'unitTime') return { per, isSpeed: true };
  if (unit === 'periods' && asSpan(counted)) return { in: counted };
  if (field === 'overtimeCost' && asClock(counted)) return { per: counted };
  return BY_UNIT.includes(field) && !counted ? { measure: text } : {};
}
