// A random plant with two sites. Materials are bought, parts are made from them, and products are made from parts and
// then moved to a depot. `docs/operations.md` has the recipe.

import { sum } from '../base/arrays.js';
import { InputError } from '../base/errors.js';
import { Random } from '../base/random.js';
import type { Instance, OperationData } from '../model/instance.js';
import { sizeFault } from '../model/limits.js';
import { DEMAND_RANGES, type Recipe } from './generate.js';

/** The items that a line makes, and the products that share a family. */
const [ITEMS_PER_LINE, FAMILY_SIZE] = [8, 3];
/** The crew's time, as a share of the time on a line. */
const CREW_SHARE = 0.25;
/** In periods: the opening stock of every item covers the longest way of an order to it. */
const OPENING_COVER = 2;
const HOLDING_RATE = 0.01;

interface Stocked {
  readonly label: string;
  /** The mean use in a period, and the worth of a unit. */
  rate: number;
  value: number;
  demand?: number[];
  shelfLife?: number;
  readonly inputs: Map<Stocked, number>;
}

export function generatePlant(recipe: Recipe): Instance {
  const { items: count, periods } = recipe;
  const fault = count < 4 ? 'a plant needs at least 4 items' : sizeFault(count, periods);
  if (fault) throw new InputError(fault);
  const random = new Random(recipe.seed);
  const level = (size: number, labelOf: (rank: number) => string): Stocked[] =>
    Array.from({ length: size }, (_, rank) => ({ label: labelOf(rank + 1), rate: 0, value: 0, inputs: new Map() }));
  const quarter = Math.floor(count / 4);
  const atDepot = level(quarter, (rank) => `product ${rank} @ depot`);
  const products = level(quarter, (rank) => `product ${rank}`);
  const parts = level(quarter, (rank) => `part ${rank}`);
  const materials = level(count - 3 * quarter, (rank) => `material ${rank}`);
  const items = [...atDepot, ...products, ...parts, ...materials];

  const [low, high] = DEMAND_RANGES[recipe.demandVariation];
  for (const item of [...atDepot, ...products])
    item.demand = Array.from({ length: periods }, () => random.between(low, high));
  for (const [rank, item] of atDepot.entries()) {
    item.inputs.set(products[rank], 1);
    if (rank % 4 === 3) item.shelfLife = 3;
  }
  for (const [parents, components] of [
    [products, parts],
    [parts, materials],
  ]) {
    for (const [rank, component] of components.entries())
      parents[rank % parents.length].inputs.set(component, random.between(1, 2));
    for (const parent of parents) parent.inputs.set(components[random.between(0, components.length - 1)], 1);
  }
  for (const item of items) {
    item.rate += sum(item.demand ?? []) / periods;
    for (const [input, quantity] of item.inputs) input.rate += quantity * item.rate;
  }
  for (const item of items.toReversed())
    item.value = inCents(
      1.2 * sum(Array.from(item.inputs, ([input, quantity]) => quantity * input.value)) || random.between(5, 15),
    );

  const made = [...products, ...parts];
  const lines = Array.from({ length: Math.ceil(made.length / ITEMS_PER_LINE) }, (_, rank) => `line ${rank + 1}`);
  const familyOf = (rank: number): string => `family ${Math.floor(rank / FAMILY_SIZE) + 1}`;
  const setupCostOf = ({ value, rate }: Stocked): number =>
    Math.round((HOLDING_RATE * value * rate * recipe.orderInterval ** 2) / 2);
  const inputsOf = ({ inputs }: Stocked): Record<string, number> =>
    Object.fromEntries(Array.from(inputs, ([{ label }, quantity]) => [label, quantity]));
  const loads = lines.map(() => 0);
  const making = made.map((item, rank): OperationData => {
    const [line, unitTime] = [rank % lines.length, Math.max(0.01, inCents(100 / (item.rate || 1)))];
    loads[line] += unitTime * item.rate + recipe.setupTime / Math.max(1, recipe.orderInterval);
    const uses = {
      [lines[line]]: { unitTime, setupTime: recipe.setupTime },
      crew: { unitTime: CREW_SHARE * unitTime },
    };
    return {
      item: item.label,
      inputs: inputsOf(item),
      uses,
      ...(rank < products.length && { family: familyOf(rank) }),
    };
  });
  const buying = ({ label, value }: Stocked, share: number, terms: Partial<OperationData>): OperationData => ({
    item: label,
    kind: 'buy',
    unitCost: inCents(share * value),
    ...terms,
  });
  return {
    items: items.map(({ label }) => label),
    resources: [...lines, 'crew'],
    demand: items.map(({ demand }) => demand ?? new Array(periods).fill(0)),
    setupCost: items.map(setupCostOf),
    holdingCost: items.map(({ value }) => inCents(HOLDING_RATE * value)),
    lostSaleCost: items.map(({ value }) => inCents(3 * value)),
    initialStock: items.map(({ rate }) => Math.round(OPENING_COVER * rate)),
    shelfLife: items.map(({ shelfLife = Infinity }) => shelfLife),
    capacity: [...loads, CREW_SHARE * sum(loads)].map((load) =>
      new Array(periods).fill(Math.ceil(load / recipe.utilisation)),
    ),
    families: products.flatMap((item, rank) =>
      rank % FAMILY_SIZE === 0 ? { name: familyOf(rank), setupCost: setupCostOf(item) } : [],
    ),
    operations: [
      ...atDepot.map(
        (item): OperationData => ({
          item: item.label,
          kind: 'move',
          inputs: inputsOf(item),
          leadTime: 1,
          unitCost: inCents(0.02 * item.value),
        }),
      ),
      ...making,
      ...parts.filter((_, rank) => rank % 3 === 0).map((item) => buying(item, 1.1, { leadTime: 1 })),
      ...materials.flatMap((item) => [
        buying(item, 1, { leadTime: 1 }),
        buying(item, 0.95, { name: `buy ${item.label} in bulk`, leadTime: 2, minLot: Math.round(4 * item.rate) }),
      ]),
    ],
  };
}

function inCents(amount: number): number {
  return Math.round(100 * amount) / 100;
}
