import type { SparseModel } from '../../mip/linear/linear-model.js';
import { NONE } from '../../model/core/axes.js';
import { operationAt } from '../../model/core/operation.js';
import type { HighsSearch } from './highs-search.js';

/** What becomes of a cell's integer variables in a subproblem. */
export type Treatment = 'fixed' | 'free' | 'relaxed';

/** The model with each cell's integer variables treated as `treatmentOf` says. Fixed ones keep these values. */
export function restricted(
  { model, formulation }: HighsSearch,
  values: Float64Array,
  treatmentOf: (item: number, period: number) => Treatment,
): SparseModel {
  const [lower, upper, integer] = [model.lower.slice(), model.upper.slice(), model.integer.slice()];
  const { problem } = formulation;
  for (const [name, { indices, valueIn }] of formulation.variables) {
    if (!valueIn) continue;
    // What follows from the setups is never fixed, since it must make room for those that change.
    const follows = ['state', 'changeover', 'familySetup'].includes(name);
    indices.forEach((variable, place) => {
      if (variable === NONE) return;
      const treatment = treatmentOf(follows ? NONE : operationAt(place, problem).item, place % problem.periodCount);
      if (treatment === 'relaxed') integer[variable] = 0;
      else if (treatment === 'fixed' && !follows) lower[variable] = upper[variable] = values[variable];
    });
  }
  return { ...model, lower, upper, integer };
}
