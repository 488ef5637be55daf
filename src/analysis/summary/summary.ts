import { inNaturalOrder } from '../../base/text/order.js';
import { listed } from '../../base/text/printable.js';
import type { ResultRecord } from '../../formats/results/format.js';
import { baseNameOf, type Campaign, matcherFor } from './campaign.js';
import { contradict, OF_A_RUN, OF_TWO_RUNS, type Pair, type SummaryColumns, timeToProve } from './columns.js';

export interface Summary {
  readonly head: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** What is missing or doubled, and which run is which. */
  readonly remarks: readonly string[];
  /** Of a comparison, by run and instance: its time to a proof over the faster run's. */
  readonly profile?: readonly (readonly number[])[];
  /** What the two runs are called. */
  readonly runNames?: readonly string[];
}

export interface SummaryOptions {
  readonly against?: Campaign;
  /** The instances that should be there. */
  readonly expected?: readonly string[];
  /** An instance's group is what this captures in its name, or else what it matches. */
  readonly group?: RegExp;
}

export function summarize(run: Campaign, { against, expected, group }: SummaryOptions): Summary {
  const namesIn = ({ records }: Campaign): string[] => records.map(({ instance }) => instance);
  const runs = against ? [run, against] : [run];
  const lists = [expected ?? [], ...runs.map(namesIn)];
  const keyOf = matcherFor(...lists);
  const wanted = new Map(
    lists
      .flat()
      .reverse()
      .map((name) => [keyOf(name), name]),
  );
  const byKey = runs.map(({ records }) => new Map(records.map((record) => [keyOf(record.instance), record])));

  const remarks = runs.flatMap(({ files, doubled }, place) => {
    const [letter, which] = against ? ['AB'[place], ` in ${'AB'[place]}`] : [];
    const missing = [...wanted].filter(([key]) => !byKey[place].has(key)).map(([, name]) => name);
    return [
      ...(letter ? [`${letter} is ${listed(files)}`] : []),
      ...remark(`Missing${which ?? ''}`, inNaturalOrder(missing)),
      ...remark(`Doubled${which ?? ''}, and the last line counts`, doubled),
    ];
  });
  const expectedKeys = new Set(expected?.map(keyOf) ?? wanted.keys());
  remarks.push(
    ...remark(
      'Not expected',
      [...wanted].filter(([key]) => !expectedKeys.has(key)).map(([, name]) => name),
    ),
  );
  const groupOf = ({ instance }: ResultRecord): string => groupName(instance, group);
  if (!against) return { ...tabulated(run.records, groupOf, OF_A_RUN), remarks };

  const pairs = [...byKey[0]].flatMap(([key, record]): Pair[] => {
    const other = byKey[1].get(key);
    return other ? [[record, other]] : [];
  });
  remarks.push(
    ...remark(
      "One run's plan is under the other's bound",
      pairs.filter(contradict).map(([{ instance }]) => instance),
    ),
  );
  const times = pairs.map((pair) => pair.map(timeToProve));
  const profile = [0, 1].map((place) => times.map((both) => both[place] / Math.min(...both) || Infinity));
  return {
    ...tabulated(pairs, ([record]) => groupOf(record), OF_TWO_RUNS),
    remarks,
    profile,
    runNames: runs.map(({ files }) => files.join(', ')),
  };
}

function remark(title: string, entries: readonly string[]): string[] {
  return entries.length === 0 ? [] : [`${title} (${entries.length}): ${entries.join(', ')}`];
}

/** By default, what the file's name has before its first digit. */
function groupName(instance: string, pattern?: RegExp): string {
  const match = pattern ? pattern.exec(instance) : /^(\D*?)[-_ ]*(?:\d|\.[^.]*$|$)/.exec(baseNameOf(instance));
  return match?.slice(1).join(' ').trim() || (pattern && match?.[0]) || 'other';
}

function tabulated<Member>(
  members: readonly Member[],
  groupOf: (member: Member) => string,
  columns: SummaryColumns<Member>,
): Pick<Summary, 'head' | 'rows'> {
  const groups = new Map<string, Member[]>(members.map((member) => [groupOf(member), []]));
  for (const member of members) groups.get(groupOf(member))?.push(member);
  const rowOf = (name: string, group: readonly Member[] = []): string[] => [
    name,
    ...Object.values(columns).map((cell) => cell(group)),
  ];
  const rows = inNaturalOrder([...groups.keys()]).map((name) => rowOf(name, groups.get(name)));
  return {
    head: ['Group', ...Object.keys(columns)],
    rows: rows.length === 1 ? rows : [...rows, rowOf('All', members)],
  };
}
