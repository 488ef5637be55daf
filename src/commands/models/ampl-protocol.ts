// How AMPL, Pyomo and JuMP call a solver (Gay, "Hooking Your Solver to AMPL", 1997).

import { InputError } from '../../base/errors.js';
import { printable, shortened } from '../../base/text/printable.js';
import type { NamedOutcome } from '../../opl/runtime/host.js';
import { resolveSettings } from '../../solvers/options.js';
import type { ModelResult } from './result.js';
import type { ModelRunOptions } from './run.js';

/** Each of our options, with the names that other solvers give it. */
const KEYWORDS = {
  timeLimit: ['timelimit', 'time_limit', 'timelim', 'lim:time', 'seconds'],
  gap: ['gap', 'mipgap', 'mip_rel_gap', 'mip:gap', 'ratio'],
  threads: ['threads'],
  seed: ['seed', 'random_seed'],
  solver: ['solver'],
  highs: ['highs'],
  // These only say what other solvers print.
  unused: ['outlev', 'wantsol'],
} as const;

/** AMPL's `solve_result_num`. The hundreds say solved, infeasible, unbounded, limit and failure. */
const RESULT_CODES = {
  optimal: 0,
  infeasible: 200,
  unbounded: 300,
  feasible: 400,
  'no-solution': 470,
  failed: 500,
} as const;

/** Options are written as `name=value` or `name value`. A later one replaces an earlier one. */
export function amplOptionsIn(text: string): ModelRunOptions & { readonly highs?: string } {
  const options: Record<string, string | number> = {};
  for (const [, name, quoted, plain] of text.matchAll(/([^\s=]+)\s*=?\s*(?:"([^"]*)"|(\S*))/g)) {
    const [option] =
      Object.entries(KEYWORDS).find(([, names]) => (names as readonly string[]).includes(name.toLowerCase())) ?? [];
    if (!option)
      throw new InputError(
        printable(
          `"${shortened(name)}" is no option of lotsize. There are timelimit, gap, threads, seed, solver and highs`,
        ),
      );
    const value = quoted ?? plain;
    options[option] = option === 'solver' || option === 'highs' ? value : Number(value || NaN);
  }
  resolveSettings(options);
  return options;
}

export function amplMessage({ status, objective, notes, warnings }: ModelResult, version: string): string {
  const verdict = `lotsize ${version}: ${status.replace('-', ' ')}${objective === null ? '' : `; objective ${objective}`}`;
  return [verdict, ...notes, ...warnings].map(printable).join('\n');
}

/** The `.sol` file: the message, the options of the `.nl` file, four counts, the duals, the values and the result's code. */
export function amplSolution(
  result: ModelResult,
  { outcome, variableNames, rowCount }: NamedOutcome,
  version: string,
): string {
  const [values = [], duals = []] = [
    outcome.solution?.values,
    outcome.isMip ? undefined : outcome.solution?.duals?.rows,
  ];
  const hasFailed = result.status === 'no-solution' && result.stopReason === 'numerical';
  const numbers = [3, 1, 1, 0, rowCount, duals.length, variableNames.length, values.length].concat(
    Array.from(duals),
    Array.from(values),
  );
  return `${amplMessage(result, version)}\n\nOptions\n${numbers.join('\n')}\nobjno 0 ${RESULT_CODES[hasFailed ? 'failed' : result.status]}\n`;
}
