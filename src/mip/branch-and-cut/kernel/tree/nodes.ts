// The open nodes. Each keeps its bounds and its LP, so the search can go on from any of them.

import { copy, Integers, integers, Reals, reals, withRoom } from '../../../../base/kernel/arrays';
import { addSlot, BASIC, edgeWeight, isKept, lp, rowIn, side } from '../lp/relaxation';
import { lower, upper } from '../problem/domain';
import { columnCount, counts, NONE } from '../problem/model';

const rootLower = reals(columnCount);
const rootUpper = reals(columnCount);

/** One side of a branching. */
export class Branch {
  column: i32 = 0;
  isUp: bool = false;
  /** The value of the column, and the objective, in the parent. */
  value: f64 = 0;
  objective: f64 = 0;

  set(column: i32, isUp: bool, value: f64, objective: f64): void {
    this.column = column;
    this.isUp = isUp;
    this.value = value;
    this.objective = objective;
  }
}

export class Node {
  bound: f64 = 0;
  readonly branch: Branch = new Branch();
  /** A column, its lower bound and its upper one, for each that differs from the root. */
  private limits: Reals = reals(0);
  private limitCount: i32 = 0;
  private rows: Integers = integers(0);
  private slotCount: i32 = 0;
  /** By variable: its side, or else 1 more than its weight. */
  private basis: StaticArray<f32> = new StaticArray<f32>(0);

  save(): void {
    this.limitCount = 0;
    for (let column = 0; column < columnCount; column++) this.limitCount += i32(differsFromRoot(column));
    this.limits = withRoom(this.limits, 3 * this.limitCount);
    const limits = this.limits;
    for (let column = 0, place = 0; column < columnCount; column++) {
      if (!differsFromRoot(column)) continue;
      limits[place++] = column;
      limits[place++] = lower[column];
      limits[place++] = upper[column];
    }
    this.rows = withRoom(this.rows, lp.slotCount);
    this.basis = withRoom(this.basis, lp.variableCount);
    this.slotCount = 0;
    for (let column = 0; column < columnCount; column++) this.basis[column] = stateOf(column);
    for (let slot = 0; slot < lp.slotCount; slot++) {
      if (!isKept(slot)) continue;
      this.basis[columnCount + this.slotCount] = stateOf(columnCount + slot);
      this.rows[this.slotCount++] = rowIn[slot];
    }
    counts.work += 10 * lp.variableCount;
  }

  restore(): void {
    copy(lower, 0, rootLower, 0, columnCount);
    copy(upper, 0, rootUpper, 0, columnCount);
    for (let place = 0; place < 3 * this.limitCount; place += 3) {
      lower[i32(this.limits[place])] = this.limits[place + 1];
      upper[i32(this.limits[place])] = this.limits[place + 2];
    }
    lp.slotCount = 0;
    for (let slot = 0; slot < this.slotCount; slot++) addSlot(this.rows[slot], BASIC, 1);
    for (let variable = 0; variable < lp.variableCount; variable++) {
      const state = this.basis[variable];
      side[variable] = state > 1 ? BASIC : i32(state);
      if (state > 1) edgeWeight[variable] = state - 1;
    }
    lp.factoredSlots = NONE;
  }
}

function stateOf(variable: i32): f32 {
  return side[variable] === BASIC ? f32(1.001 + edgeWeight[variable]) : f32(side[variable]);
}

function differsFromRoot(column: i32): bool {
  return lower[column] !== rootLower[column] || upper[column] !== rootUpper[column];
}

/** Exchanges the bounds of the node with those of the root. */
export function swapWithRoot(): void {
  for (let column = 0; column < columnCount; column++) {
    const least = lower[column];
    const most = upper[column];
    lower[column] = rootLower[column];
    upper[column] = rootUpper[column];
    rootLower[column] = least;
    rootUpper[column] = most;
  }
}

export function saveRoot(): void {
  copy(rootLower, 0, lower, 0, columnCount);
  copy(rootUpper, 0, upper, 0, columnCount);
}

/** A heap with the lowest bound first. */
const open: Node[] = [];
const unused: Node[] = [];

export function openCount(): i32 {
  return open.length;
}

export function lowestOpenBound(): f64 {
  return open.length > 0 ? open[0].bound : Infinity;
}

export function newNode(): Node {
  return unused.length > 0 ? unused.pop() : new Node();
}

export function addOpen(node: Node): void {
  let place = open.push(node) - 1;
  for (; place > 0 && open[(place - 1) >> 1].bound > node.bound; place = (place - 1) >> 1)
    open[place] = open[(place - 1) >> 1];
  open[place] = node;
}

/** It is good until the next `newNode`. */
export function takeLowest(): Node {
  const lowest = open[0];
  const last = open.pop();
  let place = 0;
  for (let child = 1; child < open.length; child = 2 * place + 1) {
    if (child + 1 < open.length && open[child + 1].bound < open[child].bound) child++;
    if (open[child].bound >= last.bound) break;
    open[place] = open[child];
    place = child;
  }
  if (open.length > 0) open[place] = last;
  unused.push(lowest);
  return lowest;
}
