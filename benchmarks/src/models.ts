// The models that lotsize is measured against.
import { LinearModel, type SparseModel, scaledBy, type Term } from '../../src/mip/linear/linear-model.js';
import type { Problem } from '../../src/model/problem.js';

export interface RivalModel {
  readonly model: SparseModel;
  /** By cell: the terms that add up to its lot, and the index of its setup. */
  readonly lotTerms: readonly Term[][];
  readonly setups: readonly number[];
}

/**
 * The baseline: the paper's model with `X ≤ CAP/B · Y` and no production cost; and with resources, a bill of materials,
 * opening stock and backlog where the problem has them. It is a yardstick: never improve it.
 */
export function baselineModel(problem: Problem): RivalModel {
  const { periodCount, demand, holdingCost, setupCost, backlogCost, initialStock, bom } = problem;
  const model = new LinearModel();
  const isLast = (cell: number): boolean => cell % periodCount === periodCount - 1;
  const endsEmpty = !problem.features.has('InitialStock');
  const lots = Array.from(demand, () => model.addVariable());
  const stocks = Array.from(holdingCost, (cost, cell) =>
    model.addVariable({ cost, upper: endsEmpty && isLast(cell) ? 0 : Infinity }),
  );
  const setups = Array.from(setupCost, (cost) => model.addVariable({ cost, upper: 1, integer: true }));
  const netStocks = Array.from(backlogCost, (cost, cell): Term[] => {
    const late: Term[] = cost < Infinity && !isLast(cell) ? [[model.addVariable({ cost }), -1]] : [];
    return [[stocks[cell], 1], ...late];
  });
  demand.forEach((amount, cell) => {
    const [item, period] = [Math.floor(cell / periodCount), cell % periodCount];
    const used = bom.parentsOf[item].map(
      ({ parent, quantity }): Term => [lots[parent * periodCount + period], -quantity],
    );
    const terms: Term[] = [
      ...(period > 0 ? netStocks[cell - 1] : []),
      [lots[cell], 1],
      ...scaledBy(netStocks[cell], -1),
      ...used,
    ];
    model.addConstraint(terms, '=', period > 0 ? amount : amount - initialStock[item]);
  });
  const lotTerms = lots.map((lot): Term[] => [[lot, 1]]);
  addCapacity(model, problem, lotTerms, setups);
  lots.forEach((lot, cell) => {
    model.addConstraint(
      [
        [lot, 1],
        [setups[cell], -wholePeriodLot(problem, cell)],
      ],
      '<=',
      0,
    );
  });
  return { model: model.toSparse(), lotTerms, setups };
}

/** `CAP/B`, on the resource where it is least. */
function wholePeriodLot({ periodCount, resourceCount, demand, capacity, unitTime }: Problem, cell: number): number {
  const lotOn = (_: unknown, resource: number): number =>
    capacity[resource * periodCount + (cell % periodCount)] / unitTime[resource * demand.length + cell];
  return Math.min(...Array.from({ length: resourceCount }, lotOn));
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
  capacity.forEach((limit, slot) => {
    const first = Math.floor(slot / periodCount) * setups.length;
    const terms: Term[] = [];
    for (let cell = slot % periodCount; cell < setups.length; cell += periodCount) {
      for (const [variable, amount] of lotTerms[cell]) terms.push([variable, unitTime[first + cell] * amount]);
      terms.push([setups[cell], setupTime[first + cell]]);
    }
    model.addConstraint(terms, '<=', limit);
  });
}
