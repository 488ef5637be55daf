import { parseData } from '../../opl/data-parser.js';
import type { ListValue, Value } from '../../opl/values.js';
import { FieldError, type InputError } from '../../problem/errors.js';
import type { Instance } from '../../problem/instance.js';
import { describeSize, isMatrix, isTransposed, type Size } from '../../problem/shapes.js';
import { CELL_FIELDS, checkLabels, type DataField, sizeOf, toProblem } from '../../problem/validate.js';
import type { Source } from '../../text/source.js';
import { type Bindings, bindNames, listed } from './bindings.js';
import { DECIMAL_COMMA_HINT, suspectDecimalCommas } from './decimal-comma.js';
import { Axis, labelOf } from './keyed-arrays.js';
import { longNameOf, type NameMap } from './names.js';
import { type Table, TableReader } from './tables.js';

/** Reads an instance from OPL data. */
export function readDat(source: Source, map: NameMap): Instance {
  const { bindings, ignored } = bindNames(source, parseData(source), map);
  const reader = new DatReader(source, bindings);
  if (ignored.length > 0) reader.notes.push(`Warning: ignored, as --map gives them no meaning: ${listed(ignored)}`);
  try {
    return reader.instance();
  } catch (error) {
    throw error instanceof FieldError ? reader.located(error) : error;
  }
}

class DatReader {
  readonly notes: string[] = [];
  private readonly tables = new Map<string, Table>();
  /** Not yet validated. */
  private readonly data: Partial<Record<DataField, unknown>> = {};

  constructor(
    private readonly source: Source,
    private readonly bindings: Bindings,
  ) {
    const renamed = [...bindings].filter(([field, { name }]) => name !== longNameOf(field));
    const readings = renamed.map(([field, { name }]) => `${name} as ${longNameOf(field)}`);
    this.notes.push(`Read as OPL data${readings.length > 0 ? `: ${readings.join(', ')}` : ''}`);
  }

  instance(): Instance {
    const reader = new TableReader(this.source, this.axis('items', 'Items'), this.axis('periods', 'Periods'));
    for (const [field, { name, value }] of this.bindings) {
      if (field === 'items' || field === 'periods') continue;
      const table = field === 'capacity' ? reader.byPeriod(name, value) : reader.cell(name, value);
      this.tables.set(field, table);
      this.data[field] = reader.numbers(name, table.value);
    }
    const instance = this.data as Instance;
    const size = sizeOf(instance);
    toProblem(instance);
    this.refuseAmbiguousCommas(size);
    for (const field of CELL_FIELDS) this.orient(field, size);
    return { ...instance, notes: this.notes };
  }

  located({ field, indices, fault }: FieldError): InputError {
    const assignment = this.bindings.get(field as DataField);
    if (!assignment) return this.source.error(0, `${longNameOf(field)} ${fault}`);
    let value = this.tables.get(field)?.value ?? assignment.value;
    for (const index of indices) value = 'items' in value ? value.items[index] : value;
    const place = assignment.name + indices.map((index) => `[${index + 1}]`).join('');
    const subject = assignment.name === longNameOf(field) ? place : `${place} (${longNameOf(field)})`;
    const hints = value.kind === 'array' && suspectDecimalCommas(this.source, value) ? [DECIMAL_COMMA_HINT] : [];
    return this.source.error(value.offset, `${subject} ${fault}`, ...hints);
  }

  private axis(field: 'items' | 'periods', setName: Axis['setName']): Axis {
    const set = this.bindings.get(field)?.value;
    if (!set) return new Axis(setName);
    if (set.kind !== 'set' && set.kind !== 'array') {
      throw new FieldError(field, [], `must be a set of labels, such as {"a" "b"}; a count is Nb${setName}`);
    }
    const labels = set.items.map(labelOf);
    checkLabels(field, labels);
    this.data[field] = labels;
    return new Axis(setName, labels);
  }

  /** Refuses a list that fits as it stands, and would also fit if some of its commas were decimal marks. */
  private refuseAmbiguousCommas({ itemCount, periodCount }: Size): void {
    const periodsDeclared = this.bindings.has('nbPeriods') || this.bindings.has('periods');
    for (const [field, { value }] of this.tables) {
      const rows = rowsOf(value);
      const suspicions = rows.map((row) => suspectDecimalCommas(this.source, row));
      const [first] = suspicions;
      if (!first || suspicions.some((suspicion) => suspicion?.length !== first.length)) continue;
      const alsoFits =
        field === 'demand'
          ? !periodsDeclared
          : field !== 'capacity' && rows[0] === value && [itemCount, periodCount].includes(first.length);
      if (alsoFits) {
        const cause = `${longNameOf(field)} is ambiguous: this list has ${rows[0].items.length} values or ${first.length}`;
        throw this.source.error(
          first.offset,
          cause,
          DECIMAL_COMMA_HINT,
          'If they are separate, put a blank after each comma.',
        );
      }
    }
  }

  /** Notes a transposed table, and makes `[item][period]` of one whose keys say more than its shape can. */
  private orient(field: DataField, size: Size): void {
    const value = this.data[field];
    const name = this.bindings.get(field)?.name;
    if (!Array.isArray(value)) return;
    const periodFirst = this.tables.get(field)?.periodFirst ?? false;
    const square = size.itemCount === size.periodCount;
    if (periodFirst && value.length !== size.periodCount) {
      throw new FieldError(field, [], `has ${value.length} entries by period, but there are ${describeSize(size)}`);
    }
    if (isTransposed(value, size) || (periodFirst && isMatrix(value))) {
      this.notes.push(`Note: ${name} has a row for each period, and was read transposed`);
    }
    if (periodFirst && square) {
      this.data[field] = value.map((_, item) => value.map((row) => (Array.isArray(row) ? row[item] : row)));
    } else if (square && size.itemCount > 1 && !isMatrix(value) && new Set(value).size > 1) {
      this.notes.push(`Note: ${name} could be by item or by period, and was read by item`);
    }
  }
}

/** The innermost lists of a list or a matrix. */
function rowsOf(value: Value): ListValue[] {
  if (value.kind !== 'array') return [];
  return value.items[0]?.kind === 'array' ? value.items.flatMap(rowsOf) : [value];
}
