import { Integers, integers, Reals, reals } from '../../../../base/kernel/arrays';
import { MOST_VARIABLES } from '../lp/relaxation';

/**
 * Multiples of *distances*, none of which is ever negative. A distance is `sign · (source − bound)`, and its source is a column,
 * or the activity of the row `~source`.
 */
export class Terms {
  count: i32 = 0;
  readonly source: Integers = integers(2 * MOST_VARIABLES);
  readonly sign: Reals = reals(2 * MOST_VARIABLES);
  readonly coefficient: Reals = reals(2 * MOST_VARIABLES);
  /** At the solution of the LP. */
  readonly distance: Reals = reals(2 * MOST_VARIABLES);

  push(source: i32, sign: f64, coefficient: f64, distance: f64): void {
    this.source[this.count] = source;
    this.sign[this.count] = sign;
    this.coefficient[this.count] = coefficient;
    this.distance[this.count++] = distance;
  }
}
