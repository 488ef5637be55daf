import type { Clock } from '../../base/clock.js';
import { solveMip } from '../../mip/solve-mip.js';
import type { HighsSearch } from './highs-search.js';
import { restricted } from './restriction.js';

/** In setups. A window is at least one period, and there are no more windows than this many. */
const WINDOW_SIZE = 40;
const MOST_WINDOWS = 26;
const WINDOW_SEARCH = { relativeGap: 0.02, nodeLimit: 1000 } as const;

/**
 * Builds a plan a window of periods at a time, with earlier setups fixed and later ones relaxed (Stadtler, 2003).
 * A window with no solution is tried again with ever more of the past set free.
 */
export async function relaxAndFix(search: HighsSearch, clock: Clock): Promise<void> {
  const { itemCount, periodCount } = search.formulation.problem;
  const width = Math.ceil(Math.max(WINDOW_SIZE / itemCount, periodCount / MOST_WINDOWS));
  let values: Float64Array = new Float64Array(search.model.cost.length);
  for (let end = width, freed = width; end < periodCount + width && !clock.stopReason; ) {
    const start = end - freed;
    const model = restricted(search, values, (_, period) =>
      period < start ? 'fixed' : period < end ? 'free' : 'relaxed',
    );
    let found: Float64Array | undefined;
    const solution = (latest: Float64Array): void => {
      found = latest;
      if (end >= periodCount) search.offer(latest);
    };
    const status = await solveMip({ model, ...WINDOW_SEARCH }, { solution }, clock);
    if (found) [values, end, freed] = [found, end + width, width];
    else if (start > 0) freed *= 2;
    else {
      if (status === 'infeasible') await search.settleFeasibility(clock);
      return;
    }
  }
}
