import { MAX_ENGINE_RESOURCES } from '../../engine/core/tuning.js';
import type { Amount } from '../structure/chains.js';
import { isExcess, type Side, sidesOf } from '../structure/sides.js';
import type { Structure } from '../structure/structure.js';
import type { Grid } from './grid.js';

/** A row that is the capacity of a resource in one period. */
export interface Slot extends Side {
  readonly resource: number;
  readonly period: number;
  /** What is left of the limit when each variable is at its base. */
  readonly capacity: number;
}

/** Sorts the rows into slots and the rest. A limit on overtime becomes a second slot, which has none. */
export function findSlots(structure: Structure, grid: Grid): { slots: Slot[]; others: Side[] } {
  const { model } = structure;
  const [slots, others] = [[] as Slot[], [] as Side[]];
  const usedAt = Array.from({ length: grid.periodCount }, () => new Set<number>());
  /** By item: the resource of its first slot. An item with a single resource is the fastest. */
  const homeOf = new Map<number, number>();
  const add = (slot: Omit<Slot, 'resource'>, items: readonly number[]): void => {
    const used = usedAt[slot.period];
    let resource = items.map((item) => homeOf.get(item)).find((home) => home !== undefined && !used.has(home));
    for (let next = 0; resource === undefined; next++) if (!used.has(next)) resource = next;
    for (const item of items) homeOf.set(item, homeOf.get(item) ?? resource);
    used.add(resource);
    slots.push({ ...slot, resource });
  };
  const inBalances = variablesInBalances(structure.items);
  for (const side of [...model.rows].flatMap(sidesOf)) {
    const found = asSlot(side, grid, structure);
    const extra = found?.slot.excess;
    if (
      !found ||
      usedAt[found.slot.period].size + 2 > MAX_ENGINE_RESOURCES ||
      (extra && inBalances.has(extra.variable))
    ) {
      others.push({ ...side, excess: excessOf(side, grid, structure, inBalances) });
      continue;
    }
    add(found.slot, found.items);
    const most = extra ? extra.units * (model.upper[extra.variable] - model.lower[extra.variable]) : Infinity;
    if (most < Infinity) add({ ...found.slot, capacity: found.slot.capacity + most, excess: undefined }, found.items);
  }
  return { slots, others };
}

function asSlot(
  side: Side,
  grid: Grid,
  structure: Structure,
): { slot: Omit<Slot, 'resource'>; items: number[] } | undefined {
  const [periods, items] = [new Set<number>(), [] as number[]];
  let capacity = side.limit;
  let overtime: Amount | undefined;
  for (const [variable, given] of side.row.terms) {
    const coefficient = side.sign * given;
    const lot = grid.lots.get(variable);
    const place = lot ?? grid.setups.get(variable);
    if (place && coefficient / (lot?.units ?? 1) > 0 && Number.isFinite(coefficient)) {
      capacity -= coefficient * (lot?.base ?? 0);
      periods.add(place.period);
      items.push(place.item);
    } else if (!place && !overtime && coefficient < 0 && isExcess(variable, side.row, structure)) {
      overtime = { variable, units: -coefficient };
      capacity -= coefficient * structure.model.lower[variable];
    } else return undefined;
  }
  const [period] = periods;
  return periods.size === 1 && capacity >= 0
    ? { slot: { ...side, period, capacity, excess: overtime }, items }
    : undefined;
}

function excessOf(
  { row, sign }: Side,
  grid: Grid,
  structure: Structure,
  inBalances: ReadonlySet<number>,
): Amount | undefined {
  for (const [variable, coefficient] of row.terms) {
    const isFree = !inBalances.has(variable) && !grid.lots.has(variable) && Number.isFinite(coefficient);
    if (isFree && sign * coefficient < 0 && isExcess(variable, row, structure))
      return { variable, units: -sign * coefficient };
  }
  return undefined;
}

/** Those that are not their item's supplies. */
export function variablesInBalances(items: Structure['items']): Set<number> {
  const variables = new Set<number>();
  for (const { chain } of items) {
    for (const { others, stock, backlog } of chain) {
      for (const { variable } of others) variables.add(variable);
      if (stock) variables.add(stock.variable);
      if (backlog) variables.add(backlog.variable);
    }
  }
  return variables;
}
