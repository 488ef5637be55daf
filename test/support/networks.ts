// Random plants that are written as operations: recipes, suppliers, discounts, moves, crews and families.

import fc from 'fast-check';
import { Dice, EXTENSIONS, list, mix } from './mixes.js';

const RULES = Object.keys(EXTENSIONS).filter((name) => name !== 'bom');

/** The same instance with `operations`. Its tables must be written in full. */
export function asOperations({ bom, unitTime, setupTime, nbMachines, machineSetupCost, machineUnitCost, ...rest }) {
  const items = list(rest.demand.length, (item) => `i${item}`);
  const resources = list(nbMachines ?? rest.nbResources, (resource) => `r${resource}`);
  const operations = items.flatMap((item, i) => {
    const inputs = Object.fromEntries(items.flatMap((label, j) => (bom?.[j][i] ? [[label, bom[j][i]]] : [])));
    const useOf = (r) => [resources[r], { unitTime: unitTime[i][r], setupTime: setupTime[i][r] }];
    const all = [...resources.keys()];
    if (!nbMachines)
      return {
        item,
        inputs,
        uses: Object.fromEntries(
          all.filter((r) => all.length === 1 || unitTime[i][r] + setupTime[i][r] > 0).map(useOf),
        ),
      };
    return all
      .filter((r) => unitTime[i][r] < Infinity)
      .map((r) => ({
        ...{ item, inputs, uses: Object.fromEntries([useOf(r)]) },
        setupCost: rest.setupCost[i].map((cost) => cost + (machineSetupCost?.[i][r] ?? 0)),
        unitCost: rest.unitCost[i].map((cost) => cost + (machineUnitCost?.[i][r] ?? 0)),
      }));
  });
  return { ...rest, nbResources: resources.length, items, resources, operations };
}

export function network(seed, itemRange = [2, 4], periodRange = [2, 5]) {
  const { unitTime: _, setupTime: __, ...base } = mix(seed, itemRange, periodRange, RULES, 0.17);
  const dice = new Dice(
    seed + 7,
    [base.demand.length, base.demand.length],
    [base.demand[0].length, base.demand[0].length],
  );
  const sometimes = (share, draw) => (dice.next() < share ? draw() : undefined);
  const [items, resources] = [
    list(dice.items, (item) => `i${item}`),
    list(base.nbResources, (resource) => `r${resource}`),
  ];
  // Items at one site are one product, and moves go only between them. An input is a later product.
  const products = list(dice.items, () => dice.between(0, dice.items - 1));
  const families = sometimes(0.35, () =>
    list(dice.between(1, 2), (family) => ({
      name: `f${family}`,
      setupCost: dice.next() < 0.7 ? dice.between(0, 150) : dice.table(1, 0, 150)[0],
      setupTime: sometimes(0.5, () => ({ [dice.pick(resources)]: dice.between(1, 15) })),
    })),
  );
  const carries = dice.next() < 0.3;
  const [ownShare, countsOf] = [dice.pick([0, 0.25, 0.4]), dice.pick([[1], [1, 1, 2], [0, 1, 1, 1, 2, 2, 2, 3]])];
  const termsOf = () => ({
    family: families && sometimes(0.6, () => dice.pick(families).name),
    setupCost: sometimes(2 * ownShare, () => dice.pick([dice.between(0, 200), dice.table(1, 0, 200)[0]])),
    unitCost: sometimes(2 * ownShare, () => dice.pick([dice.between(0, 6), dice.table(1, 0, 6)[0]])),
    minLot: sometimes(ownShare, () => dice.pick([dice.between(0, 80), dice.table(1, 10, 80, 0)[0]])),
    maxLot: sometimes(ownShare / 2, () => dice.pick([dice.between(20, 120), dice.table(1, 0, 120, Infinity)[0]])),
    leadTime: sometimes(ownShare, () => dice.between(0, 2)),
    batchSize: sometimes(ownShare / 2, () => dice.pick([0, 5, 7, 12, 25])),
  });
  const operations = items.flatMap((item, i) => {
    const free = [...resources];
    const usesOf = (share) => {
      if (free.length === 0 || dice.next() > share) return undefined;
      const [machine] = carries ? free.splice(dice.between(0, free.length - 1), 1) : [dice.pick(free)];
      const used = [machine, ...resources.filter((other) => other !== machine && dice.next() < 0.25)];
      return Object.fromEntries(
        used.map((label) => [label, { unitTime: dice.between(0, 3) / 2, setupTime: dice.between(0, 10) }]),
      );
    };
    const own = list(dice.pick(countsOf), () => {
      if (dice.next() < 0.25) return { item, kind: 'buy', ...termsOf() };
      const inputs = items.flatMap((label, j) =>
        products[j] > products[i] && dice.next() < 0.5 ? [[label, dice.pick([0.5, 1, 1, 2])]] : [],
      );
      return { item, inputs: Object.fromEntries(inputs), uses: usesOf(0.9), ...termsOf() };
    });
    const sources = items.filter((_, j) => j !== i && products[j] === products[i] && dice.next() < 0.7);
    return [
      ...own,
      ...sources.map((source) => ({ item, kind: 'move', inputs: { [source]: 1 }, uses: usesOf(0.2), ...termsOf() })),
    ];
  });
  operations.sort(() => dice.next() - 0.5);
  const onMachine = (label) => operations.filter(({ uses = {} }) => Object.keys(uses)[0] === label);
  const pairs = (most) =>
    resources.map(() => items.map(() => items.map(() => dice.pick([0, 1, 1, 3]) * dice.between(0, most))));
  return {
    ...base,
    ...{ items, resources, families, operations },
    capacity: base.capacity?.map((row) => row.map((time) => time + 30 * dice.between(0, dice.items))),
    ...sometimes(0.35, () => ({
      shelfLife: dice.byItem(0, 3, 1, Infinity),
      wasteCost: sometimes(0.6, () => dice.byItem(1, 30)),
    })),
    ...sometimes(0.2, () => ({
      backlogCost: dice.cells(0, 6, Infinity),
      finalBacklogCost: dice.byItem(0, 20, 1, Infinity),
    })),
    ...sometimes(0.15, () => ({ forecast: dice.cells(0, 40, 0) })),
    ...sometimes(0.25, () => ({ initialStock: dice.byItem(1, 300) })),
    ...(carries && {
      setupCarryOver: 1,
      initialSetup: resources.map(
        (label) => sometimes(0.5, () => 1 + items.indexOf(dice.pick(onMachine(label))?.item)) ?? 0,
      ),
      ...sometimes(0.3, () => ({ changeoverCost: pairs(60), changeoverTime: pairs(5) })),
    }),
  };
}

export const networks = (items, periods) => fc.noBias(fc.nat()).map((seed) => network(seed, items, periods));
