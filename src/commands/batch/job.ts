import { InputError, messageOf } from '../../base/errors.js';
import type { ReadOptions } from '../../formats/read-options.js';
import { NO_FIGURES, type ResultRecord } from '../../formats/results/format.js';
import type { Settings } from '../../solvers/options.js';
import type { ModelRunOptions } from '../models/run.js';

/** One instance of a batch, as it is sent to a worker. */
export interface Job {
  readonly path: string;
  readonly name: string;
  readonly planPath?: string;
  readonly force?: boolean;
  readonly readOptions?: ReadOptions;
  readonly settings: Settings;
  /** Only for a user's own model: its files before the one at `path`, and its options. */
  readonly model?: { readonly files: readonly string[]; readonly options: ModelRunOptions };
  /** Shared memory: 1 once the batch is interrupted. */
  readonly interrupted: Int32Array;
}

export interface JobOutcome {
  readonly record: ResultRecord;
  /** Whose fault an error is. */
  readonly fault?: 'input' | 'internal';
  /** For the user: the full text of an error, or warnings about the file. */
  readonly messages: readonly string[];
}

export function failureOf({ name, path, settings }: Job, error: unknown): JobOutcome {
  const fault = error instanceof InputError ? 'input' : 'internal';
  const message = fault === 'input' ? messageOf(error) : `${path}: internal failure: ${messageOf(error)}`;
  return {
    record: { instance: name, status: 'error', ...NO_FIGURES, seed: settings.seed, error: message.split('\n')[0] },
    fault,
    messages: [message],
  };
}
