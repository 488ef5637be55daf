import { BY_RUN, NONE, resourceOf } from '../core/axes.js';
import { defineFeature } from '../core/feature.js';
import { perPlan } from '../core/mip-draft.js';
import { operationAt } from '../core/operation.js';

const BY_FAMILY = ['family', 'period'] as const;

/** A family is set up once in each period in which any of its operations has a lot. That setup is never carried over. */
export const FAMILIES = defineFeature({
  name: 'Families',
  fields: {},
  read: ({ families }) => ({ families }),
  isIn: ({ operations }) => operations.some(({ family }) => family !== NONE),
  keepsPlainFlow: true,
  cost: 'familySetup',

  check(audit, plant) {
    const { families, periodCount } = plant;
    const isPaid = new Uint8Array(families.length * periodCount);
    audit.runs.lots.forEach((lot, run) => {
      const [{ family }, period] = [operationAt(run, plant), run % periodCount];
      if (family === NONE || lot === 0 || isPaid[family * periodCount + period]) return;
      isPaid[family * periodCount + period] = 1;
      audit.addCost('familySetup', families[family].setupCost[period]);
      for (const { resource, time } of families[family].setupTimes) audit.load[resource * periodCount + period] += time;
    });
  },

  addRows(mip, plant) {
    const { families, periodCount, carriesOver } = plant;
    const placeOf = (run: number): number => operationAt(run, plant).family * periodCount + (run % periodCount);
    const isSetUp = mip.addVariables(
      'familySetup',
      BY_FAMILY,
      (place) => ({
        cost: families[Math.floor(place / periodCount)].setupCost[place % periodCount],
        upper: 1,
        integer: true,
      }),
      perPlan(({ runs }) => {
        const places = new Set([...runs.keys()].filter((run) => runs[run] > 0).map(placeOf));
        return (place) => Number(places.has(place));
      }),
    );
    mip.addRows('inFamily', BY_RUN, (run) => {
      const { family, item, machine } = operationAt(run, plant);
      if (family === NONE || mip.largestLot[run] === 0) return undefined;
      // With carry-over a lot may have no setup, and a setup no lot. Elsewhere the setup gives the tighter row.
      if (!carriesOver || machine === NONE)
        return {
          terms: [
            [mip.runs.setup[run], 1],
            [isSetUp[placeOf(run)], -1],
          ],
          relation: '<=',
          limit: 0,
        };
      return {
        terms: [
          [mip.runs.lot[run], 1],
          [isSetUp[placeOf(run)], -mip.largestLot[run]],
        ],
        relation: '<=',
        limit: 0,
        unit: mip.units[item],
      };
    });
    const timesOn = Array.from({ length: plant.resourceCount }, (): [family: number, time: number][] => []);
    for (const [family, { setupTimes }] of families.entries())
      for (const { resource, time } of setupTimes) timesOn[resource].push([family, time]);
    mip.addToLoad((slot) =>
      timesOn[resourceOf(slot, plant)].map(([family, time]) => [
        isSetUp[family * periodCount + (slot % periodCount)],
        time,
      ]),
    );
  },
});
