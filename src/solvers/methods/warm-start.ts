import { tidyPlan } from '../../model/plans/tidy-plan.js';
import { type EarlierPlan, periodsOf } from '../../model/replanning/earlier-plan.js';
import { ruleLots } from '../heuristics/rule-lots.js';
import { RULES } from '../heuristics/rules.js';
import type { Run } from '../runtime/method.js';
import { heuristicObstacles } from './obstacles.js';
import { repairQuickly } from './repair.js';

/** The most that mending an earlier plan may have of the time left. */
const MENDING_SHARE = 0.1;

/** Offers an earlier plan. If it no longer fits, its setups get lots for today's demand, and a rule plans the new periods. */
export async function startFrom(earlier: EarlierPlan, run: Run): Promise<void> {
  const { tracker, clock } = run;
  const { problem } = tracker;
  const [lots, shop] = periodsOf(earlier, problem.periodCount, 'rest');
  const fits = tracker.offer(lots, { ...earlier.decisions, ...shop });
  if ((fits && earlier.reach === problem.periodCount) || heuristicObstacles(problem).length > 0) return;
  const startsLot = (cell: number): boolean | undefined =>
    cell % problem.periodCount < earlier.reach ? lots[cell] > 0 : undefined;
  const resized = await clock.run(ruleLots(problem, { ...RULES['silver-meal'], startsLot }));
  if (resized && !tracker.offer(resized))
    await repairQuickly(tidyPlan(problem, resized), { ...run, clock: clock.stage(MENDING_SHARE) });
}
