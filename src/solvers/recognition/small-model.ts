import { BranchAndCut, MOST_SMALL_SIZE, sizeOfModel } from '../../mip/branch-and-cut/branch-and-cut.js';
import type { SparseModel } from '../../mip/linear/linear-model.js';
import { hasFineFigures } from './eased-proof.js';
import type { SearchSettings } from './engine-search.js';
import { FEASIBILITY, type Judge } from './judge.js';

/** Gives the model as it was written to branch-and-cut, if that takes it. Returns whether it did. */
export async function searchSmallModel(
  judge: Judge,
  { clock, seed }: Omit<SearchSettings, 'threads'>,
): Promise<boolean> {
  const { model } = judge.request;
  // Whoever names an installed HiGHS wants it to have their model.
  if (process.env.LOTSIZE_HIGHS || sizeOfModel(model) > MOST_SMALL_SIZE) return false;
  const search = BranchAndCut.open(hasFineFigures(model) ? withEasedRows(model) : model, {
    model,
    seed,
    effort: judge.effort,
    get cost(): number {
      return judge.objective;
    },
    get bound(): number {
      return judge.bound;
    },
    get cutoff(): number {
      return judge.cutoff;
    },
    get integers(): Float64Array | undefined {
      return judge.values;
    },
    offer: (values) => judge.offer(values),
    raiseBound: (bound) => judge.raiseBound(bound),
  });
  if (search) await clock.run(search.searchWhilePromising());
  return search !== undefined;
}

/** Its bound holds for every solution that the judge would take. */
function withEasedRows(model: SparseModel): SparseModel {
  const { rowLower, rowUpper } = model;
  return {
    ...model,
    rowLower: rowLower.map((limit) => limit - FEASIBILITY),
    rowUpper: rowUpper.map((limit) => limit + FEASIBILITY),
  };
}
