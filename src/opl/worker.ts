// The thread that models and scripts run in, so that the main one can end them at any moment.

import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import { InputError, messageOf } from '../base/errors.js';
import { makeEndingSafe } from '../base/threads/workers.js';
import type { ModelAnswer } from '../mip/linear/requests.js';
import type { Reply, RunMessage, RunThreadData, WorkerQuestion } from './messages.js';
import { runOpl } from './run.js';

makeEndingSafe();

/** Characters that may be on their way out, with each write counted as at least a line. */
const [MAX_UNSENT, LINE] = [1 << 16, 80];

const { request, replies, replied } = workerData as RunThreadData;
let unsent = 0;

function send(message: RunMessage): void {
  parentPort?.postMessage(message);
}

function ask(question: WorkerQuestion): Reply {
  Atomics.store(replied, 0, 0);
  send(question);
  Atomics.wait(replied, 0, 0);
  const reply: Reply = receiveMessageOnPort(replies)?.message;
  if (reply.failure !== undefined) throw new Error(reply.failure);
  return reply;
}

function print(kind: 'write' | 'warn', text: string): void {
  send({ kind, text });
  unsent += Math.max(LINE, text.length);
  if (unsent < MAX_UNSENT) return;
  ask({ kind: 'catch-up' });
  unsent = 0;
}

try {
  const ending = await runOpl(request, {
    write: (text) => print('write', text),
    warn: (text) => print('warn', text),
    solve: (model, nameOf) => {
      let reply = ask({ kind: 'solve', request: model });
      while (reply.wanted) reply = ask({ kind: 'name', name: nameOf(reply.wanted) });
      return reply.answer as ModelAnswer;
    },
  });
  send({ kind: 'done', ending });
} catch (error) {
  send({ kind: 'failed', message: messageOf(error), isInputError: error instanceof InputError });
}
