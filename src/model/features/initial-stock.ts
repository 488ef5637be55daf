import { defineFeature } from '../core/feature.js';

/** Stock that is there before the first period. */
export const INITIAL_STOCK = defineFeature({
  name: 'InitialStock',
  fields: {
    initialStock: {
      about: 'Stock at the start',
      axes: ['item'],
      unit: 'quantity',
      fallback: 0,
      words: 'opening stock, initial inventory, opening inventory, on hand, estoque inicial, stock inicial',
    },
  },

  check({ flow }, { initialStock }) {
    flow.opening = initialStock;
  },

  addRows({ flow }, { initialStock }) {
    flow.opening = initialStock;
  },
});
