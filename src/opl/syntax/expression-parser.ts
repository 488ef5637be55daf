import { errorAt } from '../source/fault.js';
import { MAXINT } from '../source/token-reader.js';
import type { Lexer } from './lexer.js';
import type { AggregateOperator, BinaryOperator, Expression, IndexGenerator, List, PiecewiseFunction } from './tree.js';

const MAX_DEPTH = 200;
const CONSTANTS: ReadonlyMap<string, number> = new Map(
  Object.entries({ true: 1, false: 0, maxint: MAXINT, infinity: Infinity }),
);
const AGGREGATES = ['sum', 'prod', 'min', 'max', 'and', 'or', 'forall', 'union', 'inter', 'all'] as const;
const RELATIONS = ['==', '!=', '<=', '>=', '<', '>'] as const;

/** OPL's expressions, with a method for each level of precedence, loosest first. */
export class ExpressionParser {
  private depth = 0;

  constructor(protected readonly token: Lexer) {}

  protected expression(): Expression {
    const test = this.leftToRight(['=>'], () => this.disjunction());
    if (!this.token.accept('?')) return test;
    const ifTrue = this.nested(() => this.expression());
    this.token.expect(':');
    return { kind: 'choice', at: test.at, test, ifTrue, ifFalse: this.nested(() => this.expression()) };
  }

  private disjunction(): Expression {
    return this.junction('or', '||', () => this.junction('and', '&&', () => this.comparison()));
  }

  private junction(kind: 'and' | 'or', symbol: string, operand: () => Expression): Expression {
    const operands = [operand()];
    while (this.token.accept(symbol, kind)) operands.push(operand());
    return operands.length === 1 ? operands[0] : { kind, at: operands[0].at, operands };
  }

  private comparison(): Expression {
    let left = this.membership();
    for (let at = this.token.place; ; at = this.token.place) {
      const operator = this.token.accept(...RELATIONS);
      if (!operator) return left;
      const right = this.membership();
      if ((operator === '<=' || operator === '>=') && this.token.accept(operator)) {
        const [low, high] = operator === '<=' ? [left, this.membership()] : [this.membership(), left];
        left = { kind: 'between', at, low, middle: right, high };
      } else left = { kind: 'binary', at, operator, left, right };
    }
  }

  private membership(): Expression {
    const left = this.range();
    const at = this.token.place;
    const operator = this.token.accept('in', 'not');
    if (!operator) return left;
    if (operator === 'not') this.token.expect('in');
    const test: Expression = { kind: 'binary', at, operator: 'in', left, right: this.range() };
    return operator === 'in' ? test : { kind: 'not', at, operand: test };
  }

  protected range(): Expression {
    return this.leftToRight(['..'], () => this.leftToRight(['union', 'diff', 'symdiff'], () => this.terms()));
  }

  /** A flat list, so that a sum of thousands of written terms needs no recursion. */
  private terms(): Expression {
    const terms: { sign: 1 | -1; operand: Expression }[] = [{ sign: 1, operand: this.product() }];
    for (let sign = this.token.accept('+', '-'); sign; sign = this.token.accept('+', '-')) {
      terms.push({ sign: sign === '+' ? 1 : -1, operand: this.product() });
    }
    return terms.length === 1 ? terms[0].operand : { kind: 'terms', at: terms[0].operand.at, terms };
  }

  private product(): Expression {
    return this.leftToRight(['*', '/', 'div', 'mod', '%', 'inter'], () => this.factor());
  }

  private factor(): Expression {
    return this.nested(() => {
      const at = this.token.place;
      const prefix = this.token.accept('-', '+', '!');
      if (prefix === '!') return { kind: 'not', at, operand: this.factor() };
      if (prefix) return { kind: 'terms', at, terms: [{ sign: prefix === '+' ? 1 : -1, operand: this.factor() }] };
      const left = this.postfix();
      return this.token.accept('^') ? { kind: 'binary', at, operator: '^', left, right: this.factor() } : left;
    });
  }

  private postfix(): Expression {
    let target = this.primary();
    for (const { at } = target; ; ) {
      if (this.token.is('[')) target = { kind: 'index', at, target, indices: this.indices() };
      else if (this.token.accept('.')) target = { kind: 'field', at, target, name: this.token.word('a field') };
      else if ((target.kind === 'name' || target.kind === 'index') && this.token.accept('(')) {
        const values = this.token.is(')') ? [] : this.token.commaList(() => this.expression());
        this.token.expect(')');
        target = { kind: 'call', at, callee: target, arguments: values };
      } else return target;
    }
  }

  /** `[i][j]` and `[i, j]` are the same. */
  protected indices(): Expression[] {
    return this.bracketed(() => this.expression());
  }

  protected bracketed<Item>(item: () => Item): Item[] {
    const items: Item[] = [];
    while (this.token.accept('[')) {
      items.push(...this.token.commaList(item));
      this.token.expect(']');
    }
    return items;
  }

