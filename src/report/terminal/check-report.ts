import { breachLine, type Check } from '../../analysis/check.js';
import { countOf, plainDecimal } from '../../base/text/numbers.js';
import { type Problem, resourceNoun } from '../../model/problem.js';
import { Page } from './page.js';
import { costsTable } from './solve-report.js';
import type { Terminal } from './terminal.js';

/** What `lotsize check` prints. */
export function checkReport(problem: Problem, check: Check, terminal: Terminal): string {
  const page = new Page(problem, terminal);
  const { paint } = terminal;
  const { violations, objective } = check;
  const broken = [
    page.heading('Broken constraints'),
    ...violations.map((breach) => page.sentence(breachLine(breach, resourceNoun(page.problem)))),
  ];
  const verdict = check.feasible
    ? paint.green('feasible: the plan breaks no constraint')
    : paint.red(`not feasible: the plan breaks ${countOf(violations.length, 'constraint')}`);
  const parts = [
    `${page.reading()}\n${page.sentence(`The plan's ${page.problem.carriesOver ? 'stock is' : 'setups and stock are'} worked out from its lots.`)}`,
    costsTable(page, check),
    ...(check.feasible ? [] : [broken.join('\n')]),
    `${verdict}\n${paint.bold(`OBJ = ${plainDecimal(objective)}`)}`,
  ];
  return `${parts.join('\n\n')}\n`;
}
