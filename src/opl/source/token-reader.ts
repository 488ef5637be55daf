import { shortened } from '../../base/text/printable.js';
import type { Source } from '../../base/text/source.js';
import type { Place } from './fault.js';

export type TokenKind = 'number' | 'string' | 'word' | 'symbol' | 'end';

export const MAXINT = 2_147_483_647;
/** What text from a PDF or a web page brings with it. */
export const INVISIBLES = '\\u00ad\\u200b-\\u200f\\u2060';
// Letters by range, from accented Latin to Hangul: \p{L} takes longer to compile than a small file takes to solve.
export const LETTERS = 'A-Za-z_$ªº\\u00c0-\\u167f\\u1e00-\\u1fff\\u3040-\\ud7ff';
export const WORD = new RegExp(`[${LETTERS}][${LETTERS}0-9]*`, 'y');
export const CLOSING_QUOTES: Readonly<Record<string, string>> = { '"': '"', '“': '”' };
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r', b: '\b', f: '\f', '"': '"', '\\': '\\' };
/** The braces of a script, and the comments and strings that may hide others. */
const SCRIPT_PART = /[{}]|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"(?:\\[\s\S]|[^"\\\n])*"|'(?:\\[\s\S]|[^'\\\n])*'/g;

/** What models and data files share: comments, strings, scripts and a current token, which the fields describe. */
export abstract class TokenReader {
  kind: TokenKind = 'end';
  /** The token as it was written. For a string, the text between the quotes. */
  text = '';
  offset = 0;
  /** Where the token before this one ended. */
  previousEnd = 0;
  protected end = 0;

  constructor(
    readonly source: Source,
    private readonly blanks: RegExp,
  ) {
    this.advance();
  }

  advance(): void {
    this.previousEnd = this.end;
    this.skipBlanksAndComments();
    this.offset = this.end;
    const first = this.source.text[this.offset];
    if (first === undefined) this.become('end');
    else this.read(first);
  }

  isSymbol(symbol: string): boolean {
    return this.kind === 'symbol' && this.text === symbol;
  }

  /** Takes a block in the script language, which has tokens of its own. */
  scriptBlock(): { at: Place; code: string } {
    if (!this.isSymbol('{')) throw this.source.error(this.offset, `expected "{", found ${this.describe()}`);
    const { source, offset } = this;
    let depth = 0;
    SCRIPT_PART.lastIndex = offset;
    for (const part of source.text.matchAll(SCRIPT_PART)) {
      if (part[0] === '{') depth++;
      if (part[0] !== '}' || --depth > 0) continue;
      this.resumeAt(part.index + 1);
      return { at: { source, offset: offset + 1 }, code: source.text.slice(offset + 1, part.index) };
    }
    throw source.error(offset, 'this script is never closed: "}" is missing');
  }

  /** The current token, for a message. */
  describe(): string {
    return this.kind === 'end' ? 'the end of the file' : `"${shortened(this.text)}"`;
  }

  protected abstract read(first: string): void;

  protected resumeAt(offset: number): void {
    this.end = offset;
    this.advance();
  }

  protected become(kind: TokenKind): void {
    this.kind = kind;
    this.text = this.source.text.slice(this.offset, this.end);
  }

  protected skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.end;
    if (!pattern.test(this.source.text)) return false;
    this.end = pattern.lastIndex;
    return true;
  }

  protected readString(closingQuote: string): void {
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

  private skipBlanksAndComments(): void {
    const { text } = this.source;
    for (this.skip(this.blanks); text[this.end] === '/'; this.skip(this.blanks)) {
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
}

/** An unknown escape stays as written, as in a Windows path. */
function unescaped(written: string): string {
  const code = written.slice(1);
  if (code.length === 3) return String.fromCharCode(Number(code[0] === 'x' ? `0${code}` : `0o${code}`));
  return code === '\n' ? '' : (ESCAPES[code] ?? written);
}
