// Turns what the tables have said into an instance.

import { FieldError, type InputError } from '../../../base/errors.js';
import { noteOf } from '../../../base/remarks.js';
import { listed, shortened } from '../../../base/text/printable.js';
import { declarationsOf } from '../../../model/compact.js';
import { type DataField, FIELDS, longNameOf, type TableField } from '../../../model/fields.js';
import type { Instance } from '../../../model/instance.js';
import type { Labels } from '../../../model/labels.js';
import { changeoverSizeFault, timeTableSizeFault } from '../../../model/limits.js';
import type { Problem } from '../../../model/problem.js';
import { finderOf } from '../cells/codes.js';
import { titleOf } from '../cells/labels.js';
import { cellError, type SheetPlace } from '../cells/places.js';
import { changeoverFinder } from '../kinds/changeovers.js';
import type { PlantRecord } from '../record/plant.js';
import { ALL, placeIn, type RowKey, type Values } from '../record/values.js';
import { withDetails } from './details.js';
import { Grids } from './grids.js';
import { joinRemarks } from './joining.js';
import { type ListedOperation, OperationLists } from './operation-lists.js';
import { withRatesPriced } from './rates.js';
import { type Supply, suppliesOf } from './supply.js';

/** With more items, a bill of materials becomes operations in place of a square table. */
const MAX_SQUARE_ITEMS = 4000;
const OF_ROUTES: readonly TableField[] = ['unitTime', 'setupTime', 'machineSetupCost', 'machineUnitCost'];
const NO_SETUP = /^(none|-|nenhum|nenhuma)$/i;

export function assemble(plant: PlantRecord): Problem {
  return new Assembler(plant).problem();
}

class Assembler {
  private readonly supplies: readonly Supply[];
  private readonly labels: Labels;
  private readonly grids: Grids;
  private readonly hasMachines: boolean;
  /** Undefined if a square bill and the time tables can state the instance. */
  private readonly operations?: readonly ListedOperation[];
  private readonly data: Partial<Record<DataField | 'details', unknown>> = {};
  /** For a fault that has no cell of its own. */
  private readonly origin: SheetPlace;

  constructor(private readonly plant: PlantRecord) {
    this.origin = (plant.values.get('demand') ?? (plant.values.get('forecast') as Values)).origin;
    this.supplies = suppliesOf(plant);
    const routes = [...plant.routes.byItem.values()].flatMap((sites) => [...sites.values()]);
    const needs = new Set(routes.flatMap((route) => [...route.values()]));
    const [itemCount, resourceCount] = [this.supplies.length, plant.resources.list.length];
    const isListed =
      plant.hasSeparateSites ||
      plant.hasTableOf('operations') ||
      plant.ways.length + plant.families.size > 0 ||
      needs.size > 1 ||
      (needs.has('alternative') &&
        this.supplies.some(
          ({ key }) => !plant.routes.byItem.has(key.item) && plant.texts.kind.get(key.item) === 'buy',
        )) ||
      (plant.bills.byItem.size > 0 && itemCount > MAX_SQUARE_ITEMS) ||
      timeTableSizeFault(itemCount, resourceCount, plant.horizon.periodCount) !== undefined;
    const hasCapacity = plant.values.get('capacity')?.isEmpty === false || plant.overrides.has('capacity');
    const hasResources = resourceCount > 0 || (isListed && hasCapacity);
    this.hasMachines = !isListed && (needs.has('alternative') || plant.hasTableOf('alternatives'));
    this.labels = {
      item: this.supplies.map(({ key }) => plant.labelOf(key.item, key.site)),
      period: plant.horizon.labels,
      resource: resourceCount > 0 ? plant.resources.labels : ['1'],
    };
    this.grids = new Grids(
      plant,
      this.supplies.map(({ key }) => key),
      hasResources,
    );
    Object.assign(
      this.data,
      Object.fromEntries(declarationsOf(this.labels, { hasResources, hasMachines: this.hasMachines })),
    );
    if (!isListed) return;
    const lists = new OperationLists(
      plant,
      this.grids,

      hasResources ? this.labels.resource : [],
    );
    this.operations = lists.operations(this.supplies);
    this.data.operations = this.operations.map(({ data }) => data);
    if (plant.families.size > 0) this.data.families = lists.families();
  }

