import { expect, it } from 'vitest';
import { normalQuantile } from '../../src/base/normal.js';
import { Random } from '../../src/base/random.js';
import { solve } from '../../src/commands/solve.js';
import { QUANTILES } from '../support/plain-mip.js';

it.each([...Object.entries(QUANTILES), [0.025, -1.959963984540054], [0.999999, 4.753424308822899]])(
  'the quantile of %s is %d',
  (probability, z) => expect(normalQuantile(Number(probability))).toBeCloseTo(z, 9),
);

it('a plan reaches its service level in every period of a simulation, and no more where stock is least', async () => {
  const demand = [
    [50, 80, 60, 40, 70, 60, 30, 90],
    [30, 30, 30, 30, 30, 30, 30, 30],
  ];
  const demandStdDev = [
    [12, 15, 9, 6, 12, 10, 5, 20],
    [4, 4, 4, 4, 4, 4, 4, 4],
  ];
  const serviceLevel = [0.95, 0.8];
  const { plan } = await solve({ demand, demandStdDev, serviceLevel, setupCost: 150, holdingCost: 1, capacity: 200 });
  const random = new Random(1);
  const normal = () => Math.sqrt(-2 * Math.log(1 - random.next())) * Math.cos(2 * Math.PI * random.next());
  const runs = 40_000;

  serviceLevel.forEach((level, item) => {
    const met = demand[item].map(() => 0);
    for (let run = 0; run < runs; run++) {
      let stock = 0;
      demand[item].forEach((mean, period) => {
        stock += plan.production[item][period] - mean - demandStdDev[item][period] * normal();
        if (stock >= 0) met[period]++;
      });
    }
    // Four standard errors.
    expect(Math.abs(Math.min(...met) / runs - level)).toBeLessThan(4 * Math.sqrt((level * (1 - level)) / runs));
  });
});
