import fc from 'fast-check';
import { expect, it } from 'vitest';
import { solve } from '../../../src/commands/solve.js';
import { toProblem } from '../../../src/model/plant/validate.js';
import { explainerFor } from '../../../src/report/explain/explain.js';
import { Page } from '../../../src/report/terminal/page.js';
import { terminalOf } from '../../../src/report/terminal/terminal.js';
import { mixes } from '../../support/mixes.js';

const terminal = { ...(await terminalOf({})), width: 500 };
const ITEM = { demand: [90, 120, 80, 70], setupCost: 500, holdingCost: 2 };

async function explained(instance, method) {
  const result = await solve(instance, { method });
  return { result, text: explainerFor(method, new Page(toProblem(instance), terminal))(result).replace(/ +/g, ' ') };
}

it("shows the recursion's tables and lots", async () => {
  const { text } = await explained(ITEM, 'wagner-whitin');
  expect(text).toContain('| 1 | 500 | 740 | 1060 | 1480 |');
  expect(text).toContain('| 1 | 3 | 740 | 640 | 1380 |');
  expect(text).toContain('make 210 in period 1, 150 in period 3');
});

it('arrives at the cost of the plan, with backlog and decay too', () =>
  fc.assert(
    fc.asyncProperty(mixes([1, 1], [1, 8], ['backlog', 'decay'], 0.6), async (instance) => {
      const { text, result } = await explained({ ...instance, capacity: undefined }, 'wagner-whitin');
      expect(Number(/cost is f\(1\) = (.*)\./.exec(text)[1])).toBeCloseTo(result.objective, 1);
    }),
  ));

it('shows each lot that a rule weighs, and the one that it makes', async () => {
  const { text } = await explained(ITEM, 'silver-meal');
  expect(text).toContain('| | 3 | 290 | 500 | 560 | 353.33 | 290 |\n| | 4 | 360 | 500 | 980 | 370 | |');
});

it.each([
  ['auto', ITEM, 'needs one of these as the --method'],
  ['wagner-whitin', { ...ITEM, demand: Array(121).fill(1) }, 'at most 120 periods'],
])('refuses to explain %s', (method, instance, message) => {
  expect(() => explainerFor(method, new Page(toProblem(instance), terminal))).toThrow(message);
});
