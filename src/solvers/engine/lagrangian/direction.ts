import { sum } from '../../../base/arrays.js';
import { carryLinksByPeriod } from '../core/carry-over.js';
import type { EngineModel } from '../core/model.js';
import type { Pace } from '../core/tuning.js';

/** Where to move the rows' prices: a running mean of their excess (Barahona and Anbil, 2000). */
export class Direction {
  private readonly mean: Float64Array;

  /** `duals` are the prices that steps start from, and no price may pass its limit. Each moves at its own scale. */
  constructor(
    private readonly duals: Float64Array,
    private readonly limits: Float64Array,
    private readonly scales: Float64Array,
    private readonly pace: Pace,
  ) {
    this.mean = new Float64Array(duals.length);
  }

  /** Over the rows whose price is free to follow it. */
  get squaredLength(): number {
    const { mean, scales } = this;
    let total = 0;
    for (let row = 0; row < mean.length; row++) if (this.canMove(row)) total += scales[row] * mean[row] * mean[row];
    return total;
  }

  reset(excess: Float64Array): void {
    this.mean.set(excess);
  }

  /** Writes the prices at which the bound would rise by `aim`, if it rose at this slope all the way. */
  step(aim: number, trial: Float64Array): void {
    const length = aim / this.squaredLength;
    for (let row = 0; row < trial.length; row++) {
      trial[row] = Math.min(
        this.limits[row],
        Math.max(0, this.duals[row] + length * this.scales[row] * this.mean[row]),
      );
    }
  }

  /** Takes in the share of `excess` that makes the mean shortest, which points it along a ridge and not across. Returns it. */
  blend(excess: Float64Array): number {
    const { mean } = this;
    let shortening = 0;
    let squaredDistance = 0;
    for (let row = 0; row < mean.length; row++) {
      const change = excess[row] - mean[row];
      if (this.canMove(row)) shortening -= this.scales[row] * mean[row] * change;
      if (this.canMove(row) || excess[row] > 0) squaredDistance += this.scales[row] * change * change;
    }
    const share = Math.max(this.pace.leastBlend, Math.min(this.pace.mostBlend, shortening / squaredDistance || 0));
    for (let row = 0; row < mean.length; row++) mean[row] += share * (excess[row] - mean[row]);
    return share;
  }

  private canMove(row: number): boolean {
    return this.mean[row] > 0 ? this.duals[row] < this.limits[row] : this.duals[row] > 0;
  }
}

/**
 * The nearest excess that keeps the prices of time and of a carry the same in all the lanes of a period.
 * Alone, one lane's price only moves lots to the next.
 */
export function pooledOverLanes({ problem, slotCount, timePerLoad }: EngineModel, excess: Float64Array): Float64Array {
  const pooled = excess.slice();
  const pool = (rows: readonly number[], sizeOf: (row: number) => number): void => {
    const share = sum(rows.map((row) => excess[row] * sizeOf(row))) / sum(rows.map((row) => sizeOf(row) ** 2));
    for (const row of rows) pooled[row] = share * sizeOf(row);
  };
  for (let first = 0; first < slotCount; first += problem.laneCount) {
    const slots = Array.from({ length: problem.laneCount }, (_, lane) => first + lane);
    pool(
      slots.filter((slot) => timePerLoad[slot] < Infinity),
      (slot) => timePerLoad[slot],
    );
  }
  for (const links of carryLinksByPeriod(problem))
    pool(
      links.map((link) => slotCount + link),
      () => 1,
    );
  return pooled;
}
