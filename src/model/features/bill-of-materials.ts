import type { Term } from '../../mip/linear/linear-model.js';
import { itemOf } from '../core/axes.js';
import { defineFeature } from '../core/feature.js';

/** A lot uses up its inputs in the period in which it starts. */
export const BILL_OF_MATERIALS = defineFeature({
  name: 'BOM',
  fields: {
    bom: {
      about: '[i][j]: the units of item i in one unit of item j',
      axes: ['item', 'item'],
      unit: 'quantity',
      fallback: 0,
      leastShape: 'table',
      words: 'bill materials, lista materiais, lista técnica, estrutura, estrutura produto',
    },
  },
  // The bill is part of the operations.
  read: () => ({}),
  isIn: ({ operations }) => operations.some(({ inputs }) => inputs.length > 0),

  check({ runs: { lots }, use }, { operations, periodCount }) {
    operations.forEach(({ inputs }, operation) => {
      for (const { component, quantity } of inputs) {
        for (let period = 0; period < periodCount; period++)
          use[component * periodCount + period] += quantity * lots[operation * periodCount + period];
      }
    });
  },

  addRows(mip, plant) {
    const { operations, periodCount } = plant;
    const takers = Array.from({ length: plant.itemCount }, (): [operation: number, quantity: number][] => []);
    for (const [operation, { inputs }] of operations.entries())
      for (const { component, quantity } of inputs) takers[component].push([operation, quantity]);
    mip.addToStock((cell) =>
      takers[itemOf(cell, plant)].map(
        ([operation, quantity]): Term => [mip.runs.lot[operation * periodCount + (cell % periodCount)], -quantity],
      ),
    );
  },
});
