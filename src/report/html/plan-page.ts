// The report that `solve -o plan.html` writes.

import { type Bottleneck, bottlenecksOf, byWorth, priceBottlenecks } from '../../analysis/bottlenecks.js';
import type { ExplainedResult } from '../../analysis/infeasibility.js';
import { lotForLotVerdict } from '../../analysis/lot-for-lot.js';
import { inChunks } from '../../base/arrays.js';
import { Clock } from '../../base/clock.js';
import { cautionLines, type Remark } from '../../base/remarks.js';
import { countOf, groupedDecimal, percent } from '../../base/text/numbers.js';
import { capitalised, inWords } from '../../base/text/words.js';
import type { Labels } from '../../model/labels.js';
import { type Load, loadsOf, shareUsed } from '../../model/plans/load.js';
import { shownTables } from '../../model/plans/shown-tables.js';
import type { Problem } from '../../model/problem.js';
import { describeSize, resourceNoun } from '../../model/problem.js';
import type { ResultWithPlan } from '../../model/result.js';
import { hasResources } from '../../model/size.js';
import { infeasibilityNote } from '../wording/infeasibility-note.js';
import { repairNote } from '../wording/repair-note.js';
import { STOP_REASONS } from '../wording/verdicts.js';
import { legend, loadChart, stockCard } from './charts.js';
import { documentOf, tableOf } from './document.js';
import { ganttSection } from './gantt.js';
import { gridOf, gridPart, spansOf } from './grids.js';
import { type Content, html, type Markup } from './markup.js';
import { changesSection, ordersSection, quantityText, recordsSection, shortagesSection } from './records.js';

const MOST_SHOWN = { item: 10_000, period: 520, resource: 50, cells: 600_000, bottlenecks: 100 } as const;
/** The time allowed for working out what more capacity is worth. */
const ANALYSIS_MS = 10_000;
const CARDS_PER_BLOCK = 60;

/** With `onFailure`, the page can do without the worth of the bottlenecks. */
export async function planPage(
  problem: Problem,
  result: ExplainedResult,
  signal?: AbortSignal,
  onFailure?: (error: unknown) => void,
): Promise<string> {
  const { instance } = problem;
  const { status, stopReason, method, seconds } = result;
  const linesOf = (wanted: Remark['kind']): string[] =>
    cautionLines(instance.remarks?.filter(({ kind }) => kind === wanted));
  const notes = [...linesOf('warning'), ...repairNote(result)];
  const closing =
    linesOf('note').length > 0 &&
    html`<h2>How the data was read</h2>${linesOf('note').map((note) => html`<p class="soft">${note}</p>`)}`;
  const opening = html`<p class="soft">${describeSize(problem)}; ${status}: ${STOP_REASONS[stopReason]} (${method}, ${seconds.toFixed(2)} s)</p>
${notes.map((note) => html`<p class="soft">${note}</p>`)}`;
  const title = `${result.plan ? 'Production plan' : 'No plan'} for ${result.instance ?? 'the instance'}`;
  if (!result.plan) {
    return documentOf(title, [
      opening,
      infeasibilityNote(problem, result).map((line) => html`<p>${line}</p>`),
      closing,
    ]);
  }
  const bottlenecks = bottlenecksOf(problem, result);
  await priceBottlenecks(bottlenecks, problem, result, new Clock(performance.now() + ANALYSIS_MS, signal)).catch(
    onFailure,
  );
  const page = new PlanPage(problem, result);
  return documentOf(title, [
    opening,
    shortagesSection(problem, result.plan, page.labels),
    page.costs(),
    result.changes && changesSection(result.changes),
    ordersSection(problem, result.plan, page.labels),
    ganttSection(problem, result.plan, page.labels, page.shown),
    page.load(),
    page.bottlenecks(bottlenecks.sort(byWorth)),
    page.lots(),
    page.stock(),
    recordsSection(problem, result.plan, page.shown),
    closing,
  ]);
}

