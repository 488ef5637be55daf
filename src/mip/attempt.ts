// One run of HiGHS on a scaled model. What it claims here holds only within its tolerances.

import { REFUSED_COEFFICIENT } from './linear/linear-model.js';
import type { MipListener, ModelAnswer, ModelRequest, RawSolver } from './linear/requests.js';
import type { Scaled } from './numerics/scaling.js';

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
export function attempt(
  solve: RawSolver,
  scaled: Scaled,
  settings: AttemptSettings,
  listener: MipListener,
): ModelAnswer {
  const { model, costUnit } = scaled;
  const { options, deadline } = settings;
  const isMip = model.integer.includes(1);
  if (model.coefficients.some((coefficient) => Math.abs(coefficient) >= REFUSED_COEFFICIENT))
    return {
      status: 'failed',
      failure: 'it takes no coefficient of 1e15 or more',
      bound: -Infinity,
      nodes: 0,
      iterations: 0,
    };
  const start = settings.start?.map((value, variable) => value / scaled.units[variable]);
  const fits =
    isMip && start?.every((value, variable) => value >= model.lower[variable] && value <= model.upper[variable]);
  const timeLimit = (): ModelRequest['options'] =>
    deadline < Infinity ? { time_limit: Math.max(0, deadline - performance.now()) / 1000 } : {};
  const own = {
    ...(isMip && WITHOUT_AGGREGATOR),
    ...options,
    mip_abs_gap: Number(options.mip_abs_gap ?? 0) / costUnit,
    ...timeLimit(),
  };
  const raw = solve(
    model,
    { options: own, start: fits ? start : undefined },
    {
      solution: (values) => listener.solution(scaled.valuesOf(values)),
      bound: (bound) => listener.bound?.(bound * costUnit),
      progress: listener.progress,
    },
  );

  let { status } = raw;
  if (status === 'unbounded-or-infeasible' && model.cost.some(Boolean)) {
    // With no objective, a model cannot be unbounded.
    const costless = solve(
      { ...model, cost: model.cost.map(() => 0) },
      { options: timeLimit() },
      { solution: () => {} },
    );
    status = costless.status === 'optimal' ? 'unbounded' : costless.status;
  }
  const effort = { nodes: raw.nodes, iterations: raw.iterations };
  if (status === 'infeasible' || status === 'unbounded-or-infeasible')
    return { status: 'infeasible', bound: Infinity, ...effort };
  if (status === 'unbounded' || raw.failure !== undefined)
    return { status, failure: raw.failure, bound: -Infinity, ...effort };
  // HiGHS has one status for both limits.
  if (status === 'solution-limit' && raw.nodes >= Number(options.mip_max_nodes ?? Infinity)) status = 'search-limit';
  const hasBound = isMip ? status !== 'failed' : status === 'optimal';
  return {
    ...{
      status,
      values: raw.values && scaled.valuesOf(raw.values),
      bound: hasBound ? raw.bound * costUnit : -Infinity,
      ...effort,
    },
    ...(!isMip && hasBound && raw.duals && { duals: scaled.dualsOf(raw.duals.rows, raw.duals.columns) }),
  };
}
