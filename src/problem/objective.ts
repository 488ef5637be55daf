import type { Problem } from './problem.js';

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
  const { unitCost, demand, periodCount } = problem;
  let productionCost = 0;
  for (let first = 0; first < unitCost.length; first += periodCount) {
    for (let cell = first; cell < first + periodCount; cell++) {
      if (unitCost[cell] !== unitCost[first]) return { problem, offset: 0, includesProduction: true };
      productionCost += unitCost[cell] * demand[cell];
    }
  }
  return {
    problem: withUnitCost(problem, new Float64Array(unitCost.length)),
    offset: kind === 'total' ? productionCost : 0,
    includesProduction: kind === 'total',
  };
}

export function relativeGap(objective: number, bound: number): number {
  return objective > bound ? (objective - bound) / objective : 0;
}

/** Spelt out, because a spread copy has another hidden class, and V8 discards its compiled code when it meets both. */
function withUnitCost(problem: Problem, unitCost: Float64Array): Problem {
  const { itemCount, periodCount, demand, setupCost, holdingCost, unitTime, setupTime, capacity } = problem;
  return { itemCount, periodCount, demand, setupCost, holdingCost, unitCost, unitTime, setupTime, capacity };
}
