import { type Effort, Meter, type Task } from '../../../base/task.js';
import type { Target } from '../../runtime/scoreboard.js';
import type { CoreProblem } from '../core/core-problem.js';
import { EngineModel } from '../core/model.js';
import { Schedule } from '../core/schedule.js';
import { MOST_SHARED_CELLS, MOST_SHARED_NODES, SHARED_PART } from '../core/tuning.js';
import type { Cut } from '../cuts/cut.js';
import { CoreScoreboard } from '../search/core-scoreboard.js';
import { Searcher } from '../search/searcher.js';
import type { SearchNode } from '../tree/node-queue.js';

/** What a new thread needs to join a search. */
export interface Briefing {
  readonly target: Target;
  readonly problem: CoreProblem;
  readonly threads: number;
  readonly seed: number;
  readonly work: number;
  readonly lots: Float64Array | undefined;
  readonly usesCuts: boolean;
  readonly cuts: readonly Cut[];
  readonly pseudocosts: Float64Array;
}

export interface Round {
  readonly work: number;
  readonly teamBound: number;
  readonly nodes: readonly SearchNode[];
  /** The team's best plan, if it is new, and its cost. */
  readonly lots: Float64Array | undefined;
  readonly cost: number;
  /** What the others added to their pseudocosts in an earlier round. */
  readonly lessons: readonly Float64Array[];
}

export interface RoundReport {
  /** Over the member's whole share of the tree, `nodes` included. */
  readonly bound: number;
  readonly isExhausted: boolean;
  /** Since the member joined. */
  readonly effort: Effort;
  readonly nodes: readonly SearchNode[];
  readonly nodesKept: number;
  readonly lesson: Float64Array;
  /** A plan better than the team's. */
  readonly lots: Float64Array | undefined;
}

/** A searcher that works in rounds, on its share of a team's tree. */
export class Member {
  constructor(private readonly searcher: Searcher) {}

  static join({ target, problem, threads, seed, work, lots, usesCuts, cuts, pseudocosts }: Briefing): Member {
    // The leader checks each plan that it takes over.
    const tracker = new CoreScoreboard(problem, target);
    // A helper has only a share of the tree, whose first node is no root.
    tracker.effort.nodes = 1;
    const meter = new Meter(tracker.effort);
    meter.work = work;
    const context = { model: new EngineModel(problem), tracker, meter, threads, seed };
    const searcher = new Searcher(context, usesCuts);
    if (lots) searcher.improveFrom(new Schedule(problem, lots));
    for (const cut of cuts) searcher.tree.keepCut(cut, false);
    searcher.tree.brancher.pseudocosts.table.set(pseudocosts);
    return new Member(searcher);
  }

  brief(seed: number): Briefing {
    const { context, tree, neighbourhoods, usesCuts } = this.searcher;
    const { tracker, meter, threads } = context;
    return {
      target: tracker.target,
      problem: context.model.problem,
      threads,
      seed,
      work: meter.work,
      lots: neighbourhoods?.plan,
      usesCuts,
      cuts: tree.cuts,
      pseudocosts: tree.brancher.pseudocosts.table,
    };
  }

  *play({ work, teamBound, nodes, lots, cost, lessons }: Round): Task<RoundReport> {
    const { tree, context } = this.searcher;
    const { tracker, model } = context;
    if (lots && tracker instanceof CoreScoreboard) tracker.keep(lots, cost);
    tracker.raiseBound(teamBound);
    const teamCost = tracker.cost;
    for (const node of nodes) tree.queue.push(node);
    const { pseudocosts } = tree.brancher;
    for (const lesson of lessons) pseudocosts.add(lesson);
    const known = pseudocosts.table.slice();
    yield* this.searcher.workUntil(context.meter.work + work);

    const { bound, isExhausted } = tree;
    const mostShared = Math.min(MOST_SHARED_NODES, 1 + Math.ceil(MOST_SHARED_CELLS / model.fixings.length));
    const shared = tree.queue.take(Math.min(mostShared, Math.floor(SHARED_PART * tree.queue.size)));
    return {
      bound,
      isExhausted,
      lesson: pseudocosts.table.map((entry, index) => entry - known[index]),
      effort: { ...tracker.effort },
      nodes: shared,
      nodesKept: tree.queue.size,
      lots: tracker.cost < teamCost ? tracker.lots : undefined,
    };
  }
}
