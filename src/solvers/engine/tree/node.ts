import type { Cut } from '../lp/cut.js';
import { refactor, restart } from '../lp/factor.js';
import type { Master } from '../lp/master.js';
import type { StockBound } from '../lp/stock-bounds.js';
import { SIZED_LOT } from '../recursions/pattern.js';
import type { Decision } from './decisions.js';

const FIXING_BITS = 2;

/** A subproblem that waits its turn, with the basis that solved it. Plain data, so it can cross threads. */
export interface SearchNode {
  readonly bound: number;
  /** A decision that the basis does not yet reflect. */
  readonly pending: Decision | undefined;
  readonly cuts: readonly Cut[];
  /** By position: the item of a column, or the negative code of a row's own variable. */
  readonly variables: readonly number[];
  /** By row. */
  readonly duals: readonly number[];
  /** A byte for each cell, with its fixing in the low two bits and the key's pattern above; then the other columns' patterns. */
  readonly codes: Uint8Array;
  /** The sized lots of those patterns, in the same order. */
  readonly sizes: readonly number[];
  readonly stockBounds: readonly StockBound[];
}

export function saveNode(master: Master, bound: number, pending?: Decision): SearchNode {
  const { basis, columns, fixings } = master;
  const { itemCount, periodCount } = master.model;
  const variables: number[] = [];
  const duals: number[] = [];
  let columnCount = 0;
  for (let position = 0; position < basis.size; position++) {
    const item = master.itemAt(position);
    variables.push(item >= 0 ? item : basis.variable[position]);
    if (item >= 0) columnCount++;
  }
  for (let row = 0; row < basis.size; row++) duals.push(basis.dual[row]);

  const codes = new Uint8Array(fixings.length + columnCount * periodCount);
  const sizes: number[] = [];
  let next = 0;
  const writeColumn = (column: number): void => {
    for (let at = column * periodCount, end = at + periodCount; at < end; at++) {
      codes[next++] |= columns.pattern[at] << FIXING_BITS;
      if (columns.pattern[at] === SIZED_LOT) sizes.push(columns.sizes[at]);
    }
  };
  codes.set(fixings);
  for (let item = 0; item < itemCount; item++) writeColumn(basis.key[item]);
  for (let position = 0; position < basis.size; position++) {
    if (variables[position] >= 0) writeColumn(basis.variable[position]);
  }
  return { bound, pending, cuts: basis.cuts, variables, duals, codes, sizes, stockBounds: master.stockBounds.list };
}

/** Returns false if the node's fixings leave some item no plan. */
export function loadNode(master: Master, { cuts, variables, duals, codes, sizes, stockBounds }: SearchNode): boolean {
  const { basis, columns, fixings } = master;
  const { itemCount, periodCount } = master.model;
  let next = 0;
  let nextSize = 0;
  const readColumn = (item: number): number => {
    const column = master.takeBlank();
    for (let at = column * periodCount, end = at + periodCount; at < end; at++) {
      columns.pattern[at] = codes[next++] >> FIXING_BITS;
      if (columns.pattern[at] === SIZED_LOT) columns.sizes[at] = sizes[nextSize++];
    }
    columns.complete(column, item, cuts);
    return column;
  };
  for (let cell = 0; cell < fixings.length; cell++) fixings[cell] = codes[cell] & ((1 << FIXING_BITS) - 1);
  master.stockBounds.set(stockBounds);
  basis.cuts = cuts;
  basis.dual.set(duals);
  basis.variable.fill(-1);
  for (let item = 0; item < itemCount; item++) basis.key[item] = readColumn(item);
  for (let position = 0; position < variables.length; position++) {
    basis.variable[position] = variables[position] < 0 ? variables[position] : readColumn(variables[position]);
  }
  master.suspectKeys.length = 0;
  master.meter.work += 2 * fixings.length;
  return refactor(master) || restart(master);
}
