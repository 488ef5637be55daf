// What the thread of a run and the main thread say to each other.

import type { MessagePort } from 'node:worker_threads';
import type { ModelAnswer, ModelPart, ModelRequest } from '../mip/linear/requests.js';
import type { RunEnding, RunRequest } from './runtime/host.js';

export interface RunThreadData {
  readonly request: RunRequest;
  /** The main thread replies on this port, and then sets `replied` to 1. */
  readonly replies: MessagePort;
  readonly replied: Int32Array;
}

/** The thread waits for a reply to these. `catch-up` keeps a script from writing faster than its output is taken. */
export type WorkerQuestion =
  | { readonly kind: 'solve'; readonly request: ModelRequest }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'catch-up' };

/** Before its answer, a solve may want the name of a part of the model. */
export type Reply = { readonly answer?: ModelAnswer; readonly wanted?: ModelPart; readonly failure?: string };

export type RunMessage =
  | WorkerQuestion
  | { readonly kind: 'write' | 'warn'; readonly text: string }
  | { readonly kind: 'done'; readonly ending: RunEnding }
  | { readonly kind: 'failed'; readonly message: string; readonly isInputError: boolean };
