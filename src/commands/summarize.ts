// `lotsize summarize`, from its flags to its files.

import { extname } from 'node:path';
import { type Campaign, readCampaign } from '../analysis/summary/campaign.js';
import { summarize } from '../analysis/summary/summary.js';
import { InputError } from '../base/errors.js';
import { readInput } from '../base/files/input-files.js';
import { checkOutput, identityOf, writeLines, writeWhole } from '../base/files/output-files.js';
import { decodeText } from '../base/text/decode.js';
import { printable } from '../base/text/printable.js';
import { holdsInstance } from '../formats/read-instance.js';
import { resultsFormatFor } from '../formats/results/formats.js';
import { SUMMARY_FORMATS, type SummaryFormatName } from '../report/summary-formats.js';
import { PLAIN_TERMINAL, terminalOf } from '../report/terminal/terminal.js';
import { expandPatterns, listInputs } from './batch/inputs.js';

export interface SummarizeFlags {
  /** The files of each other run. */
  readonly against?: readonly (readonly string[])[];
  readonly best?: string;
  readonly seeds?: boolean;
  readonly expect?: readonly string[];
  readonly group?: RegExp;
  readonly gap: number;
  readonly format: SummaryFormatName;
  readonly output?: readonly string[];
  readonly merged?: string;
  readonly force?: boolean;
}

const RESULTS_FILES = ['txt', 'csv', 'jsonl'];

export async function summarizeFiles(patterns: readonly string[], flags: SummarizeFlags): Promise<void> {
  const { output: outputs = [], merged, best } = flags;
  const files = await expandPatterns(patterns, RESULTS_FILES);
  const otherFiles = await Promise.all((flags.against ?? []).map((own) => expandPatterns(own, RESULTS_FILES)));
  const inputs = new Set(
    [...files, ...otherFiles.flat(), ...(best ? [best] : []), ...(flags.expect ?? [])].map(identityOf),
  );
  const formats = outputs.map(formatOf);
  const mergedFormat = merged === undefined ? undefined : await resultsFormatFor(merged);
  for (const path of merged === undefined ? outputs : [...outputs, merged]) {
    checkOutput(path, { inputs, force: flags.force });
    inputs.add(identityOf(path));
  }

  const say = (line: string): void => void process.stderr.write(`${printable(line)}\n`);
  const warn = (message: string): void => say(`Warning: ${message}`);
  const runs: Campaign[] = [];
  for (const own of [files, ...otherFiles]) runs.push(await readCampaign(own, flags, warn));
  const known = best === undefined ? undefined : await readCampaign([best], flags, warn);
  const expected = flags.expect && (await expectedNames(flags.expect));
  const summary = summarize(runs, { best: known, expected, group: flags.group });

  const shown = SUMMARY_FORMATS[flags.format];
  process.stdout.write(shown.text(summary, await terminalOf(process.stdout)));
  if (!shown.showsRemarks) summary.remarks.forEach(say);
  for (const [place, path] of outputs.entries()) writeWhole(path, formats[place].text(summary, PLAIN_TERMINAL));
  if (merged === undefined || !mergedFormat) return;
  const { header, line } = mergedFormat;
  writeLines(merged, [...(header ? [header] : []), ...runs[0].records.map(line)]);
}

function formatOf(path: string): (typeof SUMMARY_FORMATS)[SummaryFormatName] {
  const formats = Object.values(SUMMARY_FORMATS);
  const format = formats.find(({ extension }) => extension === extname(path).toLowerCase());
  if (format) return format;
  throw new InputError(
    printable(`${path}: a summary is saved as ${formats.map(({ extension }) => extension).join(', ')}`),
  );
}

/** What `batch` would call these files; or the lines of one text file that lists them. */
async function expectedNames(patterns: readonly string[]): Promise<string[]> {
  const isList =
    patterns.length === 1 && /^[^*?[{]*\.(txt|lst|list)$/i.test(patterns[0]) && !holdsInstance(patterns[0]);
  if (!isList) return (await listInputs(patterns)).map(({ name }) => name);
  const text = decodeText((await readInput(patterns[0])).bytes);
  return text.split(/[\r\n]+/).flatMap((line) => line.trim() || []);
}
