// The only code that touches the `highs` package.
import highsLoader, { type Highs, type ModelData } from 'highs';
import type { SparseModel } from './linear-model.js';

export interface MipRequest {
  readonly model: SparseModel;
  readonly relativeGap: number;
  readonly absoluteGap: number;
  /** How far from whole an integer variable may be. */
  readonly integralityTolerance: number;
  readonly start?: Float64Array;
}

export type MipStatus = 'optimal' | 'infeasible' | 'unsolved';

export interface MipListener {
  /** Integer variables are exactly whole, and the others fit them. */
  solution(values: Float64Array): void;
  bound(bound: number): void;
}

const FEASIBLE_SOLUTION = 2;
/** Absolute. A solution with more error than this is solved again with its integers fixed. */
const CLEAN_TOLERANCE = 1e-9;

/** The package's types describe its CommonJS build, where the loader is one `default` further down. */
export const loadHighs = highsLoader as unknown as () => Promise<Highs>;

export function toModelData(model: SparseModel): ModelData {
  const numCols = model.cost.length;
  const numRows = model.rowLower.length;
  return {
    numCols,
    numRows,
    colCost: model.cost,
    colLower: model.lower,
    colUpper: model.upper,
    rowLower: model.rowLower,
    rowUpper: model.rowUpper,
    integrality: model.integer,
    matrix: {
      format: 'csr',
      numRows,
      numCols,
      starts: model.rowStart,
      indices: model.variables,
      values: model.coefficients,
    },
  };
}

/** Blocks its thread until the model is solved. A runtime cannot be re-entered from a callback, hence the `spare`. */
export function runMip(highs: Highs, spare: Highs, request: MipRequest, listener: MipListener): MipStatus {
  const { callbackType, modelStatus } = highs.constants;
  const report = (values: Float64Array | undefined): undefined => {
    const clean = values && cleaned(spare, request.model, values);
    if (clean) listener.solution(clean);
  };
  return highs.withModel(toModelData(request.model), (mip) => {
    mip.options.set({
      output_flag: false,
      mip_rel_gap: request.relativeGap,
      mip_abs_gap: request.absoluteGap,
      mip_feasibility_tolerance: request.integralityTolerance,
    });
    // Last, because a later change to the model would drop it.
    if (request.start) mip.setSolution({ colValue: request.start });
    const status = mip.run({
      [callbackType.mipImprovingSolution]: ({ data }) => report(data.mip_solution),
      [callbackType.mipInterrupt]: ({ data }): undefined => {
        listener.bound(data.mip_dual_bound ?? -Infinity);
      },
    }).modelStatus;
    if (mip.info.get('primal_solution_status') === FEASIBLE_SOLUTION) report(mip.getSolution().colValue);
    if (status !== modelStatus.optimal) return status === modelStatus.infeasible ? 'infeasible' : 'unsolved';
    listener.bound(Number(mip.info.get('mip_dual_bound')));
    return 'optimal';
  });
}

/** HiGHS counts a setup of 1e-7 as zero, yet lets it produce. Rounding it and solving for the rest undoes that. */
function cleaned(highs: Highs, model: SparseModel, values: Float64Array): Float64Array | undefined {
  const rounded = values.map((value, index) => (model.integer[index] ? Math.round(value) : value));
  if (satisfies(model, rounded)) return rounded;
  const fixed = (bounds: Float64Array): Float64Array =>
    bounds.map((bound, index) => (model.integer[index] ? rounded[index] : bound));
  const continuous = {
    ...model,
    lower: fixed(model.lower),
    upper: fixed(model.upper),
    integer: new Int32Array(values.length),
  };
  return highs.withModel(toModelData(continuous), (lp) => {
    lp.options.set({ output_flag: false, primal_feasibility_tolerance: CLEAN_TOLERANCE });
    return lp.run().modelStatus === highs.constants.modelStatus.optimal ? lp.getSolution().colValue : undefined;
  });
}

function satisfies(model: SparseModel, values: Float64Array): boolean {
  const within = (value: number, lower: number, upper: number): boolean =>
    value >= lower - CLEAN_TOLERANCE && value <= upper + CLEAN_TOLERANCE;
  return (
    values.every((value, index) => within(value, model.lower[index], model.upper[index])) &&
    model.rowLower.every((lower, row) => {
      let activity = 0;
      for (let term = model.rowStart[row]; term < model.rowStart[row + 1]; term++) {
        activity += model.coefficients[term] * values[model.variables[term]];
      }
      return within(activity, lower, model.rowUpper[row]);
    })
  );
}
