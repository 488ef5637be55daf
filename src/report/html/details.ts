// The sections that the report of a small plan prints as well. A large one shows each record only on request.

import type { Review } from '../../analysis/review.js';
import { groupedDecimal } from '../../base/text/numbers.js';
import { capitalised } from '../../base/text/words.js';
import { mrpRecordsOf, type RecordLine } from '../../model/plans/records.js';
import { shownTables } from '../../model/plans/shown-tables.js';
import { resourceNoun } from '../../model/problem.js';
import { hasResources } from '../../model/size.js';
import { itemLink } from '../lists/list.js';
import { ganttSection } from './gantt.js';
import { type Content, html, type Markup } from './markup.js';
import { LOAD_LEGEND, loadGrid, type ResourceRecord, recordGrid, stockOverTime } from './records.js';
import { linkTo } from './tables.js';

const MOST_PRINTED = { items: 50, cells: 3000, resources: 10, slots: 1100 } as const;

export function detailSections(review: Review, resources: readonly ResourceRecord[]): Content {
  const { problem, plan } = review;
  const { itemCount, resourceCount, demand, capacity } = problem;
  const hasFewItems = itemCount <= MOST_PRINTED.items && demand.length <= MOST_PRINTED.cells;
  const hasFewResources = resourceCount <= MOST_PRINTED.resources && capacity.length <= MOST_PRINTED.slots;
  return [
    hasFewResources && ganttSection(problem, plan),
    hasFewItems && [hasFewResources && loadSection(review, resources), lotsSection(review), itemsSection(review)],
  ];
}

function loadSection({ problem }: Review, resources: readonly ResourceRecord[]): Markup {
  const { labels, instance } = problem;
  const parts = resources.map((record, resource) => [
    hasResources(instance) && html`<h3>${capitalised(resourceNoun(problem))} ${labels.resource[resource]}</h3>`,
    loadGrid(labels.period, record),
  ]);
  return html`<h2>Load against capacity</h2>${LOAD_LEGEND}${parts}`;
}

/** The lots, and the other decisions that no record has. */
function lotsSection({ problem, plan }: Review): Content {
  const { labels } = problem;
  const lots = { title: `Lots to ${problem.features.has('LeadTime') ? 'start' : 'make'}`, rows: plan.production };
  return [lots, ...shownTables(problem, plan, 'item').filter(({ shortage }) => !shortage)].map(({ title, rows }) => {
    const lines = labels.item.map((label, item): RecordLine => [label, rows[item]]);
    return html`<h2>${title}</h2>${recordGrid('Item', labels.period, lines, 'lots')}`;
  });
}

function itemsSection({ ledger }: Review): Markup {
  const { labels, descriptions, initialStock } = ledger;
  const recordOf = mrpRecordsOf(ledger);
  const records = labels.item.map((_, item) => {
    const facts = [descriptions[item], initialStock[item] > 0 && `${groupedDecimal(initialStock[item])} on hand`];
    return html`<h3>${linkTo(itemLink(ledger, item))} <small>${facts.filter(Boolean).join('; ')}</small></h3>
${recordGrid('Period', labels.period, recordOf(item), 'even')}`;
  });
  return html`<h2>Stock over time</h2>
<p class="soft">At the end of each period, each item on its own scale${ledger.tables.backlog && '; backlog is below the line'}.</p>
<div class="cards">${labels.item.map((_, item) => stockOverTime(ledger, item))}</div><h2>Item by item</h2>${records}`;
}
