// The values of a worksheet's cells.

import { type Area, MAX_COLUMNS, parseArea, parseCell } from '../addresses.js';
import { type Cell, type DateCell, type FaultyCell, MS_PER_DAY, Sheet } from '../sheet.js';
import type { Archive } from './archive.js';
import { type Attributes, decoded, fromCellText, isOn, type XmlListener } from './xml.js';

/** A time counts as a date. */
type NumberFormat = 'date' | 'percent' | 'plain';

/** What the sheets of one workbook share. */
export interface CellContext {
  readonly strings: readonly string[];
  /** By style. */
  readonly formats: readonly NumberFormat[];
  readonly countsFrom1904: boolean;
  /** Whether the program that wrote the workbook has left its calculation to whoever opens it. */
  readonly awaitsCalculation: boolean;
}

/** In one sheet, with the empty ones to the left of each value. */
const MAX_CELLS = 32_000_000;
/** The ids of the built-in formats for dates and times. */
const DATE_FORMATS = /^(1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/;
const PERCENT_FORMATS = /^(9|10)$/;
const UNSAVED: FaultyCell = { fault: 'this formula has no saved value: open the workbook, calculate it and save it' };

export function readSheet(archive: Archive, name: string, part: string, context: CellContext): Sheet {
  const reader = new CellReader(archive, context);
  archive.walk(part, reader);
  return new Sheet(archive.file, name, reader.rows, reader.looks);
}

export function sharedStringsIn(archive: Archive, part: string | undefined): string[] {
  const strings: string[] = [];
  const gatherer = new TextGatherer();
  if (part === undefined) return strings;
  archive.walk(part, {
    open: (name) => gatherer.open(name),
    text: (text) => gatherer.text(text),
    close: (name) => {
      gatherer.close(name);
      if (name === 'si') strings.push(fromCellText(gatherer.take() ?? ''));
    },
  });
  return strings;
}

export function formatsIn(archive: Archive, part: string | undefined): NumberFormat[] {
  const styles: NumberFormat[] = [];
  const custom = new Map<string, NumberFormat>();
  let isInCellStyles = false;
  if (part === undefined) return styles;
  archive.walk(part, {
    open: (name, attributes) => {
      const { numFmtId = '0', formatCode } = attributes();
      if (name === 'cellXfs') isInCellStyles = true;
      else if (name === 'numFmt') custom.set(numFmtId, customFormat(decoded(formatCode)));
      else if (name === 'xf' && isInCellStyles) styles.push(custom.get(numFmtId) ?? builtInFormat(numFmtId));
    },
    close: (name) => {
      if (name === 'cellXfs') isInCellStyles = false;
    },
  });
  return styles;
}

function builtInFormat(id: string): NumberFormat {
  return DATE_FORMATS.test(id) ? 'date' : PERCENT_FORMATS.test(id) ? 'percent' : 'plain';
}

/** Brackets hold a colour, a condition or a locale; or elapsed time, as in `[h]`, which the cell stores in days. */
function customFormat(code: string): NumberFormat {
  const symbols = code.replace(/"[^"]*"|[\\_*].|\[(?!(?:h+|m+|s+)\])[^\]]*\]|General|Standard/gi, '');
  return /[dmyhs]/i.test(symbols) ? 'date' : symbols.includes('%') ? 'percent' : 'plain';
}

/** Joins the runs of a cell's text, and leaves out its phonetic guide. */
class TextGatherer {
  private gathered?: string;
  private isInText = false;
  private isInGuide = false;

  open(name: string): void {
    if (name === 'rPh') this.isInGuide = true;
    this.isInText = (name === 't' || name === 'v') && !this.isInGuide;
    if (this.isInText) this.gathered ??= '';
  }

  text(text: string): void {
    if (this.isInText) this.gathered += text;
  }

  close(name: string): void {
    if (name === 'rPh') this.isInGuide = false;
    this.isInText = false;
  }

  take(): string | undefined {
    const { gathered } = this;
    this.gathered = undefined;
    return gathered;
  }
}

class CellReader extends TextGatherer implements XmlListener {
  readonly looks = {
    merges: [] as Area[],
    hiddenRows: [] as number[],
    hiddenColumns: [] as number[],
    percents: new Set<number>(),
  };
  readonly rows: Cell[][] = [];
  private attributes: Attributes = {};
  private hasFormula = false;
  private row = -1;
  private column = -1;
  private cellCount = 0;

  constructor(
    private readonly archive: Archive,
    private readonly context: CellContext,
  ) {
    super();
  }

  override open(name: string, attributes?: () => Attributes): void {
    super.open(name);
    if (name === 'f') this.hasFormula = true;
    if (name === 'mergeCell' || name === 'col') this.readLooks(attributes?.() ?? {});
    if (name !== 'row' && name !== 'c') return;
    this.attributes = attributes?.() ?? {};
    this.hasFormula = false;
    const { r: address } = this.attributes;
    // An address may be left out, and is then the next one.
    if (address === undefined) {
      if (name === 'row') this.row++;
      else this.column++;
    } else {
      const place = parseCell(name === 'row' ? `A${address}` : address);
      if (!place) throw new SyntaxError(`it has the address ${address}`);
      ({ row: this.row, column: this.column } = place);
    }
    if (name === 'row') this.column = -1;
    if (name === 'row' && isOn(this.attributes.hidden)) this.looks.hiddenRows.push(this.row);
  }

  override close(name: string): void {
    super.close(name);
    const cell = name === 'c' ? this.cell(this.take()) : undefined;
    if (cell === undefined) return;
    const { rows, row, column } = this;
    rows[row] ??= [];
    this.cellCount += Math.max(0, column + 1 - rows[row].length);
    if (this.cellCount > MAX_CELLS) throw this.archive.error(`a sheet is over the limit of ${MAX_CELLS} cells`);
    rows[row][column] = cell;
  }

  private readLooks({ ref, hidden, min, max }: Attributes): void {
    const { merges, hiddenColumns } = this.looks;
    const area = parseArea(ref ?? '');
    if (area) merges.push(area);
    for (
      let column = Number(min);
      isOn(hidden) && column <= Number(max) && hiddenColumns.length < MAX_COLUMNS;
      column++
    ) {
      hiddenColumns.push(column - 1);
    }
  }

  private cell(text: string | undefined): Cell {
    const { t: type = 'n', s: style } = this.attributes;
    const isText = type === 'str' || type === 'inlineStr';
    if (text === undefined || (text === '' && !isText)) return this.hasFormula ? UNSAVED : undefined;
    if (isText) return fromCellText(text);
    if (type === 's') return this.context.strings[Number(text)] ?? { fault: 'the text of this cell is lost' };
    if (type === 'b') return text === '0' ? 'false' : 'true';
    if (type === 'd') return this.date((Date.parse(text.slice(0, 10)) - this.epoch()) / MS_PER_DAY);
    const value = type === 'n' ? Number(text) : NaN;
    if (Number.isNaN(value)) return { fault: `this cell shows the error ${text}` };
    // Programs that do not calculate save 0 in place of a formula's value.
    if (value === 0 && this.hasFormula && this.context.awaitsCalculation) return UNSAVED;
    const format = this.context.formats[Number(style)];
    if (format === 'percent') this.looks.percents.add(this.row * MAX_COLUMNS + this.column);
    return format === 'date' ? this.date(value) : value;
  }

  private date(serial: number): DateCell | FaultyCell {
    const date = new Date(this.epoch() + Math.floor(serial) * MS_PER_DAY);
    return Number.isNaN(date.getTime())
      ? { fault: 'this is not a date' }
      : { serial, date: date.toISOString().slice(0, 10) };
  }

  private epoch(): number {
    return this.context.countsFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  }
}
