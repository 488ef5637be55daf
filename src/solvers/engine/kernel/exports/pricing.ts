import { Reals } from '../../../../base/kernel/arrays';
import { Pricing } from '../lagrangian/pricing';
import { Model } from '../model/model';

export function newPricing(model: Model, usesHull: bool): Pricing {
  return new Pricing(model, usesHull);
}

export function takePricingWork(pricing: Pricing): f64 {
  return pricing.tally.takeWork();
}

export function pricingDuals(pricing: Pricing): Reals {
  return pricing.duals;
}

export function pricingLots(pricing: Pricing): Reals {
  return pricing.lots;
}

export function pricingValues(pricing: Pricing): Reals {
  return pricing.values;
}

export function pricingExcess(pricing: Pricing): Reals {
  return pricing.excess;
}

export function pricingBound(pricing: Pricing): f64 {
  return pricing.bound;
}

export function sweepFrom(pricing: Pricing, firstItem: i32): i32 {
  return pricing.sweepFrom(firstItem);
}

export function planItem(pricing: Pricing, item: i32): f64 {
  return pricing.plan(item);
}

export function limitCell(pricing: Pricing, cell: i32, maxLot: f64, minStock: f64, maxStock: f64): void {
  const limits = pricing.model.limits;
  if (!limits) return;
  const item = cell / pricing.model.periodCount;
  limits.isLimited[item] = 1;
  limits.isUnchanged[item] = 0;
  limits.maxLot[cell] = maxLot;
  limits.minStock[cell] = minStock;
  limits.maxStock[cell] = maxStock;
}

export function marginOf(pricing: Pricing, item: i32, period: i32, isOpened: bool): f64 {
  pricing.plan(item);
  pricing.recursion.priceAlternatives(0);
  return (isOpened ? pricing.recursion.openMargin : pricing.recursion.closedMargin)[period];
}
