import { Worker } from 'node:worker_threads';
import { messageOf } from '../problem/errors.js';
import type { Clock } from '../search/clock.js';
import { workerUrl } from '../workers.js';
import type { MipListener, MipRequest, MipStatus } from './highs.js';
import type { MipMessage } from './worker.js';

const WATCHDOG_MS = 20;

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
  let watchdog: NodeJS.Timeout | undefined;
  let reusable = false;
  try {
    return await new Promise((resolve, reject) => {
      watchdog = setInterval(() => clock.stopReason && resolve('stopped'), WATCHDOG_MS);
      worker.on('error', (error) => reject(new Error(`HiGHS aborted: ${messageOf(error)}`)));
      worker.on('message', (message: MipMessage) => {
        if (message.kind === 'solution') listener.solution(message.values);
        else if (message.kind === 'bound') listener.bound(message.bound);
        else {
          reusable = true;
          resolve(message.status);
        }
      });
      worker.postMessage(request);
    });
  } finally {
    clearInterval(watchdog);
    worker.removeAllListeners('message');
    worker.unref();
    if (reusable && !idleWorker) idleWorker = worker.removeAllListeners('error');
    else void worker.terminate();
  }
}
