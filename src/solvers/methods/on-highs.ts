// The phases that run on HiGHS.

import type { Clock } from '../../base/clock.js';
import { strongestFormulation } from '../formulations/formulations.js';
import { fixAndOptimize } from '../highs/fix-and-optimize.js';
import { HighsSearch } from '../highs/highs-search.js';
import { relaxAndFix } from '../highs/relax-and-fix.js';
import { type Run, stageOf } from '../runtime/method.js';
import { LocalSteps } from './local-steps.js';
import { highsObstacles, LP_SHARE } from './obstacles.js';
import type { PlantSearch } from './search.js';

type Job = (clock: Clock) => Promise<void>;

// The most that an LP may have of the time left: for a bound, and while there is no plan.
const [BOUND_SHARE, DOUBT_SHARE] = [0.5, 0.2];

export async function boundOnHighs(plant: PlantSearch): Promise<void> {
  const { run, problem } = plant;
  const search = await openStrongest(run);
  await search?.relax(stageOf(run, problem.hasChangeovers ? LP_SHARE : BOUND_SHARE));
  plant.relaxed = search;
}

/** Of the strong LPs, this one shows soonest that there is no plan. */
export async function solveLpWithCuts(run: Run): Promise<void> {
  if (highsObstacles(run.tracker.problem, 'ls-cuts').length > 0) return;
  await (await HighsSearch.open(run, 'ls-cuts'))?.relax(stageOf(run, DOUBT_SHARE));
}

/** A small plant gets the very search of the mip method, so that it is never much slower. A spare thread looks for plans. */
export async function proveOnHighs({ run, problem, isSmall, relaxed, local }: PlantSearch): Promise<void> {
  if (problem.hasChangeovers) return (relaxed ?? (await openStrongest(run)))?.prove();
  const search = relaxed ?? (await HighsSearch.open(run, 'standard'));
  if (!search) return;
  await alongside(
    run,
    (clock) => search.prove(clock, !isSmall),
    async (clock) => {
      if (run.threads > 1 && local)
        await new LocalSteps({ ...run, whole: undefined, clock, threads: 1 }).search('thorough', 1);
    },
  );
}

/** Relax-and-fix if there is no plan yet, then fix-and-optimize. Their subproblems solve fastest in the standard model. */
export async function improveOnHighs(run: Run, clock: Clock): Promise<void> {
  const search = await HighsSearch.open({ ...run, clock }, 'standard');
  if (!search) return;
  if (!run.tracker.plan) await relaxAndFix(search, clock);
  run.tracker.catchUp();
  await fixAndOptimize(search, clock);
}

function openStrongest(run: Run): Promise<HighsSearch | undefined> {
  const { problem } = run.tracker;
  const hasLocations = problem.hasChangeovers && highsObstacles(problem, 'facility-location').length === 0;
  return HighsSearch.open(
    run,
    hasLocations ? 'facility-location' : strongestFormulation(problem),
    !problem.hasChangeovers,
  );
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
