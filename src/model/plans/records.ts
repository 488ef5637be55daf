// A plan as material requirements planning shows it.

import { withoutNoise } from '../../base/rounding.js';
import { rowOf } from '../core/axes.js';
import type { Problem } from '../problem.js';
import { hasReceipts } from '../requirements/requirements.js';
import type { Plan } from '../result.js';
import { shownTables } from './shown-tables.js';

/** A name, and a quantity for each period. */
export type RecordLine = readonly [name: string, quantities: readonly number[]];

export interface ItemQuantity {
  readonly item: number;
  readonly period: number;
  readonly quantity: number;
}

export interface Shortage extends ItemQuantity {
  readonly kind: string;
}

/** One item's MRP record, without the lines that cannot apply to it. */
export function recordOf(problem: Problem, plan: Plan, item: number): RecordLine[] {
  const [uses, leadTime, lots] = [problem.bom.parentsOf[item], problem.leadTime[item], plan.production[item]];
  const usedIn = (period: number): number =>
    withoutNoise(uses.reduce((total, { parent, quantity }) => total + quantity * plan.production[parent][period], 0));
  const lines: (RecordLine | false)[] = [
    ['Demand', [...rowOf(problem.demand, item, problem)]],
    uses.length > 0 && ['Used by parents', lots.map((_, period) => usedIn(period))],
    hasReceipts(problem, item) && ['Scheduled receipts', [...rowOf(problem.scheduledReceipts, item, problem)]],
    [leadTime > 0 ? 'Lots started' : 'Lots made', lots],
    leadTime > 0 && ['Lots arriving', lots.map((_, period) => lots[period - leadTime] ?? 0)],
    ['Closing stock', plan.stock[item]],
    ...shortageTablesOf(problem, plan).map(({ shortage, rows }): RecordLine => [shortage, rows[item]]),
  ];
  return lines.filter((line) => line !== false);
}

/** The lots, by the period in which they start. */
export function ordersOf({ production }: Plan): ItemQuantity[] {
  return byPeriod(production);
}

/** What is late, lost or under the safety stock, by period. */
export function shortagesOf(problem: Problem, plan: Plan): Shortage[] {
  return shortageTablesOf(problem, plan)
    .flatMap(({ shortage: kind, rows }) => byPeriod(rows).map((entry) => ({ ...entry, kind })))
    .sort((one, other) => one.period - other.period || one.item - other.item);
}

function shortageTablesOf(problem: Problem, plan: Plan): { shortage: string; rows: number[][] }[] {
  return shownTables(problem, plan, 'item')
    .flatMap(({ shortage, rows }) => (shortage ? { shortage, rows } : []))
    .reverse();
}

function byPeriod(table: readonly (readonly number[])[]): ItemQuantity[] {
  const found: ItemQuantity[] = [];
  for (let period = 0; period < (table[0]?.length ?? 0); period++) {
    table.forEach((row, item) => {
      if (row[period] > 0) found.push({ item, period, quantity: row[period] });
    });
  }
  return found;
}
