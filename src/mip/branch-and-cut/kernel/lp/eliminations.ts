import { Integers, integers, Reals, reals, withRoom } from '../../../../base/kernel/arrays';

/** A smaller element of a solution is only rounding error. */
export const TINY = 1e-14;

/** A product of matrices, each of which scales one element of a vector, and then takes multiples of it from others. */
export class Eliminations {
  count: i32 = 0;
  entryCount: i32 = 0;
  pivot: Integers = integers(0);
  scale: Reals = reals(0);
  start: Integers = integers(1);
  index: Integers = integers(0);
  value: Reals = reals(0);

  /** Makes room for one more step with this many entries. */
  open(length: i32): void {
    if (this.entryCount + length > this.index.length || this.count + 2 > this.start.length)
      this.reserve(this.count + 1, this.entryCount + length);
  }

  push(index: i32, value: f64): void {
    this.index[this.entryCount] = index;
    this.value[this.entryCount++] = value;
  }

  /** Each element that is not 0. There must be room for all. */
  pushAll(vector: Reals, length: i32): void {
    const index = this.index;
    const value = this.value;
    let count = this.entryCount;
    for (let place = 0; place < length; place++) {
      index[count] = place;
      value[count] = vector[place];
      count += i32(abs(vector[place]) > TINY);
    }
    this.entryCount = count;
  }

  close(pivot: i32, scale: f64): void {
    this.pivot[this.count] = pivot;
    this.scale[this.count++] = scale;
    this.start[this.count] = this.entryCount;
  }

  /** Keeps only the first steps. */
  truncate(count: i32): void {
    this.count = count;
    this.entryCount = this.start[count];
  }

  apply(vector: Reals, first: i32, end: i32): void {
    const pivots = this.pivot;
    const start = this.start;
    const index = this.index;
    const value = this.value;
    for (let step = first; step < end; step++) {
      const pivot = pivots[step];
      if (abs(vector[pivot]) <= TINY) continue;
      const element = vector[pivot] * this.scale[step];
      vector[pivot] = element;
      for (let entry = start[step], last = start[step + 1]; entry < last; entry++)
        vector[index[entry]] -= value[entry] * element;
    }
  }

  applyTransposed(vector: Reals, first: i32, end: i32): void {
    const start = this.start;
    const index = this.index;
    const value = this.value;
    for (let step = end - 1; step >= first; step--) {
      let sum = vector[this.pivot[step]];
      for (let entry = start[step], last = start[step + 1]; entry < last; entry++)
        sum -= value[entry] * vector[index[entry]];
      vector[this.pivot[step]] = sum * this.scale[step];
    }
  }

  /** Becomes the transpose of a triangle that has a step for each element. `steps` is for scratch. */
  transpose(source: Eliminations, steps: Integers): void {
    const count = source.count;
    this.count = count;
    this.entryCount = source.entryCount;
    this.reserve(count + 1, source.entryCount);
    const start = this.start;
    const indices = source.index;
    start.fill(0, 0, count + 2);
    for (let step = 0; step < count; step++) {
      this.pivot[step] = source.pivot[count - 1 - step];
      this.scale[step] = source.scale[count - 1 - step];
      steps[this.pivot[step]] = step;
    }
    for (let entry = 0, end = source.entryCount; entry < end; entry++) start[steps[indices[entry]] + 2]++;
    for (let step = 0; step < count; step++) start[step + 2] += start[step + 1];
    for (let step = 0; step < count; step++) {
      const pivot = source.pivot[step];
      for (let entry = source.start[step], end = source.start[step + 1]; entry < end; entry++) {
        const target = start[steps[indices[entry]] + 1]++;
        this.index[target] = pivot;
        this.value[target] = source.value[entry];
      }
    }
  }

  private reserve(count: i32, entryCount: i32): void {
    this.start = withRoom(this.start, count + 1);
    this.pivot = withRoom(this.pivot, this.start.length);
    this.scale = withRoom(this.scale, this.start.length);
    this.index = withRoom(this.index, entryCount);
    this.value = withRoom(this.value, this.index.length);
  }
}
