import { Tally } from '../base/tally';
import { Model } from '../model/model';
import { GeneralRecursion } from './general';
import { LimitedRecursion } from './limited';
import { PathRecursion } from './path';
import { PlainRecursion } from './plain';
import { ItemPrices, Prices } from './prices';
import { Recursion } from './recursion';

/** The plain recursion is the fastest, and most of a search's time goes there. */
export function recursionFor(model: Model, shared: Prices, tally: Tally): Recursion {
  const prices = new ItemPrices(model, shared);
  const limits = model.limits;
  const path = model.isPlain ? (new PlainRecursion(prices) as PathRecursion) : new GeneralRecursion(prices);
  return limits ? (new LimitedRecursion(path, limits, tally) as Recursion) : path;
}
