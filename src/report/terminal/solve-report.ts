import { fixedCostsOf } from '../../analysis/fixed-costs.js';
import type { ExplainedResult } from '../../analysis/infeasibility.js';
import { reviewOf } from '../../analysis/review.js';
import { briefDecimal, percent, plainDecimal } from '../../base/text/numbers.js';
import { shortened } from '../../base/text/printable.js';
import { inWords } from '../../base/text/words.js';
import { loadsOf, shareUsed } from '../../model/plans/load.js';
import { lotsOf } from '../../model/plans/public-plan.js';
import { shownTables } from '../../model/plans/shown-tables.js';
import { type Step, stepsOf } from '../../model/plans/steps.js';
import { hasPlainFlow, type Problem, resourceNoun } from '../../model/problem.js';
import type { Costs, ResultWithPlan } from '../../model/result.js';
import { hasResources } from '../../model/size.js';
import { changeLists } from '../lists/comparison.js';
import { costName } from '../lists/costs.js';
import { infeasibilityNote } from '../wording/infeasibility-note.js';
import { repairNote } from '../wording/repair-note.js';
import { meaningOfObjective, type Priced, STOP_REASONS } from '../wording/verdicts.js';
import { LABEL_LENGTH, Page } from './page.js';
import { lateOrders, planScreen } from './plan-screen.js';
import type { Terminal } from './terminal.js';

const MOST_LISTED = 30;

export interface Showing {
  /** Whether even a large plan is printed in full. */
  readonly all?: boolean;
  readonly explanation?: string;
  /** The files that the result is saved to. */
  readonly outputs?: readonly string[];
}

/** What `lotsize solve` prints. The verdict comes last, where it stays on the screen. */
export function solveReport(
  problem: Problem,
  result: ExplainedResult,
  terminal: Terminal,
  { all, explanation, outputs = [] }: Showing = {},
): string {
  const page = new Page(problem, terminal, all);
  const [reading, ...parts] = !result.plan
    ? [page.reading()]
    : page.isTooLarge
      ? planScreen(page, reviewOf(problem, result), result, outputs)
      : wholePlan(page, result);
  const working = explanation ? [[explanation, ...page.omissions()].join('\n')] : [];
  return `${[reading, ...working, ...parts, verdict(page, result)].join('\n\n')}\n`;
}

function wholePlan(page: Page, result: ResultWithPlan): string[] {
  const { problem, resources } = page;
  const { plan } = result;
  const most = page.showsAll ? Infinity : MOST_LISTED;
  const review = plan.backlog || plan.lostSales ? reviewOf(problem, result) : undefined;
  const isUsed = (resource: number): boolean =>
    problem.notation !== 'operations' || problem.usersOf[resource].length + problem.familyCount > 0;
  return [
    page.reading(),
    ...changeLists(result).map((list) => page.list(list, most)),
    ...quantities(page, result),
    ...resources.flatMap((_, machine) =>
      plan.sequence && problem.onMachine[machine].size > 0 ? sequence(page, result, machine) : [],
    ),
    ...resources.flatMap((_, resource) => (isUsed(resource) ? load(page, result, resource) : [])),
    ...(review?.lateOrders.length ? [lateOrders(page, review, most)] : []),
    costsTable(page, result, fixedCostsOf(problem)),
  ];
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
    problem.notation === 'operations' ? problem.operationsOf.filter(({ length }) => length > 1).flat() : [];
  const byOperation = choices.map((operation) => [
    shortened(problem.labels.operation[operation], 3 * LABEL_LENGTH),
    ...lotsOf(problem, plan, operation).map(cell),
  ]);
  return [
    lots,
    ...(choices.length > 0
      ? [page.table('Lots by operation, where an item has several', ['Operation', ...periods], byOperation)]
      : []),
    ...(hasPlainFlow(problem) ? [] : [grid('Stock at the end of each period', plan.stock)]),
    ...shownTables(problem, plan, 'item').map(({ title, rows }) => grid(title, rows)),
  ];
}

function sequence(page: Page, { plan }: ResultWithPlan, machine: number): string {
  const steps = stepsOf(page.problem, plan, machine);
  const textOf = ({ item, position, quantity }: Step): string =>
    `${page.label('items', item)} (${briefDecimal(quantity)}${position === 0 ? ', carried in' : ''})`;
  const lines = page.periods.map((label, period) =>
    page.sentence(`${label}: ${steps[period].map(textOf).join(' > ') || 'idle'}`),
  );
  const subject = hasResources(page.instance) ? ` on ${resourceNoun(page.problem)} ${page.resources[machine]}` : '';
  return [page.heading(`Sequence${subject}, with each lot`), ...lines].join('\n');
}

function load(page: Page, { plan }: ResultWithPlan, resource: number): string {
  const loads = loadsOf(page.problem, plan, resource);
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

/** `fixed` is the part of each cost that every plan pays. */
export function costsTable(page: Page, priced: Priced, fixed: Partial<Costs> = {}): string {
  const rows = Object.entries({ ...priced.costs, total: priced.totalCost }).map(([name, amount]) => [
    costName(name),
    plainDecimal(amount),
  ]);
  const parts = Object.entries(fixed).flatMap(([name, amount]) =>
    amount > 0 && (name !== 'production' || priced.objectiveIncludesProduction)
      ? `${briefDecimal(amount)} for ${inWords(name)}`
      : [],
  );
  const notes = [
    meaningOfObjective(priced),
    ...(parts.length > 0 ? [`Every plan pays at least ${parts.join(', ')}.`] : []),
  ];
  return `${page.table('Costs', ['Cost', 'Amount'], rows)}\n${page.sentence(notes.join(' '))}`;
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