  problem(): Problem {
    const { plant, grids, data, operations } = this;
    const isOfRoutes = (field: TableField): boolean =>
      OF_ROUTES.includes(field) && (operations !== undefined || grids.hasResources);
    const lacksOwn = new Set(operations?.filter((own) => own.data.setupCost === undefined).map(({ item }) => item));
    for (const [field, value] of plant.overrides) if (!(operations && isOfRoutes(field))) data[field] = value;
    for (const values of plant.values.values()) {
      if (values.isEmpty || isOfRoutes(values.field)) continue;
      this.checkOrders(values);
      data[values.field] = grids.tableOf(
        values,
        (item) => values.field === 'setupCost' && operations !== undefined && !lacksOwn.has(item),
      );
    }
    this.settleDemand();
    if (!operations) this.addShortForms();
    this.addSequences();
    data.setupCost ??= this.defaultSetupCost();
    plant.notes.push(...joinRemarks(plant, this.supplies));
    try {
      return withDetails(withRatesPriced(data as Instance, plant), plant, this.supplies, operations);
    } catch (error) {
      throw error instanceof FieldError ? this.located(error) : error;
    }
  }

  private checkOrders({ field, series, origin, along }: Values): void {
    if (!FIELDS[field].isOrders) return;
    const general = series.get(ALL);
    if (general?.values.some(Boolean) && this.supplies.length > 1)
      throw cellError(placeIn(general, 0) ?? origin, `the ${titleOf(field)} needs an item column`);
    if (!along.period)
      throw cellError(origin, `the ${titleOf(field)} needs a column for each period, or a period column`);
  }

  /** A forecast alone is the demand. Negative stock is owed, so it is due in the first period. */
  private settleDemand(): void {
    const { data, plant, labels } = this;
    if (data.demand === undefined) {
      data.demand = data.forecast;
      delete data.forecast;
    }
    const [demand, stock] = [data.demand as number[][], data.initialStock as number | number[] | undefined];
    const stocks = labels.item.map((_, item) => (Array.isArray(stock) ? stock[item] : (stock ?? 0)));
    const owing = labels.item.filter((_, item) => stocks[item] < 0);
    if (owing.length === 0) return;
    for (const [item, own] of stocks.entries()) demand[item][0] -= Math.min(0, own);
    data.initialStock = stocks.map((own) => Math.max(0, own));
    plant.notes.push(noteOf(`negative stock is owed, and is due in the first period: ${listed(owing)}`));
  }

  private addShortForms(): void {
    const { plant, grids, data, supplies, hasMachines } = this;
    if (plant.bills.byItem.size > 0)
      data.bom = supplies.map(({ key }) => supplies.map(({ bill }) => bill.get(key.item) ?? 0));
    const isRouted = plant.routes.byItem.size > 0;
    const homeless = supplies.find(({ key }) => hasMachines && isRouted && !plant.routes.at(key.item, ALL));
    if (homeless)
      throw cellError(
        plant.items.list[homeless.key.item],
        `the alternatives have no machine for "${shortened(plant.labelOf(homeless.key.item, ALL))}"`,
      );
    if (hasMachines) plant.notes.push(noteOf('the machines are alternatives: a lot needs just one'));
    for (const field of grids.hasResources ? OF_ROUTES : []) {
      const values = grids.valuesOf(field);
      if (!values && !(isRouted && (field === 'unitTime' || plant.overrides.has(field)))) continue;
      if (values?.along.period)
        throw cellError(
          values.origin,
          `with resources, the ${titleOf(field)} is by item and resource, and not by period`,
        );
      const isUsed = (key: RowKey): boolean => !isRouted || plant.routes.at(key.item, ALL)?.has(key.resource) === true;
      const at = (key: RowKey): number =>
        isUsed(key) ? grids.valueAt(field, key) : field === 'unitTime' && hasMachines ? Infinity : 0;
      data[field] = supplies.map(({ key }) => this.labels.resource.map((_, resource) => at({ ...key, resource })));
    }
  }

