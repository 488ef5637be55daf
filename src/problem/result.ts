/** Each table is `[item][period]`. */
export interface Plan {
  readonly production: number[][];
  /** 1 where the item is set up, else 0. */
  readonly setup: number[][];
  /** At the end of the period. */
  readonly stock: number[][];
}

export interface Costs {
  readonly setup: number;
  readonly holding: number;
  readonly production: number;
}

/**
 * Why the search ended.
 * - `gap`: the plan is proved within the gap.
 * - `infeasible`: it is proved that no plan exists.
 * - `finished`: the method has nothing left to try.
 * - `numerical`: rounding error prevented a proof.
 */
export type StopReason = 'gap' | 'infeasible' | 'time-limit' | 'interrupted' | 'finished' | 'numerical';

interface Common {
  readonly instance: string | null;
  readonly stopReason: StopReason;
  /** The method that did the work; never `auto`. */
  readonly method: string;
  /** No plan has a lower objective. */
  readonly bound: number | null;
  readonly seconds: number;
  readonly objectiveIncludesProduction: boolean;
}

export interface ResultWithPlan extends Common {
  readonly status: 'optimal' | 'feasible';
  readonly objective: number;
  readonly totalCost: number;
  /** `(objective − bound) / objective`. */
  readonly gap: number | null;
  readonly costs: Costs;
  readonly plan: Plan;
}

export interface ResultWithoutPlan extends Common {
  readonly status: 'infeasible' | 'no-plan';
  readonly objective: null;
  readonly totalCost: null;
  readonly gap: null;
  readonly costs: null;
  readonly plan: null;
}

export type Result = ResultWithPlan | ResultWithoutPlan;

/** The best so far, while a search runs. */
export interface Progress {
  readonly objective: number | null;
  readonly bound: number | null;
  readonly gap: number | null;
  readonly seconds: number;
}