/** The best plan may cost as little as the bound, so the excess is a share of that, and not of OBJ as the gap is. */
function excessText({ objective, bound }: ResultWithPlan): string {
  if (bound !== null && objective <= bound) return 'no plan is cheaper';
  return bound ? `at most ${percent(objective / bound - 1)} over the best` : 'a cheaper plan may exist';
}

class PlanPage {
  readonly labels: Labels;
  readonly shown: Labels;

  constructor(
    private readonly problem: Problem,
    private readonly result: ResultWithPlan,
  ) {
    this.labels = problem.labels;
    const period = this.labels.period.slice(0, MOST_SHOWN.period);
    const item = this.labels.item.slice(0, Math.min(MOST_SHOWN.item, MOST_SHOWN.cells / period.length));
    this.shown = { item, period, resource: this.labels.resource.slice(0, MOST_SHOWN.resource) };
  }

  costs(): Markup {
    const { objective, totalCost, costs, plan } = this.result;
    const plain = lotForLotVerdict(this.problem);
    const saving = plain.totalCost - totalCost;
    const overloaded = new Set(plain.violations.filter(({ rule }) => rule === 'capacity').map(({ period }) => period));
    const fault = overloaded.size > 0 ? `overloads ${countOf(overloaded.size, 'period')}` : 'breaks the limits';
    const setups =
      plan.sequence?.flat(2).length ?? plan.setup.reduce((count, row) => count + row.filter(Boolean).length, 0);
    const figure = (name: string, amount: number, remark: string = ''): Markup =>
      html`<div><dt>${name}<dd><b>${groupedDecimal(amount)}</b><small>${remark}</small></div>`;
    const parts = Object.entries(costs).map(([name, amount]) =>
      figure(`${capitalised(inWords(name))} cost`, amount, name === 'setup' ? countOf(setups, 'setup') : ''),
    );
    const share = saving !== 0 && objective + saving > 0 ? percent(Math.abs(saving) / (objective + saving)) : '';
    return html`<dl class="figures">${figure('Cost of the plan', objective, excessText(this.result))}
${figure(saving >= 0 ? 'Saved on lot-for-lot' : 'More than lot-for-lot', Math.abs(saving), share)}${parts}</dl>
<p class="soft">${objective < totalCost && `Production costs the same in every plan, and is left out. With it the total is ${groupedDecimal(totalCost)}.`}
Lot-for-lot makes each demand in its own period, at a cost of ${groupedDecimal(objective + saving)}${
      plain.violations.length > 0 && `, but ${fault} and could not be run`
    }.</p>
${this.omissions()}`;
  }

  load(): Markup {
    const { period: periods, resource: resources } = this.shown;
    const sections = resources.map((label, resource) => {
      const loads = loadsOf(this.problem, this.result.plan, resource, periods.length);
      const row = (name: string, cell: (load: Load) => string): string[] => [name, ...loads.map(cell)];
      const rows = [
        row('Time making', ({ making }) => groupedDecimal(making)),
        row('Time setting up', ({ settingUp }) => groupedDecimal(settingUp)),
        row('Capacity', ({ capacity }) => (capacity < Infinity ? groupedDecimal(capacity) : '∞')),
        ...shownTables(this.problem, this.result.plan, 'resource').map((table) => [
          table.title,
          ...loads.map((_, period) => groupedDecimal(table.rows[resource][period])),
        ]),
        row('Used', shareUsed),
      ];
      return [
        hasResources(this.problem.instance) && html`<h3>${capitalised(resourceNoun(this.problem))} ${label}</h3>`,
        spansOf(periods, rows).map((span) =>
          gridPart('Period', periods, rows, span, 'even load', loadChart(loads, span)),
        ),
      ];
    });
    return html`<h2>Load against capacity</h2>
${legend(['blue', '■', 'making'], ['amber', '■', 'setting up'], ['', '—', 'capacity'])}${sections}`;
  }

