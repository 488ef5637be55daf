import type { InputError } from '../../base/errors.js';
import { shortened } from '../../base/text/printable.js';
import type { Source } from '../../base/text/source.js';
import { CLOSING_QUOTES, INVISIBLES, LETTERS, MAXINT, TokenReader, WORD } from '../source/token-reader.js';

// OPL reads a comma as a blank.
const BLANKS = new RegExp(`[\\s,${INVISIBLES}]+`, 'y');
const NUMBER = /[-+\u2212]?(?:(?:\d+\.?\d*|\.\d+)(?:[eE][-+\u2212]?\d+)?|infinity|Infinity|maxint)/y;
const WORD_REST = new RegExp(`[${LETTERS}0-9.+\u2212-]+`, 'y');
const SYMBOL = /#\[|\]#(?![[<])|#<|>#(?![[<])|[[\]{}<>():;=]/y;

/** Reads an OPL data file one token at a time. */
export class Scanner extends TokenReader {
  constructor(source: Source) {
    super(source, BLANKS);
  }

  numberValue(): number {
    const plain = Number(this.text);
    if (!Number.isNaN(plain)) return plain;
    const text = this.text.replaceAll('\u2212', '-');
    return Number(text.replace('infinity', 'Infinity').replace('maxint', String(MAXINT)));
  }

  protected read(first: string): void {
    if (this.atNumber()) this.become('number');
    else if (this.skip(SYMBOL)) this.become('symbol');
    else if (this.skip(WORD)) this.become('word');
    else if (first in CLOSING_QUOTES) this.readString(CLOSING_QUOTES[first]);
    else throw this.unexpectedCharacter(first);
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

  private unexpectedCharacter(character: string): InputError {
    const hints = '+-*/^'.includes(character) ? ['A data file holds plain values, not expressions.'] : [];
    if ("'‘’".includes(character)) hints.push('Put text in double quotes.');
    if ('#%'.includes(character)) hints.push('A comment starts with //.');
    return this.source.error(this.offset, `unexpected character "${character}"`, ...hints);
  }
}
