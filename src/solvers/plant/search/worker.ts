// A helper thread of the local search: its first message is the plant, and it answers each later one with a plan.

import { parentPort } from 'node:worker_threads';
import { finish } from '../../../base/task.js';
import { makeEndingSafe } from '../../../base/threads/workers.js';
import { Chain } from './chain.js';
import { type PlantBriefing, playTurn, type Turn } from './team.js';

makeEndingSafe();

let chain: Chain | undefined;
parentPort?.on('message', (message: PlantBriefing | Turn) => {
  if ('data' in message) chain = new Chain(message.data, message.seed);
  else if (chain) parentPort?.postMessage(finish(playTurn(chain, message)));
});
