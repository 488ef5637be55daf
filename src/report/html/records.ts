// The parts of a report that a planner hands on: shortages, orders to release, and each item's MRP record.

import { inChunks } from '../../base/arrays.js';
import { groupedDecimal } from '../../base/text/numbers.js';
import type { Labels } from '../../model/labels.js';
import {
  type ItemQuantity,
  mrpRecordsOf,
  ordersOf,
  type PlannedOrder,
  type Shortage,
  shortagesOf,
} from '../../model/plans/records.js';
import type { Problem } from '../../model/problem.js';
import type { Change, Plan } from '../../model/result.js';
import { CHANGE_HEAD, changeLine, changeSummary } from '../wording/change-lines.js';
import { tableOf } from './document.js';
import { gridOf } from './grids.js';
import { type Content, html, type Markup } from './markup.js';

const MOST_LINES = 2000;
const MOST_RECORD_CELLS = 20_000;
const LINES_PER_LIST = 25;

/** Nothing if all demand is met in time. */
export function shortagesSection(problem: Problem, plan: Plan, labels: Labels): Content {
  const shortages = shortagesOf(problem, plan);
  const lineOf = (shortage: Shortage): string[] => [...cellsOf(shortage, labels), shortage.kind];
  return (
    shortages.length > 0 && html`<h2>Shortages</h2>${listOf(['Period', 'Item', 'Quantity', 'Kind'], shortages, lineOf)}`
  );
}

export function changesSection(changes: readonly Change[]): Markup {
  const lineOf = (change: Change): string[] => changeLine(change, groupedDecimal);
  return html`<h2>${changeSummary(changes)}</h2>${changes.length > 0 && listOf(CHANGE_HEAD, changes, lineOf)}`;
}

export function ordersSection(problem: Problem, plan: Plan, labels: Labels): Markup {
  const hasLeadTimes = problem.features.has('LeadTime');
  const isListed = problem.notation === 'operations';
  const lineOf = (order: PlannedOrder): string[] => [
    ...cellsOf(order, labels),
    ...(isListed ? [problem.labels.operation[order.operation]] : []),
    ...(hasLeadTimes ? [labels.period[order.arrival]] : []),
  ];
  const head = [
    'Release in',
    'Item',
    'Quantity',
    ...(isListed ? ['Operation'] : []),
    ...(hasLeadTimes ? ['Arrives in'] : []),
  ];
  return html`<h2>Orders to release</h2>${listOf(head, ordersOf(problem, plan), lineOf)}`;
}

export function recordsSection(problem: Problem, plan: Plan, { item: items, period: periods }: Labels): Markup {
  const shown = items.slice(0, Math.ceil(MOST_RECORD_CELLS / periods.length));
  const recordOf = mrpRecordsOf(problem, plan);
  const records = shown.map((label, item) => {
    const rows = recordOf(item).map(([name, quantities]) => [
      name,
      ...quantities.slice(0, periods.length).map(quantityText),
    ]);
    const opening = problem.initialStock[item];
    return html`<h3>${label}${opening > 0 && html` <small>${groupedDecimal(opening)} on hand</small>`}</h3>${gridOf('Period', periods, rows, 'even')}`;
  });
  return html`<h2>Item by item</h2>${firstOnly(shown.length, problem.itemCount)}${records}`;
}

export function quantityText(quantity: number): string {
  return quantity > 0 ? groupedDecimal(quantity) : '';
}

function cellsOf({ item, period, quantity }: ItemQuantity, labels: Labels): string[] {
  return [labels.period[period], labels.item[item], groupedDecimal(quantity)];
}

function listOf<Entry>(head: readonly string[], all: readonly Entry[], lineOf: (entry: Entry) => string[]): Markup {
  const lines = all.slice(0, MOST_LINES).map(lineOf);
  const parts = inChunks(lines, Math.min(LINES_PER_LIST, Math.max(8, Math.ceil(lines.length / 4)))).map((chunk) =>
    tableOf(head, chunk, 'list'),
  );
  return html`${firstOnly(lines.length, all.length)}<div class="lists">${lines.length > 0 ? parts : 'There are none.'}</div>`;
}

function firstOnly(shown: number, all: number): Content {
  return (
    shown < all &&
    html`<p class="soft">These are the first ${groupedDecimal(shown)} of ${groupedDecimal(all)}. A workbook has them all.</p>`
  );
}
