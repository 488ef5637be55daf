import { Fault, placed, whereIs } from '../source/fault.js';
import { OplArray, partOf, Shape, StoredCells } from './array.js';
import { quoted } from './display.js';
import { positionIn } from './indexing.js';
import { Listing } from './listing.js';
import { Piecewise } from './piecewise.js';
import { Collection, collectionOf, Range, ValueSet } from './sets.js';
import { Tuple } from './tuple.js';
import { describe, resolved, type TupleType, type Type, type Value } from './value.js';

/** By field: gives the set that the field's value must be in. */
export type References = ReadonlyMap<string, () => Value>;

/** Turns values into copies that have a declared type and shape, or says why they do not fit. */
export class Fitter {
  constructor(
    /** The element's name, which messages use. */
    private readonly name: string,
    private readonly warn: (message: string) => void,
    private readonly references: References = new Map(),
  ) {}

  /** An array, or a single value if the shape has no index sets. `fill` sets the cells that are not zero or empty. */
  build(type: Type, shape: Shape, fill: (cells: StoredCells) => void): Value {
    const values: Value[] = [];
    for (let cell = 0; cell < shape.cellCount; cell++) values.push(this.blank(type));
    const cells = new StoredCells(this.name, shape, type, values);
    fill(cells);
    return partOf(cells, 0, 0);
  }

  /** Writes a value to the part of an array that has `axis` indices fixed. A single value goes to every cell there. */
  store(cells: StoredCells, axis: number, firstCell: number, value: Value): void {
    const { sizes, spans } = cells.shape;
    const listing = axis < sizes.length ? arrayListing(value) : undefined;
    if (!listing) {
      if (axis < sizes.length && value instanceof Listing) throw this.misfit('an array in [brackets]', value);
      for (let cell = 0; cell < spans[axis]; cell++) cells.write(firstCell + cell, this.fit(cells.type as Type, value));
      return;
    }
    const { items, keys } = listing;
    if (!keys && items.length < sizes[axis]) {
      this.warnAbout(
        listing,
        `${this.name} has only ${items.length} of ${sizes[axis]} values; the rest are zero or empty`,
      );
    }
    eachItem(listing, (item, index) => {
      const position = keys ? positionIn(cells, axis, asIndex(keys[index])) : index;
      if (position >= sizes[axis])
        throw new Fault(`${this.name} has ${items.length} values here, for ${sizes[axis]} indices`);
      if (axis + 1 < sizes.length && typeof item !== 'object') throw this.misfit('an array in [brackets]', item);
      this.store(cells, axis + 1, firstCell + position * spans[axis + 1], item);
    });
  }

  fit(type: Type, given: Value): Value {
    const value = resolved(given);
    switch (type.kind) {
      case 'int':
      case 'float':
      case 'boolean':
        return this.number(type, value);
      case 'string':
        if (typeof value !== 'string') throw this.misfit('a string', value);
        return value;
      case 'range':
      case 'float range':
        if (!(value instanceof Range)) throw this.misfit('a range, such as 1..5', value);
        if (type.kind === 'range' && value.isFloat) throw this.misfit('a range of integers', value);
        return new Range(value.low, value.high, type.kind === 'float range');
      case 'set':
        return this.set(type, value);
      case 'tuple':
        return this.tuple(type, value);
      default:
        if (!(value instanceof Piecewise)) throw this.misfit('a piecewise linear function', value);
        return value;
    }
  }

  /** The value of a tuple's field, which may be an array. */
  field({ type, dimensions }: TupleType['fields'][number], value?: Value): Value {
    const sets = dimensions();
    if (sets.length === 0) return value === undefined ? this.blank(type) : this.fit(type, value);
    return this.build(type, new Shape(sets), (cells) => value !== undefined && this.store(cells, 0, 0, value));
  }

