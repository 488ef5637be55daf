import type { Clock } from '../../base/clock.js';
import type { FlatPlan } from '../../model/core/feature.js';
import type { Problem } from '../../model/problem.js';
import type { Run, Thoroughness } from '../runtime/method.js';
import { hasWideGap } from '../runtime/scoreboard.js';
import type { Tracker } from '../runtime/tracker.js';
import { SharingBound } from './bound/bound.js';
import { type PlantData, plantDataOf } from './bridge/tables.js';
import { Chain } from './search/chain.js';
import { planOf, snapshotOf } from './search/plans.js';
import { cycleOf, mend, runEpochs, strictnessAt, tuningFor, WORK_PER_SECOND } from './search/schedule.js';
import { searchDataOf } from './search/tables.js';
import type { ChainTeam } from './search/team.js';

/** A search ends by itself after this work for each pair of runs, since an exact method gains most on a small plant. */
const WORK_PER_PAIR: Readonly<Record<Thoroughness, number>> = { quick: 30, thorough: 400 };
/** With changeovers, or with a wide gap, an exact method gains so little that a thorough search is this many times as long. */
const [WITH_CHANGEOVERS, WITH_WIDE_GAP] = [75, 10];
const LEAST_WORK = 3e5;
/** For each run: the most work of a first plan, and of a quick search. */
const [MENDING_WORK, QUICK_WORK] = [1000, 2000];
/** Of a search: the part that keeps within the capacity, and only polishes the best plan. */
const STRICT_SHARE = 0.07;
/** A plan from elsewhere with a smaller gap than this is a better start than a new one. */
const GOOD_GAP = 0.1;
/** With less work, a thread would not have started before it is done. */
const TEAM_WORK = 5e7;

/** The local search and the bound of one plant. They share their tables, and the bound's prices guide the search. */
export class LocalSearch {
  private readonly problem: Problem;
  private readonly plant: PlantData;
  private readonly chain: Chain;
  private bound?: SharingBound;
  private guidance: Record<string, Float64Array> = {};
  /** The cost of the chain's best plan when it was last offered, and the plan that it last took from the tracker. */
  private offeredCost = Infinity;
  private adopted?: FlatPlan;
  /** Whether the chain's best plan is worth more as a start than a new one. */
  private hasStart = false;
  private teamCount = 0;

  /** Plans go to the run's tracker. Bounds go straight to `main` too, since they hold within the checker's tolerance. */
  constructor(
    private readonly run: Pick<Run, 'tracker' | 'threads' | 'seed'>,
    private readonly main: Tracker = run.tracker,
  ) {
    this.problem = run.tracker.problem;
    this.plant = plantDataOf(this.problem);
    this.chain = new Chain(searchDataOf(this.problem, this.plant), run.seed);
  }

  /** Builds a plan, or starts from a broken one, and then works only on the limits that it breaks. */
  async findPlan(clock: Clock, broken?: FlatPlan): Promise<void> {
    const { chain } = this;
    if (broken) chain.load(snapshotOf(broken, this.problem));
    else if (!(await clock.run(chain.construct()))) return;
    await clock.run(mend(chain, LEAST_WORK + MENDING_WORK * chain.runCount));
    this.offerBest();
  }

  /** `pace` says how long it should take. The first round runs past that, so that even a short search has a bound. */
  async raiseBound(clock: Clock, pace: Clock, thoroughness: Thoroughness): Promise<void> {
    if (clock.stopReason || (thoroughness === 'quick' ? this.bound : this.bound?.isCutShort)) return;
    this.bound ??= new SharingBound(this.problem, this.plant);
    await clock.run(this.bound.ascend(this.main, pace, thoroughness));
    this.run.tracker.raiseBound(this.main.bound);
    this.guidance = this.bound.guidance();
  }

