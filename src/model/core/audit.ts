import { withoutNoise } from '../../base/rounding.js';
import { plainDecimal } from '../../base/text/numbers.js';
import type { ModelAxes } from './axes.js';
import type { FlatPlan } from './feature.js';
import type { StockFlow } from './stock-flow.js';

/** A broken constraint. Its indices count from 0. */
export interface Violation {
  readonly rule: string;
  /** The feature that the rule belongs to. */
  readonly feature: string;
  readonly item?: number;
  readonly operation?: number;
  readonly resource?: number;
  readonly period: number;
  /** By how much the constraint is broken. */
  readonly amount: number;
  /** A function, since a search rejects many plans that no one reads about. */
  describe(): string;
}

/** The words for "the `subject` of 12 is 2 over the `limit` of 10". */
export interface LimitWording {
  readonly rule: string;
  readonly subject: string;
  readonly limit: string;
}

/** What a plan does in each run. */
export interface AuditedRuns {
  readonly lots: Float64Array;
  /** How often each is set up. */
  readonly setups: Float64Array;
  /** 1 where the machine starts the period set up for it. A feature marks these. */
  readonly isCarriedIn: Uint8Array;
}

/**
 * The check of one plan, as a feature sees it. The features enter their flows first, and then the checker sees whether
 * the stock balances and the load fits. Write each test so that NaN fails it.
 */
export interface Audit {
  readonly plan: FlatPlan;
  readonly runs: AuditedRuns;
  readonly flow: StockFlow;
  /** By cell: what enters and leaves the stock besides lots and demand. Features add to these. */
  readonly supply: Float64Array;
  readonly use: Float64Array;
  /** By slot: the time that the plan takes, and the time that it may take. Features add to the second. */
  readonly load: Float64Array;
  readonly allowedTime: Float64Array;
  /** Adds to the feature's cost line. What is not allowed has an infinite price, and is left for a test to find. */
  charge(quantities: Float64Array, prices: Float64Array): void;
  addCost(line: string, amount: number): void;
  /** Gives the plan a table that follows from the others. */
  derive(name: string, table: Float64Array): void;
  fail(rule: string, axes: ModelAxes, place: number, amount: number, describe: () => string): void;
  requireAtMost(wording: LimitWording, axes: ModelAxes, values: Float64Array, limits: Float64Array): void;
  requireAtLeast(wording: LimitWording, axes: ModelAxes, values: Float64Array, limits: Float64Array): void;
}

/** A number for a violation's message. */
export function figureOf(value: number): string {
  return plainDecimal(withoutNoise(value));
}

/** What a plan file gets wrong about machines or operations, which no flat plan can hold. Plain data, so it can cross processes. */
export interface Stray extends Pick<Violation, 'item' | 'resource' | 'period' | 'amount'> {
  readonly cause: string;
}

export function violationOf({ cause, ...place }: Stray): Violation {
  return { rule: 'machine', feature: 'Machines', ...place, describe: () => cause };
}
