import { expect, it } from 'vitest';
import { rootsOf } from '../../../src/analysis/pegging/cause.js';
import { NetChange } from '../../../src/analysis/trials/net-change.js';
import { TrialPlan } from '../../../src/analysis/trials/trial-plan.js';
import { gainFromMore } from '../../../src/analysis/trials/worth.js';
import { why } from '../../../src/commands/plans.js';
import { solve } from '../../../src/commands/solve.js';
import { checkPlan } from '../../../src/model/plans/checker.js';
import { loadsOf } from '../../../src/model/plans/load.js';
import { onShopFloor } from '../../../src/model/plans/shop-floor.js';
import { reviewed, strainedPlans, verdictOn } from '../../support/reviews.js';

/** What the checker says of a trial plan. */
function checked({ problem, lots, stock, backlog, lostSales, capacity }, { plan }) {
  const clean = (table) => table.map((value) => (value < 1e-9 ? 0 : value));
  const tables = { stock: clean(stock), backlog: clean(backlog), lostSales: plan.lostSales && clean(lostSales) };
  return checkPlan(
    { ...problem, capacity },
    { ...plan, ...onShopFloor(problem, lots.slice(), plan.sequence), ...tables },
  );
}

it('names only resources that are full, and lead times that are too long', async () => {
  const counts = {};
  for (const { seed, review } of await strainedPlans()) {
    const { problem, plan } = review;
    const { labels, periodCount } = problem;
    for (const line of review.lateLines) {
      for (const cause of rootsOf(review.causesOf(line))) {
        counts[cause.kind] = (counts[cause.kind] ?? 0) + 1;
        if (cause.kind === 'lead-time') expect(cause.leadTime, `seed ${seed}`).toBeGreaterThan(0);
        const resource = labels.resource.indexOf(cause.resource);
        for (const period of cause.full?.map((label) => labels.period.indexOf(label)) ?? []) {
          const { total, capacity } = loadsOf(problem, plan, resource)[period];
          const most = capacity + problem.maxOvertime[resource * periodCount + period];
          expect(total, `seed ${seed}`).toBeGreaterThanOrEqual(0.999 * most);
        }
      }
    }
  }
  expect(Math.min(counts.resource, counts['lead-time'], counts.cheaper)).toBeGreaterThan(20);
});

it('prices a delivery in time as the checker does, and finds no gain in an optimal plan', async () => {
  let count = 0;
  for (const { seed, review, result } of await strainedPlans()) {
    const verdict = verdictOn(review);
    const trial = new TrialPlan(review.problem, verdict);
    for (const [cell, late] of trial.backlog.entries()) {
      for (const way of late + trial.lostSales[cell] > 0 ? [{}, { isThrifty: true }, { advancesLots: true }] : []) {
        const mark = trial.mark();
        trial.deliver(cell, late, trial.lostSales[cell]);
        const item = Math.floor(cell / review.problem.periodCount);
        if (new NetChange(trial, { ...way, keepsSequences: true }).settleAll([item]).length === 0) {
          const { violations, totalCost } = checked(trial, verdict);
          expect(
            violations.map((own) => own.describe()),
            `seed ${seed}`,
          ).toEqual([]);
          expect(totalCost - verdict.totalCost, `seed ${seed}`).toBeCloseTo(trial.cost, 4);
          if (result.status === 'optimal') expect(trial.cost, `seed ${seed}`).toBeGreaterThan(-1e-6 * totalCost);
          count++;
        }
        trial.rollBack(mark);
      }
    }
  }
  expect(count).toBeGreaterThan(50);
});

it('has a plan that the checker accepts behind each worth', async () => {
  let count = 0;
  for (const { seed, review } of await strainedPlans()) {
    const verdict = verdictOn(review);
    for (const { resource } of review.utilisations()) {
      const trial = new TrialPlan(review.problem, verdict);
      const late = [...trial.backlog.keys()].filter((cell) => trial.backlog[cell] + trial.lostSales[cell] > 0);
      const gain = gainFromMore(trial, resource, late);
      const { violations, totalCost } = checked(trial, verdict);
      expect(
        violations.map((own) => own.describe()),
        `seed ${seed}`,
      ).toEqual([]);
      expect(verdict.totalCost - totalCost, `seed ${seed}`).toBeGreaterThanOrEqual(gain - 1e-6);
      count += Number(gain > 0);
    }
  }
  expect(count).toBeGreaterThan(5);
});

const ONE = { items: ['jam'], resources: ['oven'], demand: [[0, 30, 0]], setupCost: 0, holdingCost: 1, backlogCost: 9 };
const TWO = {
  ...ONE,
  items: ['jam', 'jar'],
  demand: [...ONE.demand, [0, 0, 0]],
  bom: [
    [0, 0],
    [1, 0],
  ],
};

it.each([
  [{ ...ONE, capacity: 10 }, [{ kind: 'resource', resource: 'oven', full: ['1', '2'], tight: [] }]],
  [{ ...ONE, capacity: [[5, 5, 50]], setupTime: 6 }, [{ kind: 'resource', full: [], tight: ['1', '2'] }]],
  [{ ...ONE, leadTime: 2 }, [{ kind: 'lead-time', item: 'jam', leadTime: 2, earliest: '3' }]],
  [{ ...ONE, maxLot: 10 }, [{ kind: 'limit', limit: 'MaxLot' }]],
  [{ ...TWO, leadTime: [0, 2] }, [{ kind: 'component', item: 'jar', period: '2', because: [{ kind: 'lead-time' }] }]],
  [{ ...ONE, demand: [[0, 1, 90]], setupCost: 50 }, [{ kind: 'cheaper', save: 9, cost: 50 }]],
  [
    { ...ONE, demand: [[1, 0, 90]], setupCost: 50, leadTime: 1 },
    [{ kind: 'lead-time' }, { kind: 'later', period: '2', because: [{ kind: 'cheaper', save: 9, cost: 50 }] }],
  ],
])('finds the cause in %j', async (instance, causes) => {
  const { review } = await reviewed(instance);
  expect(review.causesOf(review.lateLines[0])).toMatchObject(causes);
});

it('values more of an oven by the backlog that it saves', async () => {
  // One more unit in each of two periods saves 9 twice, and the first is held for 1.
  const worth = (await reviewed({ ...ONE, capacity: 10 })).review.worthOf(0);
  expect([worth > 16, worth <= 17]).toEqual([true, true]);
});

it('blames the freeze where it is in the way', async () => {
  const from = { plan: { production: [[0, 0, 30]] } };
  const { plan, frozenPeriods } = await solve(ONE, { from, freeze: 2 });
  const { orders } = await why(ONE, plan, { freeze: frozenPeriods });
  expect(orders[0].causes).toMatchObject([{ kind: 'limit', limit: 'freeze' }]);
  expect((await why(ONE, plan)).orders[0].causes).toMatchObject([{ kind: 'none', cost: 0, save: 270 }]);
});
