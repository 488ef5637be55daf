// Why a line of demand is late or lost. `docs/why.md` says what each kind means.

export type LimitName = 'Operations' | 'freeze' | 'MaxLot' | 'MaxStock' | 'ShelfLife' | 'StorageCapacity';

/** Items, resources and periods are given by their labels. */
export type Cause =
  /** No lot of the item can arrive before `earliest`, which is null if that is past the horizon. */
  | { readonly kind: 'lead-time'; readonly item: string; readonly leadTime: number; readonly earliest: string | null }
  /** In its `tight` periods the resource has time left, but too little. It is null where the data names no resources. */
  | {
      readonly kind: 'resource';
      readonly item: string;
      readonly resource: string | null;
      readonly full: readonly string[];
      readonly tight: readonly string[];
    }
  | { readonly kind: 'component'; readonly item: string; readonly period: string; readonly because: readonly Cause[] }
  | { readonly kind: 'limit'; readonly item: string; readonly limit: LimitName }
  /** To deliver in time would `save` one amount and `cost` another. With `none`, the saving is the larger. */
  | { readonly kind: 'cheaper' | 'none'; readonly cost: number; readonly save: number }
  /** Why it is still not there in the last period before it is complete, where that has another kind of cause. */
  | { readonly kind: 'later'; readonly period: string; readonly because: readonly Cause[] }
  | { readonly kind: 'not-checked' };

/** The causes at the bottom of each chain of components. */
export function rootsOf(causes: readonly Cause[]): Cause[] {
  return causes.flatMap((cause) => ('because' in cause ? rootsOf(cause.because) : cause));
}
