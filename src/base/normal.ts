/** Newton's method from 0 gains about one e-fold of the tail in a step, and a double has 37 of them. */
const MAX_STEPS = 100;

/** The `z` below which a standard normal variable falls with this probability. */
export function normalQuantile(probability: number): number {
  let z = 0;
  for (let step = 0; step < MAX_STEPS; step++) {
    const density = Math.exp(-(z * z) / 2) / Math.sqrt(2 * Math.PI);
    const change = (probability - 0.5) / density - centralSeries(z);
    // The steps all lead away from 0, until rounding error turns one round.
    if (change * (probability - 0.5) <= 0) break;
    z += change;
  }
  return z;
}

/** The probability between 0 and `z`, over the density at `z`: z + z³/3 + z⁵/(3·5) + … (Marsaglia, 2004). */
function centralSeries(z: number): number {
  let total = 0;
  for (let term = z, divisor = 3; total + term !== total; divisor += 2) {
    total += term;
    term *= (z * z) / divisor;
  }
  return total;
}
