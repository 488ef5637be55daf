// Closes a run of an item, opens another, or both; and lets the items that take it adapt. For sites this opens or closes a plant.

import { itemOf, leadTime, maxLot, periodCount, stageOf } from '../../plant';
import { isFree, pretence, reprice } from '../lots/prices';
import { Style } from '../recursion/offers';
import { replanAround } from '../recursion/replanning';
import { changed, isOpen, lots, unplanned } from '../state/plan';
import { between, chance, uniform } from '../state/random';
import { consumers, firstConsumer } from '../state/rules';
import { anyOperationOf } from './shift';

/** The most items that adapt. */
const MAX_CONSUMERS = 20;

const style = new Style();

export function resupplyMove(item: i32, period: i32): void {
  const count = firstConsumer[item + 1] - firstConsumer[item];
  const operation = withSetup(item);
  if (count === 0 || count > MAX_CONSUMERS || !isOpen(period)) return;
  let closed = period;
  while (closed >= 0 && lots[operation * periodCount + closed] === 0) closed--;
  const kind = uniform();
  const closes = kind < 0.7 && isOpen(closed);

  // The run that opens may be at another site.
  const neighbour = itemOf[consumers[firstConsumer[item] + between(0, count)]];
  const other = closes && stageOf[neighbour] === stageOf[item] && chance(0.6) ? withSetup(neighbour) : operation;
  const opened = !closes ? period : closed + (other === operation ? 2 * between(0, 2) - 1 : between(-1, 2));
  const opens = (!closes || kind < 0.45) && isOpen(opened);
  if (opens && (lots[other * periodCount + opened] > 0 || maxLot[other * periodCount + opened] === 0)) return;
  if (!opens && !closes) return;

  const first = min(closes ? closed : opened, opens ? opened : closed) + leadTime[operation];
  const last = max(closes ? closed : opened, opens ? opened : closed) + leadTime[operation];
  let end = last + 1;
  while (end < periodCount && end < last + 6 && lots[operation * periodCount + end - leadTime[operation]] === 0) end++;
  if (closes) pretence.closedRun = operation * periodCount + closed;
  if (opens) pretence.freeRun = other * periodCount + opened;
  repriceSite(itemOf[other], first, end);
  repriceSite(item, first, end);
  for (let place = firstConsumer[item]; place < firstConsumer[item + 1]; place++) {
    const consumer = consumers[place];
    replanAround(itemOf[consumer], first + leadTime[consumer], end + leadTime[consumer], 0, style);
  }
  unplanned.add(item, min(first, periodCount - 1));
}

function repriceSite(item: i32, first: i32, end: i32): void {
  reprice(item, min(first, periodCount - 1), end);
  changed.add(item, min(first, periodCount - 1));
}

function withSetup(item: i32): i32 {
  const operation = anyOperationOf(item);
  return isFree[operation] ? item : operation;
}
