// Sentences that the terminal and the HTML report share.

import { inWords } from '../../base/text/words.js';
import type { ResultWithPlan, StopReason } from '../../model/result.js';

export const STOP_REASONS: Readonly<Record<StopReason, string>> = {
  gap: 'proved within the gap',
  infeasible: 'no plan can meet the demand within the limits',
  'time-limit': 'the time limit ended the search',
  interrupted: 'the search was interrupted',
  finished: 'the method has finished, and proves no more',
  numerical: 'rounding error prevented a proof',
  error: 'a failure ended the search',
};

export type Priced = Pick<ResultWithPlan, 'costs' | 'totalCost' | 'objectiveIncludesProduction'>;

export function meaningOfObjective({ costs, objectiveIncludesProduction }: Priced): string {
  if (objectiveIncludesProduction) return 'OBJ is the total cost.';
  const parts = Object.keys(costs)
    .filter((name) => name !== 'production')
    .map(inWords);
  return `OBJ is ${parts.join(' plus ')} cost: production costs the same in every plan.`;
}
