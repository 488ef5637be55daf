import { InputError } from '../errors.js';
import { printable } from './printable.js';

/** A line and a column. Both count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Characters shown on each side of a fault. */
const EXCERPT_REACH = 36;

/** A file's text with `\n` line ends. Parsed values keep an offset into it, which gives their line and column. */
export class Source {
  readonly text: string;

  constructor(
    readonly name: string,
    text: string,
  ) {
    this.text = text.replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)));
  }

  position(offset: number): Position {
    let line = 1;
    let lineStart = 0;
    for (let end = this.text.indexOf('\n'); end >= 0 && end < offset; end = this.text.indexOf('\n', end + 1)) {
      line++;
      lineStart = end + 1;
    }
    return { line, column: offset - lineStart + 1 };
  }

  /** An error that names the file, line and column, shows the text there, and ends with any hints. */
  error(offset: number, cause: string, ...hints: string[]): InputError {
    const { line, column } = this.position(offset);
    const lineEnd = this.text.indexOf('\n', offset);
    const before = this.text.slice(offset - column + 1, offset);
    const after = this.text.slice(offset, lineEnd < 0 ? undefined : lineEnd);
    const left = excerpt(before.length > EXCERPT_REACH ? `…${before.slice(-EXCERPT_REACH)}` : before);
    const right = excerpt(after.length > EXCERPT_REACH ? `${after.slice(0, EXCERPT_REACH)}…` : after);
    const margin = ' '.repeat(String(line).length);
    const lines = [
      printable(`${this.name}:${line}:${column}: ${cause}`),
      `  ${line} | ${left}${right}`.trimEnd(),
      `  ${margin} | ${' '.repeat(left.length)}^`,
      ...hints.map(printable),
    ];
    return new InputError(lines.join('\n'));
  }
}

function excerpt(text: string): string {
  return printable(text.replace(/\s/g, ' '));
}
