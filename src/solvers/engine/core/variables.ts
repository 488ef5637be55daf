// An item's plan is a *vector* of `2 * periodCount` *variables*: its stock in each period, and then its setups.
// The vectors of all items, or of all columns, lie one after another in one array.

export function vectorLength(periodCount: number): number {
  return 2 * periodCount;
}

export function stockVariable(item: number, period: number, periodCount: number): number {
  return 2 * item * periodCount + period;
}

export function setupVariable(item: number, period: number, periodCount: number): number {
  return (2 * item + 1) * periodCount + period;
}
