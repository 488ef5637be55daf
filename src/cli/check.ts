import type { Command } from 'commander';
import type { ReadOptions } from '../formats/read-options.js';
import { terminalOf } from '../report/terminal/terminal.js';
import { EXIT, raiseExitCode } from './exit-codes.js';
import { examples, type SolvingFlags, withReadingFlags } from './flags.js';
import { printRemarks } from './remarks.js';
import { planCommand, readWithPlan } from './saved-plan.js';

interface CheckFlags extends ReadOptions, Pick<SolvingFlags, 'objective'> {
  readonly json?: boolean;
}

export function checkCommand(): Command {
  return withReadingFlags(planCommand('check', 'price a plan, and list each constraint that it breaks'))
    .addHelpText('after', examples('solve instances/clsp1.dat -o plan.xlsx', 'check instances/clsp1.dat plan.xlsx'))
    .action(runCheck);
}

async function runCheck(paths: string[], { objective, json, ...flags }: CheckFlags): Promise<void> {
  const [problem, plan] = await readWithPlan(paths, flags);
  const { checkGiven } = await import('../analysis/check.js');
  const verdict = checkGiven(problem, plan, objective);
  raiseExitCode(verdict.feasible ? EXIT.plan : EXIT.noPlan);
  if (json) {
    printRemarks(problem.instance);
    process.stdout.write(`${JSON.stringify(verdict, null, 2)}\n`);
  } else {
    const { checkReport } = await import('../report/terminal/check-report.js');
    process.stdout.write(checkReport(problem, verdict, await terminalOf(process.stdout)));
  }
}
