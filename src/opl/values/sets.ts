import { Fault } from '../source/fault.js';
import type { SetOrder } from '../syntax/tree.js';
import { compareValues, joinedKeys, type Key, Keyed, keyOf, Tuple } from './tuple.js';
import { mismatch, type Type, type Value } from './value.js';

/** What a JavaScript `Map` can hold. */
const MAX_MEMBERS = 16_000_000;

/** A range or a set: members in order, each once. */
export abstract class Collection extends Keyed {
  abstract get size(): number;
  /** The first position is 0. */
  abstract at(position: number): Value;
  /** -1 if it is not a member. */
  abstract positionOf(value: Value): number;

  has(value: Value): boolean {
    return this.positionOf(value) >= 0;
  }

  members(): Value[] {
    if (this.size > MAX_MEMBERS) throw tooManyMembers();
    return Array.from({ length: this.size }, (_, position) => this.at(position));
  }

  get key(): string {
    return `{${joinedKeys(this.members().sort(compareValues))}}`;
  }
}

export class Range extends Collection {
  readonly isFloat: boolean;

  constructor(
    readonly low: number,
    readonly high: number,
    isFloat: boolean = false,
  ) {
    super();
    this.isFloat = isFloat || !Number.isInteger(low) || !Number.isInteger(high);
  }

  get size(): number {
    if (this.isFloat) throw new Fault(`expected a range of integers, found the float range ${this.low}..${this.high}`);
    return Math.max(0, this.high - this.low + 1);
  }

  at(position: number): number {
    return this.low + position;
  }

  positionOf(value: Value): number {
    return this.has(value) ? (value as number) - this.low : -1;
  }

  override has(value: Value): boolean {
    if (typeof value !== 'number') throw mismatch('a known number', value);
    return value >= this.low && value <= this.high && (this.isFloat || Number.isInteger(value));
  }

  describe(): string {
    return 'a range';
  }
}

export class ValueSet extends Collection {
  /** Goes up at each change, for whoever keeps something that was worked out from the set. */
  version = 0;
  /** Once it indexes an array, its members must keep their positions. */
  isIndexSet = false;
  private readonly items: Value[] = [];
  private readonly positions = new Map<Key, number>();
  private isInOrder = true;

  constructor(
    public memberType?: Type,
    private readonly order: SetOrder = 'ordered',
  ) {
    super();
  }

  static of(members: Iterable<Value>): ValueSet {
    const set = new ValueSet();
    for (const member of members) set.add(member);
    return set;
  }

  get size(): number {
    return this.items.length;
  }

  at(position: number): Value {
    if (!this.isInOrder) this.sort();
    return this.items[position];
  }

  positionOf(value: Value): number {
    return this.positionOfKey(keyOf(value, this.memberType));
  }

  positionOfKey(key: Key): number {
    if (!this.isInOrder) this.sort();
    return this.positions.get(key) ?? -1;
  }

  override has(value: Value): boolean {
    return this.positions.has(keyOf(value, this.memberType));
  }

  /** Returns whether it was new. */
  add(value: Value): boolean {
    if (value instanceof Tuple && this.size === 0) this.memberType ??= value.type;
    const key = keyOf(value, this.memberType);
    if (this.positions.has(key)) return false;
    if (this.size >= MAX_MEMBERS) throw tooManyMembers();
    if (this.order !== 'ordered') this.willMoveMembers();
    if (value instanceof Tuple) value.owner ??= this;
    this.positions.set(key, this.items.push(value) - 1);
    this.version++;
    return true;
  }

  remove(values: readonly Value[]): void {
    const unwanted = new Set(values.map((value) => this.positionOf(value)));
    const kept = this.items.filter((_, position) => !unwanted.has(position));
    if (kept.length === this.size) return;
    this.willMoveMembers();
    this.items.length = 0;
    for (const item of kept) this.items.push(item);
    this.version++;
    this.sort();
  }

  rekey(tuple: Tuple, oldKey: string): void {
    const position = this.positions.get(oldKey);
    if (position === undefined || this.items[position] !== tuple) return;
    this.positions.delete(oldKey);
    if (this.positions.has(tuple.key)) throw new Fault('this change makes two tuples of a set the same');
    this.positions.set(tuple.key, position);
    this.version++;
  }

  describe(): string {
    return 'a set';
  }

  private willMoveMembers(): void {
    if (this.isIndexSet) throw new Fault('this set already indexes an array, so its members cannot move');
    this.isInOrder = false;
  }

  private sort(): void {
    const direction = this.order === 'sorted' ? 1 : -1;
    if (this.order !== 'ordered') this.items.sort((left, right) => direction * compareValues(left, right));
    this.positions.clear();
    for (const [position, item] of this.items.entries()) this.positions.set(keyOf(item, this.memberType), position);
    this.isInOrder = true;
  }
}

export function collectionOf(value: Value): Collection {
  if (!(value instanceof Collection)) throw mismatch('a range or a set', value);
  return value;
}

function tooManyMembers(): Fault {
  return new Fault(`this set is over the limit of ${MAX_MEMBERS} members`);
}
