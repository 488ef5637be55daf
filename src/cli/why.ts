import type { Command } from 'commander';
import type { WhyQuestion } from '../analysis/why.js';
import type { ReadOptions } from '../formats/read-options.js';
import { MAX_CELLS } from '../model/limits.js';
import { terminalOf } from '../report/terminal/terminal.js';
import { examples, wholeNumber, withTableFlags } from './flags.js';
import { planCommand, printWarnings, readWithPlan } from './saved-plan.js';

interface WhyFlags extends ReadOptions, WhyQuestion {
  readonly json?: boolean;
  readonly all?: boolean;
}

export function whyCommand(): Command {
  const command = planCommand('why', 'explain a lot or an order; with neither, list the late and lost orders')
    .option('--item <label>', 'what the lots of this item serve, and what they wait for')
    .option('--period <label>', 'with --item: only the lots that start in this period, and the demand in it')
    .option('--order <number>', 'which lots serve this order, and why it is late')
    .option('--freeze <periods>', 'the lots of this many periods could not be changed', wholeNumber(0, MAX_CELLS))
    .option('--all', 'show every line of a long answer');
  return withTableFlags(command)
    .addHelpText(
      'after',
      examples(
        'solve instances/examples/multi-level.dat -o plan.json',
        'why instances/examples/multi-level.dat plan.json --item leg --period 1',
      ),
    )
    .action(runWhy);
}

async function runWhy(paths: string[], flags: WhyFlags): Promise<void> {
  const [problem, plan] = await readWithPlan(paths, flags);
  const { whyGiven } = await import('../commands/questions.js');
  const answer = whyGiven(problem, plan, paths[paths.length - 1], flags);
  printWarnings(problem);
  if (flags.json) return void process.stdout.write(`${JSON.stringify(answer, null, 2)}\n`);
  const [{ Page }, { whyReport }] = await Promise.all([
    import('../report/terminal/page.js'),
    import('../report/terminal/why-report.js'),
  ]);
  process.stdout.write(whyReport(new Page(problem, await terminalOf(process.stdout), flags.all), flags, answer));
}
