// A *joint* is the variables that two equations share with no third. In a chain of balances, those are a stock and a backlog.

import { groupedBy } from '../../../base/arrays.js';
import { Affine, areNearlyEqual } from '../algebra/affine.js';
import { atRow, Obstacle } from '../algebra/obstacle.js';
import { Partition } from '../algebra/partition.js';
import {
  blocks,
  coefficientIn,
  hasBinary,
  isEquation,
  type WorkingModel,
  type WorkingRow,
} from '../algebra/working-model.js';

/** By row, and then by neighbour. Both rows have the same list. */
export type Joints = Map<WorkingRow, Map<WorkingRow, number[]>>;

/** Which joints of a network are tried first as stocks: those that have few parallel ones, or many. */
export type StockGuess = 'few' | 'many';

/** A balance with more neighbours is not one of a few sites. */
const MOST_NEIGHBOURS = 200;

export function jointsOf(model: WorkingModel): Joints {
  const candidates = new Set([...model.rows].filter((row) => isEquation(row) && !hasBinary(model, row)));
  const joints: Joints = new Map();
  model.rowsOf.forEach((rows, variable) => {
    const [one, other, third] = model.isLot[variable] ? [] : rows.filter((row) => candidates.has(row));
    if (!other || third) return;
    const shared = joints.get(one)?.get(other) ?? [];
    shared.push(variable);
    joints.set(one, (joints.get(one) ?? new Map()).set(other, shared));
    joints.set(other, (joints.get(other) ?? new Map()).set(one, shared));
  });
  return joints;
}

export function isNetwork(joints: Joints): boolean {
  return [...joints.values()].some(({ size }) => size > 2);
}

/**
 * Leaves each balance two neighbours at most, and takes the other joints for lots, such as transfers. Any choice gives a right
 * reading. Sites by periods form a grid, in which the stocks of one period are parallel, and so are the transfers of one lane.
 */
export function cutNetwork(model: WorkingModel, joints: Joints, guess: StockGuess): void {
  const hub = [...joints].find(([, own]) => own.size > MOST_NEIGHBOURS);
  if (hub) throw new Obstacle('{} shares a variable with too many other equations to be a balance', atRow(hub[0]));
  const all = new Map<number[], [WorkingRow, WorkingRow]>();
  for (const [row, own] of joints) for (const [other, shared] of own) all.set(shared, [row, other]);
  const costOf = (shared: number[]): number => Math.min(...shared.map((variable) => model.cost[variable]));
  const [paths, kept] = [new Partition<WorkingRow>(), new Map<WorkingRow, number[][]>()];
  const signIn = (row: WorkingRow, shared: number[]): number =>
    shared.length > 1 ? 0 : Math.sign(coefficientIn(row, shared[0]));
  const endsOf = (shared: number[]): [WorkingRow, WorkingRow] => all.get(shared) as [WorkingRow, WorkingRow];
  const fits = (shared: number[]): boolean =>
    shared.length <= 2 &&
    endsOf(shared).every((row) => {
      const [first, second] = kept.get(row) ?? [];
      return !second && (!first || signIn(row, first) * signIn(row, shared) <= 0);
    });
  const order = guess === 'few' ? 1 : -1;
  for (const alike of parallelsIn(joints).sort((one, other) => order * (one.length - other.length))) {
    // A lane's first and last transfers would fit on the ends of two chains.
    const mayBeStocks = alike.every(fits);
    for (const shared of alike.sort((one, other) => costOf(one) - costOf(other))) {
      if (mayBeStocks && fits(shared) && paths.join(...endsOf(shared))) {
        for (const row of endsOf(shared)) kept.set(row, [...(kept.get(row) ?? []), shared]);
        continue;
      }
      for (const variable of shared) model.isLot[variable] = 1;
      cut(joints, ...endsOf(shared));
    }
  }
}

