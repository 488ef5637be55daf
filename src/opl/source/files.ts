import { existsSync, lstatSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { messageOf } from '../../base/errors.js';
import { fileError } from '../../base/files/file-errors.js';
import { MAX_FILE_BYTES } from '../../base/files/input-files.js';
import { identityOf, realPath } from '../../base/files/output-files.js';
import { decodeText } from '../../base/text/decode.js';
import { Source } from '../../base/text/source.js';
import { Fault } from './fault.js';

/** A drive, a network share or a root. */
const ABSOLUTE = /^([a-z]:)?[\\/]/i;

/** Finds the files that models and scripts name, and keeps their writing within the allowed folders. */
export class Files {
  /** The identity of every file that was read. */
  readonly identities = new Set<string>();
  private readonly writableFolders: readonly string[];

  constructor(
    writableFolders: readonly string[],
    private readonly warn: (message: string) => void,
  ) {
    this.writableFolders = writableFolders.map(realPath);
  }

  /** A file that the text in `folder` names. It may not exist. */
  find(name: string, folder: string): string {
    const path = name.replaceAll('\\', '/');
    if (ABSOLUTE.test(name)) return isAbsolute(path) && existsSync(path) ? path : this.besideModel(name, folder);
    return inAnyCase(join(folder, path)) ?? (existsSync(path) ? path : join(folder, path));
  }

  read(path: string): Source {
    const text = decodeText(this.readBytes(path));
    if (text.includes('\0')) throw new Fault(`${path}: this is not a text file`);
    return new Source(path, text);
  }

  readBytes(path: string): Buffer {
    return onFile(path, 'read', () => {
      const file = statSync(path);
      if (!file.isFile() && !file.isDirectory()) throw new Error('it is not a regular file');
      if (file.size > MAX_FILE_BYTES) throw new Error(`it is over the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB`);
      this.identities.add(identityOf(path));
      return readFileSync(path);
    });
  }

  /** Where to write a file that the text in `folder` names. Refuses a place that is not allowed. */
  writable(name: string, folder: string): string {
    const given = name.replaceAll('\\', '/');
    const isHere = isAbsolute(given) && existsSync(dirname(given));
    const path = ABSOLUTE.test(name) ? (isHere ? given : this.besideModel(name, folder)) : join(folder, given);
    return this.allowed(path);
  }

  /** The path with its links followed, if it may be written. Only that path may be opened. */
  allowed(path: string): string {
    const real = onFile(path, 'write', () => realPath(path));
    if (!this.writableFolders.some((allowed) => isWithin(real, allowed))) {
      throw new Fault(
        `${path}: a model may write only under the model's folder or the current one; ` +
          `to allow this, add --allow-write ${dirname(real)}`,
      );
    }
    const file = onFile(path, 'write', () => lstatSync(real, { throwIfNoEntry: false }));
    // A link that is left after resolving points at nothing yet, and that could be anywhere.
    if (file && !file.isFile() && !file.isDirectory())
      throw new Fault(`${path}: cannot write: it is not a regular file`);
    return real;
  }

  private besideModel(name: string, folder: string): string {
    const beside = join(folder, basename(name.replaceAll('\\', '/')));
    const path = inAnyCase(beside) ?? beside;
    this.warn(`${name} is not on this machine, so ${path} is used`);
    return path;
  }
}

/** A failure of the file system becomes a fault of the line that named the file. */
export function onFile<Outcome>(path: string, action: 'read' | 'write', work: () => Outcome): Outcome {
  try {
    return work();
  } catch (error) {
    throw new Fault(messageOf(fileError(path, action, error)));
  }
}

/** The file as Windows would find it. */
function inAnyCase(path: string): string | undefined {
  if (existsSync(path)) return path;
  const folder = dirname(path) === path ? undefined : inAnyCase(dirname(path));
  if (!folder || !statSync(folder).isDirectory()) return undefined;
  const wanted = basename(path).toLowerCase();
  const alike = onFile(folder, 'read', () => readdirSync(folder)).filter((name) => name.toLowerCase() === wanted);
  return alike.length === 1 ? join(folder, alike[0]) : undefined;
}

function isWithin(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}
