// Solves a model of which nothing is known: it may be unbounded, badly scaled, or have a big M that no bound explains.
// HiGHS gets it scaled and tightened. Where its answer still rests on a tolerance, this branches on the variable at fault.

import type { Highs } from 'highs';
import { sum } from '../base/arrays.js';
import type { Effort } from '../base/task.js';
import { attempt } from './attempt.js';
import { Incumbent } from './incumbent.js';
import type { SparseModel } from './linear/linear-model.js';
import type { Doubt, MipListener, ModelAnswer, ModelRequest, RawSolver, StartValues } from './linear/requests.js';
import { Analysis } from './numerics/analysis.js';
import type { Scaled } from './numerics/scaling.js';

/** Each part is a whole search by HiGHS. Past this many, a proof is out of reach. */
const MAX_PARTS = 2000;
/** Searches that only look for a solution. Each may learn that the quantities are larger than they seemed. */
const MAX_TRIALS = 6;
/** How many times its first guess a trial's M may become. */
const MAX_WIDENING = 1e6;
const FIRST_SOLUTION = { mip_max_improving_sols: 1 } as const;
/** This heuristic takes longer than the whole search of a part, or of a model with few integer variables. */
const SMALL_PART = { mip_heuristic_run_feasibility_jump: false } as const;
const FEW_INTEGERS = 200;
/** Settings under which HiGHS takes another path, so that it is unlikely to repeat an error. */
const SECOND_OPINION = { ...SMALL_PART, presolve: 'off' } as const;
/** For a search that is only worth a try, such as that which completes a start. */
const FEW_NODES = { mip_max_nodes: 500 } as const;
/** Relative to the objective: what rounding may add to a gap, and what HiGHS's tolerance on rows may add. */
const [ROUNDING, ROW_TOLERANCE] = [1e-10, 1e-6];

/** A part of the model, in which some integer variables have narrower bounds. */
interface Part {
  readonly limits: readonly (readonly [variable: number, lower: number, upper: number])[];
  /** No solution in it costs less. */
  readonly bound: number;
}

/** Blocks its thread. The listener hears of each better solution and bound. */
export function runModel(solver: RawSolver, spare: Highs, request: ModelRequest, listener: MipListener): ModelAnswer {
  return new ModelRun(solver, spare, request, listener).run();
}

class ModelRun {
  private readonly incumbent: Incumbent;
  private readonly deadline: number;
  /** The lowest bound is last. */
  private readonly open: Part[] = [{ limits: [], bound: -Infinity }];
  /** The lowest bound of the parts that are no longer open. */
  private closedBound = Infinity;
  private isProved = true;
  private doubt?: Doubt;
  private failure?: string;
  private duals: ModelAnswer['duals'];
  private readonly effort = { nodes: 0, iterations: 0 };

  constructor(
    private readonly solver: RawSolver,
    spare: Highs,
    private readonly request: ModelRequest,
    private readonly listener: MipListener,
  ) {
    this.incumbent = new Incumbent(request.model, spare, listener.solution, request.isStrict);
    this.deadline = performance.now() + 1000 * request.timeLimit;
  }

  run(): ModelAnswer {
    const { start, model } = this.request;
    if (start && model.integer.includes(1)) this.complete(start);
    for (let count = 0; this.open.length > 0; count++) {
      if (count === MAX_PARTS) return this.answer('inexact');
      const part = this.open.pop() as Part;
      if (this.closes(part.bound, ROUNDING)) {
        this.close(part.bound);
        continue;
      }
      const ending = this.search(part, count === 0);
      if (ending) return this.answer(ending);
    }
    return this.answer(!this.isProved ? 'inexact' : this.incumbent.best ? 'optimal' : 'infeasible');
  }

