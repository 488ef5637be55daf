// What the commands that take an instance and a plan have in common.

import { Command } from 'commander';
import { givenPlan } from '../commands/plans.js';
import type { GivenPlan } from '../formats/plans/read-table.js';
import { readProblem } from '../formats/read-instance.js';
import type { ReadOptions } from '../formats/read-options.js';
import type { Problem } from '../model/problem.js';
import { INSTANCE_HELP, readOptionsIn, splitLast } from './flags.js';
import { printRemarks } from './remarks.js';

export function planCommand(name: string, description: string): Command {
  return new Command(name)
    .description(description)
    .usage('[options] <file...> <plan>')
    .argument('<file...>', `${INSTANCE_HELP}. Last comes the plan, as .json, .csv or .xlsx`)
    .option('--json', 'print JSON in place of the tables');
}

export async function readWithPlan(paths: readonly string[], flags: ReadOptions): Promise<[Problem, GivenPlan]> {
  const [files, planFile] = splitLast(paths, 'plan');
  const problem = await readProblem(files, readOptionsIn(flags));
  const plan = await givenPlan(planFile, problem);
  printRemarks(plan);
  return [problem, plan];
}

/** For a command that does not show how the data was read. The notes were seen when the plan was made. */
export function printWarnings({ instance }: Problem): void {
  printRemarks({ remarks: instance.remarks?.filter(({ kind }) => kind === 'warning') });
}
