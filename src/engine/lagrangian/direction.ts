// The weight of the newest excess in the mean.
const LEAST_BLEND = 0.03;
const MOST_BLEND = 0.3;

/** Where to move the capacity prices: a running mean of the excess load (Barahona and Anbil, 2000). */
export class Direction {
  private readonly mean: Float64Array;

  /** `duals` are the prices that steps start from. */
  constructor(private readonly duals: Float64Array) {
    this.mean = new Float64Array(duals.length);
  }

  /** Over the periods whose price is free to follow it. */
  get squaredLength(): number {
    return this.mean.reduce((sum, rate, period) => (this.canMove(period) ? sum + rate * rate : sum), 0);
  }

  reset(excess: Float64Array): void {
    this.mean.set(excess);
  }

  /** Writes the prices at which the bound would rise by `aim`, if it rose at this slope all the way. */
  step(aim: number, trial: Float64Array): void {
    const length = aim / this.squaredLength;
    for (let period = 0; period < trial.length; period++) {
      trial[period] = Math.max(0, this.duals[period] + length * this.mean[period]);
    }
  }

  /** Takes in the share of `excess` that makes the mean shortest, which points it along a ridge and not across. */
  blend(excess: Float64Array): void {
    const { mean } = this;
    let shortening = 0;
    let squaredDistance = 0;
    for (let period = 0; period < mean.length; period++) {
      const change = excess[period] - mean[period];
      if (this.canMove(period)) shortening -= mean[period] * change;
      if (this.canMove(period) || excess[period] > 0) squaredDistance += change * change;
    }
    const share = Math.max(LEAST_BLEND, Math.min(MOST_BLEND, shortening / squaredDistance || 0));
    for (let period = 0; period < mean.length; period++) mean[period] += share * (excess[period] - mean[period]);
  }

  private canMove(period: number): boolean {
    return this.duals[period] > 0 || this.mean[period] > 0;
  }
}
