import { toRows } from '../../../base/arrays.js';
import { noteOf } from '../../../base/remarks.js';
import { withoutNoise } from '../../../base/rounding.js';
import { tableOfField } from '../../../model/given.js';
import type { Instance } from '../../../model/instance.js';
import { toProblem } from '../../../model/plant/validate.js';
import type { Problem } from '../../../model/problem.js';
import { titleOf } from '../cells/labels.js';
import { cellError } from '../cells/places.js';
import type { PlantRecord } from '../record/plant.js';

/** Validates the instance. A cost that is a percentage becomes that share of the item's unit cost, or else of its main operation's. */
export function withRatesPriced(instance: Instance, plant: PlantRecord): Problem {
  const problem = toProblem(instance);
  const rates = [...plant.values.values()].filter(({ isRate }) => isRate);
  const priced = rates.map(({ field, origin }) => {
    if (instance.unitCost === undefined && !problem.unitCost.some(Boolean)) {
      const cause = `the ${titleOf(field)} is a percentage, but there is no unit cost for it to be a share of`;
      throw cellError(origin, cause, 'Give --map UnitCost=theirs or --set UnitCost=NUMBER.');
    }
    const hasSpan = plant.tables.some((table) =>
      plant.sources
        .get(table)
        ?.all()
        .some((source) => source.field === field && (source.unit.per ?? source.unit.in)),
    );
    const time = hasSpan ? '' : ' in each period; for a yearly rate, write "(per year)" in its header';
    plant.notes.push(noteOf(`the ${titleOf(field)} is a share of the unit cost${time}`));
    const unitCost = tableOfField(instance, 'unitCost', problem);
    const costs = tableOfField(instance, field, problem).map((share, cell) =>
      share < Infinity ? withoutNoise(share * (unitCost[cell] || problem.unitCost[cell])) : share,
    );
    return [field, toRows(costs, problem.periodCount)];
  });
  return priced.length > 0 ? toProblem({ ...instance, ...Object.fromEntries(priced) }) : problem;
}
