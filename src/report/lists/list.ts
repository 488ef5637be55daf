// A list that the terminal, the report and the workbook each show in their own way.

import { groupedDecimal } from '../../base/text/numbers.js';
import type { Ledger } from '../../model/plans/ledger.js';

/** The places of a report that a link can lead to. The key of an order is its number, and any other is an index. */
export type View = 'item' | 'lot' | 'order' | 'demand' | 'resource' | 'release' | 'late' | 'items' | 'load';

/** Text that leads somewhere in a report. */
export interface Link {
  readonly text: string;
  readonly view: View;
  readonly key?: number | string;
}

export interface Percentage {
  readonly share: number;
}

export type ListCell = string | number | Link | Percentage | undefined;

export interface TitledList {
  readonly title: string;
  readonly head: readonly string[];
  readonly rows: readonly (readonly ListCell[])[];
}

export function isFigure(entry: ListCell): entry is number | Percentage {
  return typeof entry === 'number' || (typeof entry === 'object' && 'share' in entry);
}

export function entryText(entry: ListCell): string {
  if (typeof entry === 'number') return groupedDecimal(entry);
  if (typeof entry !== 'object') return entry ?? '';
  return 'share' in entry ? `${(100 * entry.share).toFixed(1)}%` : entry.text;
}

/** Without the columns that are empty in every row, and those that are named. */
export function tidied({ title, head, rows }: TitledList, ...dropped: string[]): TitledList {
  const isShown = head.map(
    (name, column) => !dropped.includes(name) && rows.some((row) => row[column] !== undefined && row[column] !== ''),
  );
  const shown = <Cell>(row: readonly Cell[]): Cell[] => row.filter((_, column) => isShown[column]);
  return { title, head: shown(head), rows: rows.map(shown) };
}

export function itemLink({ labels }: Pick<Ledger, 'labels'>, item: number): Link {
  return { text: labels.item[item], view: 'item', key: item };
}
