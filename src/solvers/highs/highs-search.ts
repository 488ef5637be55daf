import type { Clock } from '../../base/clock.js';
import { withoutNoise } from '../../base/rounding.js';
import type { Effort, Task } from '../../base/task.js';
import type { SparseModel } from '../../mip/linear/linear-model.js';
import { highsSeedOf, type LpSolution, type MipListener, type ModelRequest } from '../../mip/linear/requests.js';
import { proveModel, solveLp, solveMip } from '../../mip/solve-mip.js';
import type { FlatPlan, PlanTables } from '../../model/core/feature.js';
import { cellOfRun } from '../../model/core/operation.js';
import { mayHaveNearTies } from '../../model/requirements/near-ties.js';
import { FORMULATIONS, type FormulationName } from '../formulations/formulations.js';
import { addHeadroomCuts, stockHeadroom } from '../formulations/headroom.js';
import { ItemView } from '../formulations/item-view.js';
import { LsCuts } from '../formulations/ls-cuts.js';
import { Formulation } from '../formulations/standard.js';
import { ruleLots } from '../heuristics/rule-lots.js';
import { RULES } from '../heuristics/rules.js';
import type { Run } from '../runtime/method.js';
import { COST_TOLERANCE } from '../runtime/scoreboard.js';

/** Only against cycling: separation takes about one round for each period. */
const CUT_ROUNDS_PER_PERIOD = 20;

/** A formulation of the tracker's problem, and the things that HiGHS can do with it. Its objective is OBJ. */
export class HighsSearch {
  model: SparseModel;
  private relaxed?: LpSolution;

  private constructor(
    readonly run: Run,
    readonly formulation: Formulation,
    private readonly separators: readonly LsCuts[],
  ) {
    formulation.model.offset = run.tracker.objective.offset;
    this.model = formulation.model.toSparse();
  }

  /** Builds the model. The result is undefined if the time runs out first. */
  static async open(
    run: Run,
    name: FormulationName,
    withHeadroomCuts: boolean = false,
  ): Promise<HighsSearch | undefined> {
    const { extension, separatesCuts } = FORMULATIONS[name];
    const extend = await extension?.();
    function* build(): Task<HighsSearch> {
      const { tracker } = run;
      // With decay, demand alone hardly limits a lot, and the cost of any plan does.
      if (!tracker.plan && tracker.problem.features.has('Decay')) {
        tracker.offer(yield* ruleLots(tracker.problem, RULES['lot-for-lot']));
      }
      const formulation = yield* Formulation.build(tracker.problem, tracker.cost);
      const views = extend || separatesCuts || withHeadroomCuts ? yield* ItemView.allOf(formulation) : [];
      for (const view of views) if (extend) yield* extend(view);
      if (withHeadroomCuts) {
        const headroom = stockHeadroom(formulation.problem, formulation.echelons);
        for (const view of views) addHeadroomCuts(view, headroom);
      }
      const separators: LsCuts[] = [];
      for (const view of separatesCuts ? views : []) {
        separators.push(new LsCuts(view));
        yield;
      }
      return new HighsSearch(run, formulation, separators);
    }
    return run.clock.run(build());
  }

  /** Solves the LP, with cuts until it breaks none. Returns its OBJ, if it gets that far. */
  async relax(clock: Clock = this.run.clock): Promise<number | undefined> {
    // A lot with no bound leaves the model without an LP.
    if (this.formulation.largestLot.includes(Infinity)) return undefined;
    for (let round = 0; round < CUT_ROUNDS_PER_PERIOD * this.formulation.problem.periodCount; round++) {
      const answer = await solveLp({ model: this.model, basis: this.relaxed?.basis }, clock);
      if (answer.status === 'infeasible') this.reportInfeasible();
      if (answer.status !== 'optimal') return undefined;
      this.relaxed = answer;
      this.run.tracker.effort.pivots += answer.iterations;
      this.reportBound(answer.objective);
      const cutCount = await clock.run(this.separate(answer.values));
      if (cutCount === undefined) return undefined;
      if (cutCount === 0) break;
      this.model = this.formulation.model.toSparse();
    }
    return this.relaxed && withoutNoise(this.relaxed.objective * this.formulation.model.costUnit);
  }

