import type { Task } from '../../base/task.js';
import type { Term } from '../../mip/linear/linear-model.js';
import type { ItemView } from './item-view.js';

/** Eppen and Martin (1987): a plan is a path through the periods, and each arc is a lot that covers those it spans. */
export function* addShortestPath(view: ItemView): Task {
  const { model } = view.formulation;
  const arriving = Array.from({ length: view.length + 1 }, (): Term[] => []);
  for (let start = 0; start < view.length; start++) {
    const leaving: Term[] = [];
    const quantities: Term[] = [];
    for (let last = start, quantity = 0; last < view.length; last++) {
      const arc = model.addVariable();
      quantity += view.growthBetween(start, last) * view.demand[last];
      leaving.push([arc, 1]);
      arriving[last + 1].push([arc, -1]);
      if (quantity > 0) quantities.push([arc, quantity]);
    }
    model.addConstraint([...leaving, ...arriving[start]], '=', start === 0 ? 1 : 0);
    view.requireLot(start, quantities);
    view.requireSetup(
      start,
      quantities.map(([arc]) => [arc, 1]),
    );
    yield;
  }
}
