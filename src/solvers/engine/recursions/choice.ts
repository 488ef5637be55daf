import type { EngineModel } from '../core/model.js';
import { GeneralRecursion } from './general.js';
import { PlainRecursion } from './plain.js';
import type { Prices, Recursion } from './recursion.js';

/** The plain recursion is the faster, and most of a search's time goes there. */
export function recursionFor(model: EngineModel, fixings: Uint8Array, prices: Prices): Recursion {
  return model.isPlain ? new PlainRecursion(model, fixings, prices) : new GeneralRecursion(model, fixings, prices);
}
