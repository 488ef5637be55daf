import { withoutNoise } from '../../base/rounding.js';
import { operationAt } from '../core/operation.js';
import { hasPlainFlow, type Problem } from '../problem.js';
import { echelonsOf } from '../requirements/echelon.js';
import { totalMadeIsFixed } from '../requirements/surplus.js';
import type { Costs } from '../result.js';

/** `auto` leaves production cost out of OBJ when no plan can change it; `total` never does. */
export type ObjectiveKind = 'auto' | 'total';

export interface Objective {
  /** What the methods minimise: the problem, less any cost that is the same in every plan. */
  readonly problem: Problem;
  /** OBJ minus that cost. */
  readonly offset: number;
  readonly includesProduction: boolean;
}

export function objectiveOf(problem: Problem, kind: ObjectiveKind): Objective {
  const { unitCost, periodCount } = problem;
  // OBJ counts production with any `MachineUnitCost`, even one that is the same everywhere.
  const hasMachineCosts = [problem.instance.machineUnitCost ?? 0].flat(2).some(Boolean);
  const varies = unitCost.some((cost, run) => cost !== unitCost[operationAt(run, problem).item * periodCount]);
  if (varies || hasMachineCosts || !totalMadeIsFixed(problem)) return { problem, offset: 0, includesProduction: true };

  const needed = hasPlainFlow(problem) ? problem.demand : echelonsOf(problem).demand;
  const productionCost = needed.reduce((cost, quantity, cell) => cost + unitCost[cell] * quantity, 0);
  const includesProduction = kind === 'total';
  // Between levels the unit cost stays, since it may be what makes a surplus unprofitable.
  if (problem.features.has('BOM'))
    return { problem, offset: includesProduction ? 0 : -productionCost, includesProduction };
  return {
    problem: { ...problem, unitCost: new Float64Array(unitCost.length) },
    offset: includesProduction ? productionCost : 0,
    includesProduction,
  };
}

export function shownCosts(costs: Costs): Costs {
  return {
    ...costs,
    ...Object.fromEntries(Object.entries(costs).map(([name, amount]) => [name, withoutNoise(amount)])),
  };
}

export function relativeGap(objective: number, bound: number): number {
  return objective > bound ? (objective - bound) / objective : 0;
}
