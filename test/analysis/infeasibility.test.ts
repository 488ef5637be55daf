import fc from 'fast-check';
import { expect, it } from 'vitest';
import { explainInfeasibility } from '../../src/analysis/infeasibility.js';
import { Clock } from '../../src/base/clock.js';
import { solve } from '../../src/commands/solve.js';
import { toProblem } from '../../src/model/plant/validate.js';
import { infeasibilityNote } from '../../src/report/wording/infeasibility-note.js';
import { TINY } from '../support/instances.js';
import { mixes } from '../support/mixes.js';

const explain = (instance) => explainInfeasibility(toProblem(instance), new Clock(Infinity));

it('names the resource, the period and the least extra capacity', async () => {
  // The filler has 24 + 12 + 0, but needs 50 for the units and 6 for three setups, or 4 if period 1 does it all.
  const instance = {
    ...TINY,
    resources: ['mixer', 'filler'],
    capacity: [
      [99, 99, 99],
      [24, 12, 0],
    ],
  };
  const infeasibility = await explain(instance);
  expect(infeasibility).toMatchObject({ period: '3', periodIsFirst: true, extraCapacity: 20, extraIsLeast: true });
  expect(infeasibilityNote(toProblem(instance), { infeasibility }).join(' ')).toMatch(
    /met is 3\. .* resource filler\. .* is 20\. Add /,
  );
});

it.each([
  [{ leadTime: [0, 1] }, { period: '1', item: '2', limits: ['LeadTime'] }],
  [
    { maxLot: [9, 99], initialStock: 2, minLot: 1 },
    { period: '3', item: '1', limits: ['MaxLot'] },
  ],
])('says that no capacity mends %j', async (extension, wanted) => {
  expect(await explain({ ...TINY, ...extension })).toMatchObject({ ...wanted, extraCapacity: null });
});

it('asks for capacity that is enough, while a little less is not', async () => {
  const property = fc.asyncProperty(mixes([1, 3], [2, 5]), async (mix) => {
    fc.pre(mix.capacity !== undefined);
    const statusWith = async (extra, share) => {
      const capacity = mix.capacity.map((row) => row.map((time) => Math.round(0.4 * time)));
      for (const { resource, period, amount } of extra) capacity[resource - 1][period - 1] += share * amount;
      return [(await solve({ ...mix, capacity }, { method: 'mip' })).status, { ...mix, capacity }];
    };
    const [status, instance] = await statusWith([], 0);
    fc.pre(status === 'infeasible');
    const { extra, extraCapacity, extraIsLeast, item } = await explain(instance);
    if (item) expect((await solve({ ...instance, capacity: undefined })).status).toBe('infeasible');
    else {
      const [[enough], [less]] = [await statusWith(extra, 1 + 1e-6), await statusWith(extra, 1 - 0.01 / extraCapacity)];
      expect([extraIsLeast, enough, less]).toEqual([true, 'optimal', 'infeasible']);
    }
  });
  await fc.assert(property, { numRuns: Number(process.env.RUNS ?? 25) });
});

it('names the shared storage where no capacity would help', async () => {
  const instance = { ...TINY, safetyStock: [4, 4], storageCapacity: [9, 7, 9] };
  expect(await explainInfeasibility(toProblem(instance), new Clock(Infinity))).toMatchObject({
    period: '2',
    limits: ['SafetyStock', 'StorageCapacity'],
  });
});

it.each([
  [{ capacity: [5, 30] }, ['OvertimeCost', 'BacklogCost', 'LostSaleCost']],
  [{ leadTime: 1, initialStock: 12, safetyStock: 5 }, ['ShortfallCost', 'BacklogCost', 'LostSaleCost']],
  [{ leadTime: 2 }, ['LostSaleCost']],
  [{ leadTime: 2, finalStock: 1 }, []],
])('names the costs that would allow a plan under %j', async (data, costs) => {
  const instance = { demand: [10, 10], setupCost: 5, holdingCost: 1, ...data };
  expect((await explainInfeasibility(toProblem(instance), new Clock(Infinity))).costs).toEqual(costs);
});
