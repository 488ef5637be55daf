// A model's data, as scripts see it.

import { Formula, Variable } from '../../compile/decisions.js';
import type { Evaluation } from '../../compile/evaluation.js';
import { Fault } from '../../source/fault.js';
import { OplArray, Shape, StoredCells } from '../../values/array.js';
import { displayed, quoted } from '../../values/display.js';
import { Fitter } from '../../values/fitter.js';
import { Label } from '../../values/labels.js';
import { Listing } from '../../values/listing.js';
import { type Collection, collectionOf, Range, ValueSet } from '../../values/sets.js';
import { type Keyed, keyOf, Tuple } from '../../values/tuple.js';
import { resolved, type Type, type Value } from '../../values/value.js';
import { type Methods, type Scripted, ScriptObject, type TupleRecord } from '../script-object.js';
import { ConstraintObject, FormulaObject, VariableObject } from './decision-objects.js';
import { ValueObject } from './value-object.js';

/** Members that cross to a script at one time. */
const BATCH = 500;

/** A value of a model, for a script. */
export function exposed(value: Value, evaluation: Evaluation): Scripted {
  if (typeof value !== 'object') return value;
  if (value instanceof Variable) return new VariableObject(value, evaluation);
  if (value instanceof Formula) return new FormulaObject(value, evaluation);
  if (value instanceof OplArray) return new ArrayObject(value, evaluation);
  if (value instanceof Tuple) return new TupleObject(value, evaluation);
  if (value instanceof Range) return new RangeObject(value, evaluation);
  if (value instanceof ValueSet) return new SetObject(value, evaluation);
  if (value instanceof Label)
    return value.row ? new ConstraintObject(value, evaluation) : new LabelsObject(value, evaluation);
  throw new Fault(`a script cannot use ${value.describe()}`);
}

/** A script's value, for a model. Variables become their values. */
export function imported(value: Scripted | undefined): Value {
  if (value === null || value === undefined) throw new Fault('this value is undefined');
  if (typeof value !== 'object') return typeof value === 'boolean' ? Number(value) : value;
  if (!(value instanceof ScriptObject)) return new Listing('array', value.map(imported));
  if (value.number) return value.number();
  if (value instanceof ValueObject) return value.value;
  throw new Fault(`an ${value.type} is not data`);
}

/** As `imported`, with the conversions between text and numbers that a script expects. */
export function importedAs(type: Type | undefined, value: Scripted | undefined): Value {
  const given = imported(value);
  if (type?.kind === 'string' && typeof given === 'number') return String(given);
  if (type?.kind !== 'int' && type?.kind !== 'float') return given;
  const number =
    typeof given === 'string' && given.trim() !== '' && !Number.isNaN(Number(given)) ? Number(given) : given;
  const isNearlyWhole = typeof number === 'number' && Math.abs(number - Math.round(number)) < 1e-9;
  return type.kind === 'int' && isNearlyWhole ? Math.round(number) : number;
}

/** What JSON can hold as it is. */
function isPlain(value: Value): value is number | string {
  return typeof value === 'string' || Number.isFinite(value);
}

/** Where a property name falls in an index set, or -1. */
function positionOf(name: string, set: Collection): number {
  if (set instanceof ValueSet && typeof set.at(0) !== 'number') return set.positionOfKey(name);
  return name === '' ? -1 : set.positionOf(Number(name));
}

function batchOf(set: Collection, from: number, evaluation: Evaluation, size: number = set.size): Scripted[] {
  const length = Math.max(0, Math.min(BATCH, size - from));
  return Array.from({ length }, (_, step) => exposed(set.at(from + step), evaluation));
}

abstract class DataObject<Kind extends Keyed> extends ValueObject<Kind> {
  override text(): string {
    return this.value instanceof Range ? displayed(this.value) : ` ${displayed(this.value, 1)}`;
  }

  override equals(other: Scripted): boolean {
    return other instanceof DataObject ? keyOf(this.value) === keyOf(other.value) : super.equals(other);
  }

