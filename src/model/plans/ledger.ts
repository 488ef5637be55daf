import { flatTable } from '../../base/arrays.js';
import { NONE, rowOf } from '../core/axes.js';
import type { Operation } from '../core/operation.js';
import type { PlanTableName } from '../declared.js';
import type { Problem } from '../problem.js';
import type { Plan } from '../result.js';
import { hasResources } from '../size.js';
import { runsIn } from './public-plan.js';
import { shownTables } from './shown-tables.js';

const STRUCTURE = [
  'labels',
  'itemCount',
  'periodCount',
  'resourceCount',
  'operations',
  'operationsOf',
  'usersOf',
  'leadTime',
  'timePerUnit',
  'initialStock',
  'decay',
  'demand',
  'scheduledReceipts',
] as const;

/** A line of a customer's order, as the data gives it. */
export interface BookedLine {
  readonly cell: number;
  readonly quantity: number;
  readonly number?: string;
  readonly customer?: string;
}

/** Who carries out an operation. */
export interface Provider {
  readonly kind: Operation['kind'];
  /** The machine, the supplier or the lane. It is empty where the data names none. */
  readonly name: string;
}

/** What a plan moves, and the names that a planner knows it by. It is plain data with no costs, so a report can carry it. */
export interface Ledger extends Pick<Problem, (typeof STRUCTURE)[number]> {
  /** By run. */
  readonly runs: Float64Array;
  /** By cell. */
  readonly stock: Float64Array;
  readonly tables: Readonly<Partial<Record<PlanTableName, Float64Array>>>;
  /** The tables of what is not delivered or not held, each with a word or two for its kind. */
  readonly shortages: readonly (readonly [name: PlanTableName, kind: string])[];
  /** By item; empty where there is none. */
  readonly descriptions: readonly string[];
  /** By operation. */
  readonly providers: readonly Provider[];
  readonly orders: readonly BookedLine[];
}

export function ledgerOf(problem: Problem, plan: Plan): Ledger {
  const shown = shownTables(problem, plan, 'item');
  const descriptions = new Map(Object.entries(problem.instance.details?.descriptions ?? {}));
  return {
    ...(Object.fromEntries(STRUCTURE.map((name) => [name, problem[name]])) as Pick<
      Problem,
      (typeof STRUCTURE)[number]
    >),
    ...(!hasResources(problem.instance) && { labels: { ...problem.labels, resource: ['machine'] } }),
    runs: runsIn(problem, plan),
    stock: flatTable(plan.stock),
    tables: Object.fromEntries(shown.map(({ name, rows }) => [name, flatTable(rows)])),
    shortages: shown.flatMap(({ name, shortage }) => (shortage ? [[name, shortage] as const] : [])).reverse(),
    descriptions: problem.labels.item.map((label) => descriptions.get(label) ?? ''),
    providers: providersOf(problem),
    orders: orderLinesOf(problem),
  };
}

export function orderLinesOf({ instance, labels, periodCount }: Problem): BookedLine[] {
  const [items, periods] = [labels.item, labels.period].map(
    (own) => new Map(own.map((label, place) => [label, place])),
  );
  return (instance.details?.orders ?? []).flatMap(({ item, period, quantity, number, customer }) => {
    const cell = (items.get(item) ?? NaN) * periodCount + (periods.get(period) ?? NaN);
    return cell >= 0 && quantity > 0 ? { cell, quantity, number, customer } : [];
  });
}

function providersOf(problem: Problem): Provider[] {
  const { labels, notation, features, instance } = problem;
  const suppliers = new Map(Object.entries(instance.details?.suppliers ?? {}));
  return problem.operations.map(({ item, kind, inputs, uses, machine }, operation) => {
    if (kind === 'move')
      return { kind, name: `${siteOf(labels.item[inputs[0].component])} → ${siteOf(labels.item[item])}` };
    const supplier = suppliers.get(labels.operation[operation]) ?? suppliers.get(labels.item[item]);
    const takesNothing = inputs.length === 0 && !uses.some(({ row }) => takesTime(problem, row));
    // The short forms have no kinds. There, what takes neither components nor time is bought.
    const isBought = notation !== 'operations' && takesNothing && (features.has('BOM') || supplier !== undefined);
    if (kind === 'buy' || isBought) return { kind: 'buy', name: supplier ?? '' };
    return { kind, name: machine !== NONE && hasResources(instance) ? labels.resource[machine] : '' };
  });
}

function takesTime(problem: Problem, row: number): boolean {
  return [problem.timePerUnit, problem.timePerSetup].some((times) => rowOf(times, row, problem).some(Boolean));
}

/** Of a label such as `cola @ Lima`. Any other label stands for its own site. */
function siteOf(label: string): string {
  return label.split(' @ ').at(-1) as string;
}
