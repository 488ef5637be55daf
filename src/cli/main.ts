import { Command } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { addressLimit, missingNodeFlags } from '../base/threads/address-space.js';
import { claimProcess } from '../base/threads/workers.js';
import { batchCommand } from './batch.js';
import { checkCommand } from './check.js';
import { compareCommand } from './compare.js';
import { convertCommand } from './convert.js';
import { eoqCommand } from './eoq.js';
import { raiseExitCode } from './exit-codes.js';
import { reportFailure, watchOutput } from './failures.js';
import { examples } from './flags.js';
import { generateCommand } from './generate.js';
import { inspectCommand } from './inspect.js';
import { runCommand } from './run.js';
import { simulateCommand } from './simulate.js';
import { solveCommand } from './solve.js';
import { summarizeCommand } from './summarize.js';
import { whyCommand } from './why.js';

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
    await program().parseAsync(argv);
  } catch (error) {
    reportFailure(error);
  }
}

function program(): Command {
  const root = new Command('lotsize')
    .description('Lot sizing: when and how much of each item to make, at least cost.')
    .version(manifest.version)
    .exitOverride()
    .addHelpText('after', examples('solve instances/clsp1.dat', 'batch instances/*.dat -o saida.txt', 'solve --help'))
    .addHelpText(
      'after',
      '\nExit codes: 0 a plan, 1 no plan, 2 bad input, 3 internal failure, 129 SIGHUP, 130 Ctrl-C, 143 SIGTERM',
    );
  const commands = [
    solveCommand(),
    batchCommand(),
    compareCommand(),
    checkCommand(),
    whyCommand(),
    simulateCommand(),
    inspectCommand(),
    convertCommand(),
    summarizeCommand(),
    runCommand(),
    generateCommand(),
    eoqCommand(),
  ];
  for (const command of commands) root.addCommand(command.exitOverride());
  return root;
}
