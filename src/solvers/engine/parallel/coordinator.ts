import { FIRST_ROUND, LONGEST_ROUND, ROUND_GROWTH, ROUND_PER_CELL } from '../core/tuning.js';
import type { Searcher } from '../search/searcher.js';
import type { Division } from '../stretches/division.js';
import type { SearchNode } from '../tree/node-queue.js';
import type { Round, RoundReport, Share, WorkShare } from './messages.js';

/** The leader's books: it learns from the reports of one round, and makes each member's next round from them. */
export class Coordinator {
  private work = FIRST_ROUND;
  private sharedCost = Infinity;
  private sharedDivision: Division | undefined;
  private treeBound: number;

  constructor(private readonly leader: Searcher) {
    this.treeBound = leader.prover.tree.bound;
  }

  /** `later` are the leader's own reports since, and `inTransit` the rounds that are dealt but not reported. */
  learn(reports: readonly RoundReport[], later: readonly RoundReport[], inTransit: readonly Round[]): void {
    const { tracker } = this.leader.context;
    const { trees, stretches } = this.leader.prover;
    for (const { lots } of reports.slice(1)) if (lots) tracker.offer(lots);
    const [treeBound, ...bounds] = trees.map((tree, index) => {
      const nodes = inTransit.flatMap(({ workShares, serial }) => this.current(workShares, serial, index)?.nodes ?? []);
      const holders: (Share | SearchNode)[] = [
        ...this.sharesOf([...reports, ...later], index).filter((share) => !!share),
        ...nodes,
      ];
      return Math.min(tree.bound, ...holders.map(({ bound }) => bound));
    });
    const leaves = reports.flatMap(({ serial, leaves }) => (serial === stretches?.division.serial ? leaves : []));
    stretches?.learn(bounds, leaves);
    this.treeBound = treeBound;
    tracker.raiseBound(Math.max(treeBound, stretches?.bound ?? -Infinity));
  }

  /** By seat. */
  next(reports: readonly RoundReport[]): Round[] {
    const { prover, context } = this.leader;
    const { model, tracker, threads } = context;
    const { work, treeBound } = this;
    const lots = tracker.cost < this.sharedCost ? tracker.lots : undefined;
    const workShares = prover.trees.map((_, index) => handsFrom(this.sharesOf(reports, index), threads));
    const division = prover.stretches?.division;
    const newDivision = division === this.sharedDivision ? undefined : division;
    this.sharedCost = tracker.cost;
    this.sharedDivision = division;
    this.work = Math.min(Math.max(LONGEST_ROUND, ROUND_PER_CELL * model.fixings.length), ROUND_GROWTH * work);
    return Array.from({ length: threads }, (_, seat) => ({
      work,
      teamBound: tracker.bound,
      team: { treeBound, favoursStretches: prover.favoursStretches },
      lots,
      cost: tracker.cost,
      newDivision,
      serial: division?.serial,
      standing: prover.stretches?.standing,
      workShares: workShares.map((bySeat) => bySeat[seat]),
    }));
  }

  private sharesOf(reports: readonly RoundReport[], index: number): (Share | undefined)[] {
    return reports.map(({ shares, serial }) => this.current(shares, serial, index));
  }

  /** One tree's part of a message, unless it is about stretches that the leader no longer has. */
  private current<Part>(parts: readonly Part[], serial: number | undefined, index: number): Part | undefined {
    return index === 0 || serial === this.leader.prover.stretches?.division.serial ? parts[index] : undefined;
  }
}

/** By seat. The nodes go to the half of the members whose own are worst. */
function handsFrom(shares: readonly (Share | undefined)[], threads: number): WorkShare[] {
  const nodes = shares.flatMap((share) => share?.nodes ?? []).sort((one, other) => one.bound - other.bound);
  const lowest = Array.from({ length: threads }, (_, seat) => shares[seat]?.lowestKept ?? Infinity);
  const byNeed = [...lowest.keys()].sort((one, other) => lowest[other] - lowest[one] || one - other);
  return lowest.map((_, seat) => ({
    nodes: nodes.filter((_, rank) => byNeed[rank % Math.ceil(threads / 2)] === seat),
    wantedBelow: lowest[byNeed[0]],
    lessons: shares.flatMap((share, other) => (share && other !== seat ? [share.lesson] : [])),
  }));
}
