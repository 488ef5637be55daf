// The facility-location form has a *share* for each pair of a lot and a demand. The sum of a setup's shares is its lot.

import { groupedBy, sum } from '../../../base/arrays.js';
import { withoutNoise } from '../../../base/rounding.js';
import { Affine, isNearlyWhole } from '../algebra/affine.js';
import { atRow, Obstacle } from '../algebra/obstacle.js';
import {
  blocks,
  coefficientIn,
  isEquation,
  sideOf,
  type WorkingModel,
  type WorkingRow,
} from '../algebra/working-model.js';
import { type MadeBalance, moveCostToStocks } from './holding-costs.js';

/** A row that adds shares up to one demand. */
interface DemandRow {
  readonly row: WorkingRow;
  readonly limit: number;
  /** By setup. */
  readonly shares: ReadonlyMap<number, number>;
}

/** One item. Each demand can be met by the setups up to some rank, and by those of every earlier demand. */
interface Shares {
  readonly demands: readonly DemandRow[];
  readonly setups: readonly number[];
}

/** Relative: costs and coefficients that have been through a file agree only so far. */
const AGREEMENT = 1e-11;

/** Gives each such item lots, stocks and balances in place of its shares. */
export function aggregateShares(model: WorkingModel): void {
  const rows = [...model.rows].flatMap((row) => demandRowOf(model, row) ?? []);
  const longestFirst = rows.sort((one, other) => other.shares.size - one.shares.size);
  const lastOf = new Map<number, DemandRow>();
  for (const demand of longestFirst)
    for (const setup of demand.shares.keys()) if (!lastOf.has(setup)) lastOf.set(setup, demand);
  for (const own of groupedBy(longestFirst, ({ shares: [[setup]] }) => lastOf.get(setup)).values()) {
    const item = own.length > 1 ? nested(model, own.reverse()) : undefined;
    if (item) new Aggregation(model, item).write();
  }
}

/** Each share is a lot with a setup of its own, and is in no other row that needs it to be large. */
function demandRowOf(model: WorkingModel, row: WorkingRow): DemandRow | undefined {
  const limit = sideOf(row) > 0 ? row.upper : row.lower;
  const shares = new Map<number, number>();
  for (const [share, coefficient] of row.terms) {
    if (!model.isLot[share] || model.lower[share] !== 0 || !(coefficient / limit > 0 && coefficient / limit < Infinity))
      return undefined;
    const mayBeMore = !isEquation(row) && (model.cost[share] < 0 || sideOf(row) === 0 || !blocks(row, share, -1));
    if (mayBeMore || model.rowsOf[share].some((other) => other !== row && !isEquation(row) && blocks(other, share, -1)))
      return undefined;
    const setup = setupOf(model, share);
    if (setup === undefined || shares.has(setup)) return undefined;
    shares.set(setup, share);
  }
  return shares.size > 0 ? { row, limit, shares } : undefined;
}

/** The one binary variable of a row that keeps the share at 0 without it. */
function setupOf(model: WorkingModel, share: number): number | undefined {
  for (const row of model.rowsOf[share]) {
    const side = sideOf(row);
    if (side * coefficientIn(row, share) <= 0 || (side > 0 ? row.upper : row.lower) !== 0) continue;
    const others = [...row.terms].filter(
      ([variable, coefficient]) => side * coefficient < 0 || model.lower[variable] < 0,
    );
    if (others.length === 1 && model.isBinary(others[0][0])) return others[0][0];
  }
  return undefined;
}

/** The demands come shortest first. Of two setups that come in together, the dearer one is the earlier. */
function nested(model: WorkingModel, demands: readonly DemandRow[]): Shares | undefined {
  const setups = new Set<number>();
  for (const { row, shares } of demands) {
    const costOf = (setup: number): number =>
      model.cost[shares.get(setup) as number] / Math.abs(coefficientIn(row, shares.get(setup) as number));
    const added = [...shares.keys()].filter((setup) => !setups.has(setup));
    for (const setup of added.sort((one, other) => costOf(other) - costOf(one) || one - other)) setups.add(setup);
    if (setups.size !== shares.size) return undefined;
  }
  const all = demands.flatMap(({ shares }) => [...shares.values()]);
  // Cumulative sums are nested too, but they have the same variables again.
  return new Set(all).size === all.length ? { demands, setups: [...setups] } : undefined;
}

