import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { converterFor } from '../../src/commands/convert.js';
import { solve } from '../../src/commands/solve.js';
import { readInstance } from '../../src/formats/read-instance.js';
import { toProblem } from '../../src/model/plant/validate.js';
import { hasResources } from '../../src/model/size.js';
import { FORMULATIONS } from '../../src/solvers/formulations/formulations.js';
import { exampleFile, paperFile, TINY } from '../support/instances.js';
import { mixes, shopMixes } from '../support/mixes.js';
import { installed, optimumByCbc, optimumByHighs } from '../support/programs.js';
import { expectSameInstance, ODD_INSTANCE } from '../support/sheets.js';
import { sandbox } from '../support/shell.js';

const EXAMPLES = readdirSync(exampleFile(''));

describe.each(['dat', 'json', 'csv', 'tsv', 'xlsx'])('through .%s', (format) => {
  async function expectRoundTrip(instance, path) {
    const converting = converterFor(path, {})(toProblem(instance));
    const needsSheets = instance.bom || instance.operations || hasResources(instance) || instance.changeoverCost;
    if (/sv/.test(format) && needsSheets) {
      await expect(converting).rejects.toThrow(/cannot hold (a bill|operations|resources|machines|changeovers)/);
    } else expectSameInstance(await converting.then(() => readInstance(path)), instance);
  }

  it('every example comes back the same', async () => {
    const path = sandbox().path(`x.${format}`);
    for (const file of [...EXAMPLES.map(exampleFile), paperFile(1)])
      await expectRoundTrip(await readInstance(file), path);
  });

  it('any mix of extensions comes back the same', async () => {
    const path = sandbox().path(`x.${format}`);
    const withoutResources = ({ nbResources, capacity, overtimeCost, maxOvertime, unitTime, setupTime, ...rest }) => ({
      ...rest,
      ...{ capacity: capacity?.[0], overtimeCost: overtimeCost?.[0], maxOvertime: maxOvertime?.[0] },
      ...{ unitTime: unitTime.map(([time]) => time), setupTime: setupTime.map(([time]) => time) },
    });
    const instances = fc.oneof(
      mixes([1, 3], [1, 4]),
      mixes([1, 3], [1, 4]).map(withoutResources),
      shopMixes([1, 3], [1, 3]),
    );
    await fc.assert(
      fc.asyncProperty(instances, (instance) => expectRoundTrip(instance, path)),
      { numRuns: 60 },
    );
  });

  it('any labels come back the same', async () => {
    const path = sandbox().path(`x.${format}`);
    await expectRoundTrip(ODD_INSTANCE, path);
    const pieces = fc.constantFrom(
      ...'\'"=-, ;\t\n1é<',
      '2',
      '01',
      'total',
      'item',
      'demand',
      'Jan',
      'week ',
      'period: ',
      '2026-',
    );
    const labels = (length) =>
      fc.uniqueArray(fc.string({ unit: pieces, maxLength: 3 }), { minLength: length, maxLength: length });
    const property = fc.asyncProperty(labels(2), labels(3), fc.constantFrom(0, [1, 2, 3]), (items, periods, unitCost) =>
      expectRoundTrip({ ...TINY, items, periods, unitCost }, path),
    );
    await fc.assert(property, { numRuns: 150 });
  });
});

describe.each(EXAMPLES)('the models of %s', (name) => {
  async function expectOptimum(optimumOf) {
    const box = sandbox();
    const instance = await readInstance(exampleFile(name));
    const { objective } = await solve(instance, { gap: 0 });
    const fitting = Object.keys(FORMULATIONS).filter(
      (key) => FORMULATIONS[key].obstacles(toProblem(instance)).length === 0,
    );
    // The examples take the formulations in turn, and each gets two.
    for (const [turn, formulation] of [0, 1]
      .map((step) => fitting[(EXAMPLES.indexOf(name) + step) % fitting.length])
      .entries()) {
      const format = (turn + name.length) % 2 ? 'lp' : 'mps';
      await converterFor(box.path(`x.${format}`), { formulation })(toProblem(instance));
      expect(optimumOf(box, format), `${formulation}.${format}`).toBeCloseTo(objective, 3);
    }
  }

  it('have its optimum in HiGHS', () =>
    expectOptimum(({ read }, format) => optimumByHighs(read(`x.${format}`), format)));
  it.runIf(installed('cbc'))('have its optimum in CBC', () =>
    expectOptimum(({ path }, format) => optimumByCbc(path(`x.${format}`))),
  );
});

it("writes a model in the instance's own units, with labels that stay names", async () => {
  const { path, read } = sandbox();
  await converterFor(path('x.lp'), {})(toProblem({ ...TINY, items: ['cola', 'x\nEnd'] }));
  expect(read('x.lp')).toContain(
    'capacity_1_1: + 1 lot_cola_1 + 2 setup_cola_1 + 1 lot_x_End_1 + 2 setup_x_End_1 <= 44',
  );
  await converterFor(path('odd.lp'), {})(toProblem(ODD_INSTANCE));
  expect(optimumByHighs(read('odd.lp'), 'lp')).toBeCloseTo((await solve(ODD_INSTANCE)).objective, 6);
});

it('writes no M that its readers would refuse, and says so', async () => {
  const { path, run } = sandbox();
  const instance = { demand: [0, 0, 0, 2e10], setupCost: 5, holdingCost: 0, decay: 0.98 };
  const [remark] = await converterFor(path('x.mps'), {})(toProblem(instance));
  expect(remark.text).toMatch(/assumes that no lot is over/);
  expect(JSON.parse(run('run x.mps --json').stdout)).toMatchObject({ status: 'optimal', objective: 5 });
});
