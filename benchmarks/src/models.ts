// The models that lotsize is measured against.
import { LinearModel, type SparseModel, type Term } from '../../src/mip/linear-model.js';
import type { Problem } from '../../src/problem/problem.js';

export interface RivalModel {
  readonly model: SparseModel;
  /** By cell: the terms that add up to its lot, and the index of its setup. */
  readonly lotTerms: readonly Term[][];
  readonly setups: readonly number[];
}

/** The baseline: the paper's model with `X ≤ CAP/B · Y` and no production cost. It is a yardstick: never improve it. */
export function baselineModel(problem: Problem): RivalModel {
  const { periodCount, demand, holdingCost, setupCost, unitTime, capacity } = problem;
  const model = new LinearModel();
  const isLast = (cell: number): boolean => cell % periodCount === periodCount - 1;
  const lots = Array.from(demand, () => model.addVariable());
  const stocks = Array.from(holdingCost, (cost, cell) =>
    model.addVariable({ cost, upper: isLast(cell) ? 0 : Infinity }),
  );
  const setups = Array.from(setupCost, (cost) => model.addVariable({ cost, upper: 1, integer: true }));
  demand.forEach((amount, cell) => {
    const opening: Term[] = cell % periodCount > 0 ? [[stocks[cell - 1], 1]] : [];
    model.addConstraint([...opening, [lots[cell], 1], [stocks[cell], -1]], '=', amount);
  });
  const lotTerms = lots.map((lot): Term[] => [[lot, 1]]);
  addCapacity(model, problem, lotTerms, setups);
  lots.forEach((lot, cell) => {
    model.addConstraint(
      [
        [lot, 1],
        [setups[cell], -capacity[cell % periodCount] / unitTime[cell]],
      ],
      '<=',
      0,
    );
  });
  return { model: model.toSparse(), lotTerms, setups };
}

/** Krarup and Bilde's model: a variable for the share of each demand that each earlier period makes. */
export function facilityLocationModel(problem: Problem): RivalModel {
  const { periodCount, demand, holdingCost, setupCost } = problem;
  const model = new LinearModel();
  const setups = Array.from(setupCost, (cost) => model.addVariable({ cost, upper: 1, integer: true }));
  const lotTerms = setups.map((): Term[] => []);
  demand.forEach((amount, due) => {
    if (amount === 0) return;
    const shares: Term[] = [];
    let holding = 0;
    for (let made = due; made >= due - (due % periodCount); made--) {
      if (made < due) holding += holdingCost[made];
      const share = model.addVariable({ cost: holding * amount });
      model.addConstraint(
        [
          [share, 1],
          [setups[made], -1],
        ],
        '<=',
        0,
      );
      lotTerms[made].push([share, amount]);
      shares.push([share, 1]);
    }
    model.addConstraint(shares, '=', 1);
  });
  addCapacity(model, problem, lotTerms, setups);
  return { model: model.toSparse(), lotTerms, setups };
}

function addCapacity(
  model: LinearModel,
  problem: Problem,
  lotTerms: readonly Term[][],
  setups: readonly number[],
): void {
  const { periodCount, unitTime, setupTime, capacity } = problem;
  capacity.forEach((limit, period) => {
    const terms: Term[] = [];
    for (let cell = period; cell < setups.length; cell += periodCount) {
      for (const [variable, amount] of lotTerms[cell]) terms.push([variable, unitTime[cell] * amount]);
      terms.push([setups[cell], setupTime[cell]]);
    }
    model.addConstraint(terms, '<=', limit);
  });
}
