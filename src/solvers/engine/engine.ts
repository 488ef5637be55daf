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
import { trialClockOf } from './trial.js';

/** The last stage that a search reached. */
export type Stage = 'lagrangian' | 'fix-and-optimize' | 'branch-and-price';

export interface EngineOptions {
  /** On trial it has one thread, and stops once its gap no longer closes quickly. */
  readonly isOnTrial?: boolean;
  /** Whether a heuristic from outside comes after the ascent, and needs some of the time. */
  readonly sharesTime?: boolean;
}

/** The engine's search, in steps between which other searches can offer plans. It must be closed. */
export class EngineSearch {
  /** Whether the root takes so long that a bound and a plan come first. */
  readonly isLarge: boolean;
  readonly fitsTree: boolean;
  stage: Stage;
  private readonly context: SearchContext;
  private readonly clock: Clock;
  private readonly lagrangian: Lagrangian;
  private searcher?: Searcher;
  private team?: Team;
  private isClosed = false;

  constructor(
    context: SearchContext,
    clock: Clock,
    readonly options: EngineOptions = {},
  ) {
    const { model, tracker, meter } = context;
    const { links, carryOver } = model.problem;
    this.context = options.isOnTrial ? { ...context, threads: 1 } : context;
    this.clock = options.isOnTrial ? trialClockOf(context, clock) : clock;
    this.lagrangian = new Lagrangian(model, tracker, meter);
    this.fitsTree = model.slotCount + links.count <= MAX_TREE_ROWS;
    this.isLarge =
      model.fixings.length > LARGE_CELLS ||
      links.count > MANY_LINKS ||
      !this.fitsTree ||
      carryOver.lag > FEW_CARRY_LANES;
    this.stage = this.isLarge ? 'lagrangian' : 'branch-and-price';
  }

  get isOver(): boolean {
    return this.isClosed || this.clock.stopReason !== undefined || this.context.tracker.settled;
  }

  /** Rough prices, and the plan that they give. */
  async priceFirst(): Promise<void> {
    const { lagrangian, clock } = this;
    const { model, meter } = this.context;
    if (this.startsWarm) lagrangian.duals.set((await clock.run(pricesForCarries(model, meter))) ?? []);
    if (model.hasMachines && !model.hasManyLinks) await clock.run(lagrangian.ascend(POOLED_ASCENT));
    await clock.run(lagrangian.planAt(lagrangian.duals));
  }

  /** The Lagrangian bound, with the plans that its prices give. */
  async ascend(ascent: Ascent = FIRST_ASCENT): Promise<void> {
    const { model, tracker, meter } = this.context;
    const clock = this.clock.stage(this.options.sharesTime ? ascent.timeShare : 1);
    await clock.run(
      this.lagrangian.ascend(this.startsWarm ? { ...ascent, firstAim: WARM_AIM * ascent.firstAim } : ascent),
    );
    if (model.hasManyLinks) await clock.run(relaxAndCut(this.lagrangian, model, tracker, meter));
  }

  /** The last step for a problem that does not fit the tree. */
  async improve(): Promise<void> {
    const { tracker, meter, seed } = this.context;
    const { bestSchedule } = this.lagrangian;
    this.stage = 'fix-and-optimize';
    const neighbourhoods = bestSchedule && new NeighbourhoodSearch(bestSchedule, tracker, meter, seed);
    if (neighbourhoods) await this.clock.run(neighbourhoods.runUntilStalled());
    neighbourhoods?.report();
  }

  /** The root and the first nodes, which settle most problems. */
  async startTree(): Promise<void> {
    const { context, clock, lagrangian } = this;
    this.stage = 'branch-and-price';
    if (!this.isLarge && context.model.fixings.length > QUICK_ROOT_CELLS)
      await clock.run(lagrangian.planAt(lagrangian.duals));
    const searcher = new Searcher(context, false);
    this.searcher = searcher;
    await clock.run(solveRoot(searcher, lagrangian));
    await clock.run(searchUntil(searcher, SOLO_WORK));
    // Threads take time to start, so they do that while the search goes on to its review.
    if (context.threads > 1 && isOpen(searcher) && !clock.stopReason) this.team = await newTeam(context.threads);
    await clock.run(reviewCuts(searcher));
    if (isOpen(searcher)) return;
    await this.finishTree();
    await this.close();
  }

  async finishTree(): Promise<void> {
    const { searcher, team, clock } = this;
    if (!searcher) return;
    if (team && isOpen(searcher) && !clock.stopReason) await team.join(searcher, clock);
    else await clock.run(searchAlone(searcher));
  }

  async close(): Promise<void> {
    if (this.isClosed) return;
    this.isClosed = true;
    await this.team?.dismiss();
    this.searcher?.neighbourhoods?.report();
    this.searcher?.release();
    this.lagrangian.relaxation.release();
  }

  private get startsWarm(): boolean {
    const { layout, hasManyLinks } = this.context.model;
    return layout.hasCarries && !hasManyLinks;
  }
}

/** Runs all the steps with nothing between them, for a restriction or a relaxation. */
export async function runEngine(context: SearchContext, clock: Clock, options?: EngineOptions): Promise<void> {
  const engine = new EngineSearch(context, clock, options);
  const first = engine.isLarge ? (['priceFirst', 'ascend'] as const) : [];
  try {
    for (const step of [
      ...first,
      ...(engine.fitsTree ? (['startTree', 'finishTree'] as const) : (['improve'] as const)),
    ])
      if (!engine.isOver) await engine[step]();
  } finally {
    await engine.close();
  }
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
