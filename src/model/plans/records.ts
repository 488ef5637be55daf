// A plan as material requirements planning shows it.

import { withoutNoise } from '../../base/rounding.js';
import { rowOf } from '../core/axes.js';
import { KINDS } from '../core/operation.js';
import type { Problem } from '../problem.js';
import { listedOperations } from '../problem.js';
import { arrivalsOf, hasReceipts, inputsTaken } from '../requirements/requirements.js';
import type { Plan } from '../result.js';
import { lotsOf, toFlatPlan } from './public-plan.js';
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

export interface PlannedOrder extends ItemQuantity {
  readonly operation: number;
  /** The period in which it is in stock. */
  readonly arrival: number;
}

/** Gives each item's MRP record, without the lines that cannot apply to it. */
export function mrpRecordsOf(problem: Problem, plan: Plan): (item: number) => RecordLine[] {
  const { runs } = toFlatPlan(problem, plan);
  const used = inputsTaken(problem, runs).map(withoutNoise);
  const components = new Set(problem.operations.flatMap(({ inputs }) => inputs.map(({ component }) => component)));
  return (item) => {
    const [lots, operations] = [plan.production[item], problem.operationsOf[item]];
    const takesTime = operations.some((operation) => problem.leadTime[operation] > 0);
    const choices = problem.notation === 'operations' && operations.length > 1 ? operations : [];
    const lines: (RecordLine | false)[] = [
      ['Demand', [...rowOf(problem.demand, item, problem)]],
      components.has(item) && ['Used by parents', [...rowOf(used, item, problem)]],
      hasReceipts(problem, item) && ['Scheduled receipts', [...rowOf(problem.scheduledReceipts, item, problem)]],
      [takesTime ? 'Lots started' : 'Lots made', lots],
      ...choices.map(
        (operation): RecordLine => [
          `Of these: ${problem.labels.operation[operation]}`,
          lotsOf(problem, plan, operation),
        ],
      ),
      takesTime && ['Lots arriving', lots.map((_, period) => withoutNoise(arrivalsOf(problem, item, period, runs)))],
      ['Closing stock', plan.stock[item]],
      ...shortageTablesOf(problem, plan).map(({ shortage, rows }): RecordLine => [shortage, rows[item]]),
    ];
    return lines.filter((line) => line !== false);
  };
}

/** The lots, by the period in which they start. With `operations`, each has its own, and those of one kind stand together. */
export function ordersOf(problem: Problem, { production, productionByOperation }: Plan): PlannedOrder[] {
  const listed = productionByOperation && listedOperations(problem);
  const kindOf = ({ operation }: PlannedOrder): number => KINDS.indexOf(problem.operations[operation].kind);
  return byPeriod(productionByOperation ?? production)
    .map(({ item: row, period, quantity }) => {
      const operation = listed?.[row] ?? row;
      return {
        item: problem.operations[operation].item,
        operation,
        period,
        quantity,
        arrival: period + problem.leadTime[operation],
      };
    })
    .sort((one, other) => one.period - other.period || kindOf(one) - kindOf(other));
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
