import { BY_CELL } from '../core/axes.js';
import { defineFeature } from '../core/feature.js';

/** What is already on order arrives like a lot, but takes no capacity, components or cost until it is stock. */
export const SCHEDULED_RECEIPTS = defineFeature({
  name: 'ScheduledReceipts',
  fields: {
    scheduledReceipts: {
      about: 'What is already on order, by the period in which it arrives',
      axes: BY_CELL,
      unit: 'quantity',
      fallback: 0,
      isOrders: true,
      words: `scheduled receipt, receipts, on order, purchase orders, open purchase orders, open production orders,
        recebimentos programados, recebimentos`,
    },
  },

  check({ supply }, { scheduledReceipts }) {
    for (let cell = 0; cell < supply.length; cell++) supply[cell] += scheduledReceipts[cell];
  },

  inflow: (_, { scheduledReceipts }) => scheduledReceipts,

  addRows({ supply }, { scheduledReceipts }) {
    for (let cell = 0; cell < supply.length; cell++) supply[cell] += scheduledReceipts[cell];
  },
});
