import fc from 'fast-check';
import { it } from 'vitest';
import { Random } from '../../../../src/base/random.js';
import { plainOptimum } from '../../../support/plain-mip.js';
import { expectProof, solveExactly } from '../../../support/results.js';

it('proves the optimum of the plain MIP, or that there is no plan', () =>
  fc.assert(
    fc.asyncProperty(fc.noBias(fc.nat()), async (seed) => {
      const random = new Random(seed);
      const table = (columns, draw) => Array.from({ length: 3 }, () => Array.from({ length: columns }, draw));
      const instance = {
        nbResources: 1,
        demand: table(6, (_, period) => Number(random.next() < period / 11)),
        ...{
          setupCost: table(6, () => 3),
          unitCost: table(6, () => random.between(0, 2)),
          holdingCost: table(6, () => random.between(0, 4)),
        },
        ...{
          unitTime: table(1, () => 1),
          setupTime: table(1, () => 0),
          capacity: [Array(6).fill(1)],
          minLot: table(6, () => 1),
          batchSize: [1, 1, 1],
        },
        ...{ changeoverCost: [table(3, () => random.between(0, 8) ** 2)], initialSetup: [random.between(0, 3)] },
      };
      expectProof(await solveExactly(instance, 'sequence-search'), plainOptimum(instance));
    }),
    { numRuns: Number(process.env.RUNS ?? 20) },
  ));
