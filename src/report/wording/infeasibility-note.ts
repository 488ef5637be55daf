import type { ExplainedResult, Infeasibility } from '../../analysis/infeasibility.js';
import { briefDecimal, plainDecimal } from '../../base/text/numbers.js';
import { shortened } from '../../base/text/printable.js';
import { type Problem, resourceNoun } from '../../model/problem.js';
import { hasResources } from '../../model/size.js';

const MOST_LISTED = 12;

/** Says in sentences why there is no plan. */
export function infeasibilityNote(problem: Problem, { infeasibility, misfits }: ExplainedResult): string[] {
  if (!infeasibility) return [...(misfits ?? [])];
  const { costs = [] } = infeasibility;
  return [
    ...(misfits ? ['The frozen lots count as given, and no other lot may start in their periods.'] : []),
    ...causeOf(problem, infeasibility),
    ...(costs.length > 0
      ? [
          `A plan exists with ${costs.length > 1 ? 'any one of ' : ''}${costs.join(', ')}. To give it a price, use --set ${costs[0]}=NUMBER.`,
        ]
      : []),
  ];
}

function causeOf(problem: Problem, infeasibility: Infeasibility): string[] {
  const { period, periodIsFirst, extraCapacity, extraIsLeast, extraBound, extra, item, limits = [] } = infeasibility;
  const when = periodIsFirst
    ? `The first period that cannot be met is ${shortened(period)}.`
    : `The periods up to ${shortened(period)} cannot all be met; the time ran out before the first was found.`;
  if (item !== undefined && limits[0] === 'Operations')
    return [when, `No capacity would mend it: item ${shortened(item)} is needed, but no operation makes or buys it.`];
  if (item !== undefined) {
    return [when, `No capacity would mend it: item ${shortened(item)} is held back by ${limits.join(' and ')}.`];
  }
  if (extraCapacity === null) return [when, 'The time ran out before the extra capacity that would mend it was found.'];

  const resources = [...new Set(extra.map(({ resource }) => shortened(resource)))];
  const places = extra.map(({ resource, period, amount }) => {
    return `${roundedUp(amount)} in period ${shortened(period)}${resources.length > 1 ? ` on ${shortened(resource)}` : ''}`;
  });
  const rest = places.length > MOST_LISTED ? `, and ${places.length - MOST_LISTED} more that --json lists` : '';
  const floor = extraBound ? ` (no less than ${briefDecimal(extraBound)} can)` : '';
  const total = extraIsLeast
    ? `The least extra capacity that would mend it is ${roundedUp(extraCapacity)}`
    : `An extra capacity of ${roundedUp(extraCapacity)} would mend it${floor}, but less may do`;
  return [
    when,
    hasResources(problem.instance)
      ? `Capacity is short on ${resourceNoun(problem)} ${resources.join(' and ')}.`
      : 'Capacity is short on the one resource.',
    `${total}. Add ${places.slice(0, MOST_LISTED).join(', ')}${rest}.`,
  ];
}

/** So that adding what is shown is enough. */
function roundedUp(amount: number): string {
  const scale = 10 ** Math.max(2, 2 - Math.floor(Math.log10(amount)));
  return plainDecimal(Math.ceil(amount * scale * (1 - 1e-11)) / scale);
}
