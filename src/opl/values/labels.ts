import type { ProgramRow } from './row.js';
import { type Key, keyOf, Tuple } from './tuple.js';
import { Compound, type Type, type Value } from './value.js';

/** A constraint's label. Inside a `forall` it is a tree with a level for each index, and constraints at its leaves. */
export class Label extends Compound {
  row?: ProgramRow;
  private children?: Map<Key, Label>;
  private indexType?: Type;

  constructor(
    readonly name: string,
    readonly indices: readonly Value[] = [],
  ) {
    super();
  }

  find(index: Value): Label | undefined {
    return this.findByKey(keyOf(index, this.indexType));
  }

  findByKey(key: Key): Label | undefined {
    return this.children?.get(key);
  }

  /** Adds the child if it is new. */
  child(index: Value): Label {
    if (index instanceof Tuple) this.indexType ??= index.type;
    this.children ??= new Map();
    const child = this.find(index) ?? new Label(this.name, [...this.indices, index]);
    this.children.set(keyOf(index, this.indexType), child);
    return child;
  }

  childIndices(): Value[] {
    return [...(this.children?.values() ?? [])].map(({ indices }) => indices[this.indices.length]);
  }

  describe(): string {
    return `the constraint ${this.name}`;
  }
}
