// `SheetConnection`, `SheetRead` and `SheetWrite`: from a data file to the cells of a workbook.

import { dirname } from 'node:path';
import { writeWhole } from '../../base/files/output-files.js';
import type { Source } from '../../base/text/source.js';
import { NumberReader } from '../../sheets/numbers.js';
import { isBlank, type Sheet, textOf } from '../../sheets/sheet.js';
import { type Edit, editedBytes } from '../../sheets/xlsx/edit.js';
import { type CellRange, Workbook } from '../../sheets/xlsx/workbook.js';
import { reportedAt } from '../source/fault.js';
import type { Files } from '../source/files.js';
import { MAX_VALUES, ONLY_WORKBOOKS } from './parser.js';
import type { DataStatement, DataValue, ExternalLink } from './tree.js';

/** The value of a string that an argument names, if there is one. */
export type Strings = (name: string) => string | undefined;

const ARGUMENTS: ReadonlyMap<string, string> = new Map([
  ['SheetConnection', 'SheetConnection book("data.xlsx");'],
  ['SheetRead', 'Demand from SheetRead(book, "Sheet1!B2:M7");'],
  ['SheetWrite', 'Lots to SheetWrite(book, "Sheet1!B2:M7");'],
]);

/** The links of one data file. */
export class SheetLinks {
  readonly reads: readonly ExternalLink[];
  readonly writes: readonly ExternalLink[];
  private readonly connections = new Map<string, ExternalLink>();
  private readonly workbooks = new Map<string, Workbook>();

  constructor(
    private readonly source: Source,
    statements: readonly DataStatement[],
    private readonly files: Files,
  ) {
    const links = statements.filter((statement) => statement.kind === 'link');
    for (const link of links) this.admit(link);
    this.reads = links.filter(({ operation }) => operation === 'SheetRead');
    this.writes = links.filter(({ operation }) => operation === 'SheetWrite');
  }

  read(link: ExternalLink, strings: Strings): Block {
    const workbook = this.open(link, this.pathOf(link, strings, 'find'));
    const range = this.rangeOf(link, workbook, strings);
    if (range.height * range.width > MAX_VALUES) {
      throw this.source.error(link.offset, `this range is over the limit of ${MAX_VALUES} cells`);
    }
    return new Block(workbook.sheet(range.tab), range);
  }

  checkWrites(strings: Strings, isDeclared: (name: string) => boolean): void {
    for (const link of this.writes) {
      if (!isDeclared(link.name)) throw this.source.error(link.offset, `the model does not declare ${link.name}`);
      this.rangeOf(link, this.open(link, this.pathOf(link, strings, 'writable')), strings);
    }
  }

  /** Carries out every `SheetWrite`. No workbook changes unless all of them can. */
  write(strings: Strings, valuesFor: (link: ExternalLink, range: CellRange) => Edit['values']): void {
    if (this.writes.length === 0) return;
    // A workbook may have been saved again during a long solve.
    this.workbooks.clear();
    const edits = new Map<Workbook, Edit[]>();
    for (const link of this.writes) {
      const workbook = this.open(link, this.pathOf(link, strings, 'writable'));
      const range = this.rangeOf(link, workbook, strings);
      const values = this.at(link, () => valuesFor(link, range));
      edits.set(workbook, [...(edits.get(workbook) ?? []), { range, values }]);
    }
    const changed = [...edits].map(([workbook, list]) => [workbook.archive.file, editedBytes(workbook, list)] as const);
    for (const [path, bytes] of changed) writeWhole(path, bytes);
    this.workbooks.clear();
  }

  private admit(link: ExternalLink): void {
    const { operation, name, offset, arguments: given } = link;
    const example = ARGUMENTS.get(operation);
    if (!example) throw this.source.error(offset, `${operation} is not supported: ${ONLY_WORKBOOKS}`);
    const isConnection = operation === 'SheetConnection';
    // A connection's second argument only asks for a workbook to be opened read-only.
    const strings = isConnection ? given.slice(0, 1) : given;
    if (strings.length !== (isConnection ? 1 : 2) || strings.some(({ kind }) => kind !== 'string')) {
      throw this.source.error(offset, `${operation} is written like this: ${example}`);
    }
    if (isConnection && this.connections.has(name)) throw this.source.error(offset, `${name} is defined twice`);
    if (isConnection) this.connections.set(name, link);
  }

  private pathOf({ arguments: [book] }: ExternalLink, strings: Strings, use: 'find' | 'writable'): string {
    const name = 'value' in book ? String(book.value) : '';
    const connection = this.connections.get(name);
    if (!connection) throw this.source.error(book.offset, `this file has no SheetConnection ${name}`);
    const [file, folder] = [this.textOf(connection.arguments[0], strings), dirname(this.source.name)];
    return this.at(connection, () => {
      const path = this.files.find(file, folder);
      return use === 'find' ? path : this.files.allowed(path);
    });
  }

  private open(link: ExternalLink, path: string): Workbook {
    const workbook = this.workbooks.get(path) ?? this.at(link, () => new Workbook(path, this.files.readBytes(path)));
    this.workbooks.set(path, workbook);
    return workbook;
  }

  private rangeOf({ arguments: [, reference] }: ExternalLink, workbook: Workbook, strings: Strings): CellRange {
    const range = workbook.range(this.textOf(reference, strings));
    if (typeof range === 'string') throw this.source.error(reference.offset, `${workbook.archive.file}: ${range}`);
    return range;
  }

  /** A bare word may be the name of a string. */
  private textOf(argument: DataValue, strings: Strings): string {
    const text = 'value' in argument ? String(argument.value) : '';
    return (this.source.text.startsWith(text, argument.offset) ? strings(text) : undefined) ?? text;
  }

  private at<Outcome>({ offset }: ExternalLink, work: () => Outcome): Outcome {
    return reportedAt({ source: this.source, offset }, work)();
  }
}

/** The cells of a range, counted from its corner. As in OPL, an empty one is 0 or "". */
export class Block {
  readonly height: number;
  readonly width: number;
  private readonly numbers: NumberReader;

  constructor(
    private readonly sheet: Sheet,
    private readonly range: CellRange,
  ) {
    ({ height: this.height, width: this.width } = range);
    const columns = Array.from({ length: range.width }, (_, column) => range.column + column);
    this.numbers = new NumberReader(sheet, range.row, columns);
  }

  /** As in OPL, a date or a time is its number of days. */
  number(row: number, column: number): number {
    const cell = this.sheet.value(...this.inSheet(row, column));
    return typeof cell === 'object' ? cell.serial : this.plainNumber(row, column);
  }

  /** Refuses a date or a time. */
  plainNumber(row: number, column: number): number {
    return this.numbers.at(...this.inSheet(row, column)) ?? 0;
  }

  text(row: number, column: number): string {
    const cell = this.sheet.value(...this.inSheet(row, column));
    return typeof cell === 'string' ? cell : textOf(cell);
  }

  isBlank(row: number, column: number): boolean {
    return isBlank(this.sheet.value(...this.inSheet(row, column)));
  }

  /** The file, sheet and cell. */
  place(row: number, column: number): string {
    return `${this.sheet.file}: ${this.sheet.place(...this.inSheet(row, column))}`;
  }

  private inSheet(row: number, column: number): [row: number, column: number] {
    return [this.range.row + row, this.range.column + column];
  }
}
