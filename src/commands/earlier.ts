import { InputError } from '../base/errors.js';
import { type InputFile, readInput } from '../base/files/input-files.js';
import { withRemarks } from '../formats/read-instance.js';
import type { Instance } from '../model/instance.js';
import type { EarlierPlan } from '../model/replanning/earlier-plan.js';
import type { SolveOptions } from '../solvers/options.js';

/** The plan that `from` names, and the instance with the remarks on it. */
export async function withEarlierPlan(
  instance: Instance,
  { from, freeze }: Pick<SolveOptions, 'from' | 'freeze'>,
): Promise<[Instance, EarlierPlan | undefined]> {
  if (freeze !== undefined && !(Number.isInteger(freeze) && freeze >= 0))
    throw new InputError('the number of periods to freeze must be a whole number, 0 or more');
  if (freeze !== undefined && from === undefined)
    throw new InputError('--freeze needs --from, to name the plan whose lots stay');
  if (from === undefined) return [instance, undefined];
  const { readEarlierPlan } = await import('../formats/plans/read-earlier.js');
  const { earlier, remarks } = readEarlierPlan(await planInput(from), instance, freeze ?? 0);
  return [withRemarks(instance, remarks), earlier];
}

/** The file at a path, or a plan in memory as JSON. */
export async function planInput(plan: string | object): Promise<InputFile> {
  return typeof plan === 'string' ? readInput(plan) : { name: 'the plan', bytes: Buffer.from(JSON.stringify(plan)) };
}
