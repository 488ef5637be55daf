import { FieldError, type InputError } from '../../base/errors.js';
import { noteOf, type Remark, warningOf } from '../../base/remarks.js';
import { countOf } from '../../base/text/numbers.js';
import { listed } from '../../base/text/printable.js';
import type { Source } from '../../base/text/source.js';
import {
  AXES,
  type Axes,
  type AxisName,
  type DECLARATIONS,
  declarationOf,
  lengthOf,
  MACHINE_AXIS,
  type Size,
} from '../../model/core/axes.js';
import { axesOf, type DataField, FIELDS, isTableField, longNameOf, type TableField } from '../../model/fields.js';
import type { Instance } from '../../model/instance.js';
import { toProblem } from '../../model/plant/validate.js';
import type { Problem } from '../../model/problem.js';
import { isMatrix, isTransposed } from '../../model/shapes.js';
import { checkLabels } from '../../model/size.js';
import { parseData } from '../../opl/data/parser.js';
import type { Assignment, DataStatement, DataValue, ListValue } from '../../opl/data/tree.js';
import type { Files } from '../../opl/source/files.js';
import { bindNames } from './bindings.js';
import { DECIMAL_COMMA_HINT, suspectDecimalCommas } from './decimal-comma.js';
import { Axis, labelOf } from './keyed-arrays.js';
import type { Naming } from './names.js';
import { RecordReader } from './records.js';
import { SheetReads } from './sheet-reads.js';
import { type OrderedValue, TableReader } from './tables.js';

type Assignments = ReadonlyMap<DataField, Assignment>;

interface Dialect extends Naming {
  readonly format: 'OPL data' | 'AMPL data' | 'JSON';
  readonly sheets?: SheetReads;
}

