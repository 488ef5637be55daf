import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { Random } from '../../src/base/random.js';
import { generate } from '../../src/commands/generate.js';

export const paperFile = (number) => fileURLToPath(new URL(`../../instances/clsp${number}.dat`, import.meta.url));
export const exampleFile = (name) => fileURLToPath(new URL(`../../instances/examples/${name}`, import.meta.url));

/**
 * Small enough to check by hand. With no limit each item would make one lot, at a cost of 90 + 70. Period 1 has no room
 * for both, so the second item sets up again in period 3: 90 + 90.
 */
export const TINY = {
  demand: [
    [10, 10, 10],
    [10, 0, 10],
  ],
  setupCost: [60, 45],
  holdingCost: [1, 1.25],
  capacity: 44,
  setupTime: 2,
};
export const TINY_OPTIMUM = 180;
export const TINY_DAT = 'D = [[10 10 10] [10 0 10]];\nS = [60 45];\nH = [1 1.25];\nCAP = 44;\nF = 2;\n';

export const generated = (items, periods, recipe = {}) =>
  generate({
    items,
    periods,
    utilisation: 0.85,
    seed: 1,
    demandVariation: 'low',
    orderInterval: 2,
    setupTime: 11,
    ...recipe,
  });

/** Has plans, but no method proves one optimal in minutes. */
export const hardInstance = () => generated(10, 30, { utilisation: 0.95, orderInterval: 3 });

const sum = (values) => values.reduce((total, value) => total + value, 0);
const mapCells = (rows, change) => rows.map((row) => row.map(change));
const scaled = (instance, quantity, money) => ({
  ...instance,
  demand: mapCells(instance.demand, (value) => value * quantity),
  setupTime: mapCells(instance.setupTime, (value) => value * quantity),
  capacity: instance.capacity.map((value) => value * quantity),
  setupCost: mapCells(instance.setupCost, (value) => value * quantity * money),
  holdingCost: mapCells(instance.holdingCost, (value) => value * money),
  unitCost: mapCells(instance.unitCost, (value) => value * money),
});
const vary = (rows, random) => mapCells(rows, (value) => (value * random.between(0, 8)) / 4);
const thin = (rows, random) => mapCells(rows, (value) => (random.next() < 0.5 ? 0 : value));

/** Ways in which an instance can be awkward. */
export const TWISTS = {
  'plain data': (instance) => instance,
  'zero demand': (instance, random) => ({ ...instance, demand: thin(instance.demand, random) }),
  'no demand at all': (instance) => ({ ...instance, demand: mapCells(instance.demand, () => 0) }),
  'fractional demand': (instance, random) => ({
    ...instance,
    demand: mapCells(instance.demand, (value) => value * (0.7 + 0.4 * random.next())),
  }),
  'zero costs': (instance, random) => ({
    ...instance,
    setupCost: thin(instance.setupCost, random),
    holdingCost: thin(instance.holdingCost, random),
  }),
  'zero times': (instance, random) => ({
    ...instance,
    unitTime: thin(instance.unitTime, random),
    setupTime: thin(instance.setupTime, random),
    capacity: instance.capacity.map((value) => Math.round(value / 2)),
  }),
  'unit times under 1': (instance) => ({
    ...instance,
    unitTime: mapCells(instance.unitTime, (value) => value / 10),
    setupTime: mapCells(instance.setupTime, (value) => value / 10),
    capacity: instance.capacity.map((value) => value / 10),
  }),
  'periods with no capacity': (instance, random) => ({
    ...instance,
    capacity: instance.capacity.map((value, period) => (period > 0 && random.next() < 0.3 ? 0 : 1.5 * value)),
  }),
  'data that varies by period': (instance, random) => ({
    ...instance,
    ...Object.fromEntries(
      ['setupCost', 'holdingCost', 'unitCost', 'unitTime', 'setupTime'].map((name) => [
        name,
        vary(instance[name], random),
      ]),
    ),
  }),
  'quantities scaled by 1e-3': (instance) => scaled(instance, 1e-3, 1),
  'quantities scaled by 1e6': (instance) => scaled(instance, 1e6, 1),
  'costs scaled by 1e-3': (instance) => scaled(instance, 1, 1e-3),
  'costs scaled by 1e6': (instance) => scaled(instance, 1, 1e6),
};

/** Every table is `[item][period]`. Capacity runs from too little to plenty. */
function plainInstance(random, itemCount, periodCount) {
  const byItem = (low, high) =>
    Array.from({ length: itemCount }, () => Array(periodCount).fill(random.between(low, high)));
  const demand = mapCells(byItem(0, 0), (_, period) => random.between(period === 0 ? 0 : 5, period === 0 ? 30 : 60));
  const [unitTime, setupTime] = [byItem(1, 2), byItem(0, 20)];
  const meanLoad = sum(demand.map((row, item) => (sum(row) / periodCount) * unitTime[item][0] + setupTime[item][0]));
  const capacity = Array(periodCount).fill(Math.round(meanLoad * (0.85 + 0.8 * random.next())));
  return {
    demand,
    setupCost: byItem(20, 300),
    holdingCost: byItem(1, 4),
    unitCost: byItem(0, 3),
    unitTime,
    setupTime,
    capacity,
  };
}

/** Random instances of a size within the ranges, with each of the named twists. */
export function instances([leastItems, mostItems], [leastPeriods, mostPeriods], ...twists) {
  return fc.noBias(fc.nat()).map((seed) => {
    const random = new Random(seed);
    const plain = plainInstance(
      random,
      random.between(leastItems, mostItems),
      random.between(leastPeriods, mostPeriods),
    );
    return twists.reduce((instance, twist) => TWISTS[twist](instance, random), plain);
  });
}

/** The same, with up to three twists drawn at random. */
export function twistedInstances(items, periods) {
  const names = Object.keys(TWISTS).filter((name) => name !== 'no demand at all');
  return fc.subarray(names, { maxLength: 3 }).chain((twists) => instances(items, periods, ...twists));
}

/** Two end items that share components, on three levels with a resource each. */
export function multiLevelInstance(periods, utilisation = 0.8) {
  const uses = [
    [2, 0],
    [2, 1],
    [3, 1],
    [4, 0],
    [5, 2],
    [6, 2],
    [6, 3],
    [7, 4],
  ];
  const levels = [0, 0, 1, 1, 1, 2, 2, 2];
  const { demand } = generated(2, periods);
  return {
    nbResources: 3,
    demand: levels.map((_, item) => demand[item] ?? Array(periods).fill(0)),
    bom: levels.map((_, i) =>
      levels.map((_, j) => Number(uses.some(([component, parent]) => component === i && parent === j))),
    ),
    setupCost: [900, 700, 500, 300, 400, 300, 500, 200],
    holdingCost: [7, 6, 3, 2, 2, 1, 1, 1],
    unitTime: levels.map((level) => [0, 1, 2].map((resource) => Number(resource === level))),
    setupTime: levels.map((level) => [0, 1, 2].map((resource) => 10 * Number(resource === level))),
    capacity: [230, 450, 650].map((load) => load / utilisation),
  };
}
