import { areNearlyEqual } from '../algebra/affine.js';
import { atRow, Obstacle } from '../algebra/obstacle.js';
import { coefficientIn, type WorkingRow } from '../algebra/working-model.js';
import type { Joints } from './joints.js';

/** Equations in a line. Each shares an *arc*, which is a variable of no third equation, with the next. */
export interface RowPath {
  readonly rows: readonly WorkingRow[];
  /** By row: the factor that gives each arc opposite coefficients in its two rows. */
  readonly factors: readonly number[];
  readonly arcs: ReadonlySet<number>;
}

/** Decay makes the units of a path drift apart. Past this ratio the engine would lose precision. */
const WIDEST_DRIFT = 1e6;

/** No row may have more than two neighbours, and there may be no circle. */
export function findPaths(joints: Joints): RowPath[] {
  const paths: RowPath[] = [];
  const seen = new Set<WorkingRow>();
  for (const [row, { size }] of [...joints].sort(([one], [other]) => one.index - other.index)) {
    if (size !== 1 || seen.has(row)) continue;
    const path = walk(row, joints);
    for (const own of path.rows) seen.add(own);
    paths.push(path);
  }
  return paths;
}

function walk(first: WorkingRow, joints: Joints): RowPath {
  const [rows, factors, arcs, drifts] = [[first], [1], new Set<number>(), [] as number[]];
  for (let row = first; ; ) {
    const step = [...(joints.get(row) ?? [])].find(([neighbour]) => neighbour !== rows.at(-2));
    if (!step) break;
    const [next, shared] = step;
    const factor = factors[factors.length - 1];
    const ratios = shared.map((arc) => (-factor * coefficientIn(row, arc)) / coefficientIn(next, arc));
    if (!ratios.every((ratio) => areNearlyEqual(ratio, ratios[0]))) {
      throw new Obstacle('{} takes over stock and backlog at different rates', atRow(next));
    }
    for (const arc of shared) arcs.add(arc);
    drifts.push(Math.abs(factor * coefficientIn(row, shared[0])));
    rows.push(next);
    factors.push(ratios[0]);
    row = next;
  }
  if (drifts.some((drift) => drift > WIDEST_DRIFT * drifts[0] || drifts[0] > WIDEST_DRIFT * drift)) {
    throw new Obstacle('the stock in the balances from {} on shrinks or grows too fast', atRow(first));
  }
  return { rows, factors: factors.map((factor) => factor / drifts[0]), arcs };
}
