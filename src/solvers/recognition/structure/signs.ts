import { sum } from '../../../base/arrays.js';
import type { WorkingModel } from '../algebra/working-model.js';
import type { RowPath } from './paths.js';

/** A variable of a path that is no arc, with its coefficient after the path's factor. */
interface Inflow {
  readonly variable: number;
  readonly amount: number;
}

/** Which way round each path's equations are written, and which path each variable supplies. */
export interface Signs {
  /** By path: 1 or −1, so that its supplies count as positive. */
  readonly signOf: ReadonlyMap<RowPath, number>;
  /** By variable. */
  readonly ownerOf: ReadonlyMap<number, RowPath>;
  readonly pathsOf: ReadonlyMap<number, readonly RowPath[]>;
}

/**
 * A lot supplies one path, and draws on those of its components. The surest paths are settled first, and the others follow
 * from them. A wrong guess can only hide structure, since the rows are the same either way.
 */
export function findSigns(paths: readonly RowPath[], model: WorkingModel): Signs {
  const [signOf, ownerOf, pathsOf] = [
    new Map<RowPath, number>(),
    new Map<number, RowPath>(),
    new Map<number, RowPath[]>(),
  ];
  const flowsOf = new Map(paths.map((path) => [path, inflowsOf(path)]));
  for (const [path, flows] of flowsOf) {
    for (const { variable } of flows) pathsOf.set(variable, [...(pathsOf.get(variable) ?? []), path]);
  }
  const settle = (first: RowPath, firstSign: number): void => {
    const queue = new Map([[first, firstSign]]);
    for (const [path, sign] of queue) {
      if (signOf.has(path)) continue;
      signOf.set(path, sign);
      for (const { variable, amount } of flowsOf.get(path) ?? []) {
        if (sign * amount < 0 || ownerOf.has(variable)) continue;
        ownerOf.set(variable, path);
        for (const other of pathsOf.get(variable) ?? []) {
          const drawn = queue.has(other) ? undefined : flowsOf.get(other)?.find((flow) => flow.variable === variable);
          if (drawn) queue.set(other, -Math.sign(drawn.amount));
        }
      }
    }
  };
  const guesses: ((path: RowPath, flows: readonly Inflow[]) => number)[] = [
    (_, flows) =>
      commonSign(flows.filter(({ variable }) => model.isLot[variable] && pathsOf.get(variable)?.length === 1)),
    (path) => Math.sign(Math.trunc((2 * sum(demandsOf(path).map(Math.sign))) / (path.rows.length + 1))),
    (_, flows) =>
      -commonSign(flows.filter(({ variable }) => !model.isLot[variable] && model.upper[variable] < Infinity)),
    (path, flows) =>
      commonSign(flows.filter(({ variable }) => model.isLot[variable])) || Math.sign(sum(demandsOf(path))),
    () => 1,
  ];
  for (const guess of guesses) {
    for (const [path, flows] of flowsOf) {
      const sign = signOf.has(path) ? 0 : guess(path, flows);
      if (sign !== 0) settle(path, sign);
    }
  }
  return { signOf, ownerOf, pathsOf };
}

function inflowsOf({ rows, factors, arcs }: RowPath): Inflow[] {
  const inflows: Inflow[] = [];
  rows.forEach(({ terms }, position) => {
    terms.forEach((coefficient, variable) => {
      if (!arcs.has(variable)) inflows.push({ variable, amount: factors[position] * coefficient });
    });
  });
  return inflows;
}

function demandsOf({ rows, factors }: RowPath): number[] {
  return rows.map(({ upper }, position) => factors[position] * upper);
}

/** 0 if there are none, or if they differ. */
function commonSign(flows: readonly Inflow[]): number {
  return Math.trunc(sum(flows.map(({ amount }) => Math.sign(amount))) / flows.length) || 0;
}
