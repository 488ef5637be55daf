import { basename, dirname, resolve } from 'node:path';
import { groupedBy } from '../base/arrays.js';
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
import { withChanges } from './changes.js';
import { looksLikeDat, readDat } from './dat/read.js';
import { readJson } from './json/instance.js';
import { looksLikeJson, parseJson, plainOf } from './json/parse.js';
import { hasPspStart, readPsp } from './psp.js';
import {
  READ_OPTION_NAMES,
  type ReadOptions,
  type ReadSettings,
  readSettingsOf,
  TABLE_OPTION_NAMES,
} from './read-options.js';
import { sheetsOfSeveral, sheetsOfWorkbook, tableIn, textOfFile } from './table-files.js';
import { readTables, type Sheets } from './tables/read.js';
import type { Reading } from './tables/reading/reading.js';
import { checkedReading } from './tables/reading/reading-file.js';
import { hasTempelmeierStart, readTempelmeier } from './tempelmeier.js';
import { hasTrigeiroStart, readTrigeiro } from './trigeiro.js';

const KNOWN_FORMATS =
  "The formats are: OPL data; AMPL, GMPL and Pyomo data; JSON; CSV, TSV and .xlsx with a header; Trigeiro's; Tempelmeier and Derstroff's .TMP; and CSPLib's .psp.";

interface Input {
  readonly name: string;
  readonly bytes: string | Uint8Array;
}

export interface LoadedInstance {
  readonly problem: Problem;
  /** The same before `--set` has changed parts of it. */
  readonly unchanged: Problem;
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
  const [inputs, settings] = await openInputs(paths, options);
  const warnings: string[] = [];
  const files = new Files([], (message) => warnings.push(message));
  const problem = problemOf(inputs[0].name, sheetsOrTextOf(inputs, settings), settings, files);
  return {
    problem: withWarnings(
      withSettings(paths.length > 1 ? withName(problem, nameOf(paths)) : problem, settings),
      warnings,
    ),
    unchanged: problem,
    inputs: new Set(
      [...paths, ...(typeof options.reading === 'string' ? [options.reading] : [])]
        .map(identityOf)
        .concat([...files.identities]),
    ),
  };
}

/** Several files take the name of the folder that most of them are in. */
function nameOf(paths: readonly string[]): string {
  const byFolder = [...groupedBy(paths, (path) => dirname(resolve(path)))];
  const [folder] = byFolder.reduce((most, own) => (own[1].length > most[1].length ? own : most));
  return basename(folder);
}

/** The files, and the options with any reading loaded. */
export async function openInputs(paths: readonly string[], options: ReadOptions): Promise<[InputFile[], ReadSettings]> {
  const reading =
    typeof options.reading === 'string' ? parseReading(await readInput(options.reading)) : options.reading;
  const settings = readSettingsOf({ ...options, reading });
  const model = paths.find((path) => /\.(mod|nl|(lp|mps)(\.gz)?)$/i.test(path));
  if (model) {
    const advice = 'Solve it with "lotsize run", or over many data files with "lotsize batch --model"';
    throw new InputError(printable(`${model} is a model, and no instance. ${advice}`));
  }
  const inputs: InputFile[] = [];
  for (const path of paths) inputs.push(await readInput(path));
  if (inputs.length === 0) throw new InputError('there is no file to read');
  return [inputs, settings];
}

export function parseReading({ name, bytes }: InputFile): Reading {
  return checkedReading(plainOf(parseJson(new Source(name, textOfFile(name, bytes))), true), name);
}

