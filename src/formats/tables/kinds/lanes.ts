// Each row is a way to move an item from one site to another. With no item, it is for all.

import type { Column } from '../record/column.js';
import type { Recorder } from '../record/recorder.js';
import { ALL } from '../record/values.js';
import type { Kind } from './kind.js';
import { addWay } from './ways.js';

/** The item's own costs and rules are those of making it, so a move has none unless its row says so. */
const FREE = { setupCost: 0, unitCost: 0, leadTime: 0, minLot: 0, maxLot: Infinity, batchSize: 0 } as const;

export const LANES: Kind = {
  about: 'the moves between sites',
  roles: ['item', 'alias', 'from', 'to', 'family'],
  keys: ['from', 'to'],
  read(recorder: Recorder): void {
    const { table, plant } = recorder;
    const [from, to, item] = [table.column('from') as Column, table.column('to') as Column, table.column('item')];
    if (!plant.hasSeparateSites) table.keepLines(() => false, 'since the sites are pooled');
    for (const row of table.lines) {
      const own = item && !item.isBlank(row) && item.text(row) !== '*' ? plant.items.at(item, row) : ALL;
      const way = addWay(recorder, row, 'move', own, plant.sites.at(to, row));
      way.from = plant.sites.at(from, row);
      if (way.from === way.site) throw to.error(row, 'this lane ends where it starts');
      Object.assign(way.own, { ...FREE, ...way.own });
    }
  },
};
