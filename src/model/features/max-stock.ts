import { BY_CELL } from '../core/axes.js';
import { defineFeature } from '../core/feature.js';

/** A limit on each item's own stock. */
export const MAX_STOCK = defineFeature({
  name: 'MaxStock',
  fields: {
    maxStock: {
      about: 'The most stock at the end of each period',
      axes: BY_CELL,
      unit: 'quantity',
      fallback: Infinity,
      words: 'maximum stock, max inventory, estoque máximo, stock máximo',
    },
  },
  keepsPlainFlow: true,
  limits: 'stock',

  check(audit, { maxStock }) {
    audit.requireAtMost({ rule: 'max-stock', subject: 'stock', limit: 'maximum' }, BY_CELL, audit.plan.stock, maxStock);
  },

  addRows(mip, { maxStock }) {
    for (const [cell, stock] of mip.stock.entries()) mip.narrow(stock, 0, maxStock[cell]);
  },
});
