import type { Cut } from '../lp/cut.js';
import { refactor, restart } from '../lp/factor.js';
import type { Master } from '../lp/master.js';
import type { Decision } from './decisions.js';

/** A subproblem that waits its turn, with the basis that solved it. Plain data, so it can cross threads. */
export interface SearchNode {
  readonly bound: number;
  /** A decision that the basis does not yet reflect. */
  readonly pending: Decision | undefined;
  readonly cuts: readonly Cut[];
  /** By position: the item of a column, or the negative code of a row's own variable. */
  readonly variables: readonly number[];
  /** By slot. */
  readonly duals: readonly number[];
  /** A byte for each cell, with its fixing in the low two bits and the key's pattern above; then the other columns' patterns. */
  readonly codes: Uint8Array;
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
  for (let slot = 0; slot < master.model.slotCount; slot++) duals.push(basis.dual[slot]);

  const codes = new Uint8Array(fixings.length + columnCount * periodCount);
  let next = 0;
  for (let item = 0; item < itemCount; item++) {
    const key = basis.key[item] * periodCount;
    for (let period = 0; period < periodCount; period++, next++)
      codes[next] = fixings[next] | (columns.pattern[key + period] << 2);
  }
  for (let position = 0; position < basis.size; position++) {
    if (variables[position] < 0) continue;
    const own = basis.variable[position] * periodCount;
    for (let period = 0; period < periodCount; period++) codes[next++] = columns.pattern[own + period];
  }
  return { bound, pending, cuts: basis.cuts, variables, duals, codes };
}

/** Returns false if the node's fixings leave some item no plan. */
export function loadNode(master: Master, { cuts, variables, duals, codes }: SearchNode): boolean {
  const { basis, columns, fixings } = master;
  const { itemCount, periodCount } = master.model;
  let next = 0;
  const readColumn = (item: number, shift: number): number => {
    const column = master.takeBlank();
    for (let period = 0; period < periodCount; period++)
      columns.pattern[column * periodCount + period] = codes[next++] >> shift;
    columns.complete(column, item, cuts);
    return column;
  };
  for (let cell = 0; cell < fixings.length; cell++) fixings[cell] = codes[cell] & 3;
  basis.cuts = cuts;
  basis.dual.set(duals);
  basis.variable.fill(-1);
  for (let item = 0; item < itemCount; item++) basis.key[item] = readColumn(item, 2);
  for (let position = 0; position < variables.length; position++) {
    basis.variable[position] = variables[position] < 0 ? variables[position] : readColumn(variables[position], 0);
  }
  master.suspectKeys.length = 0;
  master.meter.work += 2 * fixings.length;
  return refactor(master) || restart(master);
}
