import { noteOf, type Remark, warningOf } from '../../../base/remarks.js';
import { listed, shortened } from '../../../base/text/printable.js';
import { bareCode, matchCodes } from '../cells/codes.js';
import { labelIn } from '../cells/labels.js';
import { addressOf, type SheetPlace } from '../cells/places.js';
import type { Column } from './column.js';
import type { Table } from './table.js';

/** The items, resources or sites, numbered as they first appear. */
export class Members {
  readonly list: (SheetPlace & { readonly label: string; readonly code: string })[] = [];
  /** By the header of a column of the table of items, and then by its values: the item's code. */
  readonly aliases = new Map<string, Map<string, string>>();
  /** Those that the table at hand names. */
  seen = new Set<number>();
  private readonly ids = new Map<string, number>();
  /** For the table at hand: how an earlier table has spelt a label, and the ids of each column's texts. */
  private spellings: ReadonlyMap<string, string> = new Map();
  private readonly byText = new Map<Column, Map<unknown, number>>();

  constructor(private readonly noun: string) {}

  get labels(): string[] {
    return this.list.map(({ label }) => label);
  }

  /** Starts on a table, which has its labels in these columns. */
  open(table: Table, columns: readonly Column[]): Remark[] {
    const labels = new Set<string>();
    const rows = this.list.length > 0 ? [...table.lines, ...table.namedRows.map(({ row }) => row)] : [];
    for (const column of columns.filter(({ reading }) => !reading.through)) {
      const cells = new Set(column.isItem ? [column.header] : rows.map((row) => column.cell(row)));
      for (const cell of cells) labels.add(labelIn(cell));
    }
    this.spellings = matchCodes(labels, this.labels);
    this.seen = new Set();
    this.byText.clear();
    const pairs = listed(Array.from(this.spellings, ([label, match]) => `${label} = ${match}`));
    return pairs ? [noteOf(`${table.sheet.description} spells some ${this.noun}s in another way: ${pairs}`)] : [];
  }

  /** Refuses an empty cell. */
  at(column: Column, row: number): number {
    const known = this.byText.get(column) ?? new Map<unknown, number>();
    const cell = column.cell(row);
    let id = known.get(cell);
    if (id !== undefined) return id;
    id = this.idOf(this.labelAt(column, row), column.place(row));
    this.byText.set(column, known.set(cell, id));
    return id;
  }

  labelAt(column: Column, row: number): string {
    const { through } = column.reading;
    const label =
      through === undefined ? column.label(row) : this.aliases.get(through)?.get(bareCode(column.label(row)));
    if (label === undefined)
      throw column.error(row, `no item has the "${shortened(through ?? '')}" ${shortened(column.text(row))}`);
    return label;
  }

  idOf(given: string, place: SheetPlace): number {
    const label = this.spellings.get(given) ?? given;
    const id = this.ids.get(label) ?? this.list.push({ label, code: bareCode(label), ...place }) - 1;
    this.ids.set(label, id);
    this.seen.add(id);
    return id;
  }

  lookalikes(): Remark[] {
    const byCode = new Map<string, SheetPlace>();
    for (const member of this.list) {
      const alike = byCode.get(member.code);
      if (alike)
        return [
          warningOf(
            `the ${this.noun}s at ${addressOf(alike)} and ${addressOf(member)} look alike, but are read as two`,
          ),
        ];
      byCode.set(member.code, member);
    }
    return [];
  }
}
