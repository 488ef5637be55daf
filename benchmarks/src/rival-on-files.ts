// Usage: rival-on-files.js highs|scip SECONDS FILES…
// Solves .mps files on a native solver, and prints one JSON line for each, as rival.js does.

import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { Source } from '../../src/base/text/source.js';
import { readMps } from '../../src/mip/files/reading/read-mps.js';
import { loadHighs } from '../../src/mip/highs.js';
import { objectiveAt } from '../../src/mip/linear/linear-model.js';
import { type Solver, solveOnNativeHighs, solveOnScip } from './solvers.js';

const SOLVERS: Readonly<Record<string, Solver>> = { highs: solveOnNativeHighs, scip: solveOnScip };

const [rival, timeLimit, ...files] = process.argv.slice(2);
const highs = await loadHighs();
for (const file of files) {
  const { model } = readMps(new Source(file, readFileSync(file, 'utf8')), console.error);
  const { proved, values, bound, seconds } = SOLVERS[rival](highs, model, Number(timeLimit), 1e-4);
  const objective = values ? objectiveAt(model, values) : null;
  const status = values ? (proved ? 'optimal' : 'feasible') : proved ? 'infeasible' : 'no-plan';
  const gap = objective ? Math.max(0, (objective - bound) / Math.abs(objective)) : null;
  console.log(JSON.stringify({ instance: basename(file, '.mps'), status, objective, bound, gap, seconds }));
}
