import { BY_CELL, BY_RUN } from '../core/axes.js';
import { defineFeature, hasOtherThan } from '../core/feature.js';

/** No lot may be larger than this. */
export const MAX_LOT = defineFeature({
  name: 'MaxLot',
  fields: {
    maxLot: {
      about: 'The largest lot',
      axes: BY_CELL,
      unit: 'quantity',
      fallback: Infinity,
      isOfOperations: true,
      words: 'maximum lot, max lot size, maximum lot size, lote máximo',
    },
  },
  // A limit of 0 only closes a period, which every method can do.
  isIn: ({ maxLot }) => hasOtherThan(Infinity, maxLot) && maxLot.some((limit) => limit > 0 && limit < Infinity),
  alwaysApplies: true,
  keepsPlainFlow: true,
  limits: 'lots',

  check(audit, { maxLot }) {
    audit.requireAtMost({ rule: 'max-lot', subject: 'lot', limit: 'maximum' }, BY_RUN, audit.runs.lots, maxLot);
  },

  addRows({ largestLot }, { maxLot }) {
    for (let run = 0; run < maxLot.length; run++) largestLot[run] = Math.min(largestLot[run], maxLot[run]);
  },
});
