import type { InputError } from '../problem/errors.js';
import { shortened } from '../text/printable.js';
import type { Source } from '../text/source.js';

export type TokenKind = 'number' | 'string' | 'word' | 'symbol' | 'end';

// OPL reads a comma as a blank. The rest are the invisible characters that text from a PDF or a web page brings.
const BLANKS = /[\s,\u00ad\u200b-\u200f\u2060]+/y;
const NUMBER = /[-+\u2212]?(?:(?:\d+\.?\d*|\.\d+)(?:[eE][-+\u2212]?\d+)?|infinity|Infinity|maxint)/y;
// Letters by range, from accented Latin to Hangul: \p{L} takes longer to compile than a small file takes to solve.
const LETTERS = 'A-Za-z_$ªº\\u00c0-\\u167f\\u1e00-\\u1fff\\u3040-\\ud7ff';
const WORD = new RegExp(`[${LETTERS}][${LETTERS}0-9]*`, 'y');
const WORD_REST = new RegExp(`[${LETTERS}0-9.+\u2212-]+`, 'y');
const SYMBOL = /#\[|\]#(?![[<])|#<|>#(?![[<])|[[\]{}<>():;=]/y;
const CLOSING_QUOTES: Readonly<Record<string, string>> = { '"': '"', '“': '”' };
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r', b: '\b', f: '\f', '"': '"', '\\': '\\' };
const MAXINT = 2_147_483_647;

/** Reads an OPL data file one token at a time. The fields describe the current token. */
export class Scanner {
  kind: TokenKind = 'end';
  /** As written; for a string, its contents. */
  text = '';
  offset = 0;
  /** Where the token before this one ended. */
  previousEnd = 0;
  private end = 0;

  constructor(private readonly source: Source) {
    this.advance();
  }

  advance(): void {
    this.previousEnd = this.end;
    this.skipBlanksAndComments();
    this.offset = this.end;
    const first = this.source.text[this.offset];
    if (first === undefined) this.become('end');
    else if (this.atNumber()) this.become('number');
    else if (this.skip(SYMBOL)) this.become('symbol');
    else if (this.skip(WORD)) this.become('word');
    else if (first in CLOSING_QUOTES) this.readString(CLOSING_QUOTES[first]);
    else throw this.unexpectedCharacter(first);
  }

  isSymbol(symbol: string): boolean {
    return this.kind === 'symbol' && this.text === symbol;
  }

  numberValue(): number {
    const plain = Number(this.text);
    if (!Number.isNaN(plain)) return plain;
    const text = this.text.replaceAll('\u2212', '-');
    return Number(text.replace('infinity', 'Infinity').replace('maxint', String(MAXINT)));
  }

  /** The current token, for a message. */
  describe(): string {
    return this.kind === 'end' ? 'the end of the file' : `"${shortened(this.text)}"`;
  }

  private become(kind: TokenKind): void {
    this.kind = kind;
    this.text = this.source.text.slice(this.offset, this.end);
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.end;
    if (!pattern.test(this.source.text)) return false;
    this.end = pattern.lastIndex;
    return true;
  }

  private skipBlanksAndComments(): void {
    const { text } = this.source;
    for (this.skip(BLANKS); text[this.end] === '/'; this.skip(BLANKS)) {
      if (text[this.end + 1] === '/') {
        const lineEnd = text.indexOf('\n', this.end);
        this.end = lineEnd < 0 ? text.length : lineEnd;
      } else if (text[this.end + 1] === '*') {
        const close = text.indexOf('*/', this.end + 2);
        if (close < 0) throw this.source.error(this.end, 'this comment is never closed: "*/" is missing');
        this.end = close + 2;
      } else return;
    }
  }

  /** A number must end cleanly: `1.000.000`, `3-1` and `12kg` would otherwise pass as two values. */
  private atNumber(): boolean {
    if (!this.skip(NUMBER)) return false;
    if (!this.skip(WORD_REST)) return true;
    const written = this.source.text.slice(this.offset, this.end);
    if (/^[a-z]/i.test(written)) {
      this.end = this.offset;
      return false;
    }
    const hint = written.includes('..')
      ? 'A data file has no ranges: list the values.'
      : 'Write a number like 1234.5, and put text in double quotes.';
    throw this.source.error(this.offset, `"${shortened(written)}" is not a number`, hint);
  }

  private readString(closingQuote: string): void {
    const { text } = this.source;
    let close = this.offset + 1;
    for (; text[close] !== closingQuote; close += text[close] === '\\' ? 2 : 1) {
      if (close >= text.length || text[close] === '\n') {
        throw this.source.error(this.offset, 'this string is never closed: a double quote is missing');
      }
    }
    this.kind = 'string';
    this.text = text.slice(this.offset + 1, close).replace(/\\(?:[0-7]{3}|x[\da-fA-F]{2}|.)/gs, unescaped);
    this.end = close + 1;
  }

  private unexpectedCharacter(character: string): InputError {
    const hints = '+-*/^'.includes(character) ? ['A data file holds plain values, not expressions.'] : [];
    if ("'‘’".includes(character)) hints.push('Put text in double quotes.');
    if ('#%'.includes(character)) hints.push('A comment starts with //.');
    return this.source.error(this.offset, `unexpected character "${character}"`, ...hints);
  }
}

/** An unknown escape stays as written, as in a Windows path. */
function unescaped(written: string): string {
  const code = written.slice(1);
  if (code.length === 3) return String.fromCharCode(Number(code[0] === 'x' ? `0${code}` : `0o${code}`));
  return code === '\n' ? '' : (ESCAPES[code] ?? written);
}
