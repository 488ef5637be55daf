import { shortened } from '../base/text/printable.js';
import type { Sheet } from './sheet.js';

type Mark = '.' | ',';

const CURRENCY = /^(?:[A-Z]{0,2}\$|[€£¥]|EUR|USD|BRL)|(?:[$€£]|EUR|USD|BRL)$/g;
const UNLIMITED = /^(?:inf|infinity|infinite|infinito|unlimited|no ?limit|ilimitad[oa]|sem ?limite|∞)$/i;
/** How the accounting format shows 0. */
const DASH = /^[-–—]$/;

/** By decimal mark. Thousands may be set off by the other mark, a blank or an apostrophe. */
const SPELLINGS: Readonly<Record<Mark, RegExp>> = {
  '.': /^[-+]?(?:(?:[1-9]\d{0,2}(?:[,\s'’]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3}|\d+)(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i,
  ',': /^[-+]?(?:(?:[1-9]\d{0,2}(?:[.\s'’]\d{3})+|\d+)(?:,\d+)?|,\d+)(?:e[-+]?\d+)?$/i,
};

export function isAmbiguous(text: string): boolean {
  return /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/.test(text);
}

/** Reads the numbers of a sheet as people write them. `1.234` is read only if its other numbers settle the mark. */
export class NumberReader {
  private marks?: ReadonlySet<Mark>;

  constructor(
    private readonly sheet: Sheet,
    /** Where the numbers are. */
    private readonly firstRow: number,
    private readonly columns: readonly number[],
  ) {}

  /** Undefined for an empty cell. */
  at(row: number, column: number): number | undefined {
    const { sheet } = this;
    const cell = sheet.value(row, column);
    if (typeof cell === 'object')
      throw sheet.error(
        row,
        column,
        'a date or a time is here, where a number belongs',
        'A workbook stores a time in days. Type the plain number, and give the cell the format General.',
      );
    if (typeof cell !== 'string') return cell;
    const whole = wholeNumberIn(cell);
    if (whole !== undefined) return whole;
    if (cell.trim() === '') return undefined;

    const text = bare(cell);
    if (DASH.test(text)) return 0;
    if (UNLIMITED.test(text)) return Infinity;
    const mark = isAmbiguous(text) ? this.settledMark(row, column, text) : marksOf(text)[0];
    if (!mark) {
      const fault = text.startsWith('=') ? 'is a formula with no saved value' : 'is not a number';
      throw sheet.error(row, column, `"${shortened(cell)}" ${fault}`);
    }
    const value = Number(text.replace(mark === '.' ? /[,\s'’]/g : /[.\s'’]/g, '').replace(',', '.'));
    return cell.includes('%') ? Number((value / 100).toPrecision(15)) : value;
  }

  /** Whether `at` has a finite number for a cell. */
  isSettled(row: number, column: number): boolean {
    const cell = this.sheet.rows[row]?.[column];
    if (typeof cell !== 'string') return typeof cell === 'number';
    this.marks ??= this.marksInUse();
    return marksOf(bare(cell)).length > 0 && (!isAmbiguous(bare(cell)) || this.marks.size === 1);
  }

  private settledMark(row: number, column: number, text: string): Mark {
    this.marks ??= this.marksInUse();
    if (this.marks.size === 1) return [...this.marks][0];
    const [whole, fraction] = [text.replace(/[.,]/, ''), text.replace(',', '.')];
    throw this.sheet.error(
      row,
      column,
      `"${text}" is ambiguous: it could be ${whole} or ${fraction}, and the other numbers do not settle it`,
      `Write ${whole}, or ${text}0 for the decimal.`,
    );
  }

  private marksInUse(): Set<Mark> {
    const marks = new Set<Mark>();
    for (const cells of this.sheet.rows.slice(this.firstRow)) {
      for (const column of cells ? this.columns : []) {
        const cell = cells?.[column];
        const possible = typeof cell === 'string' && /[.,]/.test(cell) ? marksOf(bare(cell)) : [];
        if (possible.length === 1) marks.add(possible[0]);
      }
    }
    return marks;
  }
}

/** For a few digits and nothing else, as most cells have. A pattern and `Number` take longer. */
function wholeNumberIn(text: string): number | undefined {
  let value = 0;
  for (let place = 0; place < text.length; place++) {
    const digit = text.charCodeAt(place) - 48;
    if (digit < 0 || digit > 9 || place === 15) return undefined;
    value = 10 * value + digit;
  }
  return text === '' ? undefined : value;
}

/** The decimal marks under which the text is a number. */
function marksOf(text: string): Mark[] {
  return (['.', ','] as const).filter((mark) => SPELLINGS[mark].test(text));
}

/** Without currency, a percent sign, or the wrapping that makes a spreadsheet keep it as text; and with any minus in front. */
function bare(cell: string): string {
  return cell
    .trim()
    .replace(/^'|^="(.*)"$|^"(.*)"$/, '$1$2')
    .replace(CURRENCY, '')
    .replace(/%$/, '')
    .trim()
    .replace(/^\((.*)\)$/, '-$1')
    .replace(/^([\d.,]*\d) ?-$/, '-$1')
    .replaceAll('\u2212', '-');
}
