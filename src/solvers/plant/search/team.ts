// Several threads on one cycle. Each changes only the lots of its own periods, and the plans are joined after every few epochs.
// Where the horizon is too short for that, each runs the whole cycle with its own random numbers, and the best plan wins.

import { on } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Clock } from '../../../base/clock.js';
import type { KernelData } from '../../../base/kernel-instance.js';
import { Random } from '../../../base/random.js';
import type { Task } from '../../../base/task.js';
import { workerUrl } from '../../../base/threads/workers.js';
import type { Chain, Snapshot } from './chain.js';
import { type Cycle, FEW_RUNS, runEpochs, strictnessAt } from './schedule.js';

/** The fewest periods that a thread gets. */
const LEAST_PERIODS = 12;
const EPOCHS_PER_TURN = 4;

/** The kernel's tables that steer the search. */
const BY_SLOT = ['timePrice', 'surcharges'] as const;
type Prices = Record<(typeof BY_SLOT)[number] | 'floors' | 'faultPrice' | 'volumePrice', Float64Array>;

export interface PlantBriefing {
  readonly data: KernelData;
  readonly seed: number;
}

export interface ChainState {
  readonly snapshot: Snapshot;
  readonly prices: Prices;
}

export interface Turn extends ChainState {
  readonly cycle: Cycle;
  readonly epochs: readonly [first: number, end: number];
  readonly periods: readonly [first: number, end: number];
  /** Whether the answer is the best plan that the thread has had, and not its last one. */
  readonly wantsBest: boolean;
}

export class ChainTeam {
  private readonly helpers: { readonly worker: Worker; readonly answers: AsyncIterator<ChainState[]> }[];
  private readonly random: Random;

  constructor(
    private readonly chain: Chain,
    { data, seed }: PlantBriefing,
    threads: number,
  ) {
    this.random = new Random(seed);
    this.helpers = Array.from({ length: threads - 1 }, (_, rank) => {
      const worker = new Worker(workerUrl('plant'), { execArgv: [] });
      worker.postMessage({ data, seed: seed + 7919 * (rank + 1) } satisfies PlantBriefing);
      return { worker, answers: on(worker, 'message') };
    });
  }

  async run(cycle: Cycle, clock: Clock): Promise<void> {
    const { runCount, data } = this.chain;
    const splits = runCount > FEW_RUNS && data.sizes.periodCount >= 2 * LEAST_PERIODS;
    await (splits ? this.splitHorizon(cycle, clock) : this.race(cycle, clock));
  }

  private async race(cycle: Cycle, clock: Clock): Promise<void> {
    const { chain, helpers } = this;
    const periods = [0, chain.data.sizes.periodCount] as const;
    const turn: Turn = { ...stateOf(chain), cycle, epochs: [0, cycle.epochCount], periods, wantsBest: true };
    for (const { snapshot } of (await this.play([turn, ...helpers.map(() => turn)], clock))?.slice(1) ?? []) {
      chain.load(snapshot);
      chain.calls.keepIfBest(true);
    }
  }

  private async splitHorizon(cycle: Cycle, clock: Clock): Promise<void> {
    const { chain } = this;
    const { periodCount } = chain.data.sizes;
    let state = stateOf(chain);
    const count = Math.min(this.helpers.length + 1, Math.floor(periodCount / LEAST_PERIODS));
    for (let first = 0; first < cycle.epochCount; first += EPOCHS_PER_TURN) {
      const epochs = [first, Math.min(cycle.epochCount, first + EPOCHS_PER_TURN)] as const;
      // The borders move, since no move can cross one.
      const shift = (this.random.next() - 0.5) * 0.7;
      const borderOf = (rank: number): number =>
        Math.round((periodCount * (rank % count === 0 ? rank : rank + shift)) / count);
      const turns = Array.from(
        { length: count },
        (_, rank): Turn => ({
          ...state,
          cycle,
          epochs,
          periods: [borderOf(rank), borderOf(rank + 1)],
          wantsBest: false,
        }),
      );
      const answers = await this.play(turns, clock);
      if (!answers) break;
      state = joined(answers, turns, chain.data);
    }
    adopt(chain, state);
  }

  async dismiss(): Promise<void> {
    await Promise.all(this.helpers.map(({ worker }) => worker.terminate()));
  }

  /** This thread takes the first turn. After it has returned undefined, the team must be dismissed. */
  private async play([own, ...others]: readonly Turn[], clock: Clock): Promise<ChainState[] | undefined> {
    for (const [rank, turn] of others.entries()) this.helpers[rank].worker.postMessage(turn);
    const first = await clock.run(playTurn(this.chain, own));
    this.chain.calls.openPeriods(0, this.chain.data.sizes.periodCount);
    const rest = first && (await clock.wait(Promise.all(others.map((_, rank) => this.helpers[rank].answers.next()))));
    return rest && [first, ...rest.map(({ value }) => value[0])];
  }
}

export function* playTurn(chain: Chain, turn: Turn): Task<ChainState> {
  adopt(chain, turn);
  chain.calls.adaptFloors(0, 1, 1, strictnessAt(turn.epochs[0] / turn.cycle.epochCount, turn.cycle.isStrict));
  chain.calls.adaptPenalties(1, 1);
  chain.calls.openPeriods(...turn.periods);
  yield* runEpochs(chain, turn.cycle, ...turn.epochs);
  if (turn.wantsBest && chain.calls.bestCost() < Infinity) chain.calls.restoreBest();
  return stateOf(chain);
}

function stateOf(chain: Chain): ChainState {
  const { itemCount, resourceCount, periodCount } = chain.data.sizes;
  const lengths = {
    timePrice: resourceCount * periodCount,
    surcharges: resourceCount * periodCount,
    floors: resourceCount,
    faultPrice: itemCount,
    volumePrice: periodCount,
  };
  const prices = Object.entries(lengths).map(([name, length]) => [name, chain.kernel.reals(name, length)]);
  return { snapshot: chain.snapshot(), prices: Object.fromEntries(prices) };
}

function adopt(chain: Chain, { snapshot, prices }: ChainState): void {
  for (const [name, table] of Object.entries(prices)) chain.kernel.write(name, table);
  chain.load(snapshot);
  chain.calls.keepIfBest(true);
}

/** Each period is taken from the thread that had it. */
function joined(
  answers: readonly ChainState[],
  turns: readonly Turn[],
  { sizes: { periodCount } }: KernelData,
): ChainState {
  const owners = Int32Array.from({ length: periodCount }, (_, period) =>
    turns.findIndex(({ periods }) => period < periods[1]),
  );
  const byOwner = (tableOf: (answer: ChainState) => Float64Array): Float64Array => {
    const tables = answers.map(tableOf);
    for (let first = 0; first < tables[0].length; first += periodCount)
      for (let period = turns[0].periods[1]; period < periodCount; period++)
        tables[0][first + period] = tables[owners[period]][first + period];
    return tables[0];
  };
  const visits = answers.flatMap(({ snapshot }, rank) => [
    ...snapshot.visits.filter((run) => owners[run % periodCount] === rank),
  ]);
  return {
    snapshot: { lots: byOwner(({ snapshot }) => snapshot.lots), visits: Int32Array.from(visits) },
    prices: {
      ...answers[0].prices,
      ...Object.fromEntries(BY_SLOT.map((name) => [name, byOwner(({ prices }) => prices[name])])),
    },
  };
}
