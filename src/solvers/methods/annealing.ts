import { anneal } from '../heuristics/annealing/anneal.js';
import type { Run, Thoroughness } from '../runtime/method.js';
import { suitsAnnealing } from './obstacles.js';

/** In work for each pair of cells. */
const EFFORT: Readonly<Record<Thoroughness, number>> = { quick: 5, thorough: 100 };
/** In work: a quick run ends within a second at any size. */
const MOST_WORK: Readonly<Record<Thoroughness, number>> = { quick: 1e6, thorough: 1e8 };

/** Anneals for a share of the time left at most, if the problem suits that. */
export async function runAnnealing(run: Run, share: number, thoroughness: Thoroughness): Promise<void> {
  const { tracker, seed } = run;
  if (!suitsAnnealing(tracker.problem)) return;
  const clock = run.clock.stage(share, () => tracker.settled);
  const work = Math.min(MOST_WORK[thoroughness], EFFORT[thoroughness] * tracker.problem.demand.length ** 2);
  await clock.run(anneal({ tracker, clock, seed }, work));
}
