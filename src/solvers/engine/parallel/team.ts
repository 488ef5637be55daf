import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Clock } from '../../../base/clock.js';
import { workerUrl } from '../../../base/threads/workers.js';
import type { Board } from '../../runtime/scoreboard.js';
import { FIRST_ROUND, LONGEST_ROUND, ROUND_GROWTH, ROUNDS_AHEAD } from '../core/tuning.js';
import type { Searcher } from '../search/searcher.js';
import { Member, type Round, type RoundReport } from './member.js';

interface Helper {
  readonly worker: Worker;
  /** Its reports in turn. If it fails, so does the wait for the next. */
  readonly messages: AsyncIterator<RoundReport[]>;
}

/**
 * The helper threads of a search. In each round every member does the same amount of work, and reports its best plan, its
 * pseudocosts and a few nodes. Those are dealt out some rounds later, so that no member waits for one that is a little behind.
 * Nothing depends on which thread is faster, so runs repeat.
 */
export class Team {
  private readonly helpers: readonly Helper[];

  /** A thread takes time to start, so this comes well before `join`. */
  constructor(threads: number) {
    this.helpers = Array.from({ length: threads - 1 }, () => {
      const worker = new Worker(workerUrl('search'), { execArgv: [] });
      return { worker, messages: on(worker, 'message') };
    });
  }

  /** Goes on with a search whose root is solved. */
  async join(searcher: Searcher, clock: Clock): Promise<void> {
    const { tracker, threads, seed } = searcher.context;
    const leader = new Member(searcher);
    const dealer = new Dealer(tracker, threads);
    // The rounds that are dealt, by seat, whose reports have not been read. The leader has played the oldest.
    const dealt: Round[][] = [];
    const ownReports: RoundReport[] = [];
    const deal = (reports: readonly RoundReport[]): void => {
      const rounds = dealer.next(reports);
      for (const [index, { worker }] of this.helpers.entries()) worker.postMessage(rounds[index + 1]);
      dealt.push(rounds);
    };
    for (const [index, { worker }] of this.helpers.entries()) worker.postMessage(leader.brief(seed + index + 1));
    while (dealt.length <= 2 * ROUNDS_AHEAD) deal([]);

    let others: RoundReport[] = [];
    while (!tracker.settled) {
      const own = await clock.run(leader.play(dealt[ownReports.length][0]));
      if (!own) break;
      if (ownReports.push(own) <= ROUNDS_AHEAD) continue;
      const answers = await clock.wait(Promise.all(this.helpers.map(({ messages }) => messages.next())));
      if (!answers) break;

      others = answers.map(({ value }) => value[0]);
      const reports = [...ownReports.splice(0, 1), ...others];
      dealt.shift();
      const inTransit = dealt.flat().flatMap(({ nodes }) => nodes);
      for (const { lots } of others) if (lots) tracker.offer(lots);
      tracker.raiseBound(Math.min(...[...reports, ...inTransit].map(({ bound }) => bound)));
      if (inTransit.length === 0 && reports.every(({ isExhausted }) => isExhausted)) break;
      deal(reports);
    }
    for (const { effort } of others) {
      tracker.effort.nodes += effort.nodes - 1;
      tracker.effort.pivots += effort.pivots;
    }
  }

  async dismiss(): Promise<void> {
    await Promise.all(this.helpers.map(({ worker }) => worker.terminate()));
  }
}

/** Makes each member's next round from the reports of an earlier one. */
class Dealer {
  private work = FIRST_ROUND;
  private sharedCost = Infinity;

  constructor(
    private readonly tracker: Board,
    private readonly threads: number,
  ) {}

  /** By seat. The member with the fewest nodes gets the best. */
  next(reports: readonly RoundReport[]): Round[] {
    const { tracker, threads, work } = this;
    const lots = tracker.cost < this.sharedCost ? tracker.lots : undefined;
    const nodes = reports.flatMap((report) => report.nodes).sort((one, other) => one.bound - other.bound);
    const byNeed = [...reports.keys()].sort((one, other) => reports[one].nodesKept - reports[other].nodesKept);
    this.sharedCost = tracker.cost;
    this.work = Math.min(LONGEST_ROUND, ROUND_GROWTH * work);
    return Array.from({ length: threads }, (_, seat) => ({
      work,
      teamBound: tracker.bound,
      lots,
      cost: tracker.cost,
      nodes: nodes.filter((_, rank) => byNeed[rank % threads] === seat),
      lessons: reports.filter((_, other) => other !== seat).map(({ lesson }) => lesson),
    }));
  }
}
