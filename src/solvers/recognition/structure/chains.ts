import { atRow, Obstacle } from '../algebra/obstacle.js';
import type { WorkingModel, WorkingRow } from '../algebra/working-model.js';
import type { RowPath } from './paths.js';
import type { Signs } from './signs.js';

/** A variable, and how many of its item's units one of it stands for. */
export interface Amount {
  readonly variable: number;
  readonly units: number;
}

/** The value of a supply's variable at which it supplies the least. */
export function baseOf(model: WorkingModel, { variable, units }: Amount): number {
  const base = (units > 0 ? model.lower : model.upper)[variable];
  if (Number.isFinite(base)) return base;
  throw new Obstacle(
    units > 0 ? '{} has no lower bound' : '{} takes from a stock with no limit',
    model.partOf(variable),
    'Give it a bound',
  );
}

/** One period of an item: `net stock = net stock before + supplies + others − demand`. */
export interface Balance {
  readonly row: WorkingRow;
  readonly demand: number;
  /** The item's own. A sale counts as a supply of what is not sold, and has negative units. */
  readonly supplies: readonly Amount[];
  /** What other items or variables add, which is mostly negative. */
  readonly others: readonly Amount[];
  /** At the end of the period. */
  readonly stock: Amount | undefined;
  readonly backlog: Amount | undefined;
}

/** An item's balances, in the order of time. */
export type BalanceChain = readonly Balance[];

/** The ways to read a path, with the likelier first. With backlog in every period, time could run either way. */
export function readingsOf(path: RowPath, signs: Signs, model: WorkingModel): BalanceChain[] {
  const { rows, factors, arcs } = path;
  const sign = signs.signOf.get(path) ?? 1;
  const amounts = rows.map(({ terms }, position) => {
    const own: Amount[] = [];
    terms.forEach((coefficient, variable) => {
      own.push({ variable, units: sign * factors[position] * coefficient });
    });
    return own;
  });
  const claimed = new Set<number>();
  const isOnlyHere = (variable: number): boolean => signs.pathsOf.get(variable)?.length === 1;
  const flows = amounts.map((own) => {
    const free = own.filter(({ variable }) => !arcs.has(variable));
    const made = free.filter(
      ({ variable, units }) => units > 0 && signs.ownerOf.get(variable) === path && !claimed.has(variable),
    );
    for (const { variable } of made) claimed.add(variable);
    const sold = free.filter(({ variable, units }) => units < 0 && isOnlyHere(variable) && !model.isLot[variable]);
    return { made, sold, others: free.filter((amount) => !made.includes(amount) && !sold.includes(amount)) };
  });

  const read = (order: readonly number[]): BalanceChain =>
    order.map((position, period): Balance => {
      const { made, sold, others } = flows[position];
      const next: WorkingRow | undefined = rows[order[period + 1]];
      const leaving = amounts[position].filter(({ variable }) => arcs.has(variable) && next?.terms.has(variable));
      const closing = next ? undefined : closingStockAmong(sold, flows[order[period - 1]].sold.length, model);
      const [stocks, backlogs] = [leaving.filter(({ units }) => units < 0), leaving.filter(({ units }) => units > 0)];
      if (stocks.length > 1 || backlogs.length > 1)
        throw new Obstacle(
          '{} has two stocks that go on to the next period',
          atRow(rows[position]),
          'Give each stock a balance of its own',
        );
      const stock = closing ?? stocks[0];
      return {
        row: rows[position],
        demand: sign * factors[position] * rows[position].upper,
        supplies: [...made, ...sold.filter((sale) => sale !== closing)],
        others,
        stock: stock && { variable: stock.variable, units: -stock.units },
        backlog: backlogs[0],
      };
    });
  const forward = rows.map((_, position) => position);
  const readings = [read(forward), read(forward.toReversed())].sort(
    (one, other) => stockCount(other) - stockCount(one) || firstStockOf(one) - firstStockOf(other),
  );
  return stockCount(readings[0]) === stockCount(readings[1]) ? readings : readings.slice(0, 1);
}

/** What leaves the last period is its stock, unless it is a sale like those of the period before. */
function closingStockAmong(sold: readonly Amount[], salesBefore: number, model: WorkingModel): Amount | undefined {
  const unlimited = sold.find(({ variable }) => model.upper[variable] === Infinity);
  return (
    unlimited ??
    (sold.length > salesBefore
      ? sold.toSorted((a, b) => model.cost[b.variable] - model.cost[a.variable])[0]
      : undefined)
  );
}

function stockCount(chain: BalanceChain): number {
  return chain.filter(({ stock }) => stock).length;
}

/** Most models number their variables in the order of time. */
function firstStockOf([{ stock, backlog }]: BalanceChain): number {
  return Math.min(stock?.variable ?? Infinity, backlog?.variable ?? Infinity);
}
