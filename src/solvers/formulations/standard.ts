import { withoutNoise } from '../../base/rounding.js';
import type { Task } from '../../base/task.js';
import { LinearModel, type Term, type VariableOptions } from '../../mip/linear/linear-model.js';
import type { StartValues } from '../../mip/linear/requests.js';
import { type Axes, BY_CELL, BY_SLOT, itemOf, placeCount, resourceOf, timePlace } from '../../model/core/axes.js';
import type { FlatPlan, PlanTables } from '../../model/core/feature.js';
import { type DraftRow, type MipDraft, NONE } from '../../model/core/mip-draft.js';
import { plainStockFlow, type StockFlow } from '../../model/core/stock-flow.js';
import { ALL_FEATURES, hasPlainFlow, type Problem, planTablesOf } from '../../model/problem.js';
import { type Echelons, echelonsOf } from '../../model/requirements/echelon.js';
import { largestLots } from './largest-lots.js';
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
  readonly setup: Int32Array;
  readonly stock: Int32Array;
  /** By slot. */
  readonly capacityRow: Int32Array;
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
    this.setup = this.declare(this.variables, 'setup', BY_CELL, ({ setup }, cell) => setup[cell]);
    this.stock = this.declare(this.variables, 'stock', BY_CELL);
    this.capacityRow = this.declare(this.rows, 'capacity', BY_SLOT);
  }

  /** `knownCost` is that of any plan, or infinite. */
  static *build(problem: Problem, knownCost: number): Task<Formulation> {
    const mip = new Formulation(problem, knownCost);
    const [links, balances] = ['link', 'balance'].map((name) => mip.declare(mip.rows, name, BY_CELL));
    const mustEndEmpty = hasPlainFlow(problem);
    yield* mip.forEachCell((cell) => mip.addCell(cell, mustEndEmpty));
    for (const feature of ALL_FEATURES) {
      if (problem.features.has(feature.name) || feature.alwaysApplies) feature.addRows?.(mip, problem);
      yield;
    }
    yield* mip.forEachCell((cell) => (links[cell] = mip.addLink(cell)));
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
    return [
      Float64Array.from(this.lot, (lot, cell) => (values[this.setup[cell]] > 0 ? values[lot] : 0)),
      Object.fromEntries(decisions.map(({ name }) => [name, tableOf(name)])),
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
    this.setup[cell] = model.addVariable({ cost: problem.setupCost[cell], upper: 1, integer: true });
    this.stock[cell] = model.addVariable({ cost: problem.holdingCost[cell], upper, unit });
  }

  private addLink(cell: number): number {
    const [lot, setup, smallest, largest] = [
      this.lot[cell],
      this.setup[cell],
      this.smallestLot[cell],
      this.largestLot[cell],
    ];
    if (!(largest > 0 && largest >= smallest * (1 - 1e-12))) {
      for (const variable of [lot, setup]) this.narrow(variable, 0, 0);
      return NONE;
    }
    const compare = (relation: '<=' | '>=', size: number): number =>
      this.model.addConstraint(
        [
          [lot, 1],
          [setup, -size],
        ],
        relation,
        0,
        this.units[itemOf(cell, this.problem)],
      );
    const row = compare('<=', largest);
    if (smallest > 0) compare('>=', smallest);
    return row;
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
      terms.push([this.lot[cell], problem.unitTime[place]], [this.setup[cell], problem.setupTime[place]]);
    }
    const added = this.loadTerms.flatMap((termsOf) => termsOf(slot));
    return this.model.addConstraint([...terms, ...added], '<=', problem.capacity[slot], this.timeUnits[slot]);
  }
}
