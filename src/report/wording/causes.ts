import type { Cause } from '../../analysis/pegging/cause.js';
import { countOf, groupedDecimal } from '../../base/text/numbers.js';

const LIMITS = {
  Operations: 'no operation can give',
  freeze: 'the frozen periods allow no more of',
  MaxLot: 'MaxLot allows no more of',
  MaxStock: 'MaxStock leaves no room for',
  ShelfLife: 'ShelfLife allows no earlier lot of',
  StorageCapacity: 'StorageCapacity leaves no room for',
} as const;

/** A few words for the first of some causes. */
export function causeHeadline([cause]: readonly Cause[]): string {
  switch (cause?.kind) {
    case 'lead-time':
      return 'lead time';
    case 'resource':
      return `${cause.resource ?? 'capacity'} ${cause.full.length > 0 ? 'full' : 'too tight'}`;
    case 'component':
      return `${lowestOf(cause).item} missing`;
    case 'limit':
      return cause.limit;
    case 'cheaper':
      return 'cheaper';
    case 'none':
      return 'none found';
    case 'not-checked':
      return 'not checked';
    default:
      return '';
  }
}

/** Gives the whole sentence for some causes. `periods` are all the labels, so that a run of them can be told by its ends. */
export function causeWording(periods: readonly string[]): (causes: readonly Cause[]) => string {
  const placeOf = new Map(periods.map((label, period) => [label, period]));
  const follows = (one?: string, other?: string): boolean =>
    one !== undefined && other === periods[(placeOf.get(one) as number) + 1] && other !== undefined;
  const spansOf = (labels: readonly string[]): string =>
    labels
      .flatMap((label, rank) => {
        if (rank === 0) return label;
        if (!follows(labels[rank - 1], label)) return `, ${label}`;
        return follows(label, labels[rank + 1]) ? [] : ` to ${label}`;
      })
      .join('');
  const textOf = (cause: Cause): string => {
    switch (cause.kind) {
      case 'lead-time': {
        const arrival = cause.earliest === null ? 'in time for the last period' : `before period ${cause.earliest}`;
        return `${cause.item} has a lead time of ${countOf(cause.leadTime, 'period')}, so no lot arrives ${arrival}`;
      }
      case 'resource': {
        const states = [
          cause.full.length > 0 && `is full in period ${spansOf(cause.full)}`,
          cause.tight.length > 0 && `has too little time left for ${cause.item} in period ${spansOf(cause.tight)}`,
        ];
        return `${cause.resource ?? 'the machine'} ${states.filter(Boolean).join(', and ')}`;
      }
      case 'component':
        return `${cause.item} is missing in period ${cause.period}, because ${cause.because.map(textOf).join(' and ')}`;
      case 'later':
        return `it still waits in period ${cause.period}, because ${cause.because.map(textOf).join(' and ')}`;
      case 'limit':
        return `${LIMITS[cause.limit]} ${cause.item}`;
      case 'cheaper':
        return `that is cheaper: to deliver then would save ${groupedDecimal(cause.save)}, and cost ${groupedDecimal(cause.cost)}`;
      case 'none':
        return 'nothing was found in its way, so a longer search may deliver it sooner';
      default:
        return 'the cause was not checked, since that takes too long here';
    }
  };
  return (causes) => causes.map(textOf).join('; ');
}

function lowestOf(cause: Cause & { kind: 'component' }): Cause & { kind: 'component' } {
  const [next] = cause.because;
  return next.kind === 'component' ? lowestOf(next) : cause;
}
