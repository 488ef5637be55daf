// The thread that HiGHS runs in. It reports as it goes, so that it can be ended at any moment with nothing lost.
import { parentPort } from 'node:worker_threads';
import { loadHighs, type MipRequest, type MipStatus, runMip } from './highs.js';

export type MipMessage =
  | { readonly kind: 'solution'; readonly values: Float64Array }
  | { readonly kind: 'bound'; readonly bound: number }
  | { readonly kind: 'done'; readonly status: MipStatus };

const [highs, spare] = await Promise.all([loadHighs(), loadHighs()]);

function send(message: MipMessage): void {
  parentPort?.postMessage(message);
}

parentPort?.on('message', (request: MipRequest) => {
  let bestBound = -Infinity;
  const status = runMip(highs, spare, request, {
    solution: (values) => send({ kind: 'solution', values }),
    bound: (bound) => {
      if (!(bound > bestBound && bound < Infinity)) return;
      bestBound = bound;
      send({ kind: 'bound', bound });
    },
  });
  send({ kind: 'done', status });
});
