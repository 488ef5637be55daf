import { printableLines } from '../base/text/printable.js';
import { EXIT } from './exit-codes.js';
import { outputIsLost } from './failures.js';
import { type RunFlags, solverFor, warn } from './run-settings.js';

/** A script that only ends with a few lines may finish, and write its files, after its output is lost. */
const MAX_LOST_WRITES = 1000;

/** Runs an OPL model or script. */
export async function runScript(
  files: readonly string[],
  first: string,
  flags: RunFlags,
  stop: AbortController,
): Promise<boolean> {
  const request = {
    files,
    definitions: flags.define ?? {},
    timeLimit: flags.timeLimit,
    gap: flags.gap,
    seed: flags.seed,
    writableFolders: [...(flags.project ? [first] : []), ...(flags.allowWrite ?? [])],
    exportPath: flags.export,
    printsSolution: flags.printSolution,
  };
  const { runOnThread } = await import('../opl/run-thread.js');
  let lostWrites = 0;
  const write = (text: string): void => {
    if (!outputIsLost()) process.stdout.write(printableLines(text));
    else if (++lostWrites > MAX_LOST_WRITES) {
      process.exitCode ||= EXIT.closedPipe;
      stop.abort();
    }
  };
  return runOnThread(
    request,
    {
      write,
      warn,
      drained: () => new Promise((resolve) => process.stdout.write('', () => setImmediate(resolve))),
    },
    solverFor(flags),
    stop.signal,
  );
}
