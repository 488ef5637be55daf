import type { Term } from '../../mip/linear/linear-model.js';
import { figureOf } from '../core/audit.js';
import { BY_CELL, itemOf } from '../core/axes.js';
import { defineFeature } from '../core/feature.js';
import { NONE } from '../core/mip-draft.js';

/** Each lot is a whole number of batches. */
export const BATCH_SIZE = defineFeature({
  name: 'BatchSize',
  fields: {
    batchSize: {
      about: 'Lots are multiples of this; 0 for any quantity',
      axes: ['item'],
      unit: 'quantity',
      fallback: 0,
      words: 'lot multiple, múltiplo, lote múltiplo, múltiplo lote',
    },
  },
  limits: 'lots',

  check(audit, problem) {
    audit.plan.production.forEach((lot, cell) => {
      const size = problem.batchSize[itemOf(cell, problem)];
      const batches = size > 0 ? lot / size : 0;
      if (Math.abs(batches - Math.round(batches)) <= 1e-12 * batches) return;
      const describe = (): string =>
        `the lot of ${figureOf(lot)} is not a multiple of the batch size, ${figureOf(size)}`;
      audit.fail('batch-size', BY_CELL, cell, lot % size, describe);
    });
  },

  addRows(mip, problem) {
    const { smallestLot, largestLot } = mip;
    const sizeAt = (cell: number): number => problem.batchSize[itemOf(cell, problem)];
    for (let cell = 0; cell < smallestLot.length; cell++) smallestLot[cell] = Math.max(smallestLot[cell], sizeAt(cell));
    const batches = mip.addVariables(
      'batches',
      BY_CELL,
      (cell) =>
        sizeAt(cell) > 0 && largestLot[cell] > 0
          ? { upper: Math.round(largestLot[cell] / sizeAt(cell)), integer: true }
          : undefined,
      ({ production }, cell) => Math.round(production[cell] / sizeAt(cell)),
    );
    mip.addRows('whole', BY_CELL, (cell) => {
      if (batches[cell] === NONE) return undefined;
      const terms: Term[] = [
        [mip.lot[cell], 1],
        [batches[cell], -sizeAt(cell)],
      ];
      return { terms, relation: '=', limit: 0, unit: mip.units[itemOf(cell, problem)] };
    });
  },
});
