import { expect, it } from 'vitest';
import { solve } from '../../../src/commands/solve.js';
import { toProblem } from '../../../src/model/plant/validate.js';
import { solveReport } from '../../../src/report/terminal/solve-report.js';
import { terminalOf } from '../../../src/report/terminal/terminal.js';
import { generated, TINY } from '../../support/instances.js';

const reportOn = async (instance, all = false) =>
  solveReport(toProblem(instance), await solve(instance, { gap: 0.05 }), await terminalOf({}), { all });

it('shows the lots, the load and the costs', async () => {
  const report = await reportOn({ ...TINY, items: ['cola', 'soda'] });
  expect(report).toMatch(/soda \| 10 \| \. \| 10 /);
  expect(report).toMatch(/40 \| +4 \| +44 \| +44 \| 100\.0%/);
  expect(report).toMatch(/Total +\| +180 /);
});

it('fits one screen at 1000 items, and shows them all only when asked', async () => {
  const instance = generated(1000, 20);
  const lines = (await reportOn(instance)).split('\n');
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(80);
  expect(lines.length).toBeLessThan(25);
  expect(lines.join('\n')).toMatch(/Total .*The fullest resources.*-o report.html.*OBJ = /s);
  expect(await reportOn(instance, true)).toContain('| 1000 |');
});

it('keeps labels as text', async () => {
  const report = await reportOn({ ...TINY, items: ['\x1b[2J', 'a\nb'] });
  expect(report).not.toContain('\x1b');
  expect(report).toContain('a\\nb');
});
