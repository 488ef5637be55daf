import { isEquation, type WorkingModel, type WorkingRow } from '../algebra/working-model.js';
import type { BalanceChain } from './chains.js';

/** A chain, and the period of its first balance. */
export interface Item {
  readonly chain: BalanceChain;
  readonly start: number;
}

/** A row that another chain shares, and the place in this chain that it belongs to. */
type Clue = readonly [row: WorkingRow, position: number];

/** A balance row of another item may be off by a lead time, so any other row counts this many times as much. */
const CAPACITY_WEIGHT = 4;

/**
 * Gives the chains one calendar, so that the lots in a capacity row have the same period. Any calendar is right, but a
 * row that spans several periods is slower. `readings` are by item.
 */
export function placeInTime(readings: readonly (readonly BalanceChain[])[], model: WorkingModel): Item[] {
  const periodOf = new Map<WorkingRow, number>();
  const clues = readings.map((chains) => chains.map((chain) => cluesOf(chain, model)));
  const itemsAt = new Map<WorkingRow, number[]>();
  clues.forEach(([own], item) => {
    for (const [row] of own)
      itemsAt
        .set(row, itemsAt.get(row) ?? [])
        .get(row)
        ?.push(item);
  });
  const items: Item[] = [];
  const bySureness = [...readings.keys()].sort(
    (a, b) => readings[a].length - readings[b].length || readings[b][0].length - readings[a][0].length,
  );
  for (const first of bySureness) {
    const queue = new Set([first]);
    for (const item of queue) {
      if (items[item]) continue;
      const fits = clues[item].map((own) => bestFit(own, periodOf));
      const reading = fits.length > 1 && fits[1].votes > fits[0].votes ? 1 : 0;
      items[item] = { chain: readings[item][reading], start: fits[reading].start };
      for (const [row, position] of clues[item][reading]) {
        if (periodOf.has(row)) continue;
        periodOf.set(row, items[item].start + position);
        for (const other of itemsAt.get(row) ?? []) queue.add(other);
      }
    }
  }
  const earliest = items.reduce((least, { start }) => Math.min(least, start), Infinity);
  return items.map(({ chain, start }) => ({ chain, start: start - earliest }));
}

/** The rows that have this chain's supplies of a single period. */
function cluesOf(chain: BalanceChain, model: WorkingModel): Clue[] {
  const positions = new Map<WorkingRow, number>();
  const note = (row: WorkingRow, position: number): void => {
    positions.set(row, (positions.get(row) ?? position) === position ? position : NaN);
  };
  chain.forEach(({ row: own, supplies }, position) => {
    note(own, position);
    for (const { variable } of supplies) for (const row of model.rowsOf[variable]) note(row, position);
  });
  return [...positions].filter(([, position]) => !Number.isNaN(position));
}

function bestFit(clues: readonly Clue[], periodOf: ReadonlyMap<WorkingRow, number>): { start: number; votes: number } {
  const tally = new Map<number, number>();
  let best = { start: 0, votes: 0 };
  for (const [row, position] of clues) {
    const period = periodOf.get(row);
    if (period === undefined) continue;
    const votes = (tally.get(period - position) ?? 0) + (isEquation(row) ? 1 : CAPACITY_WEIGHT);
    tally.set(period - position, votes);
    if (votes > best.votes) best = { start: period - position, votes };
  }
  return best;
}
