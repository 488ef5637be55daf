import { expect, it, vi } from 'vitest';
import { solveMip } from '../../src/mip/solve-mip.js';
import { solve } from '../../src/solve.js';
import { generated } from '../support/instances.js';

vi.mock('../../src/mip/solve-mip.js', { spy: true });

it("keeps the engine's plan if HiGHS aborts", async () => {
  vi.mocked(solveMip).mockRejectedValueOnce(new Error('HiGHS aborted'));
  const result = await solve(generated(1, 70, { utilisation: 0.5, seed: 3 }));
  expect(result).toMatchObject({ status: 'feasible', stopReason: 'finished', method: 'branch-and-price' });
});

it('hands a line that one item fills to HiGHS', async () => {
  const result = await solve(generated(1, 70, { utilisation: 0.5, seed: 3 }));
  expect(result).toMatchObject({ status: 'optimal', method: 'mip', objective: 11090 });
});

it('needs only the Lagrangian stage for a thousand items', async () => {
  const result = await solve(generated(1000, 52, { utilisation: 0.95 }), { gap: 5e-4 });
  expect(result).toMatchObject({ status: 'optimal', method: 'lagrangian' });
});
