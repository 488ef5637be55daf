import { isAtMost } from '../../base/tolerance.js';
import { figureOf } from '../core/audit.js';
import { BY_CELL, itemOf } from '../core/axes.js';
import { defineFeature } from '../core/feature.js';
import { termsAt } from '../core/mip-draft.js';

/** External demand may go unmet, at a price. */
export const LOST_SALES = defineFeature({
  name: 'LostSaleCost',
  fields: {
    lostSaleCost: {
      about: 'For a unit of demand that is never met; no sale may be lost by default',
      axes: BY_CELL,
      unit: 'money',
      fallback: Infinity,
      words: 'lost sales cost, lost sale penalty, stockout cost, custo venda perdida, custo vendas perdidas',
    },
  },
  planTables: { lostSales: { axes: BY_CELL, title: 'Sales lost in each period', isDecision: true, shortage: 'Lost' } },
  cost: 'lostSales',
  inflow: ({ lostSales }) => lostSales,

  check(audit, { demand, lostSaleCost }) {
    const { lostSales = demand.map(() => 0) } = audit.plan;
    lostSales.forEach((lost, cell) => {
      audit.supply[cell] += lost;
      const most = lostSaleCost[cell] < Infinity ? demand[cell] : 0;
      if (lost >= 0 && isAtMost(lost, most)) return;
      const describe = (): string => `a loss of ${figureOf(lost)} is more than the ${figureOf(most)} that may be lost`;
      audit.fail('lost-sales', BY_CELL, cell, lost - most, describe);
    });
    audit.charge(lostSales, lostSaleCost);
    audit.derive('lostSales', lostSales);
  },

  addRows(mip, problem) {
    const { demand, lostSaleCost } = problem;
    const lost = mip.addVariables('lostSales', BY_CELL, (cell) =>
      lostSaleCost[cell] < Infinity && demand[cell] > 0
        ? { cost: lostSaleCost[cell], upper: demand[cell], unit: mip.units[itemOf(cell, problem)] }
        : undefined,
    );
    mip.addToStock((cell) => termsAt(lost, cell, 1));
  },
});
