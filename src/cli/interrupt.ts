import { EXIT, raiseExitCode } from './exit-codes.js';

/** Ctrl-C, and what a scheduler such as Slurm sends at its time limit. */
export const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;
/** `npx` passes on the Ctrl-C that the terminal has already sent, so one press can arrive twice. */
const ECHO_MS = 500;

/** A signal that the first of those aborts, which also sets the exit code. A second one ends the process at once. */
export function abortOnInterrupt(): AbortSignal {
  const controller = new AbortController();
  let firstAt: number | undefined;
  for (const name of STOP_SIGNALS) {
    process.on(name, () => {
      raiseExitCode(name === 'SIGINT' ? EXIT.interrupted : EXIT.terminated);
      firstAt ??= performance.now();
      if (performance.now() - firstAt > ECHO_MS) process.exit();
      controller.abort();
    });
  }
  return controller.signal;
}
