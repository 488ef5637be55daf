import { expect, it } from 'vitest';
import { solve } from '../../src/commands/solve.js';
import { SHOP } from '../support/reviews.js';
import { sandbox } from '../support/shell.js';

it('says how the costs, the late orders and the loads have changed', async () => {
  const from = await solve(SHOP);
  expect((await solve({ ...SHOP, capacity: 15, setupCost: 6 }, { from })).comparison).toEqual({
    earlierCosts: from.costs,
    earlierLateCount: 1,
    lateCount: 0,
    orders: [
      {
        order: 'B',
        customer: 'Bo',
        item: 'jam @ shop',
        due: '3',
        earlierStatus: 'late',
        earlierComplete: '4',
        status: 'on time',
        complete: '3',
      },
    ],
    loads: [
      { resource: 'oven', period: '2', earlierLoad: 10, load: 15 },
      { resource: 'oven', period: '3', earlierLoad: 5, load: 0 },
    ],
  });
});

it('prices an earlier workbook without the changes, and shows the changes before the lots', () => {
  const { shell } = sandbox({ 'shop.json': JSON.stringify(SHOP) });
  const whatIf = "--set 'Capacity[oven][2]=40%' --set BacklogCost=200%";
  const { stdout } = shell(
    `lotsize solve shop.json -o plan.xlsx >/dev/null; lotsize solve shop.json --from plan.xlsx ${whatIf} --set FinalBacklogCost=1`,
  );
  expect(stdout).toMatch(
    /Backlog +100 +481 +381\n.*1 earlier, 2 now.*A +Al .* on time +4\n.*oven +2 +-1 +2 +10 +4\n.*Lots to start/s,
  );
});
