import { byRun } from '../core/audit.js';
import { BY_CELL } from '../core/axes.js';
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
      words: 'minimum lot, min lot size, minimum lot size, moq, lote mínimo',
    },
  },
  limits: 'lots',

  check(audit, { minLot }) {
    const { axes, lots, setups, isCarriedIn } = audit.runs;
    const isFree = (run: number): boolean => setups[run] === 0 && (lots[run] === 0 || isCarriedIn[run] === 1);
    const least = byRun(minLot, audit.runs).map((lot, run) => (isFree(run) ? 0 : lot));
    audit.requireAtLeast({ rule: 'min-lot', subject: 'lot', limit: 'minimum' }, axes, lots, least);
  },

  addRows({ smallestLot }, { minLot }) {
    for (const [cell, least] of minLot.entries()) smallestLot[cell] = Math.max(smallestLot[cell], least);
  },
});
