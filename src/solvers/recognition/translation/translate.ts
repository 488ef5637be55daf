import { largest, sum } from '../../../base/arrays.js';
import { rowOf } from '../../../model/core/axes.js';
import { type CoreProblem, coreOf } from '../../engine/core/core-problem.js';
import { fittingLot } from '../../engine/core/limits.js';
import { setupVariable } from '../../engine/core/variables.js';
import { Affine } from '../algebra/affine.js';
import { atRow, Obstacle } from '../algebra/obstacle.js';
import type { Item } from '../structure/calendar.js';
import type { Side } from '../structure/sides.js';
import type { Structure } from '../structure/structure.js';
import { batchSizeOf, keepsWholeVariables } from './batches.js';
import { Draft } from './draft.js';
import { writeEchelon } from './echelon.js';
import { boundExtra, placeExtras } from './extras.js';
import { linksOf, rewardsOf } from './finishing.js';
import { Grid, type Lot } from './grid.js';
import { findSlots, type Slot, variablesInBalances } from './slots.js';
import { SurplusBounds } from './surplus-bounds.js';

/** A model as a problem for the engine. */
export interface TranslatedModel {
  readonly draft: Draft;
  readonly slots: readonly Slot[];
  /** The rows that are no slots. */
  readonly others: readonly Side[];
  readonly problem: CoreProblem;
  /** The model's objective less the problem's cost. */
  readonly offset: number;
  /** False if the problem lets some whole variable take fractions, or lacks a row. */
  readonly isExact: boolean;
}

/** Relative to all the demand. A stock that may be larger than this would drown the tolerances of the recursions. */
const LARGEST_SURPLUS = 1e4;

/** Throws an `Obstacle` unless the problem has every row and variable of the model. */
export function translated(given: Structure): TranslatedModel {
  const structure = { ...given, items: parentsFirst(given.items) };
  const grid = new Grid(structure);
  const { slots, others } = findSlots(structure, grid);
  const extras = placeExtras(structure, grid, [...slots, ...others]);
  const resourceCount = 1 + largest(slots.map(({ resource }) => resource));
  const draft = new Draft(
    structure,
    grid,
    resourceCount,
    others.some(({ excess }) => excess),
  );
  for (const lot of grid.lots.values()) writeLot(draft, lot);
  for (const slot of slots) writeSlot(draft, slot);
  for (const item of structure.items.keys()) {
    writeEchelon(draft, item);
    draft.problem.batchSize[item] = batchSizeOf(draft, item);
  }
  for (const variable of [...draft.stocks.keys(), ...grid.setups.keys()])
    draft.charge(draft.valueOf(variable), structure.model.cost[variable]);
  for (const side of others) writeLimit(draft, side);
  writeBounds(draft, extras);
  const linked = coreOf({ ...draft.problem, links: linksOf(draft) });
  const fixedCost = rewardsOf(linked);
  return {
    draft,
    slots,
    others,
    problem: coreOf({ ...linked, fixedCost }),
    offset: draft.offset - fixedCost,
    isExact: !structure.model.isRelaxed && keepsWholeVariables(draft),
  };
}

/** Each before those that it draws on. */
function parentsFirst(items: readonly Item[]): Item[] {
  const makerOf = new Map<number, Item>();
  for (const item of items)
    for (const { supplies } of item.chain) for (const { variable } of supplies) makerOf.set(variable, item);
  const [ordered, entered] = [new Set<Item>(), new Set<Item>()];
  const visit = (item: Item): void => {
    if (ordered.has(item)) return;
    if (entered.has(item))
      throw new Obstacle('the item of {} is made of others that are made of it', atRow(item.chain[0].row));
    entered.add(item);
    for (const { others } of item.chain) {
      for (const parent of others.flatMap(({ variable }) => makerOf.get(variable) ?? [])) visit(parent);
    }
    ordered.add(item);
  };
  for (const item of items) visit(item);
  return [...ordered];
}

function writeLot(draft: Draft, lot: Lot): void {
  const { model, forcings, items } = draft.structure;
  const { minLot, maxLot, unitCost, batchSize, layout } = draft.problem;
  const { variable, units, base, item, period } = lot;
  const cell = draft.grid.cellOf(lot);
  const forcing = forcings.get(variable);
  minLot[cell] = units * (forcing?.least ?? 0) + 0;
  maxLot[cell] = Math.abs(units) * Math.max(0, forcing?.most ?? model.upper[variable] - model.lower[variable]);
  unitCost[cell] = model.cost[variable] / units;
  draft.offset += model.cost[variable] * base;
  if (item >= items.length) batchSize[item] = model.isWhole[variable];
  // A lot that shares a setup gets one of its own, which is free and needs the shared one.
  if (forcing?.isShared)
    draft.limits.push(Affine.of(setupVariable(item, period, layout)).add(draft.valueOf(forcing.setup), -1));
}

