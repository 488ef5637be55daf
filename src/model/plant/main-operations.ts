// Puts the operations of an instance into the order that `Routing` describes.

import { FieldError } from '../../base/errors.js';
import { shortened } from '../../base/text/printable.js';
import { NONE } from '../core/axes.js';
import type { Input } from '../core/bom.js';
import { stagesOf, suppliersAmong } from '../core/stages.js';
import type { OperationDraft } from './drafts.js';

const CYCLE_ITEMS_NAMED = 20;

/** Refuses a cycle that is not of moves. */
export function withMainOperationsFirst(
  drafts: readonly OperationDraft[],
  itemCount: number,
  itemLabels?: readonly string[],
): OperationDraft[] {
  const mains: (OperationDraft | undefined)[] = new Array(itemCount).fill(undefined);
  for (const draft of drafts) mains[draft.item] ??= draft;
  if (drafts.some(({ inputs }) => inputs.length > 0)) {
    const suppliersOf = suppliersAmong(drafts, itemCount);
    const stageOf = new Int32Array(itemCount);
    for (const [stage, items] of stagesOf(suppliersOf).entries()) for (const item of items) stageOf[item] = stage;
    const inCycles = drafts.filter(({ item, inputs }) =>
      inputs.some(({ component }) => stageOf[component] === stageOf[item]),
    );
    const circular = inCycles.find(({ kind }) => kind !== 'move');
    if (circular) throw cycleError(circular, suppliersOf, stageOf, itemLabels);
    breakCycles(mains, drafts, inCycles);
  }
  const placeholder = (item: number): OperationDraft => ({
    ...{ item, kind: 'make', inputs: [], uses: [], machine: NONE, family: NONE, rank: NONE },
    own: { minLot: 0, maxLot: 0, leadTime: 0, batchSize: 0 },
  });
  return [
    ...mains.map((main, item) => main ?? placeholder(item)),
    ...drafts.filter((draft) => mains[draft.item] !== draft),
  ];
}

/** An item in a cycle of moves gets an operation that leaves the cycle; or else a move from an item that is nearer to one. */
function breakCycles(
  mains: (OperationDraft | undefined)[],
  drafts: readonly OperationDraft[],
  moves: readonly OperationDraft[],
): void {
  const isInCycle = new Set(moves);
  const movesFrom = new Map<number, OperationDraft[]>(moves.map(({ item }) => [item, []]));
  for (const move of moves) {
    mains[move.item] = undefined;
    movesFrom.get(move.inputs[0].component)?.push(move);
  }
  for (const draft of drafts) if (!isInCycle.has(draft)) mains[draft.item] ??= draft;
  const reached = [...movesFrom.keys()].filter((item) => mains[item]);
  for (const source of reached) {
    for (const move of movesFrom.get(source) ?? []) {
      if (mains[move.item]) continue;
      mains[move.item] = move;
      reached.push(move.item);
    }
  }
}

function cycleError(
  { item, inputs, name, rank }: OperationDraft,
  suppliersOf: readonly number[][],
  stageOf: Int32Array,
  labels?: readonly string[],
): FieldError {
  const { component } = inputs.find((input) => stageOf[input.component] === stageOf[item]) as Input;
  // By item: the one that it goes into, on a shortest way to the component.
  const goesInto = new Map([[component, item]]);
  for (const reached of goesInto.keys())
    for (const supplier of suppliersOf[reached]) if (!goesInto.has(supplier)) goesInto.set(supplier, reached);
  const cycle = [component];
  do cycle.push(goesInto.get(cycle[cycle.length - 1]) as number);
  while (cycle.at(-1) !== component);
  const [first, ...rest] = cycle.map((own) => (labels ? JSON.stringify(labels[own]) : `item ${own + 1}`));
  const more = rest.length > CYCLE_ITEMS_NAMED ? `, and so on through ${rest.length} items` : '';
  const fault = `closes a cycle: ${first} goes into ${rest.slice(0, CYCLE_ITEMS_NAMED).join(', which goes into ')}${more}`;
  return name === undefined
    ? new FieldError('bom', [component, item], fault)
    : new FieldError('operations', [rank], `("${shortened(name)}") ${fault}. Only moves may form a cycle`);
}
