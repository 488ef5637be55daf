import type { Clock } from '../../base/clock.js';
import { hasAny } from '../../model/problem.js';
import { strongestFormulation } from '../formulations/formulations.js';
import { ruleLots } from '../heuristics/rule-lots.js';
import { RULES } from '../heuristics/rules.js';
import { fixAndOptimize } from '../highs/fix-and-optimize.js';
import { HighsSearch } from '../highs/highs-search.js';
import { relaxAndFix } from '../highs/relax-and-fix.js';
import type { MethodOutcome, Run } from '../runtime/method.js';
import { runAnnealing } from './annealing.js';
import { engineObstacles, FEW_CELLS, highsObstacles } from './obstacles.js';

// The most that a stage may have of the time left, so that a short limit still ends with a plan and a bound.
const QUICK_SHARE = 0.1;
const BOUND_SHARE = 0.5;
const ANNEALING_SHARE = 0.5;
const IMPROVEMENT_SHARE = 0.35;

/**
 * For any problem: a quick plan, and then the whole search on HiGHS. A large one first gets the strongest LP for a bound,
 * and a better plan.
 */
export async function runGeneral(run: Run, earlierMethod?: string): Promise<MethodOutcome> {
  const { tracker } = run;
  const { problem } = tracker;
  const earlierCost = tracker.cost;
  const isSmall = problem.demand.length <= FEW_CELLS;
  const engineHasDoneItsBest = !isSmall && tracker.plan !== undefined && engineObstacles(problem).length === 0;
  if (!engineHasDoneItsBest) await findQuickPlan(run);
  const fitsHighs = !tracker.settled && highsObstacles(problem).length === 0;
  const search =
    fitsHighs && (await HighsSearch.open(run, isSmall ? 'standard' : strongestFormulation(problem), !isSmall));
  if (search && !isSmall) await search.relax(stageOf(run, BOUND_SHARE));
  if (!isSmall && !engineHasDoneItsBest) await runAnnealing(run, search ? ANNEALING_SHARE : 1, 'thorough');
  if (!search) return { method: (tracker.cost === earlierCost && earlierMethod) || 'heuristics', unproved: 'finished' };

  if (isSmall || (engineHasDoneItsBest && !hasAny(problem, 'BOM'))) await search.prove();
  else if (run.threads > 1) await proveWhileImproving(search, run);
  else {
    await improveOnHighs(run, stageOf(run, tracker.plan ? IMPROVEMENT_SHARE : 1));
    await search.prove();
  }
  return { method: 'mip', unproved: 'numerical' };
}

/** Relax-and-fix if there is no plan yet, then fix-and-optimize. Their subproblems solve fastest in the standard model. */
export async function improveOnHighs(run: Run, clock: Clock): Promise<void> {
  const search = await HighsSearch.open({ ...run, clock }, 'standard');
  if (!search) return;
  if (!run.tracker.plan) await relaxAndFix(search, clock);
  await fixAndOptimize(search, clock);
}

async function findQuickPlan(run: Run): Promise<void> {
  const { tracker, clock } = run;
  const { problem } = tracker;
  for (const rule of Object.values(RULES)) {
    const lots = await clock.run(ruleLots(problem, rule));
    if (lots) tracker.offer(lots);
  }
  await runAnnealing(run, QUICK_SHARE, 'quick');
}

/** Each on a thread of its own, until the proof ends or either fails. */
async function proveWhileImproving(search: HighsSearch, run: Run): Promise<void> {
  let isOver = false;
  const end = (): void => {
    isOver = true;
  };
  const clock = run.clock.stage(1, () => isOver || run.tracker.settled);
  await Promise.all([search.prove(clock).finally(end), improveOnHighs(run, clock)]).finally(end);
}

function stageOf({ clock, tracker }: Run, share: number): Clock {
  return clock.stage(share, () => tracker.settled);
}
