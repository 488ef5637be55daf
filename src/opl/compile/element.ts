import { Fault } from '../source/fault.js';
import type { Declaration } from '../syntax/tree.js';
import { type OplArray, Shape } from '../values/array.js';
import type { Fitter } from '../values/fitter.js';
import type { Type, Value } from '../values/value.js';
import type { Global } from './scope.js';

/** A declared name. As in OPL, its value is worked out when it is first used. */
export class Element implements Global {
  private known?: Value;

  constructor(
    readonly declaration: Declaration,
    readonly type: Type,
    private readonly fitter: Fitter,
    private readonly compute: () => Value,
  ) {}

  get isScalar(): boolean {
    const { role, dimensions } = this.declaration;
    return role === 'data' && dimensions.length === 0 && ['int', 'float', 'string'].includes(this.type.kind);
  }

  get value(): Value {
    this.known ??= this.compute();
    return this.known;
  }

  /** For a script. An array keeps its index sets. */
  assign(value: Value): void {
    const { role, name, dimensions } = this.declaration;
    if (role !== 'data') throw new Fault(`${name} is a ${role}, and cannot be given a value`);
    const { shape } = dimensions.length > 0 ? (this.value as OplArray).cells : { shape: new Shape([]) };
    this.known = this.fitter.build(this.type, shape, (cells) => this.fitter.store(cells, 0, 0, value));
  }

  /** For what was worked out from a solution that has been replaced. */
  forget(): void {
    this.known = undefined;
  }
}
