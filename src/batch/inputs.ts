import { readdirSync, statSync } from 'node:fs';
import { basename, isAbsolute, join, parse, resolve } from 'node:path';
import { fileError } from '../formats/file-errors.js';
import { STANDARD_INPUT } from '../formats/read-instance.js';
import { InputError } from '../problem/errors.js';
import { printable } from '../text/printable.js';

export interface BatchInput {
  readonly path: string;
  /** In the results file: the base name, or the path where two files share one. */
  readonly name: string;
  /** A file name that no other input's plan has. */
  readonly planName: string;
}

/** Files as given, a folder's `.dat` files, and the matches of patterns that the shell has left alone. */
export async function listInputs(patterns: readonly string[]): Promise<BatchInput[]> {
  const paths: string[] = [];
  for (const pattern of patterns) for (const path of await expand(pattern)) paths.push(path);

  const filesByBase = new Map<string, Set<string>>();
  for (const path of paths)
    filesByBase.set(basename(path), (filesByBase.get(basename(path)) ?? new Set()).add(resolve(path)));
  const planNames = new Set<string>();
  return paths.map((path) => {
    const name = filesByBase.get(basename(path))?.size === 1 ? basename(path) : path;
    return { path, name, planName: freshPlanName(name, planNames) };
  });
}

async function expand(pattern: string): Promise<string[]> {
  if (pattern === STANDARD_INPUT) throw new InputError('batch reads files; use "lotsize solve -" for standard input');
  const kind = kindOf(pattern);
  if (kind === 'folder') return instanceFilesIn(pattern);
  if (kind === 'file' || !/[*?[{]/.test(pattern)) return [pattern];
  const { glob } = await import('tinyglobby');
  const portable = process.platform === 'win32' ? pattern.replaceAll('\\', '/') : pattern;
  const matches = await glob(portable, { absolute: isAbsolute(pattern), expandDirectories: false });
  // A pattern that matches nothing is reported like any missing file.
  return matches.length > 0 ? inNaturalOrder(matches) : [pattern];
}

function kindOf(path: string): 'file' | 'folder' | 'missing' {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return 'missing';
  }
}

function instanceFilesIn(folder: string): string[] {
  try {
    const names = readdirSync(folder).filter((name) => /^[^.].*\.dat$/is.test(name));
    const files = inNaturalOrder(names)
      .map((name) => join(folder, name))
      .filter((path) => kindOf(path) !== 'folder');
    if (files.length === 0) throw new InputError(printable(`${folder}: the folder has no .dat files`));
    return files;
  } catch (error) {
    throw fileError(folder, 'read', error);
  }
}

/** F2 before F10, whatever the locale. */
function inNaturalOrder(names: readonly string[]): string[] {
  const keyed = names.map((name) => ({
    name,
    key: `${name.replace(/\d+/g, (digits) => digits.padStart(20, '0'))}\0${name}`,
  }));
  return keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ name }) => name);
}

function freshPlanName(name: string, taken: Set<string>): string {
  const { dir, name: stem } = parse(name);
  const flat = [...dir.split(/[\\/:]/).filter((part) => !/^\.*$/.test(part)), stem].join('_').slice(-200);
  let planName = `${flat}.json`;
  // Some file systems ignore case.
  for (let copy = 2; taken.has(planName.toLowerCase()); copy++) planName = `${flat}-${copy}.json`;
  taken.add(planName.toLowerCase());
  return planName;
}
