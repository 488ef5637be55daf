import { InputError } from '../base/errors.js';
import { type InputFile, readInput } from '../base/files/input-files.js';
import { noteOf, warningOf } from '../base/remarks.js';
import { listed } from '../base/text/printable.js';
import { NO_ITEM } from '../model/core/sequence.js';
import { type Problem, withRemarks } from '../model/problem.js';
import type { EarlierPlan } from '../model/replanning/earlier-plan.js';
import type { Result } from '../model/result.js';
import type { SolveOptions } from '../solvers/options.js';

/** The plan that `from` names, and the problem with the remarks on it. */
export async function withEarlierPlan(
  problem: Problem,
  { from, freeze }: Pick<SolveOptions, 'from' | 'freeze'>,
): Promise<[Problem, EarlierPlan | undefined]> {
  if (freeze !== undefined && !(Number.isInteger(freeze) && freeze >= 0))
    throw new InputError('the number of periods to freeze must be a whole number, 0 or more');
  if (freeze !== undefined && from === undefined)
    throw new InputError('--freeze needs --from, to name the plan whose lots stay');
  if (from === undefined) return [problem, undefined];
  const { readEarlierPlan } = await import('../formats/plans/read-earlier.js');
  const { earlier, states, remarks } = readEarlierPlan(await planInput(from), problem, freeze ?? 0);
  return [withStates(withRemarks(problem, remarks), states), earlier];
}

/** The instance's own `InitialSetup` comes first, since it may know what really happened. */
function withStates(problem: Problem, states: readonly number[] | undefined): Problem {
  if (!states?.some((item) => item !== NO_ITEM)) return problem;
  const labels = states.map((item) => problem.labels.item[item] ?? 'nothing');
  const text = `the earlier plan leaves the machine${states.length > 1 ? 's' : ''} set up for ${listed(labels)}`;
  if (problem.instance.initialSetup === undefined)
    return withRemarks({ ...problem, initialSetup: Int32Array.from(states) }, [
      noteOf(`${text}, which is the InitialSetup`),
    ]);
  const agree = `${problem.initialSetup}` === `${states}`;
  return agree ? problem : withRemarks(problem, [warningOf(`${text}, but the instance's own InitialSetup is used`)]);
}

/** The file at a path, or a plan in memory as JSON. */
export async function planInput(plan: string | object): Promise<InputFile> {
  return typeof plan === 'string' ? readInput(plan) : { name: 'the plan', bytes: Buffer.from(JSON.stringify(plan)) };
}

/** The result with how it differs from the earlier plan. That was made on `before`, whose machines start as today's do. */
export async function withComparison(
  result: Result,
  problem: Problem,
  earlier: EarlierPlan | undefined,
  before: Problem = problem,
): Promise<Result> {
  if (!earlier || !result.plan) return result;
  const { comparisonOf } = await import('../analysis/comparison.js');
  const { plan, changes, ...rest } = result;
  const comparison = comparisonOf(problem, result, { ...before, initialSetup: problem.initialSetup }, earlier);
  return { ...rest, comparison, changes, plan };
}
