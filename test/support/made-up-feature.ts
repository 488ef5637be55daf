// A feature that the product does not have. It imports only from model/core, as any feature does.

import { BY_CELL, indicesOf } from '../../src/model/core/axes.js';
import { defineFeature } from '../../src/model/core/feature.js';
import { termsAt } from '../../src/model/core/mip-draft.js';

const BY_ROUTE = ['item', 'resource', 'period'];

/** Units can be bought instead of made. Each bought unit takes some time on a resource, to be inspected. */
export const OUTSOURCING = defineFeature({
  name: 'BuyingCost',
  fields: {
    buyingCost: { about: 'For a unit bought', axes: BY_CELL, unit: 'money', fallback: Infinity, words: 'custo compra' },
    inspectionTime: { about: 'For a unit bought', axes: BY_ROUTE, unit: 'time', fallback: 0 },
  },
  planTables: { bought: { axes: BY_CELL, title: 'Units to buy', isDecision: true } },
  cost: 'buying',
  inflow: ({ bought }) => bought,

  check(audit, problem) {
    const { bought = problem.demand.map(() => 0) } = audit.plan;
    const most = problem.buyingCost.map((price) => (price < Infinity ? Infinity : 0));
    audit.requireAtMost({ rule: 'buying', subject: 'purchase', limit: 'maximum' }, BY_CELL, bought, most);
    audit.charge(bought, problem.buyingCost);
    for (const [cell, quantity] of bought.entries()) audit.supply[cell] += quantity;
    for (const [place, time] of problem.inspectionTime.entries()) {
      const [item, resource, period] = indicesOf(place, BY_ROUTE, problem);
      audit.load[resource * problem.periodCount + period] += time * bought[item * problem.periodCount + period];
    }
  },

  addRows(mip, { itemCount, periodCount, resourceCount, buyingCost, inspectionTime }) {
    const bought = mip.addVariables('bought', BY_CELL, (cell) =>
      buyingCost[cell] < Infinity ? { cost: buyingCost[cell] } : undefined,
    );
    mip.addToStock((cell) => termsAt(bought, cell, 1));
    mip.addToLoad((slot) =>
      Array.from({ length: itemCount }).flatMap((_, item) =>
        termsAt(
          bought,
          item * periodCount + (slot % periodCount),
          inspectionTime[item * resourceCount * periodCount + slot],
        ),
      ),
    );
  },
});
