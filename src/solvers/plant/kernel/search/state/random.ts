// Seeded random numbers: Marsaglia's xorshift on 64 bits.

let state: u64 = 1;

export function seed(value: i32): void {
  state = (u64(u32(value)) << 24) + 0x9e3779;
  for (let count = 0; count < 20; count++) uniform();
}

/** From 0 up to, but not including, 1. */
export function uniform(): f64 {
  state ^= state << 13;
  state ^= state >> 7;
  state ^= state << 17;
  return f64(i32(state >> 33)) * (1.0 / 2147483648.0);
}

export function chance(share: f64): bool {
  return uniform() < share;
}

/** A whole number from `low` up to, but not including, `end`. */
export function between(low: i32, end: i32): i32 {
  return low + i32(uniform() * (end - low));
}
