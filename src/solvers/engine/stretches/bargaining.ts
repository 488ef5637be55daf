import { sum } from '../../../base/arrays.js';
import type { Meter, Task } from '../../../base/task.js';
import type { BorderUse } from '../bridge/master.js';
import type { EngineModel } from '../core/model.js';
import { BARGAIN_DECAY, BARGAIN_ROUNDS, BARGAIN_STEP, STRETCH_BYTES } from '../core/tuning.js';
import { Tree } from '../tree/tree.js';
import { type Division, type Stretch, stretchesOf } from './division.js';

/**
 * Finds better payments for a division, by subgradient steps. In each round every stretch gets a short search, and a crossing
 * becomes dearer for the side whose nodes use it more than the other's do.
 */
export class Bargaining {
  /** By stretch: the pseudocosts of its last search. */
  private readonly pseudocosts: Float64Array[] = [];

  constructor(
    private readonly model: EngineModel,
    private readonly meter: Meter,
    /** For all its rounds. */
    private readonly work: number,
  ) {}

  /** Returns a running mean of the payments, which is steadier than the last of them. */
  *improve(division: Division): Task<Division> {
    const [payments, mean] = [0, 1].map(() =>
      division.payments.map((byBorder) => byBorder.map((prices) => prices.slice())),
    );
    for (let round = 0; round < BARGAIN_ROUNDS; round++) {
      const stretches = stretchesOf(this.model, { ...division, payments });
      const uses: BorderUse[] = [];
      for (const [rank, stretch] of stretches.entries())
        uses.push(yield* this.search(stretch, rank, this.work / BARGAIN_ROUNDS / stretches.length));
      for (let item = 0; item < this.model.itemCount; item++) {
        const step = BARGAIN_STEP * BARGAIN_DECAY ** round * this.meanSetupCost(item);
        for (let border = 1; border < stretches.length; border++) {
          const [prices, means] = [payments[item][border], mean[item][border]];
          for (let period = stretches[border].start; period < prices.length; period++) {
            const before = uses[border - 1].exit[placeOf(stretches[border - 1], item, period)];
            prices[period] += step * (before - uses[border].entry[placeOf(stretches[border], item, period)]);
            means[period] += ((prices[period] - means[period]) * 2) / (round + 2);
          }
        }
      }
    }
    return { ...division, serial: division.serial + 1, payments: mean };
  }

  /** Returns the mean crossings of its nodes. The later ones count more, since they hold the bound down. */
  private *search({ model, duals }: Stretch, rank: number, work: number): Task<BorderUse> {
    const { meter } = this;
    const workLimit = meter.work + work;
    let [best, totalWeight] = [this.model.ceiling, 0];
    const goal = {
      cutoff: (): number => best,
      offer: (): void => {
        best = Math.min(best, tree.master.objective);
      },
      solvedNode: (): void => {
        tree.master.tallyCrossings(tree.nodeCount);
        totalWeight += tree.nodeCount;
      },
    };
    const tree = new Tree(model, goal, meter, { style: 'bound', cutRounds: 0, maxQueueBytes: STRETCH_BYTES });
    const { table } = tree.brancher.pseudocosts;
    table.set(this.pseudocosts[rank] ?? []);
    this.pseudocosts[rank] = table;
    tree.plantRoot(duals);
    while (!tree.isExhausted && meter.work < workLimit) yield* tree.step();
    const { entry, exit } = tree.master.crossings();
    tree.master.release();
    const asMean = (total: number): number => total / Math.max(1, totalWeight);
    return { entry: entry.map(asMean), exit: exit.map(asMean) };
  }

  private meanSetupCost(item: number): number {
    const { periodCount, problem } = this.model;
    return sum(problem.setupCost.subarray(item * periodCount, (item + 1) * periodCount)) / periodCount;
  }
}

/** Where a period of the whole problem is in the tables of a stretch's borders. */
function placeOf({ model, start }: Stretch, item: number, period: number): number {
  return item * (model.periodCount + 1) + period - start;
}
