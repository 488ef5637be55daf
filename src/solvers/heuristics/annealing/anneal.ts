import { Random } from '../../../base/random.js';
import type { Task } from '../../../base/task.js';
import { withTimeTables } from '../../engine/core/time-tables.js';
import type { Run } from '../../runtime/method.js';
import { Chain } from './chain.js';

/** In cells visited, of which a fast core does this many in a second. */
const WORK_PER_SECOND = 6e6;
/** For each pair of cells: the work that one chain needs to gain from the full heat. */
const CHAIN_WORK = 20;
/** A chain ends in one of many valleys, of very different depth. Several start, and the worst drop out one by one. */
const MOST_CHAINS = 4;
const STAGES = 300;

// The cooling. Temperatures are shares of a setup cost, and the progress runs from 0 to 1.
const FIRST_TEMPERATURE = 2;
/** Under this temperature the setups hardly change, so the rest of the cooling is quick. */
const FREEZING_TEMPERATURE = 0.2;
const LAST_TEMPERATURE = 0.004;
const FIRST_DROPOUT = 0.3;
const FREEZING_PROGRESS = 0.8;

/**
 * Simulated annealing over which setups are open. It offers its best plans as it goes, and does `mostWork`.
 * If the clock would stop it first, it cools faster.
 */
export function* anneal({ tracker, clock, seed }: Pick<Run, 'tracker' | 'clock' | 'seed'>, mostWork: number): Task {
  const problem = withTimeTables(tracker.problem);
  const pairs = problem.demand.length ** 2;
  const seconds = clock.secondsLeft;
  const work = Math.min(mostWork, seconds * WORK_PER_SECOND);
  const fullChains = work / (CHAIN_WORK * pairs);
  const chainCount = Math.max(1, Math.min(MOST_CHAINS, Math.floor(fullChains)));
  // With less than the full work there is no time to undo what heat does.
  const first = FIRST_TEMPERATURE * Math.sqrt(Math.min(1, fullChains));
  let chains = Array.from({ length: chainCount }, (_, index) => new Chain(problem, new Random(seed + 1000 * index)));
  for (let stage = 1; stage <= STAGES && !tracker.settled; stage++) {
    const progress = Math.max(stage / STAGES, 1 - clock.secondsLeft / seconds || 0);
    for (const chain of chains) {
      const lots = yield* chain.runStage(temperatureAt(progress, first), work / STAGES / chains.length);
      if (lots) tracker.offer(lots);
      yield;
    }
    const survivors = Math.ceil((chainCount * (FREEZING_PROGRESS - progress)) / (FREEZING_PROGRESS - FIRST_DROPOUT));
    chains = chains.sort((a, b) => a.leastCost - b.leastCost || 0).slice(0, Math.max(1, survivors));
  }
}

function temperatureAt(progress: number, first: number): number {
  const freezing = Math.min(first / 2, FREEZING_TEMPERATURE);
  if (progress < FREEZING_PROGRESS) return first * (freezing / first) ** (progress / FREEZING_PROGRESS);
  return freezing * (LAST_TEMPERATURE / freezing) ** ((progress - FREEZING_PROGRESS) / (1 - FREEZING_PROGRESS));
}
