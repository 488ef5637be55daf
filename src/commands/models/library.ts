import { InputError } from '../../base/errors.js';
import { unknownOptions } from '../../base/text/unknown-options.js';
import { resolveSettings } from '../../solvers/options.js';
import type { ModelResult } from './result.js';
import type { ModelRunOptions } from './run.js';

const OPTION_NAMES = ['timeLimit', 'gap', 'seed', 'threads', 'solver', 'define', 'signal', 'onOutput'] as const;

export interface RunOptions extends ModelRunOptions {
  /** Hears what an OPL model prints. */
  onOutput?(text: string): void;
}

/** Runs an OPL model with its data files, or solves an `.lp`, `.mps` or `.nl` file. The result is that of the last solve. */
export async function run(files: string | readonly string[], options: RunOptions = {}): Promise<ModelResult> {
  const { timeLimit, gap, seed } = options;
  resolveSettings({ timeLimit, gap, seed });
  if (files.length === 0) throw new InputError('there is no file to run');
  const { result } = await (await import('./run.js')).runFiles([files].flat(), options, { write: options.onOutput });
  return { ...result, warnings: [...result.warnings, ...unknownOptions(options, OPTION_NAMES, 'run')] };
}
