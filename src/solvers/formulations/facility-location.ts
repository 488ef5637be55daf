import type { Task } from '../../base/task.js';
import { scaledBy, type Term } from '../../mip/linear/linear-model.js';
import type { ItemView } from './item-view.js';

/** Krarup and Bilde (1977): a variable for the share of each period's demand that each lot serves. */
export function* addFacilityLocation(view: ItemView): Task {
  const { model } = view.formulation;
  const served = Array.from({ length: view.length }, (): Term[] => []);
  // By period: the demand that turns late there, less the demand that stops being late.
  const turningLate = Array.from({ length: view.length }, (): Term[] => []);
  for (let due = 0; due < view.length; due++) {
    const demand = view.demand[due];
    if (demand === 0) continue;
    const shares: Term[] = [];
    for (let start = 0; start < view.length && (start <= due || view.shortfall[start - 1].length > 0); start++) {
      const share = model.addVariable();
      shares.push([share, 1]);
      view.requireSetup(start, [[share, 1]]);
      served[start].push([share, start < due ? view.growthBetween(start, due) * demand : demand]);
      if (start <= due) continue;
      turningLate[due].push([share, demand]);
      turningLate[start].push([share, -demand]);
    }
    model.addConstraint(shares, '=', 1);
    yield;
  }
  let wasLate: Term[] = [];
  for (let period = 0; period < view.length; period++) {
    view.requireLot(period, served[period]);
    if (view.shortfall[period].length === 0) {
      wasLate = [];
      continue;
    }
    const late = model.addVariable({ unit: view.unit });
    model.addConstraint([...wasLate, ...turningLate[period], [late, -1]], '=', 0, view.unit);
    model.addConstraint([[late, 1], ...scaledBy(view.shortfall[period], -1)], '<=', 0, view.unit);
    wasLate = [[late, 1]];
  }
}