/** The tables in some files, or the text of one file that has another format. */
export function sheetsOrTextOf(inputs: readonly Input[], settings: ReadSettings): Sheets | string {
  if (inputs.length > 1) return sheetsOfSeveral(inputs as readonly InputFile[], settings);
  const [{ name, bytes }] = inputs;
  checkSize(name, bytes.length);
  if (typeof bytes !== 'string' && looksLikeWorkbook(bytes)) return sheetsOfWorkbook(name, bytes, settings);
  if (settings.sheet) throw new InputError(printable(`${name}: --sheet is for workbooks, and this is none`));
  const text = textOfFile(name, bytes);
  const isNamedTable = /\.[ct]sv$/i.test(name);
  const isData =
    looksLikeDat(text) ||
    looksLikeJson(text) ||
    hasTempelmeierStart(text) ||
    hasTrigeiroStart(text) ||
    isPsp(name, text) ||
    looksLikeAmpl(text);
  const sheet =
    (isNamedTable || !isData) &&
    tableIn(name, text, settings, !isData && (isNamedTable || settings.reading !== undefined));
  return sheet ? { file: name, format: 'a table', sheets: [sheet] } : text;
}

/** Reads any format, told apart by content. It opens no file, so it refuses `SheetRead`. */
export function parseInstance(
  content: string | Uint8Array,
  options: ReadOptions & { readonly name?: string } = {},
): Instance {
  const settings = readSettingsOf(options);
  const problem = withSettings(parsed(options.name ?? 'input', content, settings), settings);
  return withWarnings(problem, unknownOptions(options, ['name', ...READ_OPTION_NAMES], 'parseInstance')).instance;
}

function withSettings(problem: Problem, { overrides, changes }: ReadSettings): Problem {
  return withRemarks(
    withChanges(problem, changes),
    Array.from(overrides, ([field, value]) => noteOf(`${longNameOf(field)} is ${value} throughout, by --set`)),
  );
}

function withWarnings(problem: Problem, warnings: readonly string[]): Problem {
  return withRemarks(problem, [...new Set(warnings)].map(warningOf));
}

export function holdsInstance(path: string): boolean {
  try {
    const files = new Files([], () => {});
    return Boolean(parsed(path, files.readBytes(path), readSettingsOf({}), files));
  } catch (error) {
    if (error instanceof InputError || error instanceof Fault) return false;
    throw error;
  }
}

function parsed(name: string, bytes: string | Uint8Array, settings: ReadSettings, files?: Files): Problem {
  return problemOf(name, sheetsOrTextOf([{ name, bytes }], settings), settings, files);
}

function problemOf(name: string, content: Sheets | string, settings: ReadSettings, files?: Files): Problem {
  return withName(
    typeof content === 'string' ? fromText(name, content, settings, files) : readTables(content, settings),
    basename(name),
  );
}

function isPsp(name: string, text: string): boolean {
  return /\.psp$/i.test(name) || hasPspStart(text);
}

function fromText(name: string, text: string, settings: ReadSettings, files?: Files): Problem {
  // Scripts may give --ignore '*' for every kind of file.
  const misfit = TABLE_OPTION_NAMES.find((option) => settings[option] !== undefined && `${settings[option]}` !== '*');
  if (misfit) throw new InputError(printable(`${name}: --${misfit} is for tables, and this is none`));
  const source = new Source(name, text);
  if (looksLikeJson(text) || (/\.json$/i.test(name) && /^\s*\/[/*]/.test(text) && /^\{/m.test(text)))
    return readJson(source, settings);
  if (hasTempelmeierStart(text)) {
    if (!files) throw source.error(0, 'this instance has two more files beside it, so it is read only from its path');
    const instance = readTempelmeier(source, (own) => files.read(files.find(own, dirname(name))));
    return toProblem({ ...instance, ...Object.fromEntries(settings.overrides) });
  }
  if (looksLikeAmpl(text)) return readAmpl(source, settings);
  if (isPsp(name, text)) return toProblem({ ...readPsp(source), ...Object.fromEntries(settings.overrides) });
  if (hasTrigeiroStart(text)) return toProblem({ ...readTrigeiro(source), ...Object.fromEntries(settings.overrides) });
  if (text.trim() !== '' && !/[=;]/.test(text) && !looksLikeDat(text))
    throw source.error(0, 'this is in no format that is known', KNOWN_FORMATS);
  return readDat(source, settings, files);
}
