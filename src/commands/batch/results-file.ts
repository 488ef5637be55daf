import { appendFileSync, closeSync, constants, fstatSync, openSync, truncateSync, writeSync } from 'node:fs';
import { InputError } from '../../base/errors.js';
import { fileError } from '../../base/files/file-errors.js';
import { checkOutput, contentOf, type OutputKind, type OutputRules } from '../../base/files/output-files.js';
import { decodeText } from '../../base/text/decode.js';
import { printable } from '../../base/text/printable.js';
import type { LineStatus, ResultRecord, ResultsFormat } from '../../formats/results/format.js';
import { resultsFormatFor } from '../../formats/results/formats.js';

/** A file that results are appended to, each line in one write. */
export class ResultsFile {
  /** Whole lines, then whatever follows the last line end. */
  private readonly lines: readonly string[];
  private tail: string;
  private hasHeader = false;
  private readonly wholeBytes: number;

  static async open(path: string, rules: OutputRules = {}): Promise<ResultsFile> {
    const usual = await resultsFormatFor(path);
    const formatOf = (content: Buffer): ResultsFormat =>
      usual.withHeader?.(decodeText(content.subarray(0, 1000)).split(/\r?\n/)[0]) ?? usual;
    const kind: OutputKind = {
      name: 'a results file of this format',
      matches: (content) => holdsResults(content, formatOf(content)),
    };
    checkOutput(path, { ...rules, kind });
    const content = contentOf(path) ?? Buffer.alloc(0);
    return new ResultsFile(path, formatOf(content), content);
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
    if (bytes.subarray(0, 1000).includes(0))
      throw new InputError(printable(`${path}: cannot append results: it is not UTF-8 text`));
  }

  /**
   * The status of the line that each of these instances already has, if it has one. A line that records another seed is none.
   * A line that a crash cut short is removed, if it belongs to an instance that is about to be solved.
   */
  resume(instances: readonly string[], seed?: number): (LineStatus | undefined)[] {
    const { format, tail } = this;
    const statuses = new Map<string, LineStatus[]>();
    for (const line of this.lines) {
      const read = format.read(line);
      if (read && (read.seed ?? seed) === seed)
        statuses.set(read.prefix, [...(statuses.get(read.prefix) ?? []), read.status]);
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
}

/** A crash may have left only the start of the first line. */
function holdsResults(content: Buffer, format: ResultsFormat): boolean {
  const text = decodeText(content);
  const lines = text.split(/\r?\n/);
  if (!content.includes('\n') && format.mayStartWith(text)) return true;
  return text.trim() === '' || (format.header ? lines[0] === format.header : lines.some(format.read));
}
