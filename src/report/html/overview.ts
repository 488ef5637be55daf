// The sections that every report has, however large its plan is. They need no script.

import { lotForLotVerdict } from '../../analysis/lot-for-lot.js';
import type { Cause } from '../../analysis/pegging/cause.js';
import type { DemandLine } from '../../analysis/pegging/order-book.js';
import type { Review } from '../../analysis/review.js';
import { groupedBy, largest } from '../../base/arrays.js';
import { countOf, groupedDecimal, percent } from '../../base/text/numbers.js';
import { rowOf } from '../../model/core/axes.js';
import type { Ledger } from '../../model/plans/ledger.js';
import { ordersOf } from '../../model/plans/records.js';
import type { Problem } from '../../model/problem.js';
import type { ResultWithPlan } from '../../model/result.js';
import { changeLists } from '../lists/comparison.js';
import { costList } from '../lists/costs.js';
import { holdUpList, lateOrderList } from '../lists/late-orders.js';
import { itemLink, type Link, type ListCell, type TitledList, tidied } from '../lists/list.js';
import { releaseLists } from '../lists/releases.js';
import { fullestResources } from '../lists/resources.js';
import { heatMap } from './heat-map.js';
import { type Content, html, type Markup } from './markup.js';
import type { ResourceRecord } from './records.js';
import { cutListOf, linkTo, listOf } from './tables.js';

const MOST_SHOWN = { lateOrders: 10, items: 5, resources: 5, changes: 50, releases: 40, heatRows: 30 } as const;
/** A plan with no more lots than this lists those of all periods. */
const FEW_LOTS = 120;

export function attentionSection(review: Review, warnings: Content): Markup {
  const { ledger, lateOrders } = review;
  const causesOf = (line: DemandLine): Cause[] => review.causesOf(line);
  const late = lateOrderList(ledger, lateOrders, causesOf, MOST_SHOWN.lateOrders);
  const holdUps =
    lateOrders.length > MOST_SHOWN.lateOrders && holdUpList(ledger, lateOrders, causesOf, MOST_SHOWN.items);
  const resources = fullestResources(review, MOST_SHOWN.resources);
  const hasFull = review.utilisations().some(({ fullCount }) => fullCount > 0);
  const others = [...(hasFull ? [resources] : []), ...stockLists(ledger)].map(
    (list) => html`<div><h3>${list.title}</h3>${listOf(list, MOST_SHOWN.items)}</div>`,
  );
  return html`<h2>What needs attention</h2>${warnings}<h3>${late.title}</h3>
${cutListOf(tidied(late, holdUps ? 'Why' : 'Cause', 'Other short lines'), MOST_SHOWN.lateOrders, lateOrders.length, { text: 'See them all', view: 'late' })}
${holdUps && html`<h3>${holdUps.title}</h3>${listOf(holdUps)}`}<div class="pair">${others}</div>`;
}

/** For each kind of shortage other than late or lost demand: the items that have it, the most often first. */
function stockLists(ledger: Ledger): TitledList[] {
  const { labels, descriptions, tables } = ledger;
  return ledger.shortages.flatMap(([name, kind]) => {
    if (name === 'backlog' || name === 'lostSales') return [];
    const rows = labels.item
      .map((_, item) => ({ item, row: rowOf(tables[name] as Float64Array, item, ledger) }))
      .map(({ item, row }) => ({ item, row, count: row.filter(Boolean).length }))
      .filter(({ count }) => count > 0)
      .sort((one, other) => other.count - one.count)
      .map(({ item, row, count }): ListCell[] => [itemLink(ledger, item), descriptions[item], count, largest(row)]);
    const title = `${kind}: ${countOf(rows.length, 'item')}${rows.length > MOST_SHOWN.items ? ', these most often' : ''}`;
    return rows.length > 0 ? { title, head: ['Item', 'Description', 'Periods', 'At most'], rows } : [];
  });
}

