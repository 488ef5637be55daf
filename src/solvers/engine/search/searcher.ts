import type { Task } from '../../../base/task.js';
import type { Schedule } from '../core/schedule.js';
import { EXACT_WORK } from '../core/tuning.js';
import { NeighbourhoodSearch } from '../neighbourhoods/neighbourhood-search.js';
import type { Goal } from '../tree/explorer.js';
import { Sweep, suitsSweep } from '../tree/sweep.js';
import { Allowance } from './allowance.js';
import type { SearchContext } from './context.js';
import { Prover } from './prover.js';

/** One thread's search. A prover raises the bound, and neighbourhoods and a sweep look for plans. They take turns. */
export class Searcher {
  readonly prover: Prover;
  /** Absent until there is a schedule to start from. */
  neighbourhoods: NeighbourhoodSearch | undefined;
  /** Only the thread that has solved the root has one. */
  private sweep: Sweep | undefined;
  /** The turn that is under way. */
  private turn: Task | undefined;
  /** On the meter. In a team, a turn for plans is followed by as long a one for bounds, or the thread's nodes would wait. */
  private provesUntil = 0;
  private readonly goal: Goal;
  private readonly allowance: Allowance;

  constructor(
    readonly context: SearchContext,
    usesCuts: boolean,
  ) {
    const { model, tracker, meter } = context;
    this.goal = {
      cutoff: () => Math.min(model.ceiling, tracker.cutoff(meter.work < EXACT_WORK ? 0 : tracker.target.gap)),
      offer: (lots) => tracker.offer(lots),
    };
    this.prover = new Prover(context, this.goal, usesCuts);
    this.allowance = new Allowance(tracker, this.prover);
  }

  release(): void {
    this.prover.release();
    this.sweep?.master.release();
  }

  /** The schedule may have overload. */
  improveFrom(schedule: Schedule): void {
    const { tracker, meter, seed } = this.context;
    this.neighbourhoods = new NeighbourhoodSearch(schedule, tracker, meter, seed);
  }

  /** Goes on until the meter shows `work`, which may be in the middle of a turn, or until the prover is exhausted. */
  *workUntil(work: number): Task {
    while (this.context.meter.work < work && !this.prover.isExhausted) {
      this.turn ??= this.takeTurn();
      if (this.turn.next().done) this.turn = undefined;
      else yield;
    }
  }

  /** This must come before a tree is replaced. */
  *finishTurn(): Task {
    if (this.turn) yield* this.turn;
    this.turn = undefined;
  }

  /** Gives one turn to whichever search is behind its share. */
  private *takeTurn(): Task {
    const { prover, neighbourhoods, allowance } = this;
    const { meter, tracker } = this.context;
    const [workBefore, costBefore] = [meter.work, tracker.cost];
    if (workBefore < this.provesUntil) return yield* prover.step();
    if (prover.root && this.sweepIsDue) {
      this.sweep ??= this.newSweep(prover.root.duals);
      yield* this.sweep.step();
      allowance.chargeSweep(meter.work - workBefore, tracker.cost < costBefore || this.sweep.passCount === 0);
    } else if (neighbourhoods && this.neighbourhoodsAreDue) {
      yield* neighbourhoods.step(prover.tree.nodeCount > 0 ? prover.tree.master : undefined);
      allowance.chargeNeighbourhoods(meter.work - workBefore, neighbourhoods.failures === 0);
    } else return yield* prover.step();
    if (prover.team) this.provesUntil = meter.work + (meter.work - workBefore);
  }

  /** The thread that has the sweep leaves them to the others, once there is a plan. */
  private get neighbourhoodsAreDue(): boolean {
    const { prover, allowance, context } = this;
    const divides = prover.threads > 1 && suitsSweep(context.model) && context.tracker.lots !== undefined;
    return divides
      ? !prover.root && allowance.neighbourhoodsAreDue(prover.threads - 1)
      : allowance.neighbourhoodsAreDue(prover.threads);
  }

  private get sweepIsDue(): boolean {
    return this.allowance.sweepIsDue && suitsSweep(this.context.model) && !this.sweep?.isExhausted;
  }

  private newSweep(duals: Float64Array): Sweep {
    const sweep = new Sweep(this.context.model, this.goal, this.context.meter);
    sweep.plantRoot(duals);
    return sweep;
  }
}
