// An item may have several sources in a period: machines, and lost sales.
// The engine has one, so each source gets a period of its own there: a *lane*.
// The demand, and the costs and limits of the stock, stand in a period's last lane.

import { itemOf, rowOf } from '../../model/core/axes.js';
import type { Problem } from '../../model/problem.js';
import { hasAny } from '../../model/problem.js';
import { type CoreProblem, coreOf } from '../engine/core/core-problem.js';
import { LinkList, type Links, type LinkTerm, termsOf } from '../engine/core/links.js';
import { isSetupVariable, type VectorLayout, vectorLayout } from '../engine/core/variables.js';
import { addLossLinks, type Losses, lossesOf } from './losses.js';

/** One source. Its tables are laid out like those of the problem. */
type Lane = Pick<CoreProblem, (typeof LANE_TABLES)[number]> & Pick<Problem, 'maxOvertime'>;

const LANE_TABLES = [
  'setupCost',
  'unitCost',
  'minLot',
  'maxLot',
  'unitTime',
  'setupTime',
  'capacity',
  'overtimeCost',
] as const;

/** The sources of an item. The lane of lost sales is the last. */
export function laneCountOf(problem: Problem): number {
  return machineLaneCount(problem) + Number(problem.features.has('LostSaleCost'));
}

export function machineLaneCount(problem: Problem): number {
  return hasAny(problem, 'Machines') ? problem.resourceCount : 1;
}

/** An operation with no machine is in the first lane. */
export function operationsInLane(problem: Problem, lane: number): readonly number[] {
  const { operations, onMachine } = problem;
  const isOnlyLane = machineLaneCount(problem) === 1;
  if (lane > 0) return [...onMachine[lane].values()];
  return [...operations.keys()].filter((operation) => isOnlyLane || operations[operation].machine <= 0);
}

/** A lane's part of a table by run, as a table by cell. It is 0 for the items that have no operation there. */
export function ofLane(problem: Problem, byRun: Float64Array, lane: number): Float64Array {
  const table = new Float64Array(problem.demand.length);
  for (const operation of operationsInLane(problem, lane))
    table.set(rowOf(byRun, operation, problem), problem.operations[operation].item * problem.periodCount);
  return table;
}

/** The units of the engine that a real one is, in a lane. The engine's stock decays from lane to lane, and this makes up for it. */
export function laneScaleOf({ decay }: Problem, item: number, lane: number, laneCount: number): number {
  return (1 - decay[item]) ** ((lane + 1) / laneCount - 1);
}

/** The netted problem with a period for each lane, and its limits on overtime. */
export function inLanes(problem: Problem, core: CoreProblem): [CoreProblem, maxOvertime: Float64Array] {
  if (laneCountOf(problem) === 1) return [core, problem.maxOvertime];
  const making: Lane[] =
    machineLaneCount(problem) > 1
      ? Array.from({ length: problem.resourceCount }, (_, machine) => machineLane(problem, core, machine))
      : [{ ...core, maxOvertime: problem.maxOvertime }];
  const losses = problem.features.has('LostSaleCost') ? lossesOf(problem) : undefined;
  const lanes = [...making, ...(losses ? [lostSalesLane(making[0], losses)] : [])].map((lane, rank, all) =>
    scaled(lane, problem, rank, all.length),
  );
  const joined = (name: keyof Lane): Float64Array => interleaved(lanes.map((lane) => lane[name]));
  const inLastLane = (table: Float64Array, elsewhere: Float64Array | number): Float64Array => {
    const others = typeof elsewhere === 'number' ? table.map(() => elsewhere) : elsewhere;
    return interleaved(lanes.map((_, rank) => (rank < lanes.length - 1 ? others : table)));
  };
  const { periodCount, backlogCost } = core;
  const stillLate = backlogCost.map((_, cell) =>
    cell % periodCount > 0 && backlogCost[cell - 1] < Infinity ? 0 : Infinity,
  );
  const layout = vectorLayout(lanes.length * periodCount, core.layout.hasBacklog);
  const divided = coreOf({
    ...core,
    ...Object.fromEntries(LANE_TABLES.map((name) => [name, joined(name)])),
    periodCount: layout.periodCount,
    laneCount: lanes.length,
    resourceCount: core.resourceCount / making.length,
    demand: inLastLane(core.demand, 0),
    holdingCost: inLastLane(core.holdingCost, 0),
    backlogCost: inLastLane(backlogCost, stillLate),
    minStock: inLastLane(core.minStock, -Infinity),
    maxStock: inLastLane(core.maxStock, Infinity),
    softStock: inLastLane(core.softStock, 0),
    softPrice: inLastLane(core.softPrice, 0),
    decay: core.decay.map((share) => 1 - (1 - share) ** (1 / lanes.length)),
    layout,
    impliedLinks: linksInLanes(core, core.impliedLinks, layout, making.length).toLinks(core.itemCount),
  });
  const links = linksInLanes(core, core.links, layout, making.length);
  if (losses) addLossLinks(links, problem, divided, losses);
  return [coreOf({ ...divided, links: links.toLinks(core.itemCount) }), joined('maxOvertime')];
}

