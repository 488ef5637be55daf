// Usage: [GAP=1e-4] rival.js highs|scip|cbc|baseline|facility-location SECONDS FILES…
// Prints one JSON line for each file, with the fields that `lotsize batch -o x.jsonl` gives.

import { largest } from '../../src/base/arrays.js';
import { readInstance } from '../../src/formats/read-instance.js';
import { loadHighs } from '../../src/mip/highs.js';
import { evaluate, type SparseModel } from '../../src/mip/linear/linear-model.js';
import { toProblem } from '../../src/model/plant/validate.js';
import { hasSequences } from '../../src/model/problem.js';
import { grossDemand } from '../../src/model/requirements/requirements.js';
import { type TabledProblem, withTimeTables } from '../../src/solvers/engine/core/time-tables.js';
import { baselineModel, facilityLocationModel, type RivalModel, strongestModel, tightModel } from './models.js';
import { checkedShopCost, shopModel } from './shop-model.js';
import { type Solver, solveOnCbc, solveOnHighs, solveOnNativeHighs, solveOnScip } from './solvers.js';

const GAP = Number(process.env.GAP ?? 1e-4);
/** Relative. The general solvers' plans are only this accurate, so they get a looser check than ours. */
const TOLERANCE = 1e-5;

const RIVALS: Readonly<Record<string, [(problem: TabledProblem) => RivalModel, Solver]>> = {
  highs: [tightModel, solveOnNativeHighs],
  scip: [strongestModel, solveOnScip],
  baseline: [baselineModel, solveOnHighs],
  'facility-location': [facilityLocationModel, solveOnHighs],
  cbc: [facilityLocationModel, solveOnCbc],
};

/** The cost of the plan in a solution, worked out from the problem. Throws if the plan is not feasible. */
function checkedCost(problem: TabledProblem, { lotTerms, setups }: RivalModel, values: Float64Array): number {
  const { periodCount, demand, capacity, backlogCost } = problem;
  const lots = Float64Array.from(lotTerms, (terms) => evaluate(terms, values));
  const load = new Float64Array(capacity.length);
  const slop = TOLERANCE * largest(capacity);
  let cost = 0;
  for (let item = 0; item < problem.itemCount; item++) {
    let stock = problem.initialStock[item];
    grossDemand(problem, item, lots).forEach((amount, period) => {
      const cell = item * periodCount + period;
      const setup = Math.round(values[setups[cell]]);
      const mayBeLate = backlogCost[cell] < Infinity && period < periodCount - 1;
      stock += lots[cell] - amount;
      cost +=
        problem.setupCost[cell] * setup +
        (stock < 0 && mayBeLate ? -backlogCost[cell] : problem.holdingCost[cell]) * stock;
      for (let slot = period, place = cell; slot < load.length; slot += periodCount, place += demand.length) {
        load[slot] += problem.unitTime[place] * lots[cell] + problem.setupTime[place] * setup;
      }
      if ((stock < -slop && !mayBeLate) || breaksRules(problem, cell, { lot: lots[cell], setup, stock }, slop)) {
        throw new Error(`the plan fails item ${item + 1} in period ${period + 1}`);
      }
    });
  }
  if (load.some((time, slot) => time > capacity[slot] + slop)) throw new Error('the plan breaks the capacity');
  return cost;
}

function breaksRules(
  { periodCount, minLot, maxLot, batchSize, maxStock }: TabledProblem,
  cell: number,
  { lot, setup, stock }: Record<'lot' | 'setup' | 'stock', number>,
  slop: number,
): boolean {
  const size = batchSize[Math.floor(cell / periodCount)];
  const splitsBatch = size > 0 && Math.abs(lot - size * Math.round(lot / size)) > slop;
  const [least, most] = setup ? [minLot[cell], maxLot[cell]] : [0, 0];
  return lot < least - slop || lot > most + slop || splitsBatch || stock > maxStock[cell] + slop;
}

/** With machines or carry-over, every peer gets the same model. */
function modelFor(
  problem: TabledProblem,
  formulate: (problem: TabledProblem) => RivalModel,
): [SparseModel, costOf: (values: Float64Array) => number] {
  if (!hasSequences(problem)) {
    const own = formulate(problem);
    return [own.model, (values) => checkedCost(problem, own, values)];
  }
  const shop = shopModel(problem);
  return [shop.model, (values) => checkedShopCost(problem, shop, values, TOLERANCE * largest(problem.capacity))];
}

const [rival, timeLimit, ...files] = process.argv.slice(2);
const [formulate, solver] = RIVALS[rival];
const highs = await loadHighs();
for (const file of files) {
  const instance = await readInstance(file);
  const problem = withTimeTables(toProblem(instance));
  const [model, costOf] = modelFor(problem, formulate);
  const { proved, values, bound, seconds } = solver(highs, model, Number(timeLimit), GAP);
  const objective = values ? costOf(values) : null;
  const [withPlan, withoutPlan] = proved ? ['optimal', 'infeasible'] : ['feasible', 'no-plan'];
  const status = values ? withPlan : withoutPlan;
  const gap = objective ? Math.max(0, 1 - bound / objective) : null;
  console.log(JSON.stringify({ instance: instance.name, status, objective, bound, gap, seconds }));
}
