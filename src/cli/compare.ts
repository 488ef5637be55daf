import { Command } from 'commander';
import { ALL_CONTENDERS, type Contender, compare, contenderName } from '../analysis/compare.js';
import { readProblem } from '../formats/read-instance.js';
import { LiveLine, searchProgress } from '../report/terminal/live-line.js';
import { terminalOf } from '../report/terminal/terminal.js';
import type { FormulationName } from '../solvers/formulations/formulations.js';
import type { MethodName } from '../solvers/methods/methods.js';
import { resolveSettings } from '../solvers/options.js';
import { EXIT, raiseExitCode } from './exit-codes.js';
import { reportFailure } from './failures.js';
import { examples, INSTANCE_HELP, readOptionsIn, type SolvingFlags, withSolvingFlags } from './flags.js';
import { abortOnInterrupt } from './interrupt.js';
import { printRemarks } from './remarks.js';

interface CompareFlags extends Omit<SolvingFlags, 'method' | 'formulation'> {
  /** Lists, with commas. */
  readonly method?: string;
  readonly formulation?: string;
  readonly json?: boolean;
}

export function compareCommand(): Command {
  const command = new Command('compare')
    .description('solve one instance by every method and formulation that applies')
    .argument('<file...>', INSTANCE_HELP)
    .option('--json', 'print the comparison as JSON in place of the table');
  return withSolvingFlags(command, 'only these, with commas between (default: all)')
    .addHelpText(
      'after',
      examples(
        'compare instances/examples/overtime.dat',
        'compare instances/examples/overtime.dat --method silver-meal,auto --formulation ls-cuts',
      ),
    )
    .action(runCompare);
}

async function runCompare(files: string[], { method, formulation, json, ...flags }: CompareFlags): Promise<void> {
  const settings = resolveSettings(flags);
  const contenders = chosen(method, formulation);
  const problem = await readProblem(files, readOptionsIn(flags));
  if (json) printRemarks(problem.instance);

  const signal = abortOnInterrupt();
  const live = new LiveLine(process.stderr);
  let running = '';
  const comparison = await compare(
    problem,
    contenders,
    { ...settings, signal, onProgress: (progress) => live.show(`${running}   ${searchProgress(progress)}`) },
    (contender) => (running = contenderName(contender)),
  ).finally(() => live.clear());

  raiseExitCode(comparison.best === null ? EXIT.noPlan : EXIT.plan);
  for (const result of comparison.results) {
    if (result.error !== undefined) reportFailure(new Error(`${contenderName(result)}: ${result.error}`));
  }
  if (json) process.stdout.write(`${JSON.stringify(comparison, null, 2)}\n`);
  else {
    const { compareReport } = await import('../report/terminal/compare-report.js');
    process.stdout.write(compareReport(problem, comparison, await terminalOf(process.stdout)));
  }
}

/** `mip` stands for the formulations listed, or else for all of them. */
function chosen(methodList: string | undefined, formulationList: string | undefined): readonly Contender[] {
  if (methodList === undefined && formulationList === undefined) return ALL_CONTENDERS;
  const methods = (methodList?.split(',') ?? []).map(
    (name) => resolveSettings({ method: name.trim() as MethodName }).method,
  );
  const formulations = formulationList
    ?.split(',')
    .map((name) => resolveSettings({ formulation: name.trim() as FormulationName }).formulation);
  return ALL_CONTENDERS.filter(({ method, formulation }) =>
    formulation && formulations ? formulations.includes(formulation) : methods.includes(method),
  );
}
