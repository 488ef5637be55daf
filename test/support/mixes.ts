// Random instances with any mix of the extensions, each table written in full.

import fc from 'fast-check';
import { Random } from '../../src/base/random.js';
import { QUANTILES } from './plain-mip.js';

export const list = (length, draw) => Array.from({ length }, (_, index) => draw(index));

export class Dice extends Random {
  constructor(seed, items, periods, resourceCounts = [1, 1, 2, 3]) {
    super(seed);
    this.items = this.between(...items);
    this.periods = this.between(...periods);
    this.resources = this.pick(resourceCounts);
  }

  pick(choices) {
    return choices[this.between(0, choices.length - 1)];
  }

  /** A third of the items do without. */
  byItem(low, high, divisor = 1, without = 0) {
    return list(this.items, () => (this.next() < 0.33 ? without : this.between(low, high) / divisor));
  }

  /** Most rows are constant. A third of them, and some values in the others, may do without. */
  table(rows, low, high, without = undefined) {
    const draw = (share) => (without !== undefined && this.next() < share ? without : this.between(low, high));
    return list(rows, () =>
      this.next() < 0.7 ? Array(this.periods).fill(draw(0.33)) : list(this.periods, () => draw(0.2)),
    );
  }

  cells(low, high, without = undefined) {
    return this.table(this.items, low, high, without);
  }
}

export const EXTENSIONS = {
  bom: (dice) => {
    const rank = list(dice.items, () => dice.next());
    return {
      bom: rank.map((low) => rank.map((high) => (low < high && dice.next() < 0.5 ? dice.pick([0.5, 1, 1, 2]) : 0))),
    };
  },
  leadTime: (dice) => ({ leadTime: dice.byItem(0, 2) }),
  initialStock: (dice) => ({ initialStock: dice.byItem(1, dice.pick([40, 100, 300])) }),
  finalStock: (dice) => ({ finalStock: dice.byItem(1, 30) }),
  safetyStock: (dice) => ({ safetyStock: dice.cells(1, 15, 0) }),
  serviceLevel: (dice) => ({
    demandStdDev: dice.cells(1, 5, 0),
    serviceLevel: list(dice.items, () => Number(dice.pick(Object.keys(QUANTILES)))),
  }),
  decay: (dice) => ({ decay: dice.byItem(1, 40, 100) }),
  backlog: (dice) => ({ backlogCost: dice.cells(0, 6, Infinity) }),
  overtime: (dice) => ({
    overtimeCost: dice.table(dice.resources, 0, 8, Infinity),
    maxOvertime: dice.next() < 0.5 ? dice.table(dice.resources, 0, 40, Infinity) : undefined,
  }),
  maxStock: (dice) => ({ maxStock: dice.cells(15, 120, Infinity) }),
  minLot: (dice) => ({ minLot: dice.cells(10, 70, 0) }),
  maxLot: (dice) => ({ maxLot: dice.cells(30, 120, Infinity) }),
  batchSize: (dice) => ({ batchSize: dice.byItem(4, 50, 2) }),
  storage: (dice) => ({
    storageCapacity: dice.table(1, 20, 60 * dice.items, Infinity)[0],
    unitVolume: dice.byItem(1, 4, 2),
  }),
  noCapacity: () => ({ capacity: undefined }),
  receipts: (dice) => ({
    scheduledReceipts: list(dice.items, () => list(dice.periods, () => (dice.next() < 0.2 ? dice.between(1, 70) : 0))),
  }),
  lostSales: (dice) => ({ lostSaleCost: dice.cells(0, dice.pick([8, 40]), Infinity) }),
  shortfall: (dice) => ({ safetyStock: dice.cells(1, 25, 0), shortfallCost: dice.cells(0, 8, Infinity) }),
};

/** Those under which an item's own problem is a shortest path. */
export const PATH_EXTENSIONS = [
  'leadTime',
  'initialStock',
  'finalStock',
  'safetyStock',
  'serviceLevel',
  'decay',
  'backlog',
  'overtime',
];

