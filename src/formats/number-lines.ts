import { countOf } from '../base/text/numbers.js';
import { shortened } from '../base/text/printable.js';
import type { Source } from '../base/text/source.js';
import { MAX_VALUE } from '../model/limits.js';

const NUMBER = /^\+?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?$/;

/** The lines of a file that are not blank, each read as a known count of numbers. */
export class NumberLines {
  /** Where the line last looked at begins. */
  offset = 0;
  private end = 0;

  constructor(
    private readonly source: Source,
    private readonly format: string,
  ) {}

  read(count: number, meaning: string): number[] {
    const { fields, end } = this.peek();
    if (fields.length !== count) {
      const found = fields.length === 0 ? 'the end of the file' : countOf(fields.length, 'value');
      throw this.source.error(
        this.offset,
        `expected ${countOf(count, 'number')} for ${meaning} (${this.format}), found ${found}`,
      );
    }
    this.end = end;
    return fields.map((field) => {
      if (NUMBER.test(field[0]) && Number(field[0]) <= MAX_VALUE) return Number(field[0]);
      const cause = `"${shortened(field[0])}" in ${meaning} must be a number from 0 to ${MAX_VALUE.toExponential()}`;
      throw this.source.error(this.offset + field.index, `${cause}, written like 1234.5`);
    });
  }

  /** The same for a row that may go on over several lines. */
  readWrapped(count: number, meaning: string): number[] {
    const row: number[] = [];
    while (row.length < count)
      row.push(...this.read(Math.min(count - row.length, this.nextLength() || count), meaning));
    return row;
  }

  /** Passes the lines that start with a word. */
  skipTitles(): void {
    for (let line = this.peek(); /^[a-z]/i.test(line.fields[0]?.[0] ?? ''); line = this.peek()) this.end = line.end;
  }

  requireEnd(): void {
    if (this.nextIsNumbers())
      throw this.source.error(this.offset, `there are more numbers than the file declares (${this.format})`);
  }

  nextLength(): number {
    return this.peek().fields.length;
  }

  nextIsNumbers(): boolean {
    return NUMBER.test(this.peek().fields[0]?.[0] ?? '');
  }

  private peek(): { fields: RegExpExecArray[]; end: number } {
    const pattern = /\S[^\n]*/g;
    pattern.lastIndex = this.end;
    const line = pattern.exec(this.source.text);
    this.offset = line?.index ?? this.end;
    return { fields: line ? [...line[0].matchAll(/\S+/g)] : [], end: pattern.lastIndex };
  }
}
