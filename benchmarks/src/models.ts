// The models that lotsize is measured against.

import { sum } from '../../src/base/arrays.js';
import { LinearModel, type SparseModel, scaledBy, type Term } from '../../src/mip/linear/linear-model.js';
import { hasAny } from '../../src/model/problem.js';
import { grossDemand, inBatches } from '../../src/model/requirements/requirements.js';
import type { TabledProblem } from '../../src/solvers/engine/core/time-tables.js';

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
export function baselineModel(problem: TabledProblem): RivalModel {
  return paperModel(problem, (cell) => wholePeriodLot(problem, cell));
}

/** The same model as a careful user writes it: M is the least of what fits and what is still needed. */
export function tightModel(problem: TabledProblem): RivalModel {
  const needed = stillNeeded(problem);
  return paperModel(problem, (cell) => Math.min(fittingLot(problem, cell), needed[cell]));
}

/** Facility location where that describes the problem, and otherwise the tight model. */
export function strongestModel(problem: TabledProblem): RivalModel {
  const hasMore = hasAny(
    problem,
    'MinLot',
    'MaxLot',
    'BatchSize',
    'MaxStock',
    'StorageCapacity',
    'BacklogCost',
    'InitialStock',
    'BOM',
  );
  return hasMore ? tightModel(problem) : facilityLocationModel(problem);
}

function paperModel(problem: TabledProblem, largestLot: (cell: number) => number): RivalModel {
  const { periodCount, demand, holdingCost, setupCost, backlogCost, initialStock, maxStock, bom } = problem;
  const model = new LinearModel();
  const isLast = (cell: number): boolean => cell % periodCount === periodCount - 1;
  const endsEmpty = !hasAny(problem, 'InitialStock', 'MinLot', 'BatchSize');
  const lots = Array.from(demand, () => model.addVariable());
  const stocks = Array.from(holdingCost, (cost, cell) =>
    model.addVariable({ cost, upper: endsEmpty && isLast(cell) ? 0 : maxStock[cell] }),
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
    addLotRules(model, problem, cell, { lot, setup: setups[cell], most: largestLot(cell) });
  });
  addStorage(model, problem, stocks);
  return { model: model.toSparse(), lotTerms, setups };
}

function addLotRules(
  model: LinearModel,
  { periodCount, minLot, maxLot, batchSize }: TabledProblem,
  cell: number,
  { lot, setup, most }: Record<'lot' | 'setup' | 'most', number>,
): void {
  const lotLess = (variable: number, factor: number): Term[] => [
    [lot, 1],
    [variable, -factor],
  ];
  const size = batchSize[Math.floor(cell / periodCount)];
  model.addConstraint(lotLess(setup, Math.min(most, maxLot[cell])), '<=', 0);
  if (minLot[cell] > 0) model.addConstraint(lotLess(setup, minLot[cell]), '>=', 0);
  if (size > 0) model.addConstraint(lotLess(model.addVariable({ integer: true }), size), '=', 0);
}

function addStorage(model: LinearModel, problem: TabledProblem, stocks: readonly number[]): void {
  const { periodCount, storageCapacity, unitVolume } = problem;
  storageCapacity.forEach((room, period) => {
    if (room === Infinity) return;
    const terms = Array.from(unitVolume, (volume, item): Term => [stocks[item * periodCount + period], volume]);
    model.addConstraint(terms, '<=', room);
  });
}

/** By cell: the demand that a lot can serve, its parents' included, raised to the least lot and to whole batches. */
function stillNeeded(problem: TabledProblem): Float64Array {
  const { periodCount, minLot, batchSize, bom } = problem;
  const needed = new Float64Array(minLot.length);
  const totalDemand = new Float64Array(minLot.length);
  for (const item of bom.order) {
    const demand = grossDemand(problem, item, totalDemand);
    totalDemand.set(demand, item * periodCount);
    for (let period = 0, cell = item * periodCount; period < periodCount; period++, cell++) {
      const servable = sum(demand.subarray(problem.features.has('BacklogCost') ? 0 : period));
      needed[cell] = inBatches(Math.max(servable, minLot[cell]), batchSize[item]);
    }
  }
  return needed;
}

/** What every resource has time for after the setup. */
function fittingLot({ periodCount, demand, capacity, unitTime, setupTime }: TabledProblem, cell: number): number {
  let lot = Infinity;
  for (let slot = cell % periodCount, place = cell; slot < capacity.length; slot += periodCount) {
    if (unitTime[place] > 0) lot = Math.min(lot, Math.max(0, capacity[slot] - setupTime[place]) / unitTime[place]);
    place += demand.length;
  }
  return lot;
}

/** `CAP/B`, on the resource where it is least. */
function wholePeriodLot(
  { periodCount, resourceCount, demand, capacity, unitTime }: TabledProblem,
  cell: number,
): number {
  const lotOn = (_: unknown, resource: number): number =>
    capacity[resource * periodCount + (cell % periodCount)] / unitTime[resource * demand.length + cell];
  return Math.min(...Array.from({ length: resourceCount }, lotOn));
}

/** Krarup and Bilde's model: a variable for the share of each demand that each earlier period makes. */
export function facilityLocationModel(problem: TabledProblem): RivalModel {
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
  problem: TabledProblem,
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
