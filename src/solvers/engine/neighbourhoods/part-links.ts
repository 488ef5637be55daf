import type { CoreProblem } from '../core/core-problem.js';
import { LinkList, type Links, type LinkTerm } from '../core/links.js';
import type { Schedule } from '../core/schedule.js';
import type { VectorLayout } from '../core/variables.js';
import type { Neighbourhood } from './subproblem.js';

export interface PartLinks {
  readonly links: Links;
  /** By link: the whole problem's. */
  readonly origins: readonly number[];
}

/**
 * The links of a neighbourhood, each with the slack that it has in the schedule. One that has a single stock left
 * becomes a limit of `part`. `current` is the schedule's own solution to `part`.
 */
export function linksOfPart(
  schedule: Schedule,
  neighbourhood: Neighbourhood,
  part: CoreProblem,
  current: Schedule,
): PartLinks {
  if (schedule.problem.links.count === 0) return { links: part.links, origins: [] };
  const values = current.vectors();
  const list = new LinkList(part.layout, part);
  const origins: number[] = [];
  for (const [link, terms] of termsInside(schedule.problem, neighbourhood, part.layout)) {
    const used = terms.reduce((total, [variable, coefficient]) => total + coefficient * values[variable], 0);
    const price = schedule.problem.links.price[link];
    if (price < Infinity) list.add(terms, used + schedule.linkSlack[link], 1, price);
    else if (schedule.breachOf(link) > 0) list.addAsRow(terms, used + schedule.linkSlack[link], 1);
    else list.add(terms, used + Math.max(0, schedule.linkSlack[link]), 1);
    if (list.count > origins.length) origins.push(link);
  }
  return { links: list.toLinks(part.itemCount), origins };
}

/** By link: its terms in the neighbourhood, with the variables of that layout, ascending. */
function termsInside(
  { links, layout, periodCount }: CoreProblem,
  neighbourhood: Neighbourhood,
  partLayout: VectorLayout,
): Map<number, LinkTerm[]> {
  const terms = new Map<number, LinkTerm[]>();
  neighbourhood.items.forEach((item, rank) => {
    for (let index = links.itemStart[item]; index < links.itemStart[item + 1]; index++) {
      const term = links.itemTerms[index];
      const place = links.variable[term] % layout.width;
      const period = (place % periodCount) - neighbourhood.firstPeriod;
      if (period < 0 || period >= neighbourhood.periodCount) continue;
      const variable = rank * partLayout.width + Math.floor(place / periodCount) * partLayout.periodCount + period;
      const known = terms.get(links.link[term]) ?? [];
      known.push([variable, links.coefficient[term]]);
      terms.set(links.link[term], known);
    }
  });
  return terms;
}
