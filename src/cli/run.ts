import { Command, InvalidArgumentError } from 'commander';
import { checkOutput, identityOf } from '../base/files/output-files.js';
import { printable, printableLines } from '../base/text/printable.js';
import { modelWriterFor } from '../mip/files/model-file.js';
import { DEFAULT_GAP, MAX_SEED } from '../solvers/options.js';
import { EXIT, raiseExitCode } from './exit-codes.js';
import { outputIsLost } from './failures.js';
import { decimalBetween, examples, repeated, timeLimit, wholeNumber } from './flags.js';
import { abortOnInterrupt } from './interrupt.js';

interface RunFlags {
  readonly project?: boolean;
  readonly define?: Readonly<Record<string, string>>;
  readonly timeLimit?: number;
  readonly gap?: number;
  readonly seed?: number;
  readonly export?: string;
  readonly allowWrite?: readonly string[];
  readonly printSolution?: boolean;
}

/** A script that only ends with a few lines may finish, and write its files, after its output is lost. */
const MAX_LOST_WRITES = 1000;

export function runCommand(): Command {
  return new Command('run')
    .description('run an OPL model or script, as oplrun does')
    .argument('<model>', 'a .mod file; with -p, the folder of a project')
    .argument('[data...]', 'its .dat and .ops files; with -p, the name of a run configuration')
    .option('-p, --project', 'run a configuration of a project of the IDE (default: its default one)')
    .option('-D, --define <name=value>', 'a value for a name that is declared "= ..."; may be repeated', definition)
    .option('--time-limit <seconds>', 'wall seconds for each solve (default: none)', timeLimit)
    .option('--gap <fraction>', `cplex.epgap, unless a script sets it (default: ${DEFAULT_GAP})`, decimalBetween(0, 1))
    .option('--seed <number>', 'cplex.randomseed, unless a script sets it', wholeNumber(0, MAX_SEED))
    .option('--export <file>', 'also write the model as .lp or .mps')
    .option('--print-solution', 'print every variable of a model that has no main block')
    .option('--allow-write <folder>', 'let scripts write under this folder too; may be repeated', repeated)
    .addHelpText(
      'after',
      examples('run instances/opl/clsp.mod instances/clsp1.dat --gap 0.05 --print-solution --export clsp1.lp'),
    )
    .action(run);
}

async function run(first: string, others: string[], flags: RunFlags): Promise<void> {
  const files = flags.project
    ? (await import('../opl/project/project.js')).configurationFiles(first, others, warn)
    : [first, ...others];
  if (flags.export !== undefined) {
    checkOutput(flags.export, new Set(files.map(identityOf)));
    modelWriterFor(flags.export);
  }
  const request = {
    files,
    definitions: flags.define ?? {},
    timeLimit: flags.timeLimit,
    gap: flags.gap,
    seed: flags.seed,
    writableFolders: [...(flags.project ? [first] : []), ...(flags.allowWrite ?? [])],
    exportPath: flags.export,
    printsSolution: flags.printSolution,
  };
  const [{ runOnThread }, { solveModel }] = await Promise.all([
    import('../opl/run-thread.js'),
    import('../mip/solve-mip.js'),
  ]);
  const stop = new AbortController();
  abortOnInterrupt().addEventListener('abort', () => stop.abort());
  let lostWrites = 0;
  const write = (text: string): void => {
    if (!outputIsLost()) process.stdout.write(printableLines(text));
    else if (++lostWrites > MAX_LOST_WRITES) {
      process.exitCode ||= EXIT.closedPipe;
      stop.abort();
    }
  };
  const isSolved = await runOnThread(
    request,
    {
      write,
      warn,
      drained: () => new Promise((resolve) => process.stdout.write('', () => setImmediate(resolve))),
    },
    solveModel,
    stop.signal,
  );
  raiseExitCode(isSolved ? EXIT.plan : EXIT.noPlan);
}

function warn(message: string): void {
  process.stderr.write(`warning: ${printable(message)}\n`);
}

function definition(text: string, earlier: RunFlags['define'] = {}): RunFlags['define'] {
  const [, name, value] = /^([^=\s]+)\s*=(.*)$/s.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError('Write it as name=value, such as weeks=12.');
  return { ...earlier, [name]: value };
}
