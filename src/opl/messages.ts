// What the thread of a run and the main thread say to each other.

import type { MessagePort } from 'node:worker_threads';
import type { ModelAnswer, ModelRequest } from '../mip/linear/requests.js';
import type { RunRequest } from './runtime/host.js';

export interface RunThreadData {
  readonly request: RunRequest;
  /** The main thread replies on this port, and then sets `replied` to 1. */
  readonly replies: MessagePort;
  readonly replied: Int32Array;
}

/** The thread waits for a reply to these. `catch-up` keeps a script from writing faster than its output is taken. */
export type WorkerQuestion = { readonly kind: 'solve'; readonly request: ModelRequest } | { readonly kind: 'catch-up' };

export type Reply = { readonly answer?: ModelAnswer; readonly failure?: string };

export type RunMessage =
  | WorkerQuestion
  | { readonly kind: 'write' | 'warn'; readonly text: string }
  | { readonly kind: 'done'; readonly isSolved: boolean }
  | { readonly kind: 'failed'; readonly message: string; readonly isInputError: boolean };
