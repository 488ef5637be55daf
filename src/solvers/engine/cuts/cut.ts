/** `Σ coefficients · variables ≤ limit`, which every plan keeps. Plain data, so it can cross threads. */
export interface Cut {
  /** Ascending indices, in the array of all items' vectors. */
  readonly variables: Int32Array;
  readonly coefficients: Float64Array;
  readonly limit: number;
}
