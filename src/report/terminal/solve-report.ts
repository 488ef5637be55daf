import type { ExplainedResult } from '../../analysis/infeasibility.js';
import { briefDecimal, percent, plainDecimal } from '../../base/text/numbers.js';
import { shortened } from '../../base/text/printable.js';
import { capitalised, inWords } from '../../base/text/words.js';
import { loadsOf, shareUsed } from '../../model/plans/load.js';
import { lotsOf } from '../../model/plans/public-plan.js';
import { shownTables } from '../../model/plans/shown-tables.js';
import { type Step, stepsOf } from '../../model/plans/steps.js';
import { hasPlainFlow, type Problem, resourceNoun } from '../../model/problem.js';
import type { Change, ResultWithPlan } from '../../model/result.js';
import { hasResources } from '../../model/size.js';
import { CHANGE_HEAD, changeLine, changeSummary } from '../wording/change-lines.js';
import { infeasibilityNote } from '../wording/infeasibility-note.js';
import { repairNote } from '../wording/repair-note.js';
import { meaningOfObjective, type Priced, STOP_REASONS } from '../wording/verdicts.js';
import { LABEL_LENGTH, Page } from './page.js';
import type { Terminal } from './terminal.js';

const MOST_CHANGES = 60;
const MOST_STEPS = 30;

/** What `lotsize solve` prints. The verdict comes last, where it stays on the screen. */
export function solveReport(
  problem: Problem,
  result: ExplainedResult,
  terminal: Terminal,
  showAll: boolean,
  explanation?: string,
): string {
  const page = new Page(problem, terminal, showAll);
  const tables = result.plan
    ? [
        ...quantities(page, result),
        ...(result.plan.sequence
          ? page.resources.flatMap((_, machine) =>
              problem.onMachine[machine].size > 0 ? sequence(page, result, machine, showAll) : [],
            )
          : []),
        ...page.resources.flatMap((_, resource) =>
          problem.notation === 'operations' && problem.usersOf[resource].length + problem.familyCount === 0
            ? []
            : load(page, result, resource),
        ),
        costsTable(page, result),
        ...(result.changes ? [changesTable(page, result.changes, showAll)] : []),
      ]
    : [];
  return `${[page.reading(), ...(explanation ? [explanation] : []), ...tables, verdict(page, result)].join('\n\n')}\n`;
}

/** The lots, the stock where it does not plainly follow from them, and the tables that features add. */
function quantities(page: Page, { plan }: ResultWithPlan): string[] {
  const { items, periods, problem } = page;
  const cell = (value: number): string => (value > 0 ? briefDecimal(value) : '.');
  const grid = (title: string, values: number[][]): string => {
    const rows = items.map((label, item) => [label, ...periods.map((_, period) => cell(values[item][period]))]);
    return page.table(title, ['Item', ...periods], rows);
  };
  const lots = grid(`Lots to ${problem.features.has('LeadTime') ? 'start' : 'make'}, by period`, plan.production);
  const choices =
    problem.notation === 'operations'
      ? problem.operationsOf
          .slice(0, items.length)
          .filter(({ length }) => length > 1)
          .flat()
      : [];
  const byOperation = choices.map((operation) => [
    shortened(problem.labels.operation[operation], 3 * LABEL_LENGTH),
    ...lotsOf(problem, plan, operation).slice(0, periods.length).map(cell),
  ]);
  return [
    [lots, ...page.omissions()].join('\n'),
    ...(choices.length > 0
      ? [page.table('Lots by operation, where an item has several', ['Operation', ...periods], byOperation)]
      : []),
    ...(hasPlainFlow(problem) ? [] : [grid('Stock at the end of each period', plan.stock)]),
    ...shownTables(problem, plan, 'item').map(({ title, rows }) => grid(title, rows)),
  ];
}

