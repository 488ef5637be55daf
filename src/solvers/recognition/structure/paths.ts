import { areNearlyEqual } from '../algebra/affine.js';
import { Obstacle } from '../algebra/obstacle.js';
import { coefficientIn, isEquation, type WorkingModel, type WorkingRow } from '../algebra/working-model.js';

/** Equations in a line. Each shares an *arc*, which is a variable of no third equation, with the next. */
export interface RowPath {
  readonly rows: readonly WorkingRow[];
  /** By row: the factor that gives each arc opposite coefficients in its two rows. */
  readonly factors: readonly number[];
  readonly arcs: ReadonlySet<number>;
}

/** Decay makes the units of a path drift apart. Past this ratio the engine would lose precision. */
const WIDEST_DRIFT = 1e6;

export function findPaths(model: WorkingModel, isLot: Uint8Array): RowPath[] {
  const candidates = new Set([...model.rows].filter((row) => isEquation(row) && !hasBinary(model, row)));
  /** By row, and then by neighbour: the arcs between them. */
  const joints = new Map<WorkingRow, Map<WorkingRow, number[]>>();
  const join = (row: WorkingRow, neighbour: WorkingRow, arc: number): void => {
    const own = joints.get(row) ?? new Map<WorkingRow, number[]>();
    joints.set(row, own.set(neighbour, [...(own.get(neighbour) ?? []), arc]));
    if (own.size > 2) throw new Obstacle('its equations form a network, and not one chain of balances for each item');
  };
  model.rowsOf.forEach((rows, variable) => {
    const [one, other, third] = isLot[variable] ? [] : rows.filter((row) => candidates.has(row));
    if (!other || third) return;
    join(one, other, variable);
    join(other, one, variable);
  });

  const paths: RowPath[] = [];
  const seen = new Set<WorkingRow>();
  for (const row of candidates) {
    if (joints.get(row)?.size !== 1 || seen.has(row)) continue;
    const path = walk(row, joints);
    for (const own of path.rows) seen.add(own);
    paths.push(path);
  }
  if (seen.size < joints.size) throw new Obstacle('the balances of an item form a circle');
  return paths;
}

function walk(first: WorkingRow, joints: ReadonlyMap<WorkingRow, ReadonlyMap<WorkingRow, readonly number[]>>): RowPath {
  const [rows, factors, arcs, drifts] = [[first], [1], new Set<number>(), [] as number[]];
  for (let row = first; ; ) {
    const step = [...(joints.get(row) ?? [])].find(([neighbour]) => neighbour !== rows.at(-2));
    if (!step) break;
    const [next, shared] = step;
    const factor = factors[factors.length - 1];
    const ratios = shared.map((arc) => (-factor * coefficientIn(row, arc)) / coefficientIn(next, arc));
    if (!ratios.every((ratio) => areNearlyEqual(ratio, ratios[0]))) {
      throw new Obstacle('stock and backlog are carried to the next period at different rates');
    }
    for (const arc of shared) arcs.add(arc);
    drifts.push(Math.abs(factor * coefficientIn(row, shared[0])));
    rows.push(next);
    factors.push(ratios[0]);
    row = next;
  }
  if (drifts.some((drift) => drift > WIDEST_DRIFT * drifts[0] || drifts[0] > WIDEST_DRIFT * drift)) {
    throw new Obstacle('stock shrinks or grows too fast from period to period');
  }
  return { rows, factors: factors.map((factor) => factor / drifts[0]), arcs };
}

function hasBinary(model: WorkingModel, { terms }: WorkingRow): boolean {
  for (const variable of terms.keys()) if (model.isBinary(variable)) return true;
  return false;
}
