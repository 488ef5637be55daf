import { roundAt } from '../../base/rounding.js';

/** One item's stock less its backlog, by period. */
export interface Outlook {
  readonly opening: number;
  readonly kept: number;
  /** What comes in less what is due. */
  readonly change: Float64Array;
  /** It is minus infinity where there may be backlog. */
  readonly least: Float64Array;
  /** The demand that may be lost. */
  readonly losable: Float64Array;
}

/** Relative to the quantities so far: a smaller shortage is rounding error. */
const NOISE = 1e-10;

/** By period: the sales to lose so that the stock keeps its limits. A sale that cannot be met is lost, and is not left to wait. */
export function unavoidableLosses(outlook: Outlook): Float64Array {
  const { kept, change, losable } = outlook;
  const [withAllLost, withNoneLost] = [1, 0].map((share) => neededStock(outlook, share));
  let [stock, scale] = [outlook.opening, outlook.opening];
  return change.map((added, period) => {
    stock = (stock > 0 ? kept * stock : stock) + added;
    scale = Math.max(scale, Math.abs(added), losable[period]);
    const short = Math.max(withAllLost[period], Math.min(0, withNoneLost[period])) - stock;
    const lost = short > NOISE * scale ? Math.min(losable[period], roundAt(short, scale, 13)) : 0;
    stock += lost;
    return lost;
  });
}

/** By period: the least closing stock that lasts to the end, if this share of the later losable demand is lost. */
function neededStock({ kept, change, least, losable }: Outlook, share: number): Float64Array {
  const needed = least.slice();
  for (let period = needed.length - 1; period > 0; period--) {
    const opening = needed[period] - change[period] - share * losable[period];
    needed[period - 1] = Math.max(needed[period - 1], opening > 0 ? opening / kept : opening);
  }
  return needed;
}
