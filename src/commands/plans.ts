// What the library does with a plan. Each function loads its code when it is first called.

import type { Check } from '../analysis/check.js';
import type { SimulateOptions, Simulation } from '../analysis/simulation.js';
import type { WhyAnswer, WhyQuestion } from '../analysis/why.js';
import { InputError } from '../base/errors.js';
import type { GivenPlan } from '../formats/plans/read-table.js';
import type { Instance } from '../model/instance.js';
import { toProblem } from '../model/plant/validate.js';
import type { Problem } from '../model/problem.js';
import type { Plan, Result } from '../model/result.js';
import type { SolveOptions } from '../solvers/options.js';
import { planInput } from './earlier.js';

/** A plan, or the path of a saved one. */
type PlanOrPath = string | Pick<Plan, 'production'> | Pick<Plan, 'productionByOperation'>;

/** Prices the lots of a plan, and lists what they break. */
export async function check(
  instance: Instance,
  plan: PlanOrPath,
  { objective }: Pick<SolveOptions, 'objective'> = {},
): Promise<Check> {
  const [{ checkGiven }, problem] = [await import('../analysis/check.js'), toProblem(instance)];
  return checkGiven(problem, await givenPlan(plan, problem), objective);
}

/** Says what an item's lots serve and wait for, or what serves an order and why it is late. */
export async function why(instance: Instance, plan: PlanOrPath, question: WhyQuestion = {}): Promise<WhyAnswer> {
  const [{ whyGiven }, problem] = [await import('./questions.js'), toProblem(instance)];
  return whyGiven(problem, await givenPlan(plan, problem), typeof plan === 'string' ? plan : 'the plan', question);
}

/** Plays the lots of a plan against random demand. */
export async function simulate(
  instance: Instance,
  plan: PlanOrPath,
  options: SimulateOptions = {},
): Promise<Simulation> {
  const [{ simulateGiven }, problem] = [await import('./questions.js'), toProblem(instance)];
  return simulateGiven(problem, await givenPlan(plan, problem), options);
}

export async function givenPlan(plan: PlanOrPath, problem: Problem): Promise<GivenPlan> {
  const { readPlan } = await import('../formats/plans/read.js');
  return readPlan(await planInput(plan), problem);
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
