import { largest } from '../../base/arrays.js';

/** One unit of `parent` takes `quantity` units of `component`. */
export interface Input {
  readonly parent: number;
  readonly component: number;
  readonly quantity: number;
}

/** A bill of materials. */
export interface Bom {
  /** Every item, each before its components. */
  readonly order: readonly number[];
  /** By item. */
  readonly parentsOf: readonly (readonly Input[])[];
  readonly componentsOf: readonly (readonly Input[])[];
}

/** `componentsOf` has the inputs of each item. If they form a cycle, the order lacks its items and their components. */
export function bomOf(componentsOf: Bom['componentsOf']): Bom {
  const parentsOf = componentsOf.map((): Input[] => []);
  for (const inputs of componentsOf) for (const input of inputs) parentsOf[input.component].push(input);
  const waiting = parentsOf.map((inputs) => inputs.length);
  const order = waiting.flatMap((count, item) => (count === 0 ? [item] : []));
  for (const item of order) {
    for (const { component } of componentsOf[item]) if (--waiting[component] === 0) order.push(component);
  }
  return { order, parentsOf, componentsOf };
}

/** The largest sum of the items' lead times on any way from an end product to a component. */
export function longestLeadOf(bom: Bom, leadTime: Int32Array | Float64Array): number {
  const total = leadTime.slice();
  for (const item of bom.order) total[item] += largest(bom.parentsOf[item].map(({ parent }) => total[parent]));
  return largest(total);
}
