// One run of HiGHS on a scaled model. What it claims here holds only within its tolerances.

import type { Highs, Model } from 'highs';
import { FEASIBLE_SOLUTION, failureOfRun, toModelData } from './highs.js';
import type { SparseModel } from './linear/linear-model.js';
import type { MipListener, ModelAnswer, ModelRequest } from './linear/requests.js';
import type { Scaled } from './numerics/scaling.js';

/** HiGHS takes no model with a coefficient of this size. */
const REFUSED_COEFFICIENT = 1e15;
/** Bit 12 is the aggregator of the presolve. With it, HiGHS 1.15 cuts the optimum off some well-scaled models, in most runs. */
const WITHOUT_AGGREGATOR = { presolve_rule_off: 1 << 12 } as const;

export interface AttemptSettings {
  readonly options: ModelRequest['options'];
  /** A time on the scale of `performance.now()`. */
  readonly deadline: number;
  /** A solution, by variable. It may lie outside the bounds of this model. */
  readonly start?: Float64Array;
}

/** Everything that it takes and gives is in the units of the original model. */
export function attempt(highs: Highs, scaled: Scaled, settings: AttemptSettings, listener: MipListener): ModelAnswer {
  const { callbackType } = highs.constants;
  const { model, costUnit } = scaled;
  const { options } = settings;
  const start = settings.start?.map((value, variable) => value / scaled.units[variable]);
  const isMip = model.integer.includes(1);
  if (model.coefficients.some((coefficient) => Math.abs(coefficient) >= REFUSED_COEFFICIENT)) {
    return {
      status: 'failed',
      failure: 'it takes no coefficient of 1e15 or more',
      bound: -Infinity,
      nodes: 0,
      iterations: 0,
    };
  }
  return withSolver(highs, model, settings, (solver): ModelAnswer => {
    solver.options.set({ ...(isMip && WITHOUT_AGGREGATOR), ...options });
    solver.options.set({ mip_abs_gap: Number(options.mip_abs_gap ?? 0) / costUnit });
    if (isMip && start?.every((value, variable) => value >= model.lower[variable] && value <= model.upper[variable])) {
      solver.setSolution({ colValue: start });
    }
    const failure = failureOfRun(highs, solver, {
      [callbackType.mipImprovingSolution]: ({ data }): undefined => {
        if (data.mip_solution) listener.solution(scaled.valuesOf(data.mip_solution));
      },
      [callbackType.mipInterrupt]: ({ data }): undefined => {
        listener.progress?.({
          nodes: Number(data.mip_node_count ?? 0),
          pivots: Number(data.mip_total_lp_iterations ?? 0),
        });
        listener.bound?.((data.mip_dual_bound ?? -Infinity) * costUnit);
      },
    });

    const count = (name: string): number => Math.max(0, Number(solver.info.get(name)));
    const effort = { nodes: count('mip_node_count'), iterations: count('simplex_iteration_count') };
    if (failure !== undefined) return { status: 'failed', failure, bound: -Infinity, ...effort };
    const status = statusOf(highs, solver, model, settings, effort.nodes);
    if (status === 'infeasible') return { status, bound: Infinity, ...effort };
    if (status === 'unbounded') return { status, bound: -Infinity, ...effort };
    const { colValue, rowDual, colDual } = solver.getSolution();
    const hasValues = solver.info.get('primal_solution_status') === FEASIBLE_SOLUTION;
    const answer = { status, values: hasValues ? scaled.valuesOf(colValue) : undefined, ...effort };
    if (isMip && status !== 'failed') return { ...answer, bound: Number(solver.info.get('mip_dual_bound')) * costUnit };
    if (status !== 'optimal') return { ...answer, bound: -Infinity };
    return { ...answer, bound: solver.getObjectiveValue() * costUnit, duals: scaled.dualsOf(rowDual, colDual) };
  });
}

function statusOf(
  highs: Highs,
  solver: Model,
  model: SparseModel,
  settings: AttemptSettings,
  nodes: number,
): ModelAnswer['status'] {
  const { modelStatus } = highs.constants;
  switch (solver.getModelStatus()) {
    case modelStatus.optimal:
      return 'optimal';
    case modelStatus.infeasible:
      return 'infeasible';
    case modelStatus.unbounded:
      return 'unbounded';
    case modelStatus.unboundedOrInfeasible:
      return unboundedOrInfeasible(highs, model, settings);
    case modelStatus.timeLimit:
      return 'time-limit';
    case modelStatus.solutionLimit:
      // HiGHS has one status for both limits.
      return nodes >= Number(settings.options.mip_max_nodes ?? Infinity) ? 'search-limit' : 'solution-limit';
    case modelStatus.iterationLimit:
      return 'search-limit';
    default:
      return 'failed';
  }
}

/** With no objective, a model cannot be unbounded. */
function unboundedOrInfeasible(highs: Highs, model: SparseModel, settings: AttemptSettings): ModelAnswer['status'] {
  if (model.cost.every((cost) => cost === 0)) return 'infeasible';
  const costless = { ...model, cost: model.cost.map(() => 0) };
  return withSolver(highs, costless, settings, (solver) => {
    solver.run();
    const status = statusOf(highs, solver, costless, settings, 0);
    return status === 'optimal' ? 'unbounded' : status;
  });
}

function withSolver<Answer>(
  highs: Highs,
  model: SparseModel,
  { deadline }: AttemptSettings,
  use: (solver: Model) => Answer,
): Answer {
  return highs.withModel(toModelData(model), (solver) => {
    solver.options.set({ output_flag: false });
    if (deadline < Infinity) solver.options.set({ time_limit: Math.max(0, deadline - performance.now()) / 1000 });
    return use(solver);
  });
}
