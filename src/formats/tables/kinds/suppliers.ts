// Each row is a way to buy an item. A second row of one supplier, with a least lot, is a discount.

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
  },
};