  async search(clock: Clock, thoroughness: Thoroughness): Promise<void> {
    const { runCount } = this.chain;
    const work = this.workOf(thoroughness);
    const likelyWork = Math.min(work, WORK_PER_SECOND * clock.secondsLeft);
    const cycleWork = (this.problem.hasChangeovers ? WITH_CHANGEOVERS : 1) * tuningFor(runCount).cycle * runCount;
    const count = Math.ceil(likelyWork / (LEAST_WORK + cycleWork));
    const team = this.run.threads > 1 && likelyWork > TEAM_WORK ? await this.newTeam() : undefined;
    try {
      for (let left = count; left > 0 && !clock.stopReason; left--)
        await this.anneal(clock, (1 - STRICT_SHARE) / left, ((1 - STRICT_SHARE) * work) / count, false, team);
      if (this.main.plan && !clock.stopReason) await this.anneal(clock, 1, STRICT_SHARE * work, true, team);
    } finally {
      await team?.dismiss();
    }
  }

  /** The work after which a search ends by itself. */
  private workOf(thoroughness: Thoroughness): number {
    const { chain, main, problem } = this;
    const usualWork = WORK_PER_PAIR[thoroughness] * chain.runCount ** 2;
    if (thoroughness === 'quick') return LEAST_WORK + Math.min(usualWork, QUICK_WORK * chain.runCount);
    if (problem.hasChangeovers) return LEAST_WORK + WITH_CHANGEOVERS * usualWork;
    return LEAST_WORK + (hasWideGap(main) ? WITH_WIDE_GAP : 1) * usualWork;
  }

  /** One cycle, which may have this share of the time left. It starts from the best plan, or from a new one that the bound guides. */
  private async anneal(clock: Clock, share: number, work: number, isStrict: boolean, team?: ChainTeam): Promise<void> {
    const { chain } = this;
    const own = clock.stage(share);
    this.adoptKnown();
    if (!isStrict) for (const [name, table] of Object.entries(this.guidance)) chain.kernel.write(name, table);
    chain.resetPenalties(strictnessAt(0, isStrict));
    if (chain.calls.bestCost() < Infinity && (isStrict || this.hasStart)) chain.calls.restoreBest();
    else if (!(await clock.run(chain.construct()))) return;
    const [costBefore, seconds] = [chain.calls.bestCost(), own.secondsLeft];
    const cycle = cycleOf(chain.runCount, work, seconds, isStrict);
    await (team ? team.run(cycle, clock) : clock.run(runEpochs(chain, cycle, 0, cycle.epochCount)));
    await clock.stage(0.8).run(mend(chain, Math.min(work, WORK_PER_SECOND * seconds) / 10));
    this.hasStart ||= !isStrict && chain.calls.bestCost() < costBefore;
    this.offerBest();
  }

  private async newTeam(): Promise<ChainTeam> {
    const { chain, run, guidance } = this;
    const data = { ...chain.data, tables: { ...chain.data.tables, ...guidance } };
    return new (await import('./search/team.js')).ChainTeam(
      chain,
      { data, seed: run.seed + ++this.teamCount },
      run.threads,
    );
  }

  /** Another phase, or the user, may have a better plan than the chain's. */
  private adoptKnown(): void {
    const { chain, main } = this;
    if (!main.plan || main.plan === this.adopted || main.cost >= chain.calls.bestCost() * (1 - 1e-9)) return;
    this.adopted = main.plan;
    chain.load(snapshotOf(main.plan, this.problem));
    chain.calls.keepIfBest(true);
    this.offeredCost = chain.calls.bestCost();
    this.hasStart ||= main.bound >= (1 - GOOD_GAP) * main.cost;
  }

  private offerBest(): void {
    const { chain, problem, run } = this;
    if (chain.calls.bestCost() >= this.offeredCost) return;
    this.offeredCost = chain.calls.bestCost();
    chain.calls.restoreBest();
    const plan = planOf(chain, problem);
    run.tracker.offer(plan.production, plan);
  }
}
