import { Command, InvalidArgumentError, Option } from 'commander';
import { messageOf } from '../base/errors.js';
import type { SummarizeFlags } from '../commands/summarize.js';
import type { SummaryFormatName } from '../report/summary-formats.js';
import { DEFAULT_GAP } from '../solvers/options.js';
import { decimalBetween, examples, repeated } from './flags.js';

const FORMATS: readonly SummaryFormatName[] = ['text', 'csv', 'markdown', 'latex', 'html'];

export function summarizeCommand(): Command {
  return new Command('summarize')
    .description('merge results files, tabulate them by group, or compare runs')
    .argument('<results...>', 'the results files of one run; folders and patterns too')
    .option('--against <results...>', 'those of another run, to compare with; may be repeated')
    .option('--best <file>', 'a table of instances and their best known values')
    .option('--seeds', 'each file is one seed, unless its lines say theirs')
    .option('--expect <instances...>', 'report which of these have no line; or give a .txt list of names')
    .option(
      '--group <pattern>',
      'a regular expression that picks the group out of a name (default: up to its first digit)',
      pattern,
    )
    .option('--gap <fraction>', 'a line with no STATUS is optimal up to this gap', decimalBetween(0, 1), DEFAULT_GAP)
    .addOption(new Option('--format <name>', 'of what is printed').choices(FORMATS).default('text'))
    .option('-o, --output <file>', 'save the table as .txt, .csv, .md, .tex or .html; may be repeated', repeated)
    .option('--merged <file>', 'write one results file with a line for each instance')
    .option('--force', 'replace output files that exist')
    .addHelpText(
      'after',
      examples(
        'batch instances -o saida.txt',
        'summarize saida.txt --expect instances --format latex',
        'batch instances --method silver-meal -o rule.txt',
        'summarize saida.txt --against rule.txt -o profile.html',
      ),
    )
    .action(
      async (patterns: string[], flags: Omit<SummarizeFlags, 'against'> & { against?: string[] }, command: Command) => {
        const { summarizeFiles } = await import('../commands/summarize.js');
        await summarizeFiles(patterns, { ...flags, against: runsIn(flags.against ?? [], command.parent?.args ?? []) });
      },
    );
}

/** Commander joins the files of all `--against` into one list. Each of the command's words that is one starts a run. */
function runsIn(files: readonly string[], words: readonly string[]): string[][] {
  const runs: string[][] = [];
  let next = 0;
  for (const word of words) {
    const [, isFlag, file = word] = /^(--against)(?:=(.*))?$/s.exec(word) ?? [];
    if (isFlag) runs.push([]);
    if (runs.length > 0 && file === files[next]) runs[runs.length - 1].push(files[next++]);
  }
  return runs;
}

function pattern(text: string): RegExp {
  try {
    return new RegExp(text);
  } catch (error) {
    throw new InvalidArgumentError(`${messageOf(error)}.`);
  }
}
