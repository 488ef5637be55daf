import { expect } from 'vitest';
import { remarkLine } from '../../src/base/remarks.js';
import { solve } from '../../src/commands/solve.js';

export const remarkLinesOf = ({ remarks }) => remarks.map(remarkLine);

export const solveExactly = (instance, method) => solve(instance, { method, gap: 0, threads: 1, objective: 'total' });

/** The result must prove `optimum`, which is infinite where there is no plan. */
export function expectProof(result, optimum) {
  expect(result.status).toBe(optimum === Infinity ? 'infeasible' : 'optimal');
  if (optimum < Infinity) expect(Math.abs(result.objective - optimum)).toBeLessThanOrEqual(1e-6 * optimum);
}

/** The result need prove nothing, but it must give what its method is for, and all that it claims must be true. */
export function expectSound(result, optimum) {
  if (optimum === Infinity) return expect(result.plan).toBeNull();
  expect(result.status).not.toBe('infeasible');
  expect(result.method === 'lagrangian' ? result.bound : result.objective).not.toBeNull();
  if (result.objective !== null) expect(result.objective).toBeGreaterThanOrEqual(optimum * (1 - 1e-6));
  if (result.bound !== null) expect(result.bound).toBeLessThanOrEqual(optimum * (1 + 1e-6));
}

export const optimumByMip = async (instance) => {
  const { status, objective } = await solveExactly(instance, 'mip');
  expect(['optimal', 'infeasible']).toContain(status);
  return objective ?? Infinity;
};
