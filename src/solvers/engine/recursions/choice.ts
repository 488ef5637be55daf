import type { Meter } from '../../../base/task.js';
import type { Limits } from '../core/limits.js';
import type { EngineModel } from '../core/model.js';
import { GeneralRecursion } from './general.js';
import { LimitedRecursion } from './limited.js';
import { PlainRecursion } from './plain.js';
import type { Prices, Recursion } from './recursion.js';

/** The plain recursion is the fastest, and most of a search's time goes there. */
export function recursionFor(
  model: EngineModel,
  fixings: Uint8Array,
  prices: Prices,
  limits: Limits | undefined,
  meter: Meter,
): Recursion {
  const path = model.isPlain
    ? new PlainRecursion(model, fixings, prices)
    : new GeneralRecursion(model, fixings, prices);
  return limits ? new LimitedRecursion(model, fixings, prices, limits, path, meter) : path;
}
