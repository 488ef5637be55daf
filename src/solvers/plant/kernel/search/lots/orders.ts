// The order of the visits of one slot is a travelling salesman's path between the visits before and after it.

import { integers, reals } from '../../../../../base/kernel/arrays';
import { periodCount, usualTimePrice } from '../../plant';
import { totals } from '../state/journal';
import { marginalTimePrice } from '../terms/capacity';
import { firstVisit, lastVisit, moveVisits, next, operationAt, previous } from '../terms/sequences';
import { costOf, timeOf } from './sequencing';

/** With more visits than this, a slot is left to the moves that reorder. */
const MAX_VISITS = 30;
const SIZE = MAX_VISITS + 2;

const visits = integers(SIZE);
/** By pair of places in `visits`. */
const weights = reals(SIZE * SIZE);
/** The places in `visits`, in the present order. */
const path = integers(SIZE);
const moved = integers(SIZE);

/** Lets two stretches that follow each other change places, for as long as that pays. */
export function improveOrder(slot: i32): void {
  if (firstVisit[slot] === lastVisit[slot]) return;
  let count = 0;
  for (let visit = previous[firstVisit[slot]]; visit !== next[lastVisit[slot]]; visit = next[visit]) {
    if (count > MAX_VISITS) return;
    visits[count++] = visit;
  }
  visits[count++] = next[lastVisit[slot]];
  const price = marginalTimePrice(slot) + 0.01 * usualTimePrice[slot / periodCount];
  for (let from = 0; from < count - 1; from++) {
    const operation = operationAt[visits[from]];
    path[from] = from;
    for (let to = 1; to < count; to++)
      weights[from * SIZE + to] = costOf(operation, visits[to]) + price * timeOf(operation, visits[to]);
  }
  path[count - 1] = count - 1;
  totals.work += (count * count) >> 1;
  for (let turn = 0; turn < count && swapBest(count); turn++);
}

function weightOf(from: i32, to: i32): f64 {
  return weights[path[from] * SIZE + path[to]];
}

/** The stretches are from `first` up to `middle`, and from there up to `end`. Returns false if no swap pays. */
function swapBest(count: i32): bool {
  for (let first = 1; first < count - 2; first++) {
    for (let middle = first + 1; middle < count - 1; middle++) {
      const opened = weightOf(first - 1, middle) - weightOf(first - 1, first) - weightOf(middle - 1, middle);
      totals.work += (count - middle) >> 2;
      for (let end = middle + 1; end < count; end++) {
        const removed = weightOf(end - 1, end);
        if (
          opened + weightOf(end - 1, first) + weightOf(middle - 1, end) >=
          removed * (1 - 1e-9) - 1e-9 * Math.abs(opened)
        )
          continue;
        moveVisits(visits[path[first]], visits[path[middle - 1]], visits[path[end - 1]]);
        for (let place = first; place < end; place++) moved[place] = path[place];
        for (let place = first; place < end; place++)
          path[place] = moved[first + ((place - 2 * first + middle) % (end - first))];
        return true;
      }
    }
  }
  return false;
}
