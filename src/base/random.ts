/** Seeded random numbers: a Weyl sequence through MurmurHash3's finaliser. The same on every platform. */
export class Random {
  private state: number;
  /** The polar method gives two numbers at a time. */
  private spare = NaN;

  constructor(seed: number) {
    this.state = scramble(seed);
  }

  /** A number from 0 up to, but not including, 1. */
  next(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    return (scramble(this.state) >>> 0) / 2 ** 32;
  }

  /** A standard normal number, by Marsaglia's polar method. */
  normal(): number {
    const { spare } = this;
    this.spare = NaN;
    if (!Number.isNaN(spare)) return spare;
    for (;;) {
      const [x, y] = [2 * this.next() - 1, 2 * this.next() - 1];
      const square = x * x + y * y;
      if (square === 0 || square >= 1) continue;
      const factor = Math.sqrt((-2 * Math.log(square)) / square);
      this.spare = y * factor;
      return x * factor;
    }
  }

  /** A whole number from `low` to `high`, both included. */
  between(low: number, high: number): number {
    return low + Math.floor(this.next() * (high - low + 1));
  }
}

function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