function sequence(page: Page, { plan }: ResultWithPlan, machine: number, showAll: boolean): string {
  const steps = stepsOf(page.problem, plan, machine);
  const textOf = ({ item, position, quantity }: Step): string =>
    `${page.label('items', item)} (${briefDecimal(quantity)}${position === 0 ? ', carried in' : ''})`;
  const lines = page.periods.map((label, period) => {
    const shown = steps[period].slice(0, showAll ? undefined : MOST_STEPS).map(textOf);
    const rest = steps[period].length - shown.length;
    return page.sentence(`${label}: ${shown.join(' > ') || 'idle'}${rest > 0 ? ` > and ${rest} more` : ''}`);
  });
  const subject = hasResources(page.instance) ? ` on ${resourceNoun(page.problem)} ${page.resources[machine]}` : '';
  return [page.heading(`Sequence${subject}, with each lot`), ...lines].join('\n');
}

function load(page: Page, { plan }: ResultWithPlan, resource: number): string {
  const loads = loadsOf(page.problem, plan, resource, page.periods.length);
  const added = shownTables(page.problem, plan, 'resource');
  const rows = page.periods.map((label, period) => {
    const { making, settingUp, total, capacity } = loads[period];
    const times = [
      ...[making, settingUp, total].map(briefDecimal),
      capacity < Infinity ? briefDecimal(capacity) : 'unlimited',
    ];
    return [
      label,
      ...times,
      shareUsed(loads[period]),
      ...added.map((table) => briefDecimal(table.rows[resource][period])),
    ];
  });
  const head = ['Period', 'Making', 'Setups', 'Load', 'Capacity', 'Used', ...added.map(({ title }) => title)];
  const subject = hasResources(page.instance) ? `, on ${resourceNoun(page.problem)} ${page.resources[resource]}` : '';
  return page.table(`Load against capacity${subject}`, head, rows);
}

function changesTable(page: Page, changes: readonly Change[], showAll: boolean): string {
  if (changes.length === 0) return page.heading(changeSummary(changes));
  const shown = showAll ? changes : changes.slice(0, MOST_CHANGES);
  const rows = shown.map((change) => changeLine(change, briefDecimal).map((text) => shortened(text, LABEL_LENGTH)));
  const rest =
    shown.length < changes.length
      ? [page.sentence(`These are the first ${shown.length}. For the rest, use --all or -o plan.xlsx.`)]
      : [];
  return [page.table(changeSummary(changes), CHANGE_HEAD, rows), ...rest].join('\n');
}

export function costsTable(page: Page, priced: Priced): string {
  const rows = Object.entries({ ...priced.costs, total: priced.totalCost }).map(([name, amount]) => [
    capitalised(inWords(name)),
    plainDecimal(amount),
  ]);
  return `${page.table('Costs', ['Cost', 'Amount'], rows)}\n${page.sentence(meaningOfObjective(priced))}`;
}

function verdict(page: Page, result: ExplainedResult): string {
  const { status, stopReason, objective, bound, gap, method, formulation, lpBound = null, seconds } = result;
  const { paint } = page.terminal;
  const colour = { optimal: paint.green, feasible: paint.yellow, infeasible: paint.red, 'no-plan': paint.red }[status];
  const figures = [
    objective === null ? '' : paint.bold(`OBJ = ${plainDecimal(objective)}`),
    bound === null ? '' : `bound ${briefDecimal(bound)}`,
    gap === null ? '' : `gap ${percent(gap)}`,
    lpBound === null ? '' : `LP bound ${briefDecimal(lpBound)}`,
  ].filter((figure) => figure !== '');
  const solver = formulation ? `${method}, ${formulation}` : method;
  return [
    ...repairNote(result).map((note) => page.sentence(note)),
    colour(page.sentence(`${status}: ${STOP_REASONS[stopReason]} (${solver}, ${seconds.toFixed(3)} s)`)),
    ...infeasibilityNote(page.problem, result).map((note) => page.sentence(note)),
    ...(figures.length > 0 ? [figures.join('   ')] : []),
  ].join('\n');
}
