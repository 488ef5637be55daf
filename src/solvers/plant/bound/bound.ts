// A bound for plants of any size, with no LP: the Lagrangian form of the multi-commodity formulation. `docs/plants.md` explains it.

import type { Clock } from '../../../base/clock.js';
import { KernelInstance } from '../../../base/kernel-instance.js';
import type { Task } from '../../../base/task.js';
import { rowOf } from '../../../model/core/axes.js';
import type { Problem } from '../../../model/problem.js';
import type { Thoroughness } from '../../runtime/method.js';
import type { Tracker } from '../../runtime/tracker.js';
import { cheapestInto } from '../../sequencing/fixed-changeovers.js';
import type { PlantData } from '../bridge/tables.js';
import { disposalCostOf, leastLotsOf, needsOf } from './needs.js';
import { treesOf } from './trees.js';

/** What `kernel/bound/index.ts` exports. */
interface BoundCalls {
  startPrices(): void;
  rescaleShares(): void;
  startRound(weight: number, growth: number, fixedCost: number): void;
  planTrees(first: number, end: number): void;
  endRound(pace: number): number;
}

const ASCENTS: Readonly<Record<Thoroughness, { rounds: number; firstPace: number; lastPace: number }>> = {
  quick: { rounds: 120, firstPace: 1, lastPace: 0.02 },
  thorough: { rounds: 3000, firstPace: 0.4, lastPace: 0.003 },
};
/** A small plant has fewer rounds, since an exact method comes after them. */
const ROUNDS_PER_RUN = 2;
/** While there is no plan, each round of this number also tries to prove that there is none. */
const PROOF_INTERVAL = 20;
/** The trees between two looks at the clock. */
const SLICE = 200;
/** The shares are rescaled when one may have grown by e to this power. */
const MOST_GROWTH = 12;

export class SharingBound {
  private readonly kernel: KernelInstance<BoundCalls>;
  private readonly treeCount: number;
  private readonly fixedCost: number;
  private growth = 0;

  /** Whether the clock has stopped its latest ascent. */
  isCutShort = false;

  constructor(
    private readonly problem: Problem,
    plant: PlantData,
  ) {
    const needs = needsOf(problem, plant);
    const trees = treesOf(problem, plant, needs);
    const disposalCost = disposalCostOf(problem, plant);
    const { supplies, softStock } = needs;
    this.kernel = new KernelInstance('bound', {
      sizes: { ...plant.sizes, ...trees.sizes, carriesOver: Number(problem.carriesOver) },
      tables: {
        ...{ ...plant.tables, ...trees.tables, supplies, softStock, shortfallCost: problem.shortfallCost },
        hasSoftStock: Int32Array.from(problem.operationsOf, (_, item) =>
          Number(rowOf(softStock, item, problem).some(Boolean)),
        ),
        isOnlyMachine: onlyMachinesOf(problem),
        disposalCost,
        ...leastLotsOf(problem, plant, disposalCost),
        changeoverCost: cheapestChangeovers(problem.changeoverCost, problem),
        changeoverTime: cheapestChangeovers(problem.changeoverTime, problem),
      },
    });
    this.treeCount = trees.sizes.treeCount;
    this.fixedCost = needs.fixedCost;
    this.kernel.calls.startPrices();
  }

  /** Takes ever smaller steps, and faster so if the clock would stop it first. */
  *ascend(tracker: Tracker, clock: Clock, thoroughness: Thoroughness): Task {
    const { rounds, firstPace, lastPace } = ASCENTS[thoroughness];
    const roundCount = Math.min(rounds, ROUNDS_PER_RUN * this.problem.maxLot.length + 20);
    const seconds = clock.secondsLeft;
    this.isCutShort = true;
    for (let round = 0; round < roundCount; round++) {
      const progress = Math.max(round / roundCount, 1 - clock.secondsLeft / seconds || 0);
      const bound = yield* this.round(firstPace * (lastPace / firstPace) ** progress, 1);
      if (bound < Infinity) tracker.raiseBound(bound);
      const isInDoubt = bound === Infinity || (!tracker.plan && round % PROOF_INTERVAL === PROOF_INTERVAL - 1);
      if (isInDoubt && (yield* this.round(0, 0)) > 0) tracker.raiseBound(Infinity);
      if (tracker.settled || clock.stopReason) return;
    }
    this.isCutShort = false;
  }

  /** The tables of the search's kernel that the bound has values for. */
  guidance(): Record<'setupShare' | 'timePrice', Float64Array> {
    const { maxLot, capacity, overtimeCost } = this.problem;
    return {
      setupShare: this.kernel.reals('setupShare', maxLot.length),
      timePrice: this.kernel
        .reals('timePrice', capacity.length)
        .map((price, slot) => Math.min(price, overtimeCost[slot])),
    };
  }

  /** Returns a bound, and then moves the shares and the prices by a step of this size, which is at most 1. */
  private *round(pace: number, weight: number): Task<number> {
    const { calls } = this.kernel;
    if (this.growth > MOST_GROWTH) {
      calls.rescaleShares();
      this.growth = 0;
    }
    this.growth += pace;
    calls.startRound(weight, Math.exp(pace), this.fixedCost);
    for (let tree = 0; tree < this.treeCount; tree += SLICE)
      yield calls.planTrees(tree, Math.min(this.treeCount, tree + SLICE));
    return calls.endRound(pace);
  }
}

/** By operation: the least entry of a table of changeovers that leads to it. */
function cheapestChangeovers(table: Float64Array, problem: Problem): Float64Array {
  const least = problem.hasChangeovers ? cheapestInto(table, problem) : [];
  return Float64Array.from(problem.operations, ({ item, machine }) => least[machine * problem.itemCount + item] ?? 0);
}

function onlyMachinesOf({ usersOf, operations, families }: Problem): Int32Array {
  const flags = Int32Array.from(usersOf, (users, resource) =>
    Number(users.every((user) => operations[user].machine === resource)),
  );
  for (const { setupTimes } of families) for (const { resource } of setupTimes) flags[resource] = 0;
  return flags;
}
