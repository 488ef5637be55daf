import type { CompactField, CompactInstance } from '../../../model/compact.js';
import type { AxisName } from '../../../model/core/axes.js';
import { FIELDS } from '../../../model/fields.js';
import type { Line, NamedGrid } from '../../../sheets/sheet.js';
import { titleOf } from '../cells/labels.js';

export function isChangeovers({ field, axes }: CompactField): boolean {
  return FIELDS[field].isOfSequences === true && axes.length === 3;
}

/** The tables of carry-over and of changeovers. */
export function shopTables(
  { fields, hasResources }: CompactInstance,
  cells: Readonly<Record<AxisName, Line>>,
): NamedGrid[] {
  const changeovers = fields.filter(isChangeovers);
  const states = fields.filter((data) => FIELDS[data.field].isOfSequences && !isChangeovers(data));
  const titlesOf = (list: readonly CompactField[]): string[] => list.map(({ field }) => titleOf(field));
  const stateAt = ({ field, at }: CompactField, machine: number): Line[0] =>
    field === 'initialSetup' ? cells.item[at(machine) - 1] : at(machine);
  const byMachine = [
    ['machine', ...titlesOf(states)],
    ...cells.resource.map((label, machine) => [label, ...states.map((data) => stateAt(data, machine))]),
  ];
  const settings = states
    .map((data) => [titleOf(data.field), stateAt(data, 0)])
    .filter(([, value]) => value !== undefined);
  const namesMachines = changeovers.some(({ varies }) => varies[0]);
  function* pairs(): Iterable<Line> {
    yield [...(namesMachines ? ['machine'] : []), 'from', 'to', ...titlesOf(changeovers)];
    for (const [machine, label] of cells.resource.slice(0, namesMachines ? undefined : 1).entries()) {
      for (const [from, fromLabel] of cells.item.entries()) {
        for (const [to, toLabel] of cells.item.entries())
          yield [
            ...(namesMachines ? [label] : []),
            fromLabel,
            toLabel,
            ...changeovers.map(({ at }) => at(machine, from, to)),
          ];
      }
    }
  }
  return [
    ...(states.length > 0 ? [{ name: 'Setups', rows: hasResources ? byMachine : settings }] : []),
    ...(changeovers.length > 0 ? [{ name: 'Changeovers', rows: pairs(), labelColumns: namesMachines ? 3 : 2 }] : []),
  ];
}
