// The local search needs a bill of materials, which a recognised model has only as links. This reads one back from them.

import { largest, sum, toRows } from '../../base/arrays.js';
import { NONE } from '../../model/core/axes.js';
import type { Input } from '../../model/core/bom.js';
import { linksAmong, type Operation } from '../../model/core/operation.js';
import { toProblem } from '../../model/plant/validate.js';
import { type Problem, withFeatures } from '../../model/problem.js';
import { type CoreProblem, demandUpTo } from '../engine/core/core-problem.js';
import { termsOf } from '../engine/core/links.js';
import { resourcesUsedBy } from '../engine/core/time-tables.js';
import { isStockVariable, itemOfVariable } from '../engine/core/variables.js';

/** Reading the links takes time for every pair of items. */
const MOST_ITEMS = 2000;

/** A link that makes a component's lots up to `start` cover its parents' lots up to `arrival`. */
interface Supply {
  readonly component: number;
  readonly start: number;
  readonly arrival: number;
  /** By parent. */
  readonly quantities: ReadonlyMap<number, number>;
  /** What the component must have made beyond that. It is negative while an opening stock lasts. */
  readonly beyond: number;
}

/** A problem with the same lots, if the links are those of a bill of materials. It may lack some limits on stock. */
export function withBillOfMaterials(core: CoreProblem): Problem | undefined {
  const { itemCount, periodCount, links, layout } = core;
  if (itemCount > MOST_ITEMS || layout.hasBacklog || core.decay.some(Boolean)) return undefined;
  const readings = Array.from(links.price, (price, link) => (price < Infinity ? undefined : supplyOf(core, link)));
  const supplies = readings.filter((supply) => supply !== undefined);
  const longestLead = largest(supplies.map(({ start, arrival }) => arrival - start));
  // Until its first lot can arrive, a component's opening stock alone limits its parents.
  const isEarly = (link: number): boolean =>
    termsOf(links, link).every(([variable]) => variable % layout.width < longestLead);
  if (
    supplies.length === 0 ||
    readings.some((supply, link) => !supply && links.price[link] === Infinity && !isEarly(link))
  )
    return undefined;

  const inputsOf = Array.from({ length: itemCount }, () => new Map<number, Input>());
  const [leadTime, initialStock, delivered] = Array.from({ length: 3 }, () => new Float64Array(itemCount));
  const demand = core.demand.slice();
  for (const { component } of supplies) demand.fill(0, component * periodCount, (component + 1) * periodCount);
  for (const { component, start, arrival, quantities, beyond } of supplies.sort((a, b) => a.arrival - b.arrival)) {
    for (const [parent, quantity] of quantities) inputsOf[parent].set(component, { parent, component, quantity });
    leadTime[component] = arrival - start;
    initialStock[component] = Math.max(initialStock[component], -beyond);
    const due = Math.max(0, beyond + initialStock[component] - delivered[component]);
    demand[component * periodCount + arrival] += due;
    delivered[component] += due;
  }
  const { resourceCount, setupCost, unitCost, unitTime, setupTime, capacity, overtimeCost, minLot, maxLot, batchSize } =
    core;
  const operations = inputsOf.map((inputs, item): Operation => {
    const uses = resourcesUsedBy(core, item).map((resource) => ({ resource, row: resource * itemCount + item }));
    return { item, kind: 'make', inputs: [...inputs.values()], uses, machine: NONE, family: NONE, rank: item };
  });
  const routing = linksAmong(operations, core);
  return withFeatures({
    ...toProblem({ demand: toRows(demand, periodCount), setupCost: 0, holdingCost: 0 }),
    ...{ resourceCount, setupCost, unitCost, capacity, overtimeCost, minLot, maxLot, batchSize },
    ...{ ...routing, timePerUnit: unitTime, timePerSetup: setupTime, leadTime, initialStock },
    holdingCost: ownHoldingCosts(core, { bom: routing.bom, leadTime }),
    maxOvertime: overtimeCost.map((cost) => (cost < Infinity ? Infinity : 0)),
  });
}

function supplyOf(core: CoreProblem, link: number): Supply | undefined {
  const { links, layout, periodCount, order } = core;
  const terms = termsOf(links, link).map(([variable, coefficient]) => ({
    item: isStockVariable(variable, layout) ? itemOfVariable(variable, layout) : -1,
    period: variable % layout.width,
    coefficient,
  }));
  const [own, ...others] = terms.filter(({ coefficient }) => coefficient < 0);
  const parents = terms.filter(({ coefficient }) => coefficient > 0);
  if (!own || own.item < 0 || others.length > 0 || parents.length === 0) return undefined;
  const arrival = parents[0].period;
  const comeFirst = parents.every(
    ({ item, period }) => item >= 0 && period === arrival && order.indexOf(item) < order.indexOf(own.item),
  );
  if (!comeFirst || arrival < own.period) return undefined;
  const quantities = new Map(parents.map(({ item, coefficient }) => [item, -coefficient / own.coefficient]));
  const made = demandUpTo(core, own.item * periodCount + own.period) + links.limit[link] / own.coefficient;
  const used = sum(
    Array.from(quantities, ([parent, quantity]) => quantity * demandUpTo(core, parent * periodCount + arrival)),
  );
  const beyond = Math.abs(made - used) > 1e-9 * used ? made - used : 0;
  return { component: own.item, start: own.period, arrival, quantities, beyond };
}

/** The engine charges only for what an item's stock adds to the components in it, and from the start of a lot. */
function ownHoldingCosts(
  { periodCount, holdingCost }: CoreProblem,
  { bom, leadTime }: Pick<Problem, 'bom' | 'leadTime'>,
): Float64Array {
  const costs = new Float64Array(holdingCost.length);
  for (const item of bom.order.toReversed()) {
    for (let period = 0; period < periodCount; period++) {
      const start = Math.max(0, period - leadTime[item]);
      const inside = bom.componentsOf[item].map(
        ({ component, quantity }) => quantity * costs[component * periodCount + start],
      );
      costs[item * periodCount + period] = Math.max(0, holdingCost[item * periodCount + start] + sum(inside));
    }
  }
  return costs;
}
