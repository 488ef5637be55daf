import type { Wanted } from '../data/sheet-values.js';
import { errorAt, Fault, reportedAt } from '../source/fault.js';
import type { Declaration, TupleDeclaration, TypeName } from '../syntax/tree.js';
import { type Cells, OplArray, partOf, Shape, type StoredCells } from '../values/array.js';
import { quoted } from '../values/display.js';
import { Fitter, type References } from '../values/fitter.js';
import { indexed } from '../values/indexing.js';
import { Listing } from '../values/listing.js';
import { collectionOf, Range } from '../values/sets.js';
import { keyOf } from '../values/tuple.js';
import { resolved, type TupleType, type Type, type Value } from '../values/value.js';
import { addVariable, Formula, Variable } from './decisions.js';
import { Element } from './element.js';
import type { Mode } from './evaluation.js';
import { Pattern } from './patterns.js';
import type { Evaluate, Scope } from './scope.js';

/** Gives the value of a name that is declared `= ...`. */
export type DataLookup = (declaration: Declaration, wanted: Wanted, fit: (value: Value) => Value) => Value;

/** A declaration's parts, compiled. */
interface Parts {
  readonly declaration: Declaration;
  readonly type: Type;
  readonly fitter: Fitter;
  /** The pattern of each dimension that names its index. */
  readonly patterns: readonly (Pattern | undefined)[];
  readonly domain?: Evaluate;
  readonly initial?: Evaluate;
}

export class DeclarationCompiler {
  private readonly tupleTypes = new Map<string, TupleType>();

  constructor(
    private readonly scope: Scope,
    private readonly externalData: DataLookup,
  ) {}

  declareTuple({ name, fields, at }: TupleDeclaration): void {
    if (this.tupleTypes.has(name)) throw errorAt(at, `the tuple ${name} is declared twice`);
    const keys = [...fields.keys()].filter((position) => fields[position].role === 'key');
    this.tupleTypes.set(name, {
      kind: 'tuple',
      name,
      keys: keys.length > 0 ? keys : [...fields.keys()],
      fields: fields.map((field) => {
        const sets = field.dimensions.map(({ set }) => this.scope.compile(set));
        return { name: field.name, type: this.typeOf(field.type), dimensions: () => sets.map((set) => set()) };
      }),
    });
  }

  /** `mode` says whether its data may read the solution. */
  declare(declaration: Declaration, mode: Mode): Element {
    const { scope } = this;
    const { name, at, role, dimensions, domain, initial } = declaration;
    if (scope.globals.has(name)) throw errorAt(at, `${name} is declared twice`);
    const type = this.typeOf(declaration.type);
    if (role !== 'data' && !['int', 'float', 'boolean'].includes(type.kind)) {
      throw errorAt(declaration.type.at, `a ${role} must be int, float or boolean`);
    }
    if (role === 'dexpr' && !initial) throw errorAt(at, `the dexpr ${name} needs "=" and an expression`);
    const references = this.referencesOf(declaration);
    const fitter = new Fitter(name, scope.evaluation.warn, references);
    const sets = dimensions.map(({ set }) => reportedAt(set.at, this.indexSet(scope.compile(set))));
    const parts: Parts = scope.nested(() => ({
      declaration,
      type,
      fitter,
      patterns: dimensions.map(({ pattern }) => pattern && new Pattern(pattern, scope)),
      domain: domain && scope.compile(domain),
      initial: typeof initial === 'object' ? scope.compile(initial) : undefined,
    }));
    const compute = (): Value => {
      const shape = new Shape(sets.map((set) => set()));
      if (role === 'data') return this.data(parts, shape);
      return partOf(parts.initial ? this.formulas(parts, shape) : this.variables(parts, shape), 0, 0);
    };
    const element = new Element(
      declaration,
      type,
      fitter,
      reportedAt(at, () => scope.evaluation.inMode(mode, compute)),
    );
    scope.globals.set(name, element);
    return element;
  }

  private indexSet(evaluate: Evaluate): Evaluate {
    return () => {
      const set = collectionOf(evaluate());
      if (set instanceof Range && set.isFloat)
        throw new Fault(`an array needs a range of integers, not ${quoted(set)}`);
      return set;
    };
  }

