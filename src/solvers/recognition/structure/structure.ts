import type { ModelPart } from '../../../mip/linear/requests.js';
import { atRow, Obstacle } from '../algebra/obstacle.js';
import { blocks, hasBinary, isEquation, type WorkingModel } from '../algebra/working-model.js';
import { simplify } from '../simplify/simplify.js';
import { type Item, placeInTime } from './calendar.js';
import { readingsOf } from './chains.js';
import { type Forcing, pairRowsOf, takeForcings } from './forcings.js';
import { cutCircles, cutNetwork, isNetwork, jointsOf, type StockGuess } from './joints.js';
import { findPaths } from './paths.js';
import { findSigns } from './signs.js';

/** The lot sizing in a model. */
export interface Structure {
  /** Without its balance rows and forcing rows. */
  readonly model: WorkingModel;
  readonly items: readonly Item[];
  /** By lot. */
  readonly forcings: ReadonlyMap<number, Forcing>;
  /** Whether the stocks had to be told from transfers. */
  readonly isNetwork: boolean;
}

/** Throws an `Obstacle` if there is none. It goes by the coefficients alone, in any order and at any scale. */
export function structureOf(model: WorkingModel, guess: StockGuess = 'few'): Structure {
  const { isLot } = model;
  simplify(model);
  const forcings = takeForcings(model);
  const hasCarries = model.kept.size > 0;
  isLot.forEach((isLikely, variable) => {
    isLot[variable] = Number(
      forcings.has(variable) || (isLikely && (hasCarries || pairRowsOf(model, variable).size === 0)),
    );
  });
  const joints = jointsOf(model);
  const wasNetwork = isNetwork(joints);
  if (wasNetwork) cutNetwork(model, joints, guess);
  else cutCircles(model, joints);
  const paths = findPaths(joints);
  const signs = findSigns(paths, model);
  const items = placeInTime(
    paths.map((path) => readingsOf(path, signs, model)),
    model,
  );
  const hasSetup = (variable: number): boolean => forcings.has(variable) || (hasCarries && isLot[variable] === 1);
  if (!items.some(({ chain }) => chain.some(({ supplies }) => supplies.some(({ variable }) => hasSetup(variable)))))
    throw noBalance(model, forcings);
  for (const { chain } of items) for (const { row } of chain) model.removeRow(row);
  return { model, items, forcings, isNetwork: wasNetwork };
}

const BALANCE_ADVICE = 'A balance is written as stock[t-1] + lot[t] == demand[t] + stock[t]';

/** Names the row that comes nearest to a balance. */
function noBalance(model: WorkingModel, forcings: ReadonlyMap<number, Forcing>): Obstacle {
  const lots = [...forcings.keys()];
  if (lots.length === 0) return noSetups(model.partOf(Math.max(0, model.isWhole.indexOf(1))));
  const lot = lots[lots.length >> 1];
  const [row] = model.rowsOf[lot]
    .filter((own) => blocks(own, lot, -1))
    .sort((one, other) => other.terms.size - one.terms.size);
  if (!row) return new Obstacle('{} has a setup, but is in no balance', model.partOf(lot), BALANCE_ADVICE);
  const fault = hasBinary(model, row)
    ? 'has a binary variable as well'
    : isEquation(row)
      ? 'shares no stock with the equation of another period'
      : 'is an inequality whose slack may pay';
  return new Obstacle(`{} has a lot, but ${fault}`, atRow(row), BALANCE_ADVICE);
}

export function noSetups(whole: ModelPart): Obstacle {
  return new Obstacle(
    'no whole variable, such as {}, is the setup of a lot',
    whole,
    'A setup is binary, and is written as lot <= M * setup',
  );
}
