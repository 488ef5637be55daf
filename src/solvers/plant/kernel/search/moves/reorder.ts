// Changes the sequence of a slot: it moves some visits, carries another setup over, or sets up for the next period in advance.

import { maxLot, NONE, periodCount } from '../../plant';
import { improveOrder } from '../lots/orders';
import { carry, carryBest, cheapestInsertion, mayCarry } from '../lots/sequencing';
import { totals } from '../state/journal';
import { isOpen, lots } from '../state/plan';
import { between, chance, uniform } from '../state/random';
import { minLot, pairCount } from '../state/rules';
import {
  firstVisit,
  insertVisit,
  isSetUp,
  isVisited,
  lastVisit,
  moveVisits,
  next,
  periodAt,
  previous,
  removeVisit,
} from '../terms/sequences';

export function reorderMove(machine: i32, period: i32): void {
  const slot = machine * periodCount + period;
  const first = firstVisit[slot];
  if (first === NONE || !isOpen(period)) return;
  let count = 1;
  for (let run = first; run !== lastVisit[slot]; run = next[run]) count++;
  totals.work += 4 + count;
  const rank = between(0, count);
  const run = ahead(first, rank);
  const kind = uniform();
  if (lots[run] === 0 && chance(0.5)) removeVisit(run);
  else if (kind < 0.1) setUpInAdvance(first, slot);
  else if (kind < 0.4 || pairCount === 0) {
    if (!mayCarry(run)) return;
    carry(run, pairCount > 0 && chance(0.6));
    carryBest(machine, period - 1);
    carryBest(machine, period + 1);
    if (pairCount > 0 && chance(0.7)) {
      improveOrder(slot);
      improveOrder(slot + 1);
    }
  } else if (kind < 0.55) {
    removeVisit(run);
    insertVisit(run, cheapestInsertion(run, false).after);
  } else if (rank + 1 < count) {
    // Two stretches that follow each other change places.
    const lastRank = between(rank, count - 1);
    const last = ahead(run, lastRank - rank);
    moveVisits(run, last, ahead(last, between(1, count - lastRank)));
  }
}

function setUpInAdvance(first: i32, slot: i32): void {
  const early = first - 1;
  if (!isOpen(periodAt[first] - 1) || !isSetUp(first) || isVisited(early) || minLot[early] > 0 || maxLot[early] === 0)
    return;
  insertVisit(early, previous[firstVisit[slot]]);
}

function ahead(run: i32, steps: i32): i32 {
  for (let step = 0; step < steps; step++) run = next[run];
  return run;
}
