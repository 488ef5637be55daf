import { InputError } from '../../base/errors.js';
import { shortened } from '../../base/text/printable.js';
import { DATA_FIELDS, type DataField, longNameOf, type TableField } from '../../model/fields.js';

/** From our names to a file's: `{ Capacity: 'b' }`. In tables, one name may have several headers. */
export type NameMap = Readonly<Record<string, string | readonly string[]>>;

/** The names that `--map` gives, and the numbers that `--set` does. */
export interface Naming {
  readonly map: NameMap;
  readonly overrides: ReadonlyMap<TableField, number>;
}

const BOM_COLUMNS: readonly string[] = ['Parent', 'Component'];
/** What else a column of a table can be. Each is a role of a reading, with a capital. */
export const COLUMN_NAMES: readonly string[] = [
  ...[
    ...BOM_COLUMNS,
    'Level',
    'Product',
    'BaseQuantity',
    'Scrap',
    'Quantity',
    'Delivered',
    'Before',
    'Unit',
    'Year',
    'Site',
    'From',
    'To',
  ],
  ...[
    'Description',
    'Alias',
    'Order',
    'Position',
    'Customer',
    'Supplier',
    'Lot',
    'Kind',
    'Status',
    'Version',
    'ValidFrom',
    'ValidTo',
    'RowName',
  ],
];

const LONG_NAMES: readonly string[] = DATA_FIELDS.map(longNameOf);

export const PAPER_NAMES: ReadonlyMap<string, string> = new Map([
  ['N', 'NbItems'],
  ['T', 'NbPeriods'],
  ['D', 'Demand'],
  ['S', 'SetupCost'],
  ['H', 'HoldingCost'],
  ['C', 'UnitCost'],
  ['CAP', 'Capacity'],
  ['B', 'UnitTime'],
  ['PT', 'UnitTime'],
  ['F', 'SetupTime'],
  ['ST', 'SetupTime'],
  ['R', 'BOM'],
]);
const PAPER_QUANTITY_COUNT = 9;

export function fieldOf(longName: string | undefined): DataField | undefined {
  return DATA_FIELDS.find((field) => longNameOf(field) === longName);
}

/** The long name that `name` stands for. Long names ignore case and underscores; the paper's are exact. */
export function meaningOf(name: string): string | undefined {
  return PAPER_NAMES.get(name) ?? LONG_NAMES.find((longName) => folded(longName) === folded(name));
}

/** Only all nine of the paper's names together show that `c` is its `C`, and not somebody's capacity. */
export function hasAllPaperNames(names: readonly string[]): boolean {
  const meanings = new Set(names.map((name) => PAPER_NAMES.get(name.toUpperCase())));
  return [...meanings].filter((meaning) => meaning && meaning !== 'BOM').length === PAPER_QUANTITY_COUNT;
}

/** A map turned round: from each of the file's names to its long name. */
export function mappedMeanings(map: NameMap): Map<string, string> {
  const meanings = new Map<string, string>();
  for (const [ours, headers] of Object.entries(map)) {
    const meaning = meaningOf(ours) ?? COLUMN_NAMES.find((column) => folded(column) === folded(ours));
    if (!meaning) {
      const known = [...LONG_NAMES, ...COLUMN_NAMES].join(', ');
      throw new InputError(`--map: "${shortened(ours)}" is not a data name. Write Name=theirs, with one of ${known}`);
    }
    for (const theirs of [headers].flat()) {
      const both: string[] = [meanings.get(theirs) ?? meaning, meaning];
      // Outside a bill of materials, a column for one of its sides holds the items anyway.
      const isItems = both.includes('Items') && both.some((name) => BOM_COLUMNS.includes(name));
      if (both[0] !== meaning && !isItems) throw new InputError(`--map uses "${shortened(theirs)}" twice`);
      meanings.set(theirs, isItems && meaning === 'Items' ? both[0] : meaning);
    }
  }
  return meanings;
}

/** A long name that has nearly the same letters, to offer in a message. */
export function lookalikeOf(name: string): string | undefined {
  const typed = folded(name);
  return LONG_NAMES.find((longName) => {
    const wanted = folded(longName);
    const strangers = [...typed].filter((letter) => !wanted.includes(letter)).length;
    return typed.slice(0, 4) === wanted.slice(0, 4) && strangers + Math.abs(typed.length - wanted.length) <= 1;
  });
}

export function folded(name: string): string {
  return name.replaceAll('_', '').toLowerCase();
}
