// What it means if several rows give a value for the same item and period.

import { FIELDS, type TableField } from '../../model/fields.js';
import type { Layout } from './layout.js';

/** Each location has its own, which all its rows repeat. */
const STOCKS: readonly TableField[] = ['initialStock', 'safetyStock', 'finalStock', 'maxStock'];
/** Each day has its own, and a bucket has those of all its days. */
const WORKING_TIMES: readonly TableField[] = ['capacity', 'maxOvertime'];
const OPERATION_TIMES: readonly TableField[] = ['unitTime', 'setupTime'];
const OPERATION_COSTS: readonly TableField[] = ['setupCost', 'unitCost'];

/** The values add up over every row, or over each different location or date; or they must agree. */
export type Repetition = 'rows' | 'locations' | 'dates' | 'agree';

/** `isNamedRow` is for a row that has a data name in place of an item. */
export function repetitionOf(field: TableField, layout: Layout, isNamedRow: boolean): Repetition {
  const { keys, parts, values, subject } = layout;
  if (field === 'bom') return 'rows';
  // A table with a row for each operation repeats the item's demand.
  if (FIELDS[field].isOrders) return isRouting(layout) ? 'dates' : 'rows';
  if (STOCKS.includes(field) && parts.location !== undefined) return 'locations';
  if (WORKING_TIMES.includes(field) && (isNamedRow || keys.item === undefined)) return 'dates';
  if (!isRouting(layout) || isNamedRow) return 'agree';
  // Beside other data of the item, a cost is the item's too.
  const isOfOperations = values.every(({ field: own = subject }) =>
    [...OPERATION_TIMES, ...OPERATION_COSTS, ...WORKING_TIMES].includes(own),
  );
  return OPERATION_TIMES.includes(field) || (OPERATION_COSTS.includes(field) && isOfOperations) ? 'rows' : 'agree';
}

/** Whether each row is an operation, of which an item may have several on one resource. */
export function isRouting({ keys, parts }: Layout): boolean {
  return (
    keys.item !== undefined &&
    keys.resource !== undefined &&
    keys.period === undefined &&
    Object.keys(parts).length === 0
  );
}
