/**
 * An item's plan is a *vector* of *variables*: its stock in each period, its setups, and its backlog and carries if the
 * problem has any. The vectors of all items, or of all columns, lie one after another in one array.
 */
export interface VectorLayout {
  readonly periodCount: number;
  readonly hasBacklog: boolean;
  readonly hasCarries: boolean;
  /** The number of variables in a vector. */
  readonly width: number;
}

export function vectorLayout(periodCount: number, hasBacklog: boolean, hasCarries: boolean = false): VectorLayout {
  return { periodCount, hasBacklog, hasCarries, width: (2 + Number(hasBacklog) + Number(hasCarries)) * periodCount };
}

export function stockVariable(item: number, period: number, layout: VectorLayout): number {
  return item * layout.width + period;
}

export function setupVariable(item: number, period: number, layout: VectorLayout): number {
  return item * layout.width + layout.periodCount + period;
}

export function backlogVariable(item: number, period: number, layout: VectorLayout): number {
  return item * layout.width + 2 * layout.periodCount + period;
}

export function carryVariable(item: number, period: number, layout: VectorLayout): number {
  return (item + 1) * layout.width - layout.periodCount + period;
}

export function isCarryVariable(variable: number, layout: VectorLayout): boolean {
  return layout.hasCarries && variable % layout.width >= layout.width - layout.periodCount;
}

export function itemOfVariable(variable: number, layout: VectorLayout): number {
  return Math.floor(variable / layout.width);
}

export function cellOfVariable(variable: number, layout: VectorLayout): number {
  return itemOfVariable(variable, layout) * layout.periodCount + (variable % layout.periodCount);
}

export function isStockVariable(variable: number, layout: VectorLayout): boolean {
  return variable % layout.width < layout.periodCount;
}

export function isSetupVariable(variable: number, layout: VectorLayout): boolean {
  return Math.floor((variable % layout.width) / layout.periodCount) === 1;
}

/** Writes one item's vector. `stock` is by period, and negative for backlog. */
export function writeStocks(vectors: Float64Array, item: number, stock: Float64Array, layout: VectorLayout): void {
  const [stocks, backlogs] = [stockVariable(item, 0, layout), backlogVariable(item, 0, layout)];
  for (let period = 0; period < layout.periodCount; period++) {
    vectors[stocks + period] = Math.max(stock[period], 0);
    if (layout.hasBacklog) vectors[backlogs + period] = stock[period] < 0 ? -stock[period] : 0;
  }
}
