// The paths that `augment.ts` has found, in a binary heap by their keys.

import { NONE } from '../../plant';
import { totals } from '../state/journal';

/** The end of a path. Its figures are for one unit of what the path starts with. */
export class Step {
  node: i32 = NONE;
  before: Step | null = null;
  /** The run that changes in this step, or `NONE`. */
  run: i32 = NONE;
  grows: bool = false;
  cost: f64 = 0;
  /** The cost, with a guess for the rest of the path. */
  key: f64 = 0;
  /** The units that arrive at the node. */
  gain: f64 = 1;
  /** The most that the path can take. */
  most: f64 = 0;
}

export class StepHeap {
  size: i32 = 0;
  private readonly steps: StaticArray<Step>;

  constructor(capacity: i32) {
    this.steps = new StaticArray<Step>(capacity);
  }

  add(step: Step): void {
    const steps = this.steps;
    let place = this.size++;
    for (; place > 0 && steps[(place - 1) >> 1].key > step.key; place = (place - 1) >> 1)
      steps[place] = steps[(place - 1) >> 1];
    steps[place] = step;
  }

  takeFirst(): Step {
    const steps = this.steps;
    const first = steps[0];
    const size = --this.size;
    const last = steps[size];
    let place = 0;
    for (let child = 1; child < size; place = child, child = 2 * child + 1) {
      if (child + 1 < size && steps[child + 1].key < steps[child].key) child++;
      if (steps[child].key >= last.key) break;
      steps[place] = steps[child];
    }
    steps[place] = last;
    totals.work += 3;
    return first;
  }
}
