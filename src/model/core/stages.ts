import type { Operation } from './operation.js';

/**
 * The items in *stages*, each stage before those that supply it. The items of one stage supply each other in a cycle, and any
 * other item is a stage of its own. This is Tarjan's search for strongly connected components, with a stack of its own.
 */
export function stagesOf(suppliersOf: readonly (readonly number[])[]): number[][] {
  const [found, lowest, next] = [0, 1, 2].map(() => new Int32Array(suppliersOf.length));
  const [open, stages]: [number[], number[][]] = [[], []];
  const PLACED = 2 ** 30;
  let count = 0;
  for (let root = 0; root < suppliersOf.length; root++) {
    for (const path = found[root] > 0 ? [] : [root]; path.length > 0; ) {
      const item = path[path.length - 1];
      if (found[item] === 0) {
        found[item] = lowest[item] = ++count;
        open.push(item);
      }
      if (next[item] < suppliersOf[item].length) {
        const supplier = suppliersOf[item][next[item]];
        if (found[supplier] === 0) path.push(supplier);
        else [lowest[item], next[item]] = [Math.min(lowest[item], lowest[supplier]), next[item] + 1];
        continue;
      }
      path.pop();
      if (lowest[item] < found[item]) continue;
      stages.push(open.splice(open.lastIndexOf(item)));
      for (const member of stages[stages.length - 1]) lowest[member] = PLACED;
    }
  }
  return stages.reverse();
}

/** By item: the inputs of all its operations. */
export function suppliersAmong(operations: readonly Operation[], itemCount: number): number[][] {
  const suppliersOf = Array.from({ length: itemCount }, (): number[] => []);
  for (const { item, inputs } of operations) for (const { component } of inputs) suppliersOf[item].push(component);
  return suppliersOf;
}
