// The stock on hand. Lines add up, over sites, bins and lots.

import { shortened } from '../../../base/text/printable.js';
import { shellWords } from '../reading/questions.js';
import type { Recorder } from '../record/recorder.js';
import type { Kind } from './kind.js';

export const STOCK: Kind = {
  about: 'the stock on hand',
  roles: ['item', 'alias', 'quantity', 'lot', 'period', 'supplier'],
  read(recorder: Recorder): void {
    const { table } = recorder;
    const { values } = table;
    const [date, dates] = [table.column('period'), new Map<number, string>()];
    recorder.repeats.rules.initialStock = 'rows';
    for (const row of table.lines) {
      const key = recorder.keyAt(row);
      const earlier = dates.get(key.item);
      if (date && earlier !== undefined && earlier !== date.text(row)) {
        const [filter, dismissal] = [
          `${table.optionFor(date)}=${date.text(table.lines[table.lines.length - 1])}`,
          table.optionFor(date),
        ];
        const hint = `If each date is a count of all the stock, keep one: ${shellWords('--where', filter)}. If it is the date of a lot, give ${shellWords('--ignore', dismissal)}`;
        throw date.error(row, `this item also has stock on ${shortened(earlier)}`, hint);
      }
      if (date) dates.set(key.item, date.text(row));
      recorder.line(row, key, values);
    }
  },
};
