import type { Clock } from '../../base/clock.js';
import { hasAny, type Problem } from '../../model/problem.js';
import { FEW_CELLS } from '../engine/core/tuning.js';
import { strongestFormulation } from '../formulations/formulations.js';
import { ruleLots } from '../heuristics/rule-lots.js';
import { RULES } from '../heuristics/rules.js';
import { fixAndOptimize } from '../highs/fix-and-optimize.js';
import { HighsSearch } from '../highs/highs-search.js';
import { relaxAndFix } from '../highs/relax-and-fix.js';
import { withSpareSetups } from '../presolve/plain-shop.js';
import type { MethodOutcome, Run } from '../runtime/method.js';
import { runAnnealing } from './annealing.js';
import { runBranchAndPrice } from './branch-and-price.js';
import { engineObstacles, highsObstacles } from './obstacles.js';
import { raiseBoundBy } from './relaxed-bound.js';
import { carryingNothing, withoutLostSales } from './restriction.js';

type Job = (clock: Clock) => Promise<void>;

// The most that a stage may have of the time left, so that a short limit still ends with a plan and a bound.
const QUICK_SHARE = 0.1;
const RESTRICTION_SHARE = 0.3;
const BOUND_SHARE = 0.5;
const ANNEALING_SHARE = 0.5;
const IMPROVEMENT_SHARE = 0.35;

/** For any problem: a quick plan, and then the whole search on HiGHS. */
export async function runGeneral(run: Run, earlierMethod?: string): Promise<MethodOutcome> {
  const { tracker } = run;
  const earlierCost = tracker.cost;
  const isSmall = runCountOf(tracker.problem) <= FEW_CELLS && highsObstacles(tracker.problem).length === 0;
  if (await (isSmall ? searchSmall(run) : searchLarge(run))) return { method: 'mip', unproved: 'numerical' };
  return { method: (tracker.cost === earlierCost && earlierMethod) || 'heuristics', unproved: 'finished' };
}

/** The very search of the mip method, so that it is never much slower. Returns false if HiGHS was not needed. */
async function searchSmall(run: Run): Promise<boolean> {
  const { tracker } = run;
  await offerRulePlans(run);
  const anneals = hasAny(tracker.problem, 'BOM');
  if (anneals && run.threads === 1) await runAnnealing(run, QUICK_SHARE, 'quick');
  const search = !tracker.settled && (await HighsSearch.open(run, 'standard'));
  if (!search) return false;
  await alongside(
    run,
    (clock) => search.prove(clock, false),
    async (clock) => (anneals && run.threads > 1 ? runAnnealing({ ...run, clock }, 1, 'thorough') : undefined),
  );
  return true;
}

/** The strongest LP for a bound, and a better plan, come before the search. Returns false if HiGHS was not used. */
async function searchLarge(run: Run): Promise<boolean> {
  const { tracker } = run;
  const { problem } = tracker;
  const engineHasDoneItsBest = tracker.plan !== undefined && engineObstacles(problem).length === 0;
  if (!engineHasDoneItsBest) {
    await offerRulePlans(run);
    const firmer = withoutLostSales(run);
    if (firmer !== run && engineObstacles(firmer.tracker.problem).length === 0)
      await runBranchAndPrice({ ...firmer, clock: stageOf(run, RESTRICTION_SHARE) });
    const uncarried = carryingNothing(run);
    if (uncarried !== run && engineObstacles(uncarried.tracker.problem).length === 0) {
      await runBranchAndPrice({ ...uncarried, clock: stageOf(run, RESTRICTION_SHARE) });
      await raiseBoundBy(...withSpareSetups(problem), { ...run, clock: stageOf(run, RESTRICTION_SHARE) });
    }
    await runAnnealing(run, QUICK_SHARE, 'quick');
  }
  const fitsHighs = !tracker.settled && highsObstacles(problem).length === 0;
  const search = fitsHighs && (await HighsSearch.open(run, strongestFormulation(problem), true));
  if (search) await search.relax(stageOf(run, BOUND_SHARE));
  if (!engineHasDoneItsBest) await runAnnealing(run, search ? ANNEALING_SHARE : 1, 'thorough');
  if (!search) return false;

  const improves = !engineHasDoneItsBest || hasAny(problem, 'BOM');
  if (improves && run.threads === 1) await improveOnHighs(run, stageOf(run, tracker.plan ? IMPROVEMENT_SHARE : 1));
  await alongside(
    run,
    (clock) => search.prove(clock),
    async (clock) => (improves && run.threads > 1 ? improveOnHighs(run, clock) : undefined),
  );
  return true;
}

/** Relax-and-fix if there is no plan yet, then fix-and-optimize. Their subproblems solve fastest in the standard model. */
export async function improveOnHighs(run: Run, clock: Clock): Promise<void> {
  const search = await HighsSearch.open({ ...run, clock }, 'standard');
  if (!search) return;
  if (!run.tracker.plan) await relaxAndFix(search, clock);
  run.tracker.catchUp();
  await fixAndOptimize(search, clock);
}

async function offerRulePlans(run: Run): Promise<void> {
  const { tracker, clock } = run;
  const { problem } = tracker;
  for (const rule of Object.values(RULES)) {
    const lots = await clock.run(ruleLots(problem, rule));
    if (lots) tracker.offer(lots);
  }
}

/** Runs both until the proof ends, either fails, or the matter is settled. */
async function alongside(run: Run, prove: Job, improve: Job): Promise<void> {
  let isOver = false;
  const end = (): void => {
    isOver = true;
  };
  const clock = run.clock.stage(1, () => isOver || run.tracker.settled);
  await Promise.all([prove(clock).finally(end), improve(clock)]).finally(end);
}

function stageOf({ clock, tracker }: Run, share: number): Clock {
  return clock.stage(share, () => tracker.settled);
}

function runCountOf({ demand, unitTime, hasMachines }: Problem): number {
  return hasMachines ? unitTime.length : demand.length;
}
