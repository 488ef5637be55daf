import { Command, InvalidArgumentError } from 'commander';
import { InputError } from '../base/errors.js';
import { countOf } from '../base/text/numbers.js';
import { printable } from '../base/text/printable.js';
import type { BatchListener, BatchOptions } from '../commands/batch/batch.js';
import type { Shard } from '../commands/batch/inputs.js';
import type { ReadOptions } from '../formats/read-options.js';
import type { LineStatus } from '../formats/results/format.js';
import { saida } from '../formats/results/saida.js';
import { LiveLine, progressBar } from '../report/terminal/live-line.js';
import { MAX_THREADS } from '../solvers/options.js';
import { EXIT, exitCodeOf, raiseExitCode } from './exit-codes.js';
import { reportFailure } from './failures.js';
import { examples, readOptionsIn, repeated, wholeNumber, withSolvingFlags } from './flags.js';
import { abortOnInterrupt } from './interrupt.js';
import { withModelFlags } from './run.js';

export function batchCommand(): Command {
  const command = withModelFlags(new Command('batch'))
    .description('solve many instances and append a line for each to a results file')
    .argument('<files...>', 'instances or .lp and .mps files; folders of them, or patterns')
    .option('--model <file>', 'run this OPL model on each file; repeat it to add data that all share', repeated)
    .option('-o, --output <file>', 'the results file; .csv and .jsonl pick those formats', 'saida.txt')
    .option('--jobs <count>', 'instances solved at once (default: one for each core)', wholeNumber(1, MAX_THREADS))
    .option('--resume', 'skip the instances that already have a line')
    .option('--shard <K/N>', 'solve only part K of N, which is the same on every machine', shard)
    .option('--plans <folder>', 'keep each plan there, as JSON')
    .option('--force', 'append to a file that holds no results, and let plans replace other files');
  return withSolvingFlags(command)
    .addHelpText(
      'after',
      examples(
        'batch instances/*.dat -o saida.txt',
        'batch --model instances/opl/clsp.mod instances/clsp1.dat instances/clsp3.dat -o model.txt',
        'batch instances -o results.csv --time-limit 20 --plans plans --resume',
      ),
    )
    .action(runBatchCommand);
}

async function runBatchCommand(patterns: string[], flags: BatchOptions & ReadOptions): Promise<void> {
  const options = { ...flags, readOptions: readOptionsIn(flags) };
  const { runBatch } = await import('../commands/batch/batch.js');
  const startedAt = performance.now();
  const signal = abortOnInterrupt();
  const live = new LiveLine(process.stderr);
  const statuses: LineStatus[] = [];

  const listener: BatchListener = {
    progress: (finished, total) => live.show(progressBar(finished, total)),
    refusal: (message) => reportFailure(new InputError(message)),
    outcome: ({ record, fault, messages }, written) =>
      live.above(() => {
        for (const message of messages) process.stderr.write(`${message}\n`);
        if (written) {
          process.stdout.write(`${saida.line(record)}\n`);
          statuses.push(record.status);
          raiseExitCode(fault === 'internal' ? EXIT.internal : exitCodeOf(record.status));
        } else process.stderr.write(`Not written:${saida.line(record)}\n`);
      }),
  };
  const earlier = await runBatch(patterns, options, listener, signal).finally(() => live.clear());

  process.stderr.write(
    `${summary(options.output, statuses, earlier.length, (performance.now() - startedAt) / 1000)}\n`,
  );
  if (signal.aborted) process.stderr.write('Interrupted. Run the same command with --resume to go on.\n');
  for (const status of earlier) raiseExitCode(exitCodeOf(status));
}

function shard(text: string): Shard {
  const [place, count] = /^(\d{1,9})\/(\d{1,9})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (place >= 1 && place <= count) return { place, count };
  throw new InvalidArgumentError('Write it as K/N with K from 1 to N, such as 2/8.');
}

function summary(output: string, statuses: readonly LineStatus[], skipped: number, seconds: number): string {
  const counts = [...new Set(statuses)].map(
    (status) => `${statuses.filter((other) => other === status).length} ${status}`,
  );
  if (skipped > 0) counts.push(`${skipped} already there`);
  const appended = `Appended ${countOf(statuses.length, 'line')} to ${printable(output)} in ${seconds.toFixed(2)} s`;
  return counts.length > 0 ? `${appended}: ${counts.join(', ')}` : appended;
}
