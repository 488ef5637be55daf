// Proposes a reading from the headers, the values and the options. This folder is the only place that knows what words mean.

import type { Sheet } from '../../../sheets/sheet.js';
import type { TableReading } from '../reading.js';
import { draftOfChangeovers } from './changeovers.js';
import { Draft } from './draft.js';
import { headerOf } from './header-row.js';
import { settleAliases, settleDemand, settleHeads } from './joins.js';
import { applyTitle, kindOf } from './kinds.js';
import { settleFrepple, settleQualifiers } from './qualifiers.js';
import { settleRoles } from './roles.js';
import { settleRows } from './rows.js';
import type { Wishes } from './wishes.js';

/** One reading for each sheet. */
export function proposeTables(sheets: readonly Sheet[], wishes: Wishes): TableReading[] {
  const drafts = sheets.map((sheet) => draftOf(sheet, wishes));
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
  for (const draft of open.filter(({ kind }) => kind !== 'unknown' && kind !== 'ignored')) {
    if (draft.kind !== 'settings') settleRoles(draft, open);
    if (draft.kind === 'unknown') continue;
    if (draft.kind !== 'settings') settleQualifiers(draft);
    settleRows(draft, items);
  }
  settleDemand(open);
  settleAliases(open);
  settleFrepple(open);
  for (const draft of drafts) settleLeftovers(draft);
  return drafts.map((draft) => draft.reading());
}

function draftOf(sheet: Sheet, wishes: Wishes): Draft {
  if (wishes.ignoresTable(sheet)) {
    const draft = new Draft(sheet.withRows([]), wishes, -1);
    draft.settle('ignored', undefined, '--ignore names it');
    return draft;
  }
  const { row, subheader } = headerOf(sheet, wishes);
  return draftOfChangeovers(sheet, wishes) ?? new Draft(sheet, wishes, row, subheader);
}

/** An unknown column with no values is harmless, until it has some. */
function settleLeftovers({ columns, wishes, kind, headerRow }: Draft): void {
  for (const column of columns) {
    if (kind === 'unknown') column.meaning = 'unknown';
    else if (column.meaning !== 'unknown') continue;
    else if (column.firstRow === undefined) Object.assign(column, { meaning: 'empty', why: undefined });
    else if (wishes.ignoresUnknown && (column.isTitled || headerRow < 0))
      Object.assign(column, { meaning: 'ignored', why: undefined });
  }
}
