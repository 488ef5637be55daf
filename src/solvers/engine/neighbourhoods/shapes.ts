import type { Random } from '../../../base/random.js';
import type { Master } from '../bridge/master.js';
import type { CoreProblem } from '../core/core-problem.js';
import type { Schedule } from '../core/schedule.js';
import { resourcesUsedBy } from '../core/time-tables.js';
import {
  LINKED_SHARE,
  MAX_PART_ITEMS,
  MAX_PART_LINKS,
  MAX_PART_PERIODS,
  MAX_PART_SLOTS,
  WINDOW_MARGIN,
} from '../core/tuning.js';
import { itemOfVariable } from '../core/variables.js';
import type { Neighbourhood } from './subproblem.js';

/** What a neighbourhood is drawn from. */
export interface Scene {
  readonly schedule: Schedule;
  /** A solution of the master, whose setups suggest what to change. */
  readonly guide: Master | undefined;
  readonly random: Random;
}

/** Draws a neighbourhood that frees about `size` setups. */
export type NeighbourhoodShape = (scene: Scene, size: number) => Neighbourhood;

/** Every setup of many items in a few periods. */
export const narrowWindow: NeighbourhoodShape = (scene, size) => block(scene, size, 0.2);

/** Every setup of a few items in many periods. */
export const fewItems: NeighbourhoodShape = (scene, size) => block(scene, size, 4);

/** In a window, the setups on which the plan and the guide differ, and a few more (Danna, Rothberg and Le Pape, 2005). */
export const disputedWindow: NeighbourhoodShape = (scene, size) => {
  const width = (3 * size) / Math.min(scene.schedule.problem.itemCount, MAX_PART_ITEMS);
  return disputed(scene, Math.max(2, width), () => 0.1);
};

/** The same over the longest horizon that a subproblem can have. */
export const disputedHorizon: NeighbourhoodShape = (scene, size) =>
  disputed(scene, MAX_PART_PERIODS, (cellCount) => size / cellCount);

/** `aspect` is the number of free periods for each free item. */
function block(scene: Scene, size: number, aspect: number): Neighbourhood {
  const { random, schedule } = scene;
  const { itemCount, periodCount } = schedule.problem;
  const idealWidth = clamp(Math.sqrt(size * aspect) + random.next(), 1, periodCount);
  const freeItems = clamp(size / idealWidth + random.next(), 1, Math.min(itemCount, 4 * MAX_PART_ITEMS));
  const window = drawWindow(scene, size / freeItems + random.next());
  const items = drawItems(scene, Math.max(freeItems, mostItems(scene, window)), new Set());
  return around(schedule, window, items, (rank) => rank < freeItems);
}

function disputed(scene: Scene, width: number, extraShare: (cellCount: number) => number): Neighbourhood {
  const { schedule, guide, random } = scene;
  const { itemCount, periodCount } = schedule.problem;
  const differs = (item: number, period: number): boolean => {
    const cell = item * periodCount + period;
    return guide !== undefined && Math.abs(guide.setupAt(cell) - (schedule.lots[cell] > 0 ? 1 : 0)) > 1e-6;
  };
  const window = drawWindow(scene, width);
  const chosen = new Set<number>();
  const most = mostItems(scene, window);
  for (let tries = 0; itemCount > most && chosen.size < 0.7 * most && tries < 20 * MAX_PART_ITEMS; tries++) {
    const item = random.between(0, itemCount - 1);
    for (let period = window.start; period < window.end; period++) if (differs(item, period)) chosen.add(item);
  }
  const items = drawItems(scene, most, chosen);
  const share = extraShare(items.length * (window.end - window.start));
  return around(schedule, window, items, (rank, period) => differs(items[rank], period) || random.next() < share);
}

/** Periods from `start` to just before `end`. */
interface Window {
  readonly start: number;
  readonly end: number;
}

function around(
  { problem }: Schedule,
  { start, end }: Window,
  items: readonly number[],
  isFree: Neighbourhood['isFree'],
): Neighbourhood {
  const margin = marginOf(problem);
  const firstPeriod = Math.max(0, start - margin);
  return {
    items,
    firstPeriod,
    periodCount: Math.min(problem.periodCount, end + margin) - firstPeriod,
    isFree: (rank, period) => period >= start && period < end && isFree(rank, period),
  };
}

function marginOf({ laneCount }: CoreProblem): number {
  return laneCount * Math.ceil(WINDOW_MARGIN / laneCount);
}

/** It has all the lanes of its periods. While the plan has overload, most windows are over some of it. */
function drawWindow({ schedule, random }: Scene, wantedWidth: number): Window {
  const { periodCount, resourceCount, laneCount } = schedule.problem;
  const slotCount = schedule.load.length;
  const width = clamp(
    wantedWidth,
    1,
    Math.min(periodCount, MAX_PART_PERIODS, Math.ceil(MAX_PART_SLOTS / resourceCount)),
  );
  let focus = random.between(0, slotCount - 1);
  if (random.next() < 0.75) {
    for (let tried = 0; tried < slotCount && schedule.overloadIn(focus) === 0; tried++) {
      focus = (focus + 1) % slotCount;
    }
  }
  const start = clamp((focus % periodCount) - random.between(0, width - 1), 0, periodCount - width);
  return { start: start - (start % laneCount), end: laneCount * Math.ceil((start + width) / laneCount) };
}

/** Each item brings its share of the links, and they are rows of the subproblem. */
function mostItems({ schedule }: Scene, { start, end }: Window): number {
  const { links, periodCount, demand } = schedule.problem;
  const linksPerItem =
    (links.count / demand.length) * Math.min(periodCount, end - start + 2 * marginOf(schedule.problem));
  return clamp(MAX_PART_LINKS / linksPerItem, 2, MAX_PART_ITEMS);
}

/** Adds items to those chosen, until there are `count` or all of them. Most share a row with one that came before. */
function drawItems({ schedule, random }: Scene, count: number, chosen: Set<number>): number[] {
  const { problem } = schedule;
  const items = [...chosen];
  while (items.length < Math.min(count, problem.itemCount)) {
    const item =
      problem.links.count > 0 && items.length > 0 ? nextToLinked(problem, items, random) : anyItem(problem, random);
    if (!chosen.has(item)) items.push(item);
    chosen.add(item);
  }
  return items;
}

function anyItem({ itemCount }: CoreProblem, random: Random): number {
  return random.between(0, itemCount - 1);
}

/** An item that shares a link or a resource with one of these, or now and then any item. */
function nextToLinked(problem: CoreProblem, items: readonly number[], random: Random): number {
  const known = items[random.between(0, items.length - 1)];
  if (random.next() < LINKED_SHARE) return linkedTo(problem, known, random);
  const resources = resourcesUsedBy(problem, known);
  let other = anyItem(problem, random);
  for (let tries = 0; tries < 2 * problem.resourceCount; tries++) {
    if (resourcesUsedBy(problem, other).some((resource) => resources.includes(resource))) break;
    other = anyItem(problem, random);
  }
  return other;
}

/** An item of one of this item's links, which may be itself. */
function linkedTo({ links, layout }: CoreProblem, item: number, random: Random): number {
  const { itemStart, itemTerms, start, variable } = links;
  if (itemStart[item] === itemStart[item + 1]) return item;
  const link = links.link[itemTerms[random.between(itemStart[item], itemStart[item + 1] - 1)]];
  return itemOfVariable(variable[random.between(start[link], start[link + 1] - 1)], layout);
}

function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, Math.floor(value)));
}
