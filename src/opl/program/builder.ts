import { Fault, type Place, unsupported } from '../source/fault.js';
import { Comparison, type Condition, Junction, type Truth } from '../values/condition.js';
import type { Label } from '../values/labels.js';
import { Linear, type Numeric, Sum } from '../values/linear.js';
import type { Piecewise } from '../values/piecewise.js';
import { checked, type Program } from './program.js';

const ROUNDING = 1e-9;

/** Adds conditions, maxima and piecewise functions to a program. */
export class Builder {
  /** Where in the model the work is, and under which label. */
  label?: Label;
  private readonly knownTruths = new Map<string, Linear>();

  constructor(
    readonly program: Program,
    public at: Place,
  ) {}

  require(truth: Truth): void {
    if (typeof truth === 'number') {
      if (truth === 0) this.addRow(Linear.of(0), 1, Infinity);
    } else if (truth instanceof Comparison) this.requireComparison(truth);
    else if (truth instanceof Junction) this.requireJunction(truth);
  }

  addRow(expression: Linear, lower: number, upper: number): void {
    const row = this.program.addRow(expression, lower, upper, { at: this.at, label: this.label });
    if (this.label) this.label.row = row;
  }

  /** 1 where the condition holds, and 0 where it does not. */
  indicator(condition: Condition): Linear {
    if (condition instanceof Comparison) return this.comparisonIndicator(condition);
    const { operator, parts } = condition as Junction;
    if (operator === 'and') return complement(this.indicator(condition.negated()));
    const operands = parts.map((part) => this.indicator(part));
    return this.program.define({ kind: 'max', operands, isLogical: true }, this.at);
  }

  maximum(operands: readonly Numeric[]): Numeric {
    const known = operands.reduce<number>(
      (most, next) => (typeof next === 'number' ? Math.max(most, next) : most),
      -Infinity,
    );
    const unknown = operands.filter((operand) => typeof operand !== 'number').map(finite);
    if (unknown.length === 0 || known === Infinity) return known;
    if (known > -Infinity) unknown.push(Linear.of(known));
    if (unknown.length === 1) return unknown[0];
    return this.program.define({ kind: 'max', operands: unknown, isLogical: false }, this.at);
  }

  /** Linear only if one factor has nothing but 0/1 variables. */
  product(left: Linear, right: Linear): Linear {
    const { program } = this;
    const isOfBinaries = ({ columns }: Linear): boolean => columns.every((column) => program.isBinary(column));
    const [shorter, longer] = left.columns.length <= right.columns.length ? [left, right] : [right, left];
    const [binaries, factor] = (isOfBinaries(shorter) ? [shorter, longer] : [longer, shorter]).map(finite);
    if (!isOfBinaries(binaries)) {
      throw unsupported('a quadratic term, which multiplies two decision variables of which neither is 0/1,');
    }
    // A coefficient stays outside, so that `3 * x * y` and `x * y` have the same bounds.
    const isOneTerm = factor.columns.length === 1 && factor.constant === 0;
    const [weight, inner] = isOneTerm ? [factor.coefficients[0], Linear.column(factor.columns[0])] : [1, factor];
    const sum = new Sum().add(factor, binaries.constant);
    for (const [term, binary] of binaries.columns.entries()) {
      sum.add(
        program.define({ kind: 'product', binary, factor: inner }, this.at),
        weight * binaries.coefficients[term],
      );
    }
    return sum.linear();
  }

  piecewise(piecewise: Piecewise, argument: Linear): Linear {
    return this.program.define({ kind: 'piecewise', function: piecewise, argument: finite(argument) }, this.at);
  }

  private requireComparison(comparison: Comparison): void {
    const { expression, relation } = comparison;
    if (relation !== '<') this.addRow(expression, relation === '==' ? 0 : -Infinity, 0);
    else if (this.program.isAlwaysWhole(expression)) this.addRow(expression, -Infinity, -1);
    else this.addRow(this.indicator(comparison), 1, Infinity);
  }

  private requireJunction({ operator, parts }: Junction): void {
    if (operator === 'and') for (const part of parts) this.require(part);
    else this.addRow(parts.reduce((sum, part) => sum.add(this.indicator(part)), new Sum()).linear(), 1, Infinity);
  }

  private comparisonIndicator(comparison: Comparison): Linear {
    const expression = checked(comparison.expression);
    const simple = this.simpleIndicator(expression, comparison.relation);
    if (simple) return simple;
    if (comparison.relation === '==') return this.indicator(new Junction('and', comparison.sides()));
    if (comparison.relation === '<') return complement(this.indicator(comparison.negated()));
    const { columns, coefficients, constant } = expression;
    const whole =
      this.program.hasWholeTerms(expression) && new Linear(columns, coefficients, Math.ceil(constant - ROUNDING));
    const key = `${columns}|${coefficients}|${constant}`;
    const indicator =
      this.knownTruths.get(key) ?? this.program.define({ kind: 'truth', expression: whole || expression }, this.at);
    this.knownTruths.set(key, indicator);
    return indicator;
  }

  /** A comparison of constants, or of one binary variable, needs no new column. */
  private simpleIndicator(
    { columns, coefficients, constant }: Linear,
    relation: Comparison['relation'],
  ): Linear | undefined {
    const holds = (value: number): number => Number(value === 0 ? relation !== '<' : value < 0 && relation !== '==');
    if (columns.length === 0 || !Number.isFinite(constant)) return Linear.of(holds(constant));
    const { isWhole, lower, upper } = this.program;
    const [column] = columns;
    if (columns.length > 1 || !isWhole[column] || lower[column] !== 0 || upper[column] !== 1) return undefined;
    return new Linear(columns, [holds(constant + coefficients[0]) - holds(constant)], holds(constant));
  }
}

function complement(indicator: Linear): Linear {
  return Linear.of(1).plus(indicator, -1);
}

function finite(expression: Linear): Linear {
  if (!Number.isFinite(expression.constant)) throw new Fault('a term here is not a finite number');
  return checked(expression);
}
