import { Piscina } from 'piscina';
import { workerUrl } from '../../base/threads/workers.js';
import { failureOf, type Job, type JobOutcome } from './job.js';

/**
 * Runs jobs on worker threads and yields their outcomes in the order given, each as soon as those before it are done.
 * A worker that dies costs only its own job. No job starts after `signal` aborts.
 */
export async function* runInOrder(
  jobs: readonly Job[],
  workerCount: number,
  { signal, onFinished, script = workerUrl('batch') }: { signal?: AbortSignal; onFinished?: () => void; script?: URL },
): AsyncGenerator<JobOutcome> {
  if (jobs.length === 0) return;
  // A worker that blocks while it waits would starve its own timers and threads.
  const pool = new Piscina({
    filename: script.href,
    minThreads: workerCount,
    maxThreads: workerCount,
    atomics: 'disabled',
  });
  // An idle worker's death loses nothing, and the pool replaces it.
  pool.on('error', () => {});
  const started: Promise<JobOutcome>[] = [];
  let closed = false;

  const startNext = (): void => {
    const job = jobs[started.length];
    if (!job || closed || signal?.aborted) return;
    const outcome = pool.run(job).catch((error: unknown) => failureOf(job, error));
    started.push(
      outcome.finally(() => {
        if (!closed) onFinished?.();
        startNext();
      }),
    );
  };
  try {
    for (let worker = 0; worker < workerCount; worker++) startNext();
    for (const outcome of started) yield await outcome;
  } finally {
    closed = true;
    await pool.destroy();
  }
}
