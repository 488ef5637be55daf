// Where the names that are declared `= ...` get their values.

import { Source } from '../../base/text/source.js';
import { invocation, type Translation, translate } from '../script/translate.js';
import { Fault, type Place } from '../source/fault.js';
import type { Files } from '../source/files.js';
import type { Declaration } from '../syntax/tree.js';
import { Listing } from '../values/listing.js';
import type { Value } from '../values/value.js';
import { parseData, parseDataWithScripts } from './parser.js';
import { SheetLinks, type Strings } from './sheet-links.js';
import { valueFromBlock, type Wanted } from './sheet-values.js';
import type { DataValue } from './tree.js';

export interface Datum {
  readonly name: string;
  /** Where it is given, if that is in a file. */
  readonly at?: Place;
  /** Whether it takes the place of the same name in a file. */
  readonly overrides?: boolean;
  value(declaration: Declaration, wanted: Wanted, strings: Strings): Value;
}

export interface DataSource {
  data(): readonly Datum[];
  readonly links?: SheetLinks;
  readonly scripts?: readonly DataBlock[];
}

/** A script of a data file. `name` is that of the value that an `invoke` is for. */
export interface DataBlock {
  readonly block: Translation;
  readonly name?: string;
}

export class DataFile implements DataSource {
  readonly links: SheetLinks;
  readonly scripts: readonly DataBlock[];
  private readonly given: Datum[] = [];

  constructor(source: Source, files: Files) {
    const { statements, scripts } = parseDataWithScripts(source);
    this.scripts = scripts.map((script) => {
      const at = { source, offset: script.offset };
      if (script.kind === 'prepare') return { block: translate(script.code, at) };
      return { block: invocation(script.functionName, script.name, at), name: script.name };
    });
    this.links = new SheetLinks(source, statements, files);
    for (const statement of statements) {
      if (statement.kind === 'link') continue;
      const at = { source, offset: statement.value.offset };
      this.given.push({ name: statement.name, at, value: () => valueFrom(statement.value, source) });
    }
    for (const link of this.links.reads) {
      const at = { source, offset: link.offset };
      const value: Datum['value'] = (_, wanted, strings) => valueFromBlock(this.links.read(link, strings), wanted, at);
      this.given.push({ name: link.name, at, value });
    }
  }

  data(): readonly Datum[] {
    return this.given;
  }
}

/** `-D name=value`, where the value is written as in a data file. A string needs no quotes. */
export function commandLineData(definitions: Readonly<Record<string, string>>): DataSource {
  const datum = ([name, text]: [string, string]): Datum => ({
    name,
    overrides: true,
    value: ({ type, dimensions }) => {
      if (type.kind === 'string' && dimensions.length === 0 && !text.startsWith('"')) return text;
      const source = new Source('-D', `${name}=${text}`);
      const statements = parseData(source);
      if (statements.length !== 1 || statements[0].kind !== 'assignment') throw new Fault(`-D ${name} needs one value`);
      return valueFrom(statements[0].value, source);
    },
  });
  return { data: () => Object.entries(definitions).map(datum) };
}

function valueFrom(written: DataValue, source: Source): Value {
  if ('value' in written) return written.value;
  const parts = 'items' in written ? written.items : written.entries.map(({ value }) => value);
  const keys = 'entries' in written ? written.entries.map(({ key }) => valueFrom(key, source)) : undefined;
  const shape = written.kind === 'keyed-array' ? 'array' : written.kind === 'named-tuple' ? 'tuple' : written.kind;
  const items = parts.map((part) => valueFrom(part, source));
  return new Listing(shape, items, keys, (item = -1) => ({ source, offset: (parts[item] ?? written).offset }));
}