  private addSequences(): void {
    const { plant, data, labels, supplies } = this;
    const { setupCarryOver, initialSetup } = data;
    if (Array.isArray(setupCarryOver) && new Set(setupCarryOver).size === 1) data.setupCarryOver = setupCarryOver[0];
    if (this.grids.valuesOf('initialSetup'))
      data.initialSetup = Array.isArray(initialSetup)
        ? initialSetup.map((number) => this.itemNamed(number))
        : this.itemNamed(Number(initialSetup));
    const fault =
      plant.changeovers.length > 0 &&
      changeoverSizeFault(labels.item.length, labels.resource.length, labels.period.length);
    if (fault) throw cellError(plant.changeovers[0].place, `there are too many changeovers: ${fault}`);
    for (const field of new Set(plant.changeovers.map((own) => own.field))) {
      const [valueAt, canRun] = [changeoverFinder(field, plant, labels.resource), this.runTest()];
      data[field] = labels.resource.map((_, machine) =>
        supplies.map((from, one) =>
          supplies.map((to, other) =>
            valueAt(
              machine,
              from.key.item,
              to.key.item,
              one !== other && canRun(one, machine) && canRun(other, machine),
            ),
          ),
        ),
      );
    }
  }

  /** Whether an item can be set up on a machine, so that it needs changeovers there. */
  private runTest(): (item: number, machine: number) => boolean {
    const { operations, hasMachines, labels } = this;
    const pairs = new Set(operations?.map(({ item, machine }) => `${item} ${machine}`));
    if (operations) return (item, machine) => pairs.has(`${item} ${machine}`);
    const timeOf = (field: TableField, item: number, machine: number): number | undefined =>
      (this.data[field] as number[][] | undefined)?.[item]?.[machine];
    if (hasMachines) return (item, machine) => (timeOf('unitTime', item, machine) ?? 1) < Infinity;
    return (item, machine) =>
      labels.resource.length === 1 ||
      (timeOf('unitTime', item, machine) ?? 1) + (timeOf('setupTime', item, machine) ?? 0) > 0;
  }

  private itemNamed(number: number): string {
    const cell = this.plant.initialSetups[number - 1];
    const item = cell && finderOf(this.labels.item)(cell.label);
    if (item !== undefined) return this.labels.item[item];
    if (!cell || NO_SETUP.test(cell.label)) return '';
    throw cellError(cell, `the initial setup is "${shortened(cell.label)}", which is no item`);
  }

  /** Where setups are priced in another way, an item needs no cost of its own. An operation that has none at all is a gap. */
  private defaultSetupCost(): number {
    const { plant, operations = [] } = this;
    const hasOthers = plant.changeovers.length + plant.families.size > 0 || this.grids.valuesOf('machineSetupCost');
    const gap = hasOthers ? undefined : operations.find(({ data }) => data.setupCost === undefined);
    if (gap)
      throw cellError(
        gap.place,
        `there is no setup cost for item "${shortened(gap.data.item)}"`,
        'Give it a column in the table of items, or give --set SetupCost=NUMBER for all.',
      );
    return 0;
  }

  private located({ field, indices, fault }: FieldError): InputError {
    const values =
      this.grids.valuesOf(field as TableField) ?? (field === 'demand' ? this.grids.valuesOf('forecast') : undefined);
    if (values) return cellError(this.grids.placeOf(values, indices), `the ${titleOf(values.field)} ${fault}`);
    const place = field === 'operations' ? this.operations?.[indices[0]]?.place : undefined;
    const bill =
      field === 'bom' ? this.plant.tables.find(({ reading }) => reading.kind === 'bill')?.columns[0].origin : undefined;
    return cellError(
      bill ?? place ?? this.origin,
      `${field === 'operations' && place ? 'the operation' : field === 'bom' ? 'the BOM' : longNameOf(field)} ${fault}`,
    );
  }
}
