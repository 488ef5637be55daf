// One *cycle* of annealing, in *epochs*. The heat falls from one to the next, and ever less overload is put up with, so the
// plan has no fault by the end. The figures were tuned on generated plants, and on public ones that are tight.

import type { Task } from '../../../base/task.js';
import type { Chain } from './chain.js';

export interface Cycle {
  readonly epochCount: number;
  /** In each epoch. */
  readonly work: number;
  /** When it starts and must end, by `now`. An epoch that is behind that pace is cut short, or left out. */
  readonly startsAt: number;
  readonly endsAt: number;
  /** Whether the plan keeps within the capacity all the way, at a low heat. */
  readonly isStrict: boolean;
}

/** What a core does in a second, roughly. It only decides how a time limit is cut into cycles and epochs. */
export const WORK_PER_SECOND = 7e7;
/** With no more runs than this, a plant does best with short epochs, and with several cycles in place of one. */
export const FEW_RUNS = 2000;
/**
 * With few runs and with more: the work of an epoch and the most work of a cycle, for each run; and the step of the prices of time.
 * In a small plant one lot is much of a slot, so a price must move far before that lot gives way.
 */
const [SMALL_PLANT, LARGE_PLANT] = [
  { epoch: 3, cycle: 1.5e5, priceStep: 0.25 },
  { epoch: 40, cycle: 1e6, priceStep: 0.06 },
];
const LEAST_EPOCH_WORK = 3000;
/** A cycle has this many epochs even if they must be shorter, so that the prices have time to settle. */
const USUAL_EPOCHS = 100;
/** With fewer epochs than this, a cycle cannot wait for the last faults to go by themselves. */
const MANY_EPOCHS = 300;
/** For each run: the work that a longer cycle waits for that. */
const PATIENCE = 1200;
/** At the start, as a share of the cost of a lot. */
const [HEAT, STRICT_HEAT] = [0.28, 0.05];
/** With plain carry-over, a large plant needs more heat before an item gives up a setup that it carries. */
const CARRYING_HEAT = 0.55;
/** Of a resource's load, at the start. */
const TOLERATED_OVERLOAD = 0.05;
/** In prices of time: what an overload costs besides, at the start, at the end, and in a strict cycle. */
const [FIRST_STRICTNESS, LAST_STRICTNESS, FULL_STRICTNESS] = [0.3, 3, 1000];

/** In milliseconds, and the same on every thread. */
export function now(): number {
  return performance.timeOrigin + performance.now();
}

export function tuningFor(runCount: number): typeof SMALL_PLANT {
  return runCount <= FEW_RUNS ? SMALL_PLANT : LARGE_PLANT;
}

export function cycleOf(runCount: number, work: number, seconds: number, isStrict: boolean): Cycle {
  const likelyWork = Math.min(work, WORK_PER_SECOND * seconds);
  const fewest = isStrict ? USUAL_EPOCHS / 10 : Math.min(USUAL_EPOCHS, likelyWork / (10 * runCount));
  const epochCount = Math.ceil(
    Math.max(1, fewest, likelyWork / (tuningFor(runCount).epoch * runCount + LEAST_EPOCH_WORK)),
  );
  return { epochCount, work: work / epochCount, startsAt: now(), endsAt: now() + 1000 * seconds, isStrict };
}

export function strictnessAt(progress: number, isStrict: boolean): number {
  return isStrict ? FULL_STRICTNESS : FIRST_STRICTNESS * (LAST_STRICTNESS / FIRST_STRICTNESS) ** progress;
}

export function* runEpochs(chain: Chain, cycle: Cycle, first: number, end: number): Task {
  const { calls } = chain;
  const { epochCount, work, startsAt, endsAt, isStrict } = cycle;
  // No overload is put up with in the last eight epochs, and in a larger share of them if there are very many.
  const settledAt = Math.max(0.5, Math.min(0.9, 1 - 8 / epochCount, 1.7 - 0.16 * Math.log(epochCount)));
  const haste = Math.max(1, USUAL_EPOCHS / epochCount);
  const { priceStep } = tuningFor(chain.runCount);
  const { carriesOver, pairCount } = chain.data.sizes;
  const firstHeat = carriesOver && pairCount === 0 && chain.runCount > FEW_RUNS ? CARRYING_HEAT : HEAT;
  for (let epoch = first; epoch < end; epoch++) {
    const progress = (epoch + 1) / epochCount;
    const deadline = startsAt + progress * (endsAt - startsAt);
    if (now() > deadline) continue;
    const leniency = isStrict ? 0 : Math.max(0, 1 - progress / settledAt);
    const isUrgent = leniency === 0 && (epochCount < MANY_EPOCHS || calls.workWithFaults() > PATIENCE * chain.runCount);
    const heat = (isStrict ? STRICT_HEAT : firstHeat) * (1 - progress);
    calls.repriceAll();
    for (const _ of chain.anneal({ work, heat, mending: isUrgent ? 0.3 : 0.03, rise: isUrgent ? 1.01 : 1 })) {
      yield;
      if (now() > deadline) break;
    }
    calls.keepIfBest(true);

    // In a strict cycle the prices of time fade, so that the last moves are judged by their true cost.
    calls.adaptTimePrices(priceStep * Math.sqrt(leniency), isStrict ? 0.01 ** (2 / epochCount) : 1);
    calls.adaptFloors(TOLERATED_OVERLOAD * leniency ** 1.5, 1.1 ** haste, 0.93, strictnessAt(progress, isStrict));
    // A slot's surcharge is steady if the slot is overloaded in this share of the epochs.
    const [share, rise] = isUrgent ? [0.03, 1.1 ** haste] : [0.2 + 0.3 * leniency, 1.02];
    calls.adaptPenalties(rise, rise ** (-share / (1 - share)));
  }
}

/** Works only on the faults, at ever higher prices, until there is none or the work is done. */
export function* mend(chain: Chain, work: number): Task {
  const { calls } = chain;
  for (const end = calls.work() + work; calls.faults() > 0 && calls.work() < end; ) {
    calls.adaptTimePrices(LARGE_PLANT.priceStep, 1);
    calls.adaptFloors(0, 2, 1, LAST_STRICTNESS);
    calls.adaptPenalties(1.2, 0.95);
    calls.repriceAll();
    yield* chain.anneal({ work: LEAST_EPOCH_WORK + 10 * chain.runCount, heat: 0, mending: 1, rise: 1.02 });
  }
  calls.keepIfBest(true);
}
