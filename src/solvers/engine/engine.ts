import type { Clock } from '../../base/clock.js';
import type { Task } from '../../base/task.js';
import {
  type Ascent,
  BOUND_UPDATE_WORK,
  CUT_REVIEW,
  EXACT_WORK,
  FIRST_ASCENT,
  GOOD_PROGRESS,
  LARGE_CELLS,
  MANY_LINKS,
  MAX_TREE_ROWS,
  POOLED_ASCENT,
  QUICK_ROOT_CELLS,
  SOLO_WORK,
  WARM_AIM,
  WIDE_GAP,
} from './core/tuning.js';
import { admitsCuts } from './cuts/separation.js';
import { FEW_CARRY_LANES } from './kernel/constants.js';
import { pricesForCarries } from './lagrangian/carried-start.js';
import { Lagrangian } from './lagrangian/lagrangian.js';
import { relaxAndCut } from './lagrangian/relax-and-cut.js';
import { NeighbourhoodSearch } from './neighbourhoods/neighbourhood-search.js';
import type { Team } from './parallel/team.js';
import type { SearchContext } from './search/context.js';
import { Searcher } from './search/searcher.js';

/** The last stage that a search reached. */
export type Stage = 'lagrangian' | 'fix-and-optimize' | 'branch-and-price';

export type Thoroughness = 'quick' | 'thorough';
/** A heuristic from outside the engine, which offers its plans to the tracker. */
export type PlanFinder = (thoroughness: Thoroughness) => Promise<void>;

/**
 * The whole search, cheapest stage first. Each stage runs only if those before it have not settled the matter.
 */
export async function runEngine(context: SearchContext, clock: Clock, findPlans?: PlanFinder): Promise<Stage> {
  const lagrangian = new Lagrangian(context.model, context.tracker, context.meter);
  return runStages(context, lagrangian, clock, findPlans).finally(() => lagrangian.relaxation.release());
}

async function runStages(
  context: SearchContext,
  lagrangian: Lagrangian,
  clock: Clock,
  findPlans?: PlanFinder,
): Promise<Stage> {
  const { model, tracker, meter, threads, seed } = context;
  const linkCount = model.problem.links.count;
  const fitsTree = model.slotCount + linkCount <= MAX_TREE_ROWS;
  const isLarge =
    model.fixings.length > LARGE_CELLS ||
    linkCount > MANY_LINKS ||
    !fitsTree ||
    model.problem.carryOver.lag > FEW_CARRY_LANES;
  if (isLarge) {
    await runAscent(context, lagrangian, FIRST_ASCENT, clock, findPlans);
    if (tracker.settled || clock.stopReason) return 'lagrangian';
    await findPlans?.('thorough');
  } else if (model.fixings.length > QUICK_ROOT_CELLS) await clock.run(lagrangian.planAt(lagrangian.duals));
  if (!fitsTree) {
    const neighbourhoods =
      lagrangian.bestSchedule && new NeighbourhoodSearch(lagrangian.bestSchedule, tracker, meter, seed);
    if (neighbourhoods) await clock.run(neighbourhoods.runUntilStalled());
    neighbourhoods?.report();
    return 'fix-and-optimize';
  }
  const searcher = new Searcher(context, false);
  await clock.run(solveRoot(searcher, lagrangian));
  await clock.run(searchUntil(searcher, SOLO_WORK));
  // Threads take time to start, so they do that while the search goes on to its review.
  const team = threads > 1 && isOpen(searcher) && !clock.stopReason ? await newTeam(threads) : undefined;
  try {
    await clock.run(reviewCuts(searcher));
    if (!isLarge && isOpen(searcher)) await findPlans?.('thorough');
    if (team && isOpen(searcher) && !clock.stopReason) await team.join(searcher, clock);
    else await clock.run(searchAlone(searcher));
  } finally {
    await team?.dismiss();
  }
  searcher.neighbourhoods?.report();
  searcher.release();
  return 'branch-and-price';
}

/** A first plan, and then the Lagrangian bound with the plans that its prices give. */
export async function runAscent(
  { model, tracker, meter }: SearchContext,
  lagrangian: Lagrangian,
  ascent: Ascent,
  clock: Clock,
  findPlans?: PlanFinder,
): Promise<void> {
  const isWarm = model.layout.hasCarries && !model.hasManyLinks;
  // With both, the ascent is too slow for the first plan to wait for it.
  if (isWarm && model.hasMachines) await findPlans?.('quick');
  if (isWarm) lagrangian.duals.set((await clock.run(pricesForCarries(model, meter))) ?? []);
  if (model.hasMachines && !model.hasManyLinks) await clock.run(lagrangian.ascend(POOLED_ASCENT));
  await clock.run(lagrangian.planAt(lagrangian.duals));
  if (!tracker.lots) await findPlans?.('quick');
  const ascentClock = clock.stage(findPlans ? ascent.timeShare : 1);
  await ascentClock.run(lagrangian.ascend(isWarm ? { ...ascent, firstAim: WARM_AIM * ascent.firstAim } : ascent));
  if (model.hasManyLinks) await ascentClock.run(relaxAndCut(lagrangian, model, tracker, meter));
}

function* solveRoot(searcher: Searcher, lagrangian: Lagrangian): Task {
  const { prover, context } = searcher;
  const { tree } = prover;
  tree.plantRoot(lagrangian.duals);
  yield* tree.step();
  context.tracker.raiseBound(tree.bound);
  if (tree.isExhausted) return;
  yield* lagrangian.planAt(tree.master.duals());
  if (lagrangian.bestSchedule) searcher.improveFrom(lagrangian.bestSchedule);
  prover.root = { bound: tree.bound, duals: tree.rootDuals };
}

/** Searches for a while, and starts the tree again with cuts if it is slow to close a narrow gap. */
function* reviewCuts(searcher: Searcher): Task {
  const { prover, context } = searcher;
  const { root } = prover;
  yield* searchUntil(searcher, CUT_REVIEW);
  if (!root || !isOpen(searcher) || !admitsCuts(context.model)) return;
  const [{ cost }, { bound }] = [context.tracker, prover.tree];
  if (bound - root.bound >= GOOD_PROGRESS * (cost - root.bound) || bound <= (1 - WIDE_GAP) * cost) return;
  yield* searcher.finishTurn();
  yield* prover.restartWithCuts(root.duals);
}

async function newTeam(threads: number): Promise<Team> {
  return new (await import('./parallel/team.js')).Team(threads);
}

function* searchAlone(searcher: Searcher): Task {
  const { tracker, meter } = searcher.context;
  yield* searchUntil(searcher, Infinity);
  // Users compare plans with published optima, so where the gap was met quickly, a little more goes into closing it.
  if (tracker.settled) yield* searcher.workUntil(Math.min(EXACT_WORK, 1.5 * meter.work + 1e6));
  tracker.raiseBound(searcher.prover.tree.bound);
}

function* searchUntil(searcher: Searcher, workLimit: number): Task {
  const { tracker, meter } = searcher.context;
  while (isOpen(searcher) && meter.work < workLimit) {
    yield* searcher.workUntil(meter.work + BOUND_UPDATE_WORK);
    tracker.raiseBound(searcher.prover.tree.bound);
  }
}

function isOpen({ context, prover }: Searcher): boolean {
  return !context.tracker.settled && !prover.isExhausted;
}
