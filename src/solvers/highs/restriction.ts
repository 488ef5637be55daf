import type { SparseModel } from '../../mip/linear/linear-model.js';
import { NONE } from '../formulations/standard.js';
import type { HighsSearch } from './highs-search.js';

/** What becomes of a cell's integer variables in a subproblem. */
export type Treatment = 'fixed' | 'free' | 'relaxed';

/** The model with each cell's setup and batches treated as `treatmentOf` says. Fixed ones keep these values. */
export function restricted(
  { model, formulation }: HighsSearch,
  values: Float64Array,
  treatmentOf: (item: number, period: number) => Treatment,
): SparseModel {
  const { periodCount } = formulation.problem;
  const [lower, upper, integer] = [model.lower.slice(), model.upper.slice(), model.integer.slice()];
  formulation.setup.forEach((setup, cell) => {
    const treatment = treatmentOf(Math.floor(cell / periodCount), cell % periodCount);
    for (const variable of [setup, formulation.batches[cell]]) {
      if (variable === NONE || treatment === 'free') continue;
      if (treatment === 'relaxed') integer[variable] = 0;
      else lower[variable] = upper[variable] = values[variable];
    }
  });
  return { ...model, lower, upper, integer };
}