class Aggregation {
  /** By setup and demand: its share, or undefined where it is too late. */
  private readonly shares: (number | undefined)[][];
  private readonly own: ReadonlySet<WorkingRow>;

  constructor(
    private readonly model: WorkingModel,
    private readonly item: Shares,
  ) {
    this.shares = item.setups.map((setup) => item.demands.map(({ shares }) => shares.get(setup)));
    this.own = new Set(item.demands.map(({ row }) => row));
  }

  write(): void {
    const { model, shares } = this;
    const { demands, setups } = this.item;
    const sizes = this.sizes();
    const origin = shares[0][0] as number;
    const costs = shares.map((_, rank) => this.costOf(rank, demands.length - 1, sizes));
    const cheapest = Math.min(...costs);
    model.offset += sum(sizes.map((size, demand) => size * (this.costOf(0, demand, sizes) - costs[0] + cheapest)));
    const units = shares.map((own) =>
      own.map((share, demand) => (share === undefined ? 0 : this.unitsOf(share, demand, sizes))),
    );
    const lots = setups.map((setup, rank) => this.lotOf(setup, rank, units[rank], costs[rank] - cheapest, sizes));
    const stocks = lots.slice(1).map(() => model.addVariable({ origin }));
    const due = groupedBy(demands.keys(), (demand) => demands[demand].shares.size - 1);
    const chain = lots.map((lot, rank): MadeBalance => {
      const terms = Affine.of(lot);
      if (rank > 0) terms.addTerm(stocks[rank - 1], 1);
      if (rank < stocks.length) terms.addTerm(stocks[rank], -1);
      const demand = sum(due.get(rank)?.map((own) => sizes[own]) ?? []);
      return { lot, row: model.addRow(terms.terms, demand, demand, demands[due.get(rank)?.[0] ?? 0].row) };
    });
    moveCostToStocks(model, chain);
    for (const { row } of demands) model.removeRow(row);
    model.replace(
      shares.flat().filter((share) => share !== undefined),
      (values) => {
        const open = sizes.slice();
        let demand = 0;
        for (const own of shares) for (const share of own) if (share !== undefined) values[share] = 0;
        lots.forEach((lot, rank) => {
          for (let left = values[lot]; left > 0 && demand < open.length; ) {
            const [share, quantity] = [shares[rank][demand], Math.min(left, open[demand])];
            if (share !== undefined) values[share] = quantity / units[rank][demand];
            [left, open[demand]] = share === undefined ? [left, 0] : [left - quantity, open[demand] - quantity];
            if (open[demand] <= 0) demand++;
          }
        });
      },
    );
  }

  /** Takes the place of a setup's shares in each row that has them all alike. Their other rows are left out. */
  private lotOf(setup: number, rank: number, units: readonly number[], cost: number, sizes: readonly number[]): number {
    const { model } = this;
    const own = this.shares[rank].flatMap((share, demand) =>
      share === undefined ? [] : { share, unit: units[demand], size: sizes[demand] },
    );
    const value = own.reduce((total, { share, unit }) => total.addTerm(share, unit), new Affine());
    const integer = own.every(({ share, unit, size }) => model.isWhole[share] && unit === 1 && isNearlyWhole(size));
    const lot = model.addVariable({ cost, integer, origin: own[0].share, value, isLot: true });
    model.isRelaxed ||= own.some(
      ({ share, unit, size }) =>
        model.isWhole[share] > Number(integer) || model.upper[share] * unit < size * (1 - AGREEMENT),
    );
    const byShare = new Map(own.map((entry) => [entry.share, entry]));
    for (const row of new Set(own.flatMap(({ share }) => model.rowsOf[share]))) {
      if (this.own.has(row)) continue;
      const rate = this.rateIn(row, own);
      if (rate === undefined) {
        model.isRelaxed ||= !this.isImplied(row, setup, byShare);
        model.removeRow(row);
        continue;
      }
      for (const { share } of own) model.addTerm(row, share, -coefficientIn(row, share));
      model.addTerm(row, lot, rate);
    }
    model.addRow(
      Affine.of(lot).addTerm(setup, -sum(own.map(({ size }) => size))).terms,
      -Infinity,
      0,
      this.item.demands[0].row,
    );
    return lot;
  }

