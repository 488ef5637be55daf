import { expect, it } from 'vitest';
import { solve } from '../../src/solve.js';
import { generated } from '../support/instances.js';

it('hands a line that one item fills to HiGHS', async () => {
  const result = await solve(generated(1, 70, { utilisation: 0.5, seed: 3 }));
  expect(result).toMatchObject({ status: 'optimal', method: 'mip', objective: 11090 });
});

it('needs only the Lagrangian stage for a thousand items', async () => {
  const result = await solve(generated(1000, 52, { utilisation: 0.95 }), { gap: 5e-4 });
  expect(result).toMatchObject({ status: 'optimal', method: 'lagrangian' });
});
