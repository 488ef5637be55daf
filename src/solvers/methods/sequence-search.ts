import { finish } from '../../base/task.js';
import { objectiveOf } from '../../model/costs/objective.js';
import { tidyPlan } from '../../model/plans/tidy-plan.js';
import { hasAny, hasOnly } from '../../model/problem.js';
import { TooManyPieces } from '../engine/bridge/too-many-pieces.js';
import { ruleLots } from '../heuristics/rule-lots.js';
import { RULES } from '../heuristics/rules.js';
import type { Run } from '../runtime/method.js';
import { stageOf, type Thoroughness } from '../runtime/method.js';
import { ForwardingTracker, Tracker } from '../runtime/tracker.js';
import { annealSequences } from '../sequencing/anneal-sequences.js';
import { BackwardLots, SIZED_BACKWARD } from '../sequencing/backward-lots.js';
import { withCheapestChangeovers, withUsualChangeovers } from '../sequencing/fixed-changeovers.js';
import { GivenLots } from '../sequencing/lot-sizer.js';
import { Sequences } from '../sequencing/sequences.js';
import { engineObstacles, highsObstacles, relaxationObstacles } from './obstacles.js';
import { planOnEngine } from './on-restrictions.js';
import { raiseBoundBy } from './relaxed-bound.js';

/** The length of a search, in moves: for each pair of runs, and in all. */
const EFFORT: Readonly<Record<Thoroughness, number>> = { quick: 5, thorough: 130 };
const MOST_MOVES: Readonly<Record<Thoroughness, number>> = { quick: 5e4, thorough: 1e8 };
/** The cautions for `withUsualChangeovers`, from the boldest on. With the last, every order fits. */
const CAUTIONS: readonly number[] = [0.1, 0.3, 1];
/** The lots only lead to a plan, so their search ends early. */
const LOTS_GAP = 0.01;
/** The most that each step may have of the time left. */
const [LOTS_SHARE, ORDER_SHARE, BOUND_SHARE] = [0.3, 0.3, 0.1];
const QUICK_SHARE = 0.3;

/** The engine's bound on the problem in which each setup has its cheapest changeover. */
export function boundSequences(run: Run): Promise<void> {
  return raiseBoundBy(...withCheapestChangeovers(run.tracker.problem), { ...run, clock: run.clock.stage(BOUND_SHARE) });
}

export async function findSequences(given: Run, thoroughness: Thoroughness): Promise<void> {
  const run = { ...given, clock: stageOf(given, thoroughness === 'thorough' && given.tracker.plan ? 1 : QUICK_SHARE) };
  const { tracker, clock } = run;
  const { problem } = tracker;
  if (problem.closedPeriodCount >= problem.periodCount || tracker.settled) return;
  const moveCount = Math.min(
    MOST_MOVES[thoroughness],
    2000 + EFFORT[thoroughness] * (problem.resourceCount * problem.demand.length) ** 2,
  );
  const sizesLots = hasOnly(problem, SIZED_BACKWARD);
  if (sizesLots && (thoroughness === 'quick' || tracker.plan)) {
    const needs = finish(ruleLots(problem, RULES['lot-for-lot']));
    const sequences = new Sequences(problem, (tracker.plan ?? tidyPlan(problem, needs)).sequence);
    const ownShare = hasAny(problem, 'BacklogCost', 'LostSaleCost', 'ShortfallCost') ? 0.5 : 1;
    const own = clock.stage(ownShare);
    await own.run(annealSequences({ ...run, clock: own }, sequences, new BackwardLots(sequences, needs), moveCount));
    if (ownShare === 1 && tracker.plan) return;
  }
  for (const caution of CAUTIONS) if (await orderUsualLots(run, caution, moveCount / 10)) return;
}

/** Plans the lots with usual changeovers, which any method can do, and then puts them in order. Returns whether that fits. */
async function orderUsualLots(run: Run, caution: number, moveCount: number): Promise<boolean> {
  const { problem } = run.tracker;
  const usual = new Tracker(objectiveOf(withUsualChangeovers(problem, caution), 'total'), LOTS_GAP);
  await planLots({ ...run, tracker: usual, clock: run.clock.stage(LOTS_SHARE), threads: 1 });
  if (!usual.plan) return false;
  const { plan } = usual;
  const ordered = new ForwardingTracker(run.tracker.objective, 0, (found) =>
    run.tracker.offer(plan.production, { ...plan, sequence: found.sequence }),
  );
  const sequences = new Sequences(problem, plan.sequence);
  const sizer = new GivenLots(sequences, plan.runs);
  const clock = run.clock.stage(ORDER_SHARE);
  await clock.run(annealSequences({ ...run, tracker: ordered, clock }, sequences, sizer, moveCount));
  return ordered.plan !== undefined;
}

/** The engine where it can be, and HiGHS where that leaves no plan. */
async function planLots(run: Run): Promise<void> {
  const { tracker, clock } = run;
  const fitsHighs = highsObstacles(tracker.problem).length === 0;
  if (relaxationObstacles(tracker.problem).length === 0)
    await planOnEngine(run, { isOnTrial: engineObstacles(tracker.problem).length > 0 }).catch((error: unknown) => {
      if (!TooManyPieces.is(error) || !fitsHighs) throw error;
    });
  if (!tracker.plan && !tracker.settled && fitsHighs) await (await import('./on-highs.js')).improveOnHighs(run, clock);
}