/** All machines share one resource, since each has periods of its own. */
function machineLane(problem: Problem, core: CoreProblem, machine: number): Lane {
  const cellCount = core.demand.length;
  const items = new Set(operationsInLane(problem, machine).map((operation) => problem.operations[operation].item));
  const isHere = (cell: number): boolean => items.has(itemOf(cell, core));
  const costsOf = (byRun: Float64Array): Float64Array =>
    ofLane(problem, byRun, machine).map((cost, cell) => (isHere(cell) ? cost : byRun[cell]));
  const [unitTime, setupTime] = [core.unitTime, core.setupTime].map((times) =>
    times.subarray(machine * cellCount, (machine + 1) * cellCount),
  );
  return {
    setupCost: costsOf(problem.setupCost),
    unitCost: costsOf(problem.unitCost),
    minLot: core.minLot,
    maxLot: core.maxLot.map((most, cell) => (isHere(cell) ? most : 0)),
    unitTime,
    setupTime,
    capacity: rowOf(core.capacity, machine, core),
    overtimeCost: rowOf(core.overtimeCost, machine, core),
    maxOvertime: rowOf(problem.maxOvertime, machine, core),
  };
}

function lostSalesLane(making: Lane, { most: maxLot, cost: unitCost }: Losses): Lane {
  const none = new Float64Array(maxLot.length);
  const [noTime, unlimited] = [making.unitTime.map(() => 0), making.capacity.map(() => Infinity)];
  return {
    ...{ setupCost: none, unitCost, minLot: none, maxLot, unitTime: noTime, setupTime: noTime },
    ...{ capacity: unlimited, overtimeCost: unlimited, maxOvertime: making.capacity.map(() => 0) },
  };
}

function scaled(lane: Lane, problem: Problem, rank: number, laneCount: number): Lane {
  if (!problem.features.has('Decay')) return lane;
  const scales = problem.decay.map((_, item) => laneScaleOf(problem, item, rank, laneCount));
  const times = (table: Float64Array, power: number): Float64Array =>
    table.map((value, place) => value * scales[itemOf(place, problem) % problem.itemCount] ** power);
  const { unitCost, unitTime, minLot, maxLot } = lane;
  return {
    ...lane,
    unitCost: times(unitCost, -1),
    unitTime: times(unitTime, -1),
    minLot: times(minLot, 1),
    maxLot: times(maxLot, 1),
  };
}

export function interleaved(tables: readonly Float64Array[]): Float64Array {
  const joined = new Float64Array(tables.length * tables[0].length);
  tables.forEach((table, lane) => {
    for (let place = 0; place < table.length; place++) joined[place * tables.length + lane] = table[place];
  });
  return joined;
}

/** A stock moves to the last lane, and a setup becomes those of the first `setupLanes`. */
function linksInLanes(core: CoreProblem, links: Links, layout: VectorLayout, setupLanes: number): LinkList {
  const laneCount = layout.periodCount / core.periodCount;
  const list = new LinkList(layout, core);
  for (let link = 0; link < links.count; link++) {
    const terms = termsOf(links, link).flatMap(([variable, coefficient]): LinkTerm[] =>
      isSetupVariable(variable, core.layout)
        ? Array.from({ length: setupLanes }, (_, lane) => [variable * laneCount + lane, coefficient])
        : [[(variable + 1) * laneCount - 1, coefficient]],
    );
    list.addAsRow(terms, links.limit[link], 1, links.price[link]);
  }
  return list;
}
