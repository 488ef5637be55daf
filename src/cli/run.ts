import { Command, InvalidArgumentError, Option } from 'commander';
import { InputError } from '../base/errors.js';
import { checkOutput, identityOf } from '../base/files/output-files.js';
import { EXPORTED_MODEL, isModelFile, modelWriterFor } from '../mip/files/model-file.js';
import { DEFAULT_GAP, MAX_SEED, MAX_THREADS } from '../solvers/options.js';
import { EXIT, raiseExitCode } from './exit-codes.js';
import { decimalBetween, examples, repeated, timeLimit, wholeNumber } from './flags.js';
import { abortOnInterrupt } from './interrupt.js';
import { runFile } from './run-file.js';
import { runScript } from './run-script.js';
import { type RunFlags, warn } from './run-settings.js';

export function runCommand(): Command {
  return new Command('run')
    .description('run an OPL model or script as oplrun does, or solve an .lp or .mps file')
    .argument('<model>', 'a .mod, .lp or .mps file, the last two also as .gz; with -p, the folder of a project')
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
    .option('--force', 'let --output and --export replace any file but an input')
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
    modelWriterFor(flags.export);
    checkOutput(flags.export, { inputs: new Set(files.map(identityOf)), kind: EXPORTED_MODEL, force: flags.force });
  }
  const stop = new AbortController();
  abortOnInterrupt().addEventListener('abort', () => stop.abort());
  const isFile = !flags.project && isModelFile(first.replace(/\.gz$/i, ''));
  if (!isFile && flags.output !== undefined)
    throw new InputError('--output is for .lp and .mps files. An OPL model saves its solution from a script');
  const isSolved = await (isFile ? runFile(files, flags, stop.signal) : runScript(files, first, flags, stop));
  raiseExitCode(isSolved ? EXIT.plan : EXIT.noPlan);
}

function definition(text: string, earlier: RunFlags['define'] = {}): RunFlags['define'] {
  const [, name, value] = /^([^=\s]+)\s*=(.*)$/s.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError('Write it as name=value, such as weeks=12.');
  return { ...earlier, [name]: value };
}
