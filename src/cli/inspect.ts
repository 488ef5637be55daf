import { Command } from 'commander';
import { InputError } from '../base/errors.js';
import { checkOutput, identityOf, type OutputKind, writeWhole } from '../base/files/output-files.js';
import type { ReadOptions } from '../formats/read-options.js';
import { readingJson } from '../formats/tables/reading/reading-file.js';
import { terminalOf } from '../report/terminal/terminal.js';
import { commandToPaste } from './failures.js';
import { examples, readOptionsIn, withTableFlags } from './flags.js';

interface InspectFlags extends ReadOptions {
  readonly json?: boolean;
  readonly output?: string;
  readonly force?: boolean;
}

export function inspectCommand(): Command {
  const command = new Command('inspect')
    .description('show how tables would be read, with their totals and any open questions')
    .argument('<file...>', 'the tables of one instance: CSV, TSV or .xlsx')
    .option('--json', 'print it as JSON in place of the tables')
    .option('-o, --output <file>', 'save the reading, for --reading')
    .option('--force', 'let --output replace a file');
  return withTableFlags(command)
    .addHelpText(
      'after',
      examples(
        'inspect instances/bakery/*.csv --bucket week -o reading.json',
        'solve instances/bakery/*.csv --reading reading.json',
      ),
    )
    .action(runInspect);
}

async function runInspect(files: string[], { json, output, force, ...flags }: InspectFlags): Promise<void> {
  const inputs = new Set([...files, ...(typeof flags.reading === 'string' ? [flags.reading] : [])].map(identityOf));
  if (output) checkOutput(output, { inputs, force: true });
  const inspection = await (await import('../formats/inspect.js')).inspect(files, readOptionsIn(flags));
  if (json) process.stdout.write(`${JSON.stringify(inspection, null, 2)}\n`);
  else {
    const { inspectReport } = await import('../report/terminal/inspect-report.js');
    process.stdout.write(
      inspectReport(inspection, await terminalOf(process.stdout)) + commandToPaste(inspection.questions),
    );
  }
  if (output) {
    const text = readingJson(inspection.reading);
    // A reading may have been edited by hand, so only one that says the same is replaced with no force.
    const kind: OutputKind = { name: 'the same reading', matches: (content) => String(content) === text };
    checkOutput(output, { inputs, kind, force });
    writeWhole(output, text);
  }
  if (inspection.error) throw new InputError(inspection.error);
}