  private primary(): Expression {
    const { token } = this;
    const { kind, text, place: at } = token;
    if (token.accept('(')) {
      const inner = this.expression();
      token.expect(')');
      return inner;
    }
    if (token.is('<')) return this.tuple();
    if (token.accept('[')) return this.list({ at, shape: 'array' }, ']');
    if (token.accept('#[')) return this.list({ at, shape: 'array' }, ']#');
    if (token.accept('{')) return this.list({ at, shape: 'set' }, '}');
    if (token.is('piecewise')) return this.piecewise();
    if (token.is('stepwise')) throw errorAt(at, 'stepwise is not supported: it belongs to CP Optimizer');
    if (token.is(...AGGREGATES) && token.lookAhead(() => this.opensGenerators())) return this.aggregate();
    if (kind === 'symbol' || kind === 'end') throw token.expected('a value');
    token.advance();
    const value = kind === 'word' ? CONSTANTS.get(text) : kind === 'number' ? Number(text) : text;
    return value === undefined ? { kind: 'name', at, name: text } : { kind: 'constant', at, value };
  }

  private tuple(): List {
    const at = this.token.place;
    this.token.expect('<');
    const items = this.token.commaList(() => this.range());
    this.token.expectTupleEnd();
    return { kind: 'list', at, shape: 'tuple', items, generators: [] };
  }

  private list(head: Pick<List, 'at' | 'shape'>, closer: string): List {
    const [keys, items]: Expression[][] = [[], []];
    while (!this.token.is(closer)) {
      const first = this.expression();
      const isKeyed = head.shape === 'array' && keys.length === items.length && this.token.accept(':');
      if (isKeyed) keys.push(first);
      else if (keys.length > 0) throw this.token.expected('":" after the index');
      items.push(isKeyed ? this.expression() : first);
      if (!this.token.accept(',')) break;
    }
    const generators = this.token.accept('|') ? this.token.commaList(() => this.generator()) : [];
    if (!this.token.accept(closer)) throw this.token.expected(`"," or "${closer}"`);
    return { kind: 'list', ...head, items, keys: keys.length > 0 ? keys : undefined, generators };
  }

  /** Tells `max(i in S)` from `max(array)`. */
  private opensGenerators(): boolean {
    const { token } = this;
    const mayBeCall = token.is('min', 'max', 'sum', 'prod');
    token.advance();
    if (!token.accept('(')) return false;
    if (!mayBeCall || token.is('ordered', '<')) return true;
    while (token.kind === 'word' && !token.is('in')) {
      token.advance();
      token.accept(',');
    }
    return token.is('in');
  }

  private aggregate(): Expression {
    const at = this.token.place;
    const word = this.token.word('an operator');
    const generators = this.generators();
    const operator = (word === 'forall' ? 'and' : word) as AggregateOperator;
    return { kind: 'aggregate', at, operator, generators, body: this.aggregated(word) };
  }

  /** How far an aggregate reaches: `sum` takes a product, and stops at `+`. */
  private aggregated(operator: string): Expression {
    if (operator === 'forall') return this.expression();
    if (operator === 'and' || operator === 'or') return this.comparison();
    return ['prod', 'inter', 'all'].includes(operator) ? this.factor() : this.product();
  }

  protected generators(): IndexGenerator[] {
    this.token.expect('(');
    const generators = this.token.commaList(() => this.generator());
    this.token.expect(')');
    return generators;
  }

  protected generator(): IndexGenerator {
    const isOrdered = Boolean(this.token.accept('ordered'));
    const patterns = this.token.commaList((): Expression => {
      const at = this.token.place;
      return this.token.is('<') ? this.tuple() : { kind: 'name', at, name: this.token.word('the name of an index') };
    });
    this.token.expect('in');
    const set = this.range();
    return { patterns, isOrdered, set, filter: this.token.accept(':') && this.expression() };
  }

  private piecewise(): Expression {
    const { token } = this;
    const at = token.place;
    token.advance();
    const generators = token.is('(') ? this.generators() : [];
    token.expect('{');
    const pieces: PiecewiseFunction['pieces'][number][] = [];
    let slope = this.expression();
    for (; token.accept('->'); slope = this.expression()) {
      pieces.push({ slope, breakpoint: this.expression() });
      token.expect(';');
    }
    token.accept(';');
    token.expect('}');
    const anchor = token.lookAhead(() => this.opensAnchor()) ? this.anchor() : undefined;
    const callee: PiecewiseFunction = { kind: 'piecewise', at, generators, pieces, lastSlope: slope, anchor };
    return token.is(';', ',', ']') ? callee : { kind: 'call', at, callee, arguments: [this.product()] };
  }

  /** Tells the point `(0, 0)` from the argument `(x + y)`. */
  private opensAnchor(): boolean {
    if (!this.token.accept('(')) return false;
    this.expression();
    return this.token.is(',');
  }

  private anchor(): [Expression, Expression] {
    this.token.expect('(');
    const x = this.expression();
    this.token.expect(',');
    const y = this.expression();
    this.token.expect(')');
    return [x, y];
  }

  private leftToRight(operators: readonly (BinaryOperator | '%')[], operand: () => Expression): Expression {
    let left = operand();
    for (let at = this.token.place; ; at = this.token.place) {
      const operator = this.token.accept(...operators);
      if (!operator) return left;
      left = { kind: 'binary', at, operator: operator === '%' ? 'mod' : operator, left, right: operand() };
    }
  }

  protected nested<Parsed>(parse: () => Parsed): Parsed {
    if (++this.depth > MAX_DEPTH) {
      throw errorAt(this.token.place, `nesting is too deep: the limit is ${MAX_DEPTH} levels`);
    }
    const parsed = parse();
    this.depth--;
    return parsed;
  }
}
