import { toRows } from '../base/arrays.js';
import { Clock } from '../base/clock.js';
import { messageOf } from '../base/errors.js';
import { roundAt, withoutNoise } from '../base/rounding.js';
import { unknownOptions } from '../base/text/unknown-options.js';
import { readInstance } from '../formats/read-instance.js';
import { objectiveOf, relativeGap, shownCosts } from '../model/costs/objective.js';
import type { Instance } from '../model/instance.js';
import { labelsOf } from '../model/labels.js';
import { checkPlan, type FlatPlan } from '../model/plans/checker.js';
import type { Problem } from '../model/problem.js';
import type { Annotations, Progress, Result, ResultWithPlan } from '../model/result.js';
import { toProblem } from '../model/validate.js';
import { METHODS, requireFit } from './methods/methods.js';
import { OPTION_NAMES, resolveSettings, type SolveOptions } from './options.js';
import type { MethodOutcome } from './runtime/method.js';
import { COST_TOLERANCE, Tracker } from './runtime/tracker.js';

const PROGRESS_MS = 100;

/** Solves an instance, or the file at a path. Bad data or options reject with an `InputError`. */
export async function solve(instance: Instance | string, options: SolveOptions = {}): Promise<Result & Annotations> {
  const startedAt = performance.now();
  return solveSince(startedAt, typeof instance === 'string' ? await readInstance(instance) : instance, options);
}

/** `solve`, for a caller whose time began earlier, at `startedAt` on the scale of `performance.now()`. */
export async function solveSince(
  startedAt: number,
  instance: Instance,
  options: SolveOptions,
): Promise<Result & Annotations> {
  const settings = resolveSettings(options);
  const problem = toProblem(instance);
  requireFit(problem, settings.method, settings.formulation, instance.name);
  const tracker = new Tracker(objectiveOf(problem, settings.objective), settings.gap);
  const clock = new Clock(startedAt + 1000 * settings.timeLimit, options.signal);
  const elapsed = (): number => Math.round(1000 * (performance.now() - startedAt)) / 1e6;

  const { onProgress } = options;
  const reporter =
    onProgress && setInterval(() => onProgress({ ...standing(tracker), seconds: elapsed() }), PROGRESS_MS);
  const { method, unproved, details } = await METHODS[settings.method]
    .run({ tracker, clock, threads: settings.threads, formulation: settings.formulation })
    .catch((error: unknown) => failureAfterPlan(error, tracker, settings.method))
    .finally(() => clearInterval(reporter));

  const name = { instance: instance.name ?? null };
  const { includesProduction: objectiveIncludesProduction } = tracker.objective;
  const { objective, bound, gap } = standing(tracker);
  const stopReason = unproved === 'error' ? unproved : (clock.stopReason ?? unproved);
  const annotations = annotationsOf(instance, options);
  if (tracker.plan && objective !== null) {
    const { totalCost, costs, plan } = checked(problem, tracker.plan);
    const verdict = tracker.settled
      ? ({ status: 'optimal', stopReason: 'gap' } as const)
      : ({ status: 'feasible', stopReason } as const);
    return {
      ...name,
      ...verdict,
      method,
      ...details,
      objective,
      totalCost,
      bound,
      gap,
      seconds: elapsed(),
      objectiveIncludesProduction,
      costs,
      ...annotations,
      plan,
    };
  }
  const verdict = tracker.settled
    ? ({ status: 'infeasible', stopReason: 'infeasible' } as const)
    : ({ status: 'no-plan', stopReason } as const);
  return {
    ...name,
    ...verdict,
    method,
    ...details,
    objective: null,
    totalCost: null,
    bound,
    gap: null,
    seconds: elapsed(),
    objectiveIncludesProduction,
    costs: null,
    ...annotations,
    plan: null,
  };
}

/** HiGHS aborts when it runs out of memory. That must not lose the plan so far, and must not pass unseen. */
function failureAfterPlan(error: unknown, tracker: Tracker, method: string): MethodOutcome {
  if (!tracker.plan) throw error;
  return { method: method === 'auto' ? 'heuristics' : method, unproved: 'error', details: { error: messageOf(error) } };
}

function annotationsOf(instance: Instance, options: SolveOptions): Annotations {
  const { item: items, period: periods } = labelsOf(instance);
  const ofData = (instance.notes ?? []).flatMap((note) => /^Warning: (.*)/s.exec(note)?.[1] ?? []);
  return { items, periods, warnings: [...ofData, ...unknownOptions(options, OPTION_NAMES, 'solve')] };
}

/** The tracker's figures in terms of OBJ. */
function standing({ plan, cost, bound, ceiling, objective: { offset } }: Tracker): Omit<Progress, 'seconds'> {
  // A negative offset cancels digits, but not their rounding error.
  const asObj = (value: number): number => Math.max(0, roundAt(value + offset, Math.max(value, value + offset), 12));
  const objective = plan ? asObj(cost) : null;
  if (bound === -Infinity || (!plan && bound >= ceiling)) return { objective, bound: null, gap: null };
  const shown = bound >= cost * (1 - 1.001 * COST_TOLERANCE) ? objective : asObj(Math.max(bound, 0));
  return { objective, bound: shown, gap: objective === null || shown === null ? null : relativeGap(objective, shown) };
}

/** Checks the plan once more, against the problem as it was given. */
function checked(problem: Problem, plan: FlatPlan): Pick<ResultWithPlan, 'totalCost' | 'costs' | 'plan'> {
  const { violations, costs, totalCost, overtime } = checkPlan(problem, plan);
  if (violations.length > 0) throw new Error(`the plan failed its check: ${JSON.stringify(violations[0])}`);
  const rows = (table: ArrayLike<number>): number[][] => toRows(table, problem.periodCount);
  return {
    totalCost: withoutNoise(totalCost),
    costs: shownCosts(problem, costs),
    plan: {
      production: rows(plan.production),
      setup: rows(plan.setup),
      stock: rows(plan.stock),
      ...(plan.backlog && { backlog: rows(plan.backlog) }),
      ...(problem.features.has('OvertimeCost') && {
        overtime: rows(overtime.map((time, slot) => roundAt(time, time + problem.capacity[slot], 12))),
      }),
    },
  };
}
