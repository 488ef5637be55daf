import { sum } from '../../base/arrays.js';
import { Random } from '../../base/random.js';
import type { Task } from '../../base/task.js';
import { flatSequence } from '../../model/core/sequence.js';
import { overMachines } from '../../model/plans/shop-floor.js';
import type { Run } from '../runtime/method.js';
import type { Tracker } from '../runtime/tracker.js';
import type { LotSizer } from './lot-sizer.js';
import { Moves } from './moves.js';
import type { Sequences } from './sequences.js';

/** A fast core tries about this many moves in a second, on 10 items. */
const MOVES_PER_SECOND = 1.5e6;
const STAGES = 200;
/** As shares of the mean cost of a setup. */
const [FIRST_TEMPERATURE, LAST_TEMPERATURE] = [+(process.env.T0 ?? 0.12), +(process.env.T1 ?? 0.02)];
/** The shares of the moves that only reorder, and that change the end of a period. The rest add and drop setups. */
const [REORDERING, RELINKING] = [+(process.env.RE ?? 0.5), 0.1];
/** The price of a fault changes by this factor after each stage: up if it has ended with one, and else down. */
const PENALTY_STEP = 1.3;

/** Simulated annealing over the sequences. It tries `mostMoves`, or cools faster if the clock would stop it first. */
export function* annealSequences(
  { tracker, clock, seed }: Run,
  sequences: Sequences,
  sizer: LotSizer,
  mostMoves: number,
): Task {
  const seconds = clock.secondsLeft;
  const chain = new SequenceChain(sequences, sizer, new Random(seed));
  const movesPerStage = Math.min(mostMoves, seconds * MOVES_PER_SECOND) / STAGES;
  const progressAfter = (stage: number): number =>
    Math.max(stage / STAGES, 1.05 * (1 - clock.secondsLeft / seconds) || 0);
  chain.offerTo(tracker);
  for (let stage = 0; progressAfter(stage) < 1; stage++) {
    const share = FIRST_TEMPERATURE * (LAST_TEMPERATURE / FIRST_TEMPERATURE) ** progressAfter(stage);
    yield* chain.runStage(progressAfter(stage) < 0.97 ? share : 0, movesPerStage);
    chain.offerTo(tracker);
  }
}

class SequenceChain {
  private readonly moves: Moves;
  private readonly usualCost: number;
  private penalty: number;
  private setupCost: number;
  /** The cheapest sequences without a fault, until they are offered. */
  private best: Sequences['items'] | undefined;
  private leastCost = Infinity;

  constructor(
    private readonly sequences: Sequences,
    private readonly sizer: LotSizer,
    private readonly random: Random,
  ) {
    const { problem, items, cost } = sequences;
    const setupCount = sum(items.map(({ length }) => length)) || 1;
    const making = sum(sizer.lots().map((lot, run) => lot * problem.unitTime[run])) + sizer.fault;
    this.moves = new Moves(sequences, random);
    this.setupCost = sum(cost);
    this.usualCost = (this.setupCost || sizer.cost + sum(problem.holdingCost)) / setupCount || 1;
    this.penalty = (5 * this.usualCost * setupCount) / (making || 1);
    this.remember();
  }

  *runStage(share: number, moveCount: number): Task {
    for (let move = 0; move < moveCount; move++) {
      this.tryMove(-share * this.usualCost * Math.log(1 - this.random.next()));
      if (move % 256 === 0) yield;
    }
    this.penalty *= this.sizer.fault > 0 ? PENALTY_STEP : 1 / PENALTY_STEP ** 0.2;
  }

  offerTo(tracker: Tracker): void {
    const { best, sequences, sizer } = this;
    if (!best) return;
    const { problem } = sequences;
    const current = [...sequences.items];
    this.adopt(best);
    const lots = sizer.lots();
    tracker.offer(overMachines(problem, lots), {
      sequence: flatSequence(best, problem),
      ...(problem.hasMachines && { productionByMachine: lots }),
    });
    this.adopt(current);
    this.best = undefined;
  }

  private adopt(items: Sequences['items']): void {
    this.sequences.change([...items.entries()]);
    this.sequences.markReady();
    this.sizer.update();
  }

  private tryMove(allowedRise: number): void {
    const { sequences, sizer, moves } = this;
    const [kind, slot] = [this.random.next(), moves.drawSlot()];
    const change =
      kind < REORDERING
        ? moves.reorder(slot)
        : kind < REORDERING + RELINKING
          ? moves.relink(slot)
          : moves.resetUp(slot);
    if (change.length === 0) return;
    const [time, before] = [sequences.time[slot], sizer.cost + this.penalty * sizer.fault];
    const rise = sequences.change(change);
    // A new order can make the lots cheaper only by taking less time.
    if (kind < REORDERING && rise > allowedRise && sequences.time[slot] >= time) {
      sequences.undo();
      return;
    }
    sequences.markReady();
    sizer.update();
    if (rise + sizer.cost + this.penalty * sizer.fault - before <= allowedRise) {
      this.setupCost += rise;
      this.remember();
    } else {
      sequences.undo();
      sizer.undo();
    }
  }

  private remember(): void {
    const cost = this.setupCost + this.sizer.cost;
    if (this.sizer.fault > 0 || !(cost < this.leastCost * (1 - 1e-12))) return;
    this.leastCost = cost;
    this.best = [...this.sequences.items];
  }
}
