import { expect, it } from 'vitest';
import { runFiles } from '../../support/opl.js';
import { installed, optimumByCbc, optimumByHighs } from '../../support/programs.js';

// A constant, a range, every kind of bound, and names that a reader could take for something else.
const MODEL = `{string} Odd = {"a b", "a_b", "end\\n", "1e3", "<é>"};
  dvar int x[Odd] in -2..3; dvar float free; dvar int+ e1; dvar float unused in -infinity..0;
  maximize 10 + sum(o in Odd) (ord(Odd, o) - 1) * x[o] + free + e1 - abs(x["1e3"]);
  subject to { bounds: -9 <= free + e1 <= -1.5; forall(o in Odd) st: x[o] + e1 <= 7; }
  main { thisOplModel.generate(); cplex.exportModel("x.lp"); cplex.exportModel("x.mps"); }`;
const OPTIMUM = 10 + (2 + 0 + 3 + 6 + 9) - 1.5 - 3;

it('writes files that HiGHS reads back', async () => {
  const { read } = await runFiles({ 'model.mod': MODEL });
  expect([optimumByHighs(read('x.lp'), 'lp'), -optimumByHighs(read('x.mps'), 'mps')]).toEqual([OPTIMUM, OPTIMUM]);
});

it.runIf(installed('cbc'))('writes files that CBC reads', async () => {
  const { path } = await runFiles({ 'model.mod': MODEL });
  expect([optimumByCbc(path('x.lp')), -optimumByCbc(path('x.mps'))]).toEqual([OPTIMUM, OPTIMUM]);
});

it.each([
  ['dvar float x;', '5 <= x <= 3;', 'infeasible'],
  ['dvar float x in 5..3;', 'x <= 9;', 'infeasible'],
  ['dvar float x in 0..-2;', 'x >= -9;', 'infeasible'],
  ['dvar float x;', 'x >= infinity;', 'infeasible'],
  ['dvar float x;', '-1e17 <= x <= 3;', 3],
])('keeps the limits of %s %s', async (variable, row, answer) => {
  const { read } = await runFiles({
    'model.mod': `${variable} minimize -x; subject to { ${row} }
      main { thisOplModel.generate(); cplex.exportModel("x.lp"); cplex.exportModel("x.mps"); }`,
  });
  const expected = answer === 'infeasible' ? answer : -answer;
  expect([optimumByHighs(read('x.lp'), 'lp'), optimumByHighs(read('x.mps'), 'mps')]).toEqual([expected, expected]);
});
