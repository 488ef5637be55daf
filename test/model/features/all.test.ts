// One more line in the table of features must be all that a new feature needs.

import { readFileSync, writeFileSync } from 'node:fs';
import Ajv from 'ajv/dist/2020.js';
import { expect, it, vi } from 'vitest';
import { checkGiven } from '../../../src/analysis/check.js';
import { ALL_CONTENDERS, compare, contenderName } from '../../../src/analysis/compare.js';
import { readInput } from '../../../src/base/files/input-files.js';
import { converterFor } from '../../../src/commands/convert.js';
import { solve } from '../../../src/commands/solve.js';
import { instanceSchema } from '../../../src/formats/json/schema.js';
import { readPlan } from '../../../src/formats/plans/read.js';
import { parseInstance, readInstance } from '../../../src/formats/read-instance.js';
import { toProblem } from '../../../src/model/plant/validate.js';
import { saveResult } from '../../../src/report/save-result.js';
import { solveReport } from '../../../src/report/terminal/solve-report.js';
import { PLAIN_TERMINAL } from '../../../src/report/terminal/terminal.js';
import { optimumByHighs } from '../../support/programs.js';
import { expectSameInstance } from '../../support/sheets.js';
import { sandbox } from '../../support/shell.js';

vi.mock('../../../src/model/features/all.js', async (original) => ({
  FEATURES: [...(await original()).FEATURES, (await import('../../support/made-up-feature.js')).OUTSOURCING],
}));

// Item a is made once, for 60 + 30. Item b is bought for 2 a unit where that is allowed, but the 10 units of period 3
// take 20 hours to inspect, and there are 14. So it is made in period 1 as well: 45, 3 units held twice, and 7 bought.
const DAT = `Items = {a b}; Resources = {line bench};
  Demand = [[10 10 10] [10 0 10]]; SetupCost = [60 45]; HoldingCost = [1 1.25];
  Capacity = [[50 50 50] [0 14 14]]; UnitTime = [[1 0] [1 0]];
  BuyingCost = [[infinity infinity infinity] [infinity infinity 2]];
  InspectionTime = #[b: #[bench: [1 1 2], line: [0 0 0]]#, a: [[0 0 0] [0 0 0]]]#;`;
const OPTIMUM = 60 + 30 + 45 + 3 * 2 * 1.25 + 7 * 2;
const instance = parseInstance(DAT);

it('is read from data, and from a sheet by its own words', () => {
  expect(instance.inspectionTime[1]).toEqual([
    [0, 0, 0],
    [1, 1, 2],
  ]);
  expect(parseInstance('item,setup cost,holding cost,Custo de compra,1,2\na,9,1,4,5,5').buyingCost).toEqual([4]);
  expect(() => parseInstance(DAT.replace('[1 1 2]', '[1 -1 2]'))).toThrow('InspectionTime[2][2][2] is negative');
});

it.each(['dat', 'json', 'xlsx'])('is converted to .%s and back', async (extension) => {
  const path = sandbox().path(`x.${extension}`);
  await converterFor(path, {})(toProblem(instance));
  expectSameInstance(await readInstance(path), instance);
  if (extension === 'json') expect(new Ajv().validate(instanceSchema(), JSON.parse(readFileSync(path)))).toBe(true);
});

it('is solved on the standard MIP, with its own table and cost, and is exported', async () => {
  expect(await solve(instance, { gap: 0 })).toMatchObject({
    status: 'optimal',
    method: 'branch-and-cut',
    objective: OPTIMUM,
    costs: { buying: 14 },
    plan: {
      bought: [
        [0, 0, 0],
        [0, 0, 7],
      ],
    },
  });
  const { path, read } = sandbox();
  await converterFor(path('x.lp'), {})(toProblem(instance));
  expect(optimumByHighs(read('x.lp'), 'lp')).toBeCloseTo(OPTIMUM, 6);
});

it('is taken by no other method or formulation', async () => {
  const { results, skipped } = await compare(toProblem(instance), ALL_CONTENDERS, {}, () => {});
  expect(results.map((result) => [contenderName(result), result.objective])).toEqual([
    ['auto', OPTIMUM],
    ['branch-and-cut', OPTIMUM],
    ['mip standard', OPTIMUM],
  ]);
  expect(skipped).toHaveLength(ALL_CONTENDERS.filter(({ method }) => method !== 'sequence-search').length - 3);
  for (const { obstacles } of skipped) expect(obstacles).toContain('BuyingCost');
});

it('is shown, saved in each format and checked', async () => {
  const result = await solve(instance);
  const { path, read } = sandbox();
  const problem = toProblem(instance);
  const verdictOn = async (name) => checkGiven(problem, readPlan(await readInput(path(name)), problem));
  for (const name of ['x.json', 'x.csv', 'x.xlsx', 'x.html']) await saveResult(path(name), { problem, result });
  for (const name of ['x.json', 'x.csv', 'x.xlsx'])
    expect(await verdictOn(name)).toMatchObject({ feasible: true, objective: OPTIMUM });
  for (const text of [solveReport(problem, result, PLAIN_TERMINAL), read('x.html')]) {
    expect([text.includes('Units to buy'), text.includes('Buying')]).toEqual([true, true]);
  }
  writeFileSync(path('x.csv'), 'item,period,lot,bought\na,1,30,0\nb,1,10,0\nb,2,0,2\nb,3,0,8');
  expect((await verdictOn('x.csv')).violations).toMatchObject([
    { rule: 'buying', item: 'b', period: '2', amount: 2 },
    { rule: 'capacity', resource: 'bench', period: '3', amount: 2 },
  ]);
});
