// File patterns that no shell has expanded, which on Windows is all of them.
import { existsSync } from 'node:fs';
import { posix } from 'node:path';

const IS_WINDOWS = process.platform === 'win32';

export function isPattern(text: string): boolean {
  return /[*?[{]/.test(text);
}

/** Folders that exist are taken as they are written, whatever characters they have. An extension matches in any case. */
export async function matchesOf(pattern: string): Promise<string[]> {
  const { glob } = await import('tinyglobby');
  const parts = pattern.split(IS_WINDOWS ? /[\\/]/ : '/');
  const folderOf = (count: number): string =>
    parts
      .slice(0, count)
      .map((part) => `${part}/`)
      .join('');
  let count = 0;
  while (count + 1 < parts.length && existsSync(folderOf(count + 1))) count++;
  const [folder, rest] = [folderOf(count), withAnyCaseExtension(parts.slice(count).join('/'))];
  const options = { cwd: folder || '.', expandDirectories: false, caseSensitiveMatch: !IS_WINDOWS };
  // Brackets are far more often part of a name, as in "plan (1)", than a group.
  const literally = await glob(rest.replace(/(?<!\\)[()]/g, '[$&]'), options);
  const matches = literally.length > 0 ? literally : await glob(rest, options);
  return matches.map((match) => posix.join(folder, match));
}

function withAnyCaseExtension(pattern: string): string {
  return pattern.replace(/\.[\w{},]+$/, (extension) =>
    extension.replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`),
  );
}
