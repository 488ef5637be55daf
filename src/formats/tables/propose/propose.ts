// Proposes a reading from the headers, the values and the options. This folder is the only place that knows what words mean.

import type { Sheet } from '../../../sheets/sheet.js';
import type { TableReading } from '../reading/reading.js';
import { draftOfChangeovers } from './changeovers.js';
import { TableDraft } from './draft.js';
import { headerOf } from './header-row.js';
import { settleAliases, settleDemand, settleHeads, settleStrangers } from './joins.js';
import { applyTitle, kindOf } from './kinds.js';
import { settleFrepple, settleQualifiers } from './qualifiers.js';
import { settleRoles } from './roles.js';
import { settleRows } from './rows.js';
import type { Wishes } from './wishes.js';

/** One reading for each sheet. */
export function proposeTables(sheets: readonly Sheet[], wishes: Wishes): TableReading[] {
  const ignored = wishes.ignoredAmong(sheets);
  const drafts = sheets.map((sheet) => (ignored.includes(sheet) ? dismissed(sheet, wishes) : draftOf(sheet, wishes)));
  const open = drafts.filter(({ table }) => table.kind === 'unknown' && table.why === undefined);
  for (const draft of open) applyTitle(draft);
  for (const draft of open)
    draft.settle(
      ...kindOf(
        draft,
        open.filter((other) => other !== draft),
      ),
    );
  settleHeads(open);
  const items = new Set<string>();
  // The tables of items come first, since a label that they have is an item's in every table.
  const known = open.filter(({ kind }) => kind !== 'unknown' && kind !== 'ignored');
  for (const draft of known.sort((one, other) => Number(other.kind === 'items') - Number(one.kind === 'items'))) {
    if (draft.kind !== 'settings') settleRoles(draft, open);
    if (draft.kind === 'unknown') continue;
    if (draft.kind !== 'settings') settleQualifiers(draft);
    settleRows(draft, items);
  }
  settleDemand(open);
  settleAliases(open);
  settleStrangers(open);
  settleFrepple(open);
  for (const draft of drafts) settleLeftovers(draft);
  return drafts.map((draft) => draft.reading());
}

function dismissed(sheet: Sheet, wishes: Wishes): TableDraft {
  const draft = new TableDraft(sheet.withRows([]), wishes, -1);
  draft.settle('ignored', undefined, '--ignore names it');
  return draft;
}

function draftOf(sheet: Sheet, wishes: Wishes): TableDraft {
  const { row, subheader } = headerOf(sheet, wishes);
  const changeovers = draftOfChangeovers(sheet, wishes);
  return changeovers && (row < 0 || changeovers.headerRow <= row)
    ? changeovers
    : new TableDraft(sheet, wishes, row, subheader);
}

/** An unknown column with no values, or only zeros, is harmless until it has more. Among periods it may be one. */
function settleLeftovers({ columns, wishes, kind, headerRow }: TableDraft): void {
  const isWide = columns.some(({ meaning }) => meaning === 'periods');
  for (const column of columns) {
    if (kind === 'unknown') column.meaning = 'unknown';
    else if (column.meaning !== 'unknown') continue;
    else if (column.firstRow === undefined || (column.isIdle && column.isTitled && !column.why && !isWide))
      column.meaning = 'empty';
    else if (wishes.ignoresUnknown && (column.isTitled || headerRow < 0)) column.meaning = 'ignored';
  }
}
