import { LinearModel, type SparseModel, type Term } from '../../mip/linear/linear-model.js';
import { errorAt, type Place } from '../source/fault.js';
import { Linear, Sum } from '../values/linear.js';
import { heightOf, type Piece } from '../values/piecewise.js';
import { ImpliedBounds, type Limit } from './bounds.js';
import type { Definition, Program } from './program.js';

export interface LineariseOptions {
  /** How far a continuous expression must be from a limit for `!=`, `<` or `>` to hold. */
  readonly epsilon: number;
  /** In place of the program's first objective. */
  readonly objective?: Linear;
  /** Limits that the solutions of interest keep, beyond the program's own. */
  readonly limits?: readonly Limit[];
}

export interface Linearisation {
  /**
   * The program's columns and rows come first, in their order. A maximum has its signs turned.
   * Where a row that holds only under a condition has no bound, its M is infinite.
   */
  readonly model: SparseModel;
  /** By row: what in the model it comes from. */
  readonly places: readonly (Place | undefined)[];
}

/** An M over this is not added to a row's constant, whose last digits it would wipe out. */
const LARGE_M = 1e6;

/** Which ways the model would gain if a defined column strayed from its meaning. Only those need preventing. */
const [DOWN, UP] = [1, 2];

export function linearise(program: Program, options: LineariseOptions): Linearisation {
  return new Lineariser(program, options).run();
}

class Lineariser {
  private readonly model = new LinearModel();
  private readonly places: (Place | undefined)[] = [];
  /** Where the rows that are being added come from. */
  private at?: Place;
  private readonly pulls: Uint8Array;
  private impliedBounds?: ImpliedBounds;

  constructor(
    private readonly program: Program,
    private readonly options: LineariseOptions,
  ) {
    this.pulls = new Uint8Array(program.columnCount);
  }

  run(): Linearisation {
    const { program, model } = this;
    const { objective = program.objective, limits = [] } = this.options;
    this.addColumns(objective.times(program.isMaximum ? -1 : 1));
    for (const { expression, lower, upper, at } of program.rows) {
      this.at = at;
      this.addRow(expression, lower, upper);
    }
    this.at = undefined;
    for (const { expression, lower, upper } of limits) this.addRow(expression, lower, upper);
    // Backwards, so that every use of a column has been seen before its definition is written.
    for (const definition of program.definitions.toReversed()) {
      const pull = this.pulls[definition.column];
      this.at = definition.at;
      if (definition.kind === 'max') this.addMaximum(definition, pull);
      else if (definition.kind === 'truth') this.addTruth(definition, pull);
      else if (definition.kind === 'product') this.addProduct(definition);
      else this.addPiecewise(definition, pull);
    }
    return { model: model.toSparse(), places: this.places };
  }

  private addColumns(objective: Linear): void {
    const { program, model } = this;
    const costs = new Float64Array(program.columnCount);
    for (const [term, column] of objective.columns.entries()) costs[column] += objective.coefficients[term];
    this.notePulls(objective, DOWN);
    model.offset = objective.constant;
    // A variable that nothing uses must not make a linear program an integer one.
    const isInteger = program
      .usedColumns()
      .map((isUsed, column) => Number(isUsed && !program.isRelaxed && program.isWhole[column]));
    for (const { column, kind } of program.definitions) isInteger[column] = Number(kind === 'truth');
    for (const definition of program.definitions) if (definition.kind === 'product') isInteger[definition.binary] = 1;
    for (const [column, cost] of costs.entries()) {
      const integer = isInteger[column] === 1;
      model.addVariable({ cost, lower: program.lower[column], upper: program.upper[column], integer });
    }
  }

  private addMaximum({ column, operands, isLogical }: Definition & { kind: 'max' }, pull: number): void {
    const maximum = Linear.column(column);
    const excesses = operands.map((operand) => maximum.plus(operand, -1));
    if (pull & DOWN) for (const excess of excesses) this.addRow(excess, 0, Infinity);
    if (!(pull & UP)) return;
    if (isLogical) {
      this.addRow(total(operands).plus(maximum, -1).merged(), 0, Infinity);
      return;
    }
    const choices = this.addChoices(operands.length);
    for (const [index, excess] of excesses.entries()) this.addImplication(choices[index], excess);
  }

  private addTruth({ column, expression }: Definition & { kind: 'truth' }, pull: number): void {
    const truth = Linear.column(column);
    const step = this.program.hasWholeTerms(expression) ? 1 : this.options.epsilon;
    if (pull & UP) this.addImplication(truth, expression);
    if (pull & DOWN) this.addImplication(Linear.of(1).plus(truth, -1), Linear.of(step).plus(expression, -1));
  }

