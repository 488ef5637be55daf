// AMPL data becomes the statements of OPL data, and is then read as those are.

import { largest } from '../../base/arrays.js';
import { shortened } from '../../base/text/printable.js';
import type { Source } from '../../base/text/source.js';
import { AXES, type Axes, type AxisName, type DECLARATIONS, declarationOf } from '../../model/core/axes.js';
import { axesOf, type DataField, isTableField } from '../../model/fields.js';
import { MAX_CELLS } from '../../model/limits.js';
import type { Problem } from '../../model/problem.js';
import type { Assignment, DataValue } from '../../opl/data/tree.js';
import { bindNames } from '../dat/bindings.js';
import type { Naming } from '../dat/names.js';
import { readStatements } from '../dat/read.js';
import { IndexSets } from './index-sets.js';
import { atomOf, type ListShape, recordsOf, type Subscripted, subscriptCount, valuesIn } from './parameters.js';
import { type Atom, amplStatements, isMark, type Word } from './statements.js';

/** A `param` statement. With several names it has a column for each. */
interface Parameters {
  readonly names: readonly Atom[];
  readonly hasColumns: boolean;
  /** The set that its keys define, as in `param : ITEMS : a b := cola 1 2`. */
  readonly setName?: Atom;
  readonly words: readonly Word[];
  readonly fallback?: Atom;
}

const UNKNOWN_AXES: Axes = ['resource', 'item', 'period'];

export function readAmpl(source: Source, naming: Naming): Problem {
  const sets = new Map<Atom, readonly Atom[]>();
  const parameters: Parameters[] = [];
  for (const words of amplStatements(source)) {
    const [{ value: keyword, offset }, name = words[0], ...rest] = words;
    // The members of a set of tuples run together, which is good enough for one that is ignored.
    if (keyword === 'set')
      sets.set(
        atomOf(source, name),
        rest.filter((word) => word.kind !== 'mark'),
      );
    else if (keyword === 'param') parameters.push(parametersIn(source, words));
    else if (!(words.length === 1 && /^(data|end)$/.test(`${keyword}`))) {
      const cause = `expected "param" or "set", found "${shortened(`${keyword}`)}"`;
      throw source.error(offset, cause, 'Only data can be read, and no model.');
    }
  }
  const data = new AmplData(source, sets, parameters, naming);
  return readStatements(source, data.assignments(), { ...naming, format: 'AMPL data' });
}

function parametersIn(source: Source, [keyword, ...words]: readonly Word[]): Parameters {
  const defaultAt = words.slice(0, 2).findIndex(({ value }) => value === 'default');
  const fallback = defaultAt < 0 ? undefined : atomOf(source, words[defaultAt + 1] ?? keyword);
  const [name = keyword, ...rest] = defaultAt < 0 ? words : words.toSpliced(defaultAt, 2);
  if (!isMark(name, ':')) return { names: [atomOf(source, name)], hasColumns: false, words: rest, fallback };
  const start = rest.findIndex((word) => isMark(word, ':='));
  if (start < 1) throw source.error(name.offset, 'expected the names of the columns, and then ":="');
  const setName = isMark(rest[1], ':') ? atomOf(source, rest[0]) : undefined;
  const names = rest.slice(setName ? 2 : 0, start).map((word) => atomOf(source, word));
  return { names, hasColumns: true, setName, words: rest.slice(start + 1), fallback };
}

class AmplData {
  private readonly indexSets = new IndexSets();
  /** By name, in the order of the file. A name that is not read keeps an empty set. */
  private readonly statements = new Map<Atom, Assignment>();
  private readonly fields = new Map<Atom, DataField>();

  constructor(
    private readonly source: Source,
    private readonly sets: ReadonlyMap<Atom, readonly Atom[]>,
    private readonly parameters: readonly Parameters[],
    { map, overrides }: Naming,
  ) {
    const names = [
      ...sets.keys(),
      ...parameters.flatMap(({ setName, names }) => [...(setName ? [setName] : []), ...names]),
    ];
    for (const name of names) this.assign(name, { kind: 'set', offset: name.offset, items: [] });
    const { bindings } = bindNames(source, [...this.statements.values()], map, [...overrides.keys()]);
    for (const [field, { offset }] of bindings)
      this.fields.set(names.find((name) => name.offset === offset) as Atom, field);
  }

  assignments(): Assignment[] {
    for (const [name, members] of this.sets) this.addSet(name, members);
    // What declares an axis comes first, and the demand declares the rest.
    const rankOf = ({ setName, names }: Parameters): number =>
      setName || names.some((name) => this.axisOf(name))
        ? 0
        : names.some((name) => this.fields.get(name) === 'demand')
          ? 1
          : 2;
    for (const own of this.parameters.toSorted((one, other) => rankOf(one) - rankOf(other))) this.addParameters(own);
    return [...this.statements.values()];
  }

  private addSet(name: Atom, members: readonly Atom[]): void {
    const axis = this.axisOf(name);
    if (axis)
      this.indexSets.declare(
        axis,
        members.map(({ value }) => value),
      );
    this.assign(name, { kind: 'set', offset: name.offset, items: members });
  }

