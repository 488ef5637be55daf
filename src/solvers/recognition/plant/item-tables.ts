// What the balances say of each item: its demand, its stock and its shortages.

import { sum } from '../../../base/arrays.js';
import { areNearlyEqual, withoutResidue } from '../algebra/affine.js';
import { atRow, Obstacle } from '../algebra/obstacle.js';
import { coefficientIn } from '../algebra/working-model.js';
import type { Amount } from '../structure/chains.js';
import { isExcess, sidesOf } from '../structure/sides.js';
import type { Structure } from '../structure/structure.js';
import type { SketchedLot } from './sketch.js';

const DEFAULTS = {
  ...{ demand: 0, scheduledReceipts: 0, holdingCost: 0, safetyStock: 0 },
  ...{ shortfallCost: Infinity, maxStock: Infinity, backlogCost: Infinity, lostSaleCost: Infinity },
} as const;

/** A variable of the model as an entry of a plan's table: `base + entry / units`. */
export interface BalanceEntry extends Amount {
  readonly table: 'stock' | 'backlog' | 'lostSales' | 'runs';
  readonly place: number;
  readonly base: number;
}

export class ItemTables {
  /** Each is `[item][period]`. */
  readonly tables: Readonly<Record<keyof typeof DEFAULTS, number[][]>>;
  readonly finalBacklogCost: number[];
  readonly entries: BalanceEntry[] = [];
  /** The lots that are none: lost sales, and backlog at the end. */
  readonly absorbed = new Set<SketchedLot>();
  /** Variables that only pay for a shortfall. */
  readonly excesses = new Set<number>();

  constructor(
    private readonly structure: Structure,
    private readonly lots: ReadonlyMap<number, SketchedLot>,
    private readonly firsts: readonly number[],
    readonly periodCount: number,
  ) {
    const table = (value: number): number[][] => firsts.map(() => new Array(periodCount).fill(value));
    this.tables = Object.fromEntries(
      Object.entries(DEFAULTS).map(([name, value]) => [name, table(value)]),
    ) as ItemTables['tables'];
    this.finalBacklogCost = firsts.map(() => Infinity);
    const components = new Set([...lots.values()].flatMap(({ draws }) => draws.map(({ item }) => item)));
    for (const item of firsts.keys()) this.write(item, components.has(item));
  }

  /** One store for all items, if the rows that limit the stocks of one period give each item one volume. */
  storage(): { storageCapacity: number[]; unitVolume: number[] } | undefined {
    const { periodCount, firsts } = this;
    const stocks = new Map(
      this.entries.flatMap((entry) => (entry.table === 'stock' ? [[entry.variable, entry] as const] : [])),
    );
    const [storageCapacity, unitVolume] = [new Array(periodCount).fill(Infinity), firsts.map(() => 0)];
    const sides = [...this.structure.model.rows]
      .filter(({ terms }) => [...terms.keys()].every((variable) => stocks.has(variable)))
      .flatMap(sidesOf);
    const isHeld = (item: number, period: number): boolean =>
      period >= firsts[item] && this.structure.items[item].chain[period - firsts[item]]?.stock !== undefined;
    for (const { row, sign, limit } of sides.sort((one, other) => other.row.terms.size - one.row.terms.size)) {
      const terms = Array.from(row.terms, ([variable, coefficient]) => {
        const { place, units } = stocks.get(variable) as BalanceEntry;
        return {
          item: Math.floor(place / periodCount),
          period: place % periodCount,
          volume: (sign * coefficient) / units,
        };
      });
      const [{ period, item, volume }] = terms;
      const isFirst = !unitVolume.some(Boolean);
      const factor = isFirst ? 1 : unitVolume[item] / volume;
      const fits = terms.every(
        (own) =>
          own.period === period &&
          own.volume > 0 &&
          (isFirst || areNearlyEqual(factor * own.volume, unitVolume[own.item])),
      );
      const heldCount = unitVolume.filter((own, other) => own > 0 && isHeld(other, period)).length;
      if (!fits || limit < 0 || (!isFirst && heldCount > terms.length)) continue;
      for (const own of isFirst ? terms : []) unitVolume[own.item] = own.volume;
      storageCapacity[period] = Math.min(storageCapacity[period], factor * limit);
    }
    return unitVolume.some(Boolean) ? { storageCapacity, unitVolume } : undefined;
  }

