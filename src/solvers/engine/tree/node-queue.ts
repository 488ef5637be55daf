import type { Decision } from '../bridge/master.js';
import { Heap } from './heap.js';

/** A subproblem that waits its turn. Plain data, so it can cross threads. */
export interface SearchNode {
  readonly bound: number;
  /** The master's, with the basis that solved it. */
  readonly state: Uint8Array;
  /** A decision that the state does not yet reflect. */
  readonly pending: Decision | undefined;
}

/** In bytes, by estimate: the objects around a state. */
const NODE_OVERHEAD = 700;

/**
 * The waiting nodes, lowest bound first.
 * Past the memory cap, new nodes go on a stack that is emptied first: the search turns depth-first and stops growing.
 */
export class NodeQueue {
  private readonly heap = new Heap<SearchNode>();
  private readonly stack: SearchNode[] = [];
  private bytes = 0;

  constructor(private readonly maxBytes: number) {}

  get size(): number {
    return this.heap.size + this.stack.length;
  }

  get isFull(): boolean {
    return this.bytes >= this.maxBytes || this.stack.length > 0;
  }

  get lowestBound(): number {
    let lowest = this.heap.lowestBound;
    for (const { bound } of this.stack) lowest = Math.min(lowest, bound);
    return lowest;
  }

  push(node: SearchNode): void {
    if (this.isFull) {
      this.stack.push(node);
      return;
    }
    this.bytes += bytesOf(node);
    this.heap.push(node);
  }

  pop(): SearchNode | undefined {
    if (this.stack.length > 0) return this.stack.pop();
    const node = this.heap.pop();
    if (node) this.bytes -= bytesOf(node);
    return node;
  }

  /** Drops all but the next `count` nodes. */
  keepNext(count: number): void {
    if (this.size <= count) return;
    const kept = this.take(count);
    this.heap.clear();
    this.stack.length = this.bytes = 0;
    for (const node of kept) this.push(node);
  }

  /** Removes up to `count` of the next nodes that have bounds under `limit`, and leaves one before each. */
  takeEverySecond(count: number, limit: number): SearchNode[] {
    const next: SearchNode[] = [];
    while (next.length < 2 * count && this.lowestBound < limit) next.push(...this.take(1));
    for (const node of next.filter((_, rank) => rank % 2 === 0).reverse()) this.push(node);
    return next.filter((_, rank) => rank % 2 === 1);
  }

  /** Removes the next `count` nodes, or all if there are fewer. */
  take(count: number): SearchNode[] {
    return Array.from({ length: Math.min(count, this.size) }).flatMap(() => this.pop() ?? []);
  }
}

export function bytesOf({ state }: SearchNode): number {
  return NODE_OVERHEAD + state.length;
}
