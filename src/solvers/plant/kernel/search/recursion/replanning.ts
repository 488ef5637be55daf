// Plans one item again in a window, and then each component whose need has changed.

import { integers } from '../../../../../base/kernel/arrays';
import { firstInput, firstOperation, itemCount, leadTime, operations, periodCount } from '../../plant';
import { arrivalAfter, arrivalBy, chooseCarries, inBatches, setLot } from '../lots/lots';
import { changed, isOpen, pressure, unplanned } from '../state/plan';
import { chance } from '../state/random';
import { batchSize, rankOf } from '../state/rules';
import { account, accountAll } from '../terms/stock';
import { chooseLots, chosen } from './labels';
import { MAX_OFFERS, makeOffers, offers, Style } from './offers';
import { MAX_WINDOW, window } from './window';

/** Within a cycle of moves an item may be planned several times. This ends that. */
const MAX_TURNS = 3;

const turns = integers(itemCount);
const cascadeStyle = new Style();

/** The window has the periods of arrival from `first` up to `end`. Nothing from `horizon` on is provided for. */
export function replan(item: i32, first: i32, end: i32, style: Style, horizon: i32 = periodCount): void {
  if (end <= first) return;
  account(item);
  window.open(item, first, min(end, first + MAX_WINDOW), horizon, style.aim);
  const columnCount = makeOffers(style);
  if (!chooseLots(columnCount)) return;
  for (let place = firstOperation[item]; place < firstOperation[item + 1]; place++) {
    const operation = operations[place];
    for (let step = 0, period = first - leadTime[operation]; step < window.length; step++, period++) {
      if (!isOpen(period)) continue;
      let lot = 0.0;
      for (let offer = step * MAX_OFFERS; offer < step * MAX_OFFERS + columnCount; offer++)
        if (offers[offer].operation === operation) lot = chosen[offer];
      setLot(operation, period, batchSize[operation] > 0 && lot > 0 ? inBatches(operation, period, lot) : lot);
    }
  }
  chooseCarries();
}

/** The same for the whole lots around some periods, and `margin` more on each side. */
export function replanAround(item: i32, first: i32, end: i32, margin: i32, style: Style): void {
  let from = arrivalBy(item, first);
  let to = arrivalAfter(item, end - 1);
  for (let count = 0; count < margin; count++) {
    from = arrivalBy(item, from - 1);
    to = arrivalAfter(item, to);
  }
  from = max(from, first - MAX_WINDOW / 2);
  for (; from < end; from += MAX_WINDOW) replan(item, from, to, style);
}

/** Goes down the levels, so that each component is planned once. */
export function replanComponents(overloadLimit: f64 = Infinity): void {
  cascadeStyle.overloadLimit = overloadLimit;
  const waiting = unplanned.items;
  while (waiting.count > 0) {
    let top = 0;
    for (let place = 1; place < waiting.count; place++)
      if (rankOf[waiting.members[place]] < rankOf[waiting.members[top]]) top = place;
    const item = waiting.members[top];
    const first = unplanned.first[item];
    const end = unplanned.end[item];
    waiting.removeAt(top);
    unplanned.empty(item);
    if (end === 0 || turns[item] === MAX_TURNS) continue;
    cascadeStyle.following = firstInput[item] < firstInput[item + 1] && chance(0.7) ? 1 : 0;
    replanAround(item, first, end, chance(0.1 * pressure.tightness) ? 1 : 0, cascadeStyle);
    if (changed.end[item] > 0) turns[item]++;
  }
  for (let place = 0; place < changed.items.count; place++) turns[changed.items.members[place]] = 0;
  accountAll();
}
