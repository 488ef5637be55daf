import { printable } from '../base/text/printable.js';
import type { ModelAnswer, ModelRequest } from '../mip/linear/requests.js';
import { resolveSettings } from '../solvers/options.js';

export interface RunFlags {
  readonly project?: boolean;
  readonly define?: Readonly<Record<string, string>>;
  readonly timeLimit?: number;
  readonly gap?: number;
  readonly seed?: number;
  readonly export?: string;
  readonly allowWrite?: readonly string[];
  readonly printSolution?: boolean;
  readonly solver: 'auto' | 'highs';
  readonly threads?: number;
  readonly output?: string;
  readonly force?: boolean;
}

const MAX_SUMMARIES = 20;

export function solverFor(flags: RunFlags): (request: ModelRequest, signal: AbortSignal) => Promise<ModelAnswer> {
  const told = new Set<string>();
  // A script may solve thousands of models that are alike.
  const tell = (summary: string): void => {
    if (!told.has(summary) && told.size < MAX_SUMMARIES) process.stderr.write(`note: ${summary}\n`);
    told.add(summary);
  };
  return async (request, signal) => {
    if (flags.solver === 'highs') return (await import('../mip/solve-mip.js')).solveModel(request, signal);
    const { solveAnyModel } = await import('../solvers/recognition/solve-any-model.js');
    return solveAnyModel(request, { signal, threads: resolveSettings({ threads: flags.threads }).threads, tell });
  };
}

export function warn(message: string): void {
  process.stderr.write(`warning: ${printable(message)}\n`);
}
