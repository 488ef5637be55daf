import { sum } from '../../base/arrays.js';
import type { Term } from '../../mip/linear/linear-model.js';
import { BY_CELL, itemOf, rowOf } from '../core/axes.js';
import { defineFeature, hasOtherThan } from '../core/feature.js';
import { termsAt } from '../core/mip-draft.js';

/** Closing stock is at most what has arrived lately. Any stock of such an item may be thrown away, at a price. */
export const SHELF_LIFE = defineFeature({
  name: 'ShelfLife',
  fields: {
    shelfLife: {
      about:
        'Closing stock is at most what has arrived in this many periods, the present one included; no limit by default',
      axes: ['item'],
      unit: 'periods',
      fallback: Infinity,
      words: 'total shelf life, prazo validade, vida útil',
      rule: {
        holds: (periods: number) => periods === Infinity || Number.isInteger(periods),
        fault: 'must be a whole number of periods',
      },
    },
    wasteCost: {
      about: 'For a unit that is thrown away',
      axes: ['item'],
      unit: 'money',
      fallback: 0,
    },
  },
  read: (data) => ({
    shelfLife: data.table('shelfLife'),
    wasteCost: data.table('wasteCost'),
    /** By cell: what frozen lots use. It has been taken off the receipts, but does not make them any less fresh. */
    frozenUse: data.zeros(),
  }),
  isIn: ({ shelfLife }) => hasOtherThan(Infinity, shelfLife),
  limits: 'stock',
  planTables: {
    waste: { axes: BY_CELL, title: 'Stock thrown away in each period', isDecision: true, shortage: 'Thrown away' },
  },
  cost: 'waste',
  inflow: ({ waste }) => waste?.map((quantity) => -quantity),

  check(audit, plant) {
    const { periodCount, operationsOf, shelfLife, wasteCost, scheduledReceipts, frozenUse } = plant;
    const { stock, waste = stock.map(() => 0) } = audit.plan;
    const fresh = new Float64Array(stock.length).fill(Infinity);
    shelfLife.forEach((life, item) => {
      const arrivals = rowOf(scheduledReceipts, item, plant).map(
        (quantity, period) => quantity + frozenUse[item * periodCount + period],
      );
      arrivals[0] += audit.flow.opening[item];
      for (const operation of life < Infinity ? operationsOf[item] : []) {
        const delay = audit.flow.delay[operation];
        for (let period = delay; period < periodCount; period++)
          arrivals[period] += audit.runs.lots[operation * periodCount + period - delay];
      }
      for (let period = 0, cell = item * periodCount; period < periodCount; period++, cell++) {
        if (life < Infinity) fresh[cell] = sum(arrivals.subarray(Math.max(0, period + 1 - life), period + 1));
        audit.use[cell] += waste[cell];
        audit.addCost('waste', waste[cell] * wasteCost[item]);
        if (waste[cell] === 0 || (waste[cell] > 0 && life < Infinity)) continue;
        audit.fail('shelf-life', BY_CELL, cell, waste[cell], () => 'only an item with a shelf life may be thrown away');
      }
    });
    audit.requireAtMost({ rule: 'shelf-life', subject: 'stock', limit: 'recent arrivals' }, BY_CELL, stock, fresh);
    audit.derive('waste', waste);
  },

  addRows(mip, plant) {
    const { periodCount, operationsOf, shelfLife, wasteCost, scheduledReceipts, frozenUse } = plant;
    const waste = mip.addVariables('waste', BY_CELL, (cell) => {
      const item = itemOf(cell, plant);
      return shelfLife[item] < Infinity ? { cost: wasteCost[item], unit: mip.units[item] } : undefined;
    });
    mip.addToStock((cell) => termsAt(waste, cell, -1));
    mip.addRows('fresh', BY_CELL, (cell) => {
      const [item, period] = [itemOf(cell, plant), cell % periodCount];
      // Until the first arrivals are too old, the balance keeps this row.
      if (period < shelfLife[item]) return undefined;
      const terms: Term[] = [[mip.stock[cell], 1]];
      let limit = 0;
      for (let age = 0; age < shelfLife[item]; age++) {
        limit += scheduledReceipts[cell - age] + frozenUse[cell - age];
        for (const operation of operationsOf[item]) {
          const start = period - age - mip.flow.delay[operation];
          if (start >= 0) terms.push([mip.runs.lot[operation * periodCount + start], -1]);
        }
      }
      return { terms, relation: '<=', limit, unit: mip.units[item] };
    });
  },
});
