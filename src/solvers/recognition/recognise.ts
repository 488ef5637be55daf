import { largest } from '../../base/arrays.js';
import { countOf } from '../../base/text/numbers.js';
import type { SparseModel } from '../../mip/linear/linear-model.js';
import { TooManyPieces } from '../engine/bridge/too-many-pieces.js';
import { Obstacle } from './algebra/obstacle.js';
import { structureOf } from './structure/structure.js';
import { type TranslatedModel, translated } from './translation/translate.js';

/** What a model turned out to be. `summary` is a line for the user. */
export interface Recognition {
  readonly translation?: TranslatedModel;
  readonly summary: string;
}

export function recognise(model: SparseModel): Recognition {
  try {
    const translation = translated(structureOf(model));
    return { translation, summary: summaryOf(translation) };
  } catch (error) {
    if (!(error instanceof Obstacle || TooManyPieces.is(error))) throw error;
    const cause = error instanceof Obstacle ? error.message : 'the limits on its lots are too intricate';
    return { summary: `HiGHS solves this model, and not the lot-sizing engine: ${cause}` };
  }
}

function summaryOf({ draft: { structure, grid }, slots, problem, isExact }: TranslatedModel): string {
  const { items } = structure;
  const periodCount = largest(items.map(({ chain, start }) => start + chain.length));
  const extraCount = [...grid.lots.values(), ...grid.setups.values()].filter(({ item }) => item >= items.length).length;
  const parts = [
    `${countOf(items.length, 'item')} over ${countOf(periodCount, 'period')}`,
    countOf(new Set(slots.map(({ row }) => row)).size, 'capacity row'),
    ...(problem.links.count > 0 ? [countOf(problem.links.count, 'linking row')] : []),
    ...(extraCount > 0 ? [countOf(extraCount, 'other variable')] : []),
  ];
  return `recognised lot sizing: ${parts.join(', ')}${isExact ? '' : '. The engine relaxes some of its integer variables'}`;
}
