// The `operations` and `families` of an instance that a square bill and the time tables cannot state.

import { shortened } from '../../../base/text/printable.js';
import type { TableField } from '../../../model/fields.js';
import type { FamilyData, OperationData } from '../../../model/instance.js';
import { titleOf } from '../cells/labels.js';
import { cellError, type SheetPlace } from '../cells/places.js';
import type { PlantRecord, Times, Way } from '../record/plant.js';
import { ALL, type RowKey } from '../record/values.js';
import type { Grids } from './grids.js';
import type { Supply } from './supply.js';

export interface ListedOperation {
  readonly data: OperationData;
  /** Its item's place in the instance, its machine, and the cell that it comes from. */
  readonly item: number;
  readonly machine: number | undefined;
  readonly place: SheetPlace;
  readonly supplier?: string;
}

export class OperationLists {
  private readonly names = new Map<string, number>();

  constructor(
    private readonly plant: PlantRecord,
    private readonly grids: Grids,
    /** The labels of the resources. */
    private readonly resources: readonly string[],
  ) {}

  /** Those that a table lists keep its order, after the others. */
  operations(supplies: readonly Supply[]): ListedOperation[] {
    const ranks = new Map(this.plant.ways.map((way, rank) => [way, rank]));
    const all = supplies.flatMap((supply, item) =>
      [...(supply.isMade ? this.waysToMake(supply) : []), ...supply.ways].map((way) => ({
        way,
        item,
        key: supply.key,
      })),
    );
    all.sort((one, other) => (ranks.get(one.way) ?? -1) - (ranks.get(other.way) ?? -1));
    return all.map(({ way, item, key }) => ({
      data: this.dataOf(way, key),
      ...{ item, place: way.place, supplier: way.supplier },
      machine: way.machine ?? [...way.uses.keys()][0],
    }));
  }

  families(): FamilyData[] {
    return Array.from(this.plant.families, ([name, { setupCost, setupTimes }]) => {
      const times = Array.from(setupTimes, ([resource, time]) => [
        this.resources[resource === ALL && this.resources.length === 1 ? 0 : resource],
        time,
      ]);
      if (times.some(([label]) => label === undefined))
        throw cellError(this.plant.items.list[0], `the setup time of the family "${shortened(name)}" needs a resource`);
      return {
        name,
        ...(setupCost !== undefined && { setupCost }),
        ...(times.length > 0 && { setupTime: Object.fromEntries(times) }),
      };
    });
  }

  /** One for each alternative machine, each with all the resources that are needed. */
  private waysToMake({ key, bill }: Supply): Way[] {
    const { plant, resources } = this;
    const kind = plant.texts.kind.get(key.item) === 'buy' ? 'buy' : 'make';
    const route =
      plant.routes.byItem.size > 0
        ? [...(plant.routes.at(key.item, key.site) ?? [])]
        : resources.map((_, resource) => [resource, 'needed'] as const);
    const [needed, machines] = ['needed', 'alternative'].map((need) =>
      route.filter(([, own]) => own === need && kind === 'make').map(([resource]) => resource),
    );
    return (machines.length > 0 ? machines : [undefined]).flatMap((machine): Way[] => {
      const used = machine === undefined ? needed : [machine, ...needed];
      const uses = new Map(used.map((resource) => [resource, this.timesOn({ ...key, resource })]));
      if ([...uses.values()].some(({ unitTime }) => unitTime === Infinity)) return [];
      const own = machine === undefined ? {} : this.costsOn({ ...key, resource: machine });
      return [{ ...key, kind, place: plant.items.list[key.item], inputs: new Map(bill), uses, own }];
    });
  }

  private timesOn(key: RowKey): Times {
    const [unitTime, setupTime] = (['unitTime', 'setupTime'] as const).map((field) => {
      const values = this.grids.valuesOf(field);
      if (values?.along.period)
        throw cellError(values.origin, `with operations, the ${titleOf(field)} cannot vary by period`);
      return this.grids.valueAt(field, key);
    });
    return { unitTime, setupTime };
  }

  /** The cost of a machine is added to the item's. */
  private costsOn(key: RowKey): Way['own'] {
    const { grids } = this;
    const sumOf = (field: TableField, ofMachine: TableField): Way['own'] => {
      const [extra, values] = [grids.valueAt(ofMachine, key), grids.valuesOf(field)];
      if (extra === 0) return {};
      return {
        [field]: values?.along.period
          ? grids.listAt(values, key).map((cost) => cost + extra)
          : grids.valueAt(field, key, 0) + extra,
      };
    };
    return { ...sumOf('setupCost', 'machineSetupCost'), ...sumOf('unitCost', 'machineUnitCost') };
  }

  private dataOf(way: Way, { item, site }: RowKey): OperationData {
    const { plant, resources } = this;
    const { unitTime, setupTime, ...own } = way.own;
    const gap = Object.entries(own).find(([, value]) => Array.isArray(value) && value.some(Number.isNaN));
    if (gap)
      throw cellError(way.place, `this has a ${titleOf(gap[0] as TableField)} for some periods, but not for all`);
    const inputs =
      way.from === undefined
        ? Array.from(way.inputs, ([input, quantity]) => [plant.labelOf(input, site), quantity])
        : [[plant.labelOf(item, way.from), 1]];
    const family = way.family ?? (way.from === undefined ? plant.texts.family.get(item) : undefined);
    const plainName =
      way.name === undefined
        ? way.supplier && `buy ${plant.labelOf(item, site)} from ${way.supplier}`
        : way.site === site
          ? way.name
          : `${way.name} @ ${plant.sites.list[site].label}`;
    const copies = plainName === undefined ? 0 : (this.names.get(plainName) ?? 0) + 1;
    if (plainName !== undefined) this.names.set(plainName, copies);
    return {
      item: plant.labelOf(item, site),
      ...(plainName !== undefined && { name: copies > 1 ? `${plainName} (${copies})` : plainName }),
      ...(way.kind !== 'make' && { kind: way.kind }),
      ...(inputs.length > 0 && { inputs: Object.fromEntries(inputs) }),
      ...(way.uses.size > 0 && {
        uses: Object.fromEntries(Array.from(way.uses, ([resource, times]) => [resources[resource], times])),
      }),
      ...(way.machine !== undefined && { machine: resources[way.machine] }),
      ...(family !== undefined && (plant.families.has(family) || way.name !== undefined) && { family }),
      ...(own as Partial<OperationData>),
    };
  }
}
