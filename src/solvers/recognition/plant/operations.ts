// Joins the lots that are alike in all but their periods into operations, and the rows into resources.

import { groupedBy } from '../../../base/arrays.js';
import { withoutNoise } from '../../../base/rounding.js';
import type { FamilyData, Instance, OperationData } from '../../../model/instance.js';
import { Obstacle } from '../algebra/obstacle.js';
import type { WorkingModel } from '../algebra/working-model.js';
import type { ItemTables } from './item-tables.js';
import { UsefulLots } from './lot-limits.js';
import type { Machines } from './machines.js';
import { resourcesOf, SketchedResource } from './resources.js';
import type { SketchedLot, SketchedSlot } from './sketch.js';

/** For each item. With more, the lots differ too much from period to period. */
const MOST_OPERATIONS = 40;

type Uses = Record<string, { unitTime: number; setupTime: number }>;

/** Items, resources and families have their indices as labels. */
export class OperationWriter {
  readonly resources: SketchedResource[];
  /** By operation: its lots. */
  readonly lotsOf: SketchedLot[][];
  /** By lot on a machine: the resource that is that machine. */
  readonly machineOf = new Map<SketchedLot, number>();
  readonly families: { name: string; setupCost: number[]; setupTime: Record<string, number> }[] = [];
  private readonly usesOf = new Map<SketchedLot, Uses>();
  /** By variable of a family or a changeover: its time on each resource. */
  private readonly otherTimes = new Map<number, Record<string, number>>();
  private readonly familyOf = new Map<number | undefined, string>();

  constructor(
    private readonly model: WorkingModel,
    private readonly items: ItemTables,
    private readonly lots: readonly SketchedLot[],
    slots: readonly SketchedSlot[],
    private readonly machines: Machines,
    private readonly arrivalOf: (lot: SketchedLot) => number,
  ) {
    this.resources = resourcesOf(slots);
    for (const lot of lots) this.usesOf.set(lot, {});
    this.resources.forEach(({ slots: own }, resource) => {
      for (const [{ times, otherTimes }, factor] of own.values()) {
        for (const [lot, both] of times) {
          const [unitTime, setupTime] = both.map((time) => withoutNoise(factor * time));
          if (unitTime + setupTime > 0) (this.usesOf.get(lot) as Uses)[resource] = { unitTime, setupTime };
        }
        for (const [variable, time] of otherTimes)
          this.otherTimes.set(variable, { ...this.otherTimes.get(variable), [resource]: withoutNoise(factor * time) });
      }
    });
    this.fillGaps();
    this.findMachines();
    this.findFamilies();
    this.lotsOf = this.grouped();
  }

  operations(): OperationData[] {
    const { items } = this;
    const useful = new UsefulLots(items, this.lots);
    const capacity = this.capacities();
    return this.lotsOf.map((lots, operation) => {
      const recipe = this.recipeOf(lots[0]);
      const [setupCost, unitCost, minLot, maxLot] = [0, 0, 0, 0].map((value) =>
        new Array(items.periodCount).fill(value),
      );
      for (const lot of lots) {
        const { variable, units, base, start, setup } = lot;
        const fitting = Object.entries(recipe.uses).map(([resource, { unitTime, setupTime }]) =>
          unitTime > 0
            ? (capacity.capacity[Number(resource)][start] +
                capacity.maxOvertime[Number(resource)][start] -
                (lot.carry === undefined ? setupTime : 0)) /
              unitTime
            : Infinity,
        );
        unitCost[start] = withoutNoise(
          items.enter({ variable, units, base, table: 'runs', place: operation * items.periodCount + start }),
        );
        setupCost[start] = setup === undefined ? 0 : this.costOf(setup);
        minLot[start] = withoutNoise(lot.least);
        maxLot[start] = useful.isIdle(lot, this.arrivalOf(lot), recipe.batchSize, Math.min(...fitting))
          ? Infinity
          : withoutNoise(lot.loosest);
      }
      // A period with no lot is closed. It keeps the costs of another, so that they do not seem to vary.
      const isOpen = new Set(lots.map(({ start }) => start));
      for (const period of unitCost.keys()) {
        if (isOpen.has(period)) continue;
        unitCost[period] = unitCost[lots[0].start];
        if (period >= items.periodCount - recipe.leadTime) maxLot[period] = Infinity;
      }
      return { ...recipe, name: String(operation), setupCost, unitCost, minLot, maxLot };
    });
  }

