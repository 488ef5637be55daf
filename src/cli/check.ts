import { Command } from 'commander';
import { readInput } from '../base/files/input-files.js';
import { readProblem } from '../formats/read-instance.js';
import type { ReadOptions } from '../formats/read-options.js';
import { terminalOf } from '../report/terminal/terminal.js';
import { EXIT, raiseExitCode } from './exit-codes.js';
import { examples, INSTANCE_HELP, readOptionsIn, type SolvingFlags, splitLast, withReadingFlags } from './flags.js';
import { printRemarks } from './remarks.js';

interface CheckFlags extends ReadOptions, Pick<SolvingFlags, 'objective'> {
  readonly json?: boolean;
}

export function checkCommand(): Command {
  const command = new Command('check')
    .description('price a plan, and list each constraint that it breaks')
    .usage('[options] <file...> <plan>')
    .argument('<file...>', `${INSTANCE_HELP}. Last comes the plan, as .json, .csv or .xlsx`)
    .option('--json', 'print the verdict as JSON in place of the tables');
  return withReadingFlags(command)
    .addHelpText('after', examples('solve instances/clsp1.dat -o plan.xlsx', 'check instances/clsp1.dat plan.xlsx'))
    .action(runCheck);
}

async function runCheck(paths: string[], { objective, json, ...flags }: CheckFlags): Promise<void> {
  const [files, planFile] = splitLast(paths, 'plan');
  const [{ checkGiven }, { readPlan }] = await Promise.all([
    import('../analysis/check.js'),
    import('../formats/plans/read.js'),
  ]);
  const problem = await readProblem(files, readOptionsIn(flags));
  const plan = readPlan(await readInput(planFile), problem);
  printRemarks(plan);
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
