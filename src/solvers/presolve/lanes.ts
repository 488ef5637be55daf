// An item may have several sources in a period. The engine has one, so each source gets a period of its own there: a *lane*.
// The demand, and the costs and limits of the stock, stand in a period's last lane.

import { itemOf } from '../../model/core/axes.js';
import type { Problem } from '../../model/problem.js';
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

/** Lost sales are the last. */
export function laneCountOf(problem: Problem): number {
  return problem.features.has('LostSaleCost') ? 2 : 1;
}

/** The units of the engine that a real one is, in a lane. The engine's stock decays from lane to lane, and this makes up for it. */
export function laneScaleOf({ decay }: Problem, item: number, lane: number, laneCount: number): number {
  return (1 - decay[item]) ** ((lane + 1) / laneCount - 1);
}

/** The netted problem with a period for each lane, and its limits on overtime. */
export function inLanes(problem: Problem, core: CoreProblem): [CoreProblem, maxOvertime: Float64Array] {
  if (laneCountOf(problem) === 1) return [core, problem.maxOvertime];
  const making: Lane = { ...core, maxOvertime: problem.maxOvertime };
  const losses = lossesOf(problem);
  const lanes = [making, lostSalesLane(core, losses)].map((lane, rank, all) => scaled(lane, problem, rank, all.length));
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
    demand: inLastLane(core.demand, 0),
    holdingCost: inLastLane(core.holdingCost, 0),
    backlogCost: inLastLane(backlogCost, stillLate),
    minStock: inLastLane(core.minStock, -Infinity),
    maxStock: inLastLane(core.maxStock, Infinity),
    softStock: inLastLane(core.softStock, 0),
    softPrice: inLastLane(core.softPrice, 0),
    decay: core.decay.map((share) => 1 - (1 - share) ** (1 / lanes.length)),
    layout,
    impliedLinks: linksInLanes(core, core.impliedLinks, layout, 1).toLinks(core.itemCount),
  });
  const links = linksInLanes(core, core.links, layout, 1);
  addLossLinks(links, problem, divided, losses);
  return [coreOf({ ...divided, links: links.toLinks(core.itemCount) }), joined('maxOvertime')];
}

function lostSalesLane(core: CoreProblem, { most: maxLot, cost: unitCost }: Losses): Lane {
  const none = new Float64Array(core.demand.length);
  const [noTime, unlimited] = [core.unitTime.map(() => 0), core.capacity.map(() => Infinity)];
  return {
    ...{ setupCost: none, unitCost, minLot: none, maxLot, unitTime: noTime, setupTime: noTime },
    ...{ capacity: unlimited, overtimeCost: unlimited, maxOvertime: core.capacity.map(() => 0) },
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
