import { Bounds, type Inequality } from '../../mip/numerics/bounds.js';
import { Linear } from '../values/linear.js';
import { heightOf } from '../values/piecewise.js';
import type { ProgramRow } from '../values/row.js';
import type { Definition, Program } from './program.js';

export type Limit = Pick<ProgramRow, 'expression' | 'lower' | 'upper'>;

/** Bounds that every solution keeps, from the constraints and the definitions. Tight ones make a strong linearisation. */
export class ImpliedBounds {
  private readonly bounds: Bounds;

  constructor(program: Program) {
    this.bounds = new Bounds(program.lower, program.upper);
    this.bounds.propagate([...program.rows, ...program.definitions.flatMap(limitsOf)].map(inequalityOf), () => {
      for (const definition of program.definitions) this.tightenDefined(definition);
    });
  }

  most(expression: Linear): number {
    return -this.least(expression.times(-1));
  }

  least({ columns, coefficients, constant }: Linear): number {
    return columns.reduce((sum, column, term) => sum + this.bounds.leastOfTerm(column, coefficients[term]), constant);
  }

  private tightenDefined(definition: Definition): void {
    const { bounds } = this;
    if (definition.kind === 'max') {
      const highest = (end: (operand: Linear) => number): number =>
        definition.operands.reduce((most, operand) => Math.max(most, end(operand)), -Infinity);
      bounds.tighten(definition.column, highest(this.least.bind(this)), highest(this.most.bind(this)));
    } else if (definition.kind === 'product') {
      const { column, factor } = definition;
      bounds.tighten(column, Math.min(0, this.least(factor)), Math.max(0, this.most(factor)));
    } else if (definition.kind === 'piecewise') {
      const [least, most] = [this.least(definition.argument), this.most(definition.argument)];
      const heights = definition.function.pieces
        .filter(({ from, to }) => from <= most && to >= least)
        .flatMap((piece) => [heightOf(piece, Math.max(piece.from, least)), heightOf(piece, Math.min(piece.to, most))])
        .sort((left, right) => left - right);
      bounds.tighten(definition.column, heights[0], heights[heights.length - 1]);
      this.tightenArgument(definition);
    }
  }

  /** A function that rises or falls for ever at one end keeps its argument from going far that way. */
  private tightenArgument({ column, argument, function: { pieces } }: Definition & { kind: 'piecewise' }): void {
    for (const [direction, { from, to, slope, intercept }] of [
      [-1, pieces[0]],
      [1, pieces[pieces.length - 1]],
    ] as const) {
      const height = (direction * slope > 0 ? this.bounds.upper : this.bounds.lower)[column];
      if (slope === 0 || !Number.isFinite(height)) continue;
      const upper = Math.max(direction > 0 ? from : -to, (direction * (height - intercept)) / slope);
      this.bounds.apply(inequalityOf({ expression: argument.times(direction), lower: -Infinity, upper }));
    }
  }
}

function inequalityOf({ expression: { columns, coefficients, constant }, lower, upper }: Limit): Inequality {
  return { variables: columns, coefficients, lower: lower - constant, upper: upper - constant };
}

/** No operand is above their maximum. */
function limitsOf(definition: Definition): Limit[] {
  if (definition.kind !== 'max') return [];
  const maximum = Linear.column(definition.column);
  return definition.operands.map((operand) => ({ expression: operand.plus(maximum, -1), lower: -Infinity, upper: 0 }));
}