  /** Closes a part, or splits it. Returns a status if that ends the whole search. */
  private search(part: Part, isFirst: boolean): ModelAnswer['status'] | undefined {
    const { incumbent } = this;
    const model = this.modelOf(part.limits);
    const analysis = isFirst ? this.withTrials(model) : new Analysis(model, incumbent.best);
    const relaxation = analysis.relaxation();
    const lostRow = relaxation.rowWithLostTerm(analysis.bounds);
    const isTrusted = lostRow === undefined;
    const costBefore = incumbent.cost;
    const report = (bound: number): void => this.listener.bound?.(this.boundWith(Math.max(part.bound, bound)));
    const isSmall = !isFirst || sum(model.integer) <= FEW_INTEGERS;
    const options = { mip_feasibility_tolerance: analysis.tolerance, ...(isSmall && SMALL_PART) };
    let answer = this.solve(relaxation, options, isTrusted ? report : undefined);
    const isRefuted = answer.status === 'infeasible' && isFirst && isSmall && this.hasSolution(relaxation, options);
    if (isRefuted || (analysis.isDelicate && (answer.status === 'optimal' || answer.status === 'infeasible'))) {
      const second = this.solve(relaxation, { ...options, ...SECOND_OPINION });
      if (second.status !== 'failed' && second.bound < answer.bound) answer = second;
    }
    const { status, values } = answer;
    this.duals = answer.duals;

    if (incumbent.best && incumbent.cost < costBefore && analysis.isRefutedBy(incumbent.best) && status === 'optimal') {
      this.open.push(part);
      return undefined;
    }
    const bound = isTrusted ? Math.max(part.bound, answer.bound) : part.bound;
    const [unsafeRow] = analysis.unsafeRows;
    if (status === 'unbounded' && unsafeRow === undefined) return status;
    if (status.endsWith('-limit')) {
      this.close(bound);
      return status;
    }
    if (status === 'failed' && isFirst && unsafeRow === undefined) {
      this.close(bound);
      return status;
    }
    if (!isTrusted) this.giveUp(bound, { row: lostRow, cause: 'small' });
    else if (this.closes(bound, ROUNDING)) this.close(bound);
    else if (values && status === 'optimal') this.splitAtLeak({ ...part, bound }, values, relaxation, model);
    else if (unsafeRow === undefined) this.giveUp(bound);
    else {
      const variable = analysis.switchOf(unsafeRow);
      this.split(part, variable, Math.max(model.lower[variable], Math.min(0, model.upper[variable] - 1)), unsafeRow);
    }
    return undefined;
  }

  /** A brief look with no presolve. That of HiGHS 1.15 calls about one small random model in a thousand infeasible that is not. */
  private hasSolution(scaled: Scaled, options: ModelRequest['options']): boolean {
    const brief = { ...options, ...SECOND_OPINION, ...FIRST_SOLUTION, ...FEW_NODES };
    return scaled.model.integer.includes(1) && this.solve(scaled, brief).values !== undefined;
  }

  /** The cost of a solution bounds the quantities, so where an M is unsafe this first looks for one. */
  private withTrials(model: SparseModel): Analysis {
    const { incumbent } = this;
    let analysis = new Analysis(model, incumbent.best);
    for (let trial = 0, widening = 1; trial < MAX_TRIALS && analysis.unsafeRows.length > 0; trial++) {
      const costBefore = incumbent.cost;
      const { status } = this.solve(analysis.restriction(widening), incumbent.best ? {} : FIRST_SOLUTION);
      if (incumbent.cost < costBefore) [analysis, widening] = [new Analysis(model, incumbent.best), 1];
      else if (status === 'infeasible' && widening < MAX_WIDENING) widening *= 1000;
      else break;
    }
    return analysis;
  }

  /** Looks for a solution with the values of a start; and if there is none, with only its integer values. */
  private complete({ indices, values }: StartValues): void {
    const { lower, upper, integer } = this.request.model;
    const limits = Array.from(indices, (variable, place) => {
      const value = integer[variable] ? Math.round(values[place]) : values[place];
      return [variable, value, value] as const;
    }).filter(([variable, value]) => value >= lower[variable] && value <= upper[variable]);
    const ofIntegers = limits.filter(([variable]) => integer[variable]);
    for (const fixed of ofIntegers.length < limits.length ? [limits, ofIntegers] : [limits]) {
      if (fixed.length === 0 || this.incumbent.best) return;
      this.solve(new Analysis(this.modelOf(fixed)).restriction(), FEW_NODES);
      this.effort.nodes = 0;
    }
  }