  protected fitter(name: string): Fitter {
    return new Fitter(name, this.evaluation.warn);
  }
}

class ArrayObject extends DataObject<OplArray> {
  readonly type = 'IloMap';
  override readonly keeps = 'cells';
  /** The position after the last that was read, and how many were read in order up to there. */
  private run = { end: 0, length: 0 };

  override readAhead(name: string): (number | string)[] | undefined {
    const { value: array } = this;
    const first = this.positionOf(name);
    if (first < 0 || !(array.cells instanceof StoredCells)) return undefined;
    const length = first === this.run.end ? this.run.length : 0;
    const pairs: (number | string)[] = [];
    let end = first;
    for (; end < Math.min(array.size, first + Math.min(length + 1, BATCH)); end++) {
      const cell = array.at(end);
      if (!isPlain(cell)) break;
      pairs.push(String(keyOf(array.indexSet.at(end))), cell);
    }
    this.run = { end, length: length + end - first };
    return pairs.length > 0 ? pairs : undefined;
  }

  override get(name: string): Scripted | undefined {
    const { value: array, evaluation } = this;
    const position = this.positionOf(name);
    if (position >= 0) return exposed(array.at(position), evaluation);
    if (name === 'size' || name === 'length') return array.size;
    if (name === 'dimensions') return array.cells.shape.sets.length - array.axis;
    if (name === 'name') return array.cells.name;
    return name === 'solutionValue' ? exposed(snapshot(array), evaluation) : undefined;
  }

  override set(name: string, value: Scripted): void {
    const { cells, axis, firstCell } = this.value;
    const position = this.positionOf(name);
    if (position < 0) throw this.lacks(name);
    if (!(cells instanceof StoredCells))
      throw new Fault(`${cells.name} is not data: set its UB and LB to fix a variable`);
    const cell = firstCell + position * cells.shape.spans[axis + 1];
    this.fitter(cells.name).store(cells, axis + 1, cell, importedAs(cells.type, value));
  }

  override members(from: number): Scripted[] {
    return batchOf(this.value.indexSet, from, this.evaluation, this.value.size);
  }

  override lacks(name: string): Fault {
    return new Fault(
      `index out of bounds for ${this.value.cells.name}: ${name} is not in ${quoted(this.value.indexSet)}`,
    );
  }

  private positionOf(name: string): number {
    const position = positionOf(name, this.value.indexSet);
    return position < this.value.size ? position : -1;
  }
}

/** An array's values now, which a later solve does not change. */
export function snapshot(array: OplArray): OplArray {
  const { name, shape, type = { kind: 'float', isNonNegative: false } } = array.cells;
  return new OplArray(new StoredCells(name, new Shape(shape.sets.slice(array.axis)), type, array.flat().map(resolved)));
}

class TupleObject extends DataObject<Tuple> {
  readonly type = 'IloTuple';
  override readonly keeps = 'fields';

  override record(): TupleRecord {
    const { key, fields: values, type } = this.value;
    const fields = type?.fields ?? [];
    return { key, fields, values: fields.map((_, at) => (isPlain(values[at]) ? values[at] : null)) };
  }

  override get(name: string): Scripted | undefined {
    const isField = this.value.type?.fields.some((field) => field.name === name);
    return isField ? exposed(this.value.field(name), this.evaluation) : undefined;
  }

  override set(name: string, value: Scripted): void {
    const position = this.value.positionOf(name);
    const field = this.value.type?.fields[position];
    if (field) this.value.change(position, this.fitter(name).field(field, importedAs(field.type, value)));
  }

  override methods(): Methods {
    return fieldMethods(this.value.type);
  }

  override members(from: number): Scripted[] {
    return this.value.type?.fields.slice(from).map(({ name }) => name) ?? [];
  }

  override lacks(name: string): Fault {
    return new Fault(`${this.value.describe()} has no field ${name}`);
  }
}

function fieldMethods(type: Type | undefined): Methods {
  const fields = type?.kind === 'tuple' ? type.fields : [];
  return { getNFields: () => fields.length, getFieldName: (position) => fields[Number(position)]?.name };
}

