// What the library does with a plan. Each function loads its code when it is first called.

import type { Check } from '../analysis/check.js';
import { InputError } from '../base/errors.js';
import type { Instance } from '../model/instance.js';
import type { Plan, Result } from '../model/result.js';
import { sizeOf } from '../model/size.js';
import type { SolveOptions } from '../solvers/options.js';
import { planInput } from './earlier.js';

/** Prices the lots of a plan, or of the saved plan at a path, and lists what they break. */
export async function check(
  instance: Instance,
  plan: string | Pick<Plan, 'production'>,
  { objective }: Pick<SolveOptions, 'objective'> = {},
): Promise<Check> {
  const [{ checkGiven }, { readPlan }] = await Promise.all([
    import('../analysis/check.js'),
    import('../formats/plans/read.js'),
  ]);
  const file = await planInput(plan);
  return checkGiven(instance, readPlan(file, instance), objective);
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
  const { itemCount, periodCount } = sizeOf(instance);
  const lots = result.plan?.production;
  if (lots && (lots.length !== itemCount || lots[0].length !== periodCount))
    throw new InputError('the result is not one of this instance');
  return saveResult(path, { instance, result }, force);
}
