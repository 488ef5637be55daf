import { noteOf } from '../../base/remarks.js';
import { listed } from '../../base/text/printable.js';
import { sizeFault } from '../../model/limits.js';
import { isBlank, type Row, type Sheet, textOf } from '../../sheets/sheet.js';
import { matchCodes } from './codes.js';
import type { Findings } from './collection.js';
import { labelIn } from './labels.js';
import type { Layout, ValueColumn } from './layout.js';
import { type PeriodName, periodIn } from './period-names.js';
import type { KeyColumn } from './vocabulary.js';

export type Ids = Partial<Record<KeyColumn, number>>;

/** Numbers the items, periods and resources that one table names, as the tables before it have. */
export class Identifier {
  /** The ids of the table's items. */
  readonly items = new Set<number>();
  private readonly sheet: Sheet;
  private readonly periodsByText = new Map<string, number>();
  private readonly spellings: Readonly<Record<'item' | 'resource', ReadonlyMap<string, string>>>;

  constructor(
    private readonly layout: Layout,
    private readonly collection: Findings,
  ) {
    const { item, parent, component, resource } = layout.keys;
    const titles = layout.values.flatMap(({ column, isItem }) =>
      isItem ? [layout.sheet.value(layout.headerRow, column)] : [],
    );
    this.sheet = layout.sheet;
    this.spellings = {
      item: this.match('item', [item, parent, component], titles),
      resource: this.match('resource', [resource]),
    };
  }

  idsIn(row: number, keys: readonly [KeyColumn, number][]): Ids {
    const { members } = this.collection;
    const ids: Ids = {};
    for (const [key, column] of keys) {
      if (isBlank(this.sheet.value(row, column))) throw this.sheet.error(row, column, `this row has no ${key}`);
      ids[key] =
        key === 'period' ? this.periodId(row, column) : this.labelId(key === 'resource' ? key : 'item', row, column);
    }
    const fault = sizeFault(members.item.list.length, members.period.list.length);
    if (fault) throw this.sheet.error(row, 0, fault);
    return ids;
  }

  /** What the header of a value column names. */
  idsOver({ column, period, isItem }: ValueColumn): Ids {
    const { headerRow } = this.layout;
    if (period) return { period: this.idOfPeriod(period, headerRow, column) };
    return isItem ? { item: this.labelId('item', headerRow, column) } : {};
  }

  private labelId(axis: 'item' | 'resource', row: number, column: number): number {
    const own = labelIn(this.sheet.value(row, column));
    const label = this.spellings[axis].get(own) ?? own;
    const id = this.collection.members[axis].idOf(label, { label }, { sheet: this.sheet, row, column });
    if (axis === 'item') this.items.add(id);
    return id;
  }

  private periodId(row: number, column: number): number {
    const cell = this.sheet.value(row, column);
    const text = typeof cell === 'string' ? cell : textOf(cell);
    const id = this.periodsByText.get(text) ?? this.idOfPeriod(periodIn(cell), row, column);
    this.periodsByText.set(text, id);
    return id;
  }

  private idOfPeriod(name: PeriodName, row: number, column: number): number {
    const period = this.collection.grouped(name);
    return this.collection.members.period.idOf(period.identity, period, { sheet: this.sheet, row, column });
  }

  /** By label in these columns: how an earlier table has spelt it. */
  private match(
    axis: 'item' | 'resource',
    columns: readonly (number | undefined)[],
    titles: Row = [],
  ): Map<string, string> {
    const earlier = this.collection.members[axis].list.map(({ label }) => label);
    const labels = new Set(titles.map(labelIn));
    for (const cells of earlier.length > 0 ? this.sheet.rows.slice(this.layout.headerRow + 1) : []) {
      for (const column of columns)
        if (column !== undefined && !isBlank(cells?.[column])) labels.add(labelIn(cells?.[column]));
    }
    const matches = matchCodes(labels, earlier);
    const pairs = listed(Array.from(matches, ([label, match]) => `${label} = ${match}`));
    if (matches.size > 0)
      this.collection.notes.push(noteOf(`${this.sheet.description} spells some ${axis}s in another way: ${pairs}`));
    return matches;
  }
}
