// Plans a few lots of an item again, with noise on its setup costs.

import { firstOperation, NONE } from '../../plant';
import { Style } from '../recursion/offers';
import { replanAround } from '../recursion/replanning';
import { USUAL_AIM } from '../recursion/window';
import { pressure } from '../state/plan';
import { between, chance, uniform } from '../state/random';
import { firstConsumer, mayWait } from '../state/rules';
import { anyOperationOf } from './shift';

/** In periods, before the window is widened to whole lots. */
const REACH = 10;

const style = new Style();

/** The shares and the sizes of what is drawn here were tuned on generated plants. */
export function replanMove(item: i32, period: i32, overloadLimit: f64 = Infinity): void {
  style.overloadLimit = overloadLimit;
  const isComponent = firstConsumer[item] < firstConsumer[item + 1];
  style.following = chance(0.9) ? 0.9 : 0;
  style.noise = (0.25 + 0.3 * pressure.tightness) * uniform() * (isComponent ? 2 : 1);
  style.guidance = chance(0.5) ? 2 * uniform() : 0;
  style.banned = firstOperation[item + 1] - firstOperation[item] > 1 && chance(0.15) ? anyOperationOf(item) : NONE;
  style.aim = chance(0.1) ? between(0, 3) / 2.0 : USUAL_AIM;
  style.keepsComponents = chance(mayWait[item] ? 0.1 : 0.03);
  const reach = chance(0.01) ? between(REACH, 4 * REACH) : REACH;
  const first = period - between(0, reach);
  replanAround(item, first, first + reach, 0, style);
}
