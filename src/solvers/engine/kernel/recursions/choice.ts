import { Tally } from '../base/tally';
import { Model } from '../model/model';
import { CarriedPathRecursion } from './carried-path';
import { GeneralRecursion } from './general';
import { ItemStates } from './item-states';
import { LimitedRecursion } from './limited';
import { PathRecursion } from './path';
import { PlainRecursion } from './plain';
import { ItemPrices, Prices } from './prices';
import { Recursion } from './recursion';

/** The plain recursion is the fastest, and most of a search's time goes there. */
export function recursionFor(model: Model, shared: Prices, tally: Tally): Recursion {
  const prices = new ItemPrices(model, shared);
  const limits = model.limits;
  const plain = model.isPlain ? (new PlainRecursion(prices) as PathRecursion) : new GeneralRecursion(prices);
  const path = model.hasCarries ? (new CarriedPathRecursion(prices, new ItemStates(prices)) as PathRecursion) : plain;
  return limits ? (new LimitedRecursion(path, limits, tally) as Recursion) : path;
}
