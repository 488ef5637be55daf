// The general solvers that lotsize is measured against, each with its default options and one thread.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Highs } from 'highs';
import { toModelData } from '../../src/mip/highs.js';
import type { SparseModel } from '../../src/mip/linear/linear-model.js';

export interface Solved {
  readonly proved: boolean;
  readonly values?: Float64Array;
  readonly bound: number;
  readonly seconds: number;
}

export type Solver = (highs: Highs, model: SparseModel, timeLimit: number, gap: number) => Solved;

export function solveOnHighs(highs: Highs, model: SparseModel, timeLimit: number, gap: number): Solved {
  const startedAt = performance.now();
  return highs.withModel(toModelData(model), (mip) => {
    mip.options.set({ output_flag: false, time_limit: timeLimit, mip_rel_gap: gap });
    const proved = mip.run().modelStatus === highs.constants.modelStatus.optimal;
    const values = mip.info.get('primal_solution_status') === 2 ? mip.getSolution().colValue : undefined;
    return {
      proved,
      values,
      bound: Number(mip.info.get('mip_dual_bound')),
      seconds: (performance.now() - startedAt) / 1000,
    };
  });
}

/** HiGHS only writes the model file. */
export function solveOnCbc(highs: Highs, model: SparseModel, timeLimit: number, gap: number): Solved {
  const folder = mkdtempSync(join(tmpdir(), 'lotsize-cbc-'));
  try {
    writeFileSync(
      join(folder, 'model.mps'),
      highs.withModel(toModelData(model), (mip) => {
        mip.options.set({ output_flag: false });
        return mip.exportModel('mps');
      }),
    );
    const commands = `model.mps timeMode elapsed seconds ${timeLimit} ratioGap ${gap} solve solution solution.txt`;
    const startedAt = performance.now();
    const log = execFileSync('cbc', commands.split(' '), { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 });
    const seconds = (performance.now() - startedAt) / 1000;
    const [status, ...lines] = readFileSync(join(folder, 'solution.txt'), 'utf8').trim().split('\n');
    const values = new Float64Array(model.cost.length);
    for (const [index, , value] of lines.map((line) => line.trim().split(/\s+/))) values[Number(index)] = Number(value);
    const objective = /Objective value:\s+(\S+)/.exec(log)?.[1];
    const bound = Number(/Lower bound:\s+(\S+)/.exec(log)?.[1] ?? objective);
    return { proved: status.startsWith('Optimal'), values: objective ? values : undefined, bound, seconds };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