class RangeObject extends DataObject<Range> {
  readonly type = this.value.isFloat ? 'IloNumRange' : 'IloIntRange';

  override get(name: string): Scripted | undefined {
    if (name === 'size') return this.value.size;
    return name === 'LB' ? this.value.low : name === 'UB' ? this.value.high : undefined;
  }

  override methods(): Methods {
    return { contains: (value) => this.value.has(imported(value)) };
  }

  override members(from: number): Scripted[] {
    return batchOf(this.value, from, this.evaluation);
  }
}

class SetObject extends DataObject<ValueSet> {
  readonly type = this.value.memberType?.kind === 'tuple' ? 'IloTupleSet' : 'IloDiscreteDataCollection';
  override readonly keeps = 'names';

  override get(name: string): Scripted | undefined {
    if (name === 'size' || name === 'length') return this.value.size;
    // `set[2]` is the member at a position.
    const position = /^\d+$/.test(name) ? Number(name) : Infinity;
    return position < this.value.size ? exposed(this.value.at(position), this.evaluation) : undefined;
  }

  override methods(): Methods {
    const { value: set } = this;
    const find = (...parts: Scripted[]): Scripted => {
      const position = set.positionOf(this.memberFrom(parts));
      return position < 0 ? null : exposed(set.at(position), this.evaluation);
    };
    const add = (...parts: Scripted[]): Scripted =>
      exposed(set.at(set.positionOf(this.add(this.memberFrom(parts)))), this.evaluation);
    const addAll = (members: Scripted): void => {
      const given = imported(members);
      for (const member of given instanceof Listing ? given.items : collectionOf(given).members()) this.add(member);
    };
    return {
      ...fieldMethods(set.memberType),
      find,
      get: (...parts) => find(...parts) ?? fail(`${quoted(this.memberFrom(parts))} is not in ${quoted(set)}`),
      add: set.memberType?.kind === 'tuple' ? add : (member) => void this.add(this.memberFrom([member])),
      addOnly: (...parts) => void this.add(this.memberFrom(parts)),
      addAll,
      importSet: addAll,
      contains: (...parts) => set.has(this.memberFrom(parts)),
      remove: (...parts) => set.remove([this.memberFrom(parts)]),
      clear: () => set.remove(set.members()),
      getSize: () => set.size,
    };
  }

  override members(from: number): Scripted[] {
    return batchOf(this.value, from, this.evaluation);
  }

  private add(given: Value): Value {
    const { memberType } = this.value;
    const member = memberType ? this.fitter('this set').fit(memberType, given) : given;
    this.value.add(member);
    return member;
  }

  /** A tuple is given whole, as its fields, or as its keys. */
  private memberFrom(parts: readonly Scripted[]): Value {
    const type = this.value.memberType;
    if (type?.kind !== 'tuple') return importedAs(type, parts[0]);
    const [first] = parts;
    if (parts.length === 1 && first instanceof TupleObject && type.fields[0].type !== first.value.type)
      return first.value;
    const fields =
      parts.length === type.fields.length ? type.fields : type.keys.map((position) => type.fields[position]);
    return new Tuple(parts.map((part, position) => importedAs(fields[position]?.type, part)));
  }
}

function fail(cause: string): never {
  throw new Fault(cause);
}

/** The constraints of one label inside a `forall`. */
class LabelsObject extends ValueObject<Label> {
  readonly type = 'IloConstraintMap';

  override get(name: string): Scripted | undefined {
    const label = this.value.findByKey(name) ?? this.value.findByKey(Number(name));
    if (label) return exposed(label, this.evaluation);
    return name === 'size' ? this.value.childIndices().length : undefined;
  }

  override members(from: number): Scripted[] {
    return from > 0 ? [] : this.value.childIndices().map((index) => exposed(index, this.evaluation));
  }

  override lacks(name: string): Fault {
    return new Fault(`${this.value.describe()} has no index ${name}, or has not been generated`);
  }
}
