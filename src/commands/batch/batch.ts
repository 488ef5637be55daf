import { mkdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../../base/errors.js';
import { fileError } from '../../base/files/file-errors.js';
import { readInput } from '../../base/files/input-files.js';
import { identityOf, type OutputRules } from '../../base/files/output-files.js';
import { printable } from '../../base/text/printable.js';
import { threadsThatFit } from '../../base/threads/address-space.js';
import type { ReadOptions } from '../../formats/read-options.js';
import type { LineStatus } from '../../formats/results/format.js';
import { checkResultOutput } from '../../report/save-result.js';
import { resolveSettings, type Settings } from '../../solvers/options.js';
import { DEFAULT_SEED } from '../../solvers/runtime/method.js';
import { holdsAllItsData, type ModelRunOptions } from '../models/run.js';
import { type BatchInput, inShard, listInputs, type Shard, whyNoInstance } from './inputs.js';
import type { Job, JobOutcome } from './job.js';
import { runInOrder } from './pool.js';
import { ResultsFile } from './results-file.js';

export interface BatchOptions extends Partial<Settings>, Pick<ModelRunOptions, 'solver' | 'define'> {
  /** An OPL model, and any data that all instances share. Each input is then one more data file for it. */
  readonly model?: readonly string[];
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
  const modelOf = (path: string): Job['model'] =>
    options.model || holdsAllItsData(path)
      ? { files: options.model ?? [], options: modelOptionsOf(options) }
      : undefined;
  await requireFittingOptions(
    options,
    listed.map(({ path }) => modelOf(path) !== undefined),
  );
  const rules = {
    inputs: new Set([...listed.map(({ path }) => path), ...(options.model ?? [])].map(identityOf)),
    force: options.force,
  };
  const results = await ResultsFile.open(options.output, rules);
  if (options.plans !== undefined) preparePlans(options.plans, inputs, rules);
  const earlier = options.resume
    ? results.resume(
        inputs.map(({ name }) => name),
        settings.seed,
      )
    : [];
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
      model: modelOf(path),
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

function modelOptionsOf({ gap, seed, solver, define }: BatchOptions): ModelRunOptions {
  return { gap, seed: seed ?? DEFAULT_SEED, solver, define };
}

/** `areModels` is by input. */
async function requireFittingOptions(options: BatchOptions, areModels: readonly boolean[]): Promise<void> {
  const given = (own: object): string | undefined => Object.entries(own).find(([, value]) => value !== undefined)?.[0];
  const { method, formulation, objective, readOptions, solver, define, model } = options;
  const [ofInstances, ofModels] = [
    given({ method, formulation, objective, ...readOptions }),
    given({ solver, define }),
  ];
  if (ofInstances && areModels.includes(true))
    throw new InputError(`--${ofInstances} is for instances, and not for models`);
  if (ofModels && areModels.includes(false))
    throw new InputError(`--${ofModels} is for models: give --model, or .lp or .mps files`);
  if (model && holdsAllItsData(model[0]))
    throw new InputError(printable(`--model takes an OPL model. Give ${model[0]} as one of the files`));
  // A model that cannot be opened gets one message, and no line for each data file.
  for (const path of model ?? []) await readInput(path);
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
