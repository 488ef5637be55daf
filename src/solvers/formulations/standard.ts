import { withoutNoise } from '../../base/rounding.js';
import type { Task } from '../../base/task.js';
import { evaluate, LinearModel, scaledBy, type Term, type VariableOptions } from '../../mip/linear/linear-model.js';
import type { StartValues } from '../../mip/linear/requests.js';
import {
  type Axes,
  BY_CELL,
  BY_RUN,
  BY_SLOT,
  itemOf,
  placeCount,
  resourceOf,
  timePlace,
} from '../../model/core/axes.js';
import type { FlatPlan, PlanTables } from '../../model/core/feature.js';
import { type DraftRow, type DraftRuns, type MipDraft, NONE, perPlan, termsAt } from '../../model/core/mip-draft.js';
import { plainStockFlow, type StockFlow } from '../../model/core/stock-flow.js';
import { overMachines } from '../../model/plans/shop-floor.js';
import { ALL_FEATURES, hasPlainFlow, hasSequences, type Problem, planTablesOf } from '../../model/problem.js';
import { type Echelons, echelonsOf } from '../../model/requirements/echelon.js';
import { fittingRun, largestLots, withUsableStock } from './largest-lots.js';
import { sequenceIn, setupsByRun, slotsOfRuns } from './runs.js';
import { costUnitOf, quantityUnitsOf, timeUnitsOf } from './units.js';

/** A family of variables or rows, by place. */
export interface Indexed {
  readonly axes: Axes;
  readonly indices: Int32Array;
  valueIn?(plan: FlatPlan, place: number): number;
}

const CELLS_PER_PAUSE = 1000;

/** The textbook model, to which each feature adds its own variables and rows. The other formulations add to it too. */
export class Formulation implements MipDraft {
  readonly model: LinearModel;
  readonly echelons: Echelons;
  readonly units: Float64Array;
  readonly timeUnits: Float64Array;
  readonly smallestLot: Float64Array;
  readonly largestLot: Float64Array;
  readonly flow: StockFlow;
  readonly supply: Float64Array;
  readonly variables = new Map<string, Indexed>();
  readonly rows = new Map<string, Indexed>();
  readonly lot: Int32Array;
  /** By cell. With machines or carry-over it is no setup, but counts the ways in which a lot is allowed. */
  readonly setup: Int32Array;
  readonly stock: Int32Array;
  readonly runs: DraftRuns;
  /** By slot. */
  readonly capacityRow: Int32Array;
  private readonly allowingTerms: ((run: number) => readonly Term[])[] = [];
  private readonly stockTerms: ((cell: number) => readonly Term[])[] = [];
  private readonly loadTerms: ((slot: number) => readonly Term[])[] = [];

  private constructor(
    readonly problem: Problem,
    knownCost: number,
  ) {
    this.echelons = echelonsOf(problem);
    this.model = new LinearModel(costUnitOf(problem, this.echelons.demand));
    this.units = quantityUnitsOf(problem, this.echelons.demand);
    this.timeUnits = timeUnitsOf(problem, this.units);
    this.smallestLot = new Float64Array(problem.demand.length);
    this.largestLot = largestLots(problem, knownCost);
    this.flow = plainStockFlow(problem.itemCount);
    this.supply = new Float64Array(problem.demand.length);
    this.lot = this.declare(this.variables, 'lot', BY_CELL);
    const axes = problem.hasMachines ? BY_RUN : BY_CELL;
    const setup = this.declare(
      this.variables,
      'setup',
      axes,
      perPlan((plan) => setupsByRun(problem, plan)),
    );
    const lot = problem.hasMachines ? this.declare(this.variables, 'run', axes) : this.lot;
    this.runs = { axes, lot, setup, ...slotsOfRuns(problem) };
    this.setup = hasSequences(problem) ? this.declare(this.variables, 'allowed', BY_CELL) : setup;
    this.stock = this.declare(this.variables, 'stock', BY_CELL);
    this.capacityRow = this.declare(this.rows, 'capacity', BY_SLOT);
  }

