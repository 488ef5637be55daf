// Demand, a forecast or goods on order, by item and period. Lines add up.

import { shellWords } from '../reading/questions.js';
import type { Recorder } from '../record/recorder.js';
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
    const [order, position, firstRows] = [table.column('order'), table.column('position'), new Map<string, number>()];
    for (const row of table.lines) {
      const key = recorder.keyAt(row);
      recorder.repeats.refuse(row, table.column('item'), key);
      const id =
        order &&
        position &&
        [order, position, table.column('item'), table.column('period')].map((column) => column?.text(row)).join('\n');
      if (id && !order.isBlank(row) && !position.isBlank(row) && firstRows.has(id))
        throw position.error(
          row,
          `this line of the order is also in row ${(firstRows.get(id) ?? 0) + 1}, so it could be counted twice`,
          `If both count, give ${shellWords('--ignore', table.optionFor(position))}`,
        );
      if (id) firstRows.set(id, row);
      recorder.line(row, key, values);
      if (table.column('item') && table.column('resource')) addRoute(recorder, key, 'needed');
      if (table.reading.subject !== 'scheduledReceipts') recordTexts(recorder, row, key);
    }
  },
};
