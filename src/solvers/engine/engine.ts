import type { Clock } from '../../base/clock.js';
import type { Task } from '../../base/task.js';
import { admitsCuts } from './cuts/separator.js';
import { Lagrangian } from './lagrangian/lagrangian.js';
import { NeighbourhoodSearch } from './neighbourhoods/neighbourhood-search.js';
import { EXACT_WORK, type SearchContext, Searcher } from './search/searcher.js';

/** The master keeps a dense inverse with a row for each slot. Past this, it is too slow to be worth having. */
export const MAX_TREE_SLOTS = 500;
/** Past this many cells, the simplex needs good prices to start from. */
const LARGE_CELLS = 3000;
const PRICE_PRECISION = 1e-7;
const REPAIR_INTERVAL = 20;
/** Work between updates of the tracker's bound. */
const STRIDE = 2e4;
// After this much work, a tree that has closed less than this share of the root's gap starts again with cuts; unless the
// gap is wide, when they cost more than they gain.
const REVIEW_WORK = 1e7;
const GOOD_PROGRESS = 0.7;
const WIDE_GAP = 0.015;
/** A search that needs more work than this is worth other threads. */
const SOLO_WORK = 2.5e7;

/** The last stage that a search reached. */
export type Stage = 'lagrangian' | 'fix-and-optimize' | 'branch-and-price';

/**
 * The whole search, cheapest stage first. Each stage runs only if those before it have not settled the matter.
 * With a `workLimit`, the search gives up there and starts no threads.
 */
export async function runEngine(workspace: SearchContext, clock: Clock, workLimit: number = Infinity): Promise<Stage> {
  const { model, tracker, meter, threads } = workspace;
  const lagrangian = new Lagrangian(model, tracker, meter);
  const isLarge = model.fixings.length > LARGE_CELLS || model.slotCount > MAX_TREE_SLOTS;
  await clock.run(isLarge ? lagrangian.ascend(PRICE_PRECISION, REPAIR_INTERVAL) : lagrangian.planAt(lagrangian.duals));
  if (isLarge && (tracker.settled || clock.stopReason)) return 'lagrangian';
  // Some item has no plan even on its own, or the time is up.
  if (!lagrangian.bestSchedule) return 'branch-and-price';

  const neighbourhoods = new NeighbourhoodSearch(lagrangian.bestSchedule, tracker, meter, 1);
  if (model.slotCount > MAX_TREE_SLOTS) {
    const ascentWork = meter.work;
    await clock.run(neighbourhoods.runUntilStalled(() => meter.work > ascentWork + workLimit));
    neighbourhoods.report();
    return 'fix-and-optimize';
  }
  const hasTeam = threads > 1 && workLimit === Infinity;
  const searcher = new Searcher(workspace, neighbourhoods, false);
  await clock.run(searchAlone(searcher, lagrangian, hasTeam ? SOLO_WORK : workLimit));
  if (hasTeam && isOpen(searcher) && !clock.stopReason) {
    const { searchAsTeam } = await import('./parallel/team.js');
    await searchAsTeam(searcher, clock);
  }
  neighbourhoods.report();
  return 'branch-and-price';
}

function* searchAlone(searcher: Searcher, lagrangian: Lagrangian, workLimit: number): Task {
  const { model, tracker, meter } = searcher.workspace;
  searcher.tree.plantRoot(lagrangian.duals);
  yield* searcher.tree.step();
  const rootBound = searcher.tree.bound;
  const rootDuals = searcher.tree.duals();
  tracker.raiseBound(rootBound);
  if (!searcher.tree.isExhausted) yield* lagrangian.planAt(rootDuals);

  yield* searchUntil(searcher, Math.min(workLimit, REVIEW_WORK));
  const { cost, bound } = tracker;
  const wantsCuts = bound - rootBound < GOOD_PROGRESS * (cost - rootBound) && bound > (1 - WIDE_GAP) * cost;
  if (wantsCuts && admitsCuts(model) && isOpen(searcher) && meter.work < workLimit) searcher.restartWithCuts(rootDuals);
  yield* searchUntil(searcher, workLimit);
  // Users compare plans with published optima, so where the gap was met quickly, a little more goes into closing it.
  if (tracker.settled) yield* searcher.workUntil(Math.min(EXACT_WORK, 1.5 * meter.work + 1e6));
  tracker.raiseBound(searcher.tree.bound);
}

function* searchUntil(searcher: Searcher, workLimit: number): Task {
  const { tracker, meter } = searcher.workspace;
  while (isOpen(searcher) && meter.work < workLimit) {
    yield* searcher.workUntil(meter.work + STRIDE);
    tracker.raiseBound(searcher.tree.bound);
  }
}

function isOpen({ workspace, tree }: Searcher): boolean {
  return !workspace.tracker.settled && !tree.isExhausted;
}
