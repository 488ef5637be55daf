import type { SparseModel } from '../linear/linear-model.js';
import { BigRows } from './big-m.js';
import { Bounds } from './bounds.js';
import { boundFlows } from './flows.js';
import { type Magnitudes, magnitudesOf } from './magnitudes.js';
import { Scaled, unitsFor } from './scaling.js';
import { switchesOf, vastLimitsOf, withoutFixedIntegers, withoutRows } from './switches.js';

/** An M over this many times the usual quantity in its row is tightened. */
const LARGE_M = 100;
/** What an M is cut to, in the same terms, in a search that only looks for solutions. */
const TRIAL_M = 1e4;
/** HiGHS's tolerance on integers: its default, and the least with which it still computes reliably. */
const [USUAL_TOLERANCE, LEAST_TOLERANCE] = [1e-6, 1e-9];
/** Nor does it compute reliably with a tolerance under this share of the largest value. */
const PRECISION = 1e-14;
/** No leak may be more than this share of the smallest quantity that its row may have to let through. */
const SAFE_LEAK = 0.03;
/** With an M over this many times that quantity, about one proof of HiGHS in a thousand is false. */
const DELICATE_M = 5e3;

export interface KnownSolution {
  readonly values: Float64Array;
  readonly cost: number;
}

/** The forms in which a model can be given to HiGHS, when only solutions as good as a known one are of interest. */
export class Analysis {
  readonly bounds: Bounds;
  /** By variable. */
  readonly units: Float64Array;
  readonly usualSizes: Float64Array;
  /** The rows whose M is still too large for any tolerance after tightening. */
  readonly unsafeRows: readonly number[];
  /** One at which the other rows do not leak. */
  readonly tolerance: number;
  /** Whether a proof needs a second search to confirm it. */
  readonly isDelicate: boolean;
  private readonly idleRows: readonly number[];
  private readonly folded: SparseModel;
  private readonly isSwitch: Uint8Array;
  private readonly rows: BigRows;

  constructor(model: SparseModel, known?: Partial<KnownSolution>) {
    const folded = withoutFixedIntegers(model);
    const isSwitch = switchesOf(folded);
    [this.folded, this.isSwitch] = [folded, isSwitch];
    this.idleRows = vastLimitsOf(model, folded);
    this.bounds = Bounds.impliedBy(folded, known?.cost ?? Infinity);
    const magnitudes = this.magnitudesWith(known);
    this.units = unitsFor(magnitudes, model.integer);
    this.usualSizes = magnitudes.usual;
    this.rows = new BigRows(folded, isSwitch, magnitudes.usual);
    if (this.rows.over(LARGE_M).length > 0) {
      boundFlows(folded, this.bounds, isSwitch);
      const { lower, upper } = this.bounds;
      this.bounds = Bounds.impliedBy({ ...folded, lower, upper }, known?.cost ?? Infinity);
      this.rows = new BigRows(this.rows.tightened(LARGE_M, this.bounds), isSwitch, magnitudes.usual);
    }
    const guarded = new BigRows(this.rows.model, isSwitch, magnitudes.least);
    const largest = magnitudes.most.reduce((most, size, variable) => Math.max(most, size / this.units[variable]), 0);
    const leastTolerance = Math.min(USUAL_TOLERANCE, Math.max(LEAST_TOLERANCE, PRECISION * largest));
    const toleranceFor = (row: number): number => SAFE_LEAK / guarded.ratioOf(row);
    const delicate = guarded.leaking(DELICATE_M);
    const keptTolerances = delicate.map(toleranceFor).filter((tolerance) => tolerance >= leastTolerance);
    this.unsafeRows = delicate.filter((row) => toleranceFor(row) < leastTolerance);
    this.tolerance = keptTolerances.reduce((least, tolerance) => Math.min(least, tolerance), USUAL_TOLERANCE);
    this.isDelicate = keptTolerances.length > 0;
  }

  /** Without the unsafe rows, so its bound holds for the model. */
  relaxation(): Scaled {
    return new Scaled(withoutRows(this.rows.model, [...this.unsafeRows, ...this.idleRows]), this.units);
  }

  /** With every row, and each M as small as the bounds allow. */
  get tightened(): SparseModel {
    return this.rows.model;
  }

  /** With a small M in the unsafe rows, so its solutions hold in the model. */
  restriction(widening: number = 1): Scaled {
    return new Scaled(this.rows.capped(widening * TRIAL_M), this.units);
  }

  switchOf(row: number): number {
    return this.rows.switchOf(row);
  }

  /** Whether a solution has shown the quantities to be so much smaller than expected that the relaxation was unsafe. */
  isRefutedBy(known: KnownSolution): boolean {
    if (!this.isSwitch.includes(1)) return false;
    const leaking = new BigRows(this.rows.model, this.isSwitch, this.magnitudesWith(known).least);
    const leftOut = new Set(this.unsafeRows);
    return leaking.leaking((10 * SAFE_LEAK) / this.tolerance).some((row) => !leftOut.has(row));
  }

  private magnitudesWith(known?: Partial<KnownSolution>): Magnitudes {
    return magnitudesOf(this.folded, this.isSwitch, this.bounds, known?.values);
  }
}
