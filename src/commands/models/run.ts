// Runs a user's own model, for the commands `run` and `batch`, the AMPL protocol and the library.

import { basename } from 'node:path';
import { InputError } from '../../base/errors.js';
import { printable } from '../../base/text/printable.js';
import { isModelFile } from '../../mip/files/model-file.js';
import type { ModelAnswer, ModelRequest, ModelSolver } from '../../mip/linear/requests.js';
import type { RunConsole } from '../../opl/run-thread.js';
import type { NamedOutcome, RunRequest } from '../../opl/runtime/host.js';
import { remarkFor, warningFor } from '../../opl/runtime/outcome-text.js';
import { resolveSettings } from '../../solvers/options.js';
import { type ModelResult, resultOf } from './result.js';

export interface ModelRunOptions {
  /** Wall seconds for each solve; none by default. */
  readonly timeLimit?: number;
  /** These two hold unless a script sets its own. */
  readonly gap?: number;
  readonly seed?: number;
  readonly threads?: number;
  /** `highs` turns recognition off. */
  readonly solver?: 'auto' | 'highs';
  /** Values for the names that an OPL model declares with `= ...`, written as in a data file. */
  readonly define?: Readonly<Record<string, string | number>>;
  /** Aborting ends the solve, and the result holds the best solution so far. */
  readonly signal?: AbortSignal;
}

/** What only the command line asks for. */
export interface RunExtras
  extends Partial<RunConsole>,
    Partial<Pick<RunRequest, 'writableFolders' | 'exportPath' | 'printsSolution'>> {
  /** Hears what was recognised, or what stood in the way. */
  tell?(note: string): void;
  /** False where no one reads the values of an OPL model, whose names take time. */
  readonly needsValues?: boolean;
}

export interface ModelRun {
  /** Of the last solve. */
  readonly result: ModelResult;
  readonly solved?: NamedOutcome;
  /** A model with a `main` block succeeds if that ends well, and any other if it has a solution. */
  readonly isSuccess: boolean;
}

/** A script may solve thousands of models that are alike. */
const MOST_NOTES = 20;

/** `files` are an OPL model and its data, or one model file. */
export async function runFiles(
  files: readonly string[],
  options: ModelRunOptions,
  extras: RunExtras = {},
): Promise<ModelRun> {
  const startedAt = performance.now();
  const { timeLimit, gap, seed, define, signal = new AbortController().signal } = options;
  const [notes, warnings] = [new Set<string>(), [] as string[]];
  const warn = (message: string): void => {
    warnings.push(message);
    extras.warn?.(message);
  };
  const solver = solverFor(options, (note) => {
    if (notes.has(note) || notes.size >= MOST_NOTES) return;
    notes.add(note);
    extras.tell?.(note);
  });
  const request: RunRequest = {
    ...{ files, timeLimit, gap, seed, exportPath: extras.exportPath, printsSolution: extras.printsSolution },
    definitions: Object.fromEntries(Object.entries(define ?? {}).map(([name, value]) => [name, String(value)])),
    writableFolders: extras.writableFolders ?? [],
    namesValues: extras.needsValues ?? true,
  };
  let ending: Omit<ModelRun, 'result'>;
  if (holdsAllItsData(files[0])) {
    if (files.length > 1 || define)
      throw new InputError(printable(`${files[0]} holds all its data, so it takes no data files and no -D`));
    const solved = await (await import('./model-file.js')).solveModelFile(request, warn, solver, signal);
    const remark = warningFor(solved.outcome) ?? remarkFor(solved.outcome);
    if (remark) warn(remark);
    ending = { solved, isSuccess: solved.outcome.solution !== undefined };
  } else {
    const { write = () => {}, drained = async () => {} } = extras;
    ending = await (await import('../../opl/run-thread.js')).runOnThread(
      request,
      { write, warn, drained },
      solver,
      signal,
    );
  }
  const seconds = Math.round(1000 * (performance.now() - startedAt)) / 1e6;
  const facts = {
    instance: basename(files[files.length - 1]),
    seconds,
    seed: seed ?? null,
    notes: [...notes],
    warnings,
  };
  return { ...ending, result: resultOf(ending.solved, facts, signal.aborted) };
}

export function holdsAllItsData(path: string): boolean {
  return isModelFile(path.replace(/\.gz$/i, '')) || /\.nl$/i.test(path);
}

function solverFor(options: ModelRunOptions, tell: (note: string) => void): ModelSolver {
  if (![undefined, 'auto', 'highs'].includes(options.solver)) throw new InputError('the solver must be auto or highs');
  const { threads } = resolveSettings({ threads: options.threads });
  return async (request, signal, nameOf) => {
    const solveRest = async (rest: ModelRequest): Promise<ModelAnswer> =>
      (await import('../../mip/solve-mip.js')).solveModel(rest, signal);
    if (options.solver === 'highs') return solveRest(request);
    const { solveAnyModel } = await import('../../solvers/recognition/solve-any-model.js');
    return solveAnyModel(request, { signal, threads, tell, solveRest, nameOf });
  };
}
