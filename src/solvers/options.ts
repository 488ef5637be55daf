import { availableParallelism } from 'node:os';
import { InputError } from '../base/errors.js';
import { threadsThatFit } from '../base/threads/address-space.js';
import type { ObjectiveKind } from '../model/costs/objective.js';
import type { Progress, Result } from '../model/result.js';
import { FORMULATIONS, type FormulationName } from './formulations/formulations.js';
import { METHODS, type MethodName } from './methods/methods.js';
import { DEFAULT_SEED } from './runtime/method.js';

/** What decides how an instance is solved. */
export interface Settings {
  /** `auto` by default. */
  readonly method: MethodName;
  /** A formulation to solve on HiGHS. It implies the method `mip`. */
  readonly formulation?: FormulationName;
  /** Wall seconds; 60 by default, and `Infinity` for none. */
  readonly timeLimit: number;
  /** The relative gap at which a plan counts as optimal; 1e-4 by default. */
  readonly gap: number;
  /** The most threads that a hard instance may use; every core by default. */
  readonly threads: number;
  /** For every random choice; 1 by default. The same seed gives the same plan. */
  readonly seed: number;
  /** `total` counts production cost in the objective even when no plan can change it. */
  readonly objective: ObjectiveKind;
}

export interface SolveOptions extends Partial<Settings> {
  /** An earlier result, or the path of a saved plan, to start from. The result then lists its `changes`. */
  readonly from?: string | Result;
  /** With `from`: the lots of this many periods, from the first, stay as they are there. */
  readonly freeze?: number;
  /** Aborting ends the search, and the result holds the best plan so far. */
  readonly signal?: AbortSignal;
  /** Called about ten times a second. */
  readonly onProgress?: (progress: Progress) => void;
}

export const OPTION_NAMES: readonly (keyof SolveOptions)[] = [
  'method',
  'formulation',
  'timeLimit',
  'gap',
  'threads',
  'seed',
  'objective',
  'from',
  'freeze',
  'signal',
  'onProgress',
];
export const DEFAULT_TIME_LIMIT = 60;
export const DEFAULT_GAP = 1e-4;
export const MAX_SEED = 2 ** 31 - 1;
export const MAX_THREADS = 256;

export function resolveSettings(options: Partial<Settings>): Settings {
  const { method = 'auto', timeLimit = DEFAULT_TIME_LIMIT, gap = DEFAULT_GAP, objective = 'auto' } = options;
  const { seed = DEFAULT_SEED, threads = Math.min(availableParallelism(), MAX_THREADS) } = options;
  demand(Object.hasOwn(METHODS, method), `the method must be one of ${Object.keys(METHODS).join(', ')}`);
  demand(typeof timeLimit === 'number' && timeLimit > 0, 'the time limit must be more than 0 seconds');
  demand(
    typeof gap === 'number' && gap >= 0 && gap < 1,
    'the gap must be a fraction from 0 to below 1, such as 0.01 for 1%',
  );
  demand(
    Number.isInteger(threads) && threads >= 1 && threads <= MAX_THREADS,
    `threads must be a whole number from 1 to ${MAX_THREADS}`,
  );
  demand(
    Number.isInteger(seed) && seed >= 0 && seed <= MAX_SEED,
    `the seed must be a whole number from 0 to ${MAX_SEED}`,
  );
  demand(objective === 'auto' || objective === 'total', 'the objective must be auto or total');
  const { formulation } = options;
  const settings = { method, timeLimit, gap, threads: Math.min(threads, threadsThatFit()), seed, objective };
  if (formulation === undefined) return settings;
  demand(
    Object.hasOwn(FORMULATIONS, formulation),
    `the formulation must be one of ${Object.keys(FORMULATIONS).join(', ')}`,
  );
  demand(method === 'auto' || method === 'mip', `a formulation goes with the method mip, not with ${method}`);
  return { ...settings, method: 'mip', formulation };
}

function demand(condition: boolean, message: string): void {
  if (!condition) throw new InputError(message);
}
