import type { Task } from '../../base/task.js';
import { LinearModel, type Term } from '../../mip/linear/linear-model.js';
import type { StartValues } from '../../mip/linear/requests.js';
import { hasPlainFlow } from '../../model/features.js';
import type { FlatPlan } from '../../model/plans/checker.js';
import { type Problem, rowOf } from '../../model/problem.js';
import { type Echelons, echelonsOf } from '../../model/requirements/echelon.js';
import { largestLots } from './largest-lots.js';

/** In place of a variable or a constraint that a cell does not have. */
export const NONE = -1;

/**
 * The textbook model, with every extension and with each lot bounded as tightly as the data allows.
 * The other formulations add to it. Quantities, times and costs each get a unit that makes them about 100.
 */
export class Formulation {
  readonly model: LinearModel;
  readonly echelons: Echelons;
  /** By item. */
  readonly units: Float64Array;
  // The variables, by cell.
  readonly lot: Int32Array;
  readonly setup: Int32Array;
  readonly stock: Int32Array;
  readonly backlog: Int32Array;
  readonly batches: Int32Array;
  // The constraints, by cell.
  readonly balanceRow: Int32Array;
  readonly linkRow: Int32Array;
  // By slot.
  readonly overtime: Int32Array;
  readonly capacityRow: Int32Array;

  private constructor(readonly problem: Problem) {
    const { itemCount, demand, setupCost, holdingCost, unitCost, initialStock } = problem;
    this.echelons = echelonsOf(problem);
    const needed = this.echelons.demand;
    const costs = setupCost.map(
      (cost, cell) => cost || (holdingCost[cell] + unitCost[cell]) * (needed[cell] || demand[cell]),
    );
    this.model = new LinearModel(unitFor(costs));
    this.units = new Float64Array(itemCount).map((_, item) =>
      unitFor(rowOf(needed, item, problem), rowOf(demand, item, problem), [initialStock[item]]),
    );
    const tables = (count: number, { length }: Float64Array): Int32Array[] =>
      Array.from({ length: count }, () => new Int32Array(length).fill(NONE));
    [this.lot, this.setup, this.stock, this.backlog, this.batches, this.balanceRow, this.linkRow] = tables(7, demand);
    [this.overtime, this.capacityRow] = tables(2, problem.capacity);
  }

  /** `knownCost` is that of any plan, or infinite. */
  static *build(problem: Problem, knownCost: number): Task<Formulation> {
    const formulation = new Formulation(problem);
    const largestLot = largestLots(problem, knownCost);
    for (let cell = 0; cell < largestLot.length; cell++) {
      formulation.addLot(cell, largestLot[cell]);
      formulation.addStock(cell);
      if (cell % 1000 === 0) yield;
    }
    for (let cell = 0; cell < largestLot.length; cell++) {
      formulation.addBalance(cell);
      if (cell % 1000 === 0) yield;
    }
    for (let slot = 0; slot < problem.capacity.length; slot++) {
      if (problem.capacity[slot] < Infinity) formulation.addCapacity(slot);
      yield;
    }
    return formulation;
  }

  /** The lots and backlog in a solver's solution. */
  planOf(solution: Float64Array): [lots: Float64Array, backlog: Float64Array] {
    const values = this.model.unscaled(solution);
    return [
      Float64Array.from(this.lot, (lot, cell) => (values[this.setup[cell]] > 0 ? values[lot] : 0)),
      Float64Array.from(this.backlog, (backlog) => (backlog === NONE ? 0 : values[backlog])),
    ];
  }

  /** A plan's integer variables. The solver works out the rest. */
  startOf({ setup, production }: FlatPlan): StartValues {
    const indices = [...this.setup];
    const values = [...setup];
    this.batches.forEach((variable, cell) => {
      if (variable === NONE) return;
      indices.push(variable);
      values.push(Math.round(production[cell] / this.problem.batchSize[this.itemOf(cell)]));
    });
    return { indices: Int32Array.from(indices), values: Float64Array.from(values) };
  }

  /** A cell's backlog times a coefficient, if it has any. */
  backlogTerms(cell: number, coefficient: number): Term[] {
    return this.backlog[cell] === NONE ? [] : [[this.backlog[cell], coefficient]];
  }

