import type { SparseModel } from '../../mip/linear/linear-model.js';
import { runAt } from '../../model/core/axes.js';
import { NONE } from '../../model/core/mip-draft.js';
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
  for (const [name, { indices, valueIn }] of formulation.variables) {
    if (!valueIn) continue;
    // The order of the setups is never fixed, since it must make room for those that change.
    const isOfOrder = name === 'state' || name === 'changeover';
    indices.forEach((variable, place) => {
      const [, item, period] = runAt(place, formulation.problem);
      const treatment = treatmentOf(item, period);
      if (variable === NONE || treatment === 'free') return;
      if (treatment === 'relaxed') integer[variable] = 0;
      else if (!isOfOrder) lower[variable] = upper[variable] = values[variable];
    });
  }
  return { ...model, lower, upper, integer };
}
