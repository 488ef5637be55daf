import { listed } from '../../../base/text/printable.js';
import type { Source } from '../../../base/text/source.js';
import type { NamedModel } from '../names.js';
import { type LpToken, LpTokens } from './lp-tokens.js';
import { type FileRow, type FileVariable, ModelDraft } from './model-draft.js';

interface Expression {
  readonly terms: Map<FileVariable, number>;
  constant: number;
}

/** By the start of their keyword. */
const REFUSED_SECTIONS: readonly (readonly [RegExp, string])[] = [
  [/^m/, 'a model may have only one objective'],
  [/^sos/, 'a special ordered set is not supported'],
  [/^gen.*con|^g\./, 'general constraints, such as MAX or ABS, are not supported'],
  [/^pwl/, 'piecewise-linear functions are not supported'],
  [/^scenario/, 'scenarios are not supported'],
];

/** Reads CPLEX's LP format. */
export function readLp(source: Source, warn: (message: string) => void): NamedModel {
  return new LpReader(source, warn).read();
}

class LpReader {
  private readonly tokens: LpTokens;
  private readonly draft: ModelDraft;
  /** The variables that only a list of integers has. */
  private readonly unused: string[] = [];

  constructor(
    private readonly source: Source,
    private readonly warn: (message: string) => void,
  ) {
    this.tokens = new LpTokens(source);
    this.draft = new ModelDraft(source);
  }

  read(): NamedModel {
    const { tokens, source } = this;
    this.readObjective();
    for (;;) {
      const { text, offset } = tokens.expect(
        'section',
        tokens.next.kind === 'end' ? 'End; the file may be cut short' : '+, - or the next section',
      );
      if (text === 'end') break;
      const [, refusal] = REFUSED_SECTIONS.find(([start]) => start.test(text)) ?? [];
      while (!tokens.isAtSection) {
        if (refusal) throw source.error(offset, refusal);
        if (/^(su|s\.|st|lazy|user)/.test(text)) this.readRow();
        else if (text.startsWith('bound')) this.readBound();
        else this.readKind(text);
      }
    }
    tokens.expect('end', 'nothing after End');
    tokens.refuseHyphenatedNames();
    if (this.unused.length > 0)
      this.warn(`${source.name}: these are in no constraint, objective or bound: ${listed(this.unused)}`);
    return this.draft.toNamed();
  }

  private readObjective(): void {
    const { tokens, draft } = this;
    const { kind, text, offset } = tokens.take();
    if (kind !== 'section' || !text.startsWith('m'))
      throw this.source.error(offset, 'an LP file starts with Minimize or Maximize');
    if (text.includes('multi')) throw this.source.error(offset, 'a model may have only one objective');
    draft.isMaximum = text.startsWith('max');
    tokens.takeIf('label');
    const { terms, constant } = this.readExpression();
    draft.constant = draft.coefficient(constant, offset);
    for (const [variable, cost] of terms) variable.cost = cost;
  }

  /** `terms relation number`, which may be a range with a number at each end, or follow a condition. */
  private readRow(): void {
    const { tokens } = this;
    const name = tokens.takeIf('label')?.text;
    const { offset } = tokens.next;
    let row = this.readComparison(name);
    const arrow = tokens.takeIf('arrow');
    if (arrow) {
      if (arrow.text === '<->')
        throw this.source.error(arrow.offset, 'a condition that holds both ways is not supported');
      const [[variable, coefficient] = []] = row.terms;
      const isSwitch =
        variable && row.terms.size === 1 && coefficient === 1 && row.lower === row.upper && [0, 1].includes(row.upper);
      if (!isSwitch) throw this.source.error(offset, 'a condition is written as "name = 0" or "name = 1"');
      row = { ...this.readComparison(name), condition: { variable, value: row.upper, offset } };
    }
    this.draft.rows.push(row);
  }

