// No index is checked. Loops that take two numbers at a time may read one past the end, so real arrays have a spare.

export type Reals = StaticArray<f64>;
export type Integers = StaticArray<i32>;
export type Bytes = StaticArray<u8>;

export function reals(length: i32): Reals {
  return new StaticArray<f64>(length + 1);
}

export function integers(length: i32): Integers {
  return new StaticArray<i32>(length);
}

export function bytes(length: i32): Bytes {
  return new StaticArray<u8>(length);
}

/** Where an element is in memory. */
export function addressOf<T>(array: StaticArray<T>, index: i32): usize {
  return changetype<usize>(array) + (usize(index) << alignof<T>());
}

/** An empty run may start past the end of its array. WebAssembly would trap on it, if the memory ends there too. */
export function copy<T>(target: StaticArray<T>, to: i32, source: StaticArray<T>, from: i32, count: i32): void {
  if (count > 0) memory.copy(addressOf(target, to), addressOf(source, from), usize(count) << alignof<T>());
}

export function clear<T>(array: StaticArray<T>, from: i32, count: i32): void {
  if (count > 0) memory.fill(addressOf(array, from), 0, usize(count) << alignof<T>());
}

/** The array itself if it is long enough, or else a longer copy. */
export function withRoom<T>(array: StaticArray<T>, length: i32): StaticArray<T> {
  if (length <= array.length) return array;
  const longer = new StaticArray<T>(max(length, 2 * array.length));
  copy(longer, 0, array, 0, array.length);
  return longer;
}
