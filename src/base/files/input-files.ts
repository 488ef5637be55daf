import { createReadStream, readFileSync, statSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { InputError } from '../errors.js';
import { printable } from '../text/printable.js';
import { fileError } from './file-errors.js';

export const MAX_FILE_BYTES = 64 * 1024 * 1024;
export const STANDARD_INPUT = '-';

export interface InputFile {
  /** The name that messages use. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** A file, or standard input for `-`. A `.gz` file is unpacked. */
export async function readInput(path: string): Promise<InputFile> {
  const name = path === STANDARD_INPUT ? 'stdin' : path;
  const bytes = await readBytes(path, name).catch((error: unknown) => {
    throw fileError(name, 'read', error);
  });
  return { name, bytes: /\.gz$/i.test(path) ? await unzipped(name, bytes) : bytes };
}

async function unzipped(name: string, bytes: Uint8Array): Promise<Uint8Array> {
  const { createGunzip } = await import('node:zlib');
  return readStream(createGunzip().end(bytes), name).catch((error: unknown) => {
    throw fileError(name, 'read', error);
  });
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

export function checkSize(name: string, bytes: number): void {
  if (bytes > MAX_FILE_BYTES) {
    throw new InputError(printable(`${name}: the file is over the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB`));
  }
}
