import type { FlatPlan } from '../../model/core/feature.js';
import { byCell } from '../../model/core/operation.js';
import { objectiveOf } from '../../model/costs/objective.js';
import { runAuto } from '../methods/run-phases.js';
import { withinTolerance } from '../methods/within-tolerance.js';
import { COST_TOLERANCE } from '../runtime/scoreboard.js';
import { Tracker } from '../runtime/tracker.js';
import type { SearchSettings } from './engine-search.js';
import type { Judge } from './judge.js';
import type { PlantModel } from './plant/plant-model.js';

/** So many plans in a row that break the model show that the plant lacks a row that matters. */
const MOST_MISFITS = 3;

/** Gives the plant the phases of `solve`, and reports to the judge. */
export async function searchOnPlant(
  judge: Judge,
  plant: PlantModel,
  { clock, threads, seed }: SearchSettings,
): Promise<{ isProved: boolean; method: string }> {
  const tracker = new JudgedTracker(judge, plant);
  if (judge.values) {
    const runs = plant.runsOf(judge.values);
    tracker.offer(byCell(runs, plant.problem), { runs });
  }
  const boundOf = (): number => Math.min(tracker.bound, tracker.cost) + tracker.target.offset;
  const isOver = (): boolean => {
    judge.raiseBound(boundOf());
    return tracker.misfitCount >= MOST_MISFITS || (judge.gaps.absoluteGap > 0 && judge.isProved);
  };
  const outcome = tracker.settled
    ? undefined
    : await withinTolerance({ tracker, clock: clock.stage(1, isOver), threads, seed }, runAuto);
  judge.raiseBound(boundOf());
  return { isProved: tracker.settled, method: outcome?.method ?? 'heuristics' };
}

/** Keeps a plan only if the model allows it, and at no higher cost. */
class JudgedTracker extends Tracker {
  misfitCount = 0;
  private cheapestMisfit = Infinity;

  constructor(
    private readonly judge: Judge,
    private readonly plant: PlantModel,
  ) {
    const objective = objectiveOf(plant.problem, 'total');
    super({ ...objective, offset: objective.offset + plant.offset }, judge.gaps.gap, judge.effort);
  }

  override adopt(plan: FlatPlan, cost: number): boolean {
    if (cost >= this.cost) return false;
    const values = this.plant.valuesOf(plan);
    const objective = (values && this.judge.offer(values)) ?? Infinity;
    const { offset } = this.target;
    if (objective - offset <= cost + COST_TOLERANCE * (cost + Math.abs(offset))) {
      this.misfitCount = 0;
      return super.adopt(plan, cost);
    }
    if (cost < this.cheapestMisfit) this.misfitCount++;
    this.cheapestMisfit = Math.min(this.cheapestMisfit, cost);
    return false;
  }
}
