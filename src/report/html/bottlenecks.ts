import { priceBottlenecks } from '../../analysis/bottlenecks.js';
import { Clock } from '../../base/clock.js';
import { groupedDecimal } from '../../base/text/numbers.js';
import { capitalised } from '../../base/text/words.js';
import { shareUsed } from '../../model/plans/load.js';
import { type Problem, resourceNoun } from '../../model/problem.js';
import type { ResultWithPlan } from '../../model/result.js';
import { hasResources } from '../../model/size.js';
import { type Content, html } from './markup.js';
import { tableOf } from './tables.js';

const MOST_LISTED = 20;
const ANALYSIS_MS = 5000;

/** What one more hour is worth in each full period. Nothing if no period is full, or if none could be priced. */
export async function bottlenecksSection(
  problem: Problem,
  result: ResultWithPlan,
  signal?: AbortSignal,
  onFailure?: (error: unknown) => void,
): Promise<Content> {
  const { labels, instance, features } = problem;
  const all = await priceBottlenecks(problem, result, new Clock(performance.now() + ANALYSIS_MS, signal)).catch(
    onFailure,
  );
  if (!all?.length) return false;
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
