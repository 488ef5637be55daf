import { groupedBy } from '../../base/arrays.js';
import { inNaturalOrder } from '../../base/text/order.js';
import { listed } from '../../base/text/printable.js';
import type { ResultRecord } from '../../formats/results/format.js';
import { baseNameOf, type Campaign, matcherFor } from './campaign.js';
import { columnsFor, contradict, type Heat, runLetter, SAME_VALUE, timeToProve } from './columns.js';
import { excessOver, showingOf } from './run-showing.js';

export interface Summary {
  readonly head: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** What is missing or doubled, and which run is which. */
  readonly remarks: readonly string[];
  /** Of a comparison, by run and instance: its time to a proof over the fastest run's. */
  readonly profile?: readonly (readonly number[])[];
  /** What the runs are called. */
  readonly runNames?: readonly string[];
}

export interface SummaryOptions {
  /** The best known values, as the objectives of a run. */
  readonly best?: Campaign;
  /** The instances that should be there. */
  readonly expected?: readonly string[];
  /** An instance's group is what this captures in its name, or else what it matches. */
  readonly group?: RegExp;
}

/** With several runs, the table counts only the instances that all have. */
export function summarize(runs: readonly Campaign[], { best, expected, group }: SummaryOptions): Summary {
  const namesIn = ({ records }: Campaign): string[] => records.map(({ instance }) => instance);
  const lists = [expected ?? [], ...runs.map(namesIn)];
  const keyOf = matcherFor(...lists, best ? namesIn(best) : []);
  const wanted = new Map(
    lists
      .flat()
      .reverse()
      .map((name) => [keyOf(name), name]),
  );
  const byKey = runs.map(({ records }) => groupedBy(records, ({ instance }) => keyOf(instance)));
  const bestOf = new Map(best?.records.map(({ instance, objective }) => [keyOf(instance), objective ?? undefined]));
  const heats = [...byKey[0].keys()].flatMap((key): Heat[] => {
    const lines = byKey.map((own) => own.get(key) ?? []);
    const sense = lines.flat().some(isOfMaximum) ? -1 : 1;
    return lines.every(({ length }) => length > 0) ? [lines.map((own) => showingOf(own, sense, bestOf.get(key)))] : [];
  });

  const isComparison = runs.length > 1;
  const expectedKeys = new Set(expected?.map(keyOf) ?? wanted.keys());
  const namesOf = (test: (heat: Heat) => boolean): string[] => heats.filter(test).map(([{ instance }]) => instance);
  const beatsBest = (heat: Heat): boolean =>
    heat.some(({ lines, best: known, sense }) =>
      lines.some(
        ({ objective }) =>
          known !== undefined && objective !== null && excessOver(known, objective, sense) < -SAME_VALUE,
      ),
    );
  const remarks = [
    ...runs.flatMap(({ files, doubled }, run) => {
      const which = isComparison ? ` in ${runLetter(run)}` : '';
      const missing = [...wanted].filter(([key]) => !byKey[run].has(key)).map(([, name]) => name);
      return [
        ...(isComparison ? [`${runLetter(run)} is ${listed(files)}`] : []),
        ...remark(`Missing${which}`, inNaturalOrder(missing)),
        ...remark(`Doubled${which}, and the last line counts`, doubled),
      ];
    }),
    ...remark(
      'Not expected',
      [...wanted].filter(([key]) => !expectedKeys.has(key)).map(([, name]) => name),
    ),
    ...remark(
      isComparison && !best
        ? "One run's plan is under the other's bound"
        : 'A plan or the best known value is under a bound',
      namesOf(contradict),
    ),
    ...remark('Better than the best known value', namesOf(beatsBest)),
    ...remark('With no best known value', best ? namesOf(([own]) => own.best === undefined) : []),
  ];

  const columns = columnsFor(
    runs.length,
    heats.flat().some(({ lines }) => lines.length > 1),
    best !== undefined,
  );
  const groups = groupedBy(heats, ([{ instance }]) => groupName(instance, group));
  const rowOf = (name: string, members: readonly Heat[] = []): string[] => [
    name,
    ...Object.values(columns).map((cell) => cell(members)),
  ];
  const rows = inNaturalOrder([...groups.keys()]).map((name) => rowOf(name, groups.get(name)));
  const table = {
    head: ['Group', ...Object.keys(columns)],
    rows: rows.length === 1 ? rows : [...rows, rowOf('All', heats)],
    remarks,
  };
  if (!isComparison) return table;
  const times = heats.map((heat) => heat.map(timeToProve));
  const profile = runs.map((_, run) => times.map((all) => all[run] / Math.min(...all) || Infinity));
  return { ...table, profile, runNames: runs.map(({ files }) => files.join(', ')) };
}

/** A line may say so, or show it by a bound that is over its objective. */
function isOfMaximum({ isMaximum, objective, bound }: ResultRecord): boolean {
  return isMaximum ?? (objective !== null && bound !== null && excessOver(objective, bound, 1) > SAME_VALUE);
}

function remark(title: string, entries: readonly string[]): string[] {
  return entries.length === 0 ? [] : [`${title} (${entries.length}): ${entries.join(', ')}`];
}

/** By default, what the file's name has before its first digit. */
function groupName(instance: string, pattern?: RegExp): string {
  const match = pattern ? pattern.exec(instance) : /^(\D*?)[-_ ]*(?:\d|\.[^.]*$|$)/.exec(baseNameOf(instance));
  return match?.slice(1).join(' ').trim() || (pattern && match?.[0]) || 'other';
}
