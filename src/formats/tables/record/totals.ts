// A total is a row that has a word for it, or lacks a label, and whose figures are the sums of the rows next to it.

import { shortened } from '../../../base/text/printable.js';
import { FIELDS } from '../../../model/fields.js';
import { isBlank } from '../../../sheets/sheet.js';
import { shellWords } from '../reading/questions.js';
import type { Role } from '../reading/reading.js';
import { isFlow } from '../reading/subjects.js';
import type { Column } from './column.js';
import type { Table } from './table.js';

const KEYS: readonly Role[] = ['item', 'period', 'resource', 'parent', 'component'];
const PARTS: readonly Role[] = ['site', 'customer', 'supplier', 'order', 'lot', 'year'];
/** A total may have its word in any of these, but they say nothing of which rows it adds up. */
const REMARKS: readonly Role[] = ['description', 'ignored', 'family', 'group', 'position'];

/** A cell with a word for a total, and what else it says. */
interface Mark {
  readonly column: Column;
  readonly rest: string;
}

export class Totals {
  private readonly keys: readonly Column[];
  private readonly labels: readonly Column[];
  private readonly summed: readonly Column[];
  private readonly words: RegExp | undefined;
  private readonly kept: number[] = [];
  /** The length of `kept` at the latest total. */
  private sinceTotal = 0;

  constructor(
    private readonly table: Table,
    private readonly rows: readonly number[],
  ) {
    const { columns, values, reading } = table;
    this.keys = columns.filter(({ role }) => KEYS.includes(role));
    this.labels = [...this.keys, ...columns.filter(({ role }) => PARTS.includes(role))];
    const amounts = values.filter((column) => {
      const field = table.fieldOf(column) ?? 'demand';
      return isFlow(field) || field === 'initialStock';
    });
    this.summed = amounts.length > 0 ? amounts : values;
    const words = (reading.totalWords ?? []).toSorted((one, other) => other.length - one.length);
    const pattern = words.map((word) => word.replace(/[^\p{L} ]/gu, '.')).join('|');
    this.words = pattern ? new RegExp(`(?<![\\p{L}'])(${pattern})(?!\\p{L})`, 'iu') : undefined;
  }

  /** The rows that are no totals. */
  lines(): number[] {
    const marked = [...this.labels, ...this.table.columns.filter(({ role }) => REMARKS.includes(role))];
    this.rows.forEach((row, rank) => {
      const marks = this.words ? marked.flatMap((column) => this.markIn(column, row) ?? []) : [];
      if (this.isTotal(row, rank, marks)) {
        this.table.skipped.push(row);
        this.sinceTotal = this.kept.length;
      } else this.kept.push(row);
    });
    return this.kept;
  }

  private markIn(column: Column, row: number): Mark | undefined {
    const text = column.text(row);
    if (!this.words?.test(text) || column.sourceOf(row) !== row || /^('|per[ií]odo?:)/i.test(text)) return undefined;
    return { column, rest: text.replace(this.words, '').replace(/^[\s:*-]+|[\s:*-]+$/g, '') };
  }

  private isTotal(row: number, rank: number, marks: readonly Mark[]): boolean {
    const { keys, labels, summed, table } = this;
    const isOwnBlank = ({ index }: Column): boolean => isBlank(table.sheet.rows[row]?.[index]);
    const lacksKey = keys.some((column) => column.isBlank(row));
    const bare = marks.find(
      ({ rest, column }) => rest === '' && (labels.includes(column) || lacksKey || keys.every(isOwnBlank)),
    );
    const mayBeUnnamed =
      table.reading.kind !== 'bill' &&
      (lacksKey || (summed.length > 1 && labels.some((column) => column.isBlank(row))));
    const named = marks.filter(({ column }) => labels.includes(column));
    if (!bare && named.length === 0 && !mayBeUnnamed) return false;

    const shared = labels.filter((column) => !isOwnBlank(column) && !marks.some((mark) => mark.column === column));
    const isAlike = (other: number): boolean => shared.every((column) => column.text(other) === column.text(row));
    const namesGroup = named.some(({ column, rest }) => rest !== '' && column.text(this.kept.at(-1) ?? row) === rest);
    // One row is its own sum, so it takes a plain word to make a total of the next one.
    const fewest = bare || namesGroup || (shared.length === 0 && lacksKey) ? 1 : 2;
    if (this.addsUp(row, isAlike, fewest, bare ? rank : undefined)) return true;
    if (!bare) return false;

    const text = shortened(bare.column.text(row));
    const advice = `Delete the row; or if it is no total, write '${text} with the apostrophe.`;
    if (!keys.includes(bare.column) && !lacksKey) {
      const filter = shellWords('--where', `${table.optionFor(bare.column)}!=${text}`);
      const isDropped = table.reading.where?.some(
        ({ column, drop }) => column === bare.column.header && drop?.includes(bare.column.text(row)),
      );
      if (isDropped) return true;
      throw bare.column.error(
        row,
        `"${text}" is not the sum of the rows next to it`,
        advice,
        `To leave such rows out, give ${filter}`,
      );
    }
    const others =
      summed.length < table.values.length ? table.values.filter((column) => !summed.includes(column)) : summed;
    const hasOnlyAmounts = summed.every((column) => FIELDS[table.fieldOf(column) ?? 'demand'].unit === 'quantity');
    if (others.some((column) => column.figure(row) !== undefined && !(hasOnlyAmounts && summed.includes(column))))
      throw bare.column.error(row, `"${text}" has an item's data, and is not the sum of the rows above`, advice);
    return true;
  }

  /** Whether the row has the sums of the like rows above it: all of them, or those since the last total. With `rank`, those below will do too. */
  private addsUp(row: number, isAlike: (other: number) => boolean, fewest: number, rank?: number): boolean {
    const { kept, rows, summed } = this;
    const wanted = summed.map((column) => column.figure(row) ?? 0);
    const sums = wanted.map(() => 0);
    const matchesWith = (other: number): boolean => {
      for (const [place, column] of summed.entries()) sums[place] += column.figure(other) ?? 0;
      return wanted.every((figure, place) => Math.abs(figure - sums[place]) <= 1e-6 * Math.abs(figure));
    };
    // Negative lines are rare, so a sum that is far past the figure ends the search.
    const isPast = (): boolean => wanted.some((figure, place) => sums[place] > 4 * figure && figure > 0);
    if (!wanted.some(Boolean)) return false;
    for (let place = kept.length - 1; place >= 0 && isAlike(kept[place]) && !isPast(); place--) {
      const isWhole =
        rank !== undefined ||
        place === this.sinceTotal ||
        place === 0 ||
        !isAlike(kept[place - 1]) ||
        this.startsGroup(place);
      if (matchesWith(kept[place]) && isWhole && kept.length - place >= fewest) return true;
    }
    sums.fill(0);
    for (let place = (rank ?? rows.length) + 1; place < rows.length && isAlike(rows[place]) && !isPast(); place++)
      if (matchesWith(rows[place])) return true;
    return false;
  }

  private startsGroup(place: number): boolean {
    const [column] = this.labels.toSorted((one, other) => one.index - other.index);
    return (
      place < this.kept.length - 1 &&
      column.text(this.kept[place]) === column.text(this.kept[this.kept.length - 1]) &&
      column.text(this.kept[place - 1]) !== column.text(this.kept[place])
    );
  }
}
