import { expect } from 'vitest';
import { solve } from '../../src/solvers/solve.js';

export const solveExactly = (instance, method) => solve(instance, { method, gap: 0, threads: 1, objective: 'total' });

/** The result must prove `optimum`, which is infinite where there is no plan. */
export function expectProof(result, optimum) {
  expect(result.status).toBe(optimum === Infinity ? 'infeasible' : 'optimal');
  if (optimum < Infinity) expect(Math.abs(result.objective - optimum)).toBeLessThanOrEqual(1e-6 * optimum);
}

/** The result need prove nothing, but what it claims must be true. */
export function expectSound(result, optimum) {
  if (result.status === 'infeasible') expect(optimum).toBe(Infinity);
  expect(result.objective ?? Infinity).toBeGreaterThanOrEqual(optimum * (1 - 1e-6));
  expect(result.bound ?? 0).toBeLessThanOrEqual(optimum * (1 + 1e-6));
}

export const optimumByHighs = async (instance) => {
  const { status, objective } = await solveExactly(instance, 'mip');
  expect(['optimal', 'infeasible']).toContain(status);
  return objective ?? Infinity;
};