  /** The factor is split in two: the product has all of it where the binary is 1, and the rest where it is 0. */
  private addProduct({ column, binary, factor, at }: Definition & { kind: 'product' }): void {
    if (this.program.isRelaxed || !this.program.isBinary(binary)) {
      throw errorAt(at, 'this product is not linear, since a script has let its 0/1 variable take other values');
    }
    const [least, most] = [this.bounds.least(factor), this.bounds.most(factor)];
    const [product, rest] = [Linear.column(column), Linear.column(this.model.addVariable({ lower: -Infinity }))];
    this.addShare(product, Linear.column(binary), least, most);
    this.addShare(rest, Linear.of(1).plus(Linear.column(binary), -1), least, most);
    this.addRow(product.plus(rest).plus(factor, -1).merged(), 0, 0);
  }

  private addPiecewise(definition: Definition & { kind: 'piecewise' }, pull: number): void {
    const { column, function: piecewise, argument } = definition;
    if (pull === 0) return;
    const value = Linear.column(column);
    if (pull !== (DOWN | UP) && bendsOneWay(piecewise.pieces, pull === DOWN ? 1 : -1)) {
      for (const { slope, intercept } of piecewise.pieces) {
        const excess = value.plus(argument, -slope).plus(-intercept);
        this.addRow(excess.times(pull === DOWN ? 1 : -1), 0, Infinity);
      }
      return;
    }
    // One piece is chosen, and its share is the whole argument.
    const [least, most] = [this.bounds.least(argument), this.bounds.most(argument)];
    const pieces = piecewise.pieces.filter(({ from, to }) => from <= most && to >= least);
    const choices = this.addChoices(pieces.length);
    const [shares, height] = [new Sum(), new Sum()];
    for (const [index, { from, to, slope, intercept }] of pieces.entries()) {
      const share = Linear.column(this.model.addVariable({ lower: -Infinity }));
      this.addShare(share, choices[index], Math.max(from, least), Math.min(to, most));
      shares.add(share);
      height.add(share, slope).add(choices[index], intercept);
    }
    this.addRow(shares.add(argument, -1).linear(), 0, 0);
    this.addRow(height.add(value, -1).linear(), 0, 0);
  }

  /** Binary variables of which one is 1. */
  private addChoices(count: number): Linear[] {
    const choices = Array.from({ length: count }, () =>
      Linear.column(this.model.addVariable({ upper: 1, integer: true })),
    );
    this.addRow(total(choices), 1, 1);
    return choices;
  }

  /** `share` is from `least` to `most` where `binary` is 1, and 0 elsewhere. */
  private addShare(share: Linear, binary: Linear, least: number, most: number): void {
    this.addSwitched(share.times(-1), -least, binary);
    this.addSwitched(share, most, binary);
  }

  /** If `binary` is 1, then `expression ≤ 0`. */
  private addImplication(binary: Linear, expression: Linear): void {
    this.addSwitched(expression, Math.max(0, this.bounds.most(expression)), Linear.of(1).plus(binary, -1));
  }

  /** `expression ≤ most · binary`, where `binary` is a 0/1 column or one minus such a column. */
  private addSwitched(expression: Linear, most: number, binary: Linear): void {
    let [column] = binary.columns;
    if (Math.abs(most) > LARGE_M && binary.constant !== 0) {
      column = this.model.addVariable({ upper: 1, integer: true });
      this.addRow(Linear.column(column).plus(binary, -1), 0, 0);
    }
    const limit = Math.abs(most) > LARGE_M ? new Linear([column], [most]) : binary.times(most);
    this.addRow(expression.plus(limit, -1).merged(), -Infinity, 0);
  }

  private get bounds(): ImpliedBounds {
    this.impliedBounds ??= new ImpliedBounds(this.program);
    return this.impliedBounds;
  }

  private addRow(expression: Linear, lower: number, upper: number): void {
    const { columns, coefficients, constant } = expression;
    const terms = columns.map((column, term): Term => [column, coefficients[term]]);
    this.model.addRange(terms, lower - constant, upper - constant);
    this.places.push(this.at);
    this.notePulls(expression, (upper < Infinity ? DOWN : 0) | (lower > -Infinity ? UP : 0));
  }

  private notePulls({ columns, coefficients }: Linear, pull: number): void {
    const opposite = (pull & DOWN ? UP : 0) | (pull & UP ? DOWN : 0);
    for (const [term, column] of columns.entries()) {
      if (column < this.pulls.length) this.pulls[column] |= coefficients[term] > 0 ? pull : opposite;
    }
  }
}

function total(terms: readonly Linear[]): Linear {
  return terms.reduce((sum, term) => sum.add(term), new Sum()).linear();
}

/** Convex for a `direction` of 1, and concave for -1. */
function bendsOneWay(pieces: readonly Piece[], direction: number): boolean {
  return pieces.slice(1).every((piece, before) => {
    const [left, right] = [heightOf(pieces[before], piece.from), heightOf(piece, piece.from)];
    const isJoined = Math.abs(left - right) <= 1e-9 * (1 + Math.abs(left));
    return isJoined && direction * (piece.slope - pieces[before].slope) >= 0;
  });
}
