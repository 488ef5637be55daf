// How tables refer to each other: lines to their heads, and any table to items by something other than their code.

import { bareCode } from '../cells/codes.js';
import { asField } from '../cells/vocabulary.js';
import { isDemand } from '../reading/subjects.js';
import type { DraftColumn, TableDraft } from './draft.js';
import { whatItHolds } from './kinds.js';

/** A table of lines lacks the dates or the parents, and a table of heads has them under the same number. */
export function settleHeads(drafts: readonly TableDraft[]): void {
  for (const lines of drafts) {
    const isBill =
      lines.kind === 'bill' &&
      !lines.has('parent', 'level', 'operation') &&
      lines.all('item', 'component').length === 1;
    const key = isBill ? lines.one('version') : lines.kind === 'orders' ? lines.one('order') : undefined;
    const keyIn = (other: TableDraft): DraftColumn | undefined =>
      other.columns.find(({ header }) => header === key?.header);
    const mayLead = (other: TableDraft): boolean =>
      isBill ? other.has('item', 'parent') && !other.has('component') : other.kind === 'heads';
    const heads =
      key && drafts.find((other) => other !== lines && other.kind !== 'ignored' && mayLead(other) && keyIn(other));
    if (!key || !heads) continue;
    lines.table.join = key.header;
    heads.settle('heads', lines.table.subject);
    if (lines.hasPeriods) for (const column of heads.all('period', 'orderDate')) column.meaning = 'ignored';
    for (const column of isBill ? heads.all('item', 'quantity') : [])
      column.meaning = column.meaning === 'item' ? 'parent' : 'baseQuantity';
  }
  const joined = new Set(drafts.map(({ table }) => table.join));
  for (const heads of drafts.filter(
    ({ kind, columns }) => kind === 'heads' && !columns.some(({ header }) => joined.has(header)),
  ))
    heads.settle(
      'unknown',
      undefined,
      'these look like the heads of orders, but no table of lines has a column with the same header for their number',
    );
}

/** A table of bare quantities is the demand, unless another one is, or could be. */
export function settleDemand(drafts: readonly TableDraft[]): void {
  const ofDemand = drafts.filter(({ kind, table }) => kind === 'orders' && isDemand(table.subject));
  const bare = ofDemand.filter(
    (draft) => !draft.isTitled && !draft.columns.some(({ meaning }) => /Cost$|Time$|Stock$/.test(meaning)),
  );
  for (const draft of ofDemand.length > 1 ? bare : []) draft.settle('unknown', undefined, whatItHolds(draft));
}

/** A column of items goes through the column of the table of items in which most of its values stand. */
export function settleAliases(drafts: readonly TableDraft[]): void {
  const masters = drafts.filter(
    (draft) => draft.kind === 'items' && draft.has('item') && draft.has('alias', 'description'),
  );
  if (masters.length === 0) return;
  const targets = masters.flatMap((master) =>
    master
      .all('item', 'alias', 'description')
      .map((column) => ({ column, codes: new Set(master.valuesOf(column).map(bareCode)) })),
  );
  for (const draft of drafts.filter((own) => !masters.includes(own))) {
    for (const column of draft.all('item', 'parent', 'component', 'product')) {
      const codes = draft.valuesOf(column).map(bareCode);
      const scores = targets.map(
        (target) =>
          codes.filter((code) => target.codes.has(code)).length +
          (target.column.header === column.header ? 0.5 : target.column.meaning === 'item' ? 0.25 : 0),
      );
      const best = targets[scores.indexOf(Math.max(...scores))].column;
      if (best.meaning !== 'item' && Math.max(...scores) > Math.max(0.5, codes.length / 2))
        column.through = best.header;
    }
  }
}

/** Any table may have a column "name". It is of items only if it has their data, or some other table has its names too. */
export function settleStrangers(drafts: readonly TableDraft[]): void {
  for (const draft of drafts.filter(
    ({ kind, columns }) => kind === 'items' && !columns.some(({ meaning }) => asField(meaning)),
  )) {
    const column = draft.one('item');
    if (!column || column.isMapped || draft.table.subject || !/^(name|id|code)$/i.test(column.header)) continue;
    const codes = new Set(
      draft.all('item', 'alias', 'description').flatMap((own) => draft.valuesOf(own).map(bareCode)),
    );
    const sharesItems = (other: TableDraft): boolean =>
      other !== draft &&
      other
        .all('item', 'parent', 'component')
        .some((own) => other.valuesOf(own).some((text) => codes.has(bareCode(text))));
    if (!drafts.some(sharesItems))
      draft.settle('unknown', undefined, 'no other table has any of these names as an item');
  }
}
