import { InputError } from '../../base/errors.js';
import { printable } from '../../base/text/printable.js';
import { errorAt, placed, whereIs } from '../source/fault.js';
import type { Declaration } from '../syntax/tree.js';
import type { Value } from '../values/value.js';
import type { Strings } from './sheet-links.js';
import { rowsFor, type Wanted } from './sheet-values.js';
import type { DataBlock, DataSource, Datum } from './sources.js';

/** Matches a model's `= ...` declarations with its data sources. */
export class ExternalData {
  readonly sources: DataSource[] = [];
  private readonly declarations: ReadonlyMap<string, Declaration>;
  private readonly scriptsToRun: DataBlock[] = [];
  private matched?: Map<string, Datum>;

  constructor(
    declarations: readonly Declaration[],
    private readonly warn: (message: string) => void,
    /** The value of any name in the model. */
    private readonly valueNamed: (name: string) => Value | undefined,
  ) {
    this.declarations = new Map(declarations.map((declaration) => [declaration.name, declaration]));
  }

  add(source: DataSource): void {
    this.sources.push(source);
    this.scriptsToRun.push(...(source.scripts ?? []));
    this.matched = undefined;
  }

  /** Each is given once. An `invoke` is left out if its value is not the one that the model gets. */
  takeScripts(): DataBlock[] {
    const isUsed = (name: string): boolean => this.match().has(name) && !this.match().get(name)?.overrides;
    return this.scriptsToRun.splice(0).filter(({ name }) => name === undefined || isUsed(name));
  }

  /** Those that have a value, in the order of the model. */
  names(): string[] {
    const matched = this.match();
    return [...this.declarations.keys()].filter((name) => matched.has(name));
  }

  get isComplete(): boolean {
    return [...this.declarations.values()].every(({ name, initial }) => initial !== '...' || this.match().has(name));
  }

  /** Fails now, before any solving, if `publish` would have nothing or nowhere to write. */
  checkWrites(): void {
    for (const { links } of this.sources) links?.checkWrites(this.strings, (name) => this.declarations.has(name));
  }

  /** Carries out each `SheetWrite`. */
  publish(): void {
    for (const { links } of this.sources) {
      links?.write(this.strings, ({ name }, range) => rowsFor(name, this.valueNamed(name) as Value, range));
    }
  }

  valueOf(declaration: Declaration, wanted: Wanted, fit: (value: Value) => Value): Value {
    const datum = this.match().get(declaration.name);
    if (!datum) throw this.missing(declaration);
    try {
      return fit(datum.value(declaration, wanted, this.strings));
    } catch (error) {
      throw placed(error, datum.at ?? declaration.at);
    }
  }

  private readonly strings: Strings = (name) => {
    const value = this.declarations.get(name)?.type.kind === 'string' ? this.valueNamed(name) : undefined;
    return typeof value === 'string' ? value : undefined;
  };

  private match(): Map<string, Datum> {
    if (this.matched) return this.matched;
    const matched = new Map<string, Datum>();
    for (const datum of this.sources.flatMap((source) => source.data())) {
      const { name, at } = datum;
      const [declaration, earlier] = [this.declarations.get(name), matched.get(name)];
      if (!declaration && !datum.overrides) {
        this.warn(`${at ? `${whereIs(at)}: ` : ''}${name} is ignored, as the model does not declare it`);
      } else if (!declaration) throw new InputError(printable(`-D ${name}: the model does not declare that name`));
      else if (declaration.initial !== '...') {
        throw errorAt(at ?? declaration.at, `${name} is given as data, but the model does not declare it with "= ..."`);
      } else if (earlier && !datum.overrides) {
        const hints = earlier.at ? [`The first is at ${whereIs(earlier.at)}.`] : [];
        throw errorAt(at ?? declaration.at, `${name} is given twice`, ...hints);
      } else matched.set(name, datum);
    }
    this.matched = matched;
    return matched;
  }

  private missing({ name, at }: Declaration): InputError {
    const others = [...this.declarations.values()]
      .filter((other) => other.initial === '...' && other.name !== name && !this.match().has(other.name))
      .map((other) => other.name);
    const hints = others.length > 0 ? [`Nor do these: ${others.join(', ')}.`] : [];
    if (this.match().size === 0) hints.push('Name a .dat file after the model, or give -D name=value.');
    return errorAt(at, `${name} has no data`, ...hints);
  }
}
