import { Bytes, Integers } from '../../../../base/kernel/arrays';

/** Where setups may be carried. The engine's `CarryOver` says what each table holds. A search changes them in place. */
export class CarryOver {
  constructor(
    public readonly lag: i32,
    public readonly machineOf: Integers,
    public readonly fixings: Bytes,
    public readonly passes: Bytes,
  ) {}
}
