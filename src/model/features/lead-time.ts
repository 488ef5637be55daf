import { figureOf } from '../core/audit.js';
import { BY_RUN } from '../core/axes.js';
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
      isOfOperations: true,
      rule: { holds: Number.isInteger, fault: 'must be a whole number of periods' },
      words: 'prazo, tempo espera, tempo reposição',
    },
  },
  limits: 'lots',

  check(audit, { periodCount, leadTime }) {
    audit.flow.delay = leadTime;
    leadTime.forEach((periods, operation) => {
      const end = (operation + 1) * periodCount;
      for (let run = end - Math.min(periodCount, periods); run < end; run++) {
        const lot = audit.runs.lots[run];
        if (lot === 0) continue;
        audit.fail('lead-time', BY_RUN, run, lot, () => `the lot of ${figureOf(lot)} starts too late to arrive`);
      }
    });
  },

  addRows({ flow, largestLot }, { periodCount, leadTime }) {
    flow.delay = leadTime;
    for (let run = 0; run < largestLot.length; run++) {
      if ((run % periodCount) + leadTime[Math.floor(run / periodCount)] >= periodCount) largestLot[run] = 0;
    }
  },
});
