// Usage: changeovers.js ITEMS PERIODS MACHINES SEED
// Prints a random instance with changeovers, of the kind that Almada-Lobo, Klabjan, Carravilla and Oliveira (2007) use.

import { sum } from '../../src/base/arrays.js';
import { Random } from '../../src/base/random.js';
import { writeDat } from '../../src/formats/dat/write.js';

const UTILISATION = 0.8;
const COST_PER_TIME = 50;

const [itemCount, periodCount, machineCount, seed] = process.argv.slice(2).map(Number);
const random = new Random(seed);
const list = <T>(length: number, valueAt: (index: number) => T): T[] =>
  Array.from({ length }, (_, index) => valueAt(index));
const demand = list(itemCount, () => list(periodCount, () => random.between(40, 59)));
const capacity = list(periodCount, (period) =>
  Math.round(sum(demand.map((row) => row[period])) / UTILISATION / machineCount),
);
const changeoverTime = list(itemCount, (from) => list(itemCount, (to) => (from === to ? 0 : random.between(5, 10))));
const instance = {
  demand,
  setupCost: 0,
  holdingCost: list(itemCount, () => random.between(2, 9)),
  ...(machineCount > 1 ? { nbMachines: machineCount, capacity: list(machineCount, () => capacity) } : { capacity }),
  changeoverTime,
  changeoverCost: changeoverTime.map((row) => row.map((time) => COST_PER_TIME * time)),
};
process.stdout.write(writeDat(instance, 'Random, with changeovers'));
