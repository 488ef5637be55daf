// The judge of every plan. It shares no code with the methods, so that one mistake cannot hide in both.
import type { Problem } from './problem.js';
import type { Costs } from './result.js';

/** A plan as flat tables, indexed by cell. */
export interface FlatPlan {
  readonly production: Float64Array;
  readonly setup: Uint8Array;
  readonly stock: Float64Array;
}

export interface Violation {
  readonly rule: 'quantity' | 'setup' | 'balance' | 'final-stock' | 'capacity';
  /** From 0; absent for capacity. */
  readonly item?: number;
  readonly period: number;
}

export interface Verdict {
  readonly violations: readonly Violation[];
  readonly costs: Costs;
  /** Capacity used in each period. */
  readonly load: Float64Array;
}

/** Relative to the quantities that a constraint compares. */
const TOLERANCE = 1e-8;

export function checkPlan(problem: Problem, plan: FlatPlan): Verdict {
  const { itemCount, periodCount } = problem;
  const violations: Violation[] = [];
  const load = new Float64Array(periodCount);
  const costs = { setup: new Total(), holding: new Total(), production: new Total() };

  for (let item = 0; item < itemCount; item++) {
    let opening = 0;
    for (let period = 0; period < periodCount; period++) {
      const cell = item * periodCount + period;
      const made = plan.production[cell];
      const setup = plan.setup[cell];
      const closing = plan.stock[cell];
      const supply = opening + made;
      const use = problem.demand[cell] + closing;
      // Each test is written so that NaN fails it.
      if (!(made >= 0 && closing >= 0 && supply < Infinity)) violations.push({ rule: 'quantity', item, period });
      if (!(setup === 1 || (setup === 0 && made === 0))) violations.push({ rule: 'setup', item, period });
      if (!(Math.abs(supply - use) <= TOLERANCE * supply)) violations.push({ rule: 'balance', item, period });
      load[period] += problem.unitTime[cell] * made + problem.setupTime[cell] * setup;
      costs.setup.add(problem.setupCost[cell] * setup);
      costs.holding.add(problem.holdingCost[cell] * closing);
      costs.production.add(problem.unitCost[cell] * made);
      opening = closing;
    }
    if (opening !== 0) violations.push({ rule: 'final-stock', item, period: periodCount - 1 });
  }
  for (let period = 0; period < periodCount; period++) {
    if (!(load[period] <= problem.capacity[period] * (1 + TOLERANCE))) violations.push({ rule: 'capacity', period });
  }
  return {
    violations,
    load,
    costs: { setup: costs.setup.value, holding: costs.holding.value, production: costs.production.value },
  };
}

/** Kahan's sum: a million terms add up without visible noise. */
class Total {
  value = 0;
  private lost = 0;

  add(term: number): void {
    const corrected = term - this.lost;
    const sum = this.value + corrected;
    this.lost = sum - this.value - corrected;
    this.value = sum;
  }
}
