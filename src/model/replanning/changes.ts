import { TOLERANCE } from '../../base/tolerance.js';
import type { Labels } from '../labels.js';
import type { Change } from '../result.js';
import type { EarlierPlan } from './earlier-plan.js';

/** The period of a lot in the earlier plan, and in the new one. */
type Pair = readonly [before: number | undefined, after: number | undefined];

/** By period, and then by item. */
export function changesFrom(
  earlier: EarlierPlan,
  production: readonly (readonly number[])[],
  labels: Labels,
): Change[] {
  const periodCount = labels.period.length;
  const found = production.flatMap((lots, item) => {
    const lotsBefore = earlier.lots.subarray(item * periodCount, (item + 1) * periodCount);
    return pairsOf(lotsBefore, lots, earlier.reach).map(([before, after]) => {
      const kind =
        before === undefined ? 'added' : after === undefined ? 'dropped' : before === after ? 'resized' : 'moved';
      const change: Change = {
        kind,
        item: labels.item[item],
        period: after === undefined ? null : labels.period[after],
        quantity: after === undefined ? null : lots[after],
        earlierPeriod: before === undefined ? null : labels.period[before],
        earlierQuantity: before === undefined ? null : lotsBefore[before],
      };
      return { change, when: Math.min(before ?? Infinity, after ?? Infinity) };
    });
  });
  return found.sort((one, other) => one.when - other.when).map(({ change }) => change);
}

/** A lot has moved if another has come next to it, with none that stayed in between. Past `reach` every lot is new. */
function pairsOf(before: Float64Array, after: readonly number[], reach: number): Pair[] {
  const pairs: Pair[] = [];
  let waiting: Pair | undefined;
  after.forEach((lot, period) => {
    const own: Pair = [before[period] > 0 ? period : undefined, lot > 0 ? period : undefined];
    if (own[0] === undefined && own[1] === undefined) return;
    const stays = own[0] === own[1];
    if (waiting && !stays && period < reach && (waiting[0] === undefined) !== (own[0] === undefined)) {
      pairs.push([waiting[0] ?? own[0], waiting[1] ?? own[1]]);
      waiting = undefined;
      return;
    }
    if (waiting) pairs.push(waiting);
    waiting = stays ? undefined : own;
    if (stays && Math.abs(lot - before[period]) > TOLERANCE * lot) pairs.push(own);
  });
  return waiting ? [...pairs, waiting] : pairs;
}
