// Loads HiGHS, and runs it for the built-in formulations.

import highsLoader, { type Highs, type Model, type ModelData } from 'highs';
import { type SparseModel, withIntegersFixed } from './linear/linear-model.js';
import type {
  LpAnswer,
  LpRequest,
  MipListener,
  MipRequest,
  MipStatus,
  RawAnswer,
  RawSolver,
} from './linear/requests.js';

const FEASIBLE_SOLUTION = 2;
/** Absolute. A solution with more error than this is solved again with its integers fixed. */
const CLEAN_TOLERANCE = 1e-9;

/** No restarts, strong branching or nested searches, each of which can cost more than the nodes that follow. */
const BRIEF_SEARCH = {
  mip_allow_restart: false,
  mip_pscost_minreliable: 0,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_detect_symmetry: false,
  mip_allow_cut_separation_at_nodes: false,
} as const;

/** The package's types describe its CommonJS build, where the loader is one `default` further down. */
export const loadHighs = highsLoader as unknown as () => Promise<Highs>;

export function toModelData(model: SparseModel): ModelData {
  const numCols = model.cost.length;
  const numRows = model.rowLower.length;
  return {
    numCols,
    numRows,
    offset: model.offset,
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
export function searchMip(highs: Highs, spare: Highs, request: MipRequest, listener: MipListener): MipStatus {
  const { callbackType, modelStatus } = highs.constants;
  const report = (values: Float64Array | undefined): undefined => {
    const clean = values && cleaned(spare, request.model, values);
    if (clean) listener.solution(clean);
  };
  return highs.withModel(toModelData(request.model), (mip) => {
    mip.options.set({
      output_flag: false,
      mip_rel_gap: request.relativeGap,
      mip_abs_gap: 0,
    });
    if (request.nodeLimit) mip.options.set({ ...BRIEF_SEARCH, mip_max_nodes: request.nodeLimit });
    if (request.stopsAtFirstSolution) mip.options.set({ mip_max_improving_sols: 1 });
    // Last, because a later change to the model would drop it.
    if (request.start) mip.setSolution(request.start);
    mip.run({ [callbackType.mipImprovingSolution]: ({ data }) => report(data.mip_solution) });
    const status = mip.getModelStatus();
    if (mip.info.get('primal_solution_status') === FEASIBLE_SOLUTION) report(mip.getSolution().colValue);
    return status === modelStatus.infeasible ? 'infeasible' : 'ended';
  });
}

/** Runs a model for a search that has other ways to go on. Returns the message of an error of HiGHS's own, if there is one. */
function failureOfRun(highs: Highs, solver: Model, callbacks?: Parameters<Model['run']>[0]): string | undefined {
  try {
    solver.run(callbacks);
    return undefined;
  } catch (error) {
    if (!(error instanceof highs.errors.HighsError)) throw error;
    return `${error.message} (model status ${solver.getModelStatus()})`;
  }
}

/** The built-in HiGHS, for `attempt`. */
export function builtInSolver(highs: Highs): RawSolver {
  const { callbackType, modelStatus } = highs.constants;
  const statuses = new Map<number, RawAnswer['status']>([
    [modelStatus.optimal, 'optimal'],
    [modelStatus.infeasible, 'infeasible'],
    [modelStatus.unbounded, 'unbounded'],
    [modelStatus.unboundedOrInfeasible, 'unbounded-or-infeasible'],
    [modelStatus.timeLimit, 'time-limit'],
    [modelStatus.solutionLimit, 'solution-limit'],
    [modelStatus.iterationLimit, 'search-limit'],
  ]);
  return (model, { options, start }, listener) =>
    highs.withModel(toModelData(model), (solver): RawAnswer => {
      solver.options.set({ output_flag: false, ...options });
      if (start) solver.setSolution({ colValue: start });
      const failure = failureOfRun(highs, solver, {
        [callbackType.mipImprovingSolution]: ({ data }): undefined => {
          if (data.mip_solution) listener.solution(data.mip_solution);
        },
        [callbackType.mipInterrupt]: ({ data }): undefined => {
          listener.progress?.({
            nodes: Number(data.mip_node_count ?? 0),
            pivots: Number(data.mip_total_lp_iterations ?? 0),
          });
          listener.bound?.(data.mip_dual_bound ?? -Infinity);
        },
      });
      const count = (name: string): number => Math.max(0, Number(solver.info.get(name)));
      const effort = { nodes: count('mip_node_count'), iterations: count('simplex_iteration_count') };
      if (failure !== undefined) return { status: 'failed', failure, bound: -Infinity, ...effort };
      const { colValue, rowDual: rows, colDual: columns } = solver.getSolution();
      return {
        status: statuses.get(solver.getModelStatus()) ?? 'failed',
        values: solver.info.get('primal_solution_status') === FEASIBLE_SOLUTION ? colValue : undefined,
        bound: model.integer.includes(1) ? Number(solver.info.get('mip_dual_bound')) : solver.getObjectiveValue(),
        duals: { rows, columns },
        ...effort,
      };
    });
}

export function runLp(highs: Highs, { model, basis }: LpRequest): LpAnswer {
  const { modelStatus, basisStatus } = highs.constants;
  return highs.withModel(toModelData({ ...model, integer: model.integer.map(() => 0) }), (lp): LpAnswer => {
    lp.options.set({ output_flag: false });
    if (basis) {
      const rowStatus = new Int32Array(model.rowLower.length).fill(basisStatus.basic);
      rowStatus.set(basis.rowStatus);
      // Devex: exact edge weights cost more to set up than the few pivots that follow.
      lp.options.set({ simplex_dual_edge_weight_strategy: 1 });
      lp.setBasis({ colStatus: basis.colStatus, rowStatus });
    }
    lp.run();
    const status = lp.getModelStatus();
    if (status !== modelStatus.optimal)
      return { status: status === modelStatus.infeasible ? 'infeasible' : 'unsolved' };
    const { colValue: values, rowDual: rowDuals } = lp.getSolution();
    return {
      status: 'optimal',
      objective: lp.getObjectiveValue(),
      values,
      rowDuals,
      basis: lp.getBasis(),
      iterations: Number(lp.info.get('simplex_iteration_count')),
    };
  });
}

/** HiGHS counts a setup of 1e-7 as zero, yet lets it produce. Rounding it and solving for the rest undoes that. */
function cleaned(highs: Highs, model: SparseModel, values: Float64Array): Float64Array | undefined {
  const rounded = withWholeIntegers(model, values);
  if (satisfies(model, rounded)) return rounded;
  return solveFixed(highs, withIntegersFixed(model, rounded)).values;
}

/** The optimum of a model whose integer variables are all fixed, with as little error as HiGHS can give it. */
export function solveFixed(highs: Highs, model: SparseModel): { values?: Float64Array; failure?: string } {
  return highs.withModel(toModelData({ ...model, integer: new Int32Array(model.cost.length) }), (lp) => {
    lp.options.set({ output_flag: false, primal_feasibility_tolerance: CLEAN_TOLERANCE });
    const failure = failureOfRun(highs, lp);
    return lp.getModelStatus() === highs.constants.modelStatus.optimal
      ? { values: lp.getSolution().colValue }
      : { failure };
  });
}

export function withWholeIntegers(model: SparseModel, values: Float64Array): Float64Array {
  return values.map((value, index) => (model.integer[index] ? Math.round(value) : value));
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