  bottlenecks(all: readonly Bottleneck[]): Markup {
    if (all.length === 0) return html`<h2>Bottlenecks</h2><p>${this.busiest()}</p>`;
    const resourceCell = (text: string): string[] => (hasResources(this.problem.instance) ? [text] : []);
    const rows = all
      .slice(0, MOST_SHOWN.bottlenecks)
      .map(({ resource, period, load, worth, isExact }) => [
        this.labels.period[period],
        ...resourceCell(this.labels.resource[resource]),
        shareUsed(load),
        groupedDecimal(load.total),
        groupedDecimal(load.settingUp),
        worth === undefined ? 'not worked out' : `${isExact ? '' : 'at most '}${groupedDecimal(worth)}`,
      ]);
    return html`<h2>Bottlenecks</h2>
<p class="soft">The periods that are full or nearly so${all.length > rows.length && ` (${rows.length} of ${all.length})`}, and what one more hour,
or whatever the unit of capacity is, would save in each with the same setups${
      this.problem.features.has('BatchSize') && ' and lots of any size'
    }. Other setups might save more.</p>
${tableOf(['Period', ...resourceCell(capitalised(resourceNoun(this.problem))), 'Used', 'Load', 'Of it, setting up', 'One more hour saves'], rows)}`;
  }

  /** The lots, and the other decisions that no chart shows. */
  lots(): Content {
    const { problem, result, shown } = this;
    const lots = {
      title: `Lots to ${problem.features.has('LeadTime') ? 'start' : 'make'}`,
      rows: result.plan.production,
    };
    const others = shownTables(problem, result.plan, 'item').filter(({ shortage }) => !shortage);
    return [lots, ...others].map(({ title, rows }) => {
      const lines = shown.item.map((label, item) => [
        label,
        ...rows[item].slice(0, shown.period.length).map(quantityText),
      ]);
      return html`<h2>${title}</h2>${gridOf('Item', shown.period, lines, 'lots')}`;
    });
  }

  stock(): Markup {
    const { plan } = this.result;
    const owed = shownTables(this.problem, plan, 'item').find(({ isOwed }) => isOwed);
    const { item: items, period: periods } = this.shown;
    const cards = items.map((label, item) =>
      stockCard(label, periods, plan.stock[item].slice(0, periods.length), owed?.rows[item].slice(0, periods.length)),
    );
    const blocks = inChunks(cards, CARDS_PER_BLOCK).map(
      (block) =>
        html`<div class="cards lazy" style="contain-intrinsic-size: auto ${14 * block.length}px">${block}</div>`,
    );
    return html`<h2>Stock over time</h2>
<p class="soft">At the end of each period, each item on its own scale${
      owed && `; ${owed.name} is below the line`
    }.</p>${blocks}`;
  }

  private busiest(): string {
    const { problem, result, labels } = this;
    const limited = labels.resource.flatMap((name, resource) =>
      loadsOf(problem, result.plan, resource).flatMap((load, period) => {
        const place = `${labels.period[period]}${hasResources(this.problem.instance) ? ` on ${name}` : ''}`;
        return shareUsed(load) ? [{ share: load.total / load.capacity, text: `${place} (${shareUsed(load)})` }] : [];
      }),
    );
    if (limited.length === 0) return 'There are none: capacity is unlimited.';
    const top = limited
      .sort((left, right) => right.share - left.share)
      .slice(0, 3)
      .map(({ text }) => text);
    return `No period is nearly full, so one more hour saves nothing with the same setups. The busiest are ${top.join(', ')}.`;
  }

  private omissions(): Content {
    const { item, period, resource } = this.shown;
    const shown = describeSize({
      ...this.problem,
      itemCount: item.length,
      periodCount: period.length,
      resourceCount: resource.length,
    });
    return (
      shown !== describeSize(this.problem) && html`<p>This page shows the first ${shown}. A .csv plan has them all.</p>`
    );
  }
}
