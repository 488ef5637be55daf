import { finish, Meter } from '../../src/base/task.js';
import { Relaxation } from '../../src/solvers/engine/bridge/relaxation.js';
import { CLOSED, FREE, OPEN } from '../../src/solvers/engine/kernel/constants.js';

/** The model with some properties changed, so that the kernel chooses another recursion for it. */
export function disguised(model, properties) {
  return Object.create(model, Object.getOwnPropertyDescriptors(properties));
}

function withRelaxation(model, duals, use) {
  const relaxation = new Relaxation(model, new Meter());
  const outcome = use(relaxation, finish(relaxation.solve(duals)));
  relaxation.release();
  return outcome;
}

export const boundAt = (model, duals) => withRelaxation(model, duals, (_, bound) => bound);
export const lotsAt = (model, duals) => withRelaxation(model, duals, ({ lots }) => lots.slice());

/** For each side of each free setup of the first item: its margin, and the rise that solving again with it fixed shows. */
export function marginsAndRises(model, duals) {
  const best = boundAt(model, duals);
  const periods = [...model.fixings.keys()].filter((period) => model.fixings[period] === FREE && best < Infinity);
  return periods.flatMap((period) =>
    [OPEN, CLOSED].map((side) => ({
      margin: withRelaxation(model, duals, (relaxation) => relaxation.marginOf(0, period, side === OPEN)),
      rise: boundAt(disguised(model, { fixings: model.fixings.with(period, side), ceiling: Infinity }), duals) - best,
    })),
  );
}
