// A word such as "line" or "cost" means what it means in its table.

import { shortened } from '../../../base/text/printable.js';
import { FIELDS } from '../../../model/fields.js';
import { asField } from '../cells/vocabulary.js';
import { shellWords } from '../reading/questions.js';
import type { DraftColumn, TableDraft } from './draft.js';

type Meaning = DraftColumn['meaning'];

export function settleWeakWords(draft: TableDraft, all: readonly TableDraft[]): void {
  const { kind, table } = draft;
  const hasTimes = draft.columns.some(({ meaning }) => FIELDS[asField(meaning) ?? 'demand'].resourceAxes);
  const isOfOrders = kind === 'orders' || kind === 'heads';
  const hasOperations = all.some((other) => other.kind === 'operations');
  const meaningOf = (column: DraftColumn): Meaning => {
    switch (column.meaning) {
      case 'line':
        if (draft.has('resource') || kind === 'bill') return 'position';
        if (kind === 'routing' || kind === 'alternatives' || kind === 'resources' || (hasTimes && !draft.has('order')))
          return 'resource';
        return draft.holdsNumbers(column) ? 'position' : table.subject === 'demand' ? 'resource' : 'ignored';
      case 'operation':
        return kind === 'operations' || (hasOperations && (kind === 'bill' || kind === 'routing'))
          ? 'operation'
          : kind === 'bill' || kind === 'routing'
            ? 'position'
            : 'ignored';
      case 'cost':
        if (isOfOrders || kind === 'bill' || kind === 'stock' || draft.has('unitCost')) return 'ignored';
        return kind === 'items' && /pri|pre/i.test(column.header)
          ? 'ignored'
          : kind === 'routing' || kind === 'alternatives' || kind === 'resources'
            ? 'unknown'
            : 'unitCost';
      case 'startDate':
        return isOfOrders
          ? draft.has('period', 'endDate')
            ? 'ignored'
            : 'unknown'
          : kind === 'resources'
            ? 'unknown'
            : 'validFrom';
      case 'endDate':
        return isOfOrders
          ? draft.has('period')
            ? 'ignored'
            : table.subject === 'scheduledReceipts'
              ? 'period'
              : 'unknown'
          : kind === 'resources'
            ? 'unknown'
            : 'validTo';
      case 'orderDate':
        return draft.hasPeriods || draft.has('endDate') || !isOfOrders ? 'ignored' : 'unknown';
      case 'year':
        return draft.hasPeriods ? 'year' : 'period';
      case 'owner':
        return kind === 'items' ? 'group' : 'owner';
      case 'site':
        return kind === 'lanes' && !draft.has('to') ? 'to' : 'site';
      case 'to':
        return kind === 'orders' && table.subject === 'scheduledReceipts' && !draft.has('site') ? 'site' : 'to';
      case 'type':
        return kind === 'operations' ? 'stepType' : 'type';
      case 'quantity':
        return kind === 'items' && !table.subject && /^volume$/i.test(column.header)
          ? 'ignored'
          : kind === 'suppliers'
            ? 'minLot'
            : 'quantity';
      case 'decay':
        return kind === 'bill' && /^perda/i.test(column.header) ? 'scrap' : 'decay';
      case 'setupCost':
      case 'unitCost':
        return kind !== 'alternatives'
          ? column.meaning
          : column.meaning === 'setupCost'
            ? 'machineSetupCost'
            : 'machineUnitCost';
      case 'version':
        return kind === 'items' ? 'ignored' : 'version';
      case 'family':
        return all.some((other) => other.kind === 'families') || kind === 'operations' ? 'family' : 'ignored';
      default:
        return column.meaning;
    }
  };
  const meanings = draft.columns.map((column) => (column.isMapped ? column.meaning : meaningOf(column)));
  for (const [place, column] of draft.columns.entries()) {
    const isDate = isOfOrders && meanings[place] === 'unknown' && /Date$/.test(column.meaning);
    column.meaning = meanings[place];
    const answer = ['--map', `Periods=${draft.optionFor(column)}`];
    if (isDate)
      draft.doubt(
        column,
        `it is not clear whether the quantities are due on their "${shortened(column.header)}"\nIf they are, give ${shellWords(...answer)}`,
        answer,
      );
  }
  if (kind !== 'bill' && kind !== 'heads')
    for (const column of draft.all('parent', 'component'))
      column.meaning = draft.has('item') && !column.isMapped ? 'unknown' : 'item';
}