/** It starts with a comment or a statement. */
export function looksLikeDat(text: string): boolean {
  return /^[\s\ufeff]*(?!sep=)(\/[/*]|\w+\s*=|\w+Connection\s|\w+\s+from\s+\w+\s*\()/.test(text);
}

/** Reads an instance from OPL data. `files` finds the workbooks that it links to. */
export function readDat(source: Source, naming: Naming, files?: Files): Problem {
  const statements = parseData(source);
  const link = statements.find((statement) => statement.kind === 'link');
  if (link && !files)
    throw source.error(link.offset, `${link.operation} works only in a file that is read by its path`);
  const sheets = link && files && new SheetReads(source, statements, files);
  return readStatements(source, sheets?.data ?? statements, { ...naming, format: 'OPL data', sheets });
}

export function readStatements(source: Source, statements: readonly DataStatement[], dialect: Dialect): Problem {
  const { map, overrides, format, sheets } = dialect;
  const { bindings, ignored } = bindNames(source, statements, map, [...overrides.keys()]);
  const assignments = new Map<DataField, Assignment>();
  for (const [field, statement] of bindings) {
    const assignment = statement.kind === 'link' ? sheets?.assignment(field, statement) : statement;
    if (assignment && !(isTableField(field) && overrides.has(field))) assignments.set(field, assignment);
  }
  const reader = new DatReader(source, assignments, format);
  reader.notes.push(...(sheets?.notes ?? []));
  if (ignored.length > 0) reader.notes.push(warningOf(`ignored, as --map gives them no meaning: ${listed(ignored)}`));
  try {
    return reader.problem(overrides);
  } catch (error) {
    throw error instanceof FieldError ? reader.located(error) : error;
  }
}

class DatReader {
  readonly notes: Remark[] = [];
  private readonly tables = new Map<string, OrderedValue>();
  /** Not yet validated. */
  private readonly data: Partial<Record<DataField, unknown>> = {};

  constructor(
    private readonly source: Source,
    private readonly bindings: Assignments,
    private readonly format: Dialect['format'],
  ) {
    const renamed = [...bindings].filter(([field, { name }]) => !this.isOwnName(name, field));
    const readings = renamed.map(([field, { name }]) => `${name} as ${longNameOf(field)}`);
    this.notes.push({
      kind: 'format',
      text: `Read as ${format}${readings.length > 0 ? `: ${readings.join(', ')}` : ''}`,
    });
  }

  problem(overrides: Naming['overrides']): Problem {
    for (const [field, value] of overrides) this.data[field] = value;
    const reader = new TableReader(this.source);
    for (const field of this.declarationOf('resource') === MACHINE_AXIS ? Object.values(AXES.resource) : []) {
      if (this.bindings.has(field))
        throw new FieldError(
          field,
          [],
          'cannot stand beside Machines: a lot needs all of the resources, but one of the machines',
        );
    }
    const keys = { item: this.axis('item'), period: this.axis('period'), resource: this.axis('resource') };
    for (const [field, { name, value }] of this.bindings) {
      if (field in this.data) continue;
      if (field === 'operations' || field === 'families') {
        this.data[field] = new RecordReader(this.source, name).list(value);
        continue;
      }
      if (isTableField(field)) {
        this.tables.set(
          field,
          reader.ordered(
            name,
            value,
            this.axesOf(field).map((axis) => keys[axis]),
          ),
        );
      }
      const ordered = this.tables.get(field)?.value ?? value;
      const unit = isTableField(field) && FIELDS[field].unit;
      this.data[field] =
        unit === 'item'
          ? reader.items(name, ordered)
          : unit === 'switch'
            ? reader.switch(name, ordered)
            : reader.numbers(name, ordered);
    }
    const given: Instance = {
      ...(this.data as Instance),
      setupCost: (this.data as Instance).setupCost ?? 0,
      remarks: this.notes,
    };
    const problem = toProblem(given);
    for (const field of this.tables.keys()) {
      if (!isTableField(field)) continue;
      if (this.format === 'OPL data') this.refuseAmbiguousCommas(field, problem);
      this.orient(field, problem);
    }
    const isTurned = [...this.tables.keys()].some(
      (field) => Reflect.get(given, field) !== Reflect.get(this.data, field),
    );
    return isTurned ? toProblem({ ...given, ...this.data } as Instance) : problem;
  }

  located({ field, indices, fault }: FieldError): InputError {
    const assignment = this.bindings.get(field as DataField);
    if (!assignment) return this.source.error(0, `${longNameOf(field)} ${fault}`);
    let value = this.tables.get(field)?.value ?? assignment.value;
    for (const index of indices) value = 'items' in value ? value.items[index] : value;
    const place = assignment.name + indices.map((index) => `[${index + 1}]`).join('');
    const subject = this.isOwnName(assignment.name, field) ? place : `${place} (${longNameOf(field)})`;
    const hints = value.kind === 'array' && suspectDecimalCommas(this.source, value) ? [DECIMAL_COMMA_HINT] : [];
    return this.source.error(value.offset, `${subject} ${fault}`, ...hints);
  }

  private isOwnName(name: string, field: string): boolean {
    return name === (this.format === 'JSON' ? field : longNameOf(field));
  }

  private axis(name: AxisName): Axis {
    const field = this.declarationOf(name).labels;
    const setName = longNameOf(field);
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

  private declares(axis: AxisName): boolean {
    return Object.values(this.declarationOf(axis)).some((field) => this.bindings.has(field));
  }

  private declarationOf(axis: AxisName): (typeof DECLARATIONS)[number] {
    return declarationOf(
      axis,
      Object.values(MACHINE_AXIS).some((field) => this.bindings.has(field)),
    );
  }

  private axesOf(field: TableField): Axes {
    return axesOf(field, this.declares('resource'));
  }

  /** Refuses a list that fits as it stands, and would also fit if some of its commas were decimal marks. */
  private refuseAmbiguousCommas(field: TableField, size: Size): void {
    const value = this.tables.get(field)?.value;
    const rows = value ? rowsOf(value) : [];
    const suspicions = rows.map((row) => suspectDecimalCommas(this.source, row));
    const [first] = suspicions;
    if (!first || suspicions.some((suspicion) => suspicion?.length !== first.length)) return;
    const fitsAnAxis = this.axesOf(field).some((axis) => lengthOf(axis, size) === first.length);
    if (field === 'demand' ? this.declares('period') : rows[0] !== value || !fitsAnAxis) return;
    const cause = `${longNameOf(field)} is ambiguous: this list has ${rows[0].items.length} values or ${first.length}`;
    throw this.source.error(
      first.offset,
      cause,
      DECIMAL_COMMA_HINT,
      'If they are separate, put a blank after each comma.',
    );
  }

  /** Notes a transposed table, and turns round one whose keys say more than its shape can. */
  private orient(field: TableField, size: Size): void {
    const value = this.data[field];
    const [rows, columns, third] = this.axesOf(field);
    if (!Array.isArray(value) || !columns || third) return;
    const name = this.bindings.get(field)?.name;
    const columnsFirst = this.tables.get(field)?.columnsFirst ?? false;
    const [rowCount, columnCount] = [lengthOf(rows, size), lengthOf(columns, size)];
    if (columnsFirst && value.length !== columnCount) {
      const fault = `has ${value.length} entries by ${columns}, but there are ${countOf(columnCount, columns)}`;
      throw new FieldError(field, [], fault);
    }
    if (isTransposed(value, rowCount, columnCount) || (columnsFirst && isMatrix(value))) {
      this.notes.push(noteOf(`${name} has a row for each ${columns}, and was read transposed`));
    }
    if (rowCount !== columnCount) return;
    if (columnsFirst) {
      this.data[field] = value.map((_, row) => value.map((column) => (Array.isArray(column) ? column[row] : column)));
    } else if (!isMatrix(value) && new Set(value).size > 1) {
      this.notes.push(noteOf(`${name} could be by ${rows} or by ${columns}, and was read by ${rows}`));
    }
  }
}

/** The innermost lists of a list or a matrix. */
function rowsOf(value: DataValue): ListValue[] {
  if (value.kind !== 'array') return [];
  return value.items[0]?.kind === 'array' ? value.items.flatMap(rowsOf) : [value];
}
