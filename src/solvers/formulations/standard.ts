import { withoutNoise } from '../../base/rounding.js';
import type { Task } from '../../base/task.js';
import { evaluate, LinearModel, scaledBy, type Term, type VariableOptions } from '../../mip/linear/linear-model.js';
import type { StartValues } from '../../mip/linear/requests.js';
import {
  BY_CELL,
  BY_RUN,
  BY_SLOT,
  itemOf,
  type ModelAxes,
  NONE,
  placeCount,
  resourceOf,
} from '../../model/core/axes.js';
import type { FlatPlan, PlanTables } from '../../model/core/feature.js';
import { type DraftRow, type MipDraft, perPlan, termsAt } from '../../model/core/mip-draft.js';
import { byCell, runsOfCell, timesOf } from '../../model/core/operation.js';
import { plainStockFlow, type StockFlow } from '../../model/core/stock-flow.js';
import { ALL_FEATURES, hasAny, hasOnly, hasPlainFlow, type Problem, planTablesOf } from '../../model/problem.js';
import { type Echelons, echelonsOf } from '../../model/requirements/echelon.js';
import { NEEDS_ARE_KNOWN } from '../../model/requirements/surplus.js';
import { largestLots, withUsableStock } from './largest-lots.js';
import { mayBeCarried } from './lot-limits.js';
import { sequenceIn, setupsByRun } from './runs.js';
import { costUnitOf, quantityUnitsOf, timeUnitsOf } from './units.js';

