import { FieldError } from '../../base/errors.js';
import { isAtMost } from '../../base/tolerance.js';
import { figureOf } from '../core/audit.js';
import { BY_CELL, BY_RUN, runAt } from '../core/axes.js';
import { defineFeature } from '../core/feature.js';
import type { FieldReader } from '../core/field.js';

const BY_ROUTE = ['item', 'resource'] as const;

/** A lot needs just one of several machines. An item may have a run on each of them in the same period. */
export const MACHINES = defineFeature({
  name: 'Machines',
  fields: {
    machineSetupCost: { about: 'Added to the setup cost on a machine', axes: BY_ROUTE, unit: 'money', fallback: 0 },
    machineUnitCost: { about: 'Added to the unit cost on a machine', axes: BY_ROUTE, unit: 'money', fallback: 0 },
  },
  read: (data) => {
    const stray = (['machineSetupCost', 'machineUnitCost'] as const).find((name) => data.has(name));
    if (stray && !data.hasMachines) throw new FieldError(stray, [], 'needs NbMachines or Machines as well');
    return {
      hasMachines: data.hasMachines,
      machineSetupCost: data.table('machineSetupCost'),
      machineUnitCost: data.table('machineUnitCost'),
      canRun: routesOf(data),
    };
  },
  isIn: ({ hasMachines }) => hasMachines,
  keepsPlainFlow: true,

  check(audit, problem) {
    const { lots, setups } = audit.runs;
    const { resourceCount, machineSetupCost, machineUnitCost, canRun } = problem;
    const total = new Float64Array(problem.demand.length);
    lots.forEach((lot, run) => {
      if (lot === 0 && setups[run] === 0) return;
      const [machine, item] = runAt(run, problem);
      const route = item * resourceCount + machine;
      total[run % total.length] += lot;
      audit.addCost('setup', setups[run] * machineSetupCost[route]);
      audit.addCost('production', lot * machineUnitCost[route]);
      if (!canRun[route] || !(lot >= 0))
        audit.fail('machine', BY_RUN, run, lot, () => 'the machine cannot make this item');
    });
    audit.plan.production.forEach((lot, cell) => {
      if (isAtMost(lot, total[cell]) && isAtMost(total[cell], lot)) return;
      const describe = (): string => `the lot is ${figureOf(lot)}, but the machines make ${figureOf(total[cell])}`;
      audit.fail('machine', BY_CELL, cell, Math.abs(lot - total[cell]), describe);
    });
  },

  addRows(mip, problem) {
    const { resourceCount, machineSetupCost, machineUnitCost, canRun } = problem;
    mip.runs.lot.forEach((lot, run) => {
      const [machine, item] = runAt(run, problem);
      const [route, setup] = [item * resourceCount + machine, mip.runs.setup[run]];
      mip.addCost(lot, machineUnitCost[route]);
      mip.addCost(setup, machineSetupCost[route]);
      if (!canRun[route]) for (const variable of [lot, setup]) mip.narrow(variable, 0, 0);
    });
  },
});

/** Without machines, an item runs on the resources where it takes time. */
export function routesOf(data: FieldReader): Uint8Array {
  const { itemCount, resourceCount } = data.size;
  if (!data.hasMachines && resourceCount === 1) return new Uint8Array(itemCount).fill(1);
  const [unitTime, setupTime] = [data.table('unitTime'), data.table('setupTime')];
  return new Uint8Array(unitTime.length).map((_, route) =>
    Number(data.hasMachines ? unitTime[route] < Infinity : unitTime[route] + setupTime[route] > 0),
  );
}
