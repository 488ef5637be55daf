// The report that `solve -o plan.html` writes.

import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { ExplainedResult } from '../../analysis/infeasibility.js';
import { type Review, reviewOf } from '../../analysis/review.js';
import { cautionLines, type Remark } from '../../base/remarks.js';
import { builtFile } from '../../base/threads/workers.js';
import { loadsOf } from '../../model/plans/load.js';
import { shownTables } from '../../model/plans/shown-tables.js';
import { describeSize, type Problem } from '../../model/problem.js';
import { infeasibilityNote } from '../wording/infeasibility-note.js';
import { repairNote } from '../wording/repair-note.js';
import { STOP_REASONS } from '../wording/verdicts.js';
import { bottlenecksSection, capacityAnalysis } from './bottlenecks.js';
import { detailSections } from './details.js';
import { documentOf } from './document.js';
import { html, Markup } from './markup.js';
import { attentionSection, changesSection, costsSection, loadSection, releaseSection } from './overview.js';
import { causeKeyOf, packed } from './payload.js';
import type { ResourceRecord } from './records.js';

/** The script shows it, so it is not there where scripts do not run. */
const NAVIGATION = html`<nav hidden><input type="search" placeholder="Find an item, an order or a resource" aria-label="Find">
<a href="#">Summary</a> <a href="#late">Late orders</a> <a href="#release">Orders to release</a> <a href="#items">Items</a> <a href="#load">Load</a>
<div id="found" hidden></div></nav><section id="view" hidden></section>`;

/** With `onFailure`, the page can do without the worth of the bottlenecks. */
export async function planPage(
  problem: Problem,
  result: ExplainedResult,
  signal?: AbortSignal,
  onFailure?: (error: unknown) => void,
): Promise<string> {
  const { status, stopReason, method, seconds } = result;
  const linesOf = (wanted: Remark['kind']): string[] =>
    cautionLines(problem.instance.remarks?.filter(({ kind }) => kind === wanted));
  const opening = html`<p class="soft">${describeSize(problem)}; ${status}: ${STOP_REASONS[stopReason]} (${method}, ${seconds.toFixed(2)} s)</p>`;
  const warnings = [...linesOf('warning'), ...repairNote(result)].map((note) => html`<p class="warning">${note}</p>`);
  const closing =
    linesOf('note').length > 0 &&
    html`<h2>How the data was read</h2>${linesOf('note').map((note) => html`<p class="soft">${note}</p>`)}`;
  const title = `${result.plan ? 'Production plan' : 'No plan'} for ${result.instance ?? 'the instance'}`;
  if (!result.plan) {
    const causes = infeasibilityNote(problem, result).map((line) => html`<p>${line}</p>`);
    return documentOf(title, [opening, warnings, causes, closing]);
  }
  const review = reviewOf(problem, result);
  const resources = resourceRecordsOf(review);
  const bottlenecks = await capacityAnalysis(review, result, signal).catch(onFailure);
  const summary = [
    attentionSection(review, warnings),
    loadSection(review, resources),
    costsSection(problem, result),
    changesSection(result),
    releaseSection(review),
    bottlenecksSection(problem, bottlenecks ?? []),
    detailSections(review, resources),
    closing,
  ];
  const body = html`${opening}${NAVIGATION}<main>${summary}</main>${dataOf(review, resources)}`;
  return documentOf(title, body, readFileSync(builtFile('report.js'), 'utf8'));
}

function resourceRecordsOf({ problem, plan }: Review): ResourceRecord[] {
  const added = shownTables(problem, plan, 'resource');
  return problem.labels.resource.map((_, resource) => ({
    loads: loadsOf(problem, plan, resource),
    lines: added.map(({ title, rows }) => [title, rows[resource]]),
  }));
}

function dataOf(review: Review, resources: readonly ResourceRecord[]): Markup {
  const causes = new Map(review.lateLines.map((line) => [causeKeyOf(line), review.causesOf(line)]));
  const text = packed({ ledger: review.ledger, causes: [...causes], resources });
  return html`<data hidden value="${new Markup(gzipSync(text, { level: 4 }).toString('base64'))}"></data>`;
}