  private write(item: number, isComponent: boolean): void {
    const { tables, periodCount } = this;
    const { model, items } = this.structure;
    const { chain } = items[item];
    chain.forEach(({ demand, supplies, others, stock, backlog }, position) => {
      const period = this.firsts[item] + position;
      const place = item * periodCount + period;
      const atBase = (amounts: readonly Amount[]): number =>
        sum(amounts.map(({ variable, units }) => units * (this.lots.get(variable) as SketchedLot).base));
      const due = withoutResidue(withoutResidue(demand, -atBase(supplies)), -atBase(others));
      [tables.demand[item][period], tables.scheduledReceipts[item][period]] = [Math.max(0, due), Math.max(0, -due)];
      if (stock) this.writeStock(stock, item, period);
      else tables.maxStock[item][period] = 0;
      const spare = supplies
        .map(({ variable }) => this.lots.get(variable) as SketchedLot)
        .filter((lot) => this.isPlain(lot));
      const lost = spare.find(({ most }) => due > 0 && areNearlyEqual(most, due));
      const open =
        period === periodCount - 1 && chain[position - 1]?.backlog && spare.find(({ most }) => most === Infinity);
      if (lost) tables.lostSaleCost[item][period] = this.absorb(lost, 'lostSales', place);
      if (open)
        [tables.backlogCost[item][period], this.finalBacklogCost[item]] = [this.absorb(open, 'backlog', place), 0];
      if (backlog) tables.backlogCost[item][period] = this.enter({ ...backlog, table: 'backlog', place, base: 0 });
      if (backlog && model.lower[backlog.variable] < 0)
        throw new Obstacle('the backlog {} may be negative', model.partOf(backlog.variable));
    });
    // The model's backlog is a supply like any other, and the plant's only puts off demand.
    const late = chain.find(({ backlog }) => backlog);
    if (late && (isComponent || tables.safetyStock[item].some(Boolean)))
      throw new Obstacle('the backlog in {} may supply parents or a safety stock', atRow(late.row));
  }

  private writeStock(stock: Amount, item: number, period: number): void {
    const { structure, tables } = this;
    const { model } = structure;
    const { variable, units } = stock;
    if (model.lower[variable] < 0)
      throw new Obstacle(
        'the stock {} may be negative',
        model.partOf(variable),
        'Write it as a stock less a backlog, with neither under 0',
      );
    tables.holdingCost[item][period] = this.enter({
      ...stock,
      table: 'stock',
      place: item * this.periodCount + period,
      base: 0,
    });
    [tables.safetyStock[item][period], tables.maxStock[item][period]] = [
      units * model.lower[variable],
      units * model.upper[variable],
    ];
    for (const { row, sign, limit } of model.lower[variable] > 0
      ? []
      : model.rowsOf[variable].filter(({ terms }) => terms.size === 2).flatMap(sidesOf)) {
      const under = [...row.terms.keys()].find((other) => other !== variable) as number;
      const [held, short] = [variable, under].map((own) => -sign * coefficientIn(row, own));
      if (
        !(held > 0 && short > 0 && limit < 0 && model.lower[under] === 0 && isExcess(under, row, structure)) ||
        this.lots.has(under) ||
        this.excesses.has(under) ||
        tables.safetyStock[item][period] > 0
      )
        continue;
      [tables.safetyStock[item][period], tables.shortfallCost[item][period]] = [
        (-limit * units) / held,
        (model.cost[under] * held) / (short * units),
      ];
      this.excesses.add(under);
    }
  }

  /** Whether a supply has no setup, takes nothing, and is in no other row. */
  private isPlain({ variable, draws, setup, family, carry }: SketchedLot): boolean {
    return (
      draws.length === 0 &&
      (setup ?? family ?? carry) === undefined &&
      this.structure.model.rowsOf[variable].length === 0
    );
  }

  private absorb(lot: SketchedLot, table: BalanceEntry['table'], place: number): number {
    this.absorbed.add(lot);
    return this.enter({ variable: lot.variable, units: lot.units, base: lot.base, table, place });
  }

  /** Returns the cost of a unit. */
  enter(entry: BalanceEntry): number {
    const { model } = this.structure;
    const cost = model.cost[entry.variable] / entry.units;
    if (cost < 0) throw new Obstacle('more of {} lowers the cost', model.partOf(entry.variable));
    this.entries.push(entry);
    return cost + 0;
  }
}
