// The sheets of operations and families.

import type { CompactInstance } from '../../../model/compact.js';
import type { FamilyData, OperationData } from '../../../model/instance.js';
import { OWN_FIELDS } from '../../../model/plant/listed-operations.js';
import type { Line, NamedGrid } from '../../../sheets/sheet.js';
import { labelCell, titleOf } from '../cells/labels.js';
import type { LabelCells } from './write.js';

export function operationTables({ lists, operationNames, details }: CompactInstance, cells: LabelCells): NamedGrid[] {
  const { operations = [], families = [] } = Object.fromEntries(lists) as {
    operations?: OperationData[];
    families?: FamilyData[];
  };
  const named = operations.map((operation, rank) => ({ ...operation, name: operationNames[rank] }));
  const cellOf = (label: string | undefined): Line[0] => (label === undefined ? undefined : labelCell(String(label)));
  const ownValue = (operation: OperationData, field: string): number | number[] | undefined =>
    Reflect.get(operation, field) ?? undefined;
  const [plain, byPeriod] = [false, true].map((isList) =>
    OWN_FIELDS.filter((field) =>
      named.some((own) => ownValue(own, field) !== undefined && Array.isArray(ownValue(own, field)) === isList),
    ),
  );
  const at = (value: number | readonly number[] | undefined, period?: number): number | undefined =>
    typeof value === 'number' ? (period === undefined ? value : undefined) : value?.[period ?? -1];
  const suppliers = new Map(Object.entries(details?.suppliers ?? {}));
  const tables: [name: string, header: Line, lines: Line[]][] = [
    [
      'Operations',
      ['operation', 'item', 'kind', 'setup machine', 'family', 'supplier', ...plain.map(titleOf)],
      named.map((own) => [
        ...[own.name, own.item].map(cellOf),
        own.kind ?? 'make',
        ...[own.machine, own.family, suppliers.get(own.name)].map(cellOf),
        ...plain.map((field) => at(ownValue(own, field))),
      ]),
    ],
    [
      'Operations by period',
      ['operation', 'period', ...byPeriod.map(titleOf)],
      named
        .filter((own) => byPeriod.some((field) => Array.isArray(ownValue(own, field))))
        .flatMap((own) =>
          cells.period.map((cell, period) => [
            cellOf(own.name),
            cell,
            ...byPeriod.map((field) => at(ownValue(own, field), period)),
          ]),
        ),
    ],
    [
      'Inputs',
      ['operation', 'component', 'quantity'],
      named.flatMap(({ name, inputs }) =>
        Object.entries(inputs ?? {}).map(([item, quantity]) => [cellOf(name), cellOf(item), quantity]),
      ),
    ],
    [
      'Uses',
      ['operation', 'resource', 'unit time', 'setup time'],
      named.flatMap(({ name, uses }) =>
        Object.entries(uses ?? {}).map(([resource, times]) => [
          cellOf(name),
          cellOf(resource),
          times.unitTime ?? 0,
          times.setupTime ?? 0,
        ]),
      ),
    ],
    [
      'Families',
      ['family', 'period', 'setup cost'],
      families.flatMap(({ name, setupCost = 0 }) =>
        cells.period.map((cell, period) => [cellOf(name), cell, at(setupCost) ?? at(setupCost, period)]),
      ),
    ],
    [
      'Family times',
      ['family', 'resource', 'setup time'],
      families.flatMap(({ name, setupTime }) =>
        Object.entries(setupTime ?? {}).map(([resource, time]) => [cellOf(name), cellOf(resource), time]),
      ),
    ],
  ];
  return tables
    .filter(([name, , lines]) => lines.length > 0 || (name === 'Operations' && lists.length > 0))
    .map(([name, header, lines]) => ({ name, rows: [header, ...lines] }));
}
