import { Clock } from '../base/clock.js';
import { messageOf } from '../base/errors.js';
import { type Remark, warningOf } from '../base/remarks.js';
import { roundAt, withoutNoise } from '../base/rounding.js';
import { unknownOptions } from '../base/text/unknown-options.js';
import type { FlatPlan } from '../model/core/feature.js';
import { objectiveOf, relativeGap, shownCosts } from '../model/costs/objective.js';
import { remarksOn } from '../model/instance.js';
import { checkPlan } from '../model/plans/checker.js';
import { toPlan } from '../model/plans/public-plan.js';
import { hasSequences, listedOperations, type Problem } from '../model/problem.js';
import { changesFrom } from '../model/replanning/changes.js';
import type { EarlierPlan } from '../model/replanning/earlier-plan.js';
import { Freezing } from '../model/replanning/freezing.js';
import { misfitsOf } from '../model/replanning/misfits.js';
import type { Annotations, Progress, Result, ResultWithPlan } from '../model/result.js';
import { RULES } from './heuristics/rules.js';
import { METHODS, type MethodName, requireFit } from './methods/methods.js';
import { withinTolerance } from './methods/within-tolerance.js';
import { OPTION_NAMES, resolveSettings, type SolveOptions } from './options.js';
import type { MethodOutcome, Run } from './runtime/method.js';
import { logged, PhaseLog } from './runtime/phase-log.js';
import { COST_TOLERANCE } from './runtime/scoreboard.js';
import { RestTracker, Tracker } from './runtime/tracker.js';

const PROGRESS_MS = 100;

/** Solves an instance. Its time limit counts from `startedAt`, which is on the scale of `performance.now()`. */
export async function solveSince(
  startedAt: number,
  problem: Problem,
  options: SolveOptions,
  earlier?: EarlierPlan,
): Promise<Result> {
  const settings = resolveSettings(options);
  const { instance, labels } = problem;
  const freezing = earlier?.frozenCount ? new Freezing(problem, earlier) : undefined;
  requireFit(freezing?.rest ?? problem, settings.method, settings.formulation, instance.name);
  const tracker = freezing
    ? new RestTracker(freezing, settings.objective, settings.gap)
    : new Tracker(objectiveOf(problem, settings.objective), settings.gap);
  const clock = new Clock(startedAt + 1000 * settings.timeLimit, options.signal);
  const elapsed = (time: number = performance.now()): number => Math.round(1000 * (time - startedAt)) / 1e6;

  const { onProgress } = options;
  const reporter =
    onProgress && setInterval(() => onProgress({ ...standing(tracker), seconds: elapsed() }), PROGRESS_MS);
  const log = new PhaseLog(() => standing(tracker));
  const run = {
    tracker,
    clock,
    log,
    threads: settings.threads,
    seed: settings.seed,
    formulation: settings.formulation,
  };
  const { method, unproved, details } = await search(run, settings.method, earlier)
    .catch((error: unknown) => failureAfterPlan(error, tracker, settings.method))
    .finally(() => clearInterval(reporter));

  const name = { instance: instance.name ?? null };
  const { includesProduction: objectiveIncludesProduction } = tracker.objective;
  const { objective, bound, gap } = standing(tracker);
  const stopReason = unproved === 'error' ? unproved : (clock.stopReason ?? unproved);
  const statistics = {
    ...tracker.effort,
    rootBound: standing(tracker, tracker.rootBound).bound,
    bestPlanSeconds: tracker.plan ? elapsed(tracker.foundAt) : null,
    phases: log.records,
  };
  const annotations = {
    ...annotationsOf(problem, options),
    ...(hasSequences(problem) && { machines: labels.resource }),
    ...(problem.notation === 'operations' && {
      operations: listedOperations(problem).map((operation) => labels.operation[operation]),
    }),
    ...(freezing && { frozenPeriods: earlier?.frozenCount }),
    seed: settings.seed,
    statistics,
  };
  if (tracker.plan && objective !== null) {
    const { totalCost, costs, plan } = checked(...(freezing?.whole(tracker.plan) ?? [problem, tracker.plan]));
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
      ...(earlier && { changes: changesFrom(earlier, plan.production, labels) }),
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
    ...(freezing && tracker.settled && { misfits: misfitsOf(freezing) }),
    plan: null,
  };
}

async function search(run: Run, method: MethodName, earlier: EarlierPlan | undefined): Promise<MethodOutcome> {
  if (run.tracker.settled) return { method: method === 'auto' ? 'heuristics' : method, unproved: 'finished' };
  // A rule shows its own plan, however good another one is.
  if (earlier && !Object.hasOwn(RULES, method))
    await logged(run.log, 'earlier plan', async () =>
      (await import('./methods/warm-start.js')).startFrom(earlier, run),
    );
  return withinTolerance(run, (own) => logged(own.log, method, () => METHODS[method].run(own)));
}

/** HiGHS aborts when it runs out of memory. That must not lose the plan so far, and must not pass unseen. */
function failureAfterPlan(error: unknown, tracker: Tracker, method: string): MethodOutcome {
  if (!tracker.plan) throw error;
  return { method: method === 'auto' ? 'heuristics' : method, unproved: 'error', details: { error: messageOf(error) } };
}

function annotationsOf(problem: Problem, options: SolveOptions): Omit<Annotations, 'statistics'> {
  const { item: items, period: periods } = problem.labels;
  const remarks = [...remarksOn(problem.instance), ...unknownOptions(options, OPTION_NAMES, 'solve').map(warningOf)];
  const textsOf = (wanted: Remark['kind']): string[] =>
    remarks.filter(({ kind }) => kind === wanted).map(({ text }) => text);
  return { items, periods, warnings: textsOf('warning'), notes: textsOf('note') };
}

/** The tracker's figures in terms of OBJ. */
function standing(tracker: Tracker, bound: number = tracker.bound): Omit<Progress, 'seconds'> {
  const { plan, cost } = tracker;
  const { offset } = tracker.objective;
  // A negative offset cancels digits, but not their rounding error.
  const asObj = (value: number): number => Math.max(0, roundAt(value + offset, Math.max(value, value + offset), 12));
  const objective = plan ? asObj(cost) : null;
  if (bound === -Infinity || (!plan && bound === Infinity)) return { objective, bound: null, gap: null };
  const shown = bound >= cost * (1 - 1.001 * COST_TOLERANCE) ? objective : asObj(Math.max(bound, 0));
  return { objective, bound: shown, gap: objective === null || shown === null ? null : relativeGap(objective, shown) };
}

/** Checks the plan once more, against the problem as it was given. */
function checked(problem: Problem, found: FlatPlan): Pick<ResultWithPlan, 'totalCost' | 'costs' | 'plan'> {
  const { plan, violations, costs, totalCost } = checkPlan(problem, found);
  if (violations.length > 0) throw new Error(`the plan failed its check: ${violations[0].describe()}`);
  return { totalCost: withoutNoise(totalCost), costs: shownCosts(costs), plan: toPlan(problem, plan) };
}
