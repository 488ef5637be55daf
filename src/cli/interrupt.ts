import { EXIT, raiseExitCode } from './exit-codes.js';

/** Ctrl-C, what a scheduler such as Slurm sends at its time limit, and a terminal that closes. */
const EXIT_CODES = { SIGINT: EXIT.interrupted, SIGTERM: EXIT.terminated, SIGHUP: EXIT.hungUp } as const;
export const STOP_SIGNALS = Object.keys(EXIT_CODES) as readonly (keyof typeof EXIT_CODES)[];
/** `npx` passes on the Ctrl-C that the terminal has already sent, so one press can arrive twice. */
const ECHO_MS = 500;

/** A signal that the first of those aborts, which also sets the exit code. A second one ends the process at once. */
export function abortOnInterrupt(): AbortSignal {
  const controller = new AbortController();
  let firstAt: number | undefined;
  for (const name of STOP_SIGNALS) {
    process.on(name, () => {
      raiseExitCode(EXIT_CODES[name]);
      firstAt ??= performance.now();
      if (performance.now() - firstAt > ECHO_MS) process.exit();
      controller.abort();
    });
  }
  return controller.signal;
}
