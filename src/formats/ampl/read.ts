// AMPL data becomes the statements of OPL data, and is then read as those are.

import { shortened } from '../../base/text/printable.js';
import type { Source } from '../../base/text/source.js';
import type { Instance } from '../../model/instance.js';
import { MAX_CELLS } from '../../model/limits.js';
import type { Assignment, DataValue } from '../../opl/data/tree.js';
import { mappedMeanings, meaningOf, type Naming } from '../dat/names.js';
import { readStatements } from '../dat/read.js';
import { atomOf, recordsOf, type Subscripted, subscriptCount, valuesIn } from './parameters.js';
import { type Atom, amplStatements, isMark, type Word } from './statements.js';

interface Parameter {
  readonly name: Atom;
  readonly values: readonly Subscripted[];
  readonly fallback: Atom | undefined;
}

export function readAmpl(source: Source, naming: Naming): Instance {
  const data = new AmplData(source, mappedMeanings(naming.map));
  const statements = amplStatements(source);
  // Sets come first, since they help to tell keys from values.
  for (const words of statements) if (words[0].value === 'set') data.readSet(words);
  for (const words of statements) {
    const [{ value: keyword, offset }] = words;
    if (keyword === 'param') data.readParameters(words);
    else if (keyword !== 'set' && !(words.length === 1 && /^(data|end)$/.test(`${keyword}`))) {
      throw source.error(
        offset,
        `expected "param" or "set", found "${shortened(`${keyword}`)}"`,
        'Only data can be read, and no model.',
      );
    }
  }
  return readStatements(source, data.assignments(), { ...naming, format: 'AMPL data' });
}

class AmplData {
  private readonly sets: { readonly name: Atom; readonly members: readonly Atom[] }[] = [];
  private readonly members = new Set<Atom['value']>();
  private readonly parameters: Parameter[] = [];
  private readonly isMember = ({ value }: Atom): boolean => this.members.has(value);

  constructor(
    private readonly source: Source,
    private readonly mapped: ReadonlyMap<string, string>,
  ) {}

  /** The members of a set of tuples run together, which is good enough for one that is ignored. */
  readSet([keyword, name = keyword, ...words]: readonly Word[]): void {
    this.addSet(
      atomOf(this.source, name),
      words.filter((word) => word.kind !== 'mark'),
    );
  }

  readParameters([keyword, ...words]: readonly Word[]): void {
    const { source } = this;
    const defaultAt = words.slice(0, 2).findIndex(({ value }) => value === 'default');
    const fallback = defaultAt < 0 ? undefined : atomOf(source, words[defaultAt + 1] ?? keyword);
    const [name = keyword, ...rest] = defaultAt < 0 ? words : words.toSpliced(defaultAt, 2);
    if (isMark(name, ':')) this.readColumns(rest, fallback);
    else this.parameters.push({ name: atomOf(source, name), values: valuesIn(source, rest, this.isMember), fallback });
  }

  assignments(): Assignment[] {
    const assignment = (name: Atom, value: DataValue): Assignment => ({
      kind: 'assignment',
      offset: name.offset,
      name: `${name.value}`,
      value,
    });
    return [
      ...this.sets.map(({ name, members }) => assignment(name, { kind: 'set', offset: name.offset, items: members })),
      ...this.parameters.map((parameter) => assignment(parameter.name, this.valueOf(parameter))),
    ];
  }

  /** `param : ITEMS : a b := cola 1 2 soda 3 4`, where the set may be left out. */
  private readColumns(words: readonly Word[], fallback: Atom | undefined): void {
    const { source } = this;
    const start = words.findIndex((word) => isMark(word, ':='));
    const hasSet = isMark(words[1], ':');
    const names = words.slice(hasSet ? 2 : 0, start).map((word) => atomOf(source, word));
    const list = words.slice(start + 1);
    const count = subscriptCount(source, list, names.length, (key) => hasSet || this.isMember(key));
    const records = recordsOf(source, list, count + names.length);
    const keysOf = (record: readonly Word[]): Atom[] => record.slice(0, count).map((word) => atomOf(source, word));
    if (hasSet) this.addSet(atomOf(source, words[0]), records.flatMap(keysOf));
    names.forEach((name, place) => {
      const filled = records.filter((record) => !isMark(record[count + place], '.'));
      const values = filled.map((record) => ({ keys: keysOf(record), value: atomOf(source, record[count + place]) }));
      this.parameters.push({ name, values, fallback });
    });
  }

  private addSet(name: Atom, members: readonly Atom[]): void {
    this.sets.push({ name, members });
    for (const { value } of members) this.members.add(value);
  }

  private valueOf({ name, values, fallback }: Parameter): DataValue {
    const depth = values[0]?.keys.length ?? 0;
    const odd = values.find(({ keys }) => keys.length !== depth);
    if (odd)
      throw this.source.error(odd.value.offset, `the values of ${name.value} do not all have the same number of keys`);
    const axes = Array.from({ length: fallback ? depth : 0 }, (_, level) => this.axisOf(values, level, depth));
    if (axes.reduce((size, { length }) => size * length, 1) > MAX_CELLS)
      throw this.source.error(name.offset, `${name.value} is over the limit of ${MAX_CELLS} values`);
    const nested = (own: readonly Subscripted[], level: number): DataValue => {
      const value = own[0]?.value ?? fallback;
      if (level === depth && own.length > 1)
        throw this.source.error(own[1].value.offset, `${name.value} has this value twice`);
      if (!value) throw this.source.error(name.offset, `${name.value} has no value`);
      if (level === depth) return value;
      const groups = new Map((axes[level] ?? []).map((key) => [key.value, { key, members: [] as Subscripted[] }]));
      for (const member of own) {
        const key = member.keys[level];
        const group = groups.get(key.value) ?? { key, members: [] };
        groups.set(key.value, group);
        group.members.push(member);
      }
      const entries = Array.from(groups.values(), ({ key, members }) => ({ key, value: nested(members, level + 1) }));
      return { kind: 'keyed-array', offset: own[0]?.keys[level].offset ?? name.offset, entries };
    };
    return nested(values, 0);
  }

  /** The keys that a default fills in: those of the smallest set that has the given ones, or else the numbers from 1. */
  private axisOf(values: readonly Subscripted[], level: number, depth: number): readonly Atom[] {
    const given = new Set(values.map(({ keys }) => keys[level].value));
    const holdsAll = (members: readonly Atom[]): boolean =>
      new Set([...given, ...members.map(({ value }) => value)]).size === members.length;
    const [set] = this.sets
      .map(({ members }) => members)
      .filter(holdsAll)
      .sort((one, other) => one.length - other.length);
    if (set || [...given].some((key) => !Number.isInteger(key))) return set ?? [];
    const { offset } = values[0].keys[level];
    const isOfPeriods = level === depth - 1 && (depth > 1 || this.countOf('NbItems') <= 1);
    const length = [...given].reduce(
      (most: number, key) => Math.max(most, Number(key)),
      this.countOf(isOfPeriods ? 'NbPeriods' : 'NbItems'),
    );
    return Array.from({ length: Math.min(length, MAX_CELLS + 1) }, (_, place) => ({
      kind: 'number',
      offset,
      value: place + 1,
    }));
  }

  /** 0 if the file does not give it. */
  private countOf(meaning: string): number {
    const count = this.parameters.find(
      ({ name }) => (this.mapped.get(`${name.value}`) ?? meaningOf(`${name.value}`)) === meaning,
    );
    return Number(count?.values[0]?.value.value) || 0;
  }
}
