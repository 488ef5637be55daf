import { termValue } from '../../../mip/linear/linear-model.js';

/** Relative to the terms that are added: a sum this small is 0. */
const CANCELLATION = 1e-12;

/** A constant plus multiples of numbered variables. */
export class Affine {
  /** By variable. None is 0. */
  readonly terms = new Map<number, number>();

  constructor(public constant: number = 0) {}

  static of(variable: number, coefficient: number = 1, constant: number = 0): Affine {
    return new Affine(constant).addTerm(variable, coefficient);
  }

  addTerm(variable: number, coefficient: number): this {
    const total = withoutResidue(this.terms.get(variable) ?? 0, coefficient);
    if (total === 0) this.terms.delete(variable);
    else this.terms.set(variable, total);
    return this;
  }

  add(other: Affine, factor: number = 1): this {
    this.constant = withoutResidue(this.constant, termValue(factor, other.constant));
    for (const [variable, coefficient] of other.terms) this.addTerm(variable, factor * coefficient);
    return this;
  }

  times(factor: number): Affine {
    return new Affine().add(this, factor);
  }

  valueAt(values: Float64Array): number {
    let value = this.constant;
    for (const [variable, coefficient] of this.terms) value += coefficient * values[variable];
    return value;
  }
}

/** A sum, which is exactly 0 if its terms cancel but for rounding error. */
export function withoutResidue(one: number, other: number): number {
  const total = one + other;
  return Math.abs(total) < CANCELLATION * Math.abs(other) ? 0 : total;
}

export function isNearlyWhole(value: number): boolean {
  return Math.abs(value - Math.round(value)) <= CANCELLATION * Math.max(1, Math.abs(value));
}

export function areNearlyEqual(one: number, other: number): boolean {
  return withoutResidue(one, -other) === 0;
}
