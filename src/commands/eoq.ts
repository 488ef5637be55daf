import { InputError } from '../base/errors.js';
import { normalQuantile } from '../base/normal.js';

/** One item with a steady demand and no end of horizon. Every rate and cost is per the same unit of time. */
export interface SteadyItem {
  readonly demand: number;
  readonly setupCost: number;
  readonly holdingCost: number;
  /** A lot arrives all at once without it. */
  readonly productionRate?: number;
  /** Demand never waits without it. */
  readonly backlogCost?: number;
  readonly leadTime?: number;
  /** The standard deviation of the demand in one unit of time. */
  readonly demandStdDev?: number;
  /** The chance that safety stock covers the lead time's demand. */
  readonly serviceLevel?: number;
}

export interface OrderPolicy {
  readonly quantity: number;
  /** Per unit of time. The cost of safety stock is apart, since no quantity changes it. */
  readonly cost: number;
  readonly costs: { readonly setup: number; readonly holding: number; readonly backlog: number };
  readonly cycleTime: number;
  readonly maxStock: number;
  readonly maxBacklog: number;
  /** Stock on hand and on order, less backlog. */
  readonly reorderPoint: number;
  readonly safetyStock: number;
  readonly safetyStockCost: number;
}

/** The economic order quantity of Harris (1913), with Taft's production rate (1918) and planned backlog. */
export function economicOrder(item: SteadyItem): OrderPolicy {
  const { demand, setupCost, holdingCost, productionRate = Infinity, backlogCost, leadTime = 0 } = item;
  if (productionRate <= demand)
    throw new InputError('--production-rate must be more than --demand, or stock never builds up');
  // Stock swings by this share of a lot, and this share of the swing is below zero.
  const swingShare = 1 - demand / productionRate;
  const lateShare = backlogCost === undefined ? 0 : holdingCost / (holdingCost + backlogCost);
  const heldShare = backlogCost === undefined ? 1 : backlogCost / (holdingCost + backlogCost);
  const quantity = Math.sqrt((2 * setupCost * demand) / (holdingCost * swingShare * heldShare));
  const [maxStock, maxBacklog] = [heldShare, lateShare].map((share) => share * swingShare * quantity);
  const costs = {
    setup: (setupCost * demand) / quantity,
    holding: (holdingCost * maxStock * heldShare) / 2,
    backlog: ((backlogCost ?? 0) * maxBacklog * lateShare) / 2,
  };
  const safetyStock = safetyStockOf(item);
  return {
    quantity,
    cost: costs.setup + costs.holding + costs.backlog,
    costs,
    cycleTime: quantity / demand,
    maxStock,
    maxBacklog,
    reorderPoint: demand * leadTime + safetyStock - maxBacklog,
    safetyStock,
    safetyStockCost: holdingCost * safetyStock,
  };
}

function safetyStockOf({ leadTime, demandStdDev, serviceLevel }: SteadyItem): number {
  if (demandStdDev === undefined && serviceLevel === undefined) return 0;
  if (demandStdDev === undefined || serviceLevel === undefined || leadTime === undefined) {
    throw new InputError('uncertain demand needs all of --demand-std-dev, --service-level and --lead-time');
  }
  return normalQuantile(serviceLevel) * demandStdDev * Math.sqrt(leadTime);
}
