import { KernelInstance } from '../../base/kernel-instance.js';
import { type SparseModel, withIntegersFixed } from '../linear/linear-model.js';
import { powerOfTwo, Scaled } from '../numerics/scaling.js';
import { withoutFixedIntegers } from '../numerics/switches.js';

/** What `kernel/index.ts` exports. */
interface Calls {
  start(): void;
  /** Returns an `Event`. */
  advance(cutoff: number, work: number): number;
  lowestBound(): number;
  openCount(): number;
  nodeCount(): number;
  pivotCount(): number;
  workDone(): number;
  solveAlone(): number;
}

/** In the order of the kernel's `Event`. */
const EVENTS = ['paused', 'solution', 'ended'] as const;

/** A model in a kernel of its own. Costs and values cross in the terms of that model. */
export class ModelKernel {
  readonly calls: Calls;
  private readonly instance: KernelInstance<Calls>;
  private readonly costUnit: number;

  constructor(
    private readonly model: SparseModel,
    seed: number = 1,
  ) {
    const { cost, integer, lower, upper, rowLower, rowUpper, rowStart, variables, coefficients } = model;
    const prices = cost.filter(Boolean).map(Math.abs).sort();
    this.costUnit = powerOfTwo(prices[prices.length >> 1] ?? 1);
    this.instance = new KernelInstance('branch-and-cut', {
      sizes: { columnCount: cost.length, givenRowCount: rowLower.length, givenEntryCount: variables.length, seed },
      tables: {
        ...{ integer, rowLower, rowUpper, rowStart, variables, coefficients },
        cost: cost.map((price) => price / this.costUnit),
        givenLower: lower,
        givenUpper: upper,
      },
    });
    this.calls = this.instance.calls;
  }

  get bound(): number {
    return this.calls.lowestBound() * this.costUnit + this.model.offset;
  }

  get values(): Float64Array {
    return this.instance.reals('value', this.model.cost.length);
  }

  advance(cutoff: number, work: number): (typeof EVENTS)[number] {
    return EVENTS[this.calls.advance((cutoff - this.model.offset) / this.costUnit, work)];
  }
}

/** The best values for the other variables, where the integer ones are these, rounded. `units` are by variable. */
export function completed(model: SparseModel, values: Float64Array, units: Float64Array): Float64Array | undefined {
  const lp = new Scaled(withoutFixedIntegers(withIntegersFixed(model, values)), units);
  const kernel = new ModelKernel(lp.model);
  return kernel.calls.solveAlone() ? lp.valuesOf(kernel.values) : undefined;
}
