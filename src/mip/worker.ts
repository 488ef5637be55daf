// The thread that HiGHS runs in. It reports as it goes, so that it can be ended at any moment with nothing lost.

import { parentPort } from 'node:worker_threads';
import { makeEndingSafe, optimisedLate } from '../base/threads/workers.js';
import { builtInSolver, loadHighs, runLp, searchMip } from './highs.js';
import type { LpAnswer, MipListener, MipStatus, ModelAnswer, SolverMessage, SolverRequest } from './linear/requests.js';
import { runNative } from './native/attempt.js';
import type { NativeLink } from './native/program.js';
import { runModel } from './run-model.js';

makeEndingSafe();

const PROGRESS_MS = 100;

const [highs, spare] = await optimisedLate(() => Promise.all([loadHighs(), loadHighs()]));

function send(message: SolverMessage): void {
  parentPort?.postMessage(message);
}

function answer(request: SolverRequest & { native?: NativeLink }): MipStatus | LpAnswer | ModelAnswer {
  if (request.kind === 'lp') return runLp(highs, request);
  let bestBound = -Infinity;
  let nextProgress = 0;
  const listener: MipListener = {
    progress: (effort) => {
      if (performance.now() < nextProgress || effort.nodes === 0) return;
      nextProgress = performance.now() + PROGRESS_MS;
      send({ kind: 'progress', effort });
    },
    solution: (values) => send({ kind: 'solution', values }),
    bound: (bound) => {
      if (!(bound > bestBound && bound < Infinity)) return;
      bestBound = bound;
      send({ kind: 'bound', bound });
    },
  };
  if (request.kind === 'mip') return searchMip(highs, spare, request, listener);
  const { native } = request;
  return runModel(native ? (...run) => runNative(native, ...run) : builtInSolver(highs), spare, request, listener);
}

parentPort?.on('message', (request: SolverRequest) => send({ kind: 'done', answer: answer(request) }));
