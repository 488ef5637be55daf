// Finds the capacity rows, and gives each lot its period.

import { groupedBy, largest } from '../../../base/arrays.js';
import { Obstacle } from '../algebra/obstacle.js';
import type { Amount } from '../structure/chains.js';
import { isExcess, type Side, sidesOf } from '../structure/sides.js';
import type { Structure } from '../structure/structure.js';
import type { Shift, SketchedLot, SketchedSlot } from './sketch.js';

export interface Timetable {
  /** By item: the period of its first balance. */
  readonly firsts: readonly number[];
  /** Those whose lots all start in one period. */
  readonly slots: readonly SketchedSlot[];
}

export function sketchSlots(structure: Structure, lots: readonly SketchedLot[]): SketchedSlot[] {
  const owners = new Map<number, readonly SketchedLot[]>();
  for (const lot of lots)
    for (const variable of [lot.variable, lot.setup ?? -1, ...(lot.changeovers?.values() ?? [])])
      owners.set(variable, [lot]);
  for (const [family, members] of groupedBy(lots, (lot) => lot.family))
    if (family !== undefined) owners.set(family, members);
  return [...structure.model.rows].flatMap(sidesOf).flatMap((side) => slotOf(side, owners, structure) ?? []);
}

function slotOf(
  { row, sign, limit }: Side,
  owners: ReadonlyMap<number, readonly SketchedLot[]>,
  structure: Structure,
): SketchedSlot | undefined {
  const [times, otherTimes] = [new Map<SketchedLot, [number, number]>(), new Map<number, number>()];
  let capacity = limit;
  let overtime: Amount | undefined;
  for (const [variable, given] of row.terms) {
    const [coefficient, own] = [sign * given, owners.get(variable)];
    if (!own) {
      if (overtime || coefficient > 0 || !Number.isFinite(coefficient) || !isExcess(variable, row, structure))
        return undefined;
      overtime = { variable, units: -coefficient };
      capacity -= coefficient * structure.model.lower[variable];
      continue;
    }
    const [lot] = own;
    const time = variable === lot.variable ? coefficient / lot.units : coefficient;
    if (!(time > 0 && time < Infinity)) return undefined;
    const both = times.get(lot) ?? [0, 0];
    if (variable === lot.variable) capacity -= coefficient * lot.base;
    if (variable === lot.variable || variable === lot.setup) both[Number(variable === lot.setup)] = time;
    else otherTimes.set(variable, time);
    times.set(lot, both);
  }
  return times.size > 0 && capacity >= 0 ? { row, capacity, overtime, times, otherTimes } : undefined;
}

/**
 * Simplifying may have cut periods off either end of a chain. Of two calendars, this takes the one that keeps more capacity
 * rows: all chains end together, or the lots of one row have one place in their chains. It sets each lot's `start`.
 */
export function timetableOf(
  structure: Structure,
  lots: readonly SketchedLot[],
  slots: readonly SketchedSlot[],
  shifts: readonly Shift[],
): Timetable {
  const { items, model } = structure;
  const longest = largest(items.map(({ chain }) => chain.length));
  const calendars = [items.map(({ chain }) => longest - chain.length), items.map(({ start }) => start)];
  const families = [...groupedBy(lots, ({ family }) => family)].flatMap(([family, members]) =>
    family === undefined ? [] : [members],
  );
  const attempts = (`${calendars[0]}` === `${calendars[1]}` ? [calendars[0]] : calendars).map((firsts) =>
    attempt(firsts, lots, slots, [...shifts, ...families]),
  );
  const [best] = attempts
    .filter((own) => 'starts' in own)
    .sort((one, other) => other.slots.length - one.slots.length || one.leadCount - other.leadCount);
  if (!best) {
    const { variable } = attempts[0] as SketchedLot;
    throw new Obstacle(
      '{} takes its components or its setup in several periods, or after it arrives',
      model.partOf(variable),
    );
  }
  for (const lot of lots) lot.start = best.starts.get(lot) as number;
  return best;
}

/** Gives the lot at fault if the calendar fits none. `leadCount` counts the pairs of an item and a lead time. */
function attempt(
  firsts: readonly number[],
  lots: readonly SketchedLot[],
  slots: readonly SketchedSlot[],
  groups: readonly Shift[],
): (Timetable & { starts: Map<SketchedLot, number>; leadCount: number }) | SketchedLot {
  const starts = new Map<SketchedLot, number>();
  const arrivalOf = ({ item, position }: SketchedLot): number => firsts[item] + position;
  for (const lot of lots) {
    const [start, another] = new Set(lot.draws.map(({ item, position }) => firsts[item] + position));
    if (another !== undefined || start > arrivalOf(lot)) return lot;
    if (start !== undefined) starts.set(lot, start);
  }
  const startTogether = (members: Shift): boolean => {
    const known = members.find((lot) => starts.has(lot));
    const start = known
      ? (starts.get(known) as number)
      : members.reduce((first, lot) => Math.min(first, arrivalOf(lot)), Infinity);
    const fits = members.every((lot) => (starts.get(lot) ?? start) === start && start <= arrivalOf(lot));
    if (fits) for (const lot of members) starts.set(lot, start);
    return fits;
  };
  const hasOnePeriod = (members: Shift): boolean => {
    const positions = new Map(members.map(({ item, position }) => [item, position]));
    return members.every((lot) => lot.draws.length > 0 || positions.get(lot.item) === lot.position);
  };
  const misfit = groups.find((members) => !startTogether(members));
  if (misfit) return misfit[0];
  const kept = slots
    .map((slot) => ({ slot, members: [...slot.times.keys()] }))
    .sort(
      (one, other) =>
        Number(other.members.some((lot) => starts.has(lot))) - Number(one.members.some((lot) => starts.has(lot))),
    )
    .filter(({ members }) => hasOnePeriod(members) && startTogether(members));
  for (const lot of lots) if (!starts.has(lot)) starts.set(lot, arrivalOf(lot));
  const leadCount = new Set(lots.map((lot) => `${lot.item} ${arrivalOf(lot) - (starts.get(lot) as number)}`)).size;
  return { firsts, slots: kept.map(({ slot }) => slot), starts, leadCount };
}
