import type { PlantSize } from './axes.js';

/** How stock is carried. A feature replaces a table here to change the balance. */
export interface StockFlow {
  /** By item: the stock before the first period. */
  opening: Float64Array;
  /** By item: the share of stock that is lost from one period to the next. */
  loss: Float64Array;
  /** By operation: the periods from the start of a lot until it is in stock. */
  delay: Float64Array;
}

export function plainStockFlow({ operationCount }: PlantSize): StockFlow {
  const none = new Float64Array(operationCount);
  return { opening: none, loss: none, delay: none };
}
