// A helper thread: joins the search that `workerData` describes, and answers each round with a report.

import { parentPort, workerData } from 'node:worker_threads';
import { finish } from '../../../base/task.js';
import { Member, type Round } from './member.js';

const member = Member.join(workerData);
parentPort?.on('message', (round: Round) => parentPort?.postMessage(finish(member.play(round))));
