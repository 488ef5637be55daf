import { expect, it } from 'vitest';
import { finish } from '../../../src/base/task.js';
import { solve } from '../../../src/commands/solve.js';
import { objectiveOf } from '../../../src/model/costs/objective.js';
import { toProblem } from '../../../src/model/plant/validate.js';
import { offerFirstPlans } from '../../../src/solvers/heuristics/first-plans.js';
import { Tracker } from '../../../src/solvers/runtime/tracker.js';
import { sandbox } from '../../support/shell.js';

const COSTS = { setupCost: 10, holdingCost: 1 };
const TWO_LEVELS = {
  demand: [
    [0, 0, 0, 24],
    [0, 0, 0, 0],
  ],
  bom: [
    [0, 0],
    [1, 0],
  ],
  leadTime: [0, 1],
  ...COSTS,
};

it.each([
  ['lot-for-lot', { demand: [[5, 7]], capacity: 7, ...COSTS }, [5, 7]],
  ['making early', { ...TWO_LEVELS, capacity: 14, batchSize: [2, 0] }, [0, 4, 14, 6, 14, 10, 0, 0]],
  ['making early on two machines', { demand: [[0, 30]], nbMachines: 2, capacity: 9, ...COSTS }, [18, 12]],
  ['losing every sale', { demand: [[5, 7]], capacity: 1, minLot: 5, lostSaleCost: 9, ...COSTS }, [0, 0]],
])('has a plan by %s', (_, instance, lots) => {
  const tracker = new Tracker(objectiveOf(toProblem(instance), 'total'), 0);
  finish(offerFirstPlans(tracker));
  expect([...tracker.lots]).toEqual(lots);
});

it('starts from a list of lots that ends before the horizon does', async () => {
  const from = sandbox({ 'plan.csv': 'item,period,lot\n1,1,15\n' }).path('plan.csv');
  const instance = { demand: [[5, 5, 5]], setupCost: 1, holdingCost: 1 };
  expect(await solve(instance, { from, freeze: 2 })).toMatchObject({ objective: 16, changes: [] });
});

it('has a plan for more machines than the engine takes, and refuses more than the limit', async () => {
  const shop = (nbMachines) => ({ demand: [[1, 2]], setupCarryOver: true, nbMachines, ...COSTS });
  expect((await solve(shop(3000), { gap: 0.999, timeLimit: 1 })).objective).toBe(10);
  await expect(solve(shop(100_000))).rejects.toThrow('limit of 20000 resources or machines');
});
