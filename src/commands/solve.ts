import { missingNodeFlags } from '../base/threads/address-space.js';
import { readProblem } from '../formats/read-instance.js';
import type { Instance } from '../model/instance.js';
import { toProblem } from '../model/plant/validate.js';
import type { Result } from '../model/result.js';
import type { SolveOptions } from '../solvers/options.js';
import { solveSince } from '../solvers/solve.js';
import { withComparison, withEarlierPlan } from './earlier.js';

/** Solves an instance, or the file at a path. Bad data or options reject with an `InputError`. */
export async function solve(instance: Instance | string, options: SolveOptions = {}): Promise<Result> {
  const startedAt = performance.now();
  const [given, earlier] = await withEarlierPlan(
    typeof instance === 'string' ? await readProblem([instance]) : toProblem(instance),
    options,
  );
  const flags = missingNodeFlags();
  const result =
    flags.length === 0
      ? await solveSince(startedAt, given, options, earlier)
      : await (await import('./solve-elsewhere.js')).solveElsewhere(flags, startedAt, given, options, earlier);
  return withComparison(result, given, earlier);
}
