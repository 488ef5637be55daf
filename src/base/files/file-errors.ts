import { InputError, messageOf } from '../errors.js';
import { printable } from '../text/printable.js';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of the path is not a folder',
  EEXIST: 'a file is in the way',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
  Z_DATA_ERROR: 'it is damaged, or not in the gzip format',
  Z_BUF_ERROR: 'it is cut short',
  ENOSPC: 'the disk is full',
};

/** A failure of the file system, in plain words. */
export function fileError(path: string, action: 'read' | 'write', error: unknown): InputError {
  if (error instanceof InputError) return error;
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
  return new InputError(printable(`${path}: cannot ${action}: ${cause}`));
}
