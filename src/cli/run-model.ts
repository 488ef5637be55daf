// The work of `lotsize run`.

import { basename } from 'node:path';
import { messageOf } from '../base/errors.js';
import { checkOutput, identityOf } from '../base/files/output-files.js';
import { printable, printableLines } from '../base/text/printable.js';
import { resultOf } from '../commands/models/result.js';
import { holdsAllItsData, type ModelRun, type ModelRunOptions, runFiles } from '../commands/models/run.js';
import { saveSolution, solutionJson, solutionWriterFor } from '../commands/models/solution-files.js';
import { EXPORTED_MODEL, modelWriterFor } from '../mip/files/model-file.js';
import { scriptNumber } from '../opl/values/display.js';
import { EXIT, raiseExitCode } from './exit-codes.js';
import { outputIsLost } from './failures.js';
import { abortOnInterrupt } from './interrupt.js';

export interface RunFlags extends ModelRunOptions {
  readonly project?: boolean;
  readonly export?: string;
  readonly allowWrite?: readonly string[];
  readonly printSolution?: boolean;
  readonly json?: boolean;
  readonly output?: string;
  readonly force?: boolean;
}

/** A script that only ends with a few lines may finish, and write its files, after its output is lost. */
const MAX_LOST_WRITES = 1000;

export async function runFromFlags(first: string, others: readonly string[], flags: RunFlags): Promise<void> {
  const run = await runChecked(first, others, flags).catch((error: unknown) => {
    const facts = {
      instance: basename(others.at(-1) ?? first),
      seconds: 0,
      seed: flags.seed ?? null,
      notes: [],
      warnings: [],
    };
    if (flags.json)
      process.stdout.write(
        solutionJson({ ...resultOf(undefined, facts, false), status: 'error', error: messageOf(error) }),
      );
    throw error;
  });
  const { result } = run;
  raiseExitCode(run.isSuccess ? EXIT.plan : EXIT.noPlan);
  if (flags.json) process.stdout.write(solutionJson(result));
  else if (holdsAllItsData(first) && result.values) {
    const shown = flags.output === undefined || flags.printSolution ? Object.entries(result.values) : [];
    const lines = shown.map(([name, value]) => `${printable(name)} = ${scriptNumber(value)}\n`);
    process.stdout.write(`OBJECTIVE: ${scriptNumber(result.objective as number)}\n${lines.join('')}`);
  }
  const oldPath = flags.output !== undefined && saveSolution(flags.output, result);
  if (oldPath) warn(`${flags.output} now says that there is no solution; what it held is kept as ${oldPath}`);
}

/** Looks at the outputs first. */
async function runChecked(first: string, others: readonly string[], flags: RunFlags): Promise<ModelRun> {
  const { output, force } = flags;
  const files = flags.project
    ? (await import('../opl/project/project.js')).configurationFiles(first, others, warn)
    : [first, ...others];
  const inputs = new Set(files.map(identityOf));
  if (flags.export !== undefined) {
    modelWriterFor(flags.export);
    checkOutput(flags.export, { inputs, kind: EXPORTED_MODEL, force });
  }
  if (output !== undefined) {
    checkOutput(output, { inputs, force });
    solutionWriterFor(output);
  }
  const stop = new AbortController();
  abortOnInterrupt().addEventListener('abort', () => stop.abort());
  const stream = flags.json ? process.stderr : process.stdout;
  let lostWrites = 0;
  const write = (text: string): void => {
    if (!outputIsLost()) stream.write(printableLines(text));
    else if (++lostWrites > MAX_LOST_WRITES) {
      process.exitCode ||= EXIT.closedPipe;
      stop.abort();
    }
  };
  return runFiles(
    files,
    { ...flags, signal: stop.signal },
    {
      write,
      warn,
      tell: (note) => process.stderr.write(`note: ${note}\n`),
      drained: () => new Promise((resolve) => stream.write('', () => setImmediate(resolve))),
      writableFolders: [...(flags.project ? [first] : []), ...(flags.allowWrite ?? [])],
      exportPath: flags.export,
      printsSolution: flags.printSolution,
      needsValues: flags.json === true || output !== undefined,
    },
  );
}

function warn(message: string): void {
  process.stderr.write(`warning: ${printable(message)}\n`);
}