  private addLot(cell: number, largestLot: number): void {
    const { model, problem } = this;
    const unit = this.units[this.itemOf(cell)];
    const batchSize = problem.batchSize[this.itemOf(cell)];
    const smallestLot = Math.max(problem.minLot[cell], batchSize);
    const canOpen = largestLot > 0 && largestLot >= smallestLot * (1 - 1e-12);
    const lot = model.addVariable({ cost: problem.unitCost[cell], upper: canOpen ? Infinity : 0, unit });
    const setup = model.addVariable({ cost: problem.setupCost[cell], upper: canOpen ? 1 : 0, integer: true });
    this.lot[cell] = lot;
    this.setup[cell] = setup;
    if (!canOpen) return;
    const lotLess = (variable: number, size: number): Term[] => [
      [lot, 1],
      [variable, -size],
    ];
    this.linkRow[cell] = model.addConstraint(lotLess(setup, largestLot), '<=', 0, unit);
    if (smallestLot > 0) model.addConstraint(lotLess(setup, smallestLot), '>=', 0, unit);
    if (batchSize === 0) return;
    this.batches[cell] = model.addVariable({ upper: Math.round(largestLot / batchSize), integer: true });
    model.addConstraint(lotLess(this.batches[cell], batchSize), '=', 0, unit);
  }

  private addStock(cell: number): void {
    const { periodCount, holdingCost, backlogCost, minStock, maxStock } = this.problem;
    const unit = this.units[this.itemOf(cell)];
    const isLast = (cell + 1) % periodCount === 0;
    const upper = isLast && hasPlainFlow(this.problem) ? 0 : maxStock[cell];
    this.stock[cell] = this.model.addVariable({ cost: holdingCost[cell], lower: minStock[cell], upper, unit });
    if (!isLast && backlogCost[cell] < Infinity)
      this.backlog[cell] = this.model.addVariable({ cost: backlogCost[cell], unit });
  }

  private addBalance(cell: number): void {
    const { periodCount, demand, decay, leadTime, initialStock, bom } = this.problem;
    const item = this.itemOf(cell);
    const period = cell % periodCount;
    const kept = 1 - decay[item];
    const newlyLate = [...this.backlogTerms(cell, 1), ...(period > 0 ? this.backlogTerms(cell - 1, -1) : [])];
    const terms: Term[] = [[this.stock[cell], -1], ...newlyLate];
    if (period > 0) terms.push([this.stock[cell - 1], kept]);
    if (period >= leadTime[item]) terms.push([this.lot[cell - leadTime[item]], 1]);
    for (const { parent, quantity } of bom.parentsOf[item])
      terms.push([this.lot[parent * periodCount + period], -quantity]);
    this.balanceRow[cell] = this.model.addConstraint(
      terms,
      '=',
      demand[cell] - (period === 0 ? kept * initialStock[item] : 0),
      this.units[item],
    );
    // Only external demand can be late: backlog supplies neither parents nor safety stock.
    if (this.backlog[cell] !== NONE) this.model.addConstraint(newlyLate, '<=', demand[cell], this.units[item]);
  }

  private addCapacity(slot: number): void {
    const { periodCount, unitTime, setupTime, capacity, overtimeCost, maxOvertime } = this.problem;
    const first = Math.floor(slot / periodCount) * this.lot.length;
    const terms: Term[] = [];
    let usualLoad = 0;
    for (let cell = slot % periodCount; cell < this.lot.length; cell += periodCount) {
      terms.push([this.lot[cell], unitTime[first + cell]], [this.setup[cell], setupTime[first + cell]]);
      usualLoad += 100 * this.units[this.itemOf(cell)] * unitTime[first + cell] + setupTime[first + cell];
    }
    const unit = unitFor([Math.min(capacity[slot], usualLoad)], [usualLoad]);
    if (maxOvertime[slot] > 0) {
      this.overtime[slot] = this.model.addVariable({ cost: overtimeCost[slot], upper: maxOvertime[slot], unit });
      terms.push([this.overtime[slot], -1]);
    }
    this.capacityRow[slot] = this.model.addConstraint(terms, '<=', capacity[slot], unit);
  }

  private itemOf(cell: number): number {
    return Math.floor(cell / this.problem.periodCount);
  }
}

/**
 * The unit in which the positive values have a geometric mean near 100, from the first list that has any.
 * A power of two, so that dividing is exact.
 */
function unitFor(...lists: (Float64Array | number[])[]): number {
  const values = lists.map((list) => list.filter((value) => value > 0)).find((list) => list.length > 0) ?? [100];
  let logSum = 0;
  for (const value of values) logSum += Math.log2(value / 100);
  return 2 ** Math.round(logSum / values.length);
}