  private number(type: Type, value: Value): number {
    if (value === 'true' || value === 'false') return Number(value === 'true');
    if (typeof value !== 'number') throw this.misfit('a number', value);
    if (type.kind === 'boolean' && value !== 0 && value !== 1) throw this.misfit('0 or 1', value);
    if (type.kind === 'int' && !Number.isInteger(value)) throw this.misfit('an integer', value);
    if ('isNonNegative' in type && type.isNonNegative && value < 0) throw this.misfit('0 or more', value);
    return value;
  }

  private set({ element, order }: Type & { kind: 'set' }, value: Value): ValueSet {
    const listing = value instanceof Collection ? new Listing('set', value.members()) : value;
    if (!(listing instanceof Listing && listing.shape === 'set')) throw this.misfit('a set in {braces}', value);
    const set = new ValueSet(element, order);
    eachItem(listing, (item) => {
      const member = this.fit(element, item);
      if (!set.add(member) && listing.placeOf)
        this.warnAbout(listing, `${this.name} has a member twice; it counts once`);
    });
    return set;
  }

  private tuple(type: TupleType, value: Value): Tuple {
    const listing = value instanceof Tuple ? new Listing('tuple', value.fields) : value;
    if (!(listing instanceof Listing && listing.shape === 'tuple')) throw this.misfit(`a tuple ${type.name}`, value);
    const { items, keys } = listing;
    if (items.length !== type.fields.length) {
      throw new Fault(`a tuple ${type.name} has ${type.fields.length} fields, and this one has ${items.length}`);
    }
    const tuple = new Tuple([], type);
    eachItem(listing, (item, index) => {
      const position = keys ? tuple.positionOf(String(keys[index])) : index;
      if (position in tuple.fields) throw new Fault(`the field ${type.fields[position].name} is given twice`);
      tuple.fields[position] = this.referenced(type.fields[position], item);
    });
    return tuple;
  }

  /** A field that refers to a set of tuples may be written as their keys alone. */
  private referenced(field: TupleType['fields'][number], given: Value): Value {
    const allowed = this.references.get(field.name);
    if (!allowed) return this.field(field, given);
    const set = collectionOf(allowed());
    const isPlain = field.type.kind !== 'tuple' || (given instanceof Listing && given.keys);
    const value = isPlain ? this.field(field, given) : typeof given === 'object' ? asIndex(given) : new Tuple([given]);
    if (!set.has(value)) throw new Fault(`the ${field.name} ${quoted(value)} in ${this.name} is not in ${quoted(set)}`);
    return value instanceof Tuple ? set.at(set.positionOf(value)) : value;
  }

  private blank(type: Type): Value {
    if (type.kind === 'string') return '';
    if (type.kind === 'set') return new ValueSet(type.element, type.order);
    if (type.kind !== 'tuple') return type.kind === 'range' ? new Range(0, -1) : 0;
    const fields = type.fields.map((field) => this.field(field));
    return new Tuple(fields, type);
  }

  private misfit(wanted: string, found: Value): Fault {
    const text = found instanceof Range ? quoted(found) : describe(found);
    return new Fault(`${this.name} needs ${wanted} here, not ${text}`);
  }

  private warnAbout({ placeOf }: Listing, message: string): void {
    this.warn(placeOf ? `${whereIs(placeOf())}: ${message}` : message);
  }
}

function arrayListing(value: Value): Listing | undefined {
  if (value instanceof OplArray) return new Listing('array', value.items());
  return value instanceof Listing && value.shape === 'array' ? value : undefined;
}

function asIndex(key: Value): Value {
  return key instanceof Listing && key.shape === 'tuple' ? new Tuple(key.items.map(asIndex)) : key;
}

function eachItem({ items, placeOf }: Listing, visit: (item: Value, index: number) => void): void {
  let index = 0;
  try {
    for (; index < items.length; index++) visit(items[index], index);
  } catch (error) {
    throw placeOf ? placed(error, placeOf(index)) : error;
  }
}
