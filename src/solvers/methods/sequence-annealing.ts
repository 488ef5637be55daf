import { finish } from '../../base/task.js';
import { tidyPlan } from '../../model/plans/tidy-plan.js';
import { ruleLots } from '../heuristics/rule-lots.js';
import { RULES } from '../heuristics/rules.js';
import { type Run, stageOf } from '../runtime/method.js';
import { annealSequences } from '../sequencing/anneal-sequences.js';
import { BackwardLots } from '../sequencing/backward-lots.js';
import { Sequences } from '../sequencing/sequences.js';

/** The length of the search, in moves: for each pair of runs, and in all. */
const [EFFORT, MOST_MOVES] = [130, 1e8];
/** The most that it may have of the time left while there is no plan. */
const SHARE_WITH_NO_PLAN = 0.3;

/** On plain changeovers, this finds plans that are about 0.4% cheaper than those of the local search. */
export async function runSequenceAnnealing(run: Run): Promise<void> {
  const { problem, plan } = run.tracker;
  if (problem.closedPeriodCount >= problem.periodCount) return;
  const clock = stageOf(run, plan ? 1 : SHARE_WITH_NO_PLAN);
  const moveCount = Math.min(MOST_MOVES, EFFORT * (problem.resourceCount * problem.demand.length) ** 2);
  const needs = finish(ruleLots(problem, RULES['lot-for-lot']));
  const sequences = new Sequences(problem, (plan ?? tidyPlan(problem, needs)).sequence);
  await clock.run(annealSequences({ ...run, clock }, sequences, new BackwardLots(sequences, needs), moveCount));
}
