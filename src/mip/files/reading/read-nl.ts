// AMPL's `.nl` files, as text or binary (Gay, "Writing .nl Files", 2005). Only linear models are taken.

import { InputError } from '../../../base/errors.js';
import { printable, shortened } from '../../../base/text/printable.js';
import { LinearModel, type Term } from '../../linear/linear-model.js';
import type { NamedModel } from '../names.js';
import { NlFields } from './nl-fields.js';

export interface NlModel extends NamedModel {
  /** By variable: the value that the file suggests. */
  readonly start: ReadonlyMap<number, number>;
}

/** The names from the `.row` and `.col` files, where there are such. The objectives follow the rows. */
export interface NlNames {
  readonly rows: readonly string[];
  readonly columns: readonly string[];
}

type Limits = [lower: number, upper: number];

const SPECIAL_ORDERED_SETS = ['sosno', 'sos'];

export function readNl(name: string, bytes: Uint8Array, names: NlNames): NlModel {
  return new NlReader(new NlFields(name, bytes), names).read();
}

class NlReader {
  private readonly rows: { terms: Term[]; constant: number; limits?: Limits }[];
  private readonly costs: Float64Array;
  private bounds?: Limits[];
  private readonly start = new Map<number, number>();
  private readonly objectiveCount: number;
  private offset = 0;
  private isMaximum = false;
  private termCount = 0;

  constructor(
    private readonly fields: NlFields,
    private readonly names: NlNames,
  ) {
    const [variableCount, rowCount, objectiveCount] = fields.header[1];
    if (variableCount + rowCount > fields.size) throw fields.error('the file is too short for the sizes in its header');
    this.objectiveCount = objectiveCount;
    this.rows = Array.from({ length: rowCount }, () => ({ terms: [], constant: 0 }));
    this.costs = new Float64Array(variableCount);
  }

  read(): NlModel {
    const { fields, rows, costs, names } = this;
    while (!fields.isAtEnd()) this.readSegment(fields.letter());
    const [[binaryCount, integerCount], [termCount, costCount]] = [fields.header[6], fields.header[7]];
    if (fields.header[4].some(Boolean)) throw this.refusal('the model has nonlinear variables');
    if (!this.bounds || rows.some(({ limits }) => !limits) || this.termCount !== termCount + costCount)
      throw fields.error('the file ends before all that its header declares');
    const model = new LinearModel();
    const sign = this.isMaximum ? -1 : 1;
    model.offset = sign * this.offset;
    this.bounds.forEach(([lower, upper], variable) => {
      const fromEnd = costs.length - variable;
      const isBinary = fromEnd > integerCount && fromEnd <= binaryCount + integerCount;
      const limits = isBinary ? { lower: Math.max(0, lower), upper: Math.min(1, upper) } : { lower, upper };
      model.addVariable({ cost: sign * costs[variable], ...limits, integer: fromEnd <= binaryCount + integerCount });
    });
    for (const { terms, constant, limits = [0, 0] } of rows)
      model.addRange(terms, limits[0] - constant, limits[1] - constant);
    return {
      model: model.toSparse(),
      isMaximum: this.isMaximum,
      variableNames: this.bounds.map((_, variable) => names.columns[variable] ?? `_svar[${variable + 1}]`),
      constraintNames: rows.map((_, row) => this.rowName(row)),
      start: this.start,
    };
  }

  /** Only the first objective counts, as for other solvers. */
  private readSegment(letter: string): unknown {
    const { fields, rows, costs, names } = this;
    switch (letter) {
      case 'C': {
        const row = fields.index(rows.length);
        rows[row].constant = this.constant(`the constraint ${this.rowName(row)}`);
        return;
      }
      case 'O': {
        const [objective, sense] = [fields.index(this.objectiveCount), fields.index(2)];
        const constant = this.constant(`the objective ${names.rows[rows.length + objective] ?? objective + 1}`);
        if (objective === 0) [this.offset, this.isMaximum] = [constant, sense === 1];
        return;
      }
      case 'J': {
        const row = fields.index(rows.length);
        rows[row].terms = this.pairs(costs.length);
        this.termCount += rows[row].terms.length;
        return;
      }
      case 'G': {
        const [objective, terms] = [fields.index(this.objectiveCount), this.pairs(costs.length)];
        for (const [variable, cost] of objective === 0 ? terms : []) costs[variable] = cost;
        this.termCount += terms.length;
        return;
      }
      case 'r':
        for (const [row, own] of rows.entries()) own.limits = this.limits(this.rowName(row));
        return;
      case 'b':
        this.bounds = Array.from(costs, () => this.limits('a bound'));
        return;
      case 'x':
        for (const [variable, value] of this.pairs(costs.length)) this.start.set(variable, value);
        return;
      case 'd':
        return this.pairs(rows.length);
      case 'k':
        return Array.from({ length: fields.index(costs.length + 1) }, () => fields.whole());
      case 'S':
        return this.skipSuffix();
      case 'V':
        throw this.refusal('the model has a named expression that is not linear');
      case 'L':
      case 'F':
        throw this.refusal(
          letter === 'L' ? 'the model has a logical constraint' : 'the model calls an external function',
        );
      default:
        throw fields.error(`"${shortened(letter)}" starts no part of an .nl file`);
    }
  }

  /** The nonlinear part of a row, which must be a number. */
  private constant(subject: string): number {
    const value = this.fields.number(this.fields.letter());
    if (value === undefined) throw this.refusal(`${subject} is not linear`);
    return value;
  }

  private pairs(length: number): Term[] {
    const { fields } = this;
    return Array.from({ length: fields.index(length + 1) }, () => [fields.index(length), fields.real()]);
  }

  private limits(subject: string): Limits {
    const { fields } = this;
    const kind = fields.letter();
    if (kind === '5') throw this.refusal(`${subject} is a complementarity`);
    if (!/[0-4]/.test(kind)) throw fields.error('expected the kind of a limit, from 0 to 4');
    const lower = '024'.includes(kind) ? fields.real() : -Infinity;
    return [lower, kind === '4' ? lower : '01'.includes(kind) ? fields.real() : Infinity];
  }

  private skipSuffix(): void {
    const { fields } = this;
    const [kind, count, name] = [fields.whole(), fields.index(fields.size), fields.name()];
    if (SPECIAL_ORDERED_SETS.includes(name) && count > 0) throw this.refusal('the model has special ordered sets');
    for (let entry = 0; entry < count; entry++) {
      fields.whole();
      if (kind & 4) fields.real();
      else fields.whole();
    }
  }

  private rowName(row: number): string {
    return this.names.rows[row] ?? `_scon[${row + 1}]`;
  }

  private refusal(cause: string): InputError {
    return new InputError(printable(`${this.fields.file}: ${cause}, and lotsize solves only linear models`));
  }
}
