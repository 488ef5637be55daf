import type { Term, VariableOptions } from '../../mip/linear/linear-model.js';
import { type ModelAxes, NONE } from './axes.js';
import type { FlatPlan } from './feature.js';
import type { StockFlow } from './stock-flow.js';

export interface DraftRow {
  readonly terms: readonly Term[];
  readonly relation: '<=' | '=' | '>=';
  readonly limit: number;
  /** About a hundredth of the usual size of its terms. */
  readonly unit?: number;
}

/**
 * The standard MIP while it is being written, as a feature sees it. The features come first. The rows that link lots to
 * setups, balance the stock and limit the load are written after them.
 */
export interface MipDraft {
  /** The variables by run. */
  readonly runs: { readonly lot: Int32Array; readonly setup: Int32Array };
  /** The variables by cell. */
  readonly stock: Int32Array;
  /** The unit for an item's quantities, and that for a slot's times. */
  readonly units: Float64Array;
  readonly timeUnits: Float64Array;
  /** By run: the limits on a lot that has its setup. Features narrow them. */
  readonly smallestLot: Float64Array;
  readonly largestLot: Float64Array;
  readonly flow: StockFlow;
  /** By cell: what enters the stock in every plan. Features add to it. */
  readonly supply: Float64Array;
  narrow(variable: number, lower: number, upper: number): void;
  /** Returns them by place. An integer one needs `valueIn`, so that a search can start from a plan. */
  addVariables(
    name: string,
    axes: ModelAxes,
    optionsAt: (place: number) => VariableOptions | undefined,
    valueIn?: (plan: FlatPlan, place: number) => number,
  ): Int32Array;
  /** Those that an earlier feature has added, if the problem has that feature. */
  variablesOf(name: string): Int32Array | undefined;
  addRows(name: string, axes: ModelAxes, rowAt: (place: number) => DraftRow | undefined): void;
  /** Terms that allow a run's lot as its setup does, but with no least size. */
  allowLots(termsAt: (run: number) => readonly Term[]): void;
  /** Terms that add to a cell's stock, or with a negative coefficient take from it. */
  addToStock(termsAt: (cell: number) => readonly Term[]): void;
  /** Terms that add to a slot's load. */
  addToLoad(termsAt: (slot: number) => readonly Term[]): void;
}

/** The variable at a place times a coefficient, if there is one. */
export function termsAt(variables: Int32Array | undefined, place: number, coefficient: number): Term[] {
  return !variables || variables[place] === NONE ? [] : [[variables[place], coefficient]];
}

/** A `valueIn` that studies each plan only once. */
export function perPlan(
  study: (plan: FlatPlan) => (place: number) => number,
): (plan: FlatPlan, place: number) => number {
  let latest: { readonly plan: FlatPlan; readonly valueAt: (place: number) => number } | undefined;
  return (plan, place) => {
    if (latest?.plan !== plan) latest = { plan, valueAt: study(plan) };
    return latest.valueAt(place);
  };
}
