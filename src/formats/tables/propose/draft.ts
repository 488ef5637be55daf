// A table's reading while it is being proposed.

import { basename } from 'node:path';
import { withoutAccents } from '../../../base/text/words.js';
import type { TableField } from '../../../model/fields.js';
import { type Sheet, textOf } from '../../../sheets/sheet.js';
import { type Heading, headingsOf, letterOf, repeatsHeader } from '../cells/headers.js';
import { rowFieldIn, totalIn } from '../cells/labels.js';
import type { HeaderMeaning } from '../cells/vocabulary.js';
import { isPeriod } from '../periods/period-names.js';
import type { ColumnReading, Filter, KindName, TableReading } from '../reading/reading.js';
import { optionFor } from '../record/table.js';
import { meaningOfHeader } from './header-row.js';
import type { Wishes } from './wishes.js';

type Writable<Type> = { -readonly [Name in keyof Type]: Type[Name] };

export interface DraftColumn extends Heading, Writable<Omit<ColumnReading, 'role' | 'header'>> {
  /** At first it is what the header's word means, and in the end a role. `periods` is a header that names a period. */
  meaning: HeaderMeaning | 'periods';
  readonly isMapped: boolean;
  /** Whether the user has dismissed it. */
  readonly isDismissed: boolean;
}

export class TableDraft {
  readonly columns: DraftColumn[];
  /** What is settled so far, besides the columns. */
  readonly table: Writable<Omit<TableReading, 'columns'>>;
  /** Its name in lower case, with a blank between words. */
  readonly title: string;
  /** Whether its name, a header or the user has said what its quantities are. */
  isTitled = false;
  readonly filters: Filter[] = [];
  private readonly texts = new Map<DraftColumn, string[]>();
  private dataRows?: number[];

  constructor(
    readonly sheet: Sheet,
    readonly wishes: Wishes,
    readonly headerRow: number,
    subheader?: TableReading['subheader'],
  ) {
    this.table = {
      file: basename(sheet.file),
      sheet: sheet.name,
      kind: 'unknown',
      headerRow: headerRow + 1,
      subheader,
    };
    this.title = wordsOf(sheet.title);
    const headings = headingsOf(sheet, headerRow, subheader);
    const headers = new Set(headings.flatMap(({ header, isTitled }) => (isTitled ? header : [])));
    this.columns = headings.map((heading) => {
      const { header, isTitled, row, column } = heading;
      const [text, letter] = [isTitled ? header : '', headers.has(letterOf(column)) ? undefined : letterOf(column)];
      const [mapped, isDismissed] = [wishes.roleFor(sheet, text, letter), wishes.ignores(sheet, text, letter)];
      const cell = isTitled ? sheet.value(row, column) : undefined;
      const own = isTitled ? (meaningOfHeader(cell) ?? (isPeriod(cell) ? 'periods' : undefined)) : undefined;
      this.filters.push(
        ...wishes.filtersFor(sheet, text, letter ?? '').map((filter) => ({ ...filter, column: header })),
      );
      return {
        ...heading,
        meaning: mapped ?? (isDismissed ? 'ignored' : (own ?? 'unknown')),
        isMapped: mapped !== undefined,
        isDismissed,
      };
    });
  }

  get kind(): KindName {
    return this.table.kind;
  }

  get hasPeriods(): boolean {
    return this.has('period') || this.has('periods');
  }

  /** The rows under the header. */
  get rows(): number[] {
    const { sheet, headerRow } = this;
    const first = headerRow + (this.table.subheader ? 2 : 1);
    this.dataRows ??= [...sheet.rows.keys()].filter(
      (row) => row >= first && sheet.rows[row] && !repeatsHeader(sheet, headerRow, sheet.rows[row]),
    );
    return this.dataRows;
  }

  all(...meanings: DraftColumn['meaning'][]): DraftColumn[] {
    return this.columns.filter(({ meaning }) => meanings.includes(meaning));
  }

  one(meaning: DraftColumn['meaning']): DraftColumn | undefined {
    return this.columns.find((column) => column.meaning === meaning);
  }

  has(...meanings: DraftColumn['meaning'][]): boolean {
    return this.all(...meanings).length > 0;
  }

  textAt(row: number, { column }: DraftColumn): string {
    const text = textOf(this.sheet.rows[row]?.[column]);
    return text === 'NULL' ? '' : text;
  }

  /** Its different values, in their order. */
  valuesOf(column: DraftColumn): string[] {
    const values =
      this.texts.get(column) ?? [...new Set(this.rows.map((row) => this.textAt(row, column)))].filter(Boolean);
    this.texts.set(column, values);
    return values;
  }

  /** The labels of totals and of named rows do not count. */
  holdsNumbers(column: DraftColumn): boolean {
    return this.valuesOf(column).every((text) => /^[\d.,]*$/.test(text) || totalIn(text) || rowFieldIn(text));
  }

  /** Whether each value of one column always has the same value of another beside it. */
  determines(column: DraftColumn, beside: DraftColumn): boolean {
    const known = new Map<string, string>();
    return this.rows.every((row) => {
      const [text, partner] = [this.textAt(row, column), this.textAt(row, beside)];
      if (text === '' || partner === '') return true;
      if (!known.has(text)) known.set(text, partner);
      return known.get(text) === partner;
    });
  }

  settle(kind: KindName, subject?: TableField, why?: string): void {
    Object.assign(this.table, { kind, subject, why });
  }

  optionFor({ header, column }: DraftColumn): string {
    return optionFor(this.sheet, header, column);
  }

  /** Makes a question of a column. */
  doubt(column: DraftColumn, why?: string, answer?: readonly string[]): void {
    Object.assign(column, { meaning: 'unknown', why, answer });
  }

  reading(): TableReading {
    const listed =
      this.kind === 'ignored' || this.kind === 'settings'
        ? []
        : this.columns.filter(({ meaning }) => meaning !== 'periods');
    const columns = listed.map(({ header, meaning, unit, of, through, fillsDown, meanings, why, answer }) =>
      withoutUndefined({
        header,
        role: meaning,
        unit,
        of,
        through,
        fillsDown,
        meanings,
        ...(meaning === 'unknown' && { why, answer }),
      }),
    );
    return withoutUndefined({ ...this.table, columns }) as TableReading;
  }
}

export function wordsOf(text: string): string {
  return withoutAccents(text)
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/[\s_.-]+/g, ' ')
    .trim();
}

function withoutUndefined(record: object): object {
  return Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined));
}
