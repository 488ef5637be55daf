import {
  appendFileSync,
  closeSync,
  constants,
  fstatSync,
  openSync,
  readFileSync,
  statSync,
  truncateSync,
  writeSync,
} from 'node:fs';
import { InputError } from '../../base/errors.js';
import { fileError } from '../../base/files/file-errors.js';
import { decodeText } from '../../base/text/decode.js';
import { printable } from '../../base/text/printable.js';
import { holdsInstance } from '../../formats/read-instance.js';
import type { LineStatus, ResultRecord, ResultsFormat } from '../../formats/results/format.js';
import { resultsFormatFor } from '../../formats/results/formats.js';

/** A file that results are appended to, each line in one write. */
export class ResultsFile {
  /** Whole lines, then whatever follows the last line end. */
  private readonly lines: readonly string[];
  private tail: string;
  private hasHeader = false;
  private readonly wholeBytes: number;

  static async open(path: string): Promise<ResultsFile> {
    const format = await resultsFormatFor(path);
    try {
      const isFile = statSync(path, { throwIfNoEntry: false })?.isFile();
      return new ResultsFile(path, format, isFile ? readFileSync(path) : Buffer.alloc(0));
    } catch (error) {
      throw fileError(path, 'write', error);
    }
  }

  private constructor(
    private readonly path: string,
    private readonly format: ResultsFormat,
    bytes: Buffer,
  ) {
    this.wholeBytes = bytes.lastIndexOf('\n') + 1;
    const text = decodeText(bytes.subarray(0, this.wholeBytes));
    this.lines = text === '' ? [] : text.split(/\r?\n/);
    this.tail = bytes.subarray(this.wholeBytes).toString();
    const fault = this.faultOf(bytes);
    if (fault) throw new InputError(printable(`${path}: cannot append results: ${fault}`));
  }

  /**
   * The status of the line that each of these instances already has, if it has one.
   * A line that a crash cut short is removed, if it belongs to an instance that is about to be solved.
   */
  resume(instances: readonly string[]): (LineStatus | undefined)[] {
    const { format, tail } = this;
    const statuses = new Map<string, LineStatus[]>();
    for (const line of this.lines) {
      const read = format.read(line);
      if (read) statuses.set(read.prefix, [...(statuses.get(read.prefix) ?? []), read.status]);
    }
    const found = instances.map((instance) => statuses.get(format.prefix(instance))?.shift());
    // A cut inside a character leaves a replacement character.
    const start = tail.replace(/\ufffd+$/, '');
    const starts = (prefix: string): boolean => prefix.startsWith(start) || start.startsWith(prefix);
    const pending = instances.filter((_, index) => !found[index]).map(format.prefix);
    if (tail !== '' && (pending.some(starts) || format.header?.startsWith(tail))) {
      truncateSync(this.path, this.wholeBytes);
      this.tail = '';
    }
    return found;
  }

  append(record: ResultRecord): void {
    const { path, format, tail } = this;
    try {
      if (format.header && !this.hasHeader) this.writeHeader(`${format.header}\n`);
      appendFileSync(path, `${tail === '' ? '' : '\n'}${format.line(record)}\n`);
      this.tail = '';
    } catch (error) {
      throw fileError(path, 'write', error);
    }
  }

  /** Two batches may both find the file empty. Each writes the same bytes at its start, so there is one header. */
  private writeHeader(header: string): void {
    const descriptor = openSync(this.path, constants.O_WRONLY | constants.O_CREAT);
    try {
      const file = fstatSync(descriptor);
      if (file.size === 0) writeSync(descriptor, header, file.isFile() ? 0 : null);
    } finally {
      closeSync(descriptor);
    }
    this.hasHeader = true;
  }

  private faultOf(bytes: Buffer): string | undefined {
    const { header } = this.format;
    if (bytes.length === 0) return undefined;
    if (holdsInstance(this.path)) return 'it holds an instance';
    if (bytes.subarray(0, 1000).includes(0)) return 'it is not UTF-8 text';
    const fitsHeader = !header || (this.lines.length > 0 ? this.lines[0] === header : header.startsWith(this.tail));
    return fitsHeader ? undefined : `its first line is not ${header}`;
  }
}
