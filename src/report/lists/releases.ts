import { groupedBy } from '../../base/arrays.js';
import { capitalised } from '../../base/text/words.js';
import { KINDS } from '../../model/core/operation.js';
import type { Ledger } from '../../model/plans/ledger.js';
import type { PlannedOrder } from '../../model/plans/records.js';
import { itemLink, type ListCell, type TitledList } from './list.js';

const PROVIDERS = { make: 'Machine', buy: 'Supplier', move: 'Lane' } as const;

/** The lots to make, to buy and to move, in the order given. A kind that has none is left out. */
export function releaseLists(ledger: Ledger, lots: readonly PlannedOrder[]): TitledList[] {
  const { labels, providers, descriptions, leadTime, operationsOf } = ledger;
  const byKind = groupedBy(lots, ({ operation }) => providers[operation].kind);
  const takesTime = leadTime.some(Boolean);
  const needsName = ({ item, operation }: PlannedOrder): boolean =>
    operationsOf[item].some(
      (other) =>
        other !== operation &&
        providers[other].name === providers[operation].name &&
        providers[other].kind === providers[operation].kind,
    );
  const rowOf = (lot: PlannedOrder): ListCell[] => [
    { text: labels.period[lot.period], view: 'lot', key: lot.run },
    providers[lot.operation].name,
    itemLink(ledger, lot.item),
    descriptions[lot.item],
    needsName(lot) ? labels.operation[lot.operation] : undefined,
    takesTime ? labels.period[lot.arrival] : undefined,
    lot.quantity,
  ];
  return KINDS.filter((kind) => byKind.has(kind)).map((kind) => ({
    title: capitalised(kind),
    head: ['Release in', PROVIDERS[kind], 'Item', 'Description', 'Operation', 'Arrives in', 'Quantity'],
    rows: (byKind.get(kind) as PlannedOrder[]).map(rowOf),
  }));
}
