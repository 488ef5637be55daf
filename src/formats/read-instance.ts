import { basename } from 'node:path';
import { InputError } from '../base/errors.js';
import { checkSize, type InputFile, readInput } from '../base/files/input-files.js';
import { identityOf } from '../base/files/output-files.js';
import { noteOf, warningOf } from '../base/remarks.js';
import { printable } from '../base/text/printable.js';
import { Source } from '../base/text/source.js';
import { unknownOptions } from '../base/text/unknown-options.js';
import { longNameOf } from '../model/fields.js';
import type { Instance } from '../model/instance.js';
import { toProblem } from '../model/plant/validate.js';
import { type Problem, withName, withRemarks } from '../model/problem.js';
import { Fault } from '../opl/source/fault.js';
import { Files } from '../opl/source/files.js';
import { looksLikeWorkbook } from '../sheets/xlsx/archive.js';
import { readAmpl } from './ampl/read.js';
import { looksLikeAmpl } from './ampl/statements.js';
import { looksLikeDat, readDat } from './dat/read.js';
import { readJson } from './json/instance.js';
import { looksLikeJson } from './json/parse.js';
import { hasPspStart, readPsp } from './psp.js';
import { READ_OPTION_NAMES, type Reading, type ReadOptions, readingOf } from './read-options.js';
import { fromSeveral, fromWorkbook, tableIn, textOfFile } from './table-files.js';
import { NO_HEADER, readTables } from './tables/read.js';
import { hasTrigeiroStart, readTrigeiro } from './trigeiro.js';

const KNOWN_FORMATS =
  "The formats are: OPL data; AMPL, GMPL and Pyomo data; JSON; CSV, TSV and .xlsx with a header; Trigeiro's; and CSPLib's .psp.";

export interface LoadedInstance {
  readonly problem: Problem;
  /** The identities of its file and of the workbooks that it links to, which no output may replace. */
  readonly inputs: ReadonlySet<string>;
}

/**
 * Reads an instance file, or standard input for `-`. Several files are the tables of one instance.
 * Rejects with an `InputError` that names the place of any fault.
 */
export async function readInstance(path: string | readonly string[], options: ReadOptions = {}): Promise<Instance> {
  const problem = await readProblem([path].flat(), options);
  return withWarnings(problem, unknownOptions(options, READ_OPTION_NAMES, 'readInstance')).instance;
}

export async function readProblem(paths: readonly string[], options: ReadOptions = {}): Promise<Problem> {
  return (await loadInstance(paths, options)).problem;
}

export async function loadInstance(paths: readonly string[], options: ReadOptions): Promise<LoadedInstance> {
  const reading = readingOf(options);
  const inputs: InputFile[] = [];
  for (const path of paths) inputs.push(await readInput(path));
  if (inputs.length === 0) throw new InputError('there is no file to read');
  const warnings: string[] = [];
  const files = new Files([], (message) => warnings.push(message));
  const [{ name, bytes }] = inputs;
  const problem = inputs.length > 1 ? fromSeveral(inputs, reading) : parsed(name, bytes, reading, files);
  return {
    problem: withWarnings(withOverrideNotes(problem, reading), warnings),
    inputs: new Set([...paths.map(identityOf), ...files.identities]),
  };
}

/** Reads any format, told apart by content. It opens no file, so it refuses `SheetRead`. */
export function parseInstance(
  content: string | Uint8Array,
  options: ReadOptions & { readonly name?: string } = {},
): Instance {
  const reading = readingOf(options);
  const problem = withOverrideNotes(parsed(options.name ?? 'input', content, reading), reading);
  return withWarnings(problem, unknownOptions(options, ['name', ...READ_OPTION_NAMES], 'parseInstance')).instance;
}

function withOverrideNotes(problem: Problem, { overrides }: Reading): Problem {
  return withRemarks(
    problem,
    Array.from(overrides, ([field, value]) => noteOf(`${longNameOf(field)} is ${value} throughout, by --set`)),
  );
}

function withWarnings(problem: Problem, warnings: readonly string[]): Problem {
  return withRemarks(problem, [...new Set(warnings)].map(warningOf));
}

export function holdsInstance(path: string): boolean {
  try {
    const files = new Files([], () => {});
    return Boolean(parsed(path, files.readBytes(path), readingOf({}), files));
  } catch (error) {
    if (error instanceof InputError || error instanceof Fault) return false;
    throw error;
  }
}

function parsed(name: string, content: string | Uint8Array, reading: Reading, files?: Files): Problem {
  checkSize(name, content.length);
  if (typeof content !== 'string' && looksLikeWorkbook(content)) {
    return withName(fromWorkbook(name, content, reading), basename(name));
  }
  if (reading.sheet) throw new InputError(printable(`${name}: --sheet is for workbooks, and this is none`));
  return withName(fromText(name, textOfFile(name, content), reading, files), basename(name));
}

function fromText(name: string, text: string, reading: Reading, files?: Files): Problem {
  const isNamedTable = /\.[ct]sv$/i.test(name);
  const isPsp = /\.psp$/i.test(name) || hasPspStart(text);
  const isData = looksLikeDat(text) || looksLikeJson(text) || hasTrigeiroStart(text) || isPsp || looksLikeAmpl(text);
  if (isNamedTable || !isData) {
    const sheet = tableIn(name, text, reading);
    if (sheet) return readTables({ file: name, format: 'a table', sheets: [sheet] }, reading);
    if (isNamedTable && !isData) throw new InputError(printable(`${name}: ${NO_HEADER}`));
  }
  if (reading.bucket) throw new InputError(printable(`${name}: --bucket is for tables, and this is none`));
  const source = new Source(name, text);
  if (looksLikeJson(text) || (/\.json$/i.test(name) && /^\s*\/[/*]/.test(text) && /^\{/m.test(text)))
    return readJson(source, reading);
  if (looksLikeAmpl(text)) return readAmpl(source, reading);
  if (isPsp) return toProblem({ ...readPsp(source), ...Object.fromEntries(reading.overrides) });
  if (hasTrigeiroStart(text)) return toProblem({ ...readTrigeiro(source), ...Object.fromEntries(reading.overrides) });
  if (text.trim() !== '' && !/[=;]/.test(text) && !looksLikeDat(text))
    throw source.error(0, 'this is in no format that is known', KNOWN_FORMATS);
  return readDat(source, reading, files);
}
