import { copy, Reals, reals } from '../../../../base/kernel/arrays';
import { COUNT_FIELDS } from '../constants';
import { CutKind } from '../simplex/cut';
import { restart } from '../simplex/factor';
import { Master } from '../simplex/master';
import { CutPool } from './cut-pool';

/** Reads and sets the master's subproblem in terms that do not depend on its model, so that another master can take it on. */
export class Regions {
  /** The bounds on counts, as `COUNT_FIELDS` describes them. */
  readonly counts: Reals;
  /** By slot, for `enter`. */
  readonly duals: Reals;

  constructor(
    private readonly master: Master,
    private readonly pool: CutPool,
  ) {
    this.counts = reals(COUNT_FIELDS * master.extraRows);
    this.duals = reals(master.model.slotCount);
  }

  /** Fills `counts`, and returns how much of it. */
  describe(): i32 {
    const basis = this.master.basis;
    const periodCount = this.master.model.periodCount;
    let length = 0;
    for (let row = this.master.model.slotCount; row < basis.size; row++) {
      const cut = basis.cuts[row];
      if (cut.kind !== CutKind.Count) continue;
      this.counts[length++] = (cut.number >> 1) % periodCount;
      this.counts[length++] = cut.number & 1;
      this.counts[length++] = (cut.number >> 1) / periodCount;
      this.counts[length++] = basis.dual[row];
    }
    return length;
  }

  /** Starts from `duals` and `counts`, within the model's fixings. Returns false if some item has no plan. */
  enter(length: i32): bool {
    const master = this.master;
    const basis = master.basis;
    const counts = this.counts;
    copy(basis.dual, 0, this.duals, 0, master.model.slotCount);
    basis.size = master.model.slotCount;
    for (let at = 0; at < length; at += COUNT_FIELDS) {
      basis.dual[basis.size] = counts[at + 3];
      basis.setCut(basis.size++, this.pool.countCut(i32(counts[at]), i32(counts[at + 1]), i32(counts[at + 2])));
    }
    return restart(master);
  }
}
