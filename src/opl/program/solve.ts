import type { SparseModel } from '../../mip/linear/linear-model.js';
import type { Doubt, ModelAnswer, ModelPart, ModelRequest, StartValues } from '../../mip/linear/requests.js';
import type { Place } from '../source/fault.js';
import type { Limit } from './bounds.js';
import { checkSolution, settled, tidyValue, tidyValueOf } from './check.js';
import { linearise } from './linearise.js';
import { partName } from './named.js';
import type { ObjectiveLevel, Program } from './program.js';

/** Blocks until there is an answer. It may ask for the name of a row or a variable meanwhile. */
export type Solver = (request: ModelRequest, nameOf: (part: ModelPart) => string) => ModelAnswer;

export interface SolveSettings extends Omit<ModelRequest, 'model'> {
  readonly epsilon: number;
  /** How far a constraint may be broken if no solution keeps them all; 0 unless a script has asked for it. */
  readonly rowSlack: number;
}

export interface Solution {
  /** By column. */
  readonly values: Float64Array;
  /** The value of the first goal. */
  readonly objective: number;
  readonly duals?: ModelAnswer['duals'];
}

/** In the terms of the program, which may maximise. The bound is that of the first goal. */
export interface ProgramOutcome extends Pick<ModelAnswer, 'status' | 'bound' | 'nodes' | 'iterations' | 'method'> {
  /** The message of an error that HiGHS has met. */
  readonly failure?: string;
  readonly solution?: Solution;
  readonly isMip: boolean;
  readonly doubt?: { readonly cause: Doubt['cause']; readonly at?: Place };
}

export function solveProgram(program: Program, settings: SolveSettings, solver: Solver): ProgramOutcome {
  const startedAt = performance.now();
  const timed: Solver = (request, nameOf) =>
    solver({ ...request, timeLimit: settings.timeLimit - (performance.now() - startedAt) / 1000 }, nameOf);
  const exact = new ProgramSolve(program, { ...settings, rowSlack: 0 }, timed).run();
  return exact.status === 'infeasible' && settings.rowSlack > 0
    ? new ProgramSolve(program, settings, timed).run()
    : exact;
}

class ProgramSolve {
  /** What the goals that are done with must keep. */
  private readonly limits: Limit[] = [];

  constructor(
    private readonly program: Program,
    private readonly settings: SolveSettings,
    private readonly solver: Solver,
  ) {}

  /** One goal after another, each from the solution of the one before. */
  run(): ProgramOutcome {
    const { goals, objective } = this.program;
    let outcome = this.solve(goals[0], this.settings.start);
    for (let rank = 1; rank < goals.length && outcome.status === 'optimal' && outcome.solution; rank++) {
      const { values } = outcome.solution;
      this.limits.push(this.limitOf(goals[rank - 1], values));
      const next = this.solve(goals[rank], { indices: Int32Array.from(values.keys()), values });
      const last = next.solution?.values ?? values;
      outcome = {
        ...next,
        // The solution so far keeps the limits, so only rounding can make them infeasible.
        status: next.status === 'infeasible' ? 'inexact' : next.status,
        bound: outcome.bound,
        nodes: outcome.nodes + next.nodes,
        iterations: outcome.iterations + next.iterations,
        solution: next.status === 'unbounded' ? undefined : { values: last, objective: tidyValueOf(objective, last) },
      };
    }
    return outcome;
  }

  private limitOf({ expression, absoluteSlack, relativeSlack }: ObjectiveLevel, values: Float64Array): Limit {
    const best = expression.valueAt(values);
    const slack = Math.max(absoluteSlack, relativeSlack * Math.abs(best));
    const [lower, upper] = this.program.isMaximum ? [best - slack, Infinity] : [-Infinity, best + slack];
    return { expression, lower, upper };
  }

  private solve({ expression }: ObjectiveLevel, start: StartValues | undefined): ProgramOutcome {
    const { program, limits } = this;
    const { options, epsilon, timeLimit, rowSlack } = this.settings;
    const { model, places } = linearise(program, { epsilon, objective: expression, limits });
    for (let row = 0; row < program.rows.length; row++) {
      model.rowLower[row] -= rowSlack;
      model.rowUpper[row] += rowSlack;
    }
    const answer =
      answerAtSight(model) ??
      this.solver({ model, options, start, timeLimit }, (part) => partName(program, part, places));
    const sign = program.isMaximum ? -1 : 1;
    const { status, nodes, iterations, failure, method } = answer;
    const doubt = answer.doubt && { cause: answer.doubt.cause, at: places[answer.doubt.row] };
    const outcome = {
      status,
      nodes,
      iterations,
      doubt,
      failure,
      method,
      bound: sign * answer.bound,
      isMip: model.integer.includes(1),
    };
    if (!answer.values) return outcome;

    const values = settled(program, answer.values);
    checkSolution(program, values, rowSlack);
    const objective = tidyValueOf(expression, values);
    const signed = (duals: Float64Array): Float64Array => duals.map((dual) => tidyValue(sign * dual, Math.abs(dual)));
    const duals = answer.duals && { rows: signed(answer.duals.rows), columns: signed(answer.duals.columns) };
    const isClosed = sign * objective - answer.bound <= 1e-9 * (Math.abs(objective) || 1);
    return { ...outcome, bound: isClosed ? objective : outcome.bound, solution: { values, objective, duals } };
  }
}

/** HiGHS takes no model without variables, and none whose limits cross. */
export function answerAtSight(model: SparseModel): ModelAnswer | undefined {
  const cross = (lowers: Float64Array, uppers: Float64Array): boolean =>
    lowers.some((lower, index) => lower > uppers[index] || lower === Infinity || uppers[index] === -Infinity);
  const isEmpty = model.cost.length === 0;
  const failsAtZero = isEmpty && model.rowLower.some((lower, row) => lower > 0 || model.rowUpper[row] < 0);
  const effort = { nodes: 0, iterations: 0 };
  if (failsAtZero || cross(model.lower, model.upper) || cross(model.rowLower, model.rowUpper)) {
    return { status: 'infeasible', bound: -Infinity, ...effort };
  }
  return isEmpty ? { status: 'optimal', values: new Float64Array(), bound: model.offset, ...effort } : undefined;
}
