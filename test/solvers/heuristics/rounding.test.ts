import { expect, it } from 'vitest';
import { finish } from '../../../src/base/task.js';
import { solve } from '../../../src/commands/solve.js';
import { planByRounding } from '../../../src/solvers/heuristics/rounding.js';
import { trackerFor } from '../../support/engine.js';
import { generated } from '../../support/instances.js';

it.each([{ minLot: 110 }, { batchSize: 5, decay: 0.001 }])(
  'meets %o on a tight line for under 3 per cent more',
  async (rule) => {
    const instance = generated(200, 20, { utilisation: 0.93 });
    const tracker = trackerFor({ ...instance, ...rule });
    finish(planByRounding(tracker));
    expect(tracker.cost).toBeLessThan(1.03 * (await solve(instance, { gap: 0.002 })).objective);
  },
);
