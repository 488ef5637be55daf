// One screen for a plan that is too large to print.

import type { Review } from '../../analysis/review.js';
import { remarkLine } from '../../base/remarks.js';
import { countOf } from '../../base/text/numbers.js';
import { shortened } from '../../base/text/printable.js';
import { remarksOn } from '../../model/instance.js';
import type { ResultWithPlan } from '../../model/result.js';
import { costChanges, loadChanges, lotChanges, orderChanges } from '../lists/comparison.js';
import { costList } from '../lists/costs.js';
import { lateOrderList } from '../lists/late-orders.js';
import { tidied } from '../lists/list.js';
import { fullestResources } from '../lists/resources.js';
import { meaningOfObjective } from '../wording/verdicts.js';
import type { Page } from './page.js';

const [MOST_NOTES, MOST_ROWS] = [4, 4];

/** Its paragraphs, without the verdict. `outputs` are the files that the result is saved to. */
export function planScreen(page: Page, review: Review, result: ResultWithPlan, outputs: readonly string[]): string[] {
  const { comparison, changes, costs } = result;
  const resources = fullestResources(review, MOST_ROWS - 1);
  const lists = comparison
    ? [
        page.list(costChanges(comparison, costs)),
        ...(comparison.earlierCosts ? [] : [page.list(costList(page.problem, costs))]),
        page.list(orderChanges(comparison), MOST_ROWS - 1),
        page.list(loadChanges(comparison), MOST_ROWS - 1),
        page.sentence(lotChanges(changes ?? []).title),
      ]
    : [page.list(costList(page.problem, costs)), lateOrders(page, review, MOST_ROWS)];
  const rest =
    outputs.length > 0
      ? `The whole plan is in ${outputs.map((path) => shortened(path, 200)).join(', ')}.`
      : 'For the whole plan, add -o report.html, -o plan.xlsx or --all.';
  const hint = review.lateOrders.length > 0 ? ' "lotsize why" explains an order or a lot.' : '';
  const meaning = result.objectiveIncludesProduction ? '' : ` ${meaningOfObjective(result)}`;
  return [
    briefReading(page),
    ...lists,
    ...(resources.rows.length > 0 ? [page.list(resources)] : []),
    page.sentence(rest + hint + meaning),
  ];
}

/** The first of the late and lost orders, with a few words on each cause. */
export function lateOrders(page: Page, review: Review, most: number): string {
  const list = lateOrderList(review.ledger, review.lateOrders, (line) => review.causesOf(line), most);
  const hasNumbers = list.rows.some(([order]) => order !== undefined);
  const dropped = ['Description', 'Other short lines', 'Why', ...(hasNumbers ? ['Short'] : [])];
  return page.list(tidied(list, ...dropped), most, review.lateOrders.length);
}

/** Every warning, and the start of the last notes, among which are those on `--set` and `--from`. */
function briefReading(page: Page): string {
  const remarks = remarksOn(page.instance);
  const [notes, warnings] = (['note', 'warning'] as const).map((kind) =>
    remarks.filter((remark) => remark.kind === kind).map(remarkLine),
  );
  const shown = notes.slice(notes.length > MOST_NOTES ? 1 - MOST_NOTES : 0);
  const hiddenCount = notes.length - shown.length;
  return [
    page.title(),
    ...warnings.map((line) => page.sentence(line)),
    ...shown.map((line) => shortened(line, page.terminal.width)),
    ...(hiddenCount > 0
      ? [`${countOf(hiddenCount, 'more note')} on how the data was read: see a report, or add --all.`]
      : []),
  ].join('\n');
}
