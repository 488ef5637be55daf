// The other end of `solveElsewhere`.

import { InputError, messageOf } from '../base/errors.js';
import { solveSince } from '../solvers/solve.js';
import type { Order, Report } from './solve-elsewhere.js';

const stop = new AbortController();

function tell(report: Report): void {
  process.send?.(report);
}

// Ctrl-C reaches both processes, and it is the caller's to handle.
process.on('SIGINT', () => {});
process.on('disconnect', () => process.exit());
process.on('message', (order: Order) => {
  if (order.kind === 'stop') stop.abort();
  else {
    solveSince(
      order.startedAt - performance.timeOrigin,
      order.problem,
      {
        ...order.options,
        signal: stop.signal,
        onProgress: (progress) => tell({ kind: 'progress', progress }),
      },
      order.earlier,
    ).then(
      (result) => tell({ kind: 'result', result }),
      (error: unknown) => tell({ kind: 'failure', message: messageOf(error), isInput: error instanceof InputError }),
    );
  }
});
