// A *change* sets or scales a part of a table after the file has been read, as in `--set 'Capacity[oven]=80%'`.

import { FieldError, InputError } from '../base/errors.js';
import { noteOf } from '../base/remarks.js';
import { withoutNoise } from '../base/rounding.js';
import { listed, printable, shortened } from '../base/text/printable.js';
import { axesOf, FIELDS, longNameOf, type TableField } from '../model/fields.js';
import { GivenTables } from '../model/given.js';
import type { Details, Instance, Nested } from '../model/instance.js';
import { toProblem } from '../model/plant/validate.js';
import { type Problem, withRemarks } from '../model/problem.js';
import { hasResources } from '../model/size.js';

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
  const { field, value, isFactor } = change;
  const along = axesOf(field, hasResources(instance)).map((axis) => problem.labels[axis]);
  const chosen = chosenPlaces(problem, change);
  refuseOwnValues(problem, change, chosen[0]);
  const before = new GivenTables(instance, problem).of(field);
  let [place, scaledCount] = [0, 0];
  const changed = (depth: number, isChosen: boolean): Nested => {
    if (depth < along.length)
      return along[depth].map((_, own) => changed(depth + 1, isChosen && (chosen[depth] ?? own) === own));
    const old = before[place++];
    if (!isChosen || !isFactor) return isChosen ? value : old;
    if (old === 0 || old === Infinity) return old;
    scaledCount++;
    return withoutNoise(old * value);
  };
  const table = changed(0, true);
  if (isFactor && scaledCount === 0) throw changeError(change, 'there is nothing to scale, since it is 0 or unlimited');
  const details = field === 'demand' ? withOrdersScaled(problem, before, table as number[][]) : instance.details;
  try {
    const outcome = toProblem({ ...instance, [field]: table, ...(details && { details }) } as Instance);
    return withRemarks(outcome, [noteOf(`the data is changed by --set ${change.text}`)]);
  } catch (error) {
    throw error instanceof FieldError ? changeError(change, error.message) : error;
  }
}

/** By axis: the place of its label, or undefined for all. */
function chosenPlaces({ instance, labels: known }: Problem, change: DataChange): (number | undefined)[] {
  const axes = axesOf(change.field, hasResources(instance));
  const shape = `Here it is written as ${longNameOf(change.field)}${axes.map((axis) => `[${axis}]`).join('')}`;
  if (change.labels.length > axes.length) throw changeError(change, `it has too many labels. ${shape}`);
  return change.labels.map((label, depth) => {
    const labels = known[axes[depth]];
    const place = labels.indexOf(label.normalize());
    if (place >= 0 || label === ANY_LABEL) return place >= 0 ? place : undefined;
    throw changeError(change, `there is no ${axes[depth]} "${shortened(label)}", only ${listed(labels)}. ${shape}`);
  });
}

/** An operation's own value outranks the item's, so a change of the item's would be lost. */
function refuseOwnValues({ instance, labels }: Problem, change: DataChange, item: number | undefined): void {
  if (!FIELDS[change.field].isOfOperations) return;
  const owner = instance.operations?.find(
    (own) => Reflect.get(own, change.field) != null && (item === undefined || String(own.item) === labels.item[item]),
  );
  if (owner)
    throw changeError(change, `an operation of "${shortened(String(owner.item))}" has a value of its own: edit that`);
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
