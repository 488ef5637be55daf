import type { CoreProblem } from '../core/core-problem.js';
import { itemOfVariable } from '../core/variables.js';

/** A row of the master that is not a slot: `Σ coefficients · variables ≤ limit`. Plain data, so it can cross threads. */
export interface Cut {
  /** Cuts with the same name are the same, on every thread of a search. */
  readonly name: string;
  /** Ascending indices, in the array of all items' vectors. */
  readonly variables: Int32Array;
  readonly coefficients: Float64Array;
  /** By item, and one more: where its terms begin. */
  readonly itemStart: Int32Array;
  readonly limit: number;
  /** For a branching decision, what it bounds; else -1. It stays until a tighter one with the same number comes. */
  readonly branch: number;
  /** The link that it stands for; else -1. */
  readonly link: number;
  /** What a breach of 1 costs; infinite if there may be none. */
  readonly price: number;
}

export function cutOfLink({ links, layout, itemCount }: CoreProblem, link: number, price: number): Cut {
  const variables = links.variable.slice(links.start[link], links.start[link + 1]);
  const coefficients = links.coefficient.slice(links.start[link], links.start[link + 1]);
  const itemStart = new Int32Array(itemCount + 1);
  for (const variable of variables) itemStart[itemOfVariable(variable, layout) + 1]++;
  for (let item = 0; item < itemCount; item++) itemStart[item + 1] += itemStart[item];
  return {
    name: `link ${link}`,
    variables,
    coefficients,
    itemStart,
    limit: links.limit[link],
    branch: -1,
    link,
    price,
  };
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
