import { Reals } from '../../../../base/kernel/arrays';

/** Where the model is a stretch of a longer horizon. The engine's `Borders` says what each table holds. */
export class Borders {
  constructor(
    public readonly end: i32,
    public readonly entry: Reals,
    public readonly exit: Reals,
  ) {}
}
