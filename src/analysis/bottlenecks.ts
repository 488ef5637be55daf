import type { Clock } from '../base/clock.js';
import { roundAt } from '../base/rounding.js';
import type { SparseModel } from '../mip/linear/linear-model.js';
import { solveLp } from '../mip/solve-mip.js';
import { NONE, resourceOf } from '../model/core/axes.js';
import { type Load, loadsOf, NEARLY_FULL } from '../model/plans/load.js';
import { toFlatPlan } from '../model/plans/public-plan.js';
import { hasOnly, type Problem } from '../model/problem.js';
import { OF_PLANTS } from '../model/requirements/surplus.js';
import type { Plan, ResultWithPlan } from '../model/result.js';
import { Formulation } from '../solvers/formulations/standard.js';
import { highsObstacles } from '../solvers/methods/obstacles.js';
import { DEFAULT_GAP } from '../solvers/options.js';
import { searched } from './search.js';
import { EXTRA_SHARE } from './trials/worth.js';

/** A period in which a resource is full, or nearly so. */
export interface Bottleneck {
  readonly resource: number;
  readonly period: number;
  readonly load: Load;
  /** What one more unit of time there saves if the setups stay. */
  worth: number;
  /** False where `worth` is only an upper limit. */
  isExact: boolean;
}

/** A larger LP is seldom solved in a few seconds. */
const MAX_CELLS = 20_000;
const NEARLY_OPTIMAL = 0.01;

/**
 * The most valuable first; none where the LP is too large or too slow.
 * A dual price may hold for less than a whole unit, so it only limits the worth. The LP is solved again while there is time.
 */
export async function priceBottlenecks(problem: Problem, result: ResultWithPlan, clock: Clock): Promise<Bottleneck[]> {
  if (problem.demand.length > MAX_CELLS || highsObstacles(problem).length > 0 || !hasOnly(problem, OF_PLANTS))
    return [];
  const full = problem.labels.resource.flatMap((_, resource) =>
    loadsOf(problem, result.plan, resource).flatMap((load, period): Bottleneck[] =>
      load.total > 0 && load.total >= NEARLY_FULL * load.capacity
        ? [{ resource, period, load, worth: 0, isExact: false }]
        : [],
    ),
  );
  if (full.length === 0) return [];
  // The limits on lots follow from the capacity, so they must leave room for the extra unit.
  const roomier = { ...problem, capacity: problem.capacity.map((time) => time + 1) };
  const formulation = await clock.run(Formulation.build(roomier, result.totalCost));
  if (!formulation) return [];
  const { costUnit } = formulation.model;
  const rowOf = ({ resource, period }: Bottleneck): number =>
    formulation.capacityRow[resource * problem.periodCount + period];
  const oneUnitIn = (row: number): number => 1 / formulation.model.rowUnit(row);
  const model = withSetups(formulation, result.plan);
  for (const row of formulation.capacityRow) if (row !== NONE) model.rowUpper[row] -= oneUnitIn(row);

  const base = await solveLp({ model }, clock);
  if (base.status !== 'optimal') return [];
  const asCost = (saving: number): number => Math.max(0, roundAt(saving * costUnit, result.totalCost, 10));
  for (const bottleneck of full) {
    bottleneck.worth = asCost(-base.rowDuals[rowOf(bottleneck)] * oneUnitIn(rowOf(bottleneck)));
    bottleneck.isExact = bottleneck.worth === 0;
  }
  for (const bottleneck of full.filter(({ isExact }) => !isExact).sort(byWorth)) {
    const rowUpper = model.rowUpper.slice();
    rowUpper[rowOf(bottleneck)] += oneUnitIn(rowOf(bottleneck));
    const eased = await solveLp({ model: { ...model, rowUpper }, basis: base.basis }, clock);
    if (eased.status !== 'optimal') break;
    bottleneck.worth = asCost(base.objective - eased.objective);
    bottleneck.isExact = true;
  }
  return full.sort(byWorth);
}

function withSetups(formulation: Formulation, plan: Plan): SparseModel {
  const model = formulation.model.toSparse();
  const flat = toFlatPlan(formulation.problem, plan);
  for (const [name, { indices, valueIn }] of formulation.variables) {
    indices.forEach((variable, place) => {
      if (valueIn && name !== 'batches' && variable !== NONE)
        model.lower[variable] = model.upper[variable] = valueIn(flat, place);
    });
  }
  return model;
}

/** The most valuable first, and then the fullest. */
function byWorth(left: Bottleneck, right: Bottleneck): number {
  return right.worth - left.worth || right.load.total * left.load.capacity - left.load.total * right.load.capacity;
}

/**
 * What a new search saves with more of a resource. It is counted from the bound, so none of it is owed to a better search.
 * That leaves nothing unless the plan is nearly optimal.
 */
export async function searchedWorth(
  problem: Problem,
  result: ResultWithPlan,
  resource: number,
  clock: Clock,
): Promise<number> {
  const { gap, bound, objective, totalCost, plan, frozenPeriods } = result;
  if (problem.demand.length > MAX_CELLS || frozenPeriods || bound === null || (gap ?? 1) > NEARLY_OPTIMAL) return 0;
  const capacity = problem.capacity.map(
    (time, slot) => (resourceOf(slot, problem) === resource ? 1 + EXTRA_SHARE : 1) * time,
  );
  const { cost, objective: own } = await searched(
    { ...problem, capacity },
    DEFAULT_GAP,
    clock,
    toFlatPlan(problem, plan),
  );
  return roundAt(totalCost - (objective - bound) - (cost + own.offset), totalCost, 10);
}
