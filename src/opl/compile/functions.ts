import { Random } from '../../base/random.js';
import { Fault } from '../source/fault.js';
import { MAXINT } from '../source/token-reader.js';
import { OplArray } from '../values/array.js';
import { quoted } from '../values/display.js';
import { Label } from '../values/labels.js';
import { Linear, type Numeric, Sum } from '../values/linear.js';
import { Listing } from '../values/listing.js';
import { Collection, collectionOf, ValueSet } from '../values/sets.js';
import { Tuple } from '../values/tuple.js';
import { mismatch, numberOf, resolved, stringOf, type Value, wholeOf } from '../values/value.js';
import type { Evaluation } from './evaluation.js';
import { known, power, product } from './operators.js';

export interface OplFunction {
  /** The fewest and the most arguments. */
  readonly arity: readonly [number, number];
  call(values: readonly Value[], evaluation: Evaluation): Value;
}

/** How far from whole a number may be for `ftoi`, so that it takes a solver's values. */
const INTEGRALITY = 1e-5;

const OF_A_NUMBER: Readonly<Record<string, (value: number) => number>> = {
  acos: Math.acos,
  asin: Math.asin,
  atan: Math.atan,
  ceil: Math.ceil,
  cos: Math.cos,
  distToInt: (value) => Math.abs(value - Math.round(value)),
  exp: Math.exp,
  floor: Math.floor,
  frac: (value) => value - Math.trunc(value),
  ftoi: (value) => wholeOf(Math.abs(value - Math.round(value)) <= INTEGRALITY ? Math.round(value) : value),
  lg: Math.log2,
  ln: Math.log,
  log: Math.log10,
  log10: Math.log10,
  nearest: Math.round,
  round: Math.round,
  sgn: Math.sign,
  sin: Math.sin,
  sqrt: Math.sqrt,
  tan: Math.tan,
  trunc: Math.trunc,
};

function taking(least: number, most: number, call: OplFunction['call']): OplFunction {
  return { arity: [least, most], call };
}

/** OPL's functions, in models and as `Opl.name` in scripts. */
export const FUNCTIONS: ReadonlyMap<string, OplFunction> = new Map([
  ...Object.entries(OF_A_NUMBER).map(([name, call]) => [name, taking(1, 1, ([x]) => call(known(name, x)))] as const),
  ...Object.entries({
    abs: taking(1, 1, ([x], evaluation) => size(evaluation.numeric(x), evaluation)),
    dist: taking(2, 2, ([x, y], evaluation) =>
      size(new Sum().add(evaluation.numeric(x)).add(evaluation.numeric(y), -1).total(), evaluation),
    ),
    pow: taking(2, 2, ([base, exponent]) => power(base, exponent)),
    max: taking(1, Infinity, (values, evaluation) => maximum(values.flatMap(contents), evaluation)),
    min: taking(1, Infinity, (values, evaluation) => minimum(values.flatMap(contents), evaluation)),
    maxl: taking(1, Infinity, maximum),
    minl: taking(1, Infinity, minimum),
    sum: taking(1, 1, ([values], evaluation) =>
      contents(values)
        .reduce<Sum>((sum, value) => sum.add(evaluation.numeric(value)), new Sum())
        .total(),
    ),
    standardDeviation: taking(1, 1, ([values]) => standardDeviation(contents(values).map(numberOf))),

    append: taking(1, Infinity, (arrays) => new Listing('array', arrays.flatMap(contents))),

    card: taking(1, 1, ([set]) => collectionOf(set).size),
    asSet: taking(1, 1, ([set]) => ValueSet.of(collectionOf(set).members())),
    first: taking(1, 1, ([set]) => memberAt(set, 0)),
    last: taking(1, 1, ([set]) => memberAt(set, collectionOf(set).size - 1)),
    item: taking(2, 2, ([set, which]) => memberAt(set, which instanceof Tuple ? ord(set, which) : wholeOf(which))),
    ord: taking(2, 2, ([set, member]) => ord(set, member)),
    next: taking(2, 3, ([set, member, steps = 1]) => memberAt(set, ord(set, member) + wholeOf(steps))),
    prev: taking(2, 3, ([set, member, steps = 1]) => memberAt(set, ord(set, member) - wholeOf(steps))),
    nextc: taking(2, 3, ([set, member, steps = 1]) => memberAround(set, ord(set, member) + wholeOf(steps))),
    prevc: taking(2, 3, ([set, member, steps = 1]) => memberAround(set, ord(set, member) - wholeOf(steps))),

    length: taking(1, 1, ([text]) => stringOf(text).length),
    matchAt: taking(2, 2, ([text, pattern]) => stringOf(text).search(regularExpression(stringOf(pattern)))),
    intValue: taking(1, 1, ([text]) => Math.trunc(parsed(text))),
    atoi: taking(1, 1, ([text]) => Math.trunc(parsed(text))),
    floatValue: taking(1, 1, ([text]) => parsed(text)),
    atof: taking(1, 1, ([text]) => parsed(text)),

    rand: taking(0, 1, ([limit = MAXINT], evaluation) => {
      evaluation.warn("rand gives other numbers than OPL's own generator does");
      return Math.floor(evaluation.random.next() * wholeOf(limit));
    }),
    srand: taking(0, 1, ([seed = Date.now()], evaluation) => {
      evaluation.random = new Random(numberOf(seed));
      return seed;
    }),

    dual: taking(1, 1, ([label], evaluation) => evaluation.dual(labelOf(label))),
    slack: taking(1, 1, ([label], evaluation) => evaluation.slack(labelOf(label))),
    reducedCost: taking(1, 1, ([variable], evaluation) => {
      if (!(variable instanceof Linear && variable.columns.length === 1)) throw mismatch('one variable', variable);
      return evaluation.reducedCost(variable.columns[0]);
    }),
  }),
]);

