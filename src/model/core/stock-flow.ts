/** By item: how its stock is carried. A feature replaces a table here to change the balance. */
export interface StockFlow {
  /** The stock before the first period. */
  opening: Float64Array;
  /** The share of stock that is lost from one period to the next. */
  loss: Float64Array;
  /** The periods from the start of a lot until it is in stock. */
  delay: Float64Array;
}

export function plainStockFlow(itemCount: number): StockFlow {
  const none = new Float64Array(itemCount);
  return { opening: none, loss: none, delay: none };
}
