import type { Run, Thoroughness } from '../runtime/method.js';

/** The most that annealing may have of the time left. */
const SHARES: Readonly<Record<Thoroughness, number>> = { quick: 0.1, thorough: 0.93 };

/** On several levels a change must reach many items at once, which annealing does far better than the engine's repair. */
export class LevelAnnealing {
  /** The first restriction that has given a plan is kept to. */
  private rank = 0;

  constructor(private readonly run: Run) {}

  async anneal(thoroughness: Thoroughness): Promise<void> {
    const [{ runAnnealing }, { restrictionsOf }] = await Promise.all([
      import('./annealing.js'),
      import('./restriction.js'),
    ]);
    const restrictions = restrictionsOf(this.run);
    for (this.rank = Math.min(this.rank, restrictions.length - 1); this.rank < restrictions.length; this.rank++) {
      await runAnnealing(restrictions[this.rank], SHARES[thoroughness], thoroughness);
      if (restrictions[this.rank].tracker.plan) return;
    }
  }
}
