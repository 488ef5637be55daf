import type { SparseModel } from '../../mip/linear/linear-model.js';
import { itemOf } from '../../model/core/axes.js';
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
  const { periodCount } = formulation.problem;
  const [lower, upper, integer] = [model.lower.slice(), model.upper.slice(), model.integer.slice()];
  for (const { indices, valueIn } of formulation.variables.values()) {
    if (!valueIn) continue;
    indices.forEach((variable, cell) => {
      const treatment = treatmentOf(itemOf(cell, formulation.problem), cell % periodCount);
      if (variable === NONE || treatment === 'free') return;
      if (treatment === 'relaxed') integer[variable] = 0;
      else lower[variable] = upper[variable] = values[variable];
    });
  }
  return { ...model, lower, upper, integer };
}
