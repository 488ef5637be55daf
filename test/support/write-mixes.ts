// Usage: write-mixes.js FOLDER SEEDS…
// Writes the tests' random instances for benchmarks/mixes.sh: each kind at three sizes, as KIND-SIZE-SEED.json.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { EXTENSIONS, mix, SHOPS, shopMix } from './mixes.js';
import { network } from './networks.js';

/** The ranges of items and of periods. */
const SIZES = {
  small: [
    [3, 5],
    [4, 6],
  ],
  medium: [
    [6, 9],
    [6, 9],
  ],
  large: [
    [12, 16],
    [10, 12],
  ],
};
const KINDS = {
  rules: (seed, size) => mix(seed, ...size, Object.keys(EXTENSIONS), 0.25),
  machines: (seed, size) => shopMix(seed, ...size, SHOPS[seed % SHOPS.length]),
  network: (seed, size) => network(seed, ...size),
};

const { solve } = await import(new URL('../dist/index.js', import.meta.url).href);

/** Nearly half of the draws are infeasible at a glance, and would say little about speed. */
async function withPlan(draw, seed, size) {
  const instance = draw(seed, size);
  const { plan } = await solve(instance, { gap: 0.99, threads: 1, timeLimit: 2 });
  return plan ? instance : withPlan(draw, seed + 1_000_000, size);
}

const [folder, ...seeds] = process.argv.slice(2);
const withWords = (_, value) => (value === Infinity ? 'infinity' : value);
for (const [kind, draw] of Object.entries(KINDS))
  for (const [rank, [name, size]] of Object.entries(SIZES).entries())
    for (const seed of seeds) {
      const instance = await withPlan(draw, 3 * seed + rank, size);
      writeFileSync(join(folder, `${kind}-${name}-${seed}.json`), JSON.stringify(instance, withWords));
    }
