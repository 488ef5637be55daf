import { figureOf } from '../core/audit.js';
import { itemOf } from '../core/axes.js';
import { defineFeature } from '../core/feature.js';
import { NONE, termsAt } from '../core/mip-draft.js';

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
    audit.runs.lots.forEach((lot, run) => {
      const size = problem.batchSize[itemOf(run, problem) % problem.itemCount];
      const batches = size > 0 ? lot / size : 0;
      if (Math.abs(batches - Math.round(batches)) <= 1e-12 * batches) return;
      const describe = (): string =>
        `the lot of ${figureOf(lot)} is not a multiple of the batch size, ${figureOf(size)}`;
      audit.fail('batch-size', audit.runs.axes, run, lot % size, describe);
    });
  },

  addRows(mip, problem) {
    const { smallestLot, largestLot, runs } = mip;
    const itemIn = (run: number): number => itemOf(run, problem) % problem.itemCount;
    const sizeAt = (run: number): number => problem.batchSize[itemIn(run)];
    // A setup that is kept for later may make nothing.
    if (!mip.variablesOf('state')) smallestLot.set(smallestLot.map((least, cell) => Math.max(least, sizeAt(cell))));
    const batches = mip.addVariables(
      'batches',
      runs.axes,
      (run) => {
        const most = largestLot[run % largestLot.length];
        return sizeAt(run) > 0 && most > 0 ? { upper: Math.round(most / sizeAt(run)), integer: true } : undefined;
      },
      ({ production, productionByMachine = production }, run) => Math.round(productionByMachine[run] / sizeAt(run)),
    );
    mip.addRows('whole', runs.axes, (run) => {
      if (batches[run] === NONE) return undefined;
      const terms = [...termsAt(runs.lot, run, 1), ...termsAt(batches, run, -sizeAt(run))];
      return { terms, relation: '=', limit: 0, unit: mip.units[itemIn(run)] };
    });
  },
});
