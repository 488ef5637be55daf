import { MessageChannel, Worker } from 'node:worker_threads';
import { InputError, messageOf } from '../base/errors.js';
import { printable } from '../base/text/printable.js';
import { workerUrl } from '../base/threads/workers.js';
import type { ModelPart, ModelSolver } from '../mip/linear/requests.js';
import type { Reply, RunMessage, RunThreadData, WorkerQuestion } from './messages.js';
import type { RunEnding, RunRequest } from './runtime/host.js';

/** For a model and its data. Scripts have a smaller limit of their own. */
const MEMORY_MIB = 4096;

const LAST_WORDS_MS = 3000;

export interface RunConsole {
  write(text: string): void;
  warn(message: string): void;
  /** Resolves once what was written has been taken. */
  drained(): Promise<void>;
}

/**
 * As `runOpl`, on a thread of its own. When the signal aborts, it ends with no success. A solve that is running then gives
 * its best solution, and the model has a moment to show and save that.
 */
export async function runOnThread(
  request: RunRequest,
  console: RunConsole,
  solve: ModelSolver,
  signal: AbortSignal,
): Promise<RunEnding> {
  const { port1: replyPort, port2: replies } = new MessageChannel();
  const replied = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(workerUrl('opl'), {
    workerData: { request, replies, replied } satisfies RunThreadData,
    transferList: [replies],
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: MEMORY_MIB, maxYoungGenerationSizeMb: 96, stackSizeMb: 16 },
  });
  let isSolving = false;
  let lastWords: NodeJS.Timeout | undefined;
  let takeName: ((name: string) => void) | undefined;
  const send = (reply: Reply): void => {
    replyPort.postMessage(reply);
    Atomics.store(replied, 0, 1);
    Atomics.notify(replied, 0);
  };
  const nameOf = (wanted: ModelPart): Promise<string> =>
    new Promise((resolve) => {
      takeName = resolve;
      send({ wanted });
    });
  const answer = async (question: WorkerQuestion): Promise<Reply> => {
    if (question.kind !== 'solve') return console.drained().then(() => ({}));
    isSolving = true;
    return { answer: await solve(question.request, signal, nameOf).finally(() => (isSolving = false)) };
  };
  try {
    return await new Promise((resolve, reject) => {
      const onAbort = (): void => {
        lastWords = setTimeout(() => resolve({ isSuccess: false }), isSolving ? LAST_WORDS_MS : 0);
      };
      if (signal.aborted) onAbort();
      else signal.addEventListener('abort', onAbort);
      worker.on('error', (error: NodeJS.ErrnoException) => {
        const tooLarge = printable(
          `${request.files[0]}: the model and its data are over the limit of ${MEMORY_MIB} MiB of memory`,
        );
        reject(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? new InputError(tooLarge) : error);
      });
      worker.on('message', (message: RunMessage) => {
        if (message.kind === 'done') resolve(message.ending);
        else if (message.kind === 'failed') reject(new (message.isInputError ? InputError : Error)(message.message));
        else if ('text' in message) console[message.kind](message.text);
        else if (message.kind === 'solve' && signal.aborted) resolve({ isSuccess: false });
        else if (message.kind === 'name') takeName?.(message.name);
        else
          void answer(message).then(send, (error) =>
            error instanceof InputError ? reject(error) : send({ failure: messageOf(error) }),
          );
      });
    });
  } finally {
    clearTimeout(lastWords);
    replyPort.close();
    await worker.terminate();
  }
}
