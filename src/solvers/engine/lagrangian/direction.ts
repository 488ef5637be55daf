import { LEAST_BLEND, MOST_BLEND } from '../core/tuning.js';

/** Where to move the capacity prices: a running mean of the excess load (Barahona and Anbil, 2000). */
export class Direction {
  private readonly mean: Float64Array;

  /** `duals` are the prices that steps start from, and no price may pass its limit. */
  constructor(
    private readonly duals: Float64Array,
    private readonly limits: Float64Array,
  ) {
    this.mean = new Float64Array(duals.length);
  }

  /** Over the slots whose price is free to follow it. */
  get squaredLength(): number {
    return this.mean.reduce((sum, rate, slot) => (this.canMove(slot) ? sum + rate * rate : sum), 0);
  }

  reset(excess: Float64Array): void {
    this.mean.set(excess);
  }

  /** Writes the prices at which the bound would rise by `aim`, if it rose at this slope all the way. */
  step(aim: number, trial: Float64Array): void {
    const length = aim / this.squaredLength;
    for (let slot = 0; slot < trial.length; slot++) {
      trial[slot] = Math.min(this.limits[slot], Math.max(0, this.duals[slot] + length * this.mean[slot]));
    }
  }

  /** Takes in the share of `excess` that makes the mean shortest, which points it along a ridge and not across. */
  blend(excess: Float64Array): void {
    const { mean } = this;
    let shortening = 0;
    let squaredDistance = 0;
    for (let slot = 0; slot < mean.length; slot++) {
      const change = excess[slot] - mean[slot];
      if (this.canMove(slot)) shortening -= mean[slot] * change;
      if (this.canMove(slot) || excess[slot] > 0) squaredDistance += change * change;
    }
    const share = Math.max(LEAST_BLEND, Math.min(MOST_BLEND, shortening / squaredDistance || 0));
    for (let slot = 0; slot < mean.length; slot++) mean[slot] += share * (excess[slot] - mean[slot]);
  }

  private canMove(slot: number): boolean {
    return this.mean[slot] > 0 ? this.duals[slot] < this.limits[slot] : this.duals[slot] > 0;
  }
}
