import type { Textbook } from '../../../model/core/feature.js';
import type { FeatureName } from '../../../model/declared.js';
import { hasOnly, type Problem, unsupportedIn } from '../../../model/problem.js';

/** The features that the engine solves as they are. Netting turns some others into these. */
export const ENGINE_FEATURES: readonly FeatureName[] = [
  'Capacity',
  'Resources',
  'OvertimeCost',
  'Decay',
  'BacklogCost',
];

/** The part of a problem that the engine reads. */
export type CoreProblem = Textbook & Pick<Problem, 'features' | 'backlogCost' | 'maxLot' | 'decay' | 'overtimeCost'>;

/** The same tables in an object of one fixed layout. V8's code for the engine is slower once it has met several. */
export function coreOf(problem: CoreProblem): CoreProblem {
  if (!hasOnly(problem, ENGINE_FEATURES))
    throw new Error(`the engine was given ${unsupportedIn(problem, ENGINE_FEATURES)}`);
  const { features, itemCount, periodCount, resourceCount, demand, setupCost, holdingCost, unitCost } = problem;
  const { backlogCost, maxLot, decay, unitTime, setupTime, capacity, overtimeCost } = problem;
  return {
    features,
    itemCount,
    periodCount,
    resourceCount,
    demand,
    setupCost,
    holdingCost,
    unitCost,
    backlogCost,
    maxLot,
    decay,
    unitTime,
    setupTime,
    capacity,
    overtimeCost,
  };
}
