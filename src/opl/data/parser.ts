import type { InputError } from '../../base/errors.js';
import type { Source } from '../../base/text/source.js';
import { Scanner } from './scanner.js';
import type { DataScript, DataStatement, DataValue, Entry, ExternalLink, KeyedValue, ListValue } from './tree.js';

export const ONLY_WORKBOOKS = 'of outside data, only .xlsx workbooks are';
export const MAX_NESTING = 32;
/** In one file. It keeps the syntax tree within Node's default heap. */
export const MAX_VALUES = 16_000_000;

const LISTS: ReadonlyMap<string, { kind: ListValue['kind']; closer: string }> = new Map([
  ['[', { kind: 'array', closer: ']' }],
  ['{', { kind: 'set', closer: '}' }],
  ['<', { kind: 'tuple', closer: '>' }],
]);
const KEYED: ReadonlyMap<string, { kind: KeyedValue['kind']; closer: string }> = new Map([
  ['#[', { kind: 'keyed-array', closer: ']#' }],
  ['#<', { kind: 'named-tuple', closer: '>#' }],
]);

/** Parses an OPL `.dat` file. The last semicolon may be left out. */
export function parseDataWithScripts(source: Source): { statements: DataStatement[]; scripts: DataScript[] } {
  const parser = new DataParser(source);
  return { statements: parser.statements(), scripts: parser.scripts };
}

/** For a reader that runs no scripts. A script may change the values, so a file with one is refused. */
export function parseData(source: Source): DataStatement[] {
  const { statements, scripts } = parseDataWithScripts(source);
  if (scripts.length === 0) return statements;
  throw source.error(scripts[0].offset, `${scripts[0].kind} runs a script, which only "lotsize run" does`);
}

class DataParser {
  readonly scripts: DataScript[] = [];
  private readonly token: Scanner;
  private valueCount = 0;

  constructor(private readonly source: Source) {
    this.token = new Scanner(source);
  }

  statements(): DataStatement[] {
    const statements: DataStatement[] = [];
    while (this.token.kind !== 'end') {
      if (this.accept(';')) continue;
      const { offset } = this.token;
      const name = this.word('a name, as in "N = 6;"');
      if (name === 'prepare' && this.token.isSymbol('{')) {
        const { at, code } = this.token.scriptBlock();
        this.scripts.push({ kind: 'prepare', offset: at.offset, code });
      } else statements.push(this.statement(name, offset));
    }
    return statements;
  }

  private statement(name: string, offset: number): DataStatement {
    const statement: DataStatement = this.accept('=')
      ? { kind: 'assignment', offset, name, value: this.value(0) }
      : this.link(name, offset);
    if (this.token.kind === 'word' && this.token.text === 'invoke') {
      this.token.advance();
      const { offset } = this.token;
      this.scripts.push({ kind: 'invoke', offset, name, functionName: this.word('the name of a function') });
    }
    if (this.token.kind !== 'end' && !this.accept(';')) throw this.missingSemicolon(name);
    return statement;
  }

  private link(first: string, offset: number): ExternalLink {
    const { kind, text } = this.token;
    if (first.endsWith('Connection')) {
      return { kind: 'link', offset, operation: first, name: this.word('a name'), arguments: this.arguments() };
    }
    if (kind === 'word' && (text === 'from' || text === 'to')) {
      this.token.advance();
      const operation = this.word('SheetRead or SheetWrite');
      return { kind: 'link', offset, name: first, operation, arguments: this.arguments() };
    }
    const database = /^[\w\s,]*?\b(DB(?:Read|Execute|Update))\s*\(/.exec(this.source.text.slice(offset, offset + 1000));
    if (database) throw this.source.error(offset, `${database[1]} is not supported: ${ONLY_WORKBOOKS}`);
    const isDeclaration = /^(int|float|range|dvar|tuple|main|using)$/.test(first);
    const hints = isDeclaration ? ['This looks like an OPL model. A data file has only "name = value;" lines.'] : [];
    throw this.expected(`"=" after ${first}`, ...hints);
  }

  private arguments(): DataValue[] {
    const { offset } = this.token;
    if (!this.accept('(')) throw this.expected('"("');
    return this.until(')', offset, () => this.value(1));
  }

  private value(depth: number): DataValue {
    const { kind, text, offset } = this.token;
    if (++this.valueCount > MAX_VALUES) {
      throw this.source.error(offset, `the file is over the limit of ${MAX_VALUES} values`);
    }
    if (kind === 'symbol' || kind === 'end') return this.collection(depth + 1);
    const value = kind === 'number' ? scalar(kind, offset, this.token.numberValue()) : scalar('string', offset, text);
    this.token.advance();
    return value;
  }

  private collection(depth: number): DataValue {
    const { text, offset } = this.token;
    if (depth > MAX_NESTING) throw this.source.error(offset, `nesting is too deep: the limit is ${MAX_NESTING} levels`);
    const list = LISTS.get(text);
    const keyed = KEYED.get(text);
    if (list && this.accept(text)) {
      return { kind: list.kind, offset, items: this.until(list.closer, offset, () => this.value(depth)) };
    }
    if (keyed && this.accept(text)) {
      return { kind: keyed.kind, offset, entries: this.until(keyed.closer, offset, () => this.entry(depth)) };
    }
    throw this.expected('a value');
  }

  private entry(depth: number): Entry {
    const key = this.value(depth);
    if (!this.accept(':')) throw this.expected('":" after the key');
    return { key, value: this.value(depth) };
  }

  private until<Element>(closer: string, openedAt: number, element: () => Element): Element[] {
    const elements: Element[] = [];
    while (!this.accept(closer)) {
      const { kind, text, offset } = this.token;
      if (kind === 'end' || (kind === 'symbol' && !LISTS.has(text) && !KEYED.has(text))) {
        const found = `${this.token.describe()} on line ${this.source.position(offset).line}`;
        throw this.source.error(openedAt, `unclosed bracket: expected "${closer}" before ${found}`);
      }
      elements.push(element());
    }
    return elements;
  }

  private word(wanted: string): string {
    const { kind, text } = this.token;
    if (kind !== 'word') throw this.expected(wanted);
    this.token.advance();
    return text;
  }

  private accept(symbol: string): boolean {
    if (!this.token.isSymbol(symbol)) return false;
    this.token.advance();
    return true;
  }

  private missingSemicolon(name: string): InputError {
    const { kind, previousEnd } = this.token;
    const hints =
      kind === 'number' ? ['A comma or a blank separates two values. Write 1234.5, or put a list in [brackets].'] : [];
    return this.source.error(
      previousEnd,
      `expected ";" after the value of ${name}, found ${this.token.describe()}`,
      ...hints,
    );
  }

  private expected(wanted: string, ...hints: string[]): InputError {
    return this.source.error(this.token.offset, `expected ${wanted}, found ${this.token.describe()}`, ...hints);
  }
}

function scalar<Kind extends string, Content>(
  kind: Kind,
  offset: number,
  value: Content,
): { kind: Kind; offset: number; value: Content } {
  return { kind, offset, value };
}

// Once V8 has seen text in this shape it takes any value there. Otherwise one fraction after millions of whole numbers
// makes it rebuild them all.
scalar('string', 0, '');
