import { Integers, integers, Reals } from '../../../../base/kernel/arrays';
import { Model } from '../model/model';

export enum CutKind {
  Link,
  /** A branch on the number of setups in a period. It stays until a tighter one on the same side comes. */
  Count,
  /** One that only strengthens the bound. */
  Optional,
}

/** A row of the master that is not a slot: `Σ coefficients · variables ≤ limit`. */
export class Cut {
  /** By item, and one more: where its terms begin. */
  readonly itemStart: Integers;
  /** What a breach of 1 costs; infinite if there may be none. */
  price: f64 = Infinity;

  constructor(
    model: Model,
    public readonly kind: CutKind,
    /** Among those of its kind. The same numbers mean the same cuts on every thread of a search. */
    public readonly number: i32,
    /** Ascending indices, in the array of all items' vectors. */
    public readonly variables: Integers,
    public readonly coefficients: Reals,
    public readonly limit: f64,
  ) {
    const itemStart = integers(model.itemCount + 1);
    for (let term = 0; term < variables.length; term++) itemStart[variables[term] / model.width + 1]++;
    for (let item = 0; item < model.itemCount; item++) itemStart[item + 1] += itemStart[item];
    this.itemStart = itemStart;
  }

  /** Adds `weight` times the coefficients to an array indexed by variable. */
  addTo(target: Reals, weight: f64): void {
    const variables = this.variables;
    const coefficients = this.coefficients;
    for (let term = 0, end = variables.length; term < end; term++)
      target[variables[term]] += weight * coefficients[term];
  }

  /** The sum of some terms, with each variable's value `shift` places further on. */
  sumOf(firstTerm: i32, end: i32, values: Reals, shift: i32): f64 {
    const variables = this.variables;
    const coefficients = this.coefficients;
    let sum: f64 = 0;
    for (let term = firstTerm; term < end; term++) sum += coefficients[term] * values[shift + variables[term]];
    return sum;
  }

  /** By how much values of the variables break it. */
  violationBy(values: Reals): f64 {
    return this.sumOf(0, this.variables.length, values, 0) - this.limit;
  }
}
