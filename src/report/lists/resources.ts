import type { Review } from '../../analysis/review.js';
import { EXTRA_SHARE } from '../../analysis/trials/worth.js';
import { percent } from '../../base/text/numbers.js';
import { capitalised } from '../../base/text/words.js';
import { resourceNoun } from '../../model/problem.js';
import type { ListCell, TitledList } from './list.js';

/** The worth of more is worked out for so many of the fullest. */
const MOST_PRICED = 10;

export function fullestResources(review: Review, most: number = Infinity): TitledList {
  const { problem } = review;
  const rows = review
    .utilisations()
    .slice(0, most)
    .map(({ resource, fullCount, mean, peak }, rank): ListCell[] => [
      { text: review.ledger.labels.resource[resource], view: 'resource', key: resource },
      fullCount,
      { share: mean },
      { share: peak },
      fullCount > 0 && rank < MOST_PRICED ? review.worthOf(resource) : undefined,
    ]);
  const noun = resourceNoun(problem);
  return {
    title: `The fullest ${noun}s`,
    head: [capitalised(noun), 'Full periods', 'Mean', 'Peak', `${percent(EXTRA_SHARE)} more saves at least`],
    rows,
  };
}
