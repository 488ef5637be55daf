import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Clock } from '../../../base/clock.js';
import { workerUrl } from '../../../base/threads/workers.js';
import { ROUNDS_AHEAD } from '../core/tuning.js';
import type { Searcher } from '../search/searcher.js';
import { Coordinator } from './coordinator.js';
import { Member } from './member.js';
import type { Round, RoundReport } from './messages.js';

interface Helper {
  readonly worker: Worker;
  /** Its reports in turn. If it fails, so does the wait for the next. */
  readonly messages: AsyncIterator<RoundReport[]>;
}

/**
 * The helper threads of a search. In each round every member does the same amount of work, and reports its best plan, its
 * pseudocosts and any nodes that others lack. Those are dealt out some rounds later, so that no member waits for one that is a little behind.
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
    const { tracker, seed } = searcher.context;
    const leader = new Member(searcher);
    const coordinator = new Coordinator(searcher);
    // The rounds that are dealt, by seat, whose reports have not been read. The leader has played the oldest.
    const dealt: Round[][] = [];
    const ownReports: RoundReport[] = [];
    const deal = (reports: readonly RoundReport[]): void => {
      const rounds = coordinator.next(reports);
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
      const inTransit = dealt.flat();
      coordinator.learn(reports, ownReports, inTransit);
      const holdsNodes = inTransit.some(({ workShares }) => workShares[0].nodes.length > 0);
      if (!holdsNodes && reports.every(({ isExhausted }) => isExhausted)) break;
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
