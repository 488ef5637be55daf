import { Command, InvalidArgumentError, Option } from 'commander';
import { InputError } from '../base/errors.js';
import { checkNewOutput, checkOutput, identityOf, writeWhole } from '../base/files/output-files.js';
import { printable, printableLines } from '../base/text/printable.js';
import { isModelFile, modelWriterFor } from '../mip/files/model-file.js';
import type { ModelAnswer, ModelRequest } from '../mip/linear/requests.js';
import { DEFAULT_GAP, MAX_SEED, MAX_THREADS, resolveSettings } from '../solvers/options.js';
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
  readonly solver: 'auto' | 'highs';
  readonly threads?: number;
  readonly output?: string;
  readonly force?: boolean;
}

/** A script that only ends with a few lines may finish, and write its files, after its output is lost. */
const MAX_LOST_WRITES = 1000;

const MAX_SUMMARIES = 20;

export function runCommand(): Command {
  return new Command('run')
    .description('run an OPL model or script as oplrun does, or solve an .lp or .mps file')
    .argument('<model>', 'a .mod, .lp or .mps file; with -p, the folder of a project')
    .argument('[data...]', 'its .dat and .ops files; with -p, the name of a run configuration')
    .option('-p, --project', 'run a configuration of a project of the IDE (default: its default one)')
    .option('-D, --define <name=value>', 'a value for a name that is declared "= ..."; may be repeated', definition)
    .option('--time-limit <seconds>', 'wall seconds for each solve (default: none)', timeLimit)
    .option('--gap <fraction>', `cplex.epgap, unless a script sets it (default: ${DEFAULT_GAP})`, decimalBetween(0, 1))
    .option('--seed <number>', 'cplex.randomseed, unless a script sets it', wholeNumber(0, MAX_SEED))
    .addOption(
      new Option('--solver <name>', 'auto gives lot sizing to the fast engine, and any other model to HiGHS')
        .choices(['auto', 'highs'])
        .default('auto'),
    )
    .option('--threads <count>', 'the most threads for the engine (default: every core)', wholeNumber(1, MAX_THREADS))
    .option('-o, --output <file>', 'save the solution of an .lp or .mps file as .sol or .json')
    .option('--force', 'replace the output file if it exists')
    .option('--export <file>', 'also write the model as .lp or .mps')
    .option('--print-solution', 'print every variable of a model that has no main block')
    .option('--allow-write <folder>', 'let scripts write under this folder too; may be repeated', repeated)
    .addHelpText(
      'after',
      examples(
        'run instances/opl/clsp.mod instances/clsp1.dat --print-solution --export clsp1.lp',
        'run clsp1.lp -o clsp1.sol',
      ),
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
  const stop = new AbortController();
  abortOnInterrupt().addEventListener('abort', () => stop.abort());
  const isFile = !flags.project && isModelFile(first);
  if (!isFile && flags.output !== undefined)
    throw new InputError('--output is for .lp and .mps files. An OPL model saves its solution from a script');
  const isSolved = await (isFile ? runFile(files, flags, stop.signal) : runScript(files, first, flags, stop));
  raiseExitCode(isSolved ? EXIT.plan : EXIT.noPlan);
}

async function runFile(files: readonly string[], flags: RunFlags, signal: AbortSignal): Promise<boolean> {
  const { output, timeLimit, gap, seed } = flags;
  if (files.length > 1 || flags.define)
    throw new InputError(printable(`${files[0]} holds all its data, so it takes no data files and no -D`));
  const { runModelFile, solutionWriterFor } = await import('../commands/run-model-file.js');
  const { remarkFor, warningFor } = await import('../opl/runtime/outcome-text.js');
  const { scriptNumber } = await import('../opl/values/display.js');
  if (output !== undefined) {
    checkNewOutput(output, new Set(files.map(identityOf)), flags.force);
    solutionWriterFor(output);
  }
  const solver = solverFor(flags);
  const solve = (request: ModelRequest): Promise<ModelAnswer> => solver(request, signal);
  const result = await runModelFile(files[0], { timeLimit, gap, seed, exportPath: flags.export, warn, solve });
  const { outcome, values } = result;
  const remark = warningFor(outcome) ?? remarkFor(outcome);
  if (remark) warn(remark);
  if (!outcome.solution) return false;
  if (output !== undefined) writeWhole(output, solutionWriterFor(output)(result));
  const shown = output === undefined || flags.printSolution ? [...values] : [];
  const lines = shown.map(([name, value]) => `${printable(name)} = ${scriptNumber(value)}\n`);
  process.stdout.write(`OBJECTIVE: ${scriptNumber(outcome.solution.objective)}\n${lines.join('')}`);
  return true;
}

async function runScript(
  files: readonly string[],
  first: string,
  flags: RunFlags,
  stop: AbortController,
): Promise<boolean> {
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
  const { runOnThread } = await import('../opl/run-thread.js');
  let lostWrites = 0;
  const write = (text: string): void => {
    if (!outputIsLost()) process.stdout.write(printableLines(text));
    else if (++lostWrites > MAX_LOST_WRITES) {
      process.exitCode ||= EXIT.closedPipe;
      stop.abort();
    }
  };
  return runOnThread(
    request,
    {
      write,
      warn,
      drained: () => new Promise((resolve) => process.stdout.write('', () => setImmediate(resolve))),
    },
    solverFor(flags),
    stop.signal,
  );
}

function solverFor(flags: RunFlags): (request: ModelRequest, signal: AbortSignal) => Promise<ModelAnswer> {
  const told = new Set<string>();
  // A script may solve thousands of models that are alike.
  const tell = (summary: string): void => {
    if (!told.has(summary) && told.size < MAX_SUMMARIES) process.stderr.write(`note: ${summary}\n`);
    told.add(summary);
  };
  return async (request, signal) => {
    if (flags.solver === 'highs') return (await import('../mip/solve-mip.js')).solveModel(request, signal);
    const { solveAnyModel } = await import('../solvers/recognition/solve-any-model.js');
    return solveAnyModel(request, { signal, threads: resolveSettings({ threads: flags.threads }).threads, tell });
  };
}

function warn(message: string): void {
  process.stderr.write(`warning: ${printable(message)}\n`);
}

function definition(text: string, earlier: RunFlags['define'] = {}): RunFlags['define'] {
  const [, name, value] = /^([^=\s]+)\s*=(.*)$/s.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError('Write it as name=value, such as weeks=12.');
  return { ...earlier, [name]: value };
}
