// The syntax tree of an OPL model.
import type { Place } from '../source/fault.js';

type Node<Kind extends string, Parts> = Readonly<{ kind: Kind; at: Place } & Parts>;

export type Relation = '==' | '!=' | '<=' | '>=' | '<' | '>';
export type SetOperator = 'union' | 'inter' | 'diff' | 'symdiff';
export type BinaryOperator = Relation | SetOperator | '=>' | 'in' | '..' | '*' | '/' | 'div' | 'mod' | '^';
export type AggregateOperator = 'sum' | 'prod' | 'min' | 'max' | 'and' | 'or' | 'union' | 'inter' | 'all';

export type Name = Node<'name', { name: string }>;
export type Indexing = Node<'index', { target: Expression; indices: readonly Expression[] }>;
export type Call = Node<'call', { callee: Expression; arguments: readonly Expression[] }>;
export type Aggregate = Node<
  'aggregate',
  { operator: AggregateOperator; generators: readonly IndexGenerator[]; body: Expression }
>;
/** `[…]`, `{…}` or `<…>`. With generators, the items are repeated for each of their values. */
export type List = Node<
  'list',
  {
    shape: 'array' | 'set' | 'tuple';
    items: readonly Expression[];
    /** One for each item, as in `[i: 2 * i | i in 1..3]`. */
    keys?: readonly Expression[];
    generators: readonly IndexGenerator[];
  }
>;
export type PiecewiseFunction = Node<
  'piecewise',
  {
    generators: readonly IndexGenerator[];
    pieces: readonly { readonly slope: Expression; readonly breakpoint: Expression }[];
    lastSlope: Expression;
    /** A point on the graph. The origin, if there is none. */
    anchor?: readonly [x: Expression, y: Expression];
  }
>;

export type Expression =
  | Node<'constant', { value: number | string }>
  | Node<'field', { target: Expression; name: string }>
  | Node<'terms', { terms: readonly { readonly sign: 1 | -1; readonly operand: Expression }[] }>
  | Node<'not', { operand: Expression }>
  | Node<'and' | 'or', { operands: readonly Expression[] }>
  | Node<'binary', { operator: BinaryOperator; left: Expression; right: Expression }>
  | Node<'between', { low: Expression; middle: Expression; high: Expression }>
  | Node<'choice', { test: Expression; ifTrue: Expression; ifFalse: Expression }>
  | Name
  | Indexing
  | Call
  | Aggregate
  | List
  | PiecewiseFunction;

/** `i in Items`, `<i, j> in Arcs : i < j`, or `ordered i, j in Items`. */
export interface IndexGenerator {
  /** Names or tuples, each of which runs over the set. */
  readonly patterns: readonly Expression[];
  readonly isOrdered: boolean;
  readonly set: Expression;
  readonly filter?: Expression;
}

export type Constraint =
  | Node<'require', { condition: Expression }>
  | Node<'forall', { generators: readonly IndexGenerator[]; body: Constraint }>
  | Node<'if', { test: Expression; ifTrue: Constraint; ifFalse?: Constraint }>
  | Node<'block', { constraints: readonly Constraint[] }>
  | Node<'label', { name: string; indices?: readonly Expression[]; body: Constraint }>;

export type SetOrder = 'ordered' | 'sorted' | 'reversed';

export type TypeName =
  | Node<'int' | 'float', { isNonNegative: boolean }>
  | Node<'boolean' | 'string' | 'range' | 'float range' | 'pwlFunction' | 'constraint', unknown>
  | Node<'set', { element: TypeName; order: SetOrder }>
  | Node<'tuple', { name: string }>;

/** `[Items]` or `[i in Items]`. */
export interface Dimension {
  readonly pattern?: Expression;
  readonly set: Expression;
}

export type Declaration = Node<
  'declaration',
  {
    role: 'data' | 'dvar' | 'dexpr' | 'field' | 'key';
    type: TypeName;
    name: string;
    dimensions: readonly Dimension[];
    /** `in 0..10`. */
    domain?: Expression;
    /** `with origin in Nodes`. */
    references: readonly IndexGenerator[];
    /** `...` stands for data from outside the model. */
    initial?: Expression | '...';
  }
>;

export type TupleDeclaration = Node<'tuple', { name: string; fields: readonly Declaration[] }>;
/** The code between the braces, which starts at `at`. */
export type Script = Node<'execute' | 'main', { code: string }>;

export type Statement =
  | Declaration
  | TupleDeclaration
  | Script
  | Node<'objective', { sense: 'minimize' | 'maximize'; expression: Expression }>
  | Node<'constraints', { body: Constraint }>
  | Node<'assert', { body: Constraint }>;
