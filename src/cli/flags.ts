import { type Command, InvalidArgumentError, Option } from 'commander';
import { InputError } from '../base/errors.js';
import { mappedMeanings, type NameMap } from '../formats/dat/names.js';
import { READ_OPTION_NAMES, type ReadOptions, readSettingsOf } from '../formats/read-options.js';
import { SITE_RULES } from '../formats/tables/reading/reading.js';
import { BUCKETS } from '../formats/tables/reading/spans.js';
import { FORMULATIONS } from '../solvers/formulations/formulations.js';
import { METHODS } from '../solvers/methods/methods.js';
import { DEFAULT_GAP, DEFAULT_TIME_LIMIT, MAX_SEED, MAX_THREADS, type Settings } from '../solvers/options.js';
import { DEFAULT_SEED } from '../solvers/runtime/method.js';
import { withHighsFlag } from './native-highs.js';

export interface SolvingFlags extends Partial<Settings>, ReadOptions {}

export const INSTANCE_HELP = 'OPL or AMPL data, JSON, a Trigeiro file, or one or more sheets; "-" is standard input';

/** Adds the options that every command that solves has. `choiceHelp` is for one that takes several methods. */
export function withSolvingFlags(command: Command, choiceHelp?: string): Command {
  command
    .option(
      '--time-limit <seconds>',
      `wall seconds for an instance, or "none" (default: ${DEFAULT_TIME_LIMIT})`,
      timeLimit,
    )
    .option('--gap <fraction>', `relative gap at which a plan counts as optimal (default: ${DEFAULT_GAP})`, decimal)
    .option('--method <name>', choiceHelp ?? 'one of the methods below (default: auto)')
    .option('--formulation <name>', choiceHelp ?? 'one of the formulations below; implies --method mip')
    .option('--threads <count>', 'threads for one instance (default: the free cores)', wholeNumber(1, MAX_THREADS))
    .option(
      '--seed <number>',
      `for the random choices of any method (default: ${DEFAULT_SEED})`,
      wholeNumber(0, MAX_SEED),
    );
  return withReadingFlags(withHighsFlag(command)).addHelpText(
    'after',
    `${listing('Methods', METHODS)}\n${listing('Formulations', FORMULATIONS)}`,
  );
}

/** Adds the options that say what an instance file means. */
export function withReadingFlags(command: Command): Command {
  const objective = new Option('--objective <kind>', '"total" always counts production cost in OBJ');
  return withTableFlags(command.addOption(objective.choices(['auto', 'total'])));
}

export function withTableFlags(command: Command): Command {
  return command
    .option('--map <Name=theirs,...>', 'read a file that uses other names', nameMap)
    .option(
      '--set <Name=value>',
      "give a data name one number, or change a part, as in 'Capacity[oven]=80%'; may be repeated",
      setting,
    )
    .option('--sheet <name>', 'read only this sheet of a workbook; may be repeated', repeated)
    .addOption(new Option('--bucket <length>', 'group the dates of a table into periods').choices(BUCKETS))
    .option('--today <date>', 'start with the period that holds this date; what is older is due in it')
    .option(
      '--ignore <name>',
      "leave out a column, a sheet or sheet:column; '*' is every unknown column; may be repeated",
      repeated,
    )
    .option(
      '--where <column=a,b>',
      'keep only the rows with these values, or drop them with !=; may be repeated',
      repeated,
    )
    .addOption(
      new Option('--sites <rule>', 'whether stock and supply at one site may serve another').choices(SITE_RULES),
    )
    .option('--reading <file>', 'read the tables as "inspect -o" has saved it, and guess nothing');
}

/** Only the flags that say how to read a file. */
export function readOptionsIn(flags: ReadOptions): ReadOptions {
  return Object.fromEntries(READ_OPTION_NAMES.map((name) => [name, flags[name]]));
}

/** For a command whose last argument follows the instance's files. */
export function splitLast(paths: readonly string[], what: string): [files: string[], last: string] {
  if (paths.length < 2) throw new InputError(`missing required argument '${what}'`);
  return [paths.slice(0, -1), paths[paths.length - 1]];
}

function listing(title: string, table: Readonly<Record<string, { summary: string }>>): string {
  const lines = Object.entries(table).map(([name, { summary }]) => `  ${name.padEnd(19)}${summary}`);
  return `\n${title}:\n${lines.join('\n')}`;
}

export function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  lotsize ${line}`).join('\n')}`;
}

export function repeated(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

export function timeLimit(text: string): number {
  return text === 'none' ? Infinity : decimal(text);
}

export function decimal(text: string): number {
  if (!/^(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text))
    throw new InvalidArgumentError('Give a number, 0 or more, such as 0.5.');
  return Number(text);
}

export function decimalBetween(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = decimal(text);
    if (value < least || value > most) throw new InvalidArgumentError(`Give a number from ${least} to ${most}.`);
    return value;
  };
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

function nameMap(text: string, earlier: NameMap = {}): NameMap {
  const pairs = text.split(',').map((pair) => pair.split('=').map((name) => name.trim()));
  if (pairs.some((pair) => pair.length !== 2 || pair.includes(''))) {
    throw new InvalidArgumentError('Write pairs such as Capacity=b,SetupCost=f.');
  }
  const headers = new Map(Object.entries(earlier));
  for (const [ours, theirs] of pairs) headers.set(ours, [headers.get(ours) ?? [], theirs].flat());
  const map: NameMap = Object.fromEntries(headers);
  // Refuses a bad map once, here, and not once for each file of a batch.
  mappedMeanings(map);
  return map;
}

function setting(text: string, earlier: ReadOptions['set'] = {}): ReadOptions['set'] {
  const [, name, value] = /^(.+)=([^=]*)$/s.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError('Write it as Name=value, such as SetupCost=90.');
  const number = /^inf(inity)?$/i.test(value) ? Infinity : decimal(value.replace(/%\s*$/, '').trim());
  const set = { ...earlier, [name.trim()]: value.includes('%') ? (`${number}%` as const) : number };
  readSettingsOf({ set });
  return set;
}
