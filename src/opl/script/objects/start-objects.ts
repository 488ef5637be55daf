// Hints for the next solve.

import { Variable } from '../../compile/decisions.js';
import type { ScriptSolver } from '../../runtime/script-solver.js';
import { Fault } from '../../source/fault.js';
import { OplArray } from '../../values/array.js';
import { Listing } from '../../values/listing.js';
import { numberOf, resolved, type Value } from '../../values/value.js';
import { type Methods, type Scripted, ScriptObject } from '../script-object.js';
import { ValueObject } from './value-object.js';
import { imported } from './value-objects.js';

/** Variables and their values are arrays of one size, or one of each. */
export function addStart(engine: ScriptSolver, variables: Scripted, values: Scripted): void {
  const targets = cellsOf(variables instanceof ValueObject ? variables.value : imported(variables));
  const numbers = cellsOf(imported(values)).map((value) => numberOf(resolved(value)));
  if (targets.length !== numbers.length)
    throw new Fault(`a start has ${numbers.length} values for ${targets.length} variables`);
  for (const [position, target] of targets.entries()) {
    if (!(target instanceof Variable) || target.evaluation !== engine.model.evaluation) {
      throw new Fault("a start needs variables of the solver's own model");
    }
    engine.start.set(target.column, numbers[position]);
  }
}

function cellsOf(value: Value): readonly Value[] {
  if (value instanceof Listing) return value.items.flatMap(cellsOf);
  return value instanceof OplArray ? value.flat() : [value];
}

/** `IloOplCplexVectors`. */
export class VectorsObject extends ScriptObject {
  readonly type = 'IloOplCplexVectors';
  private readonly attached: [variables: Scripted, values: Scripted][] = [];

  constructor(private readonly engineOf: (cplex: Scripted) => ScriptSolver) {
    super();
  }

  override methods(): Methods {
    const setStart = (cplex: Scripted): boolean => {
      for (const [variables, values] of this.attached) addStart(this.engineOf(cplex), variables, values);
      return true;
    };
    return {
      attach: (variables, values) => void this.attached.push([variables, values]),
      setStart,
      setVectors: setStart,
    };
  }
}

/** `IloOplCplexBasis`. A basis only speeds up a solve, so a script gets the same optimum without one. */
export class BasisObject extends ScriptObject {
  readonly type = 'IloOplCplexBasis';

  constructor(warn: (message: string) => void) {
    super();
    warn('IloOplCplexBasis is ignored: each solve starts afresh');
  }

  override methods(): Methods {
    return { getBasis: () => true, setBasis: () => true };
  }
}
