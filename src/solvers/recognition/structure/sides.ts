import type { WorkingRow } from '../algebra/working-model.js';
import type { Amount } from './chains.js';
import type { Structure } from './structure.js';

/** One side of a row, as `sign · terms ≤ limit`. */
export interface Side {
  readonly row: WorkingRow;
  readonly sign: number;
  readonly limit: number;
  /** The variable that extends the limit at a price, such as overtime or a shortfall; and by how much each unit does. */
  readonly excess?: Amount;
}

export function sidesOf(row: WorkingRow): Side[] {
  const sides = [
    { row, sign: 1, limit: row.upper },
    { row, sign: -1, limit: -row.lower },
  ];
  return sides.filter(({ limit }) => limit < Infinity);
}

/** Whether a variable does nothing but extend this row's limit, at a price. */
export function isExcess(variable: number, row: WorkingRow, { model, forcings }: Structure): boolean {
  const isPlain = !model.isWhole[variable] && model.lower[variable] > -Infinity && !forcings.has(variable);
  return (
    isPlain && model.cost[variable] >= 0 && model.rowsOf[variable].length === 1 && row.upper - row.lower === Infinity
  );
}
