import { HighsSearch } from '../highs/highs-search.js';
import type { MethodOutcome, Run } from '../runtime/method.js';

/** One formulation on HiGHS, and nothing else. A formulation that was asked for also reports its LP bound. */
export async function runMip(run: Run): Promise<MethodOutcome> {
  const { formulation = 'standard' } = run;
  const search = await HighsSearch.open(run, formulation);
  const lpBound = run.formulation && (await search?.relax());
  await search?.prove();
  return {
    method: 'mip',
    unproved: 'numerical',
    details: run.formulation && { formulation, lpBound: lpBound ?? null },
  };
}
