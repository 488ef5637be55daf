import { BY_CELL, BY_RUN } from '../core/axes.js';
import { defineFeature } from '../core/feature.js';

/** A lot that is set up must have at least this size. */
export const MIN_LOT = defineFeature({
  name: 'MinLot',
  fields: {
    minLot: {
      about: 'The smallest lot',
      axes: BY_CELL,
      unit: 'quantity',
      fallback: 0,
      isOfOperations: true,
      words: 'minimum lot, min lot size, minimum lot size, moq, lote mínimo',
    },
  },
  limits: 'lots',

  check(audit, { minLot }) {
    const { lots, setups, isCarriedIn } = audit.runs;
    const isFree = (run: number): boolean => setups[run] === 0 && (lots[run] === 0 || isCarriedIn[run] === 1);
    const least = minLot.map((lot, run) => (isFree(run) ? 0 : lot));
    audit.requireAtLeast({ rule: 'min-lot', subject: 'lot', limit: 'minimum' }, BY_RUN, lots, least);
  },

  addRows({ smallestLot }, { minLot }) {
    for (const [run, least] of minLot.entries()) smallestLot[run] = Math.max(smallestLot[run], least);
  },
});
