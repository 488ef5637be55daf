import { messageOf } from '../base/errors.js';
import { NO_FIGURES } from '../formats/results/format.js';
import type { Problem } from '../model/problem.js';
import type { Result } from '../model/result.js';
import { FORMULATIONS, type FormulationName } from '../solvers/formulations/formulations.js';
import { METHODS, type MethodName, requireFit } from '../solvers/methods/methods.js';
import type { SolveOptions } from '../solvers/options.js';
import { solveSince } from '../solvers/solve.js';

/** A method; or `mip` with one formulation. */
export interface Contender {
  readonly method: MethodName;
  readonly formulation: FormulationName | null;
}

export interface Standing
  extends Contender,
    Pick<Result, 'status' | 'stopReason' | 'objective' | 'totalCost' | 'bound' | 'gap' | 'seconds'> {
  /** `(objective − best) / best`; null with no plan, or where only the best costs nothing. */
  readonly distance: number | null;
  readonly lpBound: number | null;
  readonly repair: string | null;
  /** Only if the contender has failed. */
  readonly error?: string;
}

export interface MethodComparison {
  readonly instance: string | null;
  /** The lowest objective that any contender has found. */
  readonly best: number | null;
  readonly results: readonly Standing[];
  /** The contenders that cannot handle the instance. */
  readonly skipped: readonly (Contender & { readonly obstacles: readonly string[] })[];
}

export const ALL_CONTENDERS: readonly Contender[] = (Object.keys(METHODS) as MethodName[]).flatMap(
  (method): Contender[] =>
    method === 'mip'
      ? (Object.keys(FORMULATIONS) as FormulationName[]).map((formulation) => ({ method, formulation }))
      : [{ method, formulation: null }],
);

const NO_PLAN = { ...NO_FIGURES, status: 'no-plan', stopReason: 'error', lpBound: null, repair: null } as const;

export function contenderName({ method, formulation }: Contender): string {
  return formulation ? `${method} ${formulation}` : method;
}

/** Solves an instance with each contender in turn, each with the whole time limit. An abort keeps what is done. */
export async function compare(
  problem: Problem,
  contenders: readonly Contender[],
  options: SolveOptions,
  onStart: (contender: Contender) => void,
): Promise<MethodComparison> {
  const { instance } = problem;
  // Unless it is asked for, a method for changeovers is not missed where there are none.
  const isMeant = ({ method }: Contender): boolean =>
    method !== 'sequence-search' || problem.hasChangeovers || contenders !== ALL_CONTENDERS;
  const entries = contenders.filter(isMeant).map((contender) => ({
    ...contender,
    obstacles: METHODS[contender.method].obstacles(problem, contender.formulation ?? undefined),
  }));
  const skipped = entries.filter(({ obstacles }) => obstacles.length > 0);
  if (skipped.length === entries.length)
    requireFit(problem, skipped[0].method, skipped[0].formulation ?? undefined, instance.name);

  const standings: Standing[] = [];
  for (const { obstacles, ...contender } of entries) {
    if (obstacles.length > 0 || options.signal?.aborted) continue;
    onStart(contender);
    standings.push(await standingOf(contender, problem, options));
  }
  const best = Math.min(...standings.map(({ objective }) => objective ?? Infinity));
  return {
    instance: instance.name ?? null,
    best: best < Infinity ? best : null,
    results: standings.map((standing) => ({ ...standing, distance: distanceFrom(best, standing.objective) })),
    skipped,
  };
}

/** One contender's failure is in its standing, and does not cost the others theirs. */
async function standingOf(contender: Contender, problem: Problem, options: SolveOptions): Promise<Standing> {
  const startedAt = performance.now();
  const { method, formulation } = contender;
  const result = await solveSince(startedAt, problem, {
    ...options,
    method,
    formulation: formulation ?? undefined,
  }).catch((error: unknown) => ({
    ...NO_PLAN,
    seconds: Math.round(performance.now() - startedAt) / 1000,
    error: messageOf(error),
  }));
  const {
    status,
    stopReason,
    objective,
    totalCost,
    bound,
    gap,
    seconds,
    lpBound = null,
    repair = null,
    error,
  } = result;
  return {
    ...contender,
    status,
    stopReason,
    objective,
    totalCost,
    distance: null,
    bound,
    gap,
    lpBound,
    seconds,
    repair,
    error,
  };
}

function distanceFrom(best: number, objective: number | null): number | null {
  if (objective === best) return 0;
  return objective === null || best === 0 ? null : (objective - best) / best;
}
