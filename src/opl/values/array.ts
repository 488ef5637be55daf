import { Fault } from '../source/fault.js';
import { type Collection, collectionOf, ValueSet } from './sets.js';
import { joinedKeys, Keyed } from './tuple.js';
import type { Type, Value } from './value.js';

/** In one array. Node cannot allocate many more in one piece. */
const MAX_CELLS = 50_000_000;

/** The index sets of an array, with their sizes when it was made. Cells are numbered row by row. */
export class Shape {
  readonly sets: readonly Collection[];
  readonly sizes: readonly number[];
  /** Cells in a part that has its first `n` indices fixed, for each `n`. */
  readonly spans: readonly number[];

  constructor(sets: readonly Value[]) {
    this.sets = sets.map(collectionOf);
    this.sizes = this.sets.map((set) => set.size);
    const cellsFrom = (axis: number): number => this.sizes.slice(axis).reduce((count, size) => count * size, 1);
    this.spans = [...this.sizes.keys(), sets.length].map(cellsFrom);
    if (this.cellCount > MAX_CELLS) {
      throw new Fault(`an array of ${this.sizes.join(' × ')} is over the limit of ${MAX_CELLS} cells`);
    }
    for (const set of this.sets) if (set instanceof ValueSet) set.isIndexSet = true;
  }

  get cellCount(): number {
    return this.spans[0];
  }

  indicesOf(cell: number): Value[] {
    return this.sets.map((set, axis) => set.at(Math.floor(cell / this.spans[axis + 1]) % this.sizes[axis]));
  }
}

/** Where an array keeps its values, or works them out. */
export interface Cells {
  readonly name: string;
  readonly shape: Shape;
  readonly type?: Type;
  read(cell: number): Value;
  write?(cell: number, value: Value): void;
}

export class StoredCells implements Cells {
  constructor(
    readonly name: string,
    readonly shape: Shape,
    readonly type: Type | undefined,
    private readonly values: Value[],
  ) {}

  read(cell: number): Value {
    return this.values[cell];
  }

  write(cell: number, value: Value): void {
    this.values[cell] = value;
  }
}

/** An array, or the part of one that has its first indices fixed. */
export class OplArray extends Keyed {
  constructor(
    readonly cells: Cells,
    /** How many indices are fixed. */
    readonly axis: number = 0,
    readonly firstCell: number = 0,
  ) {
    super();
  }

  get indexSet(): Collection {
    return this.cells.shape.sets[this.axis];
  }

  get size(): number {
    return this.cells.shape.sizes[this.axis];
  }

  /** The first position is 0. */
  at(position: number): Value {
    return partOf(this.cells, this.axis + 1, this.firstCell + position * this.cells.shape.spans[this.axis + 1]);
  }

  items(): Value[] {
    return Array.from({ length: this.size }, (_, position) => this.at(position));
  }

  /** Every cell, row by row. */
  flat(): Value[] {
    const length = this.cells.shape.spans[this.axis];
    return Array.from({ length }, (_, cell) => this.cells.read(this.firstCell + cell));
  }

  get key(): string {
    return `[${joinedKeys(this.flat())}]`;
  }

  describe(): string {
    return `the array ${this.cells.name}`.trim();
  }
}

/** A cell's value once every index is fixed, and a smaller array until then. */
export function partOf(cells: Cells, axis: number, firstCell: number): Value {
  return axis === cells.shape.sets.length ? cells.read(firstCell) : new OplArray(cells, axis, firstCell);
}
