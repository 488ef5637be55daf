import { expect, it } from 'vitest';
import { finish } from '../../../../../src/base/task.js';
import { Master } from '../../../../../src/solvers/engine/bridge/master.js';
import { Tree } from '../../../../../src/solvers/engine/tree/tree.js';
import { contextFor } from '../../../../support/engine.js';
import { generated } from '../../../../support/instances.js';

it('rules out only what reaches the cutoff, even where the objective is over the exact bound', () => {
  const { model, meter } = contextFor(generated(20, 30, { utilisation: 0.95, orderInterval: 3 }));
  const copy = new Master(model, meter, 0);
  const fixAt = (state, cutoffOver) => {
    copy.loadState(state);
    copy.readSolution(false);
    const { objective } = copy;
    return { objective, ...copy.fixByMargins(cutoffOver(objective)) };
  };
  let driftCount = 0;
  const solvedNode = () => {
    const state = tree.master.saveState();
    const { objective, bound, excludedBound } = fixAt(state, (objective) => objective + 5);
    if (!(objective - bound > 1e-8 * bound)) return;
    // The least margin reaches this from the objective, but not from the bound.
    const cutoff = excludedBound + (objective - bound) / 2;
    expect(fixAt(state, () => cutoff).excludedBound).toBeGreaterThanOrEqual(cutoff);
    driftCount++;
  };
  const goal = { cutoff: () => model.ceiling, offer: () => {}, solvedNode };
  const tree = new Tree(model, goal, meter, { style: 'bound', cutRounds: 0, maxQueueBytes: Infinity });
  tree.plantRoot();
  while (tree.nodeCount < 300) finish(tree.step());
  expect(driftCount).toBeGreaterThan(0);
});
