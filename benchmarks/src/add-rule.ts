// Usage: add-rule.js RULE FOLDER FILES…
// Writes each instance to FOLDER with a rule added. A limit is set from a good plan without it, so that it binds.

import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { largest, sum, toRows } from '../../src/base/arrays.js';
import { withoutNoise } from '../../src/base/rounding.js';
import { writeDat } from '../../src/formats/dat/write.js';
import { readInstance, solve } from '../../src/index.js';
import type { Instance } from '../../src/model/instance.js';
import { toProblem } from '../../src/model/plant/validate.js';
import { type TabledProblem, withTimeTables } from '../../src/solvers/engine/core/time-tables.js';

/** An item's row of each table. `lots` leaves out the periods with none. */
interface Item {
  readonly index: number;
  readonly demand: number[];
  readonly lots: number[];
  readonly stock: number[];
  readonly holdingCost: number;
}

/** In periods of an item's mean demand, taken by the items in turn. */
const OPENING_COVER: readonly number[] = [0, 0.5, 1];
const BACKLOG_OVER_HOLDING = 2;

const mean = (values: number[]): number => sum(values) / values.length;

const LIMITS = {
  maxStock: ({ stock }: Item): number => Math.round(0.7 * largest(stock)),
  maxLot: ({ lots, demand }: Item): number => Math.round(Math.max(0.8 * largest(lots), largest(demand))),
  minLot: ({ lots }: Item): number => Math.round(0.9 * mean(lots)),
  batchSize: ({ demand }: Item): number => Math.ceil(0.25 * mean(demand)),
};
type Limit = keyof typeof LIMITS;

/** In the mix, the items take these in turn. */
const MIXES: readonly (readonly Limit[])[] = [
  ['maxStock', 'maxLot'],
  ['minLot', 'batchSize'],
  ['maxLot', 'batchSize'],
  ['minLot'],
  ['maxStock'],
];
const WITHOUT: Readonly<Record<Limit, number>> = { maxStock: Infinity, maxLot: Infinity, minLot: 0, batchSize: 0 };

/** A sale is lost only if it would otherwise be held for long, and a unit short costs three times as much as one held. */
const PLANNING: Readonly<Record<string, (items: Item[]) => Partial<Instance>>> = {
  receipts: (items) => ({
    scheduledReceipts: items.map(({ index, demand }) =>
      demand.map((_, period) => (period === index % 5 ? Math.round(2 * mean(demand)) : 0)),
    ),
  }),
  lostSales: (items) => ({ lostSaleCost: items.map(({ holdingCost }) => 4 * holdingCost) }),
  shortfall: (items) => ({
    safetyStock: items.map(({ demand }) => Math.round(0.3 * mean(demand))),
    shortfallCost: items.map(({ holdingCost }) => 3 * holdingCost),
  }),
};

/** Each machine's share of the capacity, and how much longer it takes for a unit. A slower one also has dearer setups. */
const SHOPS: Readonly<Record<string, readonly (readonly [share: number, slowness: number])[]>> = {
  twoMachines: [
    [0.65, 1],
    [0.5, 1.25],
  ],
  fiveMachines: [
    [0.3, 1],
    [0.25, 1.1],
    [0.2, 1.2],
    [0.2, 1.3],
    [0.2, 1.5],
  ],
};

function onMachines(problem: TabledProblem, machines: (typeof SHOPS)[string]): Partial<Instance> {
  const byItem = (table: Float64Array, factorOf: (slowness: number) => number): number[][] =>
    toRows(table, problem.periodCount).map(([value]) =>
      machines.map(([, slowness]) => withoutNoise(value * factorOf(slowness))),
    );
  return {
    nbMachines: machines.length,
    capacity: machines.map(([share]) => Array.from(problem.capacity, (time) => Math.round(share * time))),
    unitTime: byItem(problem.unitTime, (slowness) => slowness),
    setupTime: byItem(problem.setupTime, () => 1),
    machineSetupCost: byItem(problem.setupCost, (slowness) => (slowness - 1) / 2.5),
  };
}

function dataFor(rule: string, items: Item[]): Partial<Instance> {
  if (rule === 'backlog') {
    return {
      initialStock: items.map(({ index, demand }) => Math.round(OPENING_COVER[index % 3] * mean(demand))),
      backlogCost: items.map(({ holdingCost }) => BACKLOG_OVER_HOLDING * holdingCost),
    };
  }
  if (rule === 'planning') return Object.assign({}, ...Object.keys(PLANNING).map((name) => dataFor(name, items)));
  if (rule in PLANNING) return PLANNING[rule](items);
  if (rule === 'storage') {
    const totals = items[0].stock.map((_, period) => sum(items.map(({ stock }) => stock[period])));
    return { storageCapacity: Math.round(mean(totals)) };
  }
  const names = (rule === 'mix' ? Object.keys(LIMITS) : [rule]) as Limit[];
  const limitOf = (name: Limit, item: Item): number =>
    rule !== 'mix' || MIXES[item.index % MIXES.length].includes(name) ? LIMITS[name](item) : WITHOUT[name];
  return Object.fromEntries(names.map((name) => [name, items.map((item) => limitOf(name, item))]));
}

const [rule, folder, ...files] = process.argv.slice(2);
for (const file of files) {
  const instance = await readInstance(file);
  writeFileSync(join(folder, basename(file)), writeDat({ ...instance, ...(await addedTo(instance)) }, `With ${rule}`));
}

async function addedTo(instance: Instance): Promise<Partial<Instance>> {
  if (rule === 'carryOver') return { setupCarryOver: 1 };
  if (rule in SHOPS) return onMachines(withTimeTables(toProblem(instance)), SHOPS[rule]);
  const { periodCount, demand, holdingCost, capacity } = toProblem(instance);
  // One thread and a gap that is soon met give the same plan on every machine.
  const { plan } = await solve(instance, { gap: 0.03, threads: 1 });
  if (!plan) throw new Error(`${instance.name} has no plan`);
  const items = toRows(demand, periodCount).map((row, index) => ({
    index,
    demand: row,
    lots: plan.production[index].filter((lot) => lot > 0),
    stock: plan.stock[index],
    holdingCost: holdingCost[index * periodCount],
  }));
  const data = { ...dataFor(rule, items) };
  // With no opening stock every item starts at once. If lots are rounded up, that needs more time than the line has.
  if (data.minLot || data.batchSize)
    data.capacity = Array.from(capacity, (time, period) => (period > 0 ? time : 3 * time));
  return data;
}
