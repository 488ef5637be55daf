// Demand, a forecast or goods on order, by item and period. Lines add up.

import type { Recorder } from '../apply/recorder.js';
import { recordTexts } from './items.js';
import type { Kind } from './kind.js';
import { addRoute } from './routing.js';

export const ORDERS: Kind = {
  about: 'quantities by item and period',
  roles: [
    ...(['item', 'alias', 'period', 'year', 'quantity', 'before', 'delivered', 'rowName', 'resource'] as const),
    ...(['order', 'customer', 'supplier', 'lot', 'family', 'kind'] as const),
  ],
  read(recorder: Recorder): void {
    const { table } = recorder;
    const { values } = table;
    for (const row of table.lines) {
      const key = recorder.keyAt(row);
      recorder.refuseRepeat(row, table.column('item'), key);
      recorder.line(row, key, values);
      if (table.column('item') && table.column('resource')) addRoute(recorder, key, 'needed');
      if (table.reading.subject !== 'scheduledReceipts') recordTexts(recorder, row, key);
    }
  },
};
