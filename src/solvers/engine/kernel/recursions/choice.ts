import { Tally } from '../base/tally';
import { FEW_CARRY_LANES } from '../constants';
import { Borders } from '../model/borders';
import { Model } from '../model/model';
import { CarriedFrontRecursion } from './carried-front';
import { CarriedPathRecursion } from './carried-path';
import { GeneralRecursion } from './general';
import { ItemStates } from './item-states';
import { LimitedRecursion } from './limited';
import { PathRecursion } from './path';
import { PlainRecursion } from './plain';
import { ItemPrices, Prices } from './prices';
import { Recursion } from './recursion';
import { StretchRecursion } from './stretch';

export function recursionFor(model: Model, shared: Prices, tally: Tally): Recursion {
  const limits = model.limits;
  const path = pathRecursionFor(model, new ItemPrices(model, shared), tally);
  return limits ? (new LimitedRecursion(path, limits, tally) as Recursion) : path;
}

/** The plain recursion is the fastest, and most of a search's time goes there. */
function pathRecursionFor(model: Model, prices: ItemPrices, tally: Tally): PathRecursion {
  if (model.carryOver.lag > FEW_CARRY_LANES) return new CarriedFrontRecursion(prices, tally);
  if (model.hasCarries) return new CarriedPathRecursion(prices, new ItemStates(prices, model.carryOver.lag));
  if (model.borders) return new StretchRecursion(prices, model.borders as Borders);
  if (model.isPlain) return new PlainRecursion(prices);
  return new GeneralRecursion(prices);
}