  /** `knownCost` is that of any plan, or infinite. */
  static *build(given: Problem, knownCost: number): Task<Formulation> {
    const problem = withUsableStock(given);
    const mip = new Formulation(problem, knownCost);
    const [links, balances] = [mip.declare(mip.rows, 'link', mip.runs.axes), mip.declare(mip.rows, 'balance', BY_CELL)];
    const mustEndEmpty = hasPlainFlow(problem);
    yield* mip.forEachCell((cell) => mip.addCell(cell, mustEndEmpty));
    for (const feature of ALL_FEATURES) {
      if (problem.features.has(feature.name) || feature.alwaysApplies) feature.addRows?.(mip, problem);
      yield;
    }
    yield* mip.forEachCell((cell) => {
      for (const run of mip.runsOf(cell)) links[run] = mip.addLink(run, cell);
      if (hasSequences(problem)) mip.addTotals(cell);
    });
    yield* mip.forEachCell((cell) => (balances[cell] = mip.addBalance(cell)));
    for (let slot = 0; slot < problem.capacity.length; slot++) {
      if (problem.capacity[slot] < Infinity) mip.capacityRow[slot] = mip.addCapacity(slot);
      yield;
    }
    return mip;
  }

  /** The lots in a solver's solution, and the decisions that features add. */
  planOf(solution: Float64Array): [lots: Float64Array, decisions: PlanTables] {
    const values = this.model.unscaled(solution);
    const tableOf = (name: string): Float64Array =>
      Float64Array.from(this.variables.get(name)?.indices ?? [], (variable) =>
        variable === NONE ? 0 : withoutNoise(Math.max(0, values[variable])),
      );
    const decisions = planTablesOf(this.problem).filter(({ isDecision }) => isDecision);
    const lots = Float64Array.from(this.runs.lot, (lot, run) =>
      evaluate(this.allowing(run, 1), values) > 0 ? values[lot] : 0,
    );
    const { hasMachines, carriesOver } = this.problem;
    return [
      overMachines(this.problem, lots),
      {
        ...Object.fromEntries(decisions.map(({ name }) => [name, tableOf(name)])),
        ...(hasMachines && { productionByMachine: lots }),
        ...(carriesOver && { sequence: sequenceIn(this.problem, tableOf) }),
      },
    ];
  }

  /** A plan's integer variables. The solver works out the rest. */
  startOf(plan: FlatPlan): StartValues {
    const [variables, values]: number[][] = [[], []];
    for (const { indices, valueIn } of this.variables.values()) {
      for (let place = 0; valueIn && place < indices.length; place++) {
        if (indices[place] === NONE) continue;
        variables.push(indices[place]);
        values.push(valueIn(plan, place));
      }
    }
    return { indices: Int32Array.from(variables), values: Float64Array.from(values) };
  }

  narrow(variable: number, lower: number, upper: number): void {
    this.model.narrow(variable, lower, upper);
  }

  addCost(variable: number, cost: number): void {
    this.model.addCost(variable, cost);
  }

  addVariables(
    name: string,
    axes: Axes,
    optionsAt: (place: number) => VariableOptions | undefined,
    valueIn?: Indexed['valueIn'],
  ): Int32Array {
    const indices = this.declare(this.variables, name, axes, valueIn);
    for (let place = 0; place < indices.length; place++) {
      const options = optionsAt(place);
      if (options) indices[place] = this.model.addVariable(options);
    }
    return indices;
  }

  variablesOf(name: string): Int32Array | undefined {
    return this.variables.get(name)?.indices;
  }

  addRows(name: string, axes: Axes, rowAt: (place: number) => DraftRow | undefined): void {
    const indices = this.declare(this.rows, name, axes);
    for (let place = 0; place < indices.length; place++) {
      const row = rowAt(place);
      if (row) indices[place] = this.model.addConstraint(row.terms, row.relation, row.limit, row.unit);
    }
  }

  allowLots(termsOf: (run: number) => readonly Term[]): void {
    this.allowingTerms.push(termsOf);
  }

  addToStock(termsOf: (cell: number) => readonly Term[]): void {
    this.stockTerms.push(termsOf);
  }

  addToLoad(termsOf: (slot: number) => readonly Term[]): void {
    this.loadTerms.push(termsOf);
  }

  private declare(families: Map<string, Indexed>, name: string, axes: Axes, valueIn?: Indexed['valueIn']): Int32Array {
    const indices = new Int32Array(placeCount(axes, this.problem)).fill(NONE);
    families.set(name, { axes, indices, valueIn });
    return indices;
  }

