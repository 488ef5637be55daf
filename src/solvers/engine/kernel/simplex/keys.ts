// Changing an item's key.

import { clear } from '../../../../base/kernel/arrays';
import { addScaled } from '../../../../base/kernel/vectors';
import { restart } from './factor';
import { Master } from './master';

/** Leaves no key that breaks a fixing. Returns false if some item has no plan left. */
export function retireBannedKeys(master: Master): bool {
  while (master.suspectKeys.length > 0) {
    const item = master.suspectKeys.pop();
    if (!master.forbids(master.basis.key[item])) continue;
    const position = demoteKey(master, item);
    if (position >= 0) master.basis.banned[position] = 1;
    else if (!replaceKey(master, item)) return false;
  }
  return true;
}

/** Swaps an item's key with its heaviest column that is not banned. Returns that position, or -1 if there is none. */
export function demoteKey(master: Master, item: i32): i32 {
  const basis = master.basis;
  const keyRow = master.entries;
  let keyWeight: f64 = 1;
  let heir = -1;
  clear(keyRow, 0, basis.size);
  for (let position = 0; position < basis.size; position++) {
    if (master.itemAt(position) !== item) continue;
    basis.inverse.addRowTo(keyRow, position, -1);
    keyWeight -= basis.value[position];
    if (!basis.banned[position] && (heir < 0 || basis.value[position] > basis.value[heir])) heir = position;
  }
  if (heir < 0) return heir;
  const oldKey = basis.key[item];
  basis.inverse.setRow(heir, keyRow);
  basis.value[heir] = keyWeight;
  basis.key[item] = basis.variable[heir];
  basis.variable[heir] = oldKey;
  return heir;
}

/** For an item whose basic columns are all banned: its cheapest plan takes over the key's weight. */
function replaceKey(master: Master, item: i32): bool {
  const basis = master.basis;
  for (let position = 0; position < basis.size; position++)
    if (master.itemAt(position) === item) return restart(master);
  master.chargeCurrentDuals();
  const price = master.recursion.solve(item, 0, Infinity);
  if (price === Infinity) return false;
  const column = master.takeColumn(item);
  master.transform(column);
  addScaled(basis.value, 0, -1, master.image, 0, basis.size);
  basis.key[item] = column;
  basis.objective += price - basis.keyPrice[item];
  basis.keyPrice[item] = price;
  return true;
}
