import { EASING } from '../../base/tolerance.js';
import { BranchAndCut } from '../../mip/branch-and-cut/branch-and-cut.js';
import { eased, mayHaveNearTies } from '../../model/requirements/near-ties.js';
import { Formulation } from '../formulations/standard.js';
import { offerFirstPlans } from '../heuristics/first-plans.js';
import type { MethodOutcome, Run } from '../runtime/method.js';
import { heuristicObstacles } from './obstacles.js';

/** The cost of a first plan bounds the lots. */
export async function runBranchAndCut(run: Run): Promise<MethodOutcome> {
  const { tracker, clock } = run;
  if (heuristicObstacles(tracker.problem).length === 0) await clock.run(offerFirstPlans(tracker));
  const search = await openBranchAndCut(run);
  if (search) await clock.run(search.searchUntil(Infinity));
  return { method: 'branch-and-cut', unproved: search ? 'finished' : 'numerical' };
}

/**
 * The search of the standard formulation, if it takes that. With near ties it has the eased limits, and only its plans
 * have the exact ones. So its bound holds for the whole run, which needs no second search.
 */
export async function openBranchAndCut({ tracker, clock, seed, whole }: Run): Promise<BranchAndCut | undefined> {
  const { problem } = tracker;
  const exact = await clock.run(Formulation.build(problem, tracker.cost));
  const easesItself = whole !== undefined && !problem.isEased && mayHaveNearTies(problem);
  const loose = easesItself ? await clock.run(Formulation.build(eased(problem, EASING), tracker.cost)) : exact;
  if (!exact || !loose) return undefined;
  const model = exact.model.toSparse();
  const looseModel = loose === exact ? model : loose.model.toSparse();
  const isEased = loose !== exact && looseModel.cost.length === model.cost.length;
  const { costUnit } = (isEased ? loose : exact).model;
  return BranchAndCut.open(isEased ? looseModel : model, {
    model,
    seed,
    effort: tracker.effort,
    get cost(): number {
      return tracker.cost / costUnit;
    },
    get bound(): number {
      return tracker.bound / costUnit;
    },
    get cutoff(): number {
      // The way there and back must not round it down.
      return ((1 + 1e-14) * tracker.cutoff()) / costUnit;
    },
    get integers(): Float64Array | undefined {
      if (!tracker.plan) return undefined;
      const { indices, values } = exact.startOf(tracker.plan);
      const all = new Float64Array(model.cost.length);
      for (const [place, variable] of indices.entries()) all[variable] = values[place];
      return all;
    },
    offer: (values) => tracker.offer(...exact.planOf(values)),
    raiseBound(bound: number): void {
      if (!isEased) tracker.raiseBound(bound * costUnit);
      else for (const board of [tracker, whole?.tracker]) board?.raiseEasedBound(bound * costUnit);
    },
  });
}
