import { roundAt } from '../../base/rounding.js';
import { isAtMost } from '../../base/tolerance.js';
import { BY_SLOT } from '../core/axes.js';
import { defineFeature, hasOtherThan } from '../core/feature.js';
import { termsAt } from '../core/mip-draft.js';

/** A resource may work past its capacity, at a price and up to a limit. */
export const OVERTIME_COST = defineFeature({
  name: 'OvertimeCost',
  fields: {
    overtimeCost: {
      about: 'For a unit of time over the capacity; no overtime by default',
      axes: ['period'],
      resourceAxes: BY_SLOT,
      unit: 'money',
      fallback: Infinity,
      words: 'custo hora extra, custo horas extras',
    },
    maxOvertime: {
      about: 'The most overtime; unlimited by default',
      axes: ['period'],
      resourceAxes: BY_SLOT,
      unit: 'time',
      fallback: Infinity,
      needs: 'overtimeCost',
      words: 'maximum overtime, overtime limit, hora extra máxima, máximo horas extras, limite horas extras',
    },
  },
  // Where overtime is not allowed, its cost is infinite and its limit is 0.
  read: (data) => {
    const [cost, most] = [data.table('overtimeCost'), data.table('maxOvertime')];
    const overtimeCost: Float64Array = cost.map((price, slot) => (most[slot] > 0 ? price : Infinity));
    const maxOvertime: Float64Array = most.map((time, slot) => (cost[slot] < Infinity ? time : 0));
    return { overtimeCost, maxOvertime };
  },
  isIn: ({ overtimeCost }) => hasOtherThan(Infinity, overtimeCost),
  keepsPlainFlow: true,
  readsLoad: true,
  planTables: { overtime: { axes: BY_SLOT, title: 'Overtime' } },
  cost: 'overtime',

  check(audit, { capacity, overtimeCost, maxOvertime }) {
    const overtime = audit.load.map((time, slot) => (isAtMost(time, capacity[slot]) ? 0 : time - capacity[slot]));
    for (let slot = 0; slot < capacity.length; slot++) audit.allowedTime[slot] += maxOvertime[slot];
    audit.charge(overtime, overtimeCost);
    audit.derive(
      'overtime',
      overtime.map((time, slot) => roundAt(time, time + capacity[slot], 12)),
    );
  },

  addRows(mip, { capacity, overtimeCost, maxOvertime }) {
    const overtime = mip.addVariables('overtime', BY_SLOT, (slot) =>
      maxOvertime[slot] > 0 && capacity[slot] < Infinity
        ? { cost: overtimeCost[slot], upper: maxOvertime[slot], unit: mip.timeUnits[slot] }
        : undefined,
    );
    mip.addToLoad((slot) => termsAt(overtime, slot, -1));
  },
});
