// Usage: [GAP=1e-4] rival.js baseline|facility-location|cbc SECONDS FILES…
// Prints one JSON line for each file, with the fields that `lotsize batch -o x.jsonl` gives.
import { readInstance } from '../../src/formats/read-instance.js';
import { loadHighs } from '../../src/mip/highs.js';
import type { Problem } from '../../src/problem/problem.js';
import { toProblem } from '../../src/problem/validate.js';
import { baselineModel, facilityLocationModel, type RivalModel } from './models.js';
import { type Solver, solveOnCbc, solveOnHighs } from './solvers.js';

const GAP = Number(process.env.GAP ?? 1e-4);
/** Relative. The general solvers' plans are only this accurate, so they get a looser check than ours. */
const TOLERANCE = 1e-5;

const RIVALS: Readonly<Record<string, [(problem: Problem) => RivalModel, Solver]>> = {
  baseline: [baselineModel, solveOnHighs],
  'facility-location': [facilityLocationModel, solveOnHighs],
  cbc: [facilityLocationModel, solveOnCbc],
};

/** The cost of the plan in a solution, worked out from the problem. Throws if the plan is not feasible. */
function checkedCost(problem: Problem, { lotTerms, setups }: RivalModel, values: Float64Array): number {
  const { periodCount, demand, capacity } = problem;
  const load = new Float64Array(periodCount);
  let cost = 0;
  let stock = 0;
  demand.forEach((amount, cell) => {
    const period = cell % periodCount;
    const lot = lotTerms[cell].reduce((sum, [variable, weight]) => sum + weight * values[variable], 0);
    const setup = Math.round(values[setups[cell]]);
    const slop = TOLERANCE * capacity[period];
    stock = (period > 0 ? stock : 0) + lot - amount;
    load[period] += problem.unitTime[cell] * lot + problem.setupTime[cell] * setup;
    cost += problem.setupCost[cell] * setup + problem.holdingCost[cell] * stock;
    if (stock < -slop || (lot > slop && !setup) || load[period] > capacity[period] + slop) {
      throw new Error(`the plan breaks a constraint in period ${period + 1}`);
    }
  });
  return cost;
}

const [rival, timeLimit, ...files] = process.argv.slice(2);
const [formulate, solver] = RIVALS[rival];
const highs = await loadHighs();
for (const file of files) {
  const instance = await readInstance(file);
  const problem = toProblem(instance);
  const formulation = formulate(problem);
  const { proved, values, bound, seconds } = solver(highs, formulation.model, Number(timeLimit), GAP);
  const objective = values ? checkedCost(problem, formulation, values) : null;
  const status = proved ? 'optimal' : values ? 'feasible' : 'no-plan';
  const gap = objective ? Math.max(0, 1 - bound / objective) : null;
  console.log(JSON.stringify({ instance: instance.name, status, objective, bound, gap, seconds }));
}
