// Data by resource or by period, such as the capacity. Working time adds up over the dates of a period.

import type { Recorder } from '../record/recorder.js';
import type { Kind } from './kind.js';

export const RESOURCE_DATA: Kind = {
  about: 'data by resource or period',
  roles: ['resource', 'period', 'year', 'quantity'],
  read(recorder: Recorder): void {
    const { table } = recorder;
    const { values } = table;
    for (const row of table.lines) {
      const key = recorder.keyAt(row);
      recorder.repeats.refuse(row, table.column('resource'), key);
      recorder.line(row, key, values);
    }
  },
};
