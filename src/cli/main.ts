import { Command } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { addressLimit, missingNodeFlags } from '../base/threads/address-space.js';
import { claimProcess } from '../base/threads/workers.js';
import { raiseExitCode } from './exit-codes.js';
import { reportFailure, watchOutput } from './failures.js';
import { examples } from './flags.js';

/** In the order of `--help`. A run loads only the command that it names. */
const COMMANDS: Readonly<Record<string, () => Promise<Command>>> = {
  solve: async () => (await import('./solve.js')).solveCommand(),
  batch: async () => (await import('./batch.js')).batchCommand(),
  compare: async () => (await import('./compare.js')).compareCommand(),
  check: async () => (await import('./check.js')).checkCommand(),
  why: async () => (await import('./why.js')).whyCommand(),
  simulate: async () => (await import('./simulate.js')).simulateCommand(),
  inspect: async () => (await import('./inspect.js')).inspectCommand(),
  convert: async () => (await import('./convert.js')).convertCommand(),
  summarize: async () => (await import('./summarize.js')).summarizeCommand(),
  run: async () => (await import('./run.js')).runCommand(),
  generate: async () => (await import('./generate.js')).generateCommand(),
  eoq: async () => (await import('./eoq.js')).eoqCommand(),
};

export async function main(argv: readonly string[]): Promise<void> {
  claimProcess();
  watchOutput();
  try {
    const flags = missingNodeFlags();
    if (flags.length > 0) return raiseExitCode(await (await import('./relaunch.js')).relaunch(flags, argv));
    if (addressLimit() < Infinity) (await import('./relaunch.js')).endWithParent();
    const words = argv.slice(2);
    // Modelling tools call a solver in these two ways.
    if (`${words}` === '-v') return void process.stdout.write(`lotsize ${manifest.version}\n`);
    if (words.indexOf('-AMPL') > 0) return await (await import('./ampl.js')).solveForAmpl(words, manifest.version);
    await (await program(words[0])).parseAsync(argv);
  } catch (error) {
    reportFailure(error);
  }
}

async function program(name: string): Promise<Command> {
  const root = new Command('lotsize')
    .description('Lot sizing: when and how much of each item to make, at least cost.')
    .version(manifest.version)
    .exitOverride()
    .addHelpText('after', examples('solve instances/clsp1.dat', 'batch instances/*.dat -o saida.txt', 'solve --help'))
    .addHelpText(
      'after',
      '\nExit codes: 0 a plan, 1 no plan, 2 bad input, 3 internal failure, 129 SIGHUP, 130 Ctrl-C, 143 SIGTERM',
    );
  for (const load of Object.hasOwn(COMMANDS, name) ? [COMMANDS[name]] : Object.values(COMMANDS))
    root.addCommand((await load()).exitOverride());
  return root;
}