/** Where not all resources fit, it has the fullest. */
export function loadSection(review: Review, records: readonly ResourceRecord[]): Content {
  const { labels } = review.ledger;
  const used = review.utilisations();
  const shown = used.slice(0, MOST_SHOWN.heatRows).sort((one, other) => one.resource - other.resource);
  const rest =
    shown.length < used.length &&
    html`<p class="soft">These are the ${shown.length} fullest of ${used.length}. <span class="screen">${linkTo({ text: 'See them all', view: 'load' })}.</span></p>`;
  return (
    shown.length > 0 &&
    html`<h2>Load</h2>${heatMap(
      labels,
      records,
      shown.map(({ resource }) => resource),
    )}${rest}`
  );
}

export function costsSection(problem: Problem, result: ResultWithPlan): Markup {
  const { objective, totalCost, costs, plan } = result;
  const plain = lotForLotVerdict(problem);
  const saving = plain.totalCost - totalCost;
  const overloaded = new Set(plain.violations.filter(({ rule }) => rule === 'capacity').map(({ period }) => period));
  const fault = overloaded.size > 0 ? `overloads ${countOf(overloaded.size, 'period')}` : 'breaks the limits';
  const setups =
    plan.sequence?.flat(2).length ?? plan.setup.reduce((count, row) => count + row.filter(Boolean).length, 0);
  const figure = (name: string, amount: number, remark: string = ''): Markup =>
    html`<div><dt>${name}<dd><b>${groupedDecimal(amount < 1e5 ? amount : Math.round(amount))}</b><small>${remark}</small></div>`;
  const share = saving !== 0 && objective + saving > 0 ? percent(Math.abs(saving) / (objective + saving)) : '';
  return html`<h2>Costs</h2><dl class="figures">${figure('Cost of the plan', objective, excessText(result))}
${figure(saving >= 0 ? 'Saved on lot-for-lot' : 'More than lot-for-lot', Math.abs(saving), share)}${figure('Setups', setups)}</dl>
${listOf(costList(problem, costs))}
<p class="soft">${objective < totalCost && 'Production costs the same in every plan, and is left out of the cost of the plan.'}
Lot-for-lot makes each demand in its own period, at a cost of ${groupedDecimal(objective + saving)}${
    plain.violations.length > 0 && `, but ${fault} and could not be run`
  }.</p>`;
}

export function changesSection(result: ResultWithPlan): Content {
  const parts = changeLists(result).map((list) => html`<h3>${list.title}</h3>${cutListOf(list, MOST_SHOWN.changes)}`);
  return parts.length > 0 && html`<h2>What has changed</h2>${parts}`;
}

export function releaseSection({ ledger }: Review): Markup {
  const all = ordersOf(ledger);
  if (all.length === 0) return html`<h2>Orders to release</h2><p>There are none.</p>`;
  const [[first, now]] = groupedBy(all, ({ period }) => period);
  const more: Link = { text: 'See them all', view: 'release', key: first };
  const later = all.slice(now.length);
  const rest =
    all.length > FEW_LOTS
      ? html`<p class="screen">${linkTo({ text: `${groupedDecimal(later.length)} more are released later`, view: 'release', key: later[0]?.period })}.</p>`
      : html`<h2>Orders to release later</h2><div class="pair">${releaseLists(ledger, later).map((list) => html`<div><h3>${list.title}</h3>${listOf(list)}</div>`)}</div>`;
  return html`<h2>Orders to release in period ${ledger.labels.period[first]}</h2>
${releaseLists(ledger, now).map((list) => html`<h3>${list.title}</h3>${cutListOf(list, MOST_SHOWN.releases, undefined, more)}`)}${later.length > 0 && rest}`;
}

/** The best plan may cost as little as the bound, so the excess is a share of that, and not of OBJ as the gap is. */
function excessText({ objective, bound }: ResultWithPlan): string {
  if (bound !== null && objective <= bound) return 'no plan is cheaper';
  return bound ? `at most ${percent(objective / bound - 1)} over the best` : 'a cheaper plan may exist';
}
