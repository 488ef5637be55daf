import { basename } from 'node:path';
import { InputError } from '../base/errors.js';
import { checkSize, readInput } from '../base/files/input-files.js';
import { identityOf } from '../base/files/output-files.js';
import { noteOf, type Remark, remarkLine, warningOf } from '../base/remarks.js';
import { decodeText } from '../base/text/decode.js';
import { printable } from '../base/text/printable.js';
import { Source } from '../base/text/source.js';
import { unknownOptions } from '../base/text/unknown-options.js';
import type { Instance } from '../model/instance.js';
import { Fault } from '../opl/source/fault.js';
import { Files } from '../opl/source/files.js';
import { readDelimited, separatorOf } from '../sheets/delimited.js';
import { holdsUnsplitLines, rejoined } from '../sheets/rejoin.js';
import { looksLikeWorkbook } from '../sheets/xlsx/archive.js';
import { Workbook } from '../sheets/xlsx/workbook.js';
import { mappedMeanings, type NameMap } from './dat/names.js';
import { looksLikeDat, readDat } from './dat/read.js';
import { readJson } from './json/instance.js';
import { looksLikeJson } from './json/parse.js';
import { headerRowOf, headerScore } from './tables/layout.js';
import { NO_HEADER, readTables } from './tables/read.js';
import { hasTrigeiroStart, looksLikeTrigeiro, readTrigeiro } from './trigeiro.js';

export interface ReadOptions {
  /** For a file that uses other names: `{ Capacity: 'b', SetupCost: 'f' }`. */
  readonly map?: NameMap;
}

export interface LoadedInstance {
  readonly instance: Instance;
  /** The identities of its file and of the workbooks that it links to, which no output may replace. */
  readonly inputs: ReadonlySet<string>;
}

/** Reads an instance file, or standard input for `-`. Rejects with an `InputError` that names the place of any fault. */
export async function readInstance(path: string, options: ReadOptions = {}): Promise<Instance> {
  return withWarnings((await loadInstance(path, options)).instance, unknownOptions(options, ['map'], 'readInstance'));
}

export async function loadInstance(path: string, { map = {} }: ReadOptions): Promise<LoadedInstance> {
  const { name, bytes } = await readInput(path);
  const warnings: string[] = [];
  const files = new Files([], (message) => warnings.push(message));
  const instance = withWarnings(parsed(name, bytes, map, files), warnings);
  return { instance, inputs: new Set([identityOf(path), ...files.identities]) };
}

/** Reads any format, told apart by content. It opens no file, so it refuses `SheetRead`. */
export function parseInstance(
  content: string | Uint8Array,
  options: ReadOptions & { readonly name?: string } = {},
): Instance {
  const { name = 'input', map = {} } = options;
  return withWarnings(parsed(name, content, map), unknownOptions(options, ['name', 'map'], 'parseInstance'));
}

function withWarnings(instance: Instance, warnings: readonly string[]): Instance {
  return withRemarks(instance, [...new Set(warnings)].map(warningOf));
}

function withRemarks(instance: Instance, more: readonly Remark[]): Instance {
  const remarks = [...(instance.remarks ?? []), ...more];
  return { ...instance, remarks, notes: remarks.map(remarkLine) };
}

/** Whether a file holds an instance. Such a file is never written over. */
export function holdsInstance(path: string): boolean {
  try {
    const files = new Files([], () => {});
    return Boolean(parsed(path, files.readBytes(path), {}, files));
  } catch (error) {
    if (error instanceof InputError || error instanceof Fault) return false;
    throw error;
  }
}

function parsed(name: string, content: string | Uint8Array, map: NameMap, files?: Files): Instance {
  checkSize(name, content.length);
  if (typeof content !== 'string' && looksLikeWorkbook(content)) {
    return { name: basename(name), ...fromWorkbook(name, content, map) };
  }
  const { text, assumedCodePage } = typeof content === 'string' ? { text: content } : decodeText(content);
  if (text.slice(0, 1000).includes('\0')) {
    throw new InputError(printable(`${name}: this is not a text file or a workbook`));
  }
  const instance = fromText(name, text, map, files);
  const encodingNotes = assumedCodePage ? [noteOf(`the file is not Unicode, and was read as ${assumedCodePage}`)] : [];
  return withRemarks({ name: basename(name), ...instance }, encodingNotes);
}

function fromWorkbook(name: string, bytes: Uint8Array, map: NameMap): Instance {
  const workbook = new Workbook(name, bytes);
  const sheets = workbook.tabs.map((tab) => workbook.sheet(tab));
  const renamed = mappedMeanings(map);
  const hasHeader = headerRowOf(sheets[0], (row) => headerScore(row, renamed)) !== undefined;
  if (sheets.length > 1 || hasHeader || !holdsUnsplitLines(sheets[0]))
    return readTables(name, 'a workbook', sheets, renamed);
  const instance = fromTable(name, rejoined(sheets[0]), map);
  if (!instance) throw new InputError(printable(`${name}: ${NO_HEADER}`));
  return withWarnings(instance, ['the sheet holds whole lines of a text file, and they were split again']);
}

function fromText(name: string, text: string, map: NameMap, files?: Files): Instance {
  const isNamedTable = /\.[ct]sv$/i.test(name);
  const isData = looksLikeDat(text) || looksLikeJson(text) || hasTrigeiroStart(text);
  if (isNamedTable || !isData) {
    const instance = fromTable(name, text, map);
    if (instance) return instance;
    if (isNamedTable && !isData) throw new InputError(printable(`${name}: ${NO_HEADER}`));
  }
  const source = new Source(name, text);
  if (looksLikeJson(text) || (/\.json$/i.test(name) && /^\s*\/[/*]/.test(text) && /^\{/m.test(text)))
    return readJson(source, map);
  return looksLikeTrigeiro(source) ? readTrigeiro(source) : readDat(source, map, files);
}

/** Undefined if no row looks like a header. */
function fromTable(name: string, text: string, map: NameMap): Instance | undefined {
  const renamed = mappedMeanings(map);
  const separator = separatorOf(text, (row) => headerScore(row, renamed));
  return separator === undefined
    ? undefined
    : readTables(name, 'a table', [readDelimited(name, text, separator)], renamed);
}
