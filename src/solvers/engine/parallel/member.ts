import { Meter, type Task } from '../../../base/task.js';
import { EngineModel } from '../core/model.js';
import { Schedule } from '../core/schedule.js';
import { MOST_SHARED_CELLS, MOST_SHARED_NODES } from '../core/tuning.js';
import { CoreScoreboard } from '../search/core-scoreboard.js';
import { Searcher } from '../search/searcher.js';
import type { Tree } from '../tree/tree.js';
import type { Briefing, Round, RoundReport, Share, WorkShare } from './messages.js';

/** A searcher that works in rounds, on its shares of a team's trees. */
export class Member {
  /** By tree: the part of its pseudocosts that the whole team has, or will get. */
  private readonly common = new WeakMap<Tree, Float64Array>();

  constructor(private readonly searcher: Searcher) {}

  static join({ target, problem, threads, seed, work, lots, usesCuts, cuts }: Briefing): Member {
    // The leader checks each plan that it takes over.
    const tracker = new CoreScoreboard(problem, target);
    // A helper has only a share of the tree, whose first node is no root.
    tracker.effort.nodes = 1;
    const meter = new Meter(tracker.effort);
    meter.work = work;
    const context = { model: new EngineModel(problem), tracker, meter, threads, seed };
    const searcher = new Searcher(context, usesCuts);
    if (lots) searcher.improveFrom(new Schedule(problem, lots));
    for (const cut of cuts) searcher.prover.tree.keepCut(cut, false);
    return new Member(searcher);
  }

  brief(seed: number): Briefing {
    const { context, prover, neighbourhoods } = this.searcher;
    const { tracker, meter, threads } = context;
    return {
      target: tracker.target,
      problem: context.model.problem,
      threads,
      seed,
      work: meter.work,
      lots: neighbourhoods?.plan,
      usesCuts: prover.usesCuts,
      cuts: prover.tree.cuts,
    };
  }

  *play(round: Round): Task<RoundReport> {
    const { prover, context } = this.searcher;
    const { tracker, meter } = context;
    if (tracker instanceof CoreScoreboard) yield* this.follow(round, tracker);
    prover.team = round.team;
    const trees = round.serial === prover.stretches?.division.serial ? prover.trees : [prover.tree];
    const workShares = new Map(
      round.workShares.slice(0, trees.length).map((workShare, index) => [trees[index], workShare]),
    );
    for (const [tree, workShare] of workShares) this.take(tree, workShare);
    const teamCost = tracker.cost;
    yield* this.searcher.workUntil(meter.work + round.work);

    return {
      isExhausted: prover.tree.isExhausted,
      effort: { ...tracker.effort },
      lots: tracker.cost < teamCost ? tracker.lots : undefined,
      serial: prover.stretches?.division.serial,
      shares: prover.trees.map((tree) => this.shareOf(tree, workShares.get(tree)?.wantedBelow ?? Infinity)),
      leaves: prover.stretches?.takeLeaves() ?? [],
    };
  }

  /** A helper takes over what the leader knows. */
  private *follow({ lots, cost, teamBound, newDivision, standing }: Round, tracker: CoreScoreboard): Task {
    const { prover } = this.searcher;
    if (lots) tracker.keep(lots, cost);
    tracker.raiseBound(teamBound);
    if (newDivision) {
      yield* this.searcher.finishTurn();
      prover.divide(newDivision);
    }
    if (standing && prover.stretches) prover.stretches.standing = standing;
  }

  private take(tree: Tree, { nodes, lessons }: WorkShare): void {
    const [{ table }, common] = [tree.brancher.pseudocosts, this.commonOf(tree)];
    for (const node of nodes) tree.queue.push(node);
    for (const lesson of lessons) {
      for (let entry = 0; entry < lesson.length; entry++) {
        table[entry] += lesson[entry];
        common[entry] += lesson[entry];
      }
    }
  }

  private shareOf(tree: Tree, wantedBelow: number): Share {
    const { bound, queue, master, brancher } = tree;
    const [{ table }, common] = [brancher.pseudocosts, this.commonOf(tree)];
    const lesson = table.slice();
    for (let entry = 0; entry < lesson.length; entry++) lesson[entry] -= common[entry];
    common.set(table);
    const mostShared = Math.min(MOST_SHARED_NODES, 1 + Math.ceil(MOST_SHARED_CELLS / master.model.fixings.length));
    const nodes = queue.takeEverySecond(mostShared, wantedBelow);
    return { bound, nodes, lowestKept: queue.lowestBound, lesson };
  }

  private commonOf(tree: Tree): Float64Array {
    const common = this.common.get(tree) ?? new Float64Array(tree.brancher.pseudocosts.table.length);
    this.common.set(tree, common);
    return common;
  }
}
