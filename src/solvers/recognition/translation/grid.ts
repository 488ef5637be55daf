import { type Amount, baseOf } from '../structure/chains.js';
import type { Structure } from '../structure/structure.js';

/** A variable of the model as a lot of the engine: `lot = units · (variable − base)`. */
export interface Lot extends Amount {
  readonly base: number;
  readonly item: number;
  readonly period: number;
}

/**
 * Where the model's lots and setups go in the engine's tables. An item has one lot in each of the engine's periods. So a
 * period of the model in which an item has several supplies, such as lots on two machines, becomes several.
 */
export class Grid {
  readonly periodCount: number;
  itemCount: number;
  /** By variable. */
  readonly lots = new Map<number, Lot>();
  readonly setups = new Map<number, { readonly item: number; readonly period: number }>();
  /** By period of the model, and one more: its first period in the engine. */
  private readonly firstPeriods: number[] = [0];

  constructor(private readonly structure: Structure) {
    const { items } = structure;
    const turns = turnsOf(structure);
    const widths: number[] = [];
    for (const { chain, start } of items) {
      chain.forEach(({ supplies }, position) => {
        const own = supplies.map(({ variable }) => 1 + (turns.get(variable) ?? 0));
        widths[start + position] = Math.max(widths[start + position] ?? 1, ...own);
      });
    }
    for (let period = 0; period < widths.length; period++)
      this.firstPeriods.push(this.firstPeriods[period] + (widths[period] ?? 0));
    this.periodCount = this.firstPeriods[widths.length];
    this.itemCount = items.length;
    items.forEach(({ chain, start }, item) => {
      chain.forEach(({ supplies }, position) => {
        for (const supply of supplies)
          this.addLot(supply, item, this.firstPeriods[start + position] + (turns.get(supply.variable) ?? 0));
      });
    });
  }

  /** The period in which a balance's demand is due, which is that of its last supply. */
  dueAt(item: number, position: number): number {
    const { chain, start } = this.structure.items[item];
    const periods = chain[position].supplies.map(({ variable }) => this.lotOf(variable).period);
    return Math.max(this.firstPeriods[start + position], ...periods);
  }

  lotOf(variable: number): Lot {
    const lot = this.lots.get(variable);
    if (!lot) throw new Error('a supply has no place in the tables');
    return lot;
  }

  cellOf({ item, period }: Pick<Lot, 'item' | 'period'>): number {
    return item * this.periodCount + period;
  }

  /** The lot's setup comes with it, unless another lot has that. */
  addLot({ variable, units }: Amount, item: number, period: number): void {
    const { model, forcings } = this.structure;
    const base = baseOf(model, { variable, units });
    this.lots.set(variable, { variable, units, base, item, period });
    const forcing = forcings.get(variable);
    if (forcing && !forcing.isShared) this.setups.set(forcing.setup, { item, period });
  }
}

/** By supply: its place among those of its balance. The lots of one capacity row get the same place, where that can be. */
function turnsOf({ model, items }: Structure): Map<number, number> {
  const turns = new Map<number, number>();
  const balances = items.flatMap(({ chain }) => chain);
  if (balances.every(({ supplies }) => supplies.length <= 1)) return turns;
  const balanceOf = new Map(
    balances.flatMap((balance) => balance.supplies.map(({ variable }) => [variable, balance] as const)),
  );
  const isTaken = (variable: number, turn: number): boolean =>
    balanceOf.get(variable)?.supplies.some((rival) => turns.get(rival.variable) === turn) ?? false;
  const isMade = (variable: number): boolean =>
    balanceOf.get(variable)?.supplies.some((own) => own.variable === variable && own.units > 0) ?? false;
  const assign = (variables: readonly number[]): void => {
    const open = variables.filter((variable) => !turns.has(variable));
    let turn = 0;
    while (open.some((variable) => isTaken(variable, turn))) turn++;
    for (const variable of open) if (!isTaken(variable, turn)) turns.set(variable, turn);
  };
  for (const { terms } of model.rows) assign([...terms.keys()].filter(isMade));
  for (const variable of balanceOf.keys()) assign([variable]);
  return turns;
}
