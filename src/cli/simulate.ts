import type { Command } from 'commander';
import type { SimulateOptions } from '../analysis/simulation.js';
import type { ReadOptions } from '../formats/read-options.js';
import { DEFAULT_RUNS, MAX_RUNS } from '../model/limits.js';
import { terminalOf } from '../report/terminal/terminal.js';
import { MAX_SEED } from '../solvers/options.js';
import { DEFAULT_SEED } from '../solvers/runtime/method.js';
import { decimalBetween, examples, wholeNumber, withTableFlags } from './flags.js';
import { planCommand, printWarnings, readWithPlan } from './saved-plan.js';

interface SimulateFlags extends ReadOptions, SimulateOptions {
  readonly json?: boolean;
  readonly all?: boolean;
}

export function simulateCommand(): Command {
  const command = planCommand('simulate', 'play a plan against random demand')
    .option('--runs <count>', `how often demand is drawn (default: ${DEFAULT_RUNS})`, wholeNumber(1, MAX_RUNS))
    .option(
      '--seed <number>',
      `the same seed gives the same figures (default: ${DEFAULT_SEED})`,
      wholeNumber(0, MAX_SEED),
    )
    .option(
      '--variation <fraction>',
      'the standard deviation as a share of each demand, in place of DemandStdDev',
      decimalBetween(0, 3),
    )
    .option('--all', 'list every item');
  return withTableFlags(command)
    .addHelpText(
      'after',
      examples(
        'solve instances/examples/uncertain-demand.dat -o plan.json',
        'simulate instances/examples/uncertain-demand.dat plan.json --runs 10000',
      ),
    )
    .action(runSimulate);
}

async function runSimulate(paths: string[], flags: SimulateFlags): Promise<void> {
  const [problem, plan] = await readWithPlan(paths, flags);
  const simulation = (await import('../commands/questions.js')).simulateGiven(problem, plan, flags);
  printWarnings(problem);
  if (flags.json) return void process.stdout.write(`${JSON.stringify(simulation)}\n`);
  const [{ Page }, { simulationReport }] = await Promise.all([
    import('../report/terminal/page.js'),
    import('../report/terminal/simulation-report.js'),
  ]);
  process.stdout.write(simulationReport(new Page(problem, await terminalOf(process.stdout), flags.all), simulation));
}