  private solve(scaled: Scaled, options: ModelRequest['options'], bound?: MipListener['bound']): ModelAnswer {
    const { incumbent, deadline, request } = this;
    const solution = (values: Float64Array): void => incumbent.offer(values, scaled);
    const progress = ({ nodes, pivots }: Effort): void =>
      this.listener.progress?.({ nodes: this.effort.nodes + nodes, pivots: this.effort.iterations + pivots });
    const settings = { options: { ...request.options, ...options }, deadline, start: incumbent.best?.values };
    const answer = attempt(this.solver, scaled, settings, { solution, bound, progress });
    if (answer.values) solution(answer.values);
    this.failure ??= answer.failure;
    this.effort.nodes += answer.nodes;
    this.effort.iterations += answer.iterations;
    return answer;
  }

  private splitAtLeak(part: Part, values: Float64Array, relaxation: Scaled, model: SparseModel): void {
    const [leak] = this.incumbent.leaksOf(values, relaxation, model);
    if (leak) this.split(part, leak.variable, Math.min(leak.rounded, leak.helpful), leak.row);
    else if (this.closes(part.bound, ROW_TOLERANCE)) this.close(Math.max(part.bound, this.cutoff(0)));
    else if (this.request.isStrict && sum(model.integer) < MAX_PARTS) this.exclude(part, values, model);
    else this.giveUp(part.bound);
  }

  /** Goes on without these integer values, which only HiGHS's tolerance on rows has let through. */
  private exclude({ limits, bound }: Part, values: Float64Array, { integer, lower, upper }: SparseModel): void {
    const same = [...limits];
    values.forEach((found, variable) => {
      if (!integer[variable]) return;
      const value = Math.round(found);
      if (value > lower[variable]) this.open.push({ limits: [...same, [variable, -Infinity, value - 1]], bound });
      if (value < upper[variable]) this.open.push({ limits: [...same, [variable, value + 1, Infinity]], bound });
      if (lower[variable] < upper[variable]) same.push([variable, value, value]);
    });
    this.sortOpen();
  }

  /** Into `variable ≤ value` and `variable > value`, for the sake of a row. */
  private split({ limits, bound }: Part, variable: number, value: number, row: number): void {
    this.doubt ??= { row, cause: 'large' };
    this.open.push(
      { limits: [...limits, [variable, -Infinity, value]], bound },
      { limits: [...limits, [variable, value + 1, Infinity]], bound },
    );
    this.sortOpen();
  }

  private sortOpen(): void {
    this.open.sort((left, right) => (left.bound === right.bound ? 0 : right.bound - left.bound));
  }

  private close(bound: number): void {
    this.closedBound = Math.min(this.closedBound, bound);
  }

  private giveUp(bound: number, doubt: Doubt | undefined = this.doubt): void {
    this.close(bound);
    this.isProved = false;
    this.doubt = doubt;
  }

  /** Whether a bound shows that no solution is better than the best by more than the gap. */
  private closes(bound: number, slack: number): boolean {
    return bound >= this.cutoff(slack);
  }

  private cutoff(slack: number): number {
    const { best } = this.incumbent;
    if (!best) return Infinity;
    const { mip_rel_gap: gap = 1e-4, mip_abs_gap: absoluteGap = 0 } = this.request.options;
    const { cost: prices, offset } = this.request.model;
    // Where the terms of the objective cancel, or are all 0, its rounding error is that of a single term.
    const size = prices.reduce(
      (sum, price, variable) => sum + Math.abs(price * best.values[variable]),
      Math.abs(offset),
    );
    return best.cost - Math.max(Number(gap) * Math.abs(best.cost), Number(absoluteGap)) - slack * (size || 1);
  }

  private boundWith(current: number): number {
    return Math.min(current, this.closedBound, this.open.at(-1)?.bound ?? Infinity, this.incumbent.cost);
  }

  private modelOf(limits: Part['limits']): SparseModel {
    const { model } = this.request;
    const [lower, upper] = [model.lower.slice(), model.upper.slice()];
    for (const [variable, least, most] of limits) {
      lower[variable] = Math.max(lower[variable], least);
      upper[variable] = Math.min(upper[variable], most);
    }
    return { ...model, lower, upper };
  }

  private answer(status: ModelAnswer['status']): ModelAnswer {
    if (status === 'infeasible' || status === 'unbounded') return { status, bound: -Infinity, ...this.effort };
    const [values, bound] = [this.incumbent.best?.values, this.boundWith(Infinity)];
    const details =
      status === 'optimal'
        ? { duals: this.duals }
        : { doubt: this.doubt, failure: this.failure ?? this.incumbent.failure };
    return { status, values, bound, ...details, ...this.effort };
  }
}
