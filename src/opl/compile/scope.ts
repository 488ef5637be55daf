import { InputError } from '../../base/errors.js';
import { errorAt, type Place } from '../source/fault.js';
import type { Expression } from '../syntax/tree.js';
import { Label } from '../values/labels.js';
import type { Value } from '../values/value.js';
import type { Evaluation } from './evaluation.js';

/** An expression, compiled. */
export type Evaluate = () => Value;

/** Holds the current value of a loop's index. Nothing in OPL is recursive, so one holder for each is enough. */
export interface Index {
  value: Value;
  isUsed: boolean;
}

/** Something that the model declares. */
export interface Global {
  readonly value: Value;
  /** A number or a string that is not an array. */
  readonly isScalar?: boolean;
}

/** The names that are known at a point of a model, while it is compiled. */
export class Scope {
  readonly globals = new Map<string, Global>();
  private readonly indices: [name: string, index: Index][] = [];
  private readonly labels = new Map<string, Label>();
  private readonly undefinedNames = new Map<string, Place>();

  constructor(
    readonly evaluation: Evaluation,
    private readonly compiler: (expression: Expression, scope: Scope) => Evaluate,
  ) {}

  compile(expression: Expression): Evaluate {
    return this.compiler(expression, this);
  }

  /** The indices that `compile` binds are forgotten afterwards. */
  nested<Compiled>(compile: () => Compiled): Compiled {
    const outerCount = this.indices.length;
    const compiled = compile();
    this.indices.length = outerCount;
    return compiled;
  }

  bind(name: string): Index {
    const index = { value: 0, isUsed: false };
    this.indices.push([name, index]);
    return index;
  }

  index(name: string): Index | undefined {
    return this.indices.findLast(([bound]) => bound === name)?.[1];
  }

  /** Declares the label if it is new. Data that has the same name keeps it. */
  label(name: string): Label {
    const value = this.labels.get(name) ?? new Label(name);
    this.labels.set(name, value);
    if (!this.globals.has(name)) this.globals.set(name, { value });
    return value;
  }

  /** Compiling goes on, so that `refuseUndefinedNames` can list them all. */
  noteUndefined(name: string, at: Place): void {
    if (!this.undefinedNames.has(name)) this.undefinedNames.set(name, at);
  }

  refuseUndefinedNames(): void {
    const names = [...this.undefinedNames.keys()];
    if (names.length === 0) return;
    const details = [...this.undefinedNames].map(([name, at]) => errorAt(at, this.faultOf(name)).message);
    const summary = names.length > 1 ? [`${names.length} names are not defined: ${names.join(', ')}`] : [];
    throw new InputError([...summary, ...details].join('\n'));
  }

  private faultOf(name: string): string {
    if (this.globals.has(name)) return `${name} is not defined yet: it is declared further down`;
    const alike = [...this.globals.keys()].find((known) => known.toLowerCase() === name.toLowerCase());
    return `${name} is not defined${alike ? `, but ${alike} is` : ''}`;
  }
}