  /** Searches the whole model. A poor start keeps HiGHS from its own heuristics, so the tracker's plan is one only if it is good. */
  async prove(clock: Clock = this.run.clock, planIsGood: boolean = true): Promise<void> {
    // Just inside the gap, so that cleaning the plan does not carry it out again.
    await this.searchExactly(
      { mip_rel_gap: Math.max(0, 0.999 * this.run.tracker.gap - COST_TOLERANCE) },
      clock,
      planIsGood,
    );
  }

  /** For when a search for plans has found none: this finds one, or proves that there is none. */
  async settleFeasibility(clock: Clock): Promise<void> {
    await this.searchExactly({ mip_max_improving_sols: 1 }, clock, true);
  }

  /** Stops at the first plan. The setups of these lots cost nothing, which draws the search toward them. */
  async findPlanNear(lots: Float64Array): Promise<void> {
    const cost = this.model.cost.slice();
    this.formulation.runs.setup.forEach((variable, run) => {
      if (lots[cellOfRun(run, this.formulation.problem)] > 0) cost[variable] = 0;
    });
    const request = { model: { ...this.model, cost }, relativeGap: 0, stopsAtFirstSolution: true };
    const status = await solveMip(request, { solution: (values) => this.offer(values) }, this.run.clock);
    if (status === 'infeasible') await this.settleFeasibility(this.run.clock);
  }

  /** The best lots for the setups and the batches of a plan, if there are any. */
  async lotsFor(plan: FlatPlan): Promise<[lots: Float64Array, decisions: PlanTables] | undefined> {
    const { indices, values } = this.formulation.startOf(plan);
    const [lower, upper] = [this.model.lower.slice(), this.model.upper.slice()];
    for (const [place, variable] of indices.entries()) lower[variable] = upper[variable] = values[place];
    const answer = await solveLp({ model: { ...this.model, lower, upper } }, this.run.clock);
    return answer.status === 'optimal' ? this.formulation.planOf(answer.values) : undefined;
  }

  offer(values: Float64Array): boolean {
    return this.run.tracker.offer(...this.formulation.planOf(values));
  }

  private async searchExactly(options: ModelRequest['options'], clock: Clock, usesStart: boolean): Promise<void> {
    const { tracker } = this.run;
    if (tracker.settled) return;
    let counted: Effort = { nodes: 0, pivots: 0 };
    const count = (effort: Effort): void => {
      tracker.effort.nodes += Math.max(0, effort.nodes - counted.nodes);
      tracker.effort.pivots += Math.max(0, effort.pivots - counted.pivots);
      counted = effort;
    };
    const listener: MipListener = {
      solution: (values) => this.offer(values),
      bound: (bound) => this.reportBound(bound),
      progress: count,
    };
    const start = usesStart ? tracker.plan && this.formulation.startOf(tracker.plan) : undefined;
    const random_seed = highsSeedOf(this.run.seed);
    const request = {
      model: this.model,
      options: { ...options, random_seed },
      start,
      isStrict: mayHaveNearTies(tracker.problem),
    };
    const answer = await proveModel(request, listener, clock);
    if (!answer) return;
    const effort = { nodes: answer.nodes, pivots: answer.iterations };
    // If HiGHS never branched, its last bound is that of the root.
    if (answer.nodes > 1) count(effort);
    if (answer.status === 'infeasible') this.reportInfeasible();
    else this.reportBound(answer.bound);
    count(effort);
    // A checked plan refutes that verdict, which comes from rounding error. With the plan as its start, HiGHS cannot repeat it.
    if (answer.status === 'infeasible' && tracker.plan && !start) return this.searchExactly(options, clock, true);
    if (answer.failure !== undefined && !tracker.settled) throw new Error(`HiGHS failed: ${answer.failure}`);
  }

  private *separate(solution: Float64Array): Task<number> {
    const values = this.formulation.model.unscaled(solution);
    let count = 0;
    for (const separator of this.separators) count += yield* separator.separate(values);
    return count;
  }

  private reportBound(objective: number): void {
    const { tracker } = this.run;
    const bound = objective * this.formulation.model.costUnit - tracker.objective.offset;
    // Only HiGHS's own verdict may say that there is no plan.
    if (bound < Infinity) tracker.raiseBound(bound);
  }

  private reportInfeasible(): void {
    if (!this.run.tracker.plan) this.run.tracker.raiseBound(Infinity);
  }
}
