// What can be asked of the solver, and what it answers. All of it is plain data, and crosses threads.

import type { Effort } from '../../base/task.js';
import type { SparseModel } from './linear-model.js';

/** Values for some of a model's variables. */
export interface StartValues {
  readonly indices: Int32Array;
  readonly values: Float64Array;
}

/** A search for solutions. It proves nothing, not even where it says that there are none. */
export interface MipRequest {
  readonly model: SparseModel;
  readonly relativeGap: number;
  /** Every integer variable, at least. */
  readonly start?: StartValues;
  /** With it, the search is a brief one for a good solution, and spends little on a proof. */
  readonly nodeLimit?: number;
  readonly stopsAtFirstSolution?: boolean;
}

export type MipStatus = 'infeasible' | 'ended';

export interface MipListener {
  /** Integer variables are exactly whole, and the others fit them. */
  solution(values: Float64Array): void;
  bound?(bound: number): void;
  /** The effort so far, now and then. */
  progress?(effort: Effort): void;
}

/** Our seeds count from 1, and those of HiGHS from 0. */
export function highsSeedOf(seed: number): number {
  return (seed + 2 ** 31 - 1) % 2 ** 31;
}

export interface LpBasis {
  readonly colStatus: Int32Array;
  readonly rowStatus: Int32Array;
}

/** A model with its integers relaxed. */
export interface LpRequest {
  readonly model: SparseModel;
  /** Of a model with the same variables, and these or fewer rows. */
  readonly basis?: LpBasis;
}

export interface LpSolution {
  readonly status: 'optimal';
  readonly objective: number;
  readonly values: Float64Array;
  readonly rowDuals: Float64Array;
  readonly basis: LpBasis;
  readonly iterations: number;
}

export type LpAnswer = LpSolution | { readonly status: 'infeasible' | 'unsolved' };

/** Any model, with or without integers, solved so that no proof rests on a tolerance. */
export interface ModelRequest {
  /** A 0/1 variable may have the coefficient −∞ in a row with only an upper limit. The row then holds only where it is 0. */
  readonly model: SparseModel;
  /** Wall seconds. */
  readonly timeLimit: number;
  /** By HiGHS's names. */
  readonly options: Readonly<Record<string, number | string | boolean>>;
  readonly start?: StartValues;
  /** Whether a solution may miss a row by the 10⁻⁶ that CPLEX allows, or only by rounding error. The first by default. */
  readonly isStrict?: boolean;
}

/** A row or a variable of a model, by its index. */
export interface ModelPart {
  readonly kind: 'row' | 'variable';
  readonly index: number;
}

/** The row that stands in the way of a proof, by a coefficient that is too large or too small. */
export interface Doubt {
  readonly row: number;
  readonly cause: 'large' | 'small';
}

export interface ModelAnswer {
  /** `inexact`: a proof would rest on a tolerance, though any solution given does not. `failed`: HiGHS gave up. */
  readonly status:
    | 'optimal'
    | 'infeasible'
    | 'unbounded'
    | 'time-limit'
    | 'search-limit'
    | 'solution-limit'
    | 'interrupted'
    | 'inexact'
    | 'failed';
  readonly doubt?: Doubt;
  /** The search that has ended the solve, if that is not HiGHS. */
  readonly method?: string;
  /** Where there is no proof: the message of an error that HiGHS has met. */
  readonly failure?: string;
  readonly values?: Float64Array;
  readonly bound: number;
  /** The duals, if the model has no integer variables. */
  readonly duals?: { readonly rows: Float64Array; readonly columns: Float64Array };
  readonly nodes: number;
  readonly iterations: number;
}

/** For one run of HiGHS, whether it is built in or installed. */
export interface RawSettings {
  readonly options: ModelRequest['options'];
  /** By variable. */
  readonly start?: Float64Array;
}

/** What such a run says, before any check. The bound of an LP is its objective. */
export interface RawAnswer extends Omit<ModelAnswer, 'status'> {
  readonly status: ModelAnswer['status'] | 'unbounded-or-infeasible';
}

export type RawSolver = (model: SparseModel, settings: RawSettings, listener: MipListener) => RawAnswer;

/** `nameOf` gives what a message calls a part, such as "the row balance(3)". */
export type ModelSolver = (
  request: ModelRequest,
  signal: AbortSignal,
  nameOf: (part: ModelPart) => string | Promise<string>,
) => Promise<ModelAnswer>;

export type SolverRequest =
  | ({ readonly kind: 'mip' } & MipRequest)
  | ({ readonly kind: 'lp' } & LpRequest)
  | ({ readonly kind: 'model' } & ModelRequest);

export type SolverMessage =
  | { readonly kind: 'solution'; readonly values: Float64Array }
  | { readonly kind: 'bound'; readonly bound: number }
  | { readonly kind: 'progress'; readonly effort: Effort }
  | { readonly kind: 'done'; readonly answer: MipStatus | LpAnswer | ModelAnswer };
