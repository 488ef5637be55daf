// What the library does with a plan. Each function loads its code when it is first called.

import type { Check } from '../analysis/check.js';
import { InputError } from '../base/errors.js';
import type { Instance } from '../model/instance.js';
import { toProblem } from '../model/plant/validate.js';
import type { Plan, Result } from '../model/result.js';
import type { SolveOptions } from '../solvers/options.js';
import { planInput } from './earlier.js';

/** Prices the lots of a plan, or of the saved plan at a path, and lists what they break. */
export async function check(
  instance: Instance,
  plan: string | Pick<Plan, 'production'> | Pick<Plan, 'productionByOperation'>,
  { objective }: Pick<SolveOptions, 'objective'> = {},
): Promise<Check> {
  const [{ checkGiven }, { readPlan }] = await Promise.all([
    import('../analysis/check.js'),
    import('../formats/plans/read.js'),
  ]);
  const file = await planInput(plan);
  const problem = toProblem(instance);
  return checkGiven(problem, readPlan(file, problem), objective);
}

/**
 * Saves a result in the format that the path's extension names. Without `force`, it replaces only a file of that kind.
 * A result with no plan first sets an earlier plan aside, and resolves to its new path.
 */
export async function save(
  path: string,
  instance: Instance,
  result: Result,
  { force }: { readonly force?: boolean } = {},
): Promise<string | undefined> {
  const { saveResult } = await import('../report/save-result.js');
  const problem = toProblem(instance);
  const { production: lots, productionByOperation } = result.plan ?? {};
  const hasItsOperations = productionByOperation?.length === instance.operations?.length;
  if (lots && (lots.length !== problem.itemCount || lots[0].length !== problem.periodCount || !hasItsOperations))
    throw new InputError('the result is not one of this instance');
  return saveResult(path, { problem, result }, force);
}
