import { runEngine } from '../engine/engine.js';
import { Model } from '../engine/model.js';
import { Meter } from '../search/task.js';
import type { Outcome, Run } from './method.js';

export async function runBranchAndPrice({ tracker, clock, threads }: Run): Promise<Outcome> {
  const stage = await runEngine({ model: new Model(tracker.problem), tracker, meter: new Meter(), threads }, clock);
  return { method: stage, unproved: stage === 'branch-and-price' ? 'numerical' : 'finished' };
}
