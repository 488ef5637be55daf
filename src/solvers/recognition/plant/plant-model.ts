// Reads a model as a plant. The plant may lack some rows, but allows all that the model does, so its bounds hold for the model.

import { largest, sum } from '../../../base/arrays.js';
import { FieldError } from '../../../base/errors.js';
import { withoutNoise } from '../../../base/rounding.js';
import type { FlatPlan } from '../../../model/core/feature.js';
import { NO_ITEM, sequencesOf, startStatesOf } from '../../../model/core/sequence.js';
import type { Instance } from '../../../model/instance.js';
import { sizeFault } from '../../../model/limits.js';
import { toProblem } from '../../../model/plant/validate.js';
import { listedOperations, type Problem } from '../../../model/problem.js';
import { Obstacle } from '../algebra/obstacle.js';
import { complete } from '../algebra/propagation.js';
import type { WorkingModel } from '../algebra/working-model.js';
import type { Opening } from '../structure/openings.js';
import type { Structure } from '../structure/structure.js';
import { type BalanceEntry, ItemTables } from './item-tables.js';
import { findFamilies, sketchLots } from './lots.js';
import { Machines } from './machines.js';
import { OperationWriter } from './operations.js';
import type { SketchedLot } from './sketch.js';
import { sketchSlots, timetableOf } from './slots.js';

export class PlantModel {
  readonly problem: Problem;
  /** The model's objective less the plant's total cost. */
  readonly offset: number;
  readonly slotCount: number;
  /** Without one that only sets the machines up. */
  readonly periodCount: number;
  private readonly model: WorkingModel;
  private readonly entries: readonly BalanceEntry[];
  /** By run. */
  private readonly lots = new Map<number, SketchedLot>();

  /** Throws an `Obstacle` if the model is none. */
  constructor(structure: Structure, openings: ReadonlyMap<number, Opening>) {
    const { model, items } = structure;
    this.model = model;
    const byVariable = sketchLots(structure, openings);
    const all = [...byVariable.values()];
    const machines = new Machines(structure, all, openings);
    findFamilies(
      model,
      all,
      new Set(all.flatMap(({ setup, carry }) => [setup ?? -1, carry ?? -1]).concat([...model.kept])),
    );
    const timetable = timetableOf(structure, all, sketchSlots(structure, all), machines.shifts);
    const states = machines.prove();
    // Where a machine may start with any item, a period before the first lets it choose one at no cost.
    const lead = Number(states.includes('free'));
    for (const lot of all) lot.start += lead;
    const firsts = timetable.firsts.map((first) => first + lead);
    const periodCount = largest(items.map(({ chain }, item) => firsts[item] + chain.length));
    const fault = sizeFault(items.length, periodCount);
    if (fault) throw new Obstacle(fault);
    const tables = new ItemTables(structure, byVariable, firsts, periodCount);
    const lots = all.filter((lot) => !tables.absorbed.has(lot));
    const writer = new OperationWriter(
      model,
      tables,
      lots,
      timetable.slots,
      machines,
      (lot) => firsts[lot.item] + lot.position,
    );
    const initialSetup = writer.resources.map(() => 0);
    for (const lot of states)
      if (typeof lot === 'object') initialSetup[writer.machineOf.get(lot) as number] = lot.item + 1;
    this.problem = problemOf({
      ...itemData(tables, lots),
      ...(writer.resources.length > 0 && resourceData(writer)),
      ...(states.length > 0 && {
        setupCarryOver: 1,
        initialSetup: initialSetup.map((number) => (number > 0 ? String(number - 1) : '')),
      }),
      ...(machines.hasChangeovers && writer.changeovers()),
      operations: writer.operations(),
      families: writer.families,
    });
    const listed = listedOperations(this.problem);
    const runOf = (place: number): number =>
      listed[Math.floor(place / periodCount)] * periodCount + (place % periodCount);
    this.entries = tables.entries.map((entry) =>
      entry.table === 'runs' ? { ...entry, place: runOf(entry.place) } : entry,
    );
    for (const [rank, own] of writer.lotsOf.entries())
      for (const lot of own) this.lots.set(listed[rank] * periodCount + lot.start, lot);
    [this.slotCount, this.periodCount] = [timetable.slots.length, periodCount - lead];
    const priced = new Set([...tables.excesses, ...timetable.slots.map(({ overtime }) => overtime?.variable)]);
    this.offset =
      model.offset +
      sum(this.entries.map(({ variable, base }) => model.cost[variable] * base)) +
      this.leastCostOfOthers(priced, states.length);
  }

  /** By variable of the given model, and of those that were added to it. Undefined if the other variables cannot be made to fit. */
  valuesOf(plan: FlatPlan): Float64Array | undefined {
    const { model } = this;
    const values = Float64Array.from(model.isRemoved, (isRemoved) => (isRemoved ? 0 : NaN));
    for (const { variable, units, base, table, place } of this.entries)
      values[variable] = base + (plan[table]?.[place] ?? 0) / units;
    for (const [run, { setup, family }] of this.lots) {
      if (setup !== undefined) values[setup] = Math.sign(plan.runs[run]);
      if (family !== undefined) values[family] = Number(values[family] === 1 || plan.runs[run] > 0);
    }
    if (this.problem.carriesOver) this.writeSequences(plan, values);
    if (!complete(model, values)) return undefined;
    model.restore(values);
    return values;
  }