/** A family of variables or rows, by place. */
export interface Indexed {
  readonly axes: ModelAxes;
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
  /** By cell, for the strong formulations. With machines or carry-over, `setup` counts the ways in which a lot is allowed. */
  readonly lot: Int32Array;
  readonly setup: Int32Array;
  readonly stock: Int32Array;
  readonly runs: MipDraft['runs'];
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
    this.smallestLot = new Float64Array(problem.minLot.length);
    this.largestLot = largestLots(problem, knownCost);
    this.flow = plainStockFlow(problem);
    this.supply = new Float64Array(problem.demand.length);
    const hasTotals = hasOnly(problem, NEEDS_ARE_KNOWN) && hasAny(problem, 'Machines', 'SetupCarryOver');
    const hasTotalLots = hasTotals && hasAny(problem, 'Machines');
    this.lot = this.declare(this.variables, 'lot', hasTotalLots ? BY_CELL : BY_RUN);
    const setup = this.declare(
      this.variables,
      'setup',
      BY_RUN,
      perPlan((plan) => setupsByRun(problem, plan)),
    );
    this.runs = { lot: hasTotalLots ? this.declare(this.variables, 'run', BY_RUN) : this.lot, setup };
    this.setup = hasTotals ? this.declare(this.variables, 'allowed', BY_CELL) : setup;
    this.stock = this.declare(this.variables, 'stock', BY_CELL);
    this.capacityRow = this.declare(this.rows, 'capacity', BY_SLOT);
  }

  /** `knownCost` is that of any plan, or infinite. */
  static *build(given: Problem, knownCost: number): Task<Formulation> {
    const problem = withUsableStock(given);
    const mip = new Formulation(problem, knownCost);
    const [links, balances] = [mip.declare(mip.rows, 'link', BY_RUN), mip.declare(mip.rows, 'balance', BY_CELL)];
    const mustEndEmpty = hasPlainFlow(problem);
    yield* mip.forEachCell((cell) => mip.addCell(cell, mustEndEmpty));
    for (const feature of ALL_FEATURES) {
      if (problem.features.has(feature.name) || feature.alwaysApplies) feature.addRows?.(mip, problem);
      yield;
    }
    yield* mip.forEachCell((cell) => {
      for (const run of runsOfCell(cell, problem)) links[run] = mip.addLink(run, cell);
      if (mip.setup !== mip.runs.setup) mip.addTotals(cell);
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
    return [
      byCell(lots, this.problem),
      {
        ...Object.fromEntries(decisions.map(({ name }) => [name, tableOf(name)])),
        runs: lots,
        ...(this.problem.carriesOver && { sequence: sequenceIn(this.problem, tableOf) }),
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

  addVariables(
    name: string,
    axes: ModelAxes,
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

  addRows(name: string, axes: ModelAxes, rowAt: (place: number) => DraftRow | undefined): void {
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

  private declare(
    families: Map<string, Indexed>,
    name: string,
    axes: ModelAxes,
    valueIn?: Indexed['valueIn'],
  ): Int32Array {
    const indices = new Int32Array(placeCount(axes, this.problem)).fill(NONE);
    families.set(name, { axes, indices, valueIn });
    return indices;
  }

  private *forEachCell(work: (cell: number) => void): Task {
    for (let cell = 0; cell < this.stock.length; cell++) {
      work(cell);
      if (cell % CELLS_PER_PAUSE === 0) yield;
    }
  }

  private addCell(cell: number, mustEndEmpty: boolean): void {
    const { model, problem } = this;
    const unit = this.units[itemOf(cell, problem)];
    const upper = mustEndEmpty && (cell + 1) % problem.periodCount === 0 ? 0 : Infinity;
    if (this.lot !== this.runs.lot) this.lot[cell] = model.addVariable({ unit });
    for (const run of runsOfCell(cell, problem)) {
      this.runs.lot[run] = model.addVariable({ cost: problem.unitCost[run], unit });
      this.runs.setup[run] = model.addVariable({ cost: problem.setupCost[run], upper: 1, integer: true });
    }
    this.stock[cell] = model.addVariable({ cost: problem.holdingCost[cell], upper, unit });
  }

  private allowing(run: number, factor: number): Term[] {
    return [[this.runs.setup[run], factor], ...this.allowingTerms.flatMap((termsOf) => scaledBy(termsOf(run), factor))];
  }

  private addLink(run: number, cell: number): number {
    const { problem, model } = this;
    const [lot, setup, smallest] = [this.runs.lot[run], this.runs.setup[run], this.smallestLot[run]];
    const [largest, isCarried] = [this.largestLot[run], mayBeCarried(problem, run)];
    const unit = this.units[itemOf(cell, problem)];
    const suitsSetup = largest >= smallest * (1 - 1e-12) && (largest > 0 || isCarried);
    if (!suitsSetup) this.narrow(setup, 0, 0);
    if (!(largest > 0 && (suitsSetup || isCarried))) {
      this.narrow(lot, 0, 0);
      return NONE;
    }
    // A lot that is allowed in two ways may still be no larger.
    if (isCarried) this.narrow(lot, 0, largest);
    const row = model.addConstraint([[lot, 1], ...this.allowing(run, -largest)], '<=', 0, unit);
    if (smallest > 0) model.addConstraint([...termsAt(this.runs.lot, run, 1), [setup, -smallest]], '>=', 0, unit);
    return row;
  }

  private addTotals(cell: number): void {
    const { model, problem } = this;
    const runs = runsOfCell(cell, problem);
    this.setup[cell] = model.addVariable();
    model.addConstraint([[this.setup[cell], -1], ...runs.flatMap((run) => this.allowing(run, 1))], '=', 0);
    const lots = runs.flatMap((run) => termsAt(this.runs.lot, run, 1));
    if (this.lot !== this.runs.lot)
      model.addConstraint([[this.lot[cell], -1], ...lots], '=', 0, this.units[itemOf(cell, problem)]);
  }

  private addBalance(cell: number): number {
    const { problem, flow } = this;
    const [item, period] = [itemOf(cell, problem), cell % problem.periodCount];
    const kept = 1 - flow.loss[item];
    const terms: Term[] = [[this.stock[cell], -1]];
    if (period > 0) terms.push([this.stock[cell - 1], kept]);
    for (const operation of problem.operationsOf[item]) {
      const start = period - flow.delay[operation];
      if (start >= 0) terms.push([this.runs.lot[operation * problem.periodCount + start], 1]);
    }
    for (const termsOf of this.stockTerms) terms.push(...termsOf(cell));
    const needed = problem.demand[cell] - this.supply[cell] - (period === 0 ? kept * flow.opening[item] : 0);
    return this.model.addConstraint(terms, '=', needed, this.units[item]);
  }

  private addCapacity(slot: number): number {
    const { problem } = this;
    const terms: Term[] = [];
    const resource = resourceOf(slot, problem);
    for (const operation of problem.usersOf[resource]) {
      const run = operation * problem.periodCount + (slot % problem.periodCount);
      const [unitTime, setupTime] = timesOf(run, resource, problem);
      terms.push([this.runs.lot[run], unitTime], [this.runs.setup[run], setupTime]);
    }
    const added = this.loadTerms.flatMap((termsOf) => termsOf(slot));
    return this.model.addConstraint([...terms, ...added], '<=', problem.capacity[slot], this.timeUnits[slot]);
  }
}
