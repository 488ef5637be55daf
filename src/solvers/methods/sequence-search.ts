import { finish, Meter } from '../../base/task.js';
import { objectiveOf } from '../../model/costs/objective.js';
import { atHome, onShopFloor } from '../../model/plans/shop-floor.js';
import { tidyPlan } from '../../model/plans/tidy-plan.js';
import { hasAny, hasOnly } from '../../model/problem.js';
import { EngineModel } from '../engine/core/model.js';
import { runEngine, type Thoroughness } from '../engine/engine.js';
import { CoreScoreboard } from '../engine/search/core-scoreboard.js';
import { strongestFormulation } from '../formulations/formulations.js';
import { ruleLots } from '../heuristics/rule-lots.js';
import { RULES } from '../heuristics/rules.js';
import { netted } from '../presolve/netting.js';
import type { MethodOutcome, Run } from '../runtime/method.js';
import { Relay, Tracker } from '../runtime/tracker.js';
import { annealSequences } from '../sequencing/anneal-sequences.js';
import { BackwardLots, SIZED_BACKWARD } from '../sequencing/backward-lots.js';
import { discreteProblemOf } from '../sequencing/discrete/discrete-problem.js';
import { searchDiscrete } from '../sequencing/discrete/search.js';
import { GivenLots } from '../sequencing/lot-sizer.js';
import { Sequences } from '../sequencing/sequences.js';
import { withCheapestWays, withUsualWays } from '../sequencing/ways-in.js';
import { runEngineFirst } from './engine-first.js';
import { highsObstacles, relaxationObstacles } from './obstacles.js';

/** In moves for each run that a machine could have, and the most of a quick search. */
const EFFORT: Readonly<Record<Thoroughness, number>> = { quick: 300, thorough: 2e5 };
const MOST_QUICK_MOVES = 3e5;
/** For `withUsualWays`, from the boldest on. With the last, every order fits. */
const CAUTIONS: readonly number[] = [0.1, 0.3, 1];
/** The lots only lead to a plan, so their search ends early. */
const LOTS_GAP = 0.01;
/** The most that each step may have of the time left. */
const [LOTS_SHARE, ORDER_SHARE, BOUND_SHARE] = [0.3, 0.3, 0.15];
const BOUND_GAP = 0.002;
/** With no more changeovers than this in all periods, HiGHS soon has a proof. */
const FEW_ARCS = 600;
/** With more, it does not even raise the bound, and is only asked if there is no plan. */
const MANY_ARCS = 30_000;
const SEARCH_SHARE = 0.7;

export async function runSequenceSearch(run: Run): Promise<MethodOutcome> {
  const discrete = discreteProblemOf(run.tracker.problem);
  if (discrete) await run.clock.run(searchDiscrete(discrete, run.tracker));
  else {
    await findSequences(run, 0.3, 'quick');
    await raiseBound(run);
    await findSequences(run, 1, 'thorough');
  }
  return { method: 'sequence-search', unproved: 'finished' };
}

/** The same search, with time left over for a proof on HiGHS. */
export async function runWithChangeovers(run: Run): Promise<MethodOutcome> {
  const { tracker, clock } = run;
  const { problem } = tracker;
  const arcCount = problem.changeoverCost.length * problem.periodCount;
  const [isSmall, isLarge] = [arcCount <= FEW_ARCS, arcCount > MANY_ARCS];
  const isDiscrete = discreteProblemOf(problem) !== undefined;
  if (isSmall && !isDiscrete) await findSequences(run, 0.3, 'quick');
  else await runSequenceSearch({ ...run, clock: clock.stage(isLarge || isDiscrete ? 1 : SEARCH_SHARE) });
  const cost = tracker.cost;
  if (tracker.settled || clock.stopReason || (isLarge && tracker.plan) || highsObstacles(problem).length > 0)
    return { method: 'sequence-search', unproved: 'finished' };
  const { HighsSearch } = await import('../highs/highs-search.js');
  const search = await HighsSearch.open(run, isSmall ? 'standard' : strongestFormulation(problem));
  if (!isSmall) await search?.relax();
  await search?.prove();
  return { method: tracker.settled || tracker.cost < cost ? 'mip' : 'sequence-search', unproved: 'numerical' };
}

async function findSequences(given: Run, share: number, thoroughness: Thoroughness): Promise<void> {
  const run = { ...given, clock: given.clock.stage(share, () => given.tracker.settled) };
  const { tracker, clock } = run;
  const { problem } = tracker;
  if (problem.closedPeriodCount >= problem.periodCount) return;
  const moveCount = Math.min(
    EFFORT[thoroughness] * problem.unitTime.length,
    thoroughness === 'quick' ? MOST_QUICK_MOVES : Infinity,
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
  const usual = new Tracker(objectiveOf(withUsualWays(problem, caution), 'total'), LOTS_GAP);
  await runEngineFirst({ ...run, tracker: usual, clock: run.clock.stage(LOTS_SHARE), threads: 1 });
  if (!usual.plan) return false;
  const { sequence, ...plan } = usual.plan;
  const ordered = new Relay(run.tracker.objective, 0, (found) =>
    run.tracker.offer(found.production, { ...plan, ...found, lostSales: plan.lostSales }),
  );
  const sequences = new Sequences(problem, onShopFloor(problem, plan).sequence);
  const sizer = new GivenLots(sequences, plan.productionByMachine ?? atHome(problem, plan.production));
  const clock = run.clock.stage(ORDER_SHARE);
  await clock.run(annealSequences({ ...run, tracker: ordered, clock }, sequences, sizer, moveCount));
  return ordered.plan !== undefined;
}

/** On the engine, with each item's cheapest way in. */
async function raiseBound({ tracker, clock, seed }: Run): Promise<void> {
  const [relaxed, excess] = withCheapestWays(tracker.problem);
  if (tracker.settled || relaxationObstacles(relaxed).length > 0) return;
  const model = new EngineModel(netted(relaxed));
  const board = new CoreScoreboard(model.problem, { gap: BOUND_GAP, absoluteGap: 0, offset: 0 });
  await runEngine(
    { model, tracker: board, meter: new Meter(tracker.effort), threads: 1, seed },
    clock.stage(BOUND_SHARE),
  );
  if (board.bound < Infinity || !tracker.plan) tracker.raiseBound(board.bound - excess);
}
