import { Worker } from 'node:worker_threads';
import { Clock } from '../base/clock.js';
import { messageOf } from '../base/errors.js';
import { withLimitNamed } from '../base/threads/address-space.js';
import { workerUrl } from '../base/threads/workers.js';
import type {
  LpAnswer,
  LpRequest,
  MipListener,
  MipRequest,
  MipStatus,
  ModelAnswer,
  ModelRequest,
  SolverMessage,
  SolverRequest,
} from './linear/requests.js';
import type { NativeLink } from './native/program.js';

/** How long HiGHS may overrun a user's limit before its thread is ended. */
const GRACE_SECONDS = 1;

/** Kept for the next model, since loading HiGHS costs more than a small solve. */
let idleWorker: Worker | undefined;

export async function solveMip(request: MipRequest, listener: MipListener, clock: Clock): Promise<MipStatus> {
  return (await onWorker<MipStatus>({ kind: 'mip', ...request }, clock, listener)) ?? 'ended';
}

export async function solveLp(request: LpRequest, clock: Clock): Promise<LpAnswer> {
  return (await onWorker<LpAnswer>({ kind: 'lp', ...request }, clock)) ?? { status: 'unsolved' };
}

/** For a proof. The clock ends it, so the request needs no time limit. */
export async function proveModel(
  request: Omit<ModelRequest, 'timeLimit'>,
  listener: MipListener,
  clock: Clock,
): Promise<ModelAnswer | undefined> {
  return onWorker<ModelAnswer>({ kind: 'model', timeLimit: Infinity, ...request }, clock, listener);
}

export async function solveModel(request: ModelRequest, signal?: AbortSignal): Promise<ModelAnswer> {
  const clock = new Clock(performance.now() + 1000 * (request.timeLimit + GRACE_SECONDS), signal);
  let soFar: ModelAnswer = { status: 'time-limit', bound: -Infinity, nodes: 0, iterations: 0 };
  const answer = await onWorker<ModelAnswer>({ kind: 'model', ...request }, clock, {
    solution: (values) => {
      soFar = { ...soFar, values };
    },
    bound: (bound) => {
      soFar = { ...soFar, bound };
    },
  });
  return answer ?? { ...soFar, status: clock.stopReason ?? 'time-limit' };
}

/**
 * Runs HiGHS in a worker thread. HiGHS only polls its own time limit and can overrun it by seconds, so the thread is
 * ended from outside instead, and there is no answer. Rejects if HiGHS aborts.
 * `LOTSIZE_HIGHS` names an installed HiGHS for whole models. As a variable, it reaches every thread and process of a run.
 */
async function onWorker<Answer>(
  request: SolverRequest,
  clock: Clock,
  listener?: MipListener,
): Promise<Answer | undefined> {
  if (clock.stopReason) return undefined;
  const program = request.kind === 'model' && process.env.LOTSIZE_HIGHS;
  const native = program ? new (await import('./native/program.js')).NativeProgram(program) : undefined;
  const worker = idleWorker ?? new Worker(workerUrl('highs'), { execArgv: [] });
  idleWorker = undefined;
  let answer: Answer | undefined;
  try {
    answer = await clock.wait(
      Promise.race([ask<Answer>(worker, request, listener, native?.link), ...(native ? [native.failure] : [])]),
    );
    return answer;
  } finally {
    native?.close();
    worker.removeAllListeners('message');
    worker.unref();
    if (answer && !idleWorker) idleWorker = worker.removeAllListeners('error');
    else void worker.terminate();
  }
}

function ask<Answer>(
  worker: Worker,
  request: SolverRequest,
  listener?: MipListener,
  native?: NativeLink,
): Promise<Answer> {
  return new Promise((resolve, reject) => {
    worker.on('error', (error) => reject(new Error(withLimitNamed(`HiGHS aborted: ${messageOf(error)}`))));
    worker.on('message', (message: SolverMessage) => {
      if (message.kind === 'solution') listener?.solution(message.values);
      else if (message.kind === 'bound') listener?.bound?.(message.bound);
      else if (message.kind === 'progress') listener?.progress?.(message.effort);
      else resolve(message.answer as Answer);
    });
    worker.postMessage({ ...request, native }, native && [native.port]);
  });
}
