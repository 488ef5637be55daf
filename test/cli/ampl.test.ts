import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { KNAPSACK_NL } from '../support/nl-files.js';
import { installed } from '../support/programs.js';
import { sandbox } from '../support/shell.js';

const own = (name) => fileURLToPath(new URL(`../../${name}`, import.meta.url));

it('writes a .sol file, and takes its options from the words and the environment', () => {
  const { shell, read } = sandbox({ 'm.nl': KNAPSACK_NL });
  expect(shell('lotsize_options="timelimit 5" lotsize m -AMPL mipgap=0').status).toBe(0);
  expect(read('m.sol')).toMatch(/optimal; objective 14\n.*\n\nOptions\n3\n1\n1\n0\n1\n0\n2\n2\n0.5\n3\nobjno 0 0\n$/s);
  expect(shell('lotsize m.nl -AMPL limit=5')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"limit" is no option'),
  });
  expect(shell('lotsize m.nl -AMPL solver=cbc').stderr).toContain('auto or highs');
  expect(shell('lotsize m.nl -AMPL gap=wide').status).toBe(2);
});

const pyomo = installed('pyomo');

describe.skipIf(!pyomo)('from Python', () => {
  const [byPyomo, byPulp] = readFileSync(own('docs/modelling-tools.md'), 'utf8').match(/(?<=```python\n)[^`]*/g);
  const python = (code) =>
    sandbox({ 'use.py': code }).shell(
      `ln -s "${own('bin/lotsize.js')}" lotsize && PATH=$PWD:$PATH "${join(dirname(pyomo), 'python')}" use.py`,
    );

  it("runs the manual's example for PuLP", () => {
    expect(python(byPulp)).toMatchObject({ status: 0, stdout: 'optimal 1380\n' });
  });

  it("runs the manual's example for Pyomo, and tells it of no solution and of a nonlinear row", () => {
    const { stdout } = python(`${byPyomo}
m.cap = pyo.Constraint(expr=m.lot[0] <= 5)
print(pyo.SolverFactory("asl:lotsize").solve(m, load_solutions=False).solver.termination_condition)
m.square = pyo.Constraint(expr=m.lot[0] ** 2 <= 5)
pyo.SolverFactory("asl:lotsize").solve(m, symbolic_solver_labels=True)`);
    expect(stdout).toMatch(/^optimal 1380.0\ninfeasible\n.*square\s+is\s+not\s+linear/s);
  });
});
