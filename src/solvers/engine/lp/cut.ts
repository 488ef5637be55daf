/** An inequality over stocks and setups: `Σ coefficients · variables ≤ limit`. Plain data, so it can cross threads. */
export interface Cut {
  /** Cuts with the same name are the same, on every thread of a search. */
  readonly name: string;
  /** Ascending indices, as `Model` numbers them. */
  readonly variables: Int32Array;
  readonly coefficients: Float64Array;
  /** By item, and one more: where its terms begin. */
  readonly itemStart: Int32Array;
  readonly limit: number;
  /** For a branching decision, what it bounds; else -1. It stays until a tighter one with the same number comes. */
  readonly branch: number;
}

/** Adds `weight` times a cut's coefficients to an array indexed by variable. */
export function addCutTo(target: Float64Array, { variables, coefficients }: Cut, weight: number): void {
  for (let term = 0; term < variables.length; term++) target[variables[term]] += weight * coefficients[term];
}

/** By how much values of the variables break a cut. */
export function violationOf({ variables, coefficients, limit }: Cut, values: Float64Array): number {
  let sum = -limit;
  for (let term = 0; term < variables.length; term++) sum += coefficients[term] * values[variables[term]];
  return sum;
}
