// Adding rows to a master and removing them, in such a way that its basis stays dual feasible.

import { clear } from '../../../../base/kernel/arrays';
import { LINK_TOLERANCE } from '../constants';
import { kindOf, rowOfVariable, rowVariable, SLACK } from './basis';
import { Cut, CutKind } from './cut';
import { Master } from './master';

export function countRows(master: Master, kind: CutKind): i32 {
  let count = 0;
  for (let row = master.model.slotCount; row < master.basis.size; row++)
    count += i32(master.basis.cuts[row].kind === kind);
  return count;
}

/** How many more rows there is room for, apart from links. */
export function spareRows(master: Master): i32 {
  return master.extraRows - (master.basis.size - master.model.slotCount - countRows(master, CutKind.Link));
}

/** The new row's slack is basic. */
export function addCut(master: Master, cut: Cut): void {
  const basis = master.basis;
  const columns = master.columns;
  const row = basis.size;
  let slack = cut.limit;
  for (let item = 0; item < master.model.itemCount; item++) {
    columns.enterCut(basis.key[item], row, cut);
    slack -= columns.entries[basis.key[item] * columns.maxRows + row];
  }
  clear(master.entries, 0, row);
  for (let position = 0; position < row; position++) {
    const column = basis.variable[position];
    if (column < 0) continue;
    columns.enterCut(column, row, cut);
    const key = basis.key[columns.item[column]];
    const entry = columns.entries[column * columns.maxRows + row] - columns.entries[key * columns.maxRows + row];
    if (entry !== 0) basis.inverse.addRowTo(master.entries, position, -entry);
    slack -= entry * basis.value[position];
  }
  basis.inverse.grow(master.entries);
  basis.setCut(basis.size++, cut);
  basis.variable[row] = rowVariable(row, SLACK);
  basis.value[row] = slack;
  basis.banned[row] = 0;
  basis.dual[row] = 0;
  master.tally.work += cut.variables.length;
}

/** Removes the cuts whose slack is basic. It voids the checkpoint. */
export function dropSlackCuts(master: Master, dropsLinks: bool): void {
  const basis = master.basis;
  for (let position = basis.size - 1; position >= 0; position--) {
    const variable = basis.variable[position];
    if (variable >= 0 || kindOf(variable) !== SLACK) continue;
    const row = rowOfVariable(variable);
    if (row < master.model.slotCount) continue;
    const cut = basis.cuts[row];
    if (cut.kind === CutKind.Link && !(dropsLinks && basis.value[position] > LINK_TOLERANCE)) continue;
    if (cut.kind !== CutKind.Count || isSuperseded(master, cut)) removeRow(master, row, position);
  }
}

/** Whether there is a tighter bound on the same side of the same count. */
function isSuperseded(master: Master, count: Cut): bool {
  for (let row = master.model.slotCount; row < master.basis.size; row++) {
    const other = master.basis.cuts[row];
    if (other.kind !== CutKind.Count || other.variables[0] !== count.variables[0]) continue;
    if (other.coefficients[0] === count.coefficients[0] && other.limit < count.limit) return true;
  }
  return false;
}

function removeRow(master: Master, row: i32, position: i32): void {
  const basis = master.basis;
  const entries = master.columns.entries;
  const maxRows = master.columns.maxRows;
  const last = --basis.size;
  basis.inverse.shrink(row, position);
  basis.variable[position] = basis.variable[last];
  basis.value[position] = basis.value[last];
  basis.banned[position] = basis.banned[last];
  basis.dual[row] = basis.dual[last];
  basis.setCut(row, basis.cuts[last]);
  for (let item = 0; item < master.model.itemCount; item++) {
    entries[basis.key[item] * maxRows + row] = entries[basis.key[item] * maxRows + last];
  }
  for (let other = 0; other < last; other++) {
    const variable = basis.variable[other];
    if (variable >= 0) entries[variable * maxRows + row] = entries[variable * maxRows + last];
    else if (rowOfVariable(variable) === last) basis.variable[other] = rowVariable(row, kindOf(variable));
  }
}