export function mix(seed, items, periods, names, share, resourceCounts = undefined) {
  const dice = new Dice(seed, items, periods, resourceCounts);
  const extensions = Object.assign(
    {},
    ...names.filter(() => dice.next() < share).map((name) => EXTENSIONS[name](dice)),
  );
  // A quiet start leaves most instances with lead times feasible.
  const quiet = extensions.leadTime && dice.next() < 0.7 ? 2 : 0;
  const demand = list(dice.items, () =>
    list(dice.periods, (period) => (period < quiet || dice.next() < 0.2 ? 0 : dice.between(1, period === 0 ? 20 : 50))),
  );
  const [unitTime, setupTime] = [2, 12].map((most) =>
    list(dice.items, () => list(dice.resources, () => dice.between(0, most))),
  );
  const slack = (1 + 1.2 * dice.next()) * (extensions.bom ? 2 : 1);
  const capacity = list(dice.resources, (resource) => {
    const load = unitTime.reduce((total, times, item) => total + 20 * times[resource] + setupTime[item][resource], 0);
    return list(dice.periods, () => Math.round(slack * load * dice.pick([1, 1, 1, 1, 1, 0.5, 1.5])));
  });
  const costs = { setupCost: dice.cells(0, 200), holdingCost: dice.cells(0, 4), unitCost: dice.cells(0, 3) };
  if (dice.next() < 0.5) costs.unitCost = costs.unitCost.map((row) => row.map(() => row[0]));
  return { nbResources: dice.resources, demand, ...costs, unitTime, setupTime, capacity, ...extensions };
}

/** Each of the named extensions is in about `share` of the instances. */
export const mixes = (items, periods, names = Object.keys(EXTENSIONS), share = 0.3) =>
  fc.noBias(fc.nat()).map((seed) => mix(seed, items, periods, names, share));

/** These change the times of a mix, so they come after it. Machines must be the first. */
export const SHOP_EXTENSIONS = {
  machines: (dice, { nbResources, unitTime, capacity }) => ({
    nbResources: undefined,
    nbMachines: nbResources,
    unitTime: unitTime.map((row) => row.map((time, machine) => (machine > 0 && dice.next() < 0.3 ? Infinity : time))),
    capacity: capacity?.map((row) => row.map((time) => Math.round((1.2 * time) / nbResources))),
    machineSetupCost: dice.next() < 0.5 ? unitTime.map((row) => row.map(() => dice.between(0, 60))) : undefined,
    machineUnitCost: dice.next() < 0.5 ? unitTime.map((row) => row.map(() => dice.between(0, 2))) : undefined,
  }),
  carryOver: (dice, { nbResources, nbMachines, unitTime, setupTime }) => {
    const homes = unitTime.map((row) => dice.between(0, row.length - 1));
    const atHome = (table, least) =>
      table.map((row, item) => row.map((time, resource) => (resource === homes[item] ? Math.max(least, time) : 0)));
    const times = nbMachines ? { unitTime } : { unitTime: atHome(unitTime, 1), setupTime: atHome(setupTime, 0) };
    const initialSetup = list(nbMachines ?? nbResources, (machine) => {
      const item = dice.between(0, unitTime.length - 1);
      const time = times.unitTime[item][machine];
      return dice.next() < 0.5 && (nbMachines ? time < Infinity : time > 0) ? item + 1 : 0;
    });
    return { ...times, setupCarryOver: 1, initialSetup };
  },
  changeovers: (dice, instance) => {
    const { demand, nbMachines, nbResources } = instance;
    const table = (most) =>
      list(nbMachines ?? nbResources, () =>
        demand.map(() => demand.map(() => dice.pick([0, 1, 1, 3]) * dice.between(0, most))),
      );
    return { ...SHOP_EXTENSIONS.carryOver(dice, instance), changeoverCost: table(60), changeoverTime: table(5) };
  },
};

export function shopMix(
  seed,
  items,
  periods,
  shop,
  names = Object.keys(EXTENSIONS),
  share = 0.15,
  resourceCounts = undefined,
) {
  const dice = new Dice(seed + 1, items, periods);
  const instance = mix(seed, items, periods, names, share, resourceCounts);
  for (const name of shop) Object.assign(instance, SHOP_EXTENSIONS[name](dice, instance));
  return instance;
}

export const SHOPS = [
  ['machines'],
  ['carryOver'],
  ['machines', 'carryOver'],
  ['changeovers'],
  ['machines', 'changeovers'],
];

export const shopMixes = (items, periods, shops = SHOPS, names = undefined) =>
  fc
    .tuple(fc.noBias(fc.nat()), fc.constantFrom(...shops))
    .map(([seed, shop]) => shopMix(seed, items, periods, shop, names));
