import { createReadStream, readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import type { Readable } from 'node:stream';
import { InputError } from '../problem/errors.js';
import type { Instance } from '../problem/instance.js';
import { MAX_FILE_BYTES } from '../problem/limits.js';
import { decodeText } from '../text/decode.js';
import { printable } from '../text/printable.js';
import { Source } from '../text/source.js';
import type { NameMap } from './dat/names.js';
import { readDat } from './dat/read.js';
import { fileError } from './file-errors.js';
import { looksLikeTrigeiro, readTrigeiro } from './trigeiro.js';

export interface ReadOptions {
  /** For a file that uses other names: `{ Capacity: 'b', SetupCost: 'f' }`. */
  readonly map?: NameMap;
}

export const STANDARD_INPUT = '-';

/** Reads an instance file, or standard input for `-`. Rejects with an `InputError` that names the place of any fault. */
export async function readInstance(path: string, options: ReadOptions = {}): Promise<Instance> {
  const name = path === STANDARD_INPUT ? 'stdin' : path;
  const bytes = await readBytes(path, name).catch((error: unknown) => {
    throw fileError(name, 'read', error);
  });
  return parseInstance(bytes, { ...options, name });
}

/** Reads OPL data or Trigeiro's format, told apart by content. */
export function parseInstance(
  content: string | Uint8Array,
  { name = 'input', map = {} }: ReadOptions & { readonly name?: string } = {},
): Instance {
  checkSize(name, content.length);
  const { text, assumedCodePage } = typeof content === 'string' ? { text: content } : decodeText(content);
  if (text.slice(0, 1000).includes('\0')) {
    throw new InputError(printable(`${name}: this is not a text file; expected OPL data or Trigeiro's format`));
  }
  const source = new Source(name, text);
  const instance = looksLikeTrigeiro(source) ? readTrigeiro(source) : readDat(source, map);
  const encodingNotes = assumedCodePage ? [`Note: the file is not Unicode, and was read as ${assumedCodePage}`] : [];
  return { name: basename(name), ...instance, notes: [...(instance.notes ?? []), ...encodingNotes] };
}

async function readBytes(path: string, name: string): Promise<Uint8Array> {
  if (path === STANDARD_INPUT) return readStream(process.stdin, name);
  const file = statSync(path);
  if (!file.isFile()) return readStream(createReadStream(path), name);
  checkSize(name, file.size);
  return readFileSync(path);
}

async function readStream(stream: Readable, name: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    chunks.push(chunk);
    size += chunk.length;
    checkSize(name, size);
  }
  return Buffer.concat(chunks);
}

function checkSize(name: string, bytes: number): void {
  if (bytes > MAX_FILE_BYTES) {
    throw new InputError(printable(`${name}: the file is over the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB`));
  }
}
