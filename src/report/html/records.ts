// The record of one item and of one resource. A small plan prints them all, and any report shows them on request.

import { groupedDecimal } from '../../base/text/numbers.js';
import { rowOf } from '../../model/core/axes.js';
import type { Ledger } from '../../model/plans/ledger.js';
import { type Load, shareUsed } from '../../model/plans/load.js';
import type { RecordLine } from '../../model/plans/records.js';
import { legend, loadChart, stockCard } from './charts.js';
import { gridOf, gridPart, spansOf } from './grids.js';
import type { Content, Markup } from './markup.js';

/** Both by period. */
export interface ResourceRecord {
  readonly loads: readonly Load[];
  /** What features add, such as overtime. */
  readonly lines: readonly RecordLine[];
}

export const LOAD_LEGEND = legend(['blue', '■', 'making'], ['amber', '■', 'setting up'], ['', '—', 'capacity']);

export function recordGrid(
  corner: string,
  periods: readonly string[],
  lines: readonly RecordLine[],
  kind: string,
): Content {
  const rows = lines.map(([name, quantities]) => [
    name,
    ...quantities.map((own) => (own > 0 ? groupedDecimal(own) : '')),
  ]);
  return gridOf(corner, periods, rows, kind);
}

export function stockOverTime(ledger: Ledger, item: number): Markup {
  const [stock, owed] = [ledger.stock, ledger.tables.backlog].map((table) =>
    table ? [...rowOf(table, item, ledger)] : [],
  );
  return stockCard(ledger.labels.item[item], ledger.labels.period, stock, owed);
}

export function loadGrid(periods: readonly string[], { loads, lines }: ResourceRecord): Content {
  const row = (name: string, cell: (load: Load) => string): string[] => [name, ...loads.map(cell)];
  const rows = [
    row('Time making', ({ making }) => groupedDecimal(making)),
    row('Time setting up', ({ settingUp }) => groupedDecimal(settingUp)),
    row('Capacity', ({ capacity }) => (capacity < Infinity ? groupedDecimal(capacity) : '∞')),
    ...lines.map(([name, times]) => [name, ...times.map(groupedDecimal)]),
    row('Used', shareUsed),
  ];
  return spansOf(periods, rows).map((span) =>
    gridPart('Period', periods, rows, span, 'even load', loadChart(loads, span)),
  );
}
