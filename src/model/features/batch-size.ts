import { figureOf } from '../core/audit.js';
import { BY_RUN, NONE } from '../core/axes.js';
import { defineFeature } from '../core/feature.js';
import { termsAt } from '../core/mip-draft.js';
import { operationAt } from '../core/operation.js';

/** Each lot is a whole number of batches. */
export const BATCH_SIZE = defineFeature({
  name: 'BatchSize',
  fields: {
    batchSize: {
      about: 'Lots are multiples of this; 0 for any quantity',
      axes: ['item'],
      unit: 'quantity',
      fallback: 0,
      isOfOperations: true,
      words: 'lot multiple, múltiplo, lote múltiplo, múltiplo lote',
    },
  },
  limits: 'lots',

  check(audit, problem) {
    audit.runs.lots.forEach((lot, run) => {
      const size = problem.batchSize[Math.floor(run / problem.periodCount)];
      const batches = size > 0 ? lot / size : 0;
      if (Math.abs(batches - Math.round(batches)) <= 1e-12 * batches) return;
      const describe = (): string =>
        `the lot of ${figureOf(lot)} is not a multiple of the batch size, ${figureOf(size)}`;
      audit.fail('batch-size', BY_RUN, run, lot % size, describe);
    });
  },

  addRows(mip, problem) {
    const { smallestLot, largestLot, runs } = mip;
    const sizeAt = (run: number): number => problem.batchSize[Math.floor(run / problem.periodCount)];
    // A setup that is kept for later may make nothing.
    if (!mip.variablesOf('state')) smallestLot.set(smallestLot.map((least, run) => Math.max(least, sizeAt(run))));
    const batches = mip.addVariables(
      'batches',
      BY_RUN,
      (run) => {
        const most = largestLot[run];
        return sizeAt(run) > 0 && most > 0 ? { upper: Math.round(most / sizeAt(run)), integer: true } : undefined;
      },
      (plan, run) => Math.round(plan.runs[run] / sizeAt(run)),
    );
    mip.addRows('whole', BY_RUN, (run) => {
      if (batches[run] === NONE) return undefined;
      const terms = [...termsAt(runs.lot, run, 1), ...termsAt(batches, run, -sizeAt(run))];
      return { terms, relation: '=', limit: 0, unit: mip.units[operationAt(run, problem).item] };
    });
  },
});
