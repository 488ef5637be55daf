import { readdirSync, statSync } from 'node:fs';
import { basename, extname, join, parse, resolve } from 'node:path';
import { InputError } from '../../base/errors.js';
import { fileError } from '../../base/files/file-errors.js';
import { STANDARD_INPUT } from '../../base/files/input-files.js';
import { isPattern, matchesOf } from '../../base/files/patterns.js';
import { inNaturalOrder } from '../../base/text/order.js';
import { printable } from '../../base/text/printable.js';

export interface BatchInput {
  readonly path: string;
  /** In the results file: the base name, or the path where two files share one. */
  readonly name: string;
  /** A file name that no other input's plan has. */
  readonly planName: string;
}

/** The `place`-th of `count` parts of a list, from 1. */
export interface Shard {
  readonly place: number;
  readonly count: number;
}

const MODEL_EXTENSIONS = ['lp', 'mps', 'lp.gz', 'mps.gz', 'nl'];

export async function listInputs(patterns: readonly string[]): Promise<BatchInput[]> {
  if (patterns.includes(STANDARD_INPUT)) {
    throw new InputError('batch reads files; use "lotsize solve -" for standard input');
  }
  const paths = await expandPatterns(patterns, ['dat'], MODEL_EXTENSIONS);
  const filesByBase = new Map<string, Set<string>>();
  for (const path of paths)
    filesByBase.set(basename(path), (filesByBase.get(basename(path)) ?? new Set()).add(resolve(path)));
  const planNames = new Set<string>();
  return paths.map((path) => {
    const name = filesByBase.get(basename(path))?.size === 1 ? basename(path) : path;
    return { path, name, planName: freshPlanName(name, planNames) };
  });
}

/** Names are dealt out in their natural order, so neither the shell's order nor the locale changes a shard. */
export function inShard(inputs: readonly BatchInput[], { place, count }: Shard): BatchInput[] {
  const names = inNaturalOrder([...new Set(inputs.map(({ name }) => name.normalize()))]);
  const dealt = new Set(names.filter((_, rank) => rank % count === place - 1));
  return inputs.filter(({ name }) => dealt.has(name.normalize()));
}

/** Files as given, a folder's files with these extensions, and the matches of patterns that the shell has left alone.
 * A folder that has none of these gives those with the `others`. */
export async function expandPatterns(
  patterns: readonly string[],
  extensions: readonly string[],
  others: readonly string[] = [],
): Promise<string[]> {
  const paths: string[] = [];
  for (const pattern of patterns) for (const path of await expand(pattern, [extensions, others])) paths.push(path);
  return paths;
}

/** What is wrong with a name that stands for no instance at all: a mistyped folder, or a pattern with no match. */
export function whyNoInstance(path: string): string | undefined {
  if (kindOf(path) !== 'missing') return undefined;
  if (isPattern(path)) return 'no file matches this pattern';
  return /^\.(dat|json|[ct]sv|xls[xm]|txt|tmp|lp|mps|gz|nl)$/i.test(extname(path))
    ? undefined
    : 'no such file or folder';
}

async function expand(pattern: string, choices: readonly (readonly string[])[]): Promise<string[]> {
  const kind = kindOf(pattern);
  if (kind === 'folder') return filesIn(pattern, choices);
  if (kind === 'file' || !isPattern(pattern)) return [pattern];
  const matches = await matchesOf(pattern);
  // The caller reports a pattern that matches nothing.
  return matches.length > 0 ? inNaturalOrder(matches) : [pattern];
}

function kindOf(path: string): 'file' | 'folder' | 'missing' {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch (error) {
    // Any other failure is reported when the file is read.
    return /^(ENOENT|ENOTDIR|EINVAL)$/.test((error as NodeJS.ErrnoException).code ?? '') ? 'missing' : 'file';
  }
}

function filesIn(folder: string, choices: readonly (readonly string[])[]): string[] {
  try {
    const names = inNaturalOrder(readdirSync(folder).filter((name) => !name.startsWith('.')));
    const filesWith = (extensions: readonly string[]): string[] =>
      names
        .filter((name) => extensions.some((extension) => name.toLowerCase().endsWith(`.${extension}`)))
        .map((name) => join(folder, name))
        .filter((path) => kindOf(path) !== 'folder');
    const files = choices.map(filesWith).find(({ length }) => length > 0);
    if (!files) throw new InputError(printable(`${folder}: the folder has no .${choices[0].join(' or .')} files`));
    return files;
  } catch (error) {
    throw fileError(folder, 'read', error);
  }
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
