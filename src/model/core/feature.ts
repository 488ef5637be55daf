import type { Audit } from './audit.js';
import type { BY_CELL, BY_SLOT } from './axes.js';
import type { FieldReader, Fields } from './field.js';
import type { MipDraft } from './mip-draft.js';
import type { Routing } from './operation.js';

/** What every feature may read: the operations, and the tables of the textbook problem. None is ever changed. */
export interface Plant extends Routing {
  /** By cell. */
  readonly demand: Float64Array;
  readonly holdingCost: Float64Array;
  readonly scheduledReceipts: Float64Array;
  /** By run. */
  readonly setupCost: Float64Array;
  readonly unitCost: Float64Array;
  /** By slot; infinite where there is no limit. */
  readonly capacity: Float64Array;
  readonly carriesOver: boolean;
  /** By resource: the item that it is set up for at the start. */
  readonly initialSetup: Int32Array;
}

/** A plan is a set of named flat tables. Every plan has these, and features add others. */
export interface FlatPlan {
  /** By run: the lots. */
  readonly runs: Float64Array;
  /** By cell. `production` is the sum of the runs, and `setup` is 1 where any of them is set up. */
  readonly production: Float64Array;
  readonly setup: Float64Array;
  readonly stock: Float64Array;
  readonly [name: string]: Float64Array | undefined;
}

/** Some of a plan's tables. */
export type PlanTables = Readonly<Record<string, Float64Array | undefined>>;

/** A table that a feature adds to the plan, and so to every file and report that shows one. */
export interface PlanTable {
  readonly axes: typeof BY_CELL | typeof BY_SLOT;
  readonly title: string;
  /** Whether it is chosen, like the lots. Then `check` reads it, and the MIP has variables of the same name. */
  readonly isDecision?: boolean;
  /** For a table of what is not delivered or not held: a word or two for its kind. It is listed among the shortages. */
  readonly shortage?: string;
}

/**
 * One rule or option of the model. `Own` is the tables that it adds to a problem.
 * Its check and its rows must share no code, so that one mistake cannot hide in both.
 */
export interface Feature<
  Name extends string = string,
  Declared extends Fields = Fields,
  Own = object,
  Added extends string = string,
  Cost extends string = string,
> {
  /** The name by which methods list it, and by which messages call it. */
  readonly name: Name;
  readonly fields: Declared;
  /** Without this, each field becomes a table of the same name. */
  read?(data: FieldReader<keyof Declared & string>): Own;
  /** Without this, a problem has the feature when one of its tables is not all fallback. */
  isIn?(problem: Plant & Own): boolean;
  /** Whether its check and its rows also apply to a problem that does not have it. */
  readonly alwaysApplies?: boolean;
  /** Whether its check reads the load. It then runs after the checks that add to the load. */
  readonly readsLoad?: boolean;
  /** Whether each item's lots still add up to its demand, are never late, and may be as small as they like. */
  readonly keepsPlainFlow?: boolean;
  /** For a feature that only rules plans out: what it limits. It can then be named as a cause of infeasibility. */
  readonly limits?: 'lots' | 'stock';
  readonly planTables?: Readonly<Record<Added, PlanTable>>;
  /** The name of its line among the costs. */
  readonly cost?: Cost;
  /** By cell: what its decisions add to the stock, for when the stock is worked out from the lots. */
  inflow?(decisions: PlanTables, problem: Plant & Own): Float64Array | undefined;
  check?(audit: Audit, problem: Plant & Own): void;
  addRows?(mip: MipDraft, problem: Plant & Own): void;
}

/** Only infers the types, from which those of `Instance`, `Problem`, `Plan` and `Costs` follow. */
export function defineFeature<
  Name extends string,
  const Declared extends Fields,
  Own = Readonly<Record<keyof Declared, Float64Array>>,
  Added extends string = never,
  Cost extends string = never,
>(feature: Feature<Name, Declared, Own, Added, Cost>): Feature<Name, Declared, Own, Added, Cost> {
  return feature;
}

export function hasOtherThan(usual: number, table: Float64Array): boolean {
  for (let place = 0; place < table.length; place++) if (table[place] !== usual) return true;
  return false;
}
