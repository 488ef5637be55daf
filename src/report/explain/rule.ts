import { finish } from '../../base/task.js';
import { briefDecimal } from '../../base/text/numbers.js';
import { type Reasoning, ruleLots } from '../../solvers/heuristics/rule-lots.js';
import { type LotRule, RULES, type RuleName } from '../../solvers/heuristics/rules.js';
import type { Page } from '../terminal/page.js';

/** For each item, every lot that a rule has weighed, and the ones that it has chosen. */
export function explainRule(name: RuleName, page: Page): string {
  const rule: LotRule = RULES[name];
  const rows = page.items.map((): string[][] => []);
  finish(
    ruleLots(page.problem, rule, (reasoning) => {
      if (reasoning.start < page.periods.length) rows[reasoning.item]?.push(...rowsOf(reasoning, rule, page));
    }),
  );
  const head = ['Lot in', 'Covers to', 'Demand', 'Setup', 'Holding', rule.measure, 'Make'];
  const tables = page.items.map((label, item) =>
    rows[item].length > 0
      ? page.table(`Item ${label}`, head, rows[item])
      : page.sentence(`Item ${label} needs no lot.`),
  );
  const idea = `${name}: ${rule.summary}. A lot grows, a period at a time, until "${rule.measure}" would rise. Demand is net of stock, and capacity is not looked at.`;
  return [page.sentence(idea), ...tables].join('\n\n');
}

function rowsOf({ start, candidates, chosen, lot }: Reasoning, rule: LotRule, page: Page): string[][] {
  const shown = candidates.filter(
    (candidate, rank) => rank < page.periods.length || candidate.periods >= chosen.periods,
  );
  return shown.map((candidate, rank) => [
    rank === 0 ? page.label('periods', start) : '',
    page.label('periods', start + candidate.periods - 1),
    ...[candidate.demand, candidate.setupCost, candidate.holdingCost, rule.score(candidate)].map(briefDecimal),
    candidate === chosen ? briefDecimal(lot) : '',
  ]);
}
