// A helper thread: joins the search that its first message describes, and answers each later one with a report.

import { parentPort } from 'node:worker_threads';
import { finish } from '../../../base/task.js';
import { makeEndingSafe, postponeOptimising } from '../../../base/threads/workers.js';
import { Kernel } from '../bridge/kernel.js';
import { Member } from './member.js';
import type { Briefing, Round } from './messages.js';

makeEndingSafe();
postponeOptimising();

Kernel.get();
let member: Member | undefined;
parentPort?.on('message', (message: Briefing | Round) => {
  if ('problem' in message) member = Member.join(message);
  else if (member) parentPort?.postMessage(finish(member.play(message)));
});
