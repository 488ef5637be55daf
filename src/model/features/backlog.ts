import { isAtMost } from '../../base/tolerance.js';
import type { Term } from '../../mip/linear/linear-model.js';
import { figureOf } from '../core/audit.js';
import { BY_CELL, itemOf, NONE } from '../core/axes.js';
import { defineFeature, hasOtherThan, type Plant } from '../core/feature.js';
import { termsAt } from '../core/mip-draft.js';

/** External demand may be met late, at a price. By the end it must all be met, unless that has a price too. */
export const BACKLOG = defineFeature({
  name: 'BacklogCost',
  fields: {
    backlogCost: {
      about: 'For a unit that is late at the end of a period; no backlog by default',
      axes: BY_CELL,
      unit: 'money',
      fallback: Infinity,
      words: 'backorder cost, custo atraso',
    },
    finalBacklogCost: {
      about: 'Added to the backlog cost for a unit that is still late at the end; not allowed by default',
      axes: ['item'],
      unit: 'money',
      fallback: Infinity,
    },
  },
  isIn: ({ backlogCost }) => hasOtherThan(Infinity, backlogCost),
  planTables: {
    backlog: {
      axes: BY_CELL,
      title: 'Backlog at the end of each period',
      isDecision: true,
      shortage: 'Late',
    },
  },
  cost: 'backlog',

  check(audit, { periodCount, demand, backlogCost, finalBacklogCost }) {
    const { backlog, lostSales } = audit.plan;
    if (!backlog) return;
    for (let cell = 0; cell < backlog.length; cell++) {
      const period = cell % periodCount;
      const [late, wasLate] = [backlog[cell], period > 0 ? backlog[cell - 1] : 0];
      audit.supply[cell] += late;
      audit.use[cell] += wasLate;
      const atEnd = period < periodCount - 1 ? 0 : finalBacklogCost[(cell + 1) / periodCount - 1];
      const mayBeLate = backlogCost[cell] + atEnd < Infinity;
      if (mayBeLate) audit.addCost('backlog', atEnd * late);
      if (late >= 0 && (late === 0 || (mayBeLate && isAtMost(late + (lostSales?.[cell] ?? 0), wasLate + demand[cell]))))
        continue;
      audit.fail('demand', BY_CELL, cell, late, () => `demand is not met: ${figureOf(late)} short`);
    }
    audit.charge(backlog, backlogCost);
  },

  addRows(mip, problem) {
    const { periodCount, demand, backlogCost, finalBacklogCost } = problem;
    const unitOf = (cell: number): number => mip.units[itemOf(cell, problem)];
    const backlog = mip.addVariables('backlog', BY_CELL, (cell) => {
      const cost = backlogCost[cell] + ((cell + 1) % periodCount > 0 ? 0 : finalBacklogCost[itemOf(cell, problem)]);
      return cost < Infinity ? { cost, unit: unitOf(cell) } : undefined;
    });
    const newlyLate = (cell: number): Term[] => [
      ...termsAt(backlog, cell, 1),
      ...(cell % periodCount > 0 ? termsAt(backlog, cell - 1, -1) : []),
    ];
    mip.addToStock(newlyLate);
    // Backlog supplies neither parents nor safety stock, and what is lost is not late as well.
    const lost = mip.variablesOf('lostSales');
    mip.addRows('late', BY_CELL, (cell) =>
      backlog[cell] === NONE
        ? undefined
        : {
            terms: [...newlyLate(cell), ...termsAt(lost, cell, 1)],
            relation: '<=',
            limit: demand[cell],
            unit: unitOf(cell),
          },
    );
  },
});

/** Backlog at the end of the last period. Its check and its rows are those of backlog, but fewer methods can take it. */
export const FINAL_BACKLOG = defineFeature({
  name: 'FinalBacklogCost',
  fields: {},
  isIn: (plant) => {
    const { backlogCost, finalBacklogCost } = plant as Plant & Record<'backlogCost' | 'finalBacklogCost', Float64Array>;
    return finalBacklogCost.some((cost, item) => cost + backlogCost[(item + 1) * plant.periodCount - 1] < Infinity);
  },
});
