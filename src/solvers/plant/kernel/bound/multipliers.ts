import { reals } from '../../../../base/kernel/arrays';
import { greater, lesser } from '../../../../base/kernel/vectors';

/** The weight of the newest subgradient in the running means. */
const MEMORY = 0.1;
export const HIGHEST = 1e22;

/** Lagrange multipliers. The step of each grows for as long as its subgradients agree. */
export class Multipliers {
  readonly values: StaticArray<f64>;
  private readonly trends: StaticArray<f64>;
  private readonly sizes: StaticArray<f64>;
  private readonly boosts: StaticArray<f64>;

  constructor(count: i32) {
    this.values = reals(count);
    this.trends = reals(count);
    this.sizes = reals(count);
    this.boosts = reals(count).fill(1);
  }

  /** `excess` is by how much a limit is broken, relative to its size. */
  move(place: i32, excess: f64, step: f64, least: f64, most: f64 = HIGHEST): void {
    const before = this.values[place];
    const slope = lesser(2, excess);
    if ((before <= least && slope <= 0) || (before >= most && slope >= 0)) {
      this.values[place] = lesser(most, greater(least, before));
      this.trends[place] *= 1 - MEMORY;
      this.boosts[place] = greater(1, 0.9 * this.boosts[place]);
      return;
    }
    const trend = this.trends[place] + MEMORY * (slope - this.trends[place]);
    const size = this.sizes[place] + MEMORY * (Math.abs(slope) - this.sizes[place]);
    const agrees = trend * slope > 0 && Math.abs(trend) > 0.4 * size;
    const boost = greater(1, this.boosts[place] * (agrees ? 1.05 : trend * slope < 0 ? 0.9 : 0.95));
    this.trends[place] = trend;
    this.sizes[place] = size;
    this.boosts[place] = boost;
    this.values[place] = lesser(most, greater(least, before + step * boost * slope));
  }
}
