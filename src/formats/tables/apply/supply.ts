// Which items an instance has, and the ways to get each. With separate sites, an item at each site is an item of its own.

import { titleOf } from '../cells/labels.js';
import { cellError } from '../cells/places.js';
import type { PlantRecord, Way } from '../record/plant.js';
import { ALL, placeIn, type RowKey } from '../record/values.js';

/** How one item at one site is got. */
export interface Supply {
  readonly key: RowKey;
  /** Its operations, suppliers and lanes. */
  readonly ways: readonly Way[];
  /** Whether it is made by its bill and its routing, or with nothing. */
  readonly isMade: boolean;
  readonly bill: ReadonlyMap<number, number>;
}

export function suppliesOf(plant: PlantRecord): Supply[] {
  const waysByItem = new Map<number, Way[]>();
  for (const way of plant.ways) waysByItem.get(way.item)?.push(way) ?? waysByItem.set(way.item, [way]);
  const supplyAt = (item: number, site: number): Supply =>
    supplyOf(
      plant,
      { item, site, resource: ALL },
      groupsOf(item, plant).flatMap((own) => waysByItem.get(own) ?? []),
    );
  if (!plant.hasSeparateSites) {
    const groups = new Set(plant.groups.values());
    const items = plant.items.list.length > 0 ? [...plant.items.list.keys()] : [ALL];
    const hasDemand = (item: number): boolean =>
      (['demand', 'forecast'] as const).some((field) => plant.values.get(field)?.series.has(item));
    return items.filter((item) => !groups.has(item) || hasDemand(item)).map((item) => supplyAt(item, ALL));
  }

  // An item is at each site that has a quantity of it, and wherever those get it or its components from.
  const supplies = new Map<string, Supply>();
  const reach = (item: number, site: number): void => {
    if (!supplies.has(`${item} ${site}`)) supplies.set(`${item} ${site}`, supplyAt(item, site));
  };
  for (const field of [
    'demand',
    'forecast',
    'initialStock',
    'scheduledReceipts',
    'safetyStock',
    'finalStock',
  ] as const) {
    for (const series of plant.values.get(field)?.series.values() ?? []) {
      const [{ item, site }, first] = [series.key, series.values.findIndex(Boolean)];
      if (site !== ALL) reach(item, site);
      else if (first >= 0 && field !== 'safetyStock' && field !== 'finalStock')
        throw cellError(
          placeIn(series, first) ?? plant.items.list[item],
          `with --sites separate, this ${titleOf(field)} needs a site`,
        );
    }
  }
  for (const { key, ways, bill } of supplies.values()) {
    for (const component of [...bill.keys(), ...ways.flatMap(({ inputs }) => [...inputs.keys()])])
      reach(component, key.site);
    for (const { from } of ways) if (from !== undefined) reach(key.item, from);
  }
  return [...supplies.values()].sort(({ key: one }, { key: other }) => one.item - other.item || one.site - other.site);
}

/** The item, the groups above it, and `ALL`. */
function groupsOf(item: number, { groups }: PlantRecord): number[] {
  const chain = new Set([item]);
  for (const own of chain) chain.add(groups.get(own) ?? ALL);
  return [...chain];
}

/** What is given for no site holds at the sites that no lane leads to, or at all sites if lanes lead to each. */
function supplyOf(plant: PlantRecord, key: RowKey, all: readonly Way[]): Supply {
  const { item, site } = key;
  const lanes = all.filter(({ from }) => from !== undefined);
  const isFed = (own: number): boolean => lanes.some((lane) => lane.site === own);
  const isSited = (own: { byItem: ReadonlyMap<number, ReadonlyMap<number, unknown>> }): boolean =>
    site !== ALL && own.byItem.get(item)?.has(site) === true;
  const isSource = !isFed(site) || lanes.every(({ from = ALL }) => isFed(from));
  const ways = all.filter((way) => way.site === site || (way.site === ALL && isSource));
  const hasRecipe =
    (plant.bills.at(item, site) ?? plant.routes.at(item, site)) !== undefined && plant.texts.kind.get(item) !== 'buy';
  const hasOthers =
    plant.hasTableOf('operations') ||
    ways.some(({ from }) => from === undefined) ||
    all.some((way) => way.from === undefined && way.site !== ALL);
  const isMadeElsewhere =
    !hasRecipe &&
    plant.texts.kind.get(item) !== 'buy' &&
    (plant.bills.byItem.has(item) || plant.routes.byItem.has(item));
  const isMade =
    isSited(plant.bills) || isSited(plant.routes) || (isSource && (hasRecipe || !(hasOthers || isMadeElsewhere)));
  return { key, ways, isMade, bill: (isMade && hasRecipe && plant.bills.at(item, site)) || new Map() };
}
