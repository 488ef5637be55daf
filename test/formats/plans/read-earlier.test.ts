import { expect, it } from 'vitest';
import { readInput } from '../../../src/base/files/input-files.js';
import { save } from '../../../src/commands/plans.js';
import { solve } from '../../../src/commands/solve.js';
import { readEarlierPlan } from '../../../src/formats/plans/read-earlier.js';
import { toProblem } from '../../../src/model/plant/validate.js';
import { sandbox } from '../../support/shell.js';

const OLD = {
  items: ['007', 'gone'],
  periods: ['Week 1', 'Week 2', 'Week 3'],
  demand: [
    [0, 10, 20],
    [5, 5, 5],
  ],
  setupCost: 1,
  holdingCost: 9,
  leadTime: [1, 0],
};
const NEW = { ...OLD, items: ['new', '7'], periods: ['Week 2', 'Week 3', 'Week 4'], leadTime: [0, 1] };

it.each(['json', 'csv', 'xlsx'])('matches a .%s plan by label, over a horizon that has moved on', async (extension) => {
  const path = sandbox().path(`plan.${extension}`);
  await save(path, OLD, await solve(OLD));
  const file = await readInput(path);
  const { earlier, remarks } = readEarlierPlan(file, toProblem(NEW), 2);
  expect([[...earlier.lots], earlier.reach]).toEqual([[0, 0, 0, 20, 0, 0], 2]);
  expect(remarks.map(({ text }) => text.split(': ')[1])).toEqual(['Week 1', 'gone', 'new', '007']);
  expect(() => readEarlierPlan(file, toProblem(NEW), 3)).toThrow(
    '--freeze 3 is too many: the plan reaches only 2 periods',
  );
  expect(() => readEarlierPlan(file, toProblem({ ...NEW, items: ['x', 'y'] }), 0)).toThrow('none of its items');
});

it('never saves over the plan that it starts from', () => {
  const { run } = sandbox({ 'x.json': JSON.stringify(OLD), 'plan.csv': 'item,period,lot\n007,Week 1,30\n' });
  expect(run('solve x.json --from plan.csv -o plan.csv').status).toBe(2);
  expect(run('solve x.json --freeze 1')).toMatchObject({ status: 2, stderr: expect.stringContaining('needs --from') });
});
