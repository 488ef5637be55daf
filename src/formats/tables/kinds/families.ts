// The joint setups. A row has a family's cost, or its time on one resource, or both.

import type { Column } from '../record/column.js';
import type { Recorder } from '../record/recorder.js';
import { ALL } from '../record/values.js';
import type { Kind } from './kind.js';
import { withValue } from './ways.js';

export const FAMILY_SETUPS: Kind = {
  about: 'the setups that several items share',
  roles: ['family', 'period', 'resource'],
  keys: ['family'],
  read(recorder: Recorder): void {
    const { table, plant, numbers, sources } = recorder;
    const [names, resource] = [table.column('family') as Column, table.column('resource')];
    for (const row of table.lines) {
      const family = plant.families.get(names.label(row)) ?? {
        setupCost: undefined,
        setupTimes: new Map<number, number>(),
      };
      plant.families.set(names.label(row), family);
      for (const column of table.values) {
        const value = numbers.at(sources.of(column, row), ALL, column, row);
        if (value === undefined) continue;
        if (column.role === 'setupCost') family.setupCost = withValue(recorder, family.setupCost, value, column, row);
        else if (column.role === 'setupTime')
          family.setupTimes.set(resource ? plant.resources.at(resource, row) : ALL, value);
        else throw column.error(row, 'a family has only a setup cost and a setup time');
      }
    }
  },
};
