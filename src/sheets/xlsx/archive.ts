import { posix } from 'node:path';
import type AdmZip from 'adm-zip';
import { InputError, messageOf } from '../../base/errors.js';
import { load } from '../../base/packages.js';
import { decodeText } from '../../base/text/decode.js';
import { printable } from '../../base/text/printable.js';
import { decoded, walkXml, type XmlListener } from './xml.js';

/** All parts together. No part can unpack to more than it declares, so this is checked before any is read. */
export const MAX_UNPACKED_BYTES = 256 * 2 ** 20;

export interface Relationship {
  readonly id: string;
  /** The last word of its type, such as `worksheet`. */
  readonly kind: string;
  readonly part: string;
}

/** A zip file, or the container of an `.xls` file or of a workbook with a password. */
export function looksLikeWorkbook(bytes: Uint8Array): boolean {
  return isZip(bytes) || Buffer.from(bytes.subarray(0, 4)).toString('hex') === 'd0cf11e0';
}

/** The zip file that a workbook's parts are in. */
export class Archive {
  /** By name in lower case. */
  private readonly entries: ReadonlyMap<string, AdmZip.IZipEntry>;

  constructor(
    readonly file: string,
    bytes: Uint8Array,
  ) {
    if (!isZip(bytes)) {
      const kind = looksLikeWorkbook(bytes) ? 'is an old .xls workbook, or has a password' : 'is not a workbook';
      throw this.error(`this ${kind}: save it as a plain .xlsx`);
    }
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const entries = this.intact(() => new (load('adm-zip'))(buffer, { noSort: true }).getEntries());
    const size = entries.reduce((sum, { header }) => sum + Math.max(header.size, header.compressedSize), 0);
    if (size > MAX_UNPACKED_BYTES) {
      throw this.error(`the workbook is over the limit of ${MAX_UNPACKED_BYTES / 2 ** 20} MiB unpacked`);
    }
    this.entries = new Map(entries.map((entry) => [entry.entryName.toLowerCase(), entry]));
  }

  text(part: string): string {
    const entry = this.entries.get(part.toLowerCase());
    if (!entry) throw this.error(`the workbook is damaged: it has no ${part}`);
    return decodeText(this.intact(() => entry.getData()));
  }

  walk(part: string, listener: XmlListener): void {
    const xml = this.text(part);
    this.intact(() => walkXml(xml, listener));
  }

  /** The parts that a part refers to. The archive itself is the part `''`. */
  relationships(part: string): Relationship[] {
    const found: Relationship[] = [];
    if (!this.entries.has(relationshipsPart(part).toLowerCase())) return found;
    this.walk(relationshipsPart(part), {
      open: (name, attributes) => {
        if (name !== 'Relationship') return;
        const { Id = '', Type = '', Target } = attributes();
        const target = posix.resolve('/', posix.dirname(part), decoded(Target)).slice(1);
        found.push({ id: Id, kind: posix.basename(Type), part: target });
      },
    });
    return found;
  }

  /** A copy with some parts replaced, or removed where the change is null. Every other part keeps its bytes. */
  changed(changes: ReadonlyMap<string, string | null>): Buffer {
    const byName = new Map([...changes].map(([part, text]) => [part.toLowerCase(), text]));
    const kept = [...this.entries].filter(([name]) => byName.get(name) !== null);
    return zipped(
      kept.map(([name, entry]) => [entry.entryName, byName.get(name) ?? this.intact(() => entry.getData())]),
    );
  }

  error(cause: string): InputError {
    return new InputError(printable(`${this.file}: ${cause}`));
  }

  private intact<Outcome>(work: () => Outcome): Outcome {
    try {
      return work();
    } catch (error) {
      throw error instanceof InputError ? error : this.error(`the workbook is damaged: ${messageOf(error)}`);
    }
  }
}

export function relationshipsPart(part: string): string {
  return posix.join(posix.dirname(part), '_rels', `${posix.basename(part)}.rels`);
}

export function zipped(parts: readonly (readonly [name: string, content: string | Buffer])[]): Buffer {
  const zip = new (load('adm-zip'))(undefined, { noSort: true });
  for (const [name, content] of parts) zip.addFile(name, typeof content === 'string' ? Buffer.from(content) : content);
  return zip.toBuffer();
}

function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3 && bytes[3] === 4;
}
