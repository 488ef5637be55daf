import { largest } from '../../base/arrays.js';
import type { Term } from '../../mip/linear/linear-model.js';
import { itemOf } from '../core/axes.js';
import { defineFeature, hasOtherThan } from '../core/feature.js';

/** All items share one store: in each period, the volume of their closing stock must fit into it. */
export const STORAGE = defineFeature({
  name: 'StorageCapacity',
  fields: {
    storageCapacity: {
      about: 'The most volume that the stock of all items may take at the end of a period; unlimited by default',
      axes: ['period'],
      unit: 'volume',
      fallback: Infinity,
      refusesEmptyCell: true,
      words: 'warehouse capacity, storage space, capacidade armazenagem, capacidade armazenamento, capacidade armazém',
    },
    unitVolume: {
      about: 'The volume of a unit in stock; 1 by default',
      axes: ['item'],
      unit: 'volume',
      fallback: 1,
      refusesEmptyCell: true,
      words: 'volume unit, volume unitário',
    },
  },
  isIn: ({ storageCapacity }) => hasOtherThan(Infinity, storageCapacity),
  keepsPlainFlow: true,
  limits: 'stock',

  check(audit, problem) {
    const { periodCount, storageCapacity, unitVolume } = problem;
    const volume = new Float64Array(periodCount);
    audit.plan.stock.forEach((stock, cell) => {
      volume[cell % periodCount] += unitVolume[itemOf(cell, problem)] * stock;
    });
    audit.requireAtMost(
      { rule: 'storage', subject: 'volume', limit: 'storage capacity' },
      ['period'],
      volume,
      storageCapacity,
    );
  },

  addRows(mip, { periodCount, storageCapacity, unitVolume }) {
    const unit = largest(unitVolume.map((volume, item) => volume * mip.units[item])) || 1;
    mip.addRows('storage', ['period'], (period) => {
      if (storageCapacity[period] === Infinity) return undefined;
      const terms = Array.from(unitVolume, (volume, item): Term => [mip.stock[item * periodCount + period], volume]);
      return { terms, relation: '<=', limit: storageCapacity[period], unit };
    });
  },
});
