import { countOf } from '../../base/text/numbers.js';
import type { Change } from '../../model/result.js';

export const CHANGE_HEAD: readonly string[] = ['Item', 'Change', 'Was in', 'Was', 'Now in', 'Now'];

/** Such as "2 lots added, 1 moved". */
export function changeSummary(changes: readonly Change[]): string {
  const counts = (['added', 'moved', 'resized', 'dropped'] as const).flatMap((kind) => {
    const count = changes.filter((change) => change.kind === kind).length;
    return count > 0 ? `${countOf(count, 'lot')} ${kind}` : [];
  });
  return `Changes from the earlier plan: ${counts.join(', ') || 'none'}`;
}

/** The cells under `CHANGE_HEAD`. */
export function changeLine(
  { kind, item, period, quantity, earlierPeriod, earlierQuantity }: Change,
  figure: (quantity: number) => string,
): string[] {
  const lot = (when: string | null, size: number | null): string[] => [when ?? '', size === null ? '' : figure(size)];
  return [item, kind, ...lot(earlierPeriod, earlierQuantity), ...lot(period, quantity)];
}
