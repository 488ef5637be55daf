// A *pair* is two reals in one vector register.

import { addressOf, Reals } from './arrays';

export function pairAt(array: Reals, index: i32): v128 {
  return v128.load(addressOf(array, index));
}

export function setPair(array: Reals, index: i32, pair: v128): void {
  v128.store(addressOf(array, index), pair);
}

/** One element in both halves. */
export function twiceAt(array: Reals, index: i32): v128 {
  return v128.load64_splat(addressOf(array, index));
}

/** `base + factor · rate`. */
export function plusTimes(base: v128, factor: v128, rate: v128): v128 {
  return f64x2.add(base, f64x2.mul(factor, rate));
}

export function firstOf(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0);
}

export function secondOf(pair: v128): f64 {
  return f64x2.extract_lane(pair, 1);
}

/** Unlike `min`, it compiles to no branch. If `other` is NaN, it returns `one`. */
export function lesser(one: f64, other: f64): f64 {
  return firstOf(f64x2.pmin(f64x2.splat(one), f64x2.splat(other)));
}

export function greater(one: f64, other: f64): f64 {
  return firstOf(f64x2.pmax(f64x2.splat(one), f64x2.splat(other)));
}

/** The sum of the products of two runs of `count` elements. */
export function dot(one: Reals, oneStart: i32, other: Reals, otherStart: i32, count: i32): f64 {
  let left = addressOf(one, oneStart);
  let right = addressOf(other, otherStart);
  let sums = f64x2.splat(0);
  for (const end = addressOf(one, oneStart + (count & ~1)); left < end; left += 16, right += 16) {
    sums = plusTimes(sums, v128.load(left), v128.load(right));
  }
  const sum = firstOf(sums) + secondOf(sums);
  return count & 1 ? sum + load<f64>(left) * load<f64>(right) : sum;
}

/** Adds `weight` times a run of `count` elements to another. */
export function addScaled(target: Reals, to: i32, weight: f64, source: Reals, from: i32, count: i32): void {
  const weights = f64x2.splat(weight);
  let sum = addressOf(target, to);
  let term = addressOf(source, from);
  for (const end = addressOf(target, to + (count & ~1)); sum < end; sum += 16, term += 16) {
    v128.store(sum, plusTimes(v128.load(sum), weights, v128.load(term)));
  }
  if (count & 1) store<f64>(sum, load<f64>(sum) + weight * load<f64>(term));
}
