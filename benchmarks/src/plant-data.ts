// Usage: plant-data.js PLANT.json
// Prints a plant of `lotsize generate --plant` as data for benchmarks/models/plant.mod.

import { readFileSync } from 'node:fs';

interface Operation {
  readonly item: string;
  readonly leadTime?: number;
  readonly unitCost?: number;
  readonly minLot?: number;
  readonly family?: string;
  readonly inputs?: Record<string, number>;
  readonly uses?: Record<string, { unitTime: number; setupTime?: number }>;
}

const plant = JSON.parse(readFileSync(process.argv[2], 'utf8'));
const { items, resources }: Record<string, string[]> = plant;
const operations: Operation[] = plant.operations;
const families: { name: string; setupCost: number }[] = plant.families;
const tuples = (rows: number[][]): string => rows.map((row) => `<${row}>`).join(' ');
const familyOf = ({ family }: Operation): number => families.findIndex(({ name }) => name === family) + 1;

const tables = {
  ...{ N: items.length, T: plant.nbPeriods, R: resources.length, K: operations.length, G: families.length },
  ...{ demand: plant.demand, setupCost: plant.setupCost, holdingCost: plant.holdingCost, capacity: plant.capacity },
  ...{ lostCost: plant.lostSaleCost, opening: plant.initialStock, familyCost: families.map((own) => own.setupCost) },
};
const rows = operations.map((own) => [
  items.indexOf(own.item) + 1,
  own.leadTime ?? 0,
  own.unitCost ?? 0,
  own.minLot ?? 0,
  familyOf(own),
]);
const inputs = operations.flatMap((own, rank) =>
  Object.entries(own.inputs ?? {}).map(([item, amount]) => [rank + 1, items.indexOf(item) + 1, amount]),
);
const uses = operations.flatMap((own, rank) =>
  Object.entries(own.uses ?? {}).map(([name, use]) => [
    rank + 1,
    resources.indexOf(name) + 1,
    use.unitTime,
    use.setupTime ?? 0,
  ]),
);
for (const [name, table] of Object.entries(tables)) console.log(`${name} = ${JSON.stringify(table)};`);
console.log(`op = [${tuples(rows)}];\nInputs = {${tuples(inputs)}};\nUses = {${tuples(uses)}};`);
