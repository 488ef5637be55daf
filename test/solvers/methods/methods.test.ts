import { expect, it } from 'vitest';
import { solve } from '../../../src/commands/solve.js';
import { TINY } from '../../support/instances.js';

it.each([
  [
    { method: 'wagner-whitin' },
    {},
    /wagner-whitin method cannot handle Capacity\. Methods that can: auto, branch-and-price/,
  ],
  [
    { method: 'branch-and-price' },
    { decay: 0.1, batchSize: 2 },
    /cannot handle BatchSize with Decay\. Methods that can: auto, fix-and-optimize, local-search, branch-and-cut, mip/,
  ],
  [
    { method: 'lagrangian' },
    {
      bom: [
        [0, 1],
        [0, 0],
      ],
      decay: 0.1,
    },
    /cannot handle Decay in a BOM/,
  ],
  [
    { method: 'branch-and-price' },
    { backlogCost: 1, safetyStock: [1, 2, 3] },
    /cannot handle BacklogCost with a SafetyStock/,
  ],
  [{ formulation: 'shortest-path' }, { backlogCost: 1 }, /Formulations that can: standard, ls-cuts, facility-location/],
])('%o names what it cannot handle in %j, and the methods that can', (options, data, message) =>
  expect(solve({ ...TINY, ...data }, options)).rejects.toThrow(message),
);
