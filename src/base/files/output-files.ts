import {
  accessSync,
  closeSync,
  constants,
  copyFileSync,
  existsSync,
  lstatSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, format, join, parse, resolve } from 'node:path';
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

/** The files that one output writes. */
export interface OutputKind {
  /** With its article, for messages. */
  readonly name: string;
  matches(content: Buffer, path: string): boolean;
}

export interface OutputRules {
  /** The identities of the files that the command reads. No output may change those. */
  readonly inputs?: ReadonlySet<string>;
  /** Without one, no file is taken to be an earlier copy of this output. */
  readonly kind?: OutputKind;
  readonly force?: boolean;
}

/** Decides for every command whether it may write a file. Without force, it may change only an empty one, or one of its own kind. */
export function checkOutput(path: string, { inputs, kind, force }: OutputRules): void {
  if (inputs?.has(identityOf(path))) throw new InputError(printable(`${path}: cannot write: it is also an input`));
  checkWritable(path);
  const content = force ? undefined : contentOf(path);
  if (!content || kind?.matches(content, path)) return;
  const cause = kind ? `the file exists, and is not ${kind.name}` : 'the file exists';
  throw new InputError(printable(`${path}: ${cause}; choose another name, or add --force`));
}

/** Undefined where there is nothing to lose: no file, an empty one, or a device such as a pipe. */
export function contentOf(path: string): Buffer | undefined {
  try {
    const file = statSync(path, { throwIfNoEntry: false });
    return file?.isFile() && file.size > 0 ? readFileSync(path) : undefined;
  } catch (error) {
    throw fileError(path, 'write', error);
  }
}

/** Keeps `plan.csv` as `plan.old.csv`, or as `plan.old-2.csv` if that is taken. Returns the new path. */
export function setAside(path: string): string {
  const { dir, name, ext } = parse(path);
  const pathOf = (copy: number): string => format({ dir, name: `${name}.old${copy > 1 ? `-${copy}` : ''}`, ext });
  let copy = 1;
  while (lstatSync(pathOf(copy), { throwIfNoEntry: false })) copy++;
  try {
    // A copy leaves links to the file, and its place, as they are until the new content is ready.
    copyFileSync(path, pathOf(copy), constants.COPYFILE_EXCL);
  } catch (error) {
    throw fileError(pathOf(copy), 'write', error);
  }
  return pathOf(copy);
}

function checkWritable(path: string): void {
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
