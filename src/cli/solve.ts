import { Command } from 'commander';
import type { ExplainedResult } from '../analysis/infeasibility.js';
import { Clock } from '../base/clock.js';
import { messageOf } from '../base/errors.js';
import { checkOutput, identityOf } from '../base/files/output-files.js';
import { printable } from '../base/text/printable.js';
import { withComparison, withEarlierPlan } from '../commands/earlier.js';
import { loadInstance } from '../formats/read-instance.js';
import { MAX_CELLS } from '../model/limits.js';
import type { Problem } from '../model/problem.js';
import type { EarlierPlan } from '../model/replanning/earlier-plan.js';
import { Freezing } from '../model/replanning/freezing.js';
import type { Result } from '../model/result.js';
import { resultJson } from '../report/result-json.js';
import { checkResultOutput, saveResult, setAsideNote } from '../report/save-result.js';
import { LiveLine, searchProgress } from '../report/terminal/live-line.js';
import { terminalOf } from '../report/terminal/terminal.js';
import { infeasibilityNote } from '../report/wording/infeasibility-note.js';
import { repairNote } from '../report/wording/repair-note.js';
import type { MethodName } from '../solvers/methods/methods.js';
import { resolveSettings } from '../solvers/options.js';
import { solveSince } from '../solvers/solve.js';
import { exitCodeOf, raiseExitCode } from './exit-codes.js';
import { reportFailure } from './failures.js';
import { examples, INSTANCE_HELP, repeated, type SolvingFlags, wholeNumber, withSolvingFlags } from './flags.js';
import { abortOnInterrupt } from './interrupt.js';
import { printRemarks } from './remarks.js';

interface SolveFlags extends SolvingFlags {
  readonly from?: string;
  readonly freeze?: number;
  readonly json?: boolean;
  readonly explain?: boolean;
  readonly all?: boolean;
  readonly output?: readonly string[];
  readonly force?: boolean;
}

/** Finding out why there is no plan takes no longer than this, or than this share of a long time limit. */
const [EXPLAINING_SECONDS, EXPLAINING_SHARE] = [20, 0.1];

export function solveCommand(): Command {
  const command = new Command('solve')
    .description('solve one instance and show its plan')
    .argument('<file...>', INSTANCE_HELP)
    .option('--json', 'print the result as JSON in place of the tables')
    .option('-o, --output <file>', 'save the result as .json, .csv, .xlsx or .html; may be repeated', repeated)
    .option('--force', 'let --output replace a file that is no saved plan')
    .option('--from <plan>', 'start from an earlier plan, and list what has changed')
    .option('--freeze <periods>', 'with --from: keep the lots of this many periods', wholeNumber(0, MAX_CELLS))
    .option('--explain', 'show the working of wagner-whitin or of a rule')
    .option('--all', 'print a large plan in full, and not as one screen');
  return withSolvingFlags(command)
    .addHelpText(
      'after',
      examples(
        'solve instances/clsp1.dat --time-limit 10 -o plan.xlsx -o report.html',
        'solve instances/examples/single-item.dat --method silver-meal --explain',
        'solve instances/formats/other-names.dat --map Demand=d,Capacity=b,SetupCost=f,HoldingCost=h',
      ),
    )
    .action(runSolve);
}

async function runSolve(files: string[], flags: SolveFlags): Promise<void> {
  const { output: outputs = [], force } = flags;
  const settings = resolveSettings(flags);
  const named = new Set([...files, ...(flags.from ? [flags.from] : [])].map(identityOf));
  for (const output of outputs) checkResultOutput(output, { inputs: named, force });
  const startedAt = performance.now();
  const { problem: loaded, unchanged, inputs } = await loadInstance(files, flags);
  const [problem, earlier] = await withEarlierPlan(loaded, flags);
  // Only now are the linked workbooks known.
  for (const output of outputs) checkOutput(output, { inputs, force: true });
  const signal = abortOnInterrupt();
  if (flags.json) printRemarks(problem.instance);

  const explain = flags.explain ? await explainer(problem, settings.method, flags) : undefined;
  const live = new LiveLine(process.stderr);
  const found = await solveSince(
    startedAt,
    problem,
    {
      ...settings,
      signal,
      onProgress: (progress) => live.show(searchProgress(progress)),
    },
    earlier,
  ).finally(() => live.clear());
  const result: ExplainedResult =
    found.status === 'infeasible' && !found.misfits?.length
      ? await explained(problem, earlier, found, explainingClock(startedAt, settings.timeLimit, signal), live)
      : await withComparison(found, problem, earlier, unchanged);

  raiseExitCode(exitCodeOf(result.status));
  if (flags.json) {
    process.stdout.write(resultJson(result));
    const notes = [...repairNote(result), ...infeasibilityNote(problem, result)];
    for (const text of explain ? [explain(result), ...notes] : notes) process.stderr.write(`${text}\n`);
  } else {
    const { solveReport } = await import('../report/terminal/solve-report.js');
    process.stdout.write(
      solveReport(problem, result, await terminalOf(process.stdout), {
        all: flags.all,
        explanation: explain?.(result),
        outputs,
      }),
    );
  }
  if (result.error !== undefined) reportFailure(new Error(result.error));
  // One file that cannot be written does not cost the others.
  for (const output of outputs) {
    live.show(`writing ${printable(output)}`);
    const oldPath = await saveResult(output, { problem, result, signal, onFailure: reportFailure }, force)
      .finally(() => live.clear())
      .catch(reportFailure);
    if (oldPath) process.stderr.write(`${setAsideNote(output, oldPath)}\n`);
  }
}

function explainingClock(startedAt: number, timeLimit: number, signal: AbortSignal): Clock {
  const seconds = Math.max(EXPLAINING_SECONDS, timeLimit < Infinity ? EXPLAINING_SHARE * timeLimit : 0);
  return new Clock(Math.min(startedAt + 1000 * timeLimit, performance.now() + 1000 * seconds), signal);
}

async function explained(
  whole: Problem,
  earlier: EarlierPlan | undefined,
  result: Result,
  clock: Clock,
  live: LiveLine,
): Promise<ExplainedResult> {
  const { explainInfeasibility } = await import('../analysis/infeasibility.js');
  live.show('infeasible; finding out why');
  const problem = earlier?.frozenCount ? new Freezing(whole, earlier).rest : whole;
  try {
    return { ...result, infeasibility: await explainInfeasibility(problem, clock) };
  } catch (error) {
    return { ...result, error: `the instance is infeasible, but the search for the cause failed: ${messageOf(error)}` };
  } finally {
    live.clear();
  }
}

async function explainer(problem: Problem, method: MethodName, flags: SolveFlags): Promise<(result: Result) => string> {
  const [{ explainerFor }, { Page }] = await Promise.all([
    import('../report/explain/explain.js'),
    import('../report/terminal/page.js'),
  ]);
  return explainerFor(
    method,
    new Page(problem, await terminalOf(flags.json ? process.stderr : process.stdout), flags.all),
  );
}
