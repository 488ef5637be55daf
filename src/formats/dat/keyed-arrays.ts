import { shortened } from '../../base/text/printable.js';
import type { Source } from '../../base/text/source.js';
import type { DataValue, KeyedValue, ListValue } from '../../opl/data/tree.js';

/** The items, periods or resources, as keys. Without a set of labels the keys are 1, 2, 3… */
export class Axis {
  private readonly places?: ReadonlyMap<string, number>;

  constructor(
    readonly setName: string,
    readonly labels?: readonly string[],
  ) {
    this.places = labels && new Map(labels.map((label, place) => [label, place]));
  }

  placeOf(key: DataValue): number | undefined {
    if (this.places) return this.places.get(labelOf(key));
    return key.kind === 'number' && Number.isInteger(key.value) && key.value >= 1 ? key.value - 1 : undefined;
  }
}

export function labelOf(value: DataValue): string {
  if ('value' in value) return String(value.value).normalize();
  const parts = 'items' in value ? value.items : value.entries.map((entry) => entry.value);
  return `<${parts.map(labelOf).join(', ')}>`;
}

/** The axes that could hold every key of an array, in the order given. */
export function fittingAxes(array: KeyedValue, axes: readonly Axis[]): Axis[] {
  const fitting = axes.filter((axis) => array.entries.every(({ key }) => axis.placeOf(key) !== undefined));
  const complete = fitting.filter(({ labels }) => !labels || labels.length === array.entries.length);
  return complete.length > 0 ? complete : fitting;
}

/** A keyed array as a plain one in the order of `axis`. Every key must appear exactly once. */
export function inAxisOrder(source: Source, name: string, array: KeyedValue, axis: Axis): ListValue {
  const byPlace = new Map<number, DataValue>();
  for (const { key, value } of array.entries) {
    const place = axis.placeOf(key);
    if (place === undefined || byPlace.has(place)) {
      const subject = `${name} has the key "${shortened(labelOf(key))}"`;
      if (place !== undefined) throw source.error(key.offset, `${subject} twice`);
      if (axis.labels) throw source.error(key.offset, `${subject}, which is not in ${axis.setName}`);
      throw source.error(
        key.offset,
        `${subject}, but keys run from 1 unless a set such as ${axis.setName} = {…} lists them`,
      );
    }
    byPlace.set(place, value);
  }
  const items = Array.from({ length: axis.labels?.length ?? byPlace.size }, (_, place) => {
    const value = byPlace.get(place);
    if (value) return value;
    throw source.error(
      array.offset,
      `${name} has no entry for "${shortened(axis.labels?.[place] ?? String(place + 1))}"`,
    );
  });
  return { kind: 'array', offset: array.offset, items };
}
