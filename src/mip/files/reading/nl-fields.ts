import { InputError } from '../../../base/errors.js';
import { printable, shortened } from '../../../base/text/printable.js';

const HEADER_LINES = 10;
/** The fewest numbers on each line of the header. */
const HEADER_LENGTHS = [0, 3, 2, 2, 2, 2, 2, 2, 2, 2] as const;

/** The fields of an `.nl` file. Its header is always text. After it, a binary file has the same fields in the machine's own form. */
export class NlFields {
  /** The numbers of each line. */
  readonly header: number[][];
  readonly size: number;
  private readonly bytes: Buffer;
  private readonly text: string;
  private readonly isBinary: boolean;
  private at = 0;

  constructor(
    readonly file: string,
    bytes: Uint8Array,
  ) {
    this.bytes = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    [this.text, this.size] = [this.bytes.toString('latin1'), bytes.length];
    this.isBinary = this.text[0] === 'b';
    const lines = this.text.split('\n', HEADER_LINES);
    this.header = lines.map((line) => line.replace(/#.*/s, '').match(/\d+/g)?.map(Number) ?? []);
    if (!/^[gb]/.test(this.text) || HEADER_LENGTHS.some((length, line) => (this.header[line]?.length ?? -1) < length))
      throw this.error('this is not the header of an .nl file');
    this.at = lines.join('\n').length + 1;
  }

  isAtEnd(): boolean {
    if (!this.isBinary) this.match(/(?:\s|#.*)*/y);
    return this.at >= this.size;
  }

  letter(): string {
    if (this.isAtEnd()) throw this.error('the file ends too soon');
    return this.text[this.at++];
  }

  whole(): number {
    return this.isBinary ? this.bytes.readInt32LE(this.take(4)) : this.real();
  }

  /** A whole number from 0 to below `length`. */
  index(length: number): number {
    const index = this.whole();
    if (!(Number.isInteger(index) && index >= 0 && index < length))
      throw this.error(`${index} is not from 0 to ${length - 1}`);
    return index;
  }

  real(): number {
    const word = this.isBinary ? undefined : this.name();
    const value =
      word === undefined ? this.bytes.readDoubleLE(this.take(8)) : Number(word.replace(/^([-+]?)inf$/i, '$1Infinity'));
    if (Number.isNaN(value)) throw this.error(`expected a number, found "${shortened(word ?? 'NaN')}"`);
    return value;
  }

  /** The number that a letter announces in an expression, or undefined if it starts something else. */
  number(letter: string): number | undefined {
    if (letter === 's' && this.isBinary) return this.bytes.readInt16LE(this.take(2));
    return letter === 'n' ? this.real() : letter === 'l' || letter === 's' ? this.whole() : undefined;
  }

  name(): string {
    if (this.isBinary) return this.text.slice(this.take(this.index(this.size)), this.at);
    if (this.isAtEnd()) throw this.error('the file ends too soon');
    return this.match(/[^\s#]+/y);
  }

  error(cause: string): InputError {
    const place = this.isBinary ? ` at byte ${this.at}` : `${this.text.slice(0, this.at).split('\n').length}`;
    return new InputError(printable(`${this.file}:${place}: ${cause}`));
  }

  private match(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const [found] = pattern.exec(this.text) ?? [''];
    this.at += found.length;
    return found;
  }

  /** Returns where so many bytes start. */
  private take(count: number): number {
    if (this.at + count > this.size) throw this.error('the file ends too soon');
    this.at += count;
    return this.at - count;
  }
}