  private readComparison(name: string | undefined): FileRow {
    const { tokens } = this;
    let body = this.readExpression();
    let relation = tokens.expect('relation', '+, -, <=, = or >=').text;
    const limits = { lower: -Infinity, upper: Infinity };
    if (body.terms.size === 0 && this.startsRange()) {
      const first = body.constant;
      body = this.readExpression();
      limit(limits, reversed(relation), first - body.constant);
      if (tokens.next.kind !== 'relation') return { name, terms: body.terms, ...limits };
      relation = tokens.take().text;
    }
    limit(limits, relation, this.readNumber() - body.constant);
    if (!['arrow', 'label', 'end'].includes(tokens.next.kind) && !this.startsLine()) {
      throw this.source.error(tokens.next.offset, 'the right side of a constraint must be a single number');
    }
    return { name, terms: body.terms, ...limits };
  }

  /** After a number and a relation: whether terms follow on the line, and not only the number of an empty row. */
  private startsRange(): boolean {
    const { text } = this.source;
    const { offset } = this.tokens.next;
    const end = text.indexOf('\n', offset);
    return Number.isNaN(Number(text.slice(offset, end < 0 ? undefined : end).replaceAll(' ', '')));
  }

  private startsLine(): boolean {
    const { text } = this.source;
    const { offset } = this.tokens.next;
    return text.slice(text.lastIndexOf('\n', offset) + 1, offset).trim() === '';
  }

  private readBound(): void {
    const { tokens } = this;
    const before =
      tokens.next.kind === 'name'
        ? undefined
        : { value: this.readNumber(), relation: tokens.expect('relation', '<=, = or >=').text };
    const variable = this.draft.variable(tokens.expect('name', 'a variable').text);
    if (before) limit(variable, reversed(before.relation), before.value);
    if (!before && tokens.next.text.toLowerCase() === 'free') {
      tokens.take();
      [variable.lower, variable.upper] = [-Infinity, Infinity];
    } else if (!before || tokens.next.kind === 'relation') {
      limit(variable, tokens.expect('relation', '<=, =, >= or free').text, this.readNumber());
    }
  }

  private readKind(section: string): void {
    const { text } = this.tokens.expect('name', 'a variable');
    if (!this.draft.variables.has(text)) this.unused.push(text);
    const variable = this.draft.variable(text);
    if (section.startsWith('semi')) variable.mayBeZero = true;
    else variable.isInteger = true;
    if (section.startsWith('bin')) variable.isBinary = true;
  }

  private readExpression(): Expression {
    const { tokens, draft } = this;
    const expression: Expression = { terms: new Map(), constant: 0 };
    for (
      let isFirst = true;
      tokens.next.kind === 'sign' || (isFirst && ['number', 'name'].includes(tokens.next.kind));
      isFirst = false
    ) {
      const sign = this.readSign();
      const number = tokens.takeIf('number');
      const name = number ? tokens.takeIf('name') : tokens.expect('name', 'a number or a variable');
      const value = sign * (number ? numberOf(number) : 1);
      if (!name) expression.constant += value;
      else {
        const variable = draft.variable(name.text);
        expression.terms.set(variable, (expression.terms.get(variable) ?? 0) + draft.coefficient(value, name.offset));
      }
    }
    return expression;
  }

  private readNumber(): number {
    return this.readSign() * numberOf(this.tokens.expect('number', 'a number'));
  }

  private readSign(): number {
    let sign = 1;
    while (this.tokens.next.kind === 'sign') if (this.tokens.take().text === '-') sign = -sign;
    return sign;
  }
}

function numberOf({ text }: LpToken): number {
  return /^i/i.test(text) ? Infinity : Number(text);
}

function limit(limits: { lower: number; upper: number }, relation: string, value: number): void {
  if (relation !== '<') limits.lower = value;
  if (relation !== '>') limits.upper = value;
}

function reversed(relation: string): string {
  return relation === '=' ? relation : relation === '<' ? '>' : '<';
}
