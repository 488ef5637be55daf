import { LinearModel, type SparseModel, type Term } from '../mip/linear-model.js';
import type { FlatPlan } from '../problem/checker.js';
import type { Problem } from '../problem/problem.js';
import type { Task } from '../search/task.js';

/** A problem as a linear model, with the way there and back. */
export interface Formulation {
  readonly model: SparseModel;
  /** The cost that 1 in the model's objective stands for. */
  readonly costUnit: number;
  lotsOf(values: Float64Array): Float64Array;
  valuesOf(plan: FlatPlan): Float64Array;
}

// Each cell has these variables, in this order.
const LOT = 0;
const STOCK = 1;
const SETUP = 2;
const PER_CELL = 3;

/**
 * The textbook model, with each lot bounded by the remaining demand and by what fits after its setup.
 * HiGHS's tolerances are absolute, so quantities, times and costs are each given units that make them about 100.
 */
export function* standardFormulation(problem: Problem): Task<Formulation> {
  const { itemCount, periodCount, demand, setupCost, holdingCost, unitCost, unitTime, setupTime, capacity } = problem;
  const model = new LinearModel();
  const quantityUnit = new Float64Array(demand.length);
  const costUnit = unitFor(setupCost.map((cost, cell) => cost || (holdingCost[cell] + unitCost[cell]) * demand[cell]));

  for (let first = 0; first < demand.length; first += periodCount) {
    const itemDemand = demand.subarray(first, first + periodCount);
    const unit = unitFor(itemDemand);
    quantityUnit.fill(unit, first, first + periodCount);
    const remaining = new Float64Array(periodCount + 1);
    for (let period = periodCount - 1; period >= 0; period--)
      remaining[period] = remaining[period + 1] + itemDemand[period];

    for (let period = 0, cell = first; period < periodCount; period++, cell++) {
      const room = capacity[period] - setupTime[cell];
      const largestLot =
        room < 0 ? 0 : Math.min(remaining[period], unitTime[cell] > 0 ? room / unitTime[cell] : Infinity);
      const lot = model.addVariable({ cost: (unitCost[cell] * unit) / costUnit });
      const stock = model.addVariable({
        cost: (holdingCost[cell] * unit) / costUnit,
        upper: remaining[period + 1] / unit,
      });
      const setup = model.addVariable({
        cost: setupCost[cell] / costUnit,
        upper: largestLot > 0 ? 1 : 0,
        integer: true,
      });
      const opening: Term[] = period > 0 ? [[stock - PER_CELL, 1]] : [];
      model.addConstraint([...opening, [lot, 1], [stock, -1]], '=', demand[cell] / unit);
      model.addConstraint(
        [
          [lot, 1],
          [setup, -largestLot / unit],
        ],
        '<=',
        0,
      );
      if (cell % 1000 === 0) yield;
    }
  }
  for (let period = 0; period < periodCount; period++) {
    if (capacity[period] === Infinity) continue;
    const timeUnit = unitFor([capacity[period]]);
    const terms: Term[] = [];
    for (let item = 0, cell = period; item < itemCount; item++, cell += periodCount) {
      terms.push([PER_CELL * cell + LOT, (unitTime[cell] * quantityUnit[cell]) / timeUnit]);
      terms.push([PER_CELL * cell + SETUP, setupTime[cell] / timeUnit]);
    }
    model.addConstraint(terms, '<=', capacity[period] / timeUnit);
    yield;
  }
  return {
    model: model.toSparse(),
    costUnit,
    lotsOf: (values) =>
      quantityUnit.map((unit, cell) => unit * values[PER_CELL * cell + LOT] * values[PER_CELL * cell + SETUP]),
    valuesOf: (plan) => {
      const values = new Float64Array(PER_CELL * demand.length);
      quantityUnit.forEach((unit, cell) => {
        values[PER_CELL * cell + LOT] = plan.production[cell] / unit;
        values[PER_CELL * cell + STOCK] = plan.stock[cell] / unit;
        values[PER_CELL * cell + SETUP] = plan.setup[cell];
      });
      return values;
    },
  };
}

/** The unit in which the positive values have a geometric mean near 100. A power of two, so that dividing is exact. */
function unitFor(values: Iterable<number>): number {
  let logSum = 0;
  let count = 0;
  for (const value of values) {
    if (value <= 0) continue;
    logSum += Math.log2(value / 100);
    count++;
  }
  return count > 0 ? 2 ** Math.round(logSum / count) : 1;
}
