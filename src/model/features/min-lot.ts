import { BY_CELL } from '../core/axes.js';
import { defineFeature } from '../core/feature.js';

/** A lot that is made at all must have at least this size. */
export const MIN_LOT = defineFeature({
  name: 'MinLot',
  fields: {
    minLot: {
      about: 'The smallest lot',
      axes: BY_CELL,
      unit: 'quantity',
      fallback: 0,
      words: 'minimum lot, min lot size, minimum lot size, moq, lote mínimo',
    },
  },
  limits: 'lots',

  check(audit, { minLot }) {
    const { production, setup } = audit.plan;
    const least = minLot.map((lot, cell) => (setup[cell] === 0 && production[cell] === 0 ? 0 : lot));
    audit.requireAtLeast({ rule: 'min-lot', subject: 'lot', limit: 'minimum' }, BY_CELL, production, least);
  },

  addRows({ smallestLot }, { minLot }) {
    for (const [cell, least] of minLot.entries()) smallestLot[cell] = Math.max(smallestLot[cell], least);
  },
});
