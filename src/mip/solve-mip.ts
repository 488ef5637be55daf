import { Worker } from 'node:worker_threads';
import { messageOf } from '../problem/errors.js';
import type { Clock } from '../search/clock.js';
import { workerUrl } from '../workers.js';
import type { MipListener, MipRequest, MipStatus } from './highs.js';
import type { MipMessage } from './worker.js';

/** Kept for the next model, since loading HiGHS costs more than a small solve. */
let idleWorker: Worker | undefined;

/**
 * Solves a model on HiGHS in a worker thread. HiGHS only polls its own time limit and can overrun it by seconds, so the
 * thread is ended from outside instead. Rejects if HiGHS aborts.
 */
export async function solveMip(
  request: MipRequest,
  listener: MipListener,
  clock: Clock,
): Promise<MipStatus | 'stopped'> {
  const worker = idleWorker ?? new Worker(workerUrl('highs'), { execArgv: [] });
  idleWorker = undefined;
  let status: MipStatus | undefined;
  try {
    status = await clock.wait(ask(worker, request, listener));
    return status ?? 'stopped';
  } finally {
    worker.removeAllListeners('message');
    worker.unref();
    if (status && !idleWorker) idleWorker = worker.removeAllListeners('error');
    else void worker.terminate();
  }
}

function ask(worker: Worker, request: MipRequest, listener: MipListener): Promise<MipStatus> {
  return new Promise((resolve, reject) => {
    worker.on('error', (error) => reject(new Error(`HiGHS aborted: ${messageOf(error)}`)));
    worker.on('message', (message: MipMessage) => {
      if (message.kind === 'solution') listener.solution(message.values);
      else if (message.kind === 'bound') listener.bound(message.bound);
      else resolve(message.status);
    });
    worker.postMessage(request);
  });
}
