// Tries the ways in which lot sizing is written, one after another.

import { largest } from '../../base/arrays.js';
import { countOf } from '../../base/text/numbers.js';
import type { SparseModel } from '../../mip/linear/linear-model.js';
import { TooManyPieces } from '../engine/bridge/too-many-pieces.js';
import { engineObstacles, isWholePlant } from '../methods/obstacles.js';
import { Obstacle } from './algebra/obstacle.js';
import { WorkingModel } from './algebra/working-model.js';
import { PlantModel } from './plant/plant-model.js';
import { differenceSums } from './rewrites/cumulative.js';
import { toOwnStocks } from './rewrites/echelon-stock.js';
import { aggregateShares } from './rewrites/facility-location.js';
import { tightenBalances } from './rewrites/loose-balances.js';
import { addFixedLots, separateCarries, splitJointSetups } from './rewrites/switches.js';
import { simplifyBounds } from './simplify/simplify.js';
import type { StockGuess } from './structure/joints.js';
import { type Opening, takeOpenings } from './structure/openings.js';
import { hasSwitchedBalances, likelyLots } from './structure/screening.js';
import { noSetups, type Structure, structureOf } from './structure/structure.js';
import { type TranslatedModel, translated } from './translation/translate.js';

/** A model that is lot sizing. It has a plant, or a translation for the engine, or both. */
export interface Recognition {
  readonly plant?: PlantModel;
  /** Works it out on the first call, since the plant seldom leaves anything open. */
  translation(): TranslatedModel | undefined;
  /** A line for the user. */
  readonly summary: string;
}

interface WayOfWriting {
  /** Brings a model that is written so to the usual form. Returns false if it is not. */
  rewrite?(model: WorkingModel): boolean;
  readonly hasCarries?: boolean;
  readonly guess?: StockGuess;
}

const WAYS: readonly WayOfWriting[] = [
  { hasCarries: true },
  {},
  { guess: 'many' },
  { rewrite: differenceSums },
  { rewrite: tightenBalances },
  { rewrite: addFixedLots },
];

/** Gives what stands in the way if no reading fits. That comes from the first one that finds balances. */
export function recognise(given: SparseModel): Recognition | Obstacle {
  const isLot = likelyLots(given);
  if (!isLot.includes(1) && !hasSwitchedBalances(given))
    return noSetups({ kind: 'variable', index: given.integer.indexOf(1) });
  const [withBalances, without]: Obstacle[][] = [[], []];
  let [isNetwork, model]: [boolean, WorkingModel | undefined] = [false, undefined];
  for (const { rewrite, hasCarries, guess } of WAYS) {
    if (guess && !isNetwork) continue;
    let structure: Structure | undefined;
    const outcome = orObstacle(() => {
      model ??= new WorkingModel(given, isLot);
      if (hasCarries) separateCarries(model);
      const openings = hasCarries ? takeOpenings(model) : new Map();
      if (hasCarries && openings.size === 0) return undefined;
      const own = model;
      model = undefined;
      simplifyBounds(own, rewrite === differenceSums);
      aggregateShares(own);
      splitJointSetups(own);
      if (rewrite && !rewrite(own)) return undefined;
      toOwnStocks(own);
      structure = structureOf(own, guess);
      isNetwork = structure.isNetwork;
      return recognitionOf(structure, openings);
    });
    if (outcome instanceof Obstacle) (structure ? withBalances : without).push(outcome);
    else if (outcome) return outcome;
    if (structure && !isNetwork && !hasCarries) break;
  }
  return withBalances[0] ?? without[0];
}

/** The engine comes first only where it would not get the plant, and can take the model as it is. */
function recognitionOf(structure: Structure, openings: ReadonlyMap<number, Opening>): Recognition {
  const plant = orObstacle(() => new PlantModel(structure, openings));
  let known: TranslatedModel | Obstacle | undefined;
  const attempt = (): TranslatedModel | Obstacle => {
    known ??= orObstacle(() => translated(structure));
    return known;
  };
  const translation = (): TranslatedModel | undefined => {
    const own = openings.size === 0 ? attempt() : undefined;
    return own instanceof Obstacle ? undefined : own;
  };
  if (plant instanceof Obstacle) {
    const own = translation();
    if (!own) throw openings.size > 0 || structure.isNetwork ? plant : attempt();
    return { translation, summary: summaryOf(own) };
  }
  const own = engineObstacles(plant.problem).length > 0 && !isWholePlant(plant.problem) ? translation() : undefined;
  if (own?.isExact && own.problem.links.count === 0) return { translation, summary: summaryOf(own) };
  return { plant, translation, summary: plantSummaryOf(plant) };
}

function orObstacle<Outcome>(read: () => Outcome): Outcome | Obstacle {
  try {
    return read();
  } catch (error) {
    if (TooManyPieces.is(error)) return new Obstacle('the limits on its lots are too intricate');
    if (error instanceof Obstacle) return error;
    throw error;
  }
}

function plantSummaryOf({ problem, periodCount, slotCount }: PlantModel): string {
  const traits = {
    BOM: 'several levels',
    SetupCarryOver: 'carry-over',
    Changeovers: 'changeovers',
    Families: 'joint setups',
    'several operations for an item': 'several sources',
  } as const;
  const parts = Object.entries(traits).flatMap(([feature, words]) =>
    problem.features.has(feature as keyof typeof traits) ? words : [],
  );
  return summary(problem.itemCount, periodCount, slotCount, parts);
}

function summaryOf({ draft: { structure, grid }, slots, problem, isExact }: TranslatedModel): string {
  const { items } = structure;
  const periodCount = largest(items.map(({ chain, start }) => start + chain.length));
  const extraCount = [...grid.lots.values(), ...grid.setups.values()].filter(({ item }) => item >= items.length).length;
  const parts = [
    ...(problem.links.count > 0 ? [countOf(problem.links.count, 'linking row')] : []),
    ...(extraCount > 0 ? [countOf(extraCount, 'other variable')] : []),
  ];
  const text = summary(items.length, periodCount, new Set(slots.map(({ row }) => row)).size, parts);
  return isExact ? text : `${text}. The engine relaxes some of its conditions`;
}

function summary(itemCount: number, periodCount: number, slotCount: number, others: readonly string[]): string {
  const parts = [
    `${countOf(itemCount, 'item')} over ${countOf(periodCount, 'period')}`,
    countOf(slotCount, 'capacity row'),
    ...others,
  ];
  return `recognised lot sizing: ${parts.join(', ')}`;
}