  /** A row's coefficient for a unit of these shares, if it is the same for all. */
  private rateIn(row: WorkingRow, own: readonly { share: number; unit: number }[]): number | undefined {
    if (row.terms.size < own.length) return undefined;
    const rates = own.map(({ share, unit }) => coefficientIn(row, share) / unit);
    return rates.every((rate) => agree(rate, rates[0], rates[0])) ? rates[0] : undefined;
  }

  /** Whether a row only keeps shares at 0 without their setup. */
  private isImplied(
    row: WorkingRow,
    setup: number,
    own: ReadonlyMap<number, { share: number; unit: number; size: number }>,
  ): boolean {
    const side = sideOf(row);
    const inRow = [...row.terms.keys()].flatMap((variable) => own.get(variable) ?? []);
    const most = sum(
      inRow.map(({ share, unit, size }) => (Math.max(0, side * coefficientIn(row, share)) * size) / unit),
    );
    const allowed = side * (side > 0 ? row.upper : row.lower);
    return (
      inRow.length + 1 === row.terms.size &&
      allowed >= 0 &&
      most * (1 - AGREEMENT) <= allowed - side * coefficientIn(row, setup)
    );
  }

  /**
   * By demand: its size. Shares that are fractions of a demand hide it, and then the first lot's rows or the costs show it.
   * The sizes must give each lot one unit cost, apart from what depends only on the demand.
   */
  private sizes(): number[] {
    const { model, shares } = this;
    const { demands } = this.item;
    const first = shares[0] as number[];
    const wholeOf = (weightOf: (share: number) => number, rank: number, demand: number): number =>
      weightOf(shares[rank][demand] as number) / this.unitsOf(shares[rank][demand] as number, demand);
    const by = (weightOf: (share: number) => number): number[] =>
      demands.map((_, demand) => withoutNoise(Math.abs(wholeOf(weightOf, 0, demand))));
    const shared = model.rowsOf[first[0]].filter(
      (row) => !this.own.has(row) && first.every((share) => row.terms.has(share)),
    );
    const costOf = (share: number): number => model.cost[share];
    const byCost = demands.map((_, demand) =>
      shares[1]?.[demand] === undefined ? 1 : Math.abs(wholeOf(costOf, 0, demand) - wholeOf(costOf, 1, demand)),
    );
    const fitCount = (sizes: readonly number[]): number =>
      shared.filter(
        (row) =>
          this.rateIn(
            row,
            first.map((share, demand) => ({ share, unit: this.unitsOf(share, demand, sizes) })),
          ) !== undefined,
      ).length;
    const candidates = [by(() => 1), ...shared.map((row) => by((share) => coefficientIn(row, share))), byCost];
    const [best] = candidates
      .filter((sizes) => this.separates(sizes))
      .sort((one, other) => fitCount(other) - fitCount(one));
    if (best) return best;
    throw new Obstacle(
      'the costs of the shares in {} are not those of making a unit and then holding it',
      atRow(demands[demands.length - 1].row),
      'Give the item a stock variable, or let the cost of a share be a cost of its lot plus one of its demand',
    );
  }

  private separates(sizes: readonly number[]): boolean {
    const last = sizes.length - 1;
    const extraOf = (rank: number, demand: number): number =>
      this.costOf(rank, demand, sizes) - this.costOf(0, demand, sizes);
    const scale = Math.abs(this.costOf(0, last, sizes)) + Math.abs(this.costOf(this.shares.length - 1, last, sizes));
    return (
      sizes.every((size) => size > 0) &&
      this.shares.every((own, rank) =>
        own.every((share, demand) => share === undefined || agree(extraOf(rank, demand), extraOf(rank, last), scale)),
      )
    );
  }

  /** For a unit of the item. */
  private costOf(rank: number, demand: number, sizes: readonly number[]): number {
    const share = this.shares[rank][demand] as number;
    return this.model.cost[share] / this.unitsOf(share, demand, sizes);
  }

  /** What 1 of a share stands for: in units of the item, or without `sizes` as a part of its demand. */
  private unitsOf(share: number, demand: number, sizes?: readonly number[]): number {
    const { row, limit } = this.item.demands[demand];
    const units = (coefficientIn(row, share) * (sizes?.[demand] ?? 1)) / limit;
    return isNearlyWhole(units) && units > 0.5 ? Math.round(units) : units;
  }
}

function agree(one: number, other: number, scale: number): boolean {
  return Math.abs(one - other) <= AGREEMENT * Math.abs(scale);
}
