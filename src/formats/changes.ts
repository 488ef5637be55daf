// A *change* sets or scales a part of a table after the file has been read, as in `--set 'Capacity[oven]=80%'`.

import { FieldError, InputError } from '../base/errors.js';
import { noteOf } from '../base/remarks.js';
import { withoutNoise } from '../base/rounding.js';
import { listed, printable, shortened } from '../base/text/printable.js';
import { axesOf, FIELDS, longNameOf, type TableField } from '../model/fields.js';
import { GivenTables } from '../model/given.js';
import type { Details, Instance, Nested, OperationData } from '../model/instance.js';
import { toProblem } from '../model/plant/validate.js';
import { type Problem, withRemarks } from '../model/problem.js';
import { hasResources } from '../model/size.js';
import { periodsNamed } from './tables/periods/period-names.js';

export interface DataChange {
  /** As the user wrote it. */
  readonly text: string;
  readonly field: TableField;
  /** For the first axes of the field. An axis with none is changed all along. */
  readonly labels: readonly string[];
  readonly value: number;
  readonly isFactor: boolean;
}

const ANY_LABEL = '*';

/** Later changes work on the outcome of earlier ones. */
export function withChanges(problem: Problem, changes: readonly DataChange[]): Problem {
  return changes.reduce(withChange, problem);
}

function withChange(problem: Problem, change: DataChange): Problem {
  const { instance } = problem;
  const { field, isFactor } = change;
  const edit = new Edit(change, chosenPlaces(problem, change));
  const isTime = field === 'unitTime' || field === 'setupTime';
  const fields = {
    ...(instance.operations && { operations: instance.operations.map((own) => edit.ofOperation(own, problem)) }),
    ...(!(instance.operations && isTime) && withTableChanged(problem, edit)),
  };
  if (edit.count === 0)
    throw changeError(
      change,
      isFactor
        ? 'there is nothing to scale, since it is 0 or unlimited'
        : 'no operation of that item uses that resource',
    );
  try {
    const outcome = toProblem({ ...instance, ...fields } as Instance);
    return withRemarks(outcome, [noteOf(`the data is changed by --set ${change.text}`)]);
  } catch (error) {
    throw error instanceof FieldError ? changeError(change, error.message) : error;
  }
}

function withTableChanged(problem: Problem, edit: Edit): Partial<Instance> {
  const { instance, labels } = problem;
  const { field } = edit.change;
  const along = axesOf(field, hasResources(instance)).map((axis) => labels[axis]);
  const before = new GivenTables(instance, problem).of(field);
  let place = 0;
  const changed = (depth: number, isChosen: boolean): Nested =>
    depth < along.length
      ? along[depth].map((label) => changed(depth + 1, isChosen && edit.takes(depth, label)))
      : edit.of(before[place++], isChosen);
  const table = changed(0, true);
  const details = field === 'demand' && withOrdersScaled(problem, before, table as number[][]);
  return { [field]: table, ...(details && { details }) };
}

/** Applies one change to figures, and counts those that it changes. */
class Edit {
  count = 0;

  constructor(
    readonly change: DataChange,
    /** By axis: its labels, or undefined for all. */
    private readonly chosen: readonly (ReadonlySet<string> | undefined)[],
  ) {}

  takes(depth: number, label: string): boolean {
    return this.chosen[depth]?.has(label) ?? true;
  }

  of(old: number, isChosen: boolean): number {
    const { value, isFactor } = this.change;
    if (!isChosen || (isFactor && (old === 0 || old === Infinity))) return old;
    this.count++;
    return isFactor ? withoutNoise(old * value) : value;
  }

  /** An operation's own value outranks the item's, so it is changed as well. */
  ofOperation(operation: OperationData, { labels }: Problem): OperationData {
    const { field } = this.change;
    if (!this.takes(0, String(operation.item))) return operation;
    if (field === 'unitTime' || field === 'setupTime') {
      const uses = Object.entries(operation.uses ?? {}).map(([resource, times]) => [
        resource,
        { ...times, [field]: this.of(times?.[field] ?? 0, this.takes(1, resource)) },
      ]);
      return { ...operation, uses: Object.fromEntries(uses) };
    }
    const own: number | readonly number[] | undefined = Reflect.get(operation, field) ?? undefined;
    if (!FIELDS[field].isOfOperations || own === undefined) return operation;
    if (typeof own === 'number' && !this.chosen[1]) return { ...operation, [field]: this.of(own, true) };
    const byPeriod = labels.period.map((label, period) =>
      this.of(typeof own === 'number' ? own : own[period], this.takes(1, label)),
    );
    return { ...operation, [field]: byPeriod };
  }
}

function chosenPlaces({ instance, labels: known }: Problem, change: DataChange): (Set<string> | undefined)[] {
  const axes = axesOf(change.field, hasResources(instance));
  const shape = `Here it is written as ${longNameOf(change.field)}${axes.map((axis) => `[${axis}]`).join('')}`;
  if (change.labels.length > axes.length) throw changeError(change, `it has too many labels. ${shape}`);
  return change.labels.map((label, depth) => {
    const labels = known[axes[depth]];
    const named =
      axes[depth] === 'period' ? periodsNamed(label, labels) : labels.filter((own) => own === label.normalize());
    if (named.length > 0) return new Set(named);
    if (label === ANY_LABEL) return undefined;
    throw changeError(change, `there is no ${axes[depth]} "${shortened(label)}", only ${listed(labels)}. ${shape}`);
  });
}

/** The orders of an item and a period keep their shares of its demand. */
function withOrdersScaled(problem: Problem, before: Float64Array, after: number[][]): Details | undefined {
  const { instance, labels, periodCount } = problem;
  if (!instance.details?.orders) return instance.details;
  const [items, periods] = [labels.item, labels.period].map(
    (own) => new Map(own.map((label, place) => [label, place])),
  );
  const orders = instance.details.orders.map((order) => {
    const [item, period] = [items.get(order.item), periods.get(order.period)];
    if (item === undefined || period === undefined || before[item * periodCount + period] === 0) return order;
    return {
      ...order,
      quantity: withoutNoise((order.quantity * after[item][period]) / before[item * periodCount + period]),
    };
  });
  return { ...instance.details, orders: orders.filter(({ quantity }) => quantity > 0) };
}

function changeError({ text }: DataChange, cause: string): InputError {
  return new InputError(printable(`--set ${shortened(text, 80)}: ${cause}`));
}
