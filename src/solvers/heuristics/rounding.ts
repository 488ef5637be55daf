import { largest } from '../../base/arrays.js';
import { Meter, type Task } from '../../base/task.js';
import { rowOf } from '../../model/core/axes.js';
import { checkPlan } from '../../model/plans/checker.js';
import { tidyPlan } from '../../model/plans/tidy-plan.js';
import type { Problem } from '../../model/problem.js';
import { inBatches, NEGLIGIBLE_SHORTAGE } from '../../model/requirements/requirements.js';
import { EngineModel } from '../engine/core/model.js';
import { Lagrangian } from '../engine/lagrangian/lagrangian.js';
import { withFirstLots } from '../presolve/first-lots.js';
import { netted } from '../presolve/netting.js';
import { Tracker } from '../runtime/tracker.js';

const ATTEMPTS = 8;
/** For the relaxation's plan, since rounding will cost more than this. */
const GAP = 0.003;
const PRICE_PRECISION = 1e-5;
const REPAIR_INTERVAL = 20;

/**
 * A plan for one level with many items: the Lagrangian plan without the rules on lots, rounded up to meet them. Where
 * that overloads a slot, the next attempt keeps more of its capacity in reserve.
 */
export function* planByRounding(tracker: Tracker): Task {
  const { problem } = tracker;
  const capacity = problem.capacity.slice();
  for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
    const relaxed = new Tracker({ ...tracker.objective, problem: netted({ ...problem, capacity }).problem }, GAP);
    const lagrangian = new Lagrangian(new EngineModel(relaxed.problem), relaxed, new Meter(tracker.effort));
    yield* lagrangian.ascend(PRICE_PRECISION, REPAIR_INTERVAL);
    if (!relaxed.plan) return;
    const lots = withFirstLots(problem, relaxed.plan.production, 1);
    for (let item = 0; item < problem.itemCount; item++) roundUp(problem, item, rowOf(lots, item, problem));
    tracker.offer(lots);

    const { violations, load } = checkPlan(problem, tidyPlan(problem, lots));
    if (violations.length === 0 || violations.some(({ rule }) => rule !== 'capacity')) return;
    const overloads = load.map((time, slot) => time - problem.capacity[slot] - problem.maxOvertime[slot]);
    // Rounding falls differently each time, so every slot keeps a share of the usual overload.
    const usual = overloads.toSorted()[Math.floor(0.9 * (overloads.length - 1))];
    overloads.forEach((overload, slot) => {
      capacity[slot] = Math.max(0, capacity[slot] - Math.max(0, 1.2 * overload, usual));
    });
  }
}

/** Raises each lot to its minimum, to whole batches and to the safety stock until the next; later lots make less. */
function roundUp(problem: Problem, item: number, lots: Float64Array): void {
  const [minLot, minStock] = [rowOf(problem.minLot, item, problem), rowOf(problem.minStock, item, problem)];
  const starts = [...lots.keys()].filter((period) => lots[period] > 0);
  const leadTime = problem.leadTime[item];
  let supply = problem.initialStock[item];
  let ahead = 0;
  starts.forEach((start, rank) => {
    const safetyStock = largest(minStock.subarray(start + leadTime, (starts[rank + 1] ?? lots.length) + leadTime));
    const wanted = Math.max(lots[start] - ahead, safetyStock - supply);
    const isNeeded = wanted > NEGLIGIBLE_SHORTAGE * lots[start];
    const lot = isNeeded ? inBatches(Math.max(wanted, minLot[start]), problem.batchSize[item]) : 0;
    ahead += lot - lots[start];
    if (ahead > 0) ahead *= (1 - problem.decay[item]) ** ((starts[rank + 1] ?? start) - start);
    supply += lot;
    lots[start] = lot;
  });
}
