import { InputError } from '../base/errors.js';
import { checkOutput, identityOf } from '../base/files/output-files.js';
import { printable } from '../base/text/printable.js';
import type { ModelAnswer, ModelRequest } from '../mip/linear/requests.js';
import { type RunFlags, solverFor, warn } from './run-settings.js';

/** Solves an `.lp` or `.mps` file. Returns whether it has a solution. */
export async function runFile(files: readonly string[], flags: RunFlags, signal: AbortSignal): Promise<boolean> {
  const { output, timeLimit, gap, seed } = flags;
  if (files.length > 1 || flags.define)
    throw new InputError(printable(`${files[0]} holds all its data, so it takes no data files and no -D`));
  const { runModelFile, saveSolution, solutionWriterFor } = await import('../commands/run-model-file.js');
  const { remarkFor, warningFor } = await import('../opl/runtime/outcome-text.js');
  const { scriptNumber } = await import('../opl/values/display.js');
  if (output !== undefined) {
    checkOutput(output, { inputs: new Set(files.map(identityOf)), force: flags.force });
    solutionWriterFor(output);
  }
  const solver = solverFor(flags);
  const solve = (request: ModelRequest): Promise<ModelAnswer> => solver(request, signal);
  const result = await runModelFile(files[0], { timeLimit, gap, seed, exportPath: flags.export, warn, solve });
  const { outcome, values } = result;
  const remark = warningFor(outcome) ?? remarkFor(outcome);
  if (remark) warn(remark);
  const oldPath = output === undefined ? undefined : saveSolution(output, result);
  if (oldPath) warn(`${output} now says that there is no solution; what it held is kept as ${oldPath}`);
  if (!outcome.solution) return false;
  const shown = output === undefined || flags.printSolution ? [...values] : [];
  const lines = shown.map(([name, value]) => `${printable(name)} = ${scriptNumber(value)}\n`);
  process.stdout.write(`OBJECTIVE: ${scriptNumber(outcome.solution.objective)}\n${lines.join('')}`);
  return true;
}
