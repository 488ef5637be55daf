import type { Effort } from '../../base/task.js';
import { objectiveAt, type SparseModel } from '../../mip/linear/linear-model.js';
import type { ModelAnswer, ModelRequest } from '../../mip/linear/requests.js';
import { brokenRowsOf } from '../../mip/numerics/breaches.js';
import { DEFAULT_GAP } from '../options.js';
import type { Target } from '../runtime/scoreboard.js';

/** What CPLEX allows a row or a bound to be off by. */
export const FEASIBILITY = 1e-6;
/** Relative: how far a lot may be from a whole number that it stands for. */
const WHOLE_NOISE = 1e-9;
/** Relative to the objective. */
const ROUNDING = 1e-9;

/** Keeps the best solution of a request. It takes only values that hold in the model as it was given. */
export class Judge {
  values?: Float64Array;
  objective = Infinity;
  bound = -Infinity;
  readonly effort: Effort = { nodes: 0, pivots: 0 };
  private solutionCount = 0;
  private readonly rowUnits: Float64Array;

  constructor(readonly request: ModelRequest) {
    this.rowUnits = new Float64Array(request.model.rowLower.length).fill(1);
  }

  get gaps(): Omit<Target, 'offset'> {
    const { options } = this.request;
    return { gap: Number(options.mip_rel_gap ?? DEFAULT_GAP), absoluteGap: Number(options.mip_abs_gap ?? 0) };
  }

  /** Whether the best solution is within the gap, or there can be none. */
  get isProved(): boolean {
    return this.bound >= this.cutoff;
  }

  /** The least bound that proves that. */
  get cutoff(): number {
    const { objective, gaps } = this;
    if (!this.values) return Infinity;
    return objective - Math.max(Math.max(gaps.gap, ROUNDING) * Math.abs(objective), gaps.absoluteGap);
  }

  /** A limit of the request's own that has been reached. The root is always solved, as it is on HiGHS. */
  get limitReached(): ModelAnswer['status'] | undefined {
    const { options } = this.request;
    if (this.solutionCount >= Number(options.mip_max_improving_sols ?? Infinity)) return 'solution-limit';
    return this.effort.nodes > Number(options.mip_max_nodes ?? Infinity) ? 'search-limit' : undefined;
  }

  /** Returns the objective of some values, or undefined if they do not hold. Any after the model's own are left out. */
  offer(found: Float64Array): number | undefined {
    const { model } = this.request;
    const values = tidied(model, found);
    const areWhole = values.every((value, variable) =>
      model.integer[variable] ? Number.isInteger(value) : Number.isFinite(value),
    );
    if (!areWhole || brokenRowsOf(model, values, FEASIBILITY, this.rowUnits).length > 0) return undefined;
    const objective = objectiveAt(model, values);
    if (objective < this.objective - 1e-14 * Math.abs(objective)) this.solutionCount++;
    if (objective < this.objective) [this.values, this.objective] = [values, objective];
    return objective;
  }

  raiseBound(bound: number): void {
    if (bound > this.bound) this.bound = bound;
  }
}

function tidied({ integer, lower, upper }: SparseModel, found: Float64Array): Float64Array {
  return lower.map((least, variable) => {
    const value = found[variable];
    const isWhole = integer[variable] && Math.abs(value - Math.round(value)) <= WHOLE_NOISE * (1 + Math.abs(value));
    return Math.max(least, Math.min(upper[variable], isWhole ? Math.round(value) : value)) + 0;
  });
}
