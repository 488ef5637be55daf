import type { CostName, PlanTableName } from './declared.js';

/** Each table has a row for each item or resource, and a column for each period. An instance's features add others. */
export interface Plan extends Readonly<Partial<Record<PlanTableName, number[][]>>> {
  readonly production: number[][];
  /** 1 where the item is set up, else 0. */
  readonly setup: number[][];
  /** At the end of the period. */
  readonly stock: number[][];
  /** With `operations`: `[operation][period]`, in the order of the instance. */
  readonly productionByOperation?: number[][];
  /** With machines or carry-over, and no `operations`: `[machine][item][period]`. */
  readonly productionByMachine?: number[][][];
  /** With machines or carry-over: `[machine][period]`, the items that are set up there in order, as indices from 0. */
  readonly sequence?: number[][][];
}

/** An instance's features add other lines. */
export interface Costs extends Readonly<Partial<Record<CostName, number>>> {
  readonly setup: number;
  readonly holding: number;
  readonly production: number;
}

/** How a lot differs from the earlier plan. What does not exist is null. */
export interface Change {
  readonly kind: 'added' | 'moved' | 'resized' | 'dropped';
  readonly item: string;
  readonly period: string | null;
  readonly quantity: number | null;
  readonly earlierPeriod: string | null;
  readonly earlierQuantity: number | null;
}

/** How a plan differs from an earlier one, apart from its lots. Orders and loads are compared as far as that one reaches. */
export interface PlanComparison {
  /** It is null if the earlier plan does not reach the last period. */
  readonly earlierCosts: Partial<Costs> | null;
  /** The numbers of orders that are late or lost. */
  readonly earlierLateCount: number;
  readonly lateCount: number;
  readonly orders: readonly OrderChange[];
  readonly loads: readonly LoadChange[];
}

/** An order that is complete in another period. A period is null if some of the order is never delivered. */
export interface OrderChange {
  readonly order: string | null;
  readonly customer: string | null;
  readonly item: string;
  readonly due: string;
  readonly earlierStatus: OrderStatus;
  readonly earlierComplete: string | null;
  readonly status: OrderStatus;
  readonly complete: string | null;
}

export type OrderStatus = 'on time' | 'late' | 'lost';

export interface LoadChange {
  readonly resource: string;
  readonly period: string;
  readonly earlierLoad: number;
  readonly load: number;
}

/** What one phase of a search took, and what it left. */
export interface PhaseRecord {
  readonly name: string;
  readonly seconds: number;
  /** The best plan and the best bound after it. */
  readonly objective: number | null;
  readonly bound: number | null;
  /** By how much it lowered OBJ, and raised the bound. Each is null where there was none before. */
  readonly planGain: number | null;
  readonly boundGain: number | null;
}

/** How the search went. */
export interface Statistics {
  /** The nodes that the search for a proof has solved. */
  readonly nodes: number;
  /** The steps of the simplex method. */
  readonly pivots: number;
  /** The bound before the first branch. */
  readonly rootBound: number | null;
  /** When the plan was found, on the same clock as the result's `seconds`. */
  readonly bestPlanSeconds: number | null;
  /** The phases that ran, in order. */
  readonly phases?: readonly PhaseRecord[];
}

/**
 * Why the search ended.
 * - `gap`: the plan is proved within the gap.
 * - `infeasible`: it is proved that no plan exists.
 * - `finished`: the method has nothing left to try.
 * - `numerical`: rounding error prevented a proof.
 * - `error`: the search failed after it had found a plan. The result's `error` says how.
 */
export type StopReason = 'gap' | 'infeasible' | 'time-limit' | 'interrupted' | 'finished' | 'numerical' | 'error';

interface Common extends Annotations {
  readonly instance: string | null;
  readonly stopReason: StopReason;
  /** The method that did the work; never `auto`. */
  readonly method: string;
  /** No plan has a lower objective. */
  readonly bound: number | null;
  readonly seconds: number;
  readonly objectiveIncludesProduction: boolean;
  /** Only where a formulation was asked for: its name, and the optimum of its LP if that was found. */
  readonly formulation?: string;
  readonly lpBound?: number | null;
  /** Only from a lot-sizing rule whose own plan breaks a limit: what it breaks. Any plan here is a repaired one. */
  readonly repair?: string;
  /** Only with an earlier plan to start from: how the lots differ from it, and how the rest does. */
  readonly changes?: readonly Change[];
  readonly comparison?: PlanComparison;
  /** Only with `freeze`: the number of periods whose lots had to stay. */
  readonly frozenPeriods?: number;
  /** Only where frozen lots leave no plan: sentences that name them. */
  readonly misfits?: readonly string[];
  /** Only after a failure inside the solver. What the result holds was found before it, and is checked as always. */
  readonly error?: string;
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

/** What a result says besides its verdict. */
export interface Annotations {
  /** The labels of the plan's rows and columns. */
  readonly items: readonly string[];
  readonly periods: readonly string[];
  /** Only where the plan has a `sequence`: the labels of its machines. */
  readonly machines?: readonly string[];
  /** Only where the plan has `productionByOperation`: the labels of its rows. */
  readonly operations?: readonly string[];
  /** Sentences about the data or the options. A warning may point to a mistake, and a note is for information. */
  readonly warnings: readonly string[];
  readonly notes: readonly string[];
  /** Of the random choices. Results that an earlier release has saved have none. */
  readonly seed?: number;
  readonly statistics: Statistics;
}

export type Result = ResultWithPlan | ResultWithoutPlan;

/** The best so far, while a search runs. */
export interface Progress {
  readonly objective: number | null;
  readonly bound: number | null;
  readonly gap: number | null;
  readonly seconds: number;
}
