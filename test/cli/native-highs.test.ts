import { chmodSync, existsSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { TINY_DAT, TINY_OPTIMUM } from '../support/instances.js';
import { KNAPSACK_NL } from '../support/nl-files.js';
import { installed } from '../support/programs.js';
import { sandbox } from '../support/shell.js';

function withProgram(body) {
  const box = sandbox({
    'm.nl': KNAPSACK_NL,
    mock: `#!/bin/sh\n[ "$1" = --version ] && echo HiGHS && exit\n${body}\n`,
  });
  chmodSync(box.path('mock'), 0o755);
  return box;
}

it('says that the program is missing, or has failed', () => {
  const { run } = withProgram('echo no licence; exit 9');
  expect(run('run m.nl --highs ./none')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('./none was not found'),
  });
  expect(run('run m.nl --highs ./mock')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/exit code 9.*no licence/),
  });
});

it('ends the program on Ctrl-C', async () => {
  const { start, path, read } = withProgram(
    'echo $$ >"$(dirname "$0")/new" && mv "$(dirname "$0")/new" "$(dirname "$0")/pid"; exec sleep 60',
  );
  const { child, status } = start('run m.nl --highs ./mock');
  await vi.waitUntil(() => existsSync(path('pid')), 20_000);
  child.kill('SIGINT');
  expect(await status).toBe(130);
  await vi.waitFor(() => expect(() => process.kill(Number(read('pid')), 0)).toThrow('ESRCH'), 20_000);
});

it('mends a solution that breaks the model, and does not call it optimal', () => {
  const lie =
    'Model status\\nTime limit reached\\n\\n# Primal solution values\\nFeasible\\nObjective -99\\n# Columns 2\\nx1 5\\nx2 4\\n';
  const { stdout } = withProgram(`printf '${lie}' >solution.txt`).run('run m.nl --highs ./mock --json');
  expect(JSON.parse(stdout)).toMatchObject({ status: 'feasible', objective: 14 });
});

describe.skipIf(!installed('highs'))('with HiGHS', () => {
  it('solves a model and an instance', () => {
    const { run } = sandbox({ 'm.nl': KNAPSACK_NL, 'a.dat': TINY_DAT });
    const resultOf = (command) => JSON.parse(run(`${command} --highs highs --json`).stdout);
    expect(resultOf('run m.nl')).toMatchObject({ status: 'optimal', objective: 14, bound: 14 });
    expect(resultOf('solve a.dat --method mip')).toMatchObject({ status: 'optimal', objective: TINY_OPTIMUM });
  });
});
