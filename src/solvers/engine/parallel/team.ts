import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Clock } from '../../../base/clock.js';
import type { Effort } from '../../../base/task.js';
import { workerUrl } from '../../../base/threads/workers.js';
import { FIRST_ROUND, LONGEST_ROUND, ROUND_GROWTH } from '../core/tuning.js';
import type { Searcher } from '../search/searcher.js';
import type { SearchNode } from '../tree/node-queue.js';
import { Member, type Round, type RoundReport } from './member.js';

/**
 * Goes on with a search on several threads. In each round every member does the same amount of work; then the best plan
 * is shared and the best nodes are dealt out afresh. Nothing depends on which thread is faster, so runs repeat.
 */
export async function searchAsTeam(searcher: Searcher, clock: Clock): Promise<void> {
  const { tracker, meter, threads, seed } = searcher.context;
  const leader = new Member(searcher);
  const helpers = Array.from(
    { length: threads - 1 },
    (_, index) => new Worker(workerUrl('search'), { execArgv: [], workerData: leader.brief(seed + index + 1) }),
  );
  let efforts: Effort[] = [];
  try {
    let nodes: SearchNode[] = [];
    let work = meter.work;
    let sharedCost = Infinity;
    for (let length = FIRST_ROUND; !tracker.settled; length = Math.min(LONGEST_ROUND, ROUND_GROWTH * length)) {
      const lots = tracker.cost < sharedCost ? tracker.lots : undefined;
      sharedCost = tracker.cost;
      work += length;
      const roundOf = (seat: number): Round => ({
        work,
        teamBound: tracker.bound,
        lots,
        cost: sharedCost,
        nodes: nodes.filter((_, at) => at % threads === seat),
      });
      const [others, own] = await Promise.all([
        clock.wait(Promise.all(helpers.map((helper, index) => playOn(helper, roundOf(index + 1))))),
        clock.run(leader.play(roundOf(0))),
      ]);
      if (!own || !others) return;

      efforts = others.map(({ effort }) => effort);
      const reports = [own, ...others];
      for (const report of others) if (report.lots) tracker.offer(report.lots);
      tracker.raiseBound(Math.min(...reports.map(({ bound }) => bound)));
      if (reports.every(({ isExhausted }) => isExhausted)) return;
      nodes = reports.flatMap((report) => report.nodes).sort((a, b) => a.bound - b.bound);
    }
  } finally {
    for (const { nodes, pivots } of efforts) {
      tracker.effort.nodes += nodes - 1;
      tracker.effort.pivots += pivots;
    }
    await Promise.all(helpers.map((helper) => helper.terminate()));
  }
}

async function playOn(helper: Worker, round: Round): Promise<RoundReport> {
  helper.postMessage(round);
  const [report] = await once(helper, 'message');
  return report;
}
