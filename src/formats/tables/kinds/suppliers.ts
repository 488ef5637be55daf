// Each row is a way to buy an item. A second row of one supplier, with a least lot, is a discount.

import type { Column } from '../record/column.js';
import type { Recorder } from '../record/recorder.js';
import type { Kind } from './kind.js';
import { addWay } from './ways.js';

export const SUPPLIERS: Kind = {
  about: 'the ways to buy an item',
  roles: ['item', 'alias', 'supplier', 'family', 'baseQuantity'],
  keys: ['item'],
  read(recorder: Recorder): void {
    for (const row of recorder.table.lines) {
      const { item, site } = recorder.keyAt(row);
      addWay(recorder, row, 'buy', item, site).supplier = recorder.table.column('supplier')?.optionalLabel(row);
    }
    refuseMissingPrices(recorder);
  },
};

/** With no price for the item either, such a supplier would be free, and would get every order. */
function refuseMissingPrices({ table, plant }: Recorder): void {
  const [item, price] = [table.column('item') as Column, table.column('unitCost')];
  const hasOtherPrices = plant.tables.some((own) => own.reading.kind === 'items' && own.column('unitCost'));
  if (!price || hasOtherPrices || plant.overrides.has('unitCost')) return;
  const priced = new Set(table.lines.filter((row) => !price.isBlank(row)).map((row) => item.text(row)));
  const row = table.lines.find((own) => price.isBlank(own) && priced.has(item.text(own)));
  if (row !== undefined) throw price.error(row, 'this supplier has no price, but another one of the item has');
}
