// A *quad* is four reals of single precision in one vector register. Each belongs to another item.

import { Reals } from '../../../../base/kernel/arrays';

export const QUAD_SIZE = 4;

/** Four elements that lie `stride` apart. */
export function quadAt(array: Reals, index: i32, stride: i32): v128 {
  return f32x4(
    f32(array[index]),
    f32(array[index + stride]),
    f32(array[index + 2 * stride]),
    f32(array[index + 3 * stride]),
  );
}

/** The reals of two pairs, in order. */
export function quadOf(one: v128, other: v128): v128 {
  return i64x2.shuffle(f32x4.demote_f64x2_zero(one), f32x4.demote_f64x2_zero(other), 0, 2);
}

/** The elements at the even places of two quads. */
export function evensOf(one: v128, other: v128): v128 {
  return f32x4.shuffle(one, other, 0, 2, 4, 6);
}

export function oddsOf(one: v128, other: v128): v128 {
  return f32x4.shuffle(one, other, 1, 3, 5, 7);
}

/** `base + factor · rate`. */
export function quadPlusTimes(base: v128, factor: v128, rate: v128): v128 {
  return f32x4.add(base, f32x4.mul(factor, rate));
}
