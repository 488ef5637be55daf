import type { Term } from '../../mip/linear/linear-model.js';
import { itemOf } from '../core/axes.js';
import { singleLevel, toBom } from '../core/bom.js';
import { defineFeature } from '../core/feature.js';

/** A lot uses up its components in the period in which it starts. */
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
  read: (data) => {
    const { itemCount } = data.size;
    return { bom: data.has('bom') ? toBom(data.table('bom'), itemCount, data.itemLabels) : singleLevel(itemCount) };
  },
  isIn: ({ bom }) => bom.parentsOf.some((uses) => uses.length > 0),

  check({ plan, use }, { bom, periodCount }) {
    for (const uses of bom.parentsOf) {
      for (const { parent, component, quantity } of uses) {
        for (let period = 0; period < periodCount; period++)
          use[component * periodCount + period] += quantity * plan.production[parent * periodCount + period];
      }
    }
  },

  addRows(mip, problem) {
    const { bom, periodCount } = problem;
    mip.addToStock((cell) =>
      bom.parentsOf[itemOf(cell, problem)].map(
        ({ parent, quantity }): Term => [mip.lot[parent * periodCount + (cell % periodCount)], -quantity],
      ),
    );
  },
});