  private data(parts: Parts, shape: Shape): Value {
    const { declaration, type, fitter, initial } = parts;
    const whole = (value: Value): Value => fitter.build(type, shape, (cells) => fitter.store(cells, 0, 0, value));
    if (declaration.initial === '...') return this.externalData(declaration, { type, sizes: shape.sizes }, whole);
    return fitter.build(type, shape, (cells) => initial && fill(parts, initial, cells));
  }

  private variables({ declaration: { name }, type, patterns, domain }: Parts, shape: Shape): Cells {
    const { evaluation } = this.scope;
    // A bound may need data that is not yet worked out, but data adds no columns.
    const firstColumn = evaluation.program.columnCount;
    for (let cell = 0; cell < shape.cellCount; cell++) {
      if (domain) bind(patterns, shape, cell);
      addVariable(evaluation, type, domain?.());
    }
    evaluation.program.blocks.push({ name, shape, firstColumn });
    return { name, shape, read: (cell) => new Variable(evaluation, name, firstColumn + cell) };
  }

  private formulas(parts: Parts, shape: Shape): Cells {
    const { evaluation } = this.scope;
    const { declaration, patterns, initial } = parts;
    const namedCount = namedAxes(parts);
    const evaluate = reportedAt(declaration.at, () => (initial as Evaluate)());
    const compute = (cell: number): Value => {
      const indices = bind(patterns, shape, cell);
      const value = indices
        .slice(namedCount)
        .reduce((part, index, rank) => partFor(part, index, shape, namedCount + rank), evaluate());
      return evaluation.numeric(resolved(value));
    };
    // Kept, so that every use shares the columns that it defines.
    const expressions = new Map<number, Value>();
    const current = (cell: number): Value => {
      if (evaluation.mode !== 'model') return compute(cell);
      if (!expressions.has(cell)) expressions.set(cell, compute(cell));
      return expressions.get(cell) as Value;
    };
    return { name: declaration.name, shape, read: (cell) => new Formula(() => current(cell)) };
  }

  /** `with origin in Nodes`. */
  private referencesOf({ references }: Declaration): References {
    return new Map(
      references.flatMap(({ patterns, set }) =>
        patterns.map((field) => [field.kind === 'name' ? field.name : '', this.scope.compile(set)] as const),
      ),
    );
  }

  private typeOf(type: TypeName): Type {
    if (type.kind === 'set') return { kind: 'set', element: this.typeOf(type.element), order: type.order };
    if (type.kind !== 'tuple') return type;
    if (!this.tupleTypes.has(type.name)) this.scope.noteUndefined(type.name, type.at);
    return this.tupleTypes.get(type.name) ?? { kind: 'float', isNonNegative: false };
  }
}

/** How many indices the initial value is worked out for. It gives the other dimensions at once. */
function namedAxes({ declaration: { initial }, patterns }: Parts): number {
  const isWritten =
    typeof initial === 'object' && (initial.kind === 'name' || (initial.kind === 'list' && initial.shape === 'array'));
  const counts = (pattern?: Pattern): boolean =>
    pattern !== undefined && (!isWritten || [...pattern.bindings.values()].some(({ index }) => index.isUsed));
  return patterns.findLastIndex(counts) + 1;
}

function fill(parts: Parts, initial: Evaluate, cells: StoredCells): void {
  const { shape } = cells;
  const axis = namedAxes(parts);
  for (let cell = 0; cell < shape.cellCount; cell += shape.spans[axis]) {
    bind(parts.patterns, shape, cell);
    parts.fitter.store(cells, axis, cell, initial());
  }
}

/** Gives the names of a declaration's indices their values at a cell, and returns those. */
function bind(patterns: Parts['patterns'], shape: Shape, cell: number): Value[] {
  const indices = shape.indicesOf(cell);
  for (const [axis, pattern] of patterns.entries()) pattern?.match(indices[axis]);
  return indices;
}

/** A `dexpr` may be written as a list, or as one expression for every cell. */
function partFor(value: Value, index: Value, shape: Shape, axis: number): Value {
  if (value instanceof OplArray) return indexed(value, index);
  if (!(value instanceof Listing)) return value;
  const position =
    value.keys?.findLastIndex((key) => keyOf(key) === keyOf(index)) ?? shape.sets[axis].positionOf(index);
  return value.items[position] ?? 0;
}