function writeSlot(draft: Draft, { row, sign, resource, period, capacity, excess: overtime }: Slot): void {
  const { grid, problem, structure } = draft;
  const places = resource * problem.demand.length;
  for (const [variable, coefficient] of row.terms) {
    const [lot, setup] = [grid.lots.get(variable), grid.setups.get(variable)];
    if (lot) problem.unitTime[places + grid.cellOf(lot)] = (sign * coefficient) / lot.units;
    if (setup) problem.setupTime[places + grid.cellOf(setup)] = sign * coefficient;
  }
  const slot = resource * problem.periodCount + period;
  problem.capacity[slot] = capacity;
  if (!overtime) return;
  problem.overtimeCost[slot] = structure.model.cost[overtime.variable] / overtime.units;
  draft.offset += structure.model.cost[overtime.variable] * structure.model.lower[overtime.variable];
}

function writeLimit(draft: Draft, { row, sign, limit, excess }: Side): void {
  const { cost, lower, upper } = draft.structure.model;
  const total = new Affine(-limit);
  for (const [variable, coefficient] of row.terms) {
    if (!Number.isFinite(coefficient))
      throw new Obstacle(
        '{} is a logical condition, but not that of a setup',
        atRow(row),
        'Give its variables upper bounds',
      );
    total.add(
      variable === excess?.variable ? new Affine(lower[variable]) : draft.valueOf(variable),
      sign * coefficient,
    );
  }
  draft.limits.push(total);
  if (!excess) return;
  const { variable, units } = excess;
  draft.prices.set(total, cost[variable] / units);
  draft.offset += cost[variable] * lower[variable];
  if (upper[variable] < Infinity) draft.limits.push(new Affine(units * (lower[variable] - upper[variable])).add(total));
}

/** Bounds each item's surplus and each extra, and then drops the limits on lots that these imply. */
function writeBounds(draft: Draft, extras: readonly number[]): void {
  const { problem, structure } = draft;
  const surplus = new SurplusBounds(draft);
  for (const item of structure.items.keys()) surplus.bound(item);
  if (extras.length > 0) boundExtras(draft, extras, surplus);
  const largestSurplus = LARGEST_SURPLUS * Math.max(1, sum(problem.demand));
  for (let item = 0; item < problem.itemCount; item++) {
    if (item >= structure.items.length) problem.surplus[item] = sum(rowOf(problem.maxLot, item, problem));
    if (!(problem.surplus[item] <= largestSurplus)) {
      const { variable } = [...draft.grid.lots.values()].findLast((lot) => lot.item === item) as Lot;
      const fault =
        item < structure.items.length
          ? 'it may pay to make far more of {} than is needed'
          : '{} is no lot or stock, and may be very large';
      throw new Obstacle(fault, structure.model.partOf(variable), 'Give it an upper bound');
    }
    dropIdleLimits(problem, item);
  }
}

function boundExtras(draft: Draft, extras: readonly number[], surplus: SurplusBounds): void {
  const { grid, problem } = draft;
  const { model, items, forcings } = draft.structure;
  const mostOf = ({ constant, terms }: Affine): number =>
    [...terms].reduce(
      (total, [variable, coefficient]) => total + (coefficient > 0 ? coefficient * surplus.most(variable) : 0),
      constant,
    );
  for (const variable of [...grid.lots.keys(), ...draft.stocks.keys()]) {
    const most = Math.min(mostOf(draft.valueOf(variable)), forcings.get(variable)?.most ?? Infinity);
    model.upper[variable] = Math.max(model.lower[variable], Math.min(model.upper[variable], most));
  }
  const inBalances = variablesInBalances(items);
  // The bound of one extra may need that of another.
  for (const variable of [...extras, ...extras]) {
    boundExtra(model, variable, !inBalances.has(variable) && !forcings.get(variable)?.least);
    const cell = grid.cellOf(grid.lotOf(variable));
    problem.maxLot[cell] = Math.min(problem.maxLot[cell], model.upper[variable] - model.lower[variable]);
  }
}

/** Most models have an M that no lot can reach. Without it, the item gets the fastest recursion. */
function dropIdleLimits(problem: CoreProblem, item: number): void {
  const { periodCount, demand, maxLot, backlogCost } = problem;
  const first = item * periodCount;
  let usable = problem.surplus[item] + sum(rowOf(demand, item, problem));
  for (let cell = first, due = 0; cell < first + periodCount; cell++) {
    if (maxLot[cell] > 0 && maxLot[cell] >= Math.min(usable, fittingLot(problem, cell)) * (1 - 1e-13))
      maxLot[cell] = Infinity;
    due += demand[cell];
    if (backlogCost[cell] < Infinity) continue;
    usable -= due;
    due = 0;
  }
}