  /** Each is `[resource][period]`. */
  capacities(): Record<'capacity' | 'overtimeCost' | 'maxOvertime', number[][]> {
    const { model } = this;
    const table = (value: number): number[][] =>
      this.resources.map(() => new Array(this.items.periodCount).fill(value));
    const [capacity, overtimeCost, maxOvertime] = [table(Infinity), table(Infinity), table(0)];
    this.resources.forEach(({ slots }, resource) => {
      for (const [period, [{ capacity: time, overtime }, factor]] of slots) {
        capacity[resource][period] = withoutNoise(factor * time);
        if (!overtime) continue;
        const { variable, units } = overtime;
        overtimeCost[resource][period] = withoutNoise(model.cost[variable] / (factor * units));
        maxOvertime[resource][period] = withoutNoise(factor * units * (model.upper[variable] - model.lower[variable]));
      }
    });
    return { capacity, overtimeCost, maxOvertime };
  }

  /** Each is `[resource][from][to]`, with the least figure of any period. */
  changeovers(): Pick<Instance, 'changeoverCost' | 'changeoverTime'> {
    const itemsOf = this.items.tables.demand;
    const [changeoverCost, changeoverTime] = [0, 1].map(() =>
      this.resources.map(() => itemsOf.map(() => itemsOf.map(() => Infinity))),
    );
    for (const [lot, machine] of this.machineOf) {
      for (const [{ item }, arc] of lot.changeovers ?? []) {
        changeoverCost[machine][item][lot.item] = Math.min(changeoverCost[machine][item][lot.item], this.costOf(arc));
        changeoverTime[machine][item][lot.item] = Math.min(
          changeoverTime[machine][item][lot.item],
          this.otherTimes.get(arc)?.[machine] ?? 0,
        );
      }
    }
    const finite = (table: number[][][]): number[][][] =>
      table.map((rows) => rows.map((row) => row.map((value) => (value < Infinity ? value : 0))));
    if (this.machines.mayReturn && ![...changeoverCost, ...changeoverTime].every(keepsTriangles)) {
      const [[{ changeovers }]] = this.machineOf;
      const [arc] = changeovers?.values() ?? [];
      throw new Obstacle(
        'changeovers such as {} may enter an item twice in a period, and that may pay',
        this.model.partOf(arc),
        'Add sum(j) change[j][i][t] <= 1',
      );
    }
    return { changeoverCost: finite(changeoverCost), changeoverTime: finite(changeoverTime) };
  }

  private costOf(variable: number): number {
    const { model } = this;
    if (model.cost[variable] < 0) throw new Obstacle('the setup {} lowers the cost', model.partOf(variable));
    return withoutNoise(model.cost[variable]);
  }

  /** What all lots of one operation share. */
  private recipeOf(lot: SketchedLot): OperationData & { uses: Uses; batchSize: number; leadTime: number } {
    const { item, draws, variable, units, start, family } = lot;
    const machine = this.machineOf.get(lot);
    const uses = this.usesOf.get(lot) as Uses;
    const inputs = Object.fromEntries(draws.map((draw) => [draw.item, withoutNoise(draw.quantity)]));
    return {
      item: String(item),
      kind: draws.length === 1 && inputs[draws[0].item] === 1 ? 'move' : 'make',
      inputs,
      uses,
      machine: machine?.toString(),
      family: this.familyOf.get(family),
      leadTime: this.arrivalOf(lot) - start,
      batchSize: this.model.isWhole[variable] ? withoutNoise(Math.abs(units)) : 0,
    };
  }

