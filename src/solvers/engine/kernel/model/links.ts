import { Integers, Reals } from '../../../../base/kernel/arrays';

/** The rows `Σ coefficient · variable ≤ limit`. The engine's `Links` says how they are laid out. */
export class Links {
  constructor(
    public readonly count: i32,
    public readonly limit: Reals,
    public readonly start: Integers,
    public readonly variable: Integers,
    public readonly coefficient: Reals,
    public readonly link: Integers,
    public readonly itemTerms: Integers,
    public readonly itemStart: Integers,
  ) {}

  get termCount(): i32 {
    return this.start[this.count];
  }

  /** By how much values of the variables break a link. */
  breachOf(link: i32, values: Reals): f64 {
    let breach = -this.limit[link];
    for (let term = this.start[link], end = this.start[link + 1]; term < end; term++) {
      breach += this.coefficient[term] * values[this.variable[term]];
    }
    return breach;
  }
}