  private addParameters({ names, hasColumns, setName, words, fallback }: Parameters): void {
    const { source } = this;
    const read = names.filter((name) => this.fields.has(name));
    const definesAxis = setName !== undefined && this.fields.has(setName);
    if (read.length === 0 && !definesAxis) return;
    const shape: ListShape = {
      hasLabels: names.some((name) => !this.fields.has(name) || this.fields.get(name) === 'initialSetup'),
      fits: (keys) =>
        definesAxis
          ? keys[0].length === 1
          : read.every((name) => this.indexSets.axesFor(keys, this.axesOfName(name), fallback !== undefined)),
    };
    if (!hasColumns) {
      this.addValues(names[0], valuesIn(source, words, shape), fallback);
      return;
    }
    const count = subscriptCount(source, words, names.length, shape);
    const records = recordsOf(source, words, count + names.length);
    const keysOf = (record: readonly Word[]): Atom[] => record.slice(0, count).map((word) => atomOf(source, word));
    if (setName) this.addSet(setName, records.flatMap(keysOf));
    for (const name of read) {
      const column = count + names.indexOf(name);
      const filled = records.filter((record) => !isMark(record[column], '.'));
      this.addValues(
        name,
        filled.map((record) => ({ keys: keysOf(record), value: atomOf(source, record[column]) })),
        fallback,
      );
    }
  }

  private addValues(name: Atom, values: readonly Subscripted[], fallback: Atom | undefined): void {
    const { source, indexSets } = this;
    const depth = values[0]?.keys.length ?? 0;
    const odd = values.find(({ keys }) => keys.length !== depth);
    if (odd)
      throw source.error(odd.value.offset, `the values of ${name.value} do not all have the same number of keys`);
    const counted = this.axisOf(name);
    if (counted) indexSets.declareCount(counted, Number((values[0]?.value ?? fallback)?.value));

    const isDemand = this.fields.get(name) === 'demand';
    const own: Axes = isDemand && depth === 1 ? ['period'] : this.axesOfName(name);
    const axes =
      depth > 0
        ? indexSets.axesFor(
            values.map(({ keys }) => keys),
            own,
            true,
          )
        : [];
    if (!axes && fallback)
      throw source.error(
        name.offset,
        `the keys of ${name.value} are not those of the ${own.join('s or the ')}s, so its default has no place`,
      );
    axes?.forEach((axis, level) => {
      if (isDemand || fallback)
        indexSets.declareCount(axis, largest(values.map(({ keys }) => Number(keys[level].value))));
    });
    if (isDemand && depth === 1) indexSets.declareCount('item', 1);
    const filled = fallback ? (axes ?? []).map((axis) => [...(indexSets.membersOf(axis) ?? [])]) : [];
    if (filled.reduce((size, { length }) => size * length, 1) > MAX_CELLS)
      throw source.error(name.offset, `${name.value} is over the limit of ${MAX_CELLS} values`);
    this.assign(name, this.nested(name, values, filled, depth, fallback));
  }

  /** `filled` has the keys that the default fills in, for each of the last `depth` subscripts. */
  private nested(
    name: Atom,
    values: readonly Subscripted[],
    filled: readonly Atom['value'][][],
    depth: number,
    fallback?: Atom,
  ): DataValue {
    const value = values[0]?.value ?? fallback;
    if (!value) throw this.source.error(name.offset, `${name.value} has no value`);
    if (depth === 0 && values.length > 1)
      throw this.source.error(values[1].value.offset, `${name.value} has this value twice`);
    if (depth === 0) return value;
    const { offset } = values[0]?.keys.at(-depth) ?? name;
    const keyFor = (key: Atom['value']): Atom =>
      typeof key === 'number' ? { kind: 'number', offset, value: key } : { kind: 'string', offset, value: key };
    const groups = new Map(
      (filled.at(-depth) ?? []).map((key) => [key, { key: keyFor(key), members: [] as Subscripted[] }]),
    );
    for (const member of values) {
      const key = member.keys[member.keys.length - depth];
      const group = groups.get(key.value) ?? { key, members: [] };
      groups.set(key.value, group);
      group.members.push(member);
    }
    const entries = Array.from(groups.values(), ({ key, members }) => ({
      key,
      value: this.nested(name, members, filled, depth - 1, fallback),
    }));
    return { kind: 'keyed-array', offset, entries };
  }

  private assign(name: Atom, value: DataValue): void {
    this.statements.set(name, { kind: 'assignment', offset: name.offset, name: `${name.value}`, value });
  }

  /** The axis that a name declares, as its set or as its count. */
  private axisOf(name: Atom): AxisName | undefined {
    const field = this.fields.get(name);
    const declares = ({ count, labels }: (typeof DECLARATIONS)[number]): boolean => field === count || field === labels;
    return (['item', 'period', 'resource'] as const).find(
      (axis) => declares(AXES[axis]) || declares(declarationOf(axis, true)),
    );
  }

  private axesOfName(name: Atom): Axes {
    const field = this.fields.get(name);
    const hasResources = [...this.fields.keys()].some((own) => this.axisOf(own) === 'resource');
    return field && isTableField(field) ? axesOf(field, hasResources) : UNKNOWN_AXES;
  }
}