  /** A resource has no row for a period in which it cannot be full. An item's only lot there still takes its usual times. */
  private fillGaps(): void {
    for (const own of groupedBy(this.lots, ({ item }) => item).values()) {
      if (new Set(own.map(({ start }) => start)).size < own.length) continue;
      const usual: Uses = Object.assign({}, ...own.map((lot) => this.usesOf.get(lot)));
      for (const lot of own) {
        const missing = Object.entries(usual).filter(
          ([resource]) => !this.resources[Number(resource)].slots.has(lot.start),
        );
        Object.assign(this.usesOf.get(lot) as Uses, Object.fromEntries(missing));
      }
    }
  }

  private grouped(): SketchedLot[][] {
    const copies = new Map<string, number>();
    const operations = groupedBy(this.lots, (lot) => {
      const recipe = JSON.stringify(this.recipeOf(lot));
      const place = `${recipe} ${lot.start}`;
      copies.set(place, (copies.get(place) ?? 0) + 1);
      return `${recipe} ${copies.get(place)}`;
    });
    for (const own of groupedBy(operations.values(), ([{ item }]) => item).values()) {
      const isUneven = own.length > MOST_OPERATIONS || (own.length > 3 && own.every(({ length }) => length === 1));
      if (isUneven)
        throw new Obstacle(
          'the lots of the item of {} differ from period to period in their times or inputs',
          this.model.partOf(own[0][0].variable),
        );
    }
    return [...operations.values()];
  }

  /** A machine is the resource that all its lots use, and no other lot; or else one with no limit. */
  private findMachines(): void {
    const usersOf = groupedBy(
      this.lots.flatMap((lot) => Object.keys(this.usesOf.get(lot) as Uses).map((resource) => ({ lot, resource }))),
      ({ resource }) => resource,
    );
    for (const lots of this.machines.all) {
      const own = new Set(lots);
      const [found] = [...usersOf]
        .filter(([, users]) => users.every(({ lot }) => own.has(lot)))
        .sort(([, one], [, other]) => other.length - one.length);
      const machine = found ? Number(found[0]) : this.resources.push(new SketchedResource()) - 1;
      for (const lot of lots) this.machineOf.set(lot, machine);
    }
    // Any other lot that uses a resource would have it as its machine.
    const stray =
      this.machines.all.length > 0 &&
      this.lots.find((lot) => !this.machineOf.has(lot) && Object.keys(this.usesOf.get(lot) as Uses).length > 0);
    if (stray)
      throw new Obstacle(
        '{} takes time beside lots whose setups are carried over, but has no carry',
        this.model.partOf(stray.variable),
        'Give it one as well',
      );
  }

  /** The variables of one family, one for each period, have the same times and share an item. */
  private findFamilies(): void {
    const byItem = new Map<string, FamilyData & { setupCost: number[]; periods: Set<number> }>();
    for (const [variable, members] of groupedBy(this.lots, ({ family }) => family)) {
      if (variable === undefined) continue;
      const [setupTime, [{ start }]] = [this.otherTimes.get(variable) ?? {}, members];
      const keys = members.map(({ item }) => `${item} ${JSON.stringify(setupTime)}`);
      let family = keys.map((key) => byItem.get(key)).find((known) => known && !known.periods.has(start));
      if (!family) {
        const added = {
          name: String(this.families.length),
          setupCost: new Array(this.items.periodCount).fill(0),
          setupTime,
        };
        this.families.push(added);
        family = { ...added, periods: new Set() };
      }
      family.periods.add(start);
      family.setupCost[start] = this.costOf(variable);
      this.familyOf.set(variable, family.name);
      for (const key of keys) if (!byItem.has(key)) byItem.set(key, family);
    }
  }
}

/** Whether no way round a third item is shorter. Pairs that have no changeover are infinite. */
function keepsTriangles(table: readonly (readonly number[])[]): boolean {
  return table.every((row, from) =>
    row.every(
      (first, via) =>
        first === Infinity ||
        table[via].every((second, to) => to === from || second === Infinity || row[to] <= first + second),
    ),
  );
}
