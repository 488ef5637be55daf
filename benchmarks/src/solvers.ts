// The general solvers that lotsize is measured against, each with its default options and one thread.

import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Highs } from 'highs';
import { toModelData } from '../../src/mip/highs.js';
import type { SparseModel } from '../../src/mip/linear/linear-model.js';

/** A difference of two wall times is no more exact than this. */
const SHORTEST_SECONDS = 1e-3;

/** How many times its limit a peer may take before it is ended. */
const OVERRUN = 6;

export interface Solved {
  /** Optimal within the gap, or infeasible. */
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

export const solveOnNativeHighs: Solver = (highs, model, timeLimit, gap) =>
  withModelFile(highs, model, (folder) => {
    writeFileSync(join(folder, 'options.txt'), `mip_rel_gap = ${gap}\nthreads = 1\n`);
    // On some models HiGHS never looks at its limit. The solution file is then that of the idle run, which has no plan.
    const command = `timeout -s KILL ${OVERRUN * timeLimit + 1} highs --options_file options.txt --solution_file solution.txt model.mps --time_limit`;
    const { log, seconds } = runNet(folder, `${command} ${timeLimit}`.split(' '), `${command} 0`.split(' '));
    const solution = readFileSync(join(folder, 'solution.txt'), 'utf8').split('# Rows')[0];
    return {
      proved: /Status +(Optimal|Infeasible)/.test(log),
      values: solution.includes('Feasible') ? valuesIn(solution, model) : undefined,
      bound: Number(/Dual bound +(\S+)/.exec(log)?.[1]),
      seconds,
    };
  });

export const solveOnScip: Solver = (highs, model, timeLimit, gap) =>
  withModelFile(highs, model, (folder) => {
    const commands = `set limits time ${timeLimit} set limits gap ${gap} optimize write solution solution.txt`;
    const { log, seconds } = runNet(
      folder,
      ['scip', '-c', `read model.mps ${commands} quit`],
      ['scip', '-c', 'read model.mps quit'],
    );
    const solution = readFileSync(join(folder, 'solution.txt'), 'utf8');
    return {
      proved: /\[(optimal solution found|gap limit reached|infeasible)\]/.test(log),
      values: solution.includes('objective value') ? valuesIn(solution, model) : undefined,
      bound: Number(/Dual Bound +: (\S+)/.exec(log)?.[1]),
      seconds,
    };
  });

export const solveOnCbc: Solver = (highs, model, timeLimit, gap) =>
  withModelFile(highs, model, (folder) => {
    const command = `cbc model.mps timeMode elapsed seconds ${timeLimit} ratioGap ${gap} solve solution solution.txt`;
    const { log, seconds } = runNet(folder, command.split(' '), ['cbc', 'model.mps', 'quit']);
    const solution = readFileSync(join(folder, 'solution.txt'), 'utf8');
    const objective = /Objective value:\s+(\S+)/.exec(log)?.[1];
    return {
      proved: solution.startsWith('Optimal'),
      values: objective ? valuesIn(solution, model) : undefined,
      bound: Number(/Lower bound:\s+(\S+)/.exec(log)?.[1] ?? objective),
      seconds,
    };
  });

/** Gives a native solver a scratch folder with `model.mps`. The `highs` package only writes that file. */
function withModelFile(highs: Highs, model: SparseModel, solve: (folder: string) => Solved): Solved {
  const folder = mkdtempSync(join(tmpdir(), 'lotsize-peer-'));
  try {
    const text = highs.withModel(toModelData(model), (mip) => {
      mip.options.set({ output_flag: false });
      return mip.exportModel('mps');
    });
    writeFileSync(join(folder, 'model.mps'), text);
    return solve(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Runs a command. Its time leaves out that of `idleCommand`, which only starts the program and reads the model. */
function runNet(folder: string, command: string[], idleCommand: string[]): { log: string; seconds: number } {
  const run = ([program, ...parameters]: string[]): { log: string; seconds: number } => {
    const startedAt = performance.now();
    const { stdout, error } = spawnSync(program, parameters, { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 });
    if (error) throw error;
    return { log: stdout, seconds: (performance.now() - startedAt) / 1000 };
  };
  const idleSeconds = Math.min(run(idleCommand).seconds, run(idleCommand).seconds);
  const { log, seconds } = run(command);
  return { log, seconds: Math.max(seconds - idleSeconds, SHORTEST_SECONDS) };
}

/** The model file names variable 7 `c7`, and every solver prints a name with its value after it. */
function valuesIn(solution: string, model: SparseModel): Float64Array {
  const values = new Float64Array(model.cost.length);
  for (const [, index, value] of solution.matchAll(/\bc(\d+) +(\S+)/g)) values[Number(index)] = Number(value);
  return values;
}
