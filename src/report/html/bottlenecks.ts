import { type Bottleneck, priceBottlenecks, searchedWorth } from '../../analysis/bottlenecks.js';
import type { Review } from '../../analysis/review.js';
import { Clock } from '../../base/clock.js';
import { groupedDecimal } from '../../base/text/numbers.js';
import { capitalised } from '../../base/text/words.js';
import { shareUsed } from '../../model/plans/load.js';
import { type Problem, resourceNoun } from '../../model/problem.js';
import type { ResultWithPlan } from '../../model/result.js';
import { hasResources } from '../../model/size.js';
import { type Content, html } from './markup.js';
import { tableOf } from './tables.js';

const [MOST_LISTED, MOST_SEARCHED] = [20, 3];
const [SEARCH_MS, PRICING_MS] = [1000, 4000];

/** Works out what more capacity is worth: by resource in the review, and by period in the list that it returns. */
export async function capacityAnalysis(
  review: Review,
  result: ResultWithPlan,
  signal?: AbortSignal,
): Promise<Bottleneck[]> {
  const clockFor = (ms: number): Clock => new Clock(performance.now() + ms, signal);
  for (const { resource, fullCount } of review.utilisations().slice(0, MOST_SEARCHED))
    if (fullCount > 0)
      review.raiseWorth(resource, await searchedWorth(review.problem, result, resource, clockFor(SEARCH_MS)));
  return priceBottlenecks(review.problem, result, clockFor(PRICING_MS));
}

export function bottlenecksSection(problem: Problem, all: readonly Bottleneck[]): Content {
  if (all.length === 0) return false;
  const { labels, instance, features } = problem;
  const resourceCell = (text: string): string[] => (hasResources(instance) ? [text] : []);
  const rows = all
    .slice(0, MOST_LISTED)
    .map(({ resource, period, load, worth, isExact }) => [
      labels.period[period],
      ...resourceCell(labels.resource[resource]),
      shareUsed(load),
      groupedDecimal(load.total),
      groupedDecimal(load.settingUp),
      `${isExact ? '' : 'at most '}${groupedDecimal(worth)}`,
    ]);
  return html`<h2>Bottlenecks</h2>
<p class="soft">The periods that are full or nearly so${all.length > rows.length && ` (${rows.length} of ${all.length})`}, and what one more hour,
or whatever the unit of capacity is, would save in each with the same setups${features.has('BatchSize') && ' and lots of any size'}.
Other setups might save more.</p>
${tableOf(['Period', ...resourceCell(capitalised(resourceNoun(problem))), 'Used', 'Load', 'Of it, setting up', 'One more hour saves'], rows)}`;
}
