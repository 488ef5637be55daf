// Operations and families, from the objects of JSON or from a set of tuples with named fields.

import { shortened } from '../../base/text/printable.js';
import type { Source } from '../../base/text/source.js';
import { OPERATION_KEYS } from '../../model/plant/listed-operations.js';
import type { DataValue, Entry } from '../../opl/data/tree.js';
import { labelOf } from './keyed-arrays.js';
import { folded } from './names.js';

const LABEL_KEYS: readonly string[] = ['item', 'name', 'kind', 'machine', 'family'];
const EXAMPLE = 'For example: {#<item: "cola", inputs: {<"syrup", 0.1>}, uses: {<"filler", 1, 10>}>#}';

/** Gives plain data, which is not yet validated. */
export class RecordReader {
  constructor(
    private readonly source: Source,
    private readonly name: string,
  ) {}

  list(value: DataValue): object[] {
    if (value.kind !== 'array' && value.kind !== 'set')
      throw this.source.error(value.offset, `${this.name} must be a list or a set`, EXAMPLE);
    return value.items.map((record, rank) => {
      const place = `${this.name}[${rank + 1}]`;
      if (!('entries' in record)) throw this.source.error(record.offset, `${place} must name its fields`, EXAMPLE);
      const fields = this.fieldsOf(place, record.entries);
      // An object puts labels such as "2" first, so the first resource is named while its order is still known.
      const uses = record.entries.find(({ key }) => keyOf(key) === 'uses');
      const [first] = uses ? this.entriesOf(place, uses.value) : [];
      const isReordered = first && labelOf(first.key) !== Object.keys(fields.uses as object)[0];
      return isReordered ? { machine: labelOf(first.key), ...fields } : fields;
    });
  }

  private fieldsOf(place: string, entries: readonly Entry[]): Record<string, unknown> {
    return this.objectOf(place, entries, keyOf, (value, key) => {
      if (LABEL_KEYS.includes(key)) return 'value' in value || value.kind.endsWith('tuple') ? labelOf(value) : [];
      const isByLabel = key === 'inputs' || key === 'uses' || (key === 'setupTime' && !('value' in value));
      if (!isByLabel) return amountsIn(value);
      return this.objectOf(place, this.entriesOf(place, value), labelOf, (own) =>
        key === 'uses' ? this.timesIn(place, own) : amountsIn(own),
      );
    });
  }

  private timesIn(place: string, value: DataValue): unknown {
    if ('entries' in value) return this.fieldsOf(place, value.entries);
    if (value.kind !== 'tuple' || value.items.length !== 2)
      throw this.source.error(
        value.offset,
        `${place} must give each resource that it uses a unitTime and a setupTime`,
        EXAMPLE,
      );
    return { unitTime: amountsIn(value.items[0]), setupTime: amountsIn(value.items[1]) };
  }

  /** A keyed array, or a set of tuples that each start with a label. */
  private entriesOf(place: string, value: DataValue): readonly Entry[] {
    if ('entries' in value) return value.entries;
    return ('items' in value ? value.items : [value]).map((tuple) => {
      if (tuple.kind !== 'tuple' || tuple.items.length < 2)
        throw this.source.error(tuple.offset, `${place} must have labels here, each with its value`, EXAMPLE);
      const [key, ...items] = tuple.items;
      return { key, value: items.length === 1 ? items[0] : { ...tuple, items } };
    });
  }

  private objectOf(
    place: string,
    entries: readonly Entry[],
    nameOf: (key: DataValue) => string,
    plainOf: (value: DataValue, name: string) => unknown,
  ): Record<string, unknown> {
    const values = new Map<string, unknown>();
    for (const { key, value } of entries) {
      const name = nameOf(key);
      if (values.has(name)) throw this.source.error(key.offset, `${place} has "${shortened(name)}" twice`);
      values.set(name, plainOf(value, name));
    }
    return Object.fromEntries(values);
  }
}

const KEYS: ReadonlyMap<string, string> = new Map(
  [...OPERATION_KEYS, 'unitTime', 'setupTime'].map((key) => [folded(key), key]),
);

/** The names of fields ignore case and underscores, as the data names do. */
function keyOf(key: DataValue): string {
  return KEYS.get(folded(labelOf(key))) ?? labelOf(key);
}

/** What is no number stays as text, for validation to refuse. */
function amountsIn(value: DataValue): unknown {
  if (value.kind === 'array') return value.items.map(amountsIn);
  return value.kind === 'number' ? value.value : /^infinity$/i.test(labelOf(value)) ? Infinity : labelOf(value);
}