export function checkArity(name: string, { arity: [least, most] }: Pick<OplFunction, 'arity'>, count: number): void {
  if (count >= least && count <= most) return;
  const wanted = least === most ? least : `${least} or ${most === Infinity ? 'more' : most}`;
  throw new Fault(`${name} takes ${wanted} argument${most === 1 ? '' : 's'}, not ${count}`);
}

export function maximum(values: readonly Value[], evaluation: Evaluation): Numeric {
  return evaluation.builder.maximum(values.map((value) => evaluation.numeric(value)));
}

export function minimum(values: readonly Value[], evaluation: Evaluation): Numeric {
  const negatives = values.map((value) => product(-1, evaluation.numeric(value), evaluation));
  return product(-1, maximum(negatives, evaluation), evaluation);
}

function size(value: Numeric, evaluation: Evaluation): Numeric {
  return typeof value === 'number' ? Math.abs(value) : evaluation.builder.maximum([value, value.times(-1)]);
}

export function contents(value: Value): readonly Value[] {
  if (value instanceof OplArray) return value.flat().map(resolved);
  if (value instanceof Listing) return value.items;
  return value instanceof Collection ? value.members() : [value];
}

function standardDeviation(values: readonly number[]): number {
  const meanOf = (terms: readonly number[]): number => terms.reduce((sum, term) => sum + term, 0) / terms.length;
  const mean = meanOf(values);
  return Math.sqrt(meanOf(values.map((value) => (value - mean) ** 2)));
}

function ord(set: Value, member: Value): number {
  const position = collectionOf(set).positionOf(member);
  if (position < 0) throw new Fault(`${quoted(member)} is not in ${quoted(set)}`);
  return position;
}

function memberAt(set: Value, position: number): Value {
  const { size } = collectionOf(set);
  if (position < 0 || position >= size) {
    throw new Fault(`there is no member at position ${position}, counting from 0, in a set of ${size}`);
  }
  return collectionOf(set).at(position);
}

function memberAround(set: Value, position: number): Value {
  const { size } = collectionOf(set);
  return memberAt(set, ((position % size) + size) % size);
}

/** The number that a text starts with. */
function parsed(text: Value): number {
  const number = typeof text === 'number' ? text : Number.parseFloat(stringOf(text));
  if (Number.isNaN(number)) throw mismatch('a number', text);
  return number;
}

function regularExpression(pattern: string): RegExp {
  try {
    return new RegExp(pattern);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw mismatch('a regular expression', pattern);
  }
}

function labelOf(value: Value): Label {
  if (!(value instanceof Label)) throw mismatch("a constraint's label", value);
  return value;
}
