import { sum } from '../../base/arrays.js';
import { Random } from '../../base/random.js';
import type { Task } from '../../base/task.js';
import { byCell } from '../../model/core/operation.js';
import { flatSequence } from '../../model/core/sequence.js';
import type { Run } from '../runtime/method.js';
import type { Tracker } from '../runtime/tracker.js';
import type { BackwardLots } from './backward-lots.js';
import { SequenceMoves } from './moves.js';
import { Orders } from './orders.js';
import type { Reordering, Sequences } from './sequences.js';

/** A fast core tries about this many moves in a second. */
const MOVES_PER_SECOND = 3e5;
/** For each run that a machine could have: the moves that gain from the full heat. */
const FULL_MOVES = 8000;
const STAGES = 200;
/** As shares of the mean cost of a setup. */
const [FIRST_TEMPERATURE, LAST_TEMPERATURE] = [0.22, 0.03];
/** The shares of the moves that only reorder, and that change the end of a period. The rest add and drop setups. */
const [REORDERING, RELINKING] = [0.05, 0.3];
/** As a share of the mean cost of a setup: the most that a better order is likely to save in a slot. */
const ORDER_SAVING = 0.8;
/** The price of a fault changes by this factor after each stage: up if it has ended with one, and else down. */
const PENALTY_STEP = 1.3;

/** Simulated annealing over the sequences. It tries `mostMoves`, or cools faster if the clock would stop it first. */
export function* annealSequences(
  { tracker, clock, seed }: Run,
  sequences: Sequences,
  sizer: BackwardLots,
  mostMoves: number,
): Task {
  const seconds = clock.secondsLeft;
  const chain = new SequenceChain(sequences, sizer, new Random(seed));
  const movesPerStage = Math.min(mostMoves, seconds * MOVES_PER_SECOND) / STAGES;
  // With few moves there is no time to undo what heat does.
  const heat =
    Math.min(1, (movesPerStage * STAGES) / (FULL_MOVES * sequences.firstRun.length * sequences.problem.periodCount)) **
    0.25;
  const progressAfter = (stage: number): number =>
    Math.max(stage / STAGES, 1.05 * (1 - clock.secondsLeft / seconds) || 0);
  chain.offerTo(tracker);
  for (let stage = 0; progressAfter(stage) < 1; stage++) {
    const share = heat * FIRST_TEMPERATURE * (LAST_TEMPERATURE / FIRST_TEMPERATURE) ** progressAfter(stage);
    yield* chain.runStage(progressAfter(stage) < 0.97 ? share : 0, movesPerStage);
    chain.offerTo(tracker);
  }
}

class SequenceChain {
  private readonly moves: SequenceMoves;
  private readonly usualCost: number;
  private penalty: number;
  /** The cheapest sequences without a fault, until they are offered. */
  private best: Sequences['items'] | undefined;
  private leastCost = Infinity;

  constructor(
    private readonly sequences: Sequences,
    private readonly sizer: BackwardLots,
    private readonly random: Random,
  ) {
    const { problem, items, cost } = sequences;
    const setupCount = sum(items.map(({ length }) => length)) || 1;
    const making = sum(sizer.lots().map((lot, run) => lot * sequences.unitTime[run])) + sizer.fault;
    this.moves = new SequenceMoves(sequences, new Orders(problem, random), random);
    this.usualCost = (sum(cost) || sizer.cost + sum(problem.holdingCost)) / setupCount || 1;
    this.penalty = (5 * this.usualCost * setupCount) / (making || 1);
    this.remember();
  }

  *runStage(share: number, moveCount: number): Task {
    for (let move = 0; move < moveCount; move++) {
      this.tryMove(-share * this.usualCost * Math.log(1 - this.random.next()));
      if (move % 64 === 0) yield;
    }
    this.penalty *= this.sizer.fault > 0 ? PENALTY_STEP : 1 / PENALTY_STEP ** 0.2;
  }

  offerTo(tracker: Tracker): void {
    const { best, sequences, sizer } = this;
    if (!best) return;
    const { problem } = sequences;
    const current = [...sequences.items];
    this.make([...best.entries()]);
    const lots = sizer.lots();
    tracker.offer(byCell(lots, problem), { sequence: flatSequence(best, problem), runs: lots });
    this.make([...current.entries()]);
    this.best = undefined;
  }

  private tryMove(allowedRise: number): void {
    const { sequences, moves } = this;
    const [kind, slot] = [this.random.next(), moves.drawSlot()];
    const change =
      kind < REORDERING
        ? [moves.reorder(slot)]
        : kind < REORDERING + RELINKING
          ? moves.relink(slot)
          : moves.resetUp(slot);
    if (change.length === 0 || change[0][1] === sequences.items[change[0][0]]) return;
    const rise = this.make(change);
    const isPromising = kind >= REORDERING && rise - allowedRise < ORDER_SAVING * this.usualCost * change.length;
    if (isPromising) {
      const reordered = sequences.touched.map((touched) => moves.reorder(touched.slot));
      if (reordered.some(([own, items]) => items !== sequences.items[own])) {
        this.undo();
        this.settle(this.make(reordered) <= allowedRise);
        return;
      }
    }
    this.settle(rise <= allowedRise);
  }

  /** Returns the rise in cost, with that of the faults. */
  private make(change: readonly Reordering[]): number {
    const { sequences, sizer } = this;
    const before = sizer.cost + this.penalty * sizer.fault;
    const rise = sequences.change(change);
    sizer.update();
    return rise + sizer.cost + this.penalty * sizer.fault - before;
  }

  private undo(): void {
    this.sequences.undo();
    this.sizer.undo();
  }

  private settle(isAccepted: boolean): void {
    if (isAccepted) this.remember();
    else this.undo();
  }

  private remember(): void {
    const cost = sum(this.sequences.cost) + this.sizer.cost;
    if (this.sizer.fault > 0 || !(cost < this.leastCost * (1 - 1e-12))) return;
    this.leastCost = cost;
    this.best = [...this.sequences.items];
  }
}