/** Opens each circle of balances. Its last stock gets a copy, which supplies the first period, and a row that keeps both equal. */
export function cutCircles(model: WorkingModel, joints: Joints): void {
  const paths = new Partition<WorkingRow>();
  const circles = new Set<WorkingRow>();
  const seen = new Set<number[]>();
  for (const [row, own] of joints) {
    for (const [other, shared] of own)
      if (!seen.has(shared) && seen.add(shared) && !paths.join(row, other)) circles.add(row);
  }
  /** The capacity rows of the first periods so far, so that all items get the same first period. */
  const firstRows = new Set<WorkingRow>();
  const lotRowsOf = (row: WorkingRow): WorkingRow[] =>
    [...row.terms.keys()].flatMap((variable) => (model.isLot[variable] ? model.rowsOf[variable] : []));
  const rowsOf = groupedBy(joints.keys(), (row) => paths.rootOf(row));
  for (const rows of Array.from(circles, (row) => rowsOf.get(paths.rootOf(row)) as WorkingRow[])) {
    const first =
      rows.find((row) => lotRowsOf(row).some((other) => firstRows.has(other))) ??
      rows.find((row) => lotRowsOf(row).length > 0) ??
      rows[0];
    for (const row of lotRowsOf(first)) if (!isEquation(row)) firstRows.add(row);
    const lot = [...first.terms.keys()].find((variable) => model.isLot[variable]) as number;
    const before = [...(joints.get(first) ?? [])].find(
      ([, [stock, backlog]]) => backlog === undefined && coefficientIn(first, stock) * coefficientIn(first, lot) > 0,
    );
    if (!before) throw new Obstacle('{} is in a circle of balances that has backlog or no lots', atRow(first));
    const [last, [stock]] = before;
    const arcs = rows.flatMap((row) => [...(joints.get(row)?.values() ?? [])].flat());
    const copy = model.addVariable({
      lower: model.lower[stock],
      upper: mostInCircle(model, rows, arcs, stock),
      integer: model.isWhole[stock] === 1,
      origin: stock,
      value: Affine.of(stock),
    });
    const coefficient = coefficientIn(first, stock);
    model.addTerm(first, copy, coefficient);
    model.addTerm(first, stock, -coefficient);
    cut(joints, first, last);
    model.addRow(Affine.of(copy).addTerm(stock, -1).terms, 0, 0, first);
  }
}

/** Where all stocks can be lowered together, one is at its least in some optimum. No stock then exceeds what leaves the circle. */
function mostInCircle(
  model: WorkingModel,
  rows: readonly WorkingRow[],
  arcs: readonly number[],
  stock: number,
): number {
  const own = new Set(rows);
  const canFall = arcs.every(
    (arc) =>
      model.cost[arc] >= 0 &&
      model.isWhole[arc] === model.isWhole[stock] &&
      model.rowsOf[arc].every((row) => own.has(row) || !blocks(row, arc, -1)),
  );
  let total = Math.max(...arcs.map((arc) => model.lower[arc]));
  for (const row of rows) {
    const [one, other] = [...row.terms]
      .filter(([variable]) => arcs.includes(variable))
      .map(([, coefficient]) => coefficient);
    const others = [...row.terms].filter(([variable]) => !arcs.includes(variable));
    const onlyAdds = others.every(
      ([variable, coefficient]) =>
        model.lower[variable] === 0 && coefficient * others[0][1] > 0 && model.isLot[variable],
    );
    total += canFall && onlyAdds && areNearlyEqual(one, -other) ? Math.abs(row.upper / one) : Infinity;
  }
  return Math.min(model.upper[stock], total);
}

function cut(joints: Joints, one: WorkingRow, other: WorkingRow): void {
  for (const [row, neighbour] of [
    [one, other],
    [other, one],
  ]) {
    joints.get(row)?.delete(neighbour);
    if (joints.get(row)?.size === 0) joints.delete(row);
  }
}

/** The classes of joints that face each other in a square of four balances, directly or by way of others. */
function parallelsIn(joints: Joints): number[][][] {
  const classes = new Partition<number[]>();
  for (const [row, own] of joints) {
    for (const [right, top] of own) {
      for (const [corner] of joints.get(right) ?? []) {
        for (const below of corner === row || own.has(corner) ? [] : own.keys()) {
          const bottom = below === right ? undefined : joints.get(below)?.get(corner);
          if (bottom) classes.join(top, bottom);
        }
      }
    }
  }
  const all = new Set([...joints.values()].flatMap((own) => [...own.values()]));
  return [...groupedBy(all, (shared) => classes.rootOf(shared)).values()];
}
