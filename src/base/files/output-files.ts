import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  lstatSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '../errors.js';
import { printable } from '../text/printable.js';
import { fileError } from './file-errors.js';

const CHUNK_LENGTH = 1 << 16;

/** The same for every name of one file, through links too. */
export function identityOf(path: string): string {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return resolve(path);
  }
}

/** With every link followed as the system follows it, so `link/..` is the folder above the link's target. */
export function realPath(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  const folder = dirname(path);
  const within = folder === path ? resolve(path) : join(realPath(folder), basename(path));
  return existsSync(within) ? realpathSync.native(within) : within;
}

/** Fails now, before any solving, if `path` could not be written or is one of the inputs. */
export function checkOutput(path: string, inputIdentities: ReadonlySet<string>): void {
  if (inputIdentities.has(identityOf(path)))
    throw new InputError(printable(`${path}: cannot write: it is also an input`));
  try {
    const file = statSync(path, { throwIfNoEntry: false });
    if (file ? file.isDirectory() : /(^|[\\/])$/.test(path)) {
      throw new InputError(printable(`${path}: cannot write: it is a folder`));
    }
    if (file) accessSync(path, constants.W_OK);
    else if (lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) {
      throw new InputError(printable(`${path}: cannot write: it is a link to nothing`));
    } else {
      // Permission bits do not tell the whole story, so try it; under another name, as another process may share this one.
      const draft = draftIn(realpathSync.native(dirname(path)));
      writeFileSync(draft, '', { flag: 'wx' });
      rmSync(draft);
    }
  } catch (error) {
    throw fileError(path, 'write', error);
  }
}

/** As `checkOutput`, and a file with anything in it is replaced only by force. */
export function checkNewOutput(path: string, inputIdentities: ReadonlySet<string>, force: boolean = false): void {
  checkOutput(path, inputIdentities);
  if (!force && statSync(path, { throwIfNoEntry: false })?.size) {
    throw new InputError(printable(`${path}: the file exists; add --force to replace it`));
  }
}

/** Replaces a file in one step, so that no reader and no crash ever sees half of it. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  writeParts(path, [content]);
}

/** As `writeWhole`, for a file that may be too large for one string. */
export function writeLines(path: string, lines: Iterable<string>): void {
  writeParts(path, inChunks(lines));
}

function writeParts(path: string, parts: Iterable<string | Uint8Array>): void {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing?.isFile() === false) writeInto(path, parts);
    else replace(realPath(path), parts, existing?.mode);
  } catch (error) {
    throw fileError(path, 'write', error);
  }
}

function replace(target: string, parts: Iterable<string | Uint8Array>, mode?: number): void {
  const draft = draftIn(dirname(target));
  try {
    writeInto(draft, parts, mode);
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

function writeInto(path: string, parts: Iterable<string | Uint8Array>, mode?: number): void {
  const descriptor = openSync(path, 'w', mode);
  try {
    for (const part of parts) writeFileSync(descriptor, part);
  } finally {
    closeSync(descriptor);
  }
}

function draftIn(folder: string): string {
  return join(folder, `.lotsize-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
}

function* inChunks(lines: Iterable<string>): Iterable<string> {
  let chunk = '';
  for (const line of lines) {
    chunk += `${line}\n`;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}
