import { shortened } from '../../base/text/printable.js';
import { figureOf, type Violation } from '../core/audit.js';
import { itemOf, rowOf } from '../core/axes.js';
import type { Problem } from '../problem.js';
import type { Freezing } from './freezing.js';

const MOST_MISFITS = 20;
const MOST_LOTS_NAMED = 6;

/** For a problem that has no plan: a sentence for each thing that the frozen lots break, which names them. */
export function misfitsOf(freezing: Freezing): string[] {
  const { problem, earlier, verdict, brokenRules } = freezing;
  const { periodCount, leadTime, operationsOf, labels } = problem;
  const isFinal = ({ item, period }: Violation): boolean =>
    period <
    earlier.frozenCount +
      (item === undefined ? 0 : Math.min(...operationsOf[item].map((operation) => leadTime[operation])));
  const isTooMuch = ({ rule, item = 0 }: Violation): boolean =>
    rule === 'max-stock' && takersOf(problem, item).length === 0;
  const all = brokenRules.length > 0 ? brokenRules : verdict.violations.filter((own) => isFinal(own) || isTooMuch(own));
  // A shortage goes on into the later periods, where it is no news.
  const firsts = new Map(
    all.toReversed().map((own) => [`${own.rule} ${own.item ?? `${own.resource} ${own.period}`}`, own]),
  );
  const nameOf = (cell: number): string =>
    `${figureOf(earlier.lots[cell])} of item ${shortened(labels.item[itemOf(cell, problem)])} in period ${shortened(labels.period[cell % periodCount])}`;
  return [...firsts.values()]
    .sort((one, other) => one.period - other.period)
    .slice(0, MOST_MISFITS)
    .map((violation) => {
      const { item, period } = violation;
      const cells = lotsBehind(violation, freezing);
      const named =
        cells.slice(0, MOST_LOTS_NAMED).map(nameOf).join(', ') + (cells.length > MOST_LOTS_NAMED ? ' and others' : '');
      const subject =
        cells.length > 1
          ? `The frozen lots (${named}) no longer fit`
          : cells.length > 0
            ? `The frozen lot of ${named} no longer fits`
            : 'A lot is missing from the frozen periods';
      const whose = item === undefined ? '' : `, for item ${shortened(labels.item[item])}`;
      return `${subject}: in period ${shortened(labels.period[period])}${whose}, ${violation.describe()}.`;
    });
}

/** The cells of the frozen lots that a violation comes from, largest first. */
function lotsBehind(violation: Violation, { problem, verdict, brokenRules }: Freezing): number[] {
  const { itemCount, periodCount, operations, usersOf, leadTime } = problem;
  const { item, resource, period } = violation;
  const lots = verdict.plan.production;
  const inPeriod = (items: readonly number[]): number[] =>
    items
      .map((own) => own * periodCount + period)
      .filter((cell) => lots[cell] > 0)
      .sort((a, b) => lots[b] - lots[a]);
  if (item === undefined) {
    const all = Array.from({ length: itemCount }, (_, own) => own);
    const users = usersOf[resource ?? 0].filter((operation) => verdict.plan.runs[operation * periodCount + period] > 0);
    return inPeriod(resource === undefined ? all : [...new Set(users.map((operation) => operations[operation].item))]);
  }
  if (brokenRules.includes(violation)) return inPeriod([item]);
  const latest = rowOf(lots, item, problem).findLastIndex((lot, start) => lot > 0 && start + leadTime[item] <= period);
  return [...inPeriod(takersOf(problem, item)), ...(latest < 0 ? [] : [item * periodCount + latest])];
}

/** The items that have an operation with this input. */
function takersOf({ operations }: Problem, input: number): number[] {
  return [
    ...new Set(
      operations.filter(({ inputs }) => inputs.some(({ component }) => component === input)).map(({ item }) => item),
    ),
  ];
}
