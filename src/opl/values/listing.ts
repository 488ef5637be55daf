import type { Place } from '../source/fault.js';
import { joinedKeys, Keyed } from './tuple.js';
import type { Value } from './value.js';

/** An array, set or tuple as it is written, before a declaration gives it a type and index sets. */
export class Listing extends Keyed {
  constructor(
    readonly shape: 'array' | 'set' | 'tuple',
    readonly items: readonly Value[],
    /** An index or a field's name for each item. Without them, the items are in order. */
    readonly keys?: readonly Value[],
    /** Where an item is in the file, or where the whole list is. */
    readonly placeOf?: (item?: number) => Place,
  ) {
    super();
  }

  get key(): string {
    return `[${joinedKeys(this.items)}]`;
  }

  describe(): string {
    return this.shape === 'array' ? 'an array' : `a ${this.shape}`;
  }
}
