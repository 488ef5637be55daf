import type { SparseModel } from '../../../mip/linear/linear-model.js';
import { Obstacle } from '../algebra/obstacle.js';
import { WorkingModel } from '../algebra/working-model.js';
import { simplify } from '../simplify/simplify.js';
import { type Item, placeInTime } from './calendar.js';
import { readingsOf } from './chains.js';
import { type Forcing, pairRowsOf, takeForcings } from './forcings.js';
import { findPaths } from './paths.js';
import { likelyLots, mayHaveBalances } from './screening.js';
import { findSigns } from './signs.js';

/** The lot sizing in a model. */
export interface Structure {
  /** Without its balance rows and forcing rows. */
  readonly model: WorkingModel;
  /** Each before those that it draws on. */
  readonly items: readonly Item[];
  /** By lot. */
  readonly forcings: ReadonlyMap<number, Forcing>;
}

/** Throws an `Obstacle` if there is none. It goes by the coefficients alone, in any order and at any scale. */
export function structureOf(given: SparseModel): Structure {
  const isLot = likelyLots(given);
  const none = new Obstacle('it has no lots that each have a setup and a stock balance');
  if (!mayHaveBalances(given, isLot)) throw none;
  const model = new WorkingModel(given);
  simplify(model, isLot);
  const forcings = takeForcings(model);
  isLot.forEach((isLikely, variable) => {
    isLot[variable] = Number(forcings.has(variable) || (isLikely && pairRowsOf(model, variable).size === 0));
  });
  const paths = findPaths(model, isLot);
  const signs = findSigns(paths, model, isLot);
  const items = placeInTime(
    paths.map((path) => readingsOf(path, signs, model, isLot)),
    model,
  );
  if (!items.some(({ chain }) => chain.some(({ supplies }) => supplies.some(({ variable }) => forcings.has(variable)))))
    throw none;
  for (const { chain } of items) for (const { row } of chain) model.removeRow(row);
  return { model, items: parentsFirst(items), forcings };
}

function parentsFirst(items: readonly Item[]): Item[] {
  const makerOf = new Map<number, Item>();
  for (const item of items)
    for (const { supplies } of item.chain) for (const { variable } of supplies) makerOf.set(variable, item);
  const [ordered, entered] = [new Set<Item>(), new Set<Item>()];
  const visit = (item: Item): void => {
    if (ordered.has(item)) return;
    if (entered.has(item)) throw new Obstacle('some items are made of each other');
    entered.add(item);
    for (const { others } of item.chain) {
      for (const parent of others.flatMap(({ variable }) => makerOf.get(variable) ?? [])) visit(parent);
    }
    ordered.add(item);
  };
  for (const item of items) visit(item);
  return [...ordered];
}
