// Under `ulimit -v`, Node can make a WebAssembly memory only if it was started with certain flags.
import { fork } from 'node:child_process';
import { InputError } from '../base/errors.js';
import { SMALL_ARENAS, withLimitNamed } from '../base/threads/address-space.js';
import { builtFile } from '../base/threads/workers.js';
import type { Problem } from '../model/problem.js';
import type { EarlierPlan } from '../model/replanning/earlier-plan.js';
import type { Progress, Result } from '../model/result.js';
import type { SolveOptions } from '../solvers/options.js';

export type Order =
  | {
      readonly kind: 'solve';
      readonly problem: Problem;
      readonly options: SolveOptions;
      readonly earlier: EarlierPlan | undefined;
      /** In milliseconds since 1970. */
      readonly startedAt: number;
    }
  | { readonly kind: 'stop' };

export type Report =
  | { readonly kind: 'progress'; readonly progress: Progress }
  | { readonly kind: 'result'; readonly result: Result }
  | { readonly kind: 'failure'; readonly message: string; readonly isInput: boolean };

/** `solveSince`, in a new process with these flags. */
export function solveElsewhere(
  flags: readonly string[],
  startedAt: number,
  problem: Problem,
  { signal, onProgress, ...options }: SolveOptions,
  earlier: EarlierPlan | undefined,
): Promise<Result> {
  const env = { ...SMALL_ARENAS, ...process.env };
  const child = fork(builtFile('solver-process.js'), { execArgv: [...flags], env, serialization: 'advanced' });
  const send = (order: Order): void => void child.send(order);
  const stop = (): void => send({ kind: 'stop' });
  return new Promise<Result>((resolve, reject) => {
    child.on('message', (report: Report) => {
      if (report.kind === 'progress') onProgress?.(report.progress);
      else if (report.kind === 'result') resolve(report.result);
      else reject(report.isInput ? new InputError(report.message) : new Error(report.message));
    });
    child.on('error', reject);
    child.on('exit', (code, cause) => reject(new Error(withLimitNamed(`Node ended with ${cause ?? code}`, []))));
    send({ kind: 'solve', problem, options, earlier, startedAt: performance.timeOrigin + startedAt });
    if (signal?.aborted) stop();
    signal?.addEventListener('abort', stop);
  }).finally(() => {
    signal?.removeEventListener('abort', stop);
    child.kill('SIGKILL');
  });
}
