import { FieldError } from '../../base/errors.js';
import type { Family } from '../core/field.js';
import type { Operation, ResourceUse } from '../core/operation.js';
import { useSizeFault } from '../limits.js';

/** An operation as an instance gives it. Where it has no value of its own, it has that of its item. */
export interface OperationDraft extends Operation {
  readonly name?: string;
  /** By the name of a field: one number, or one for each period. */
  readonly own?: Readonly<Record<string, number | Float64Array | undefined>>;
}

/** The operations of an instance, in its order. */
export interface Drafts {
  readonly operations: readonly OperationDraft[];
  readonly families: readonly (Family & { readonly name: string })[];
  /** By use and period. */
  readonly timePerUnit: Float64Array;
  readonly timePerSetup: Float64Array;
}

/** Collects the times of uses that are the same in every period. */
export class UseList {
  private readonly unitTimes: number[] = [];
  private readonly setupTimes: number[] = [];

  /** `field` is the one to blame if there are too many. */
  constructor(
    private readonly periodCount: number,
    private readonly field: string,
  ) {}

  add(resource: number, unitTime: number, setupTime: number): ResourceUse {
    const fault = useSizeFault(this.unitTimes.length + 1, this.periodCount);
    if (fault) throw new FieldError(this.field, [], `is too large: ${fault}`);
    this.setupTimes.push(setupTime);
    return { resource, row: this.unitTimes.push(unitTime) - 1 };
  }

  tables(): Pick<Drafts, 'timePerUnit' | 'timePerSetup'> {
    const { periodCount } = this;
    const [timePerUnit, timePerSetup] = [this.unitTimes, this.setupTimes].map((times) => {
      const table = new Float64Array(times.length * periodCount);
      for (const [row, time] of times.entries()) table.fill(time, row * periodCount, (row + 1) * periodCount);
      return table;
    });
    return { timePerUnit, timePerSetup };
  }
}