  private *forEachCell(work: (cell: number) => void): Task {
    for (let cell = 0; cell < this.lot.length; cell++) {
      work(cell);
      if (cell % CELLS_PER_PAUSE === 0) yield;
    }
  }

  private addCell(cell: number, mustEndEmpty: boolean): void {
    const { model, problem } = this;
    const unit = this.units[itemOf(cell, problem)];
    const upper = mustEndEmpty && (cell + 1) % problem.periodCount === 0 ? 0 : Infinity;
    this.lot[cell] = model.addVariable({ cost: problem.unitCost[cell], unit });
    for (const run of this.runsOf(cell)) {
      if (problem.hasMachines) this.runs.lot[run] = model.addVariable({ unit });
      this.runs.setup[run] = model.addVariable({ cost: problem.setupCost[cell], upper: 1, integer: true });
    }
    this.stock[cell] = model.addVariable({ cost: problem.holdingCost[cell], upper, unit });
  }

  private runsOf(cell: number): number[] {
    const { hasMachines, resourceCount, demand } = this.problem;
    return hasMachines ? Array.from({ length: resourceCount }, (_, machine) => machine * demand.length + cell) : [cell];
  }

  private allowing(run: number, factor: number): Term[] {
    return [[this.runs.setup[run], factor], ...this.allowingTerms.flatMap((termsOf) => scaledBy(termsOf(run), factor))];
  }

  private addLink(run: number, cell: number): number {
    const { problem, model } = this;
    const [lot, setup, smallest] = [this.runs.lot[run], this.runs.setup[run], this.smallestLot[cell]];
    const largest = Math.min(this.largestLot[cell], problem.hasMachines ? fittingRun(problem, run) : Infinity);
    const unit = this.units[itemOf(cell, problem)];
    const suitsSetup = largest >= smallest * (1 - 1e-12) && (largest > 0 || problem.carriesOver);
    if (!suitsSetup) this.narrow(setup, 0, 0);
    if (!(largest > 0 && (suitsSetup || problem.carriesOver))) {
      this.narrow(lot, 0, 0);
      return NONE;
    }
    // A lot that is allowed in two ways may still be no larger.
    if (problem.carriesOver) this.narrow(lot, 0, largest);
    const row = model.addConstraint([[lot, 1], ...this.allowing(run, -largest)], '<=', 0, unit);
    if (smallest > 0) model.addConstraint([...termsAt(this.runs.lot, run, 1), [setup, -smallest]], '>=', 0, unit);
    return row;
  }

  private addTotals(cell: number): void {
    const { model, problem } = this;
    const runs = this.runsOf(cell);
    this.setup[cell] = model.addVariable();
    model.addConstraint([[this.setup[cell], -1], ...runs.flatMap((run) => this.allowing(run, 1))], '=', 0);
    const lots = runs.flatMap((run) => termsAt(this.runs.lot, run, 1));
    if (problem.hasMachines)
      model.addConstraint([[this.lot[cell], -1], ...lots], '=', 0, this.units[itemOf(cell, problem)]);
  }

  private addBalance(cell: number): number {
    const { problem, flow } = this;
    const [item, period] = [itemOf(cell, problem), cell % problem.periodCount];
    const kept = 1 - flow.loss[item];
    const terms: Term[] = [[this.stock[cell], -1]];
    if (period > 0) terms.push([this.stock[cell - 1], kept]);
    if (period >= flow.delay[item]) terms.push([this.lot[cell - flow.delay[item]], 1]);
    for (const termsOf of this.stockTerms) terms.push(...termsOf(cell));
    const needed = problem.demand[cell] - this.supply[cell] - (period === 0 ? kept * flow.opening[item] : 0);
    return this.model.addConstraint(terms, '=', needed, this.units[item]);
  }

  private addCapacity(slot: number): number {
    const { problem } = this;
    const terms: Term[] = [];
    for (let cell = slot % problem.periodCount; cell < this.lot.length; cell += problem.periodCount) {
      const place = timePlace(cell, resourceOf(slot, problem), problem);
      const run = problem.hasMachines ? place : cell;
      terms.push([this.runs.lot[run], problem.unitTime[place]], [this.runs.setup[run], problem.setupTime[place]]);
    }
    const added = this.loadTerms.flatMap((termsOf) => termsOf(slot));
    return this.model.addConstraint([...terms, ...added], '<=', problem.capacity[slot], this.timeUnits[slot]);
  }
}
