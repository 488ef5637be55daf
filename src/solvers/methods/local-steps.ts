// The steps of the local search, and the share of the time left that each may have.

import type { Clock } from '../../base/clock.js';
import type { FlatPlan } from '../../model/core/feature.js';
import { offerFirstPlans } from '../heuristics/first-plans.js';
import type { LocalSearch } from '../plant/local-search.js';
import type { MethodOutcome, Run, Thoroughness } from '../runtime/method.js';

const FIRST_PLAN_SHARE = 0.3;
const BOUND_SHARES: Readonly<Record<Thoroughness, number>> = { quick: 0.15, thorough: 0.12 };
const [QUICK_SHARE, SECOND_TRY_SHARE] = [0.03, 0.1];

/** Loads the local search when a step first needs it. */
export class LocalSteps {
  private opened?: LocalSearch;
  private hasTriedPlan = false;

  constructor(private readonly run: Run) {}

  async findPlan(start?: FlatPlan): Promise<void> {
    this.hasTriedPlan = true;
    await (await this.open()).findPlan(this.stage(FIRST_PLAN_SHARE), start);
  }

  async raiseBound(thoroughness: Thoroughness): Promise<void> {
    await (await this.open()).raiseBound(this.stage(1), this.stage(BOUND_SHARES[thoroughness]), thoroughness);
  }

  async search(thoroughness: Thoroughness, share?: number): Promise<void> {
    await this.searchOnce(thoroughness, share);
    // A very tight plant gets its first plan only from a longer search.
    if (thoroughness === 'quick' && !this.main.tracker.plan) await this.searchOnce('thorough', SECOND_TRY_SHARE);
  }

  /** It takes the steps before it too, if they are still to do. */
  async searchOnce(thoroughness: Thoroughness, share: number = QUICK_SHARE): Promise<void> {
    if (!this.hasTriedPlan && !this.main.tracker.plan) await this.findPlan();
    await this.raiseBound('quick');
    const clock = this.stage(share);
    if (!clock.stopReason) await (await this.open()).search(clock, thoroughness);
  }

  /** Its bound holds within the tolerance, so it reports to the whole run, and leaves no time for a search with eased limits. */
  private get main(): Run {
    return this.run.whole ?? this.run;
  }

  private stage(share: number): Clock {
    const { tracker, clock } = this.main;
    return clock.stage(share, () => tracker.settled);
  }

  private async open(): Promise<LocalSearch> {
    this.opened ??= new (await import('../plant/local-search.js')).LocalSearch(this.run, this.main.tracker);
    return this.opened;
  }
}

/** The local search on its own. */
export async function runLocalSearch(run: Run): Promise<MethodOutcome> {
  const steps = new LocalSteps(run);
  await steps.findPlan();
  if (!run.tracker.plan) await run.clock.run(offerFirstPlans(run.tracker));
  await steps.search('quick');
  await steps.raiseBound('thorough');
  await steps.search('thorough', 1);
  return { method: 'local-search', unproved: 'finished' };
}
