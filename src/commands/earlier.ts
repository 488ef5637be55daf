import { InputError } from '../base/errors.js';
import { type InputFile, readInput } from '../base/files/input-files.js';
import { noteOf, warningOf } from '../base/remarks.js';
import { listed } from '../base/text/printable.js';
import { withRemarks } from '../formats/read-instance.js';
import type { Instance } from '../model/instance.js';
import type { EarlierPlan } from '../model/replanning/earlier-plan.js';
import { toProblem } from '../model/validate.js';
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
  const { earlier, states, remarks } = readEarlierPlan(await planInput(from), instance, freeze ?? 0);
  return [withStates(withRemarks(instance, remarks), states), earlier];
}

/** The instance's own `InitialSetup` comes first, since it may know what really happened. */
function withStates(instance: Instance, states: readonly string[] | undefined): Instance {
  if (!states?.some(Boolean)) return instance;
  const moved = { ...instance, initialSetup: states };
  const text = `the earlier plan leaves the machine${states.length > 1 ? 's' : ''} set up for ${listed(states.map((label) => label || 'nothing'))}`;
  if (instance.initialSetup === undefined) return withRemarks(moved, [noteOf(`${text}, which is the InitialSetup`)]);
  const agree = `${toProblem(instance).initialSetup}` === `${toProblem(moved).initialSetup}`;
  return agree ? instance : withRemarks(instance, [warningOf(`${text}, but the instance's own InitialSetup is used`)]);
}

/** The file at a path, or a plan in memory as JSON. */
export async function planInput(plan: string | object): Promise<InputFile> {
  return typeof plan === 'string' ? readInput(plan) : { name: 'the plan', bytes: Buffer.from(JSON.stringify(plan)) };
}
