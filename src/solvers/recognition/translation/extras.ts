// An *extra* is a variable that is no part of an item and no excess of a row. Each becomes a lot or a setup of an added item that
// has no demand, so the master mixes its values as it does the plans of the others.

import { Obstacle } from '../algebra/obstacle.js';
import { allowedBy, blocks, type WorkingModel } from '../algebra/working-model.js';
import type { Side } from '../structure/sides.js';
import type { Structure } from '../structure/structure.js';
import type { Grid } from './grid.js';

/** For each setup of an item. With more extras than this, the model is mostly something other than lot sizing. */
const MOST_EXTRAS = 3;

/** Places every variable that is left, and returns those that became lots. */
export function placeExtras(structure: Structure, grid: Grid, sides: readonly Side[]): number[] {
  const { model, items } = structure;
  const placed = new Set([
    ...grid.lots.keys(),
    ...grid.setups.keys(),
    ...sides.flatMap(({ excess }) => excess?.variable ?? []),
  ]);
  for (const { chain } of items)
    for (const { stock, backlog } of chain) placed.add(stock?.variable ?? -1).add(backlog?.variable ?? -1);
  const extras = [...model.cost.keys()].filter((variable) => !model.isRemoved[variable] && !placed.has(variable));
  if (extras.length > MOST_EXTRAS * grid.setups.size)
    throw new Obstacle(
      'most of its variables, such as {}, are not lots, stocks or setups',
      model.partOf(extras[extras.length >> 1]),
    );

  // An item's lots are all whole or all fractional. Each kind has its items, and by period the number in use.
  const kinds = [0, 1].map(() => ({ items: [] as number[], used: new Int32Array(grid.periodCount) }));
  const nextPlace = (variable: number, rank: number, isWhole: number): { item: number; period: number } => {
    const kind = kinds[isWhole];
    const period = periodNear(variable, model, grid) ?? rank % grid.periodCount;
    kind.items[kind.used[period]] ??= grid.itemCount++;
    return { item: kind.items[kind.used[period]++], period };
  };
  const quantities = extras.filter((variable) => !model.isBinary(variable));
  quantities.forEach((variable, rank) => {
    if (model.lower[variable] === -Infinity) model.narrow(variable, -reachOf(model, variable, -1), Infinity);
    const { item, period } = nextPlace(variable, rank, model.isWhole[variable]);
    grid.addLot({ variable, units: 1 }, item, period);
  });
  extras.forEach((variable, rank) => {
    if (model.isBinary(variable) && !grid.setups.has(variable)) grid.setups.set(variable, nextPlace(variable, rank, 0));
  });
  return quantities;
}

/** Gives an extra the least upper bound that loses no optimum. The bounds of the other variables must hold. */
export function boundExtra(model: WorkingModel, variable: number, mayBeLowered: boolean): void {
  let needed = mayBeLowered && model.cost[variable] >= 0 ? model.lower[variable] : Infinity;
  for (const row of model.rowsOf[variable]) {
    if (blocks(row, variable, -1))
      needed = Math.max(needed, ...model.rangeOf(row, variable).map((rest) => allowedBy(row, variable, rest)[0]));
  }
  model.narrow(
    variable,
    -Infinity,
    Math.min(model.isWhole[variable] ? Math.ceil(needed) : needed, reachOf(model, variable, 1)),
  );
}

/** How far the rows let a variable go in a direction, times that direction. */
function reachOf(model: WorkingModel, variable: number, direction: number): number {
  let reach = Infinity;
  for (const row of model.rowsOf[variable]) {
    if (!blocks(row, variable, direction)) continue;
    const ends = model
      .rangeOf(row, variable)
      .map((rest) => direction * allowedBy(row, variable, rest)[direction > 0 ? 1 : 0]);
    reach = Math.min(reach, Math.max(...ends));
  }
  return reach;
}

/** The period of a lot or setup with which it shares a row. A neighbourhood then frees both together. */
function periodNear(variable: number, model: WorkingModel, grid: Grid): number | undefined {
  for (const { terms } of model.rowsOf[variable]) {
    for (const other of terms.keys()) {
      const place = grid.lots.get(other) ?? grid.setups.get(other);
      if (place) return place.period;
    }
  }
  return undefined;
}
