import { sum } from '../../../base/arrays.js';
import { backlogVariable, isStockVariable, stockVariable, type VectorLayout } from '../../engine/core/variables.js';
import { Affine, areNearlyEqual, withoutResidue } from '../algebra/affine.js';
import { atRow, Obstacle } from '../algebra/obstacle.js';
import { coefficientIn, type WorkingRow } from '../algebra/working-model.js';
import type { Amount, Balance, BalanceChain } from '../structure/chains.js';
import type { Structure } from '../structure/structure.js';
import type { Draft } from './draft.js';

/** Relative to the quantities so far: a shortage or a stock this small is rounding error. */
const NOISE = 1e-13;

/**
 * Writes one item's demand, and its stocks in the engine's terms. The engine's stock is what has been made beyond the least
 * that the balances need. Its parents must have been written.
 */
export function writeEchelon(draft: Draft, item: number): void {
  const { structure, grid, problem } = draft;
  const { chain } = structure.items[item];
  const first = item * problem.periodCount;
  /** What parents and extras have added so far, beyond their least. */
  const others = new Affine();
  // `idle` is the stock if all make their least. `isFirm` says that no plan can have made less.
  let [idle, size, isFirm] = [0, 0, true];
  chain.forEach((balance, position) => {
    const period = grid.dueAt(item, position);
    for (const { variable, units } of balance.others) others.add(draft.valueOf(variable), units);
    const need = withoutResidue(knownNeedOf(draft, chain, position), -others.constant);
    others.constant = 0;
    size += Math.abs(need);
    const shortage = Math.abs(need - idle) > NOISE * size ? need - idle : 0;
    const holdsFirm = !balance.backlog && onlyTakes(others, problem.layout);
    isFirm = shortage > 0 ? holdsFirm : isFirm || (shortage === 0 && holdsFirm);
    idle = Math.max(0, -shortage);
    problem.demand[first + period] = Math.max(0, shortage);

    const isLast = position === chain.length - 1;
    if (!isFirm && (isLast || !problem.layout.hasBacklog))
      throw new Obstacle('the need in {} depends on more than the lots of parents', atRow(balance.row));
    if (!isFirm) problem.backlogCost.fill(0, first + period, first + grid.dueAt(item, position + 1));
    if (!balance.backlog)
      writeStock(
        draft,
        balance.stock,
        draft.netStock(item, period).add(others).add(new Affine(idle)),
        isFirm && others.terms.size === 0,
      );
    else if (others.terms.size > 0)
      throw new Obstacle(
        'the component in {} has backlog',
        atRow(balance.row),
        'Give its own customers an item of their own',
      );
    else if (!isFirm && idle > 0)
      throw new Obstacle('the item in {} has backlog, and receives stock that it does not make', atRow(balance.row));
    else writeStockAndBacklog(draft, balance, { item, period, idle, isFirm });
  });
}

/** The demand, less what the bounds of the item's own variables supply. */
function knownNeedOf({ structure: { model }, grid }: Draft, chain: BalanceChain, position: number): number {
  const leastOf = (amount: Amount | undefined): number => {
    if (amount && model.lower[amount.variable] === -Infinity)
      throw new Obstacle(
        'the stock {} has no lower bound',
        model.partOf(amount.variable),
        'Write it as a stock less a backlog, with neither under 0',
      );
    return amount ? amount.units * model.lower[amount.variable] : 0;
  };
  const leastNet = (balance: Balance | undefined): number => leastOf(balance?.stock) - leastOf(balance?.backlog);
  const { demand, supplies } = chain[position];
  const supplied = sum(supplies.map(({ variable, units }) => units * grid.lotOf(variable).base));
  return withoutResidue(demand + leastNet(chain[position]), -supplied - leastNet(chain[position - 1]));
}

function onlyTakes({ terms }: Affine, layout: VectorLayout): boolean {
  return [...terms].every(([variable, coefficient]) => coefficient < 0 && isStockVariable(variable, layout));
}

/** `held` is the stock beyond its lower bound, in the item's units. With no variable for it, it must be 0. */
function writeStock(draft: Draft, stock: Amount | undefined, held: Affine, isNeverNegative: boolean): void {
  if (!isNeverNegative) draft.limits.push(held.times(-1));
  define(draft, stock, held);
}

function writeStockAndBacklog(
  draft: Draft,
  { stock, backlog }: Balance,
  { item, period, idle, isFirm }: { item: number; period: number; idle: number; isFirm: boolean },
): void {
  const { layout } = draft.problem;
  const { model } = draft.structure;
  if (stock && backlog && paysToHoldBoth(draft.structure, stock, backlog))
    throw new Obstacle('it can pay to hold {} and owe backlog at once', model.partOf(stock.variable));
  define(draft, stock, Affine.of(stockVariable(item, period, layout), 1, idle));
  if (!backlog) return;
  const { variable, units } = backlog;
  const owed = isFirm ? new Affine() : Affine.of(backlogVariable(item, period, layout));
  draft.stocks.set(variable, new Affine(model.lower[variable]).add(owed, 1 / units));
  const most = units * (model.upper[variable] - model.lower[variable]);
  if (!isFirm && most < Infinity) draft.limits.push(new Affine(-most).add(draft.netStock(item, period), -1));
}

function define({ structure: { model }, stocks, limits }: Draft, stock: Amount | undefined, held: Affine): void {
  const most = stock ? stock.units * (model.upper[stock.variable] - model.lower[stock.variable]) : 0;
  if (most < Infinity) limits.push(new Affine(-most).add(held));
  if (stock) stocks.set(stock.variable, new Affine(model.lower[stock.variable]).add(held, 1 / stock.units));
}

/** The engine never has both. That loses nothing if lowering both together saves cost and breaks no row. */
function paysToHoldBoth({ model }: Structure, stock: Amount, backlog: Amount): boolean {
  const together = (weightOf: (variable: number) => number): number =>
    withoutResidue(weightOf(stock.variable) / stock.units, weightOf(backlog.variable) / backlog.units);
  const needsBoth = (row: WorkingRow): boolean => {
    const rate = together((variable) => coefficientIn(row, variable));
    return rate !== 0 && Number.isFinite(rate > 0 ? row.lower : row.upper);
  };
  const isWhole = (amount: Amount): number => model.isWhole[amount.variable];
  const keepsWhole =
    (!isWhole(stock) && !isWhole(backlog)) ||
    (isWhole(stock) === isWhole(backlog) && areNearlyEqual(stock.units, backlog.units));
  const rows = [...model.rowsOf[stock.variable], ...model.rowsOf[backlog.variable]];
  return together((variable) => model.cost[variable]) < 0 || rows.some(needsBoth) || !keepsWhole;
}
