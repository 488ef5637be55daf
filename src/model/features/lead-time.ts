import { figureOf } from '../core/audit.js';
import { BY_CELL, itemOf } from '../core/axes.js';
import { defineFeature } from '../core/feature.js';

/** A lot arrives some periods after it starts, and may not start too late to arrive. */
export const LEAD_TIME = defineFeature({
  name: 'LeadTime',
  fields: {
    leadTime: {
      about: 'Whole periods from the start of a lot until it is in stock',
      axes: ['item'],
      unit: 'periods',
      fallback: 0,
      rule: { holds: Number.isInteger, fault: 'must be a whole number of periods' },
      words: 'prazo, tempo espera, tempo reposição',
    },
  },
  limits: 'lots',

  check(audit, { itemCount, periodCount, leadTime }) {
    const { production } = audit.plan;
    audit.flow.delay = leadTime;
    for (let item = 0; item < itemCount; item++) {
      const end = (item + 1) * periodCount;
      for (let cell = end - Math.min(periodCount, leadTime[item]); cell < end; cell++) {
        const lot = production[cell];
        if (lot === 0) continue;
        audit.fail('lead-time', BY_CELL, cell, lot, () => `the lot of ${figureOf(lot)} starts too late to arrive`);
      }
    }
  },

  addRows(mip, problem) {
    const { periodCount, leadTime } = problem;
    mip.flow.delay = leadTime;
    for (let cell = 0; cell < mip.lot.length; cell++) {
      if ((cell % periodCount) + leadTime[itemOf(cell, problem)] >= periodCount) mip.largestLot[cell] = 0;
    }
  },
});
