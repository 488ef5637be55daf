import { mkdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { fileError } from '../../base/files/file-errors.js';
import { identityOf, type OutputRules } from '../../base/files/output-files.js';
import { printable } from '../../base/text/printable.js';
import { threadsThatFit } from '../../base/threads/address-space.js';
import type { ReadOptions } from '../../formats/read-options.js';
import type { LineStatus } from '../../formats/results/format.js';
import { checkResultOutput } from '../../report/save-result.js';
import { resolveSettings, type Settings } from '../../solvers/options.js';
import { type BatchInput, inShard, listInputs, type Shard, whyNoInstance } from './inputs.js';
import type { Job, JobOutcome } from './job.js';
import { runInOrder } from './pool.js';
import { ResultsFile } from './results-file.js';

export interface BatchOptions extends Partial<Settings> {
  readonly output: string;
  readonly jobs?: number;
  readonly resume?: boolean;
  readonly force?: boolean;
  readonly shard?: Shard;
  /** A folder for each instance's JSON result. */
  readonly plans?: string;
  readonly readOptions?: ReadOptions;
}

export interface BatchListener {
  progress(finished: number, total: number): void;
  /** For an argument that names no instance, and so gets no line. */
  refusal(message: string): void;
  /** In the order given. `written` is false for a solve that was interrupted. */
  outcome(outcome: JobOutcome, written: boolean): void;
}

/** Solves many files and appends a line for each. Returns the statuses of the lines that `resume` found there. */
export async function runBatch(
  patterns: readonly string[],
  options: BatchOptions,
  listener: BatchListener,
  signal: AbortSignal,
): Promise<LineStatus[]> {
  const settings = resolveSettings(options);
  const listed = (await listInputs(patterns)).filter(({ path }) => {
    const cause = whyNoInstance(path);
    if (cause) listener.refusal(printable(`${path}: ${cause}`));
    return !cause;
  });
  const inputs = options.shard ? inShard(listed, options.shard) : listed;
  const rules = { inputs: new Set(listed.map(({ path }) => identityOf(path))), force: options.force };
  const results = await ResultsFile.open(options.output, rules);
  if (options.plans !== undefined) preparePlans(options.plans, inputs, rules);
  const earlier = options.resume ? results.resume(inputs.map(({ name }) => name)) : [];
  const pending = inputs.filter((_, index) => !earlier[index]);

  const { workerCount, threads } = shareCores(availableParallelism(), pending.length, options);
  const interrupted = new Int32Array(new SharedArrayBuffer(4));
  signal.addEventListener('abort', () => Atomics.store(interrupted, 0, 1));
  const jobs = pending.map(({ path, name, planName }): Job => {
    const planPath = options.plans === undefined ? undefined : join(options.plans, planName);
    return {
      path,
      name,
      planPath,
      force: options.force,
      readOptions: options.readOptions,
      settings: { ...settings, threads },
      interrupted,
    };
  });

  let finished = 0;
  listener.progress(finished, jobs.length);
  const onFinished = (): void => listener.progress(++finished, jobs.length);
  for await (const outcome of runInOrder(jobs, workerCount, { signal, onFinished })) {
    // An interrupted solve gets no line, so that a resumed batch solves it in full.
    const isFinished = outcome.record.stopReason !== 'interrupted';
    if (isFinished) results.append(outcome.record);
    listener.outcome(outcome, isFinished);
  }
  return earlier.filter((status) => status !== undefined);
}

/** Whatever the user leaves open is chosen so that workers × threads is at most the cores. It is never over `room`. */
export function shareCores(
  cores: number,
  fileCount: number,
  asked: { jobs?: number; threads?: number },
  room: number = threadsThatFit(),
): { workerCount: number; threads: number } {
  const wanted = asked.jobs ?? Math.floor(cores / (asked.threads ?? 1));
  const workerCount = Math.max(1, Math.min(fileCount, wanted, room));
  const threads = asked.threads ?? Math.floor(cores / workerCount);
  return { workerCount, threads: Math.max(1, Math.min(threads, Math.floor(room / workerCount))) };
}

function preparePlans(folder: string, inputs: readonly BatchInput[], rules: OutputRules): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw fileError(folder, 'write', error);
  }
  for (const { planName } of inputs) checkResultOutput(join(folder, planName), rules);
}
