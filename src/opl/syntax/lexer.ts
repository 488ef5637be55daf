import type { InputError } from '../../base/errors.js';
import type { Source } from '../../base/text/source.js';
import type { Place } from '../source/fault.js';
import { CLOSING_QUOTES, INVISIBLES, TokenReader, WORD } from '../source/token-reader.js';

const BLANKS = new RegExp(`[\\s${INVISIBLES}]+`, 'y');
// The first dot of `1..3` is not a decimal point.
const NUMBER = /(?:\d+(?:\.(?!\.)\d*)?|\.\d+)(?:[eE][-+]?\d+)?/y;
const SYMBOL = /\.\.\.?|[=!<>]=|=>|->|&&|\|\||#\[|\]#|[-+*/%^!?:;,.=<>|()[\]{}]/y;

/** Reads an OPL model one token at a time. */
export class Lexer extends TokenReader {
  constructor(source: Source) {
    super(source, BLANKS);
  }

  get place(): Place {
    return { source: this.source, offset: this.offset };
  }

  /** Whether the token is one of these keywords or symbols. */
  is(...texts: readonly string[]): boolean {
    return this.kind !== 'string' && texts.includes(this.text);
  }

  /** Takes the token if it is one of these, and returns which. */
  accept<Text extends string>(...texts: readonly Text[]): Text | undefined {
    if (!this.is(...texts)) return undefined;
    const text = this.text as Text;
    this.advance();
    return text;
  }

  expect(text: string): void {
    if (this.accept(text)) return;
    if (text !== ';') throw this.expected(`"${text}"`);
    throw this.source.error(this.previousEnd, `expected ";" here, found ${this.describe()}`, ...this.hints());
  }

  /** Takes the end of a tuple, which may have run into the next symbol, as in `<1, 2>==t`. */
  expectTupleEnd(): void {
    if (!this.is('>', '>=')) throw this.expected('"," or ">"');
    this.resumeAt(this.offset + 1);
  }

  word(wanted: string): string {
    const { kind, text } = this;
    if (kind !== 'word') throw this.expected(wanted);
    this.advance();
    return text;
  }

  /** One or more of something, with commas between. */
  commaList<Item>(item: () => Item): Item[] {
    const items = [item()];
    while (this.accept(',')) items.push(item());
    return items;
  }

  /** Asks a question about the tokens ahead, and takes none of them. */
  lookAhead(question: () => unknown): boolean {
    const { offset, previousEnd } = this;
    const answer = Boolean(question());
    this.resumeAt(offset);
    this.previousEnd = previousEnd;
    return answer;
  }

  expected(wanted: string): InputError {
    return this.source.error(this.offset, `expected ${wanted}, found ${this.describe()}`, ...this.hints());
  }

  protected read(first: string): void {
    if (this.skip(NUMBER)) this.become('number');
    else if (this.skip(SYMBOL)) this.become('symbol');
    else if (this.skip(WORD)) this.become('word');
    else if (first in CLOSING_QUOTES) this.readString(CLOSING_QUOTES[first]);
    else if (first === '\u2212') this.readMinusSign();
    else throw this.source.error(this.offset, `unexpected character "${first}"`);
  }

  /** Reads the typographic minus sign that text copied from a PDF has. */
  private readMinusSign(): void {
    this.end++;
    this.kind = 'symbol';
    this.text = '-';
  }

  private hints(): string[] {
    return this.is('=') ? ['To compare two values, write "==".'] : [];
  }
}
