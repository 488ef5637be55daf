// Nothing in `stock[t−1] + lot[t] = demand[t] + stock[t]` limits a lot, yet no cheapest plan needs one over the total demand.
//
// In general, take the variables that cost nothing to lower, and that at most two rows keep from falling. These are the
// arcs of a network, with those rows as its nodes. A flow is a sum of paths and cycles. Any of them that does not start or
// end at the constant of a node can be taken away. So some optimum has no arc that carries more than all the constants.
import type { SparseModel } from '../linear/linear-model.js';
import type { Bounds } from './bounds.js';

interface End {
  readonly row: number;
  readonly coefficient: number;
}

/** Tightens upper bounds to values that some optimum keeps, though other solutions may not. */
export function boundFlows(model: SparseModel, bounds: Bounds, isSwitch: Uint8Array): void {
  const networks = new Networks(model, bounds, isSwitch);
  const limits = [...model.rowLower.keys()].flatMap((row) => networks.limitsAround(row));
  for (const [arc, upper] of limits) bounds.tighten(arc, -Infinity, upper);
}

class Networks {
  /** By variable: the rows that keep it from falling. Undefined if it is no arc. */
  private readonly ends: (End[] | undefined)[];
  /** By row: the factor that makes each arc leave one node with just what it brings to the other. 0 until it is known. */
  private readonly weights: Float64Array;

  constructor(
    private readonly model: SparseModel,
    private readonly bounds: Bounds,
    isSwitch: Uint8Array,
  ) {
    const { rowStart, rowLower, variables, coefficients } = model;
    this.weights = new Float64Array(rowLower.length);
    this.ends = Array.from(model.cost, (cost, variable) =>
      cost >= 0 && bounds.lower[variable] > -Infinity ? [] : undefined,
    );
    for (let row = 0; row < rowLower.length; row++) {
      const [least, most] = this.rangeOf(row, () => true);
      for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
        const [variable, coefficient] = [variables[entry], coefficients[entry]];
        const holdsUp = coefficient > 0 ? !(least >= rowLower[row]) : !(most <= model.rowUpper[row]);
        if (holdsUp) this.ends[variable]?.push({ row, coefficient });
        if (isSwitch[entry] || this.ends[variable]?.length === 3) this.ends[variable] = undefined;
      }
    }
  }

  /** An upper bound for each arc of the network that a row is in. None if that network has been seen. */
  limitsAround(start: number): [arc: number, upper: number][] {
    if (this.weights[start] !== 0) return [];
    const { nodes, arcs, isBalanced } = this.networkAround(start);
    // Integer arcs lose only whole units, so less than one unit may stay on each path.
    const [step = 0, ...otherSteps] = new Set(
      [...arcs].flatMap(([arc, size]) => (this.model.integer[arc] ? size : [])),
    );
    if (!isBalanced || arcs.size === 0 || otherSteps.length > 0) return [];
    const constants = nodes.reduce((sum, row) => sum + Math.abs(this.weights[row]) * this.constantOf(row), 0);
    const most = constants + step * (arcs.size + 2 * nodes.length);
    return most < Infinity ? [...arcs].map(([arc, size]) => [arc, this.bounds.lower[arc] + most / size]) : [];
  }

  /** `arcs` has the flow that one unit of each stands for. */
  private networkAround(start: number): { nodes: number[]; arcs: Map<number, number>; isBalanced: boolean } {
    const { weights } = this;
    const { rowStart, variables, coefficients } = this.model;
    const [nodes, arcs] = [[start], new Map<number, number>()];
    let isBalanced = true;
    weights[start] = 1;
    for (const row of nodes) {
      for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
        if (!this.isArcAt(row, variables[entry])) continue;
        const flow = weights[row] * coefficients[entry];
        arcs.set(variables[entry], Math.abs(flow));
        const other = this.ends[variables[entry]]?.find((end) => end.row !== row);
        if (!other) continue;
        const weight = -flow / other.coefficient;
        const isUsable = Math.abs(weight) > 1e-100 && Math.abs(weight) < 1e100;
        if (isUsable && weights[other.row] === 0) weights[nodes[nodes.push(other.row) - 1]] = weight;
        isBalanced &&= isUsable && Math.abs(weights[other.row] - weight) <= 1e-14 * Math.abs(weight);
      }
    }
    return { nodes, arcs, isBalanced };
  }

  private isArcAt(row: number, variable: number): boolean {
    return this.ends[variable]?.some((end) => end.row === row) ?? false;
  }

  /** The most that a node can ask of its arcs or give them, beyond their lower bounds. */
  private constantOf(row: number): number {
    const { rowLower, rowUpper } = this.model;
    const limit = rowLower[row] > -Infinity ? rowLower[row] : rowUpper[row];
    const [least, most] = this.rangeOf(row, (variable) => !this.isArcAt(row, variable));
    return Math.max(Math.abs(limit - least), Math.abs(limit - most));
  }

  /** Of a row's terms, with the variables that are not free at their lower bounds. */
  private rangeOf(row: number, isFree: (variable: number) => boolean): [least: number, most: number] {
    const { bounds } = this;
    const { rowStart, variables, coefficients } = this.model;
    let [least, most] = [0, 0];
    for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
      const [variable, coefficient] = [variables[entry], coefficients[entry]];
      const atLower = isFree(variable) ? undefined : coefficient * bounds.lower[variable];
      least += atLower ?? bounds.leastOfTerm(variable, coefficient);
      most += atLower ?? bounds.mostOfTerm(variable, coefficient);
    }
    return [least, most];
  }
}
