import { Bytes, bytes, Integers, integers, Reals, reals } from '../../../../base/kernel/arrays';
import { Borders } from '../model/borders';
import { CarryOver } from '../model/carry-over';
import { Limits } from '../model/limits';
import { Links } from '../model/links';
import { Items, Loads, Model } from '../model/model';

export function newReals(length: i32): Reals {
  return reals(length);
}

export function newIntegers(length: i32): Integers {
  return integers(length);
}

export function newBytes(length: i32): Bytes {
  return bytes(length);
}

export function newItems(
  demand: Reals,
  unitCost: Reals,
  variableCost: Reals,
  backlogCost: Reals,
  setupRoles: Bytes,
  firstDemand: Integers,
  batchSize: Reals,
  decay: Reals,
  surplus: Reals,
): Items {
  return new Items(demand, unitCost, variableCost, backlogCost, setupRoles, firstDemand, batchSize, decay, surplus);
}

export function newLoads(capacity: Reals, unit: Reals, setup: Reals, resources: Integers, starts: Integers): Loads {
  return new Loads(capacity, unit, setup, resources, starts);
}

export function newLinks(
  limit: Reals,
  start: Integers,
  variable: Integers,
  coefficient: Reals,
  link: Integers,
  itemTerms: Integers,
  itemStart: Integers,
): Links {
  return new Links(start.length - 1, limit, start, variable, coefficient, link, itemTerms, itemStart);
}

export function newLimits(
  suitsLevels: bool,
  isLimited: Bytes,
  tolerance: Reals,
  minLot: Reals,
  maxLot: Reals,
  minStock: Reals,
  maxStock: Reals,
  softStock: Reals,
  softPrice: Reals,
): Limits {
  return new Limits(suitsLevels, isLimited, tolerance, minLot, maxLot, minStock, maxStock, softStock, softPrice);
}

export function newCarryOver(lag: i32, machineOf: Integers, fixings: Bytes, passes: Bytes): CarryOver {
  return new CarryOver(lag, machineOf, fixings, passes);
}

export function newBorders(end: i32, entry: Reals, exit: Reals): Borders {
  return new Borders(end, entry, exit);
}

export function newModel(
  itemCount: i32,
  periodCount: i32,
  slotCount: i32,
  hasBacklog: bool,
  isPlain: bool,
  fixedCost: f64,
  fixings: Bytes,
  items: Items,
  loads: Loads,
  links: Links,
  limits: Limits | null,
  carryOver: CarryOver,
  borders: Borders | null,
): Model {
  return new Model(
    itemCount,
    periodCount,
    slotCount,
    hasBacklog,
    isPlain,
    fixedCost,
    fixings,
    items,
    loads,
    links,
    limits,
    carryOver,
    borders,
  );
}
