import { Command, InvalidArgumentError, Option } from 'commander';
import { DEFAULT_GAP, MAX_SEED, MAX_THREADS } from '../solvers/options.js';
import { decimalBetween, examples, repeated, timeLimit, wholeNumber } from './flags.js';
import { withHighsFlag } from './native-highs.js';
import type { RunFlags } from './run-model.js';

export function runCommand(): Command {
  return withHighsFlag(withModelFlags(new Command('run')))
    .description('run an OPL model or script as oplrun does, or solve an .lp, .mps or .nl file')
    .argument('<model>', 'a .mod, .nl, .lp or .mps file, the last two also as .gz; with -p, the folder of a project')
    .argument('[data...]', 'its .dat and .ops files; with -p, the name of a run configuration')
    .option('-p, --project', 'run a configuration of a project of the IDE (default: its default one)')
    .option('--time-limit <seconds>', 'wall seconds for each solve (default: none)', timeLimit)
    .option('--gap <fraction>', `cplex.epgap, unless a script sets it (default: ${DEFAULT_GAP})`, decimalBetween(0, 1))
    .option('--seed <number>', 'cplex.randomseed, unless a script sets it', wholeNumber(0, MAX_SEED))
    .option('--json', 'print the result of the last solve as JSON; what a script prints goes to standard error')
    .option('--threads <count>', 'the most threads for the engine (default: every core)', wholeNumber(1, MAX_THREADS))
    .option('-o, --output <file>', 'save the solution of the last solve as .sol or .json')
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
    .action(async (first: string, others: string[], flags: RunFlags) =>
      (await import('./run-model.js')).runFromFlags(first, others, flags),
    );
}

/** The options that `batch` has for models too. */
export function withModelFlags(command: Command): Command {
  return command
    .option('-D, --define <name=value>', 'a value for a name that is declared "= ..."; may be repeated', definition)
    .addOption(
      new Option(
        '--solver <name>',
        'auto, the default, gives lot sizing to the fast engine, and any other model to branch-and-cut or HiGHS',
      ).choices(['auto', 'highs']),
    );
}

function definition(text: string, earlier: RunFlags['define'] = {}): RunFlags['define'] {
  const [, name, value] = /^([^=\s]+)\s*=(.*)$/s.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError('Write it as name=value, such as weeks=12.');
  return { ...earlier, [name]: value };
}
