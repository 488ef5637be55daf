import type { Source } from '../../base/text/source.js';
import { errorAt, type Place } from '../source/fault.js';
import { ExpressionParser } from './expression-parser.js';
import { Lexer } from './lexer.js';
import type { Constraint, Declaration, Dimension, Statement, TupleDeclaration, TypeName } from './tree.js';

const CP_TYPES = ['interval', 'sequence', 'cumulFunction', 'stateFunction', 'stepFunction'];

/** Gives the statements of the file that an `include` names. */
export type Includer = (path: string, at: Place) => readonly Statement[];

export function parseModel(source: Source, include: Includer): Statement[] {
  return new ModelParser(new Lexer(source)).statements(include);
}

class ModelParser extends ExpressionParser {
  statements(include: Includer): Statement[] {
    const { token } = this;
    const statements: Statement[] = [];
    while (token.kind !== 'end') {
      const at = token.place;
      if (token.accept(';')) continue;
      if (token.accept('using')) {
        if (!token.accept('CPLEX')) throw errorAt(at, `"using ${token.text}" is not supported: only linear models are`);
      } else if (token.accept('include')) {
        if (token.kind !== 'string') throw token.expected('the name of a file, in double quotes');
        for (const statement of include(token.text, at)) statements.push(statement);
        token.advance();
      } else statements.push(this.statement());
    }
    return statements;
  }

  private statement(): Statement {
    const { token } = this;
    const at = token.place;
    const script = token.accept('execute', 'main');
    if (script) {
      if (token.kind === 'word') token.advance();
      return { kind: script, ...token.scriptBlock() };
    }
    const sense = token.accept('minimize', 'maximize');
    if (sense) {
      const expression = this.expression();
      token.expect(';');
      return { kind: 'objective', at, sense, expression };
    }
    if (token.is('subject', 'constraints')) {
      if (token.accept('subject', 'constraints') === 'subject') token.expect('to');
      if (!token.is('{')) throw token.expected('"{"');
      return { kind: 'constraints', at, body: this.constraint() };
    }
    if (token.accept('assert')) return { kind: 'assert', at, body: this.constraint() };
    if (token.accept('tuple', 'struct')) return this.tupleDeclaration();
    return this.declaration(token.accept('dvar', 'dexpr') ?? 'data');
  }

  private tupleDeclaration(): TupleDeclaration {
    const at = this.token.place;
    const name = this.token.word('the name of the tuple');
    const fields: Declaration[] = [];
    this.token.expect('{');
    while (!this.token.accept('}')) fields.push(this.declaration(this.token.accept('key') ?? 'field'));
    return { kind: 'tuple', at, name, fields };
  }

  private declaration(role: Declaration['role']): Declaration {
    const { token } = this;
    const type = this.type();
    const at = token.place;
    if (type.kind === 'tuple' && token.is('=')) {
      throw errorAt(type.at, `${type.name} has no type`, 'If this is a data file, name the model before it.');
    }
    const name = token.word('a name');
    const dimensions = this.bracketed(() => this.dimension());
    const domain = token.accept('in') && this.range();
    const references = token.accept('with') ? token.commaList(() => this.generator()) : [];
    const initial = token.accept('=') && (token.accept('...') ?? this.expression());
    token.expect(';');
    return { kind: 'declaration', at, role, type, name, dimensions, domain, references, initial };
  }

  private dimension(): Dimension {
    const first = this.range();
    return this.token.accept('in') ? { pattern: first, set: this.range() } : { set: first };
  }

  private type(): TypeName {
    const { token } = this;
    const at = token.place;
    if (token.is(...CP_TYPES)) throw errorAt(at, `${token.text} is not supported: it belongs to CP Optimizer`);
    const order = token.accept('ordered', 'sorted', 'reversed') ?? 'ordered';
    const opener = token.accept('{', 'setof');
    if (opener) {
      if (opener === 'setof') token.expect('(');
      const element = this.nested(() => this.type());
      token.expect(opener === '{' ? '}' : ')');
      return { kind: 'set', at, element, order };
    }
    const numeric = token.accept('int', 'float');
    if (numeric) return { kind: numeric, at, isNonNegative: Boolean(token.accept('+')) };
    if (token.accept('range')) return { kind: token.accept('float', 'int') === 'float' ? 'float range' : 'range', at };
    const kind = token.accept('boolean', 'string', 'pwlFunction', 'constraint');
    return kind ? { kind, at } : { kind: 'tuple', at, name: token.word('a declaration') };
  }

  private constraint(): Constraint {
    return this.nested(() => this.compound() ?? this.labelled() ?? this.requirement());
  }

  private compound(): Constraint | undefined {
    const { token } = this;
    const at = token.place;
    if (token.accept(';')) return { kind: 'block', at, constraints: [] };
    if (token.accept('{')) {
      const constraints: Constraint[] = [];
      while (!token.accept('}')) {
        if (token.kind === 'end') throw errorAt(at, 'this block is never closed: "}" is missing');
        constraints.push(this.constraint());
      }
      return { kind: 'block', at, constraints };
    }
    if (token.accept('forall')) return { kind: 'forall', at, generators: this.generators(), body: this.constraint() };
    if (!token.accept('if')) return undefined;
    token.expect('(');
    const test = this.expression();
    token.expect(')');
    return { kind: 'if', at, test, ifTrue: this.constraint(), ifFalse: token.accept('else') && this.constraint() };
  }

  /** `name: …`, or `name = …` after `constraint name;`. */
  private labelled(): Constraint | undefined {
    const { token } = this;
    const at = token.place;
    if (token.kind !== 'word' || !token.lookAhead(() => this.opensLabel())) return undefined;
    const name = token.word('a label');
    const indices = token.is('[') ? this.indices() : undefined;
    token.advance();
    return { kind: 'label', at, name, indices, body: this.constraint() };
  }

  private opensLabel(): boolean {
    this.token.advance();
    this.indices();
    return this.token.is(':', '=');
  }

  private requirement(): Constraint {
    const at = this.token.place;
    const condition = this.expression();
    this.token.expect(';');
    return { kind: 'require', at, condition };
  }
}