  /** The lots by run of a solution of the given model. */
  runsOf(given: Float64Array): Float64Array {
    const [values, runs] = [this.model.reduced(given), new Float64Array(this.problem.maxLot.length)];
    for (const [run, { variable, units, base }] of this.lots)
      runs[run] = Math.max(0, units * (values[variable] - base));
    return runs;
  }

  /** A carry that no lot needs is left open, since some models want it to be 0 and others 1. */
  private writeSequences({ sequence, runs }: FlatPlan, values: Float64Array): void {
    const { problem, lots } = this;
    const { periodCount, onMachine } = problem;
    const bySlot = sequencesOf(sequence, problem);
    const starts = startStatesOf(bySlot, problem.initialSetup);
    for (let slot = bySlot.length - 1, isNeededNext = false; slot >= 0; slot--) {
      const [machine, period] = [Math.floor(slot / periodCount), slot % periodCount];
      const runFor = (item: number): number => (onMachine[machine].get(item) as number) * periodCount + period;
      const [items, start] = [bySlot[slot], starts[slot]];
      for (const item of onMachine[machine].keys()) {
        const { setup, changeovers } = lots.get(runFor(item)) ?? {};
        if (setup !== undefined) values[setup] = Number(items.includes(item));
        for (const [before, arc] of changeovers ?? [])
          values[arc] = Number(items.some((own, rank) => own === item && (items[rank - 1] ?? start) === before.item));
      }
      const passesOn: boolean = isNeededNext && period < periodCount - 1 && items.length === 0;
      isNeededNext =
        start !== NO_ITEM &&
        (passesOn || problem.hasChangeovers || (runs[runFor(start)] > 0 && !items.includes(start)));
      const carry = lots.get(runFor(start === NO_ITEM && problem.hasChangeovers ? items[0] : start))?.carry;
      if (carry !== undefined && (isNeededNext || problem.hasChangeovers)) values[carry] = 1;
    }
  }

  /** A variable that is no part of the plant counts at its cheapest. If many have a cost, the plant misses too much. */
  private leastCostOfOthers(priced: ReadonlySet<number | undefined>, allowedCount: number): number {
    const { cost, lower, upper, isRemoved } = this.model;
    const known = new Set(this.entries.map(({ variable }) => variable));
    for (const { setup, family, changeovers } of this.lots.values())
      for (const variable of [setup ?? -1, family ?? -1, ...(changeovers?.values() ?? [])]) known.add(variable);
    const others = [...cost.keys()].filter(
      (variable) => !isRemoved[variable] && cost[variable] !== 0 && !known.has(variable),
    );
    const leastOf = (variable: number): number => cost[variable] * (cost[variable] > 0 ? lower : upper)[variable];
    const unknown = others.filter((variable) => !priced.has(variable) && lower[variable] < upper[variable]);
    const fault =
      unknown.length > allowedCount * this.problem.itemCount
        ? unknown[unknown.length >> 1]
        : others.find((variable) => !Number.isFinite(leastOf(variable)));
    if (fault !== undefined)
      throw new Obstacle('{} has a cost, but is no lot, stock, setup, shortage or overtime', this.model.partOf(fault));
    return sum(others.map(leastOf));
  }
}

/** A table that has only its default is left out, so that the plant has no feature that it does not need. */
function itemData(items: ItemTables, lots: readonly SketchedLot[]): Instance {
  const tables = Object.fromEntries(
    Object.entries(items.tables).map(([name, rows]) => [name, rows.map((row) => row.map(withoutNoise))]),
  ) as ItemTables['tables'];
  const { demand, scheduledReceipts, maxStock, holdingCost, ...rest } = tables;
  const initialStock = scheduledReceipts.map((row) => row.splice(0, 1, 0)[0]);
  // With lots of any size, a last stock of 0 costs nothing, and the methods keep to it anyway.
  const hasLotRules = lots.some(({ least, draws }) => least > 0 || draws.length > 0);
  for (const row of hasLotRules ? [] : maxStock) if (row.at(-1) === 0) row[row.length - 1] = Infinity;
  const isGiven = ([, rows]: [string, number[][]]): boolean => rows.some((row) => row.some(Number.isFinite));
  return {
    ...{
      items: demand.map((_, item) => String(item)),
      nbPeriods: items.periodCount,
      demand,
      holdingCost,
      setupCost: 0,
    },
    ...{ initialStock, scheduledReceipts, maxStock, ...Object.fromEntries(Object.entries(rest).filter(isGiven)) },
    ...(items.finalBacklogCost.includes(0) && { finalBacklogCost: items.finalBacklogCost }),
    ...items.storage(),
  };
}

function resourceData(writer: OperationWriter): Partial<Instance> {
  const { capacity, ...overtime } = writer.capacities();
  return {
    resources: capacity.map((_, resource) => String(resource)),
    capacity,
    ...(overtime.maxOvertime.some((row) => row.some(Boolean)) && overtime),
  };
}

/** A plant has limits of its own, such as on the size of a number, and on circles. */
function problemOf(instance: Instance): Problem {
  try {
    return toProblem(instance);
  } catch (error) {
    throw error instanceof FieldError ? new Obstacle(`as a plant, its ${error.message}`) : error;
  }
}
