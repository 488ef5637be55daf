import { largest } from '../../base/arrays.js';
import { FieldError } from '../../base/errors.js';

/** One unit of `parent` takes `quantity` units of `component`. */
export interface Use {
  readonly parent: number;
  readonly component: number;
  readonly quantity: number;
}

/** A bill of materials. */
export interface Bom {
  /** Every item, each before its components. */
  readonly order: readonly number[];
  /** By item. */
  readonly parentsOf: readonly (readonly Use[])[];
  readonly componentsOf: readonly (readonly Use[])[];
}

const CYCLE_ITEMS_NAMED = 20;

export function singleLevel(itemCount: number): Bom {
  const none: readonly Use[][] = new Array(itemCount).fill([]);
  return { order: none.map((_, item) => item), parentsOf: none, componentsOf: none };
}

/** `table` has a row for each component and a column for each parent. */
export function toBom(table: Float64Array, itemCount: number, labels?: readonly string[]): Bom {
  const parentsOf = Array.from({ length: itemCount }, (): Use[] => []);
  const componentsOf = Array.from({ length: itemCount }, (): Use[] => []);
  table.forEach((quantity, place) => {
    if (quantity === 0) return;
    const use = { component: Math.floor(place / itemCount), parent: place % itemCount, quantity };
    parentsOf[use.component].push(use);
    componentsOf[use.parent].push(use);
  });
  const waiting = parentsOf.map((uses) => uses.length);
  const order = waiting.flatMap((count, item) => (count === 0 ? [item] : []));
  for (const item of order) {
    for (const { component } of componentsOf[item]) if (--waiting[component] === 0) order.push(component);
  }
  if (order.length < itemCount) throw cycleError(cycleAmong(waiting, parentsOf), labels);
  return { order, parentsOf, componentsOf };
}

/** An item that still waits has a parent that still waits, so going up from one ends in a cycle. */
function cycleAmong(waiting: readonly number[], parentsOf: Bom['parentsOf']): number[] {
  const path = new Set<number>();
  let item = waiting.findIndex((count) => count > 0);
  while (!path.has(item)) {
    path.add(item);
    item = parentsOf[item].find(({ parent }) => waiting[parent] > 0)?.parent ?? item;
  }
  return [...[...path].slice([...path].indexOf(item)), item];
}

function cycleError(cycle: readonly number[], labels?: readonly string[]): FieldError {
  const [first, ...rest] = cycle.map((item) => (labels ? JSON.stringify(labels[item]) : `item ${item + 1}`));
  const chain = rest.slice(0, CYCLE_ITEMS_NAMED).join(', which goes into ');
  const more = rest.length > CYCLE_ITEMS_NAMED ? `, and so on through ${rest.length} items` : '';
  return new FieldError('bom', cycle.slice(0, 2), `closes a cycle: ${first} goes into ${chain}${more}`);
}

/** The largest sum of the items' lead times on any way from an end product to a component. */
export function longestLeadOf(bom: Bom, leadTime: Int32Array | Float64Array): number {
  const total = leadTime.slice();
  for (const item of bom.order) total[item] += largest(bom.parentsOf[item].map(({ parent }) => total[parent]));
  return largest(total);
}
