import { defineFeature } from '../core/feature.js';

/** A share of the stock is lost from each period to the next. */
export const DECAY = defineFeature({
  name: 'Decay',
  fields: {
    decay: {
      about: 'The share of stock lost from one period to the next, below 1',
      axes: ['item'],
      unit: 'share',
      fallback: 0,
      rule: { holds: (share: number) => share < 1, fault: 'must be a fraction below 1, such as 0.02 for 2% a period' },
      words: 'spoilage, deterioração, perda',
    },
  },

  check({ flow }, { decay }) {
    flow.loss = decay;
  },

  addRows({ flow }, { decay }) {
    flow.loss = decay;
  },
});
