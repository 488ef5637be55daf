import type { Meter, Task } from '../../../base/task.js';
import type { Borders } from '../core/borders.js';
import type { EngineModel } from '../core/model.js';
import { MAX_COUNT_ROWS } from '../core/tuning.js';
import type { Cut } from '../cuts/cut.js';
import { COUNT_FIELDS, PAUSED } from '../kernel/constants.js';
import type { Address, KernelExports } from './exports.js';
import { Kernel } from './kernel.js';
import { uploadModel } from './upload.js';

/** A quantity that is whole in every plan, and fractional in the master's solution. */
export interface Fraction {
  /** The kernel's `Decisions` says what it counts through. */
  readonly id: number;
  readonly value: number;
}

/** A fraction, rounded `DOWN` or `UP`. */
export interface Decision extends Fraction {
  readonly side: number;
}

/** A subproblem with no basis, in a model with no links. Plain data, so it can cross threads. */
export interface Region {
  /** By cell. */
  readonly fixings: Uint8Array;
  /** By slot. */
  readonly duals: Float64Array;
  /** Bounds on the setups of a period, as `COUNT_FIELDS` describes them. */
  readonly counts: Float64Array;
}

/** How much each price of a stretch's borders is used. */
export type BorderUse = Pick<Borders, 'entry' | 'exit'>;

export interface RowPrices {
  /** For a unit of time. */
  readonly bySlot: Float64Array;
  /** For a breach of 1. */
  readonly byLink: Float64Array;
}

/** The linear program of a tree's current node. It lives in the kernel, whose `simplex` folder describes it. */
export class Master {
  private readonly kernel = Kernel.get();
  private readonly exports: KernelExports = this.kernel.exports;
  private readonly search: Address;
  private readonly countRows: number;

  /** With `overloadPrices`, its solutions may exceed the capacity and break links. */
  constructor(
    readonly model: EngineModel,
    readonly meter: Meter,
    cutRows: number,
    overloadPrices?: RowPrices,
  ) {
    const { kernel } = this;
    const slotPrices = model.overtimePrice.map((price, slot) =>
      price === Infinity && overloadPrices ? model.timePerLoad[slot] * overloadPrices.bySlot[slot] : price,
    );
    const linkPrices = model.problem.links.price.map((price, link) =>
      price === Infinity && overloadPrices ? overloadPrices.byLink[link] : price,
    );
    this.countRows = Math.min(2 * model.periodCount, MAX_COUNT_ROWS);
    this.search = kernel.keep(this, () =>
      this.exports.newSearch(
        uploadModel(kernel, model),
        kernel.upload(slotPrices),
        kernel.upload(linkPrices),
        this.countRows,
        cutRows,
      ),
    );
  }

  release(): void {
    this.kernel.release(this, this.search);
  }

  // The simplex

  /** `duals` are a first guess, by slot and then by link. Returns false if some item has no plan. */
  startFrom(duals: Float64Array): boolean {
    return this.exports.startFrom(this.search, this.kernel.upload(duals)) === 1;
  }

  /** Pivots until it is solved, its bound reaches `cutoff`, or `pivotLimit` pivots are done. Returns how it stands. */
  *solve(cutoff: number, pivotLimit: number = Infinity): Task<number> {
    const { exports, search, meter } = this;
    for (let status = exports.startSimplex(search, cutoff, pivotLimit); ; status = exports.resumeSimplex(search)) {
      meter.work += exports.takeWork(search);
      meter.effort.pivots += exports.takePivots(search);
      if (meter.shouldPause()) yield;
      if (status !== PAUSED) return status;
    }
  }

  get objective(): number {
    return this.exports.objectiveOf(this.search);
  }

  /** After `CUT_OFF`: a bound that reaches the cutoff. */
  get provedBound(): number {
    return this.exports.provedBound(this.search);
  }

  /** The Lagrangian bound at the current duals. It holds whatever rounding error has done to the basis. */
  exactBound(): number {
    return this.exports.exactBound(this.search);
  }

  /** By slot and then by link. */
  duals(): Float64Array {
    return this.kernel
      .reals(this.exports.dualsOf(this.search), this.model.slotCount + this.model.problem.links.count)
      .slice();
  }

  /** Whether no pivot has added rounding error since the basis was built. */
  get isFresh(): boolean {
    return this.exports.isFresh(this.search) === 1;
  }

  /** Builds the basis afresh, from its columns or from its duals alone. Returns false if some item has no plan. */
  refresh(from: 'columns' | 'duals'): boolean {
    return this.exports.refresh(this.search, from === 'columns') === 1;
  }

  // The solution

  /** Drops the rows that have slack, which voids the checkpoint, and takes the solution. Returns whether it is whole. */
  readSolution(dropsLinks: boolean): boolean {
    return this.exports.readSolution(this.search, dropsLinks) === 1;
  }

  /** By variable. */
  values(): Float64Array {
    return this.kernel.reals(this.exports.valuesOf(this.search), this.model.variableCost.length).slice();
  }

  setupAt(cell: number): number {
    return this.exports.setupAt(this.search, cell);
  }

  lots(): Float64Array {
    return this.kernel.reals(this.exports.lotsOf(this.search), this.model.planLength).slice();
  }

  fixings(): Uint8Array {
    return this.kernel.bytes(this.exports.fixingsOf(this.search), this.model.fixings.length).slice();
  }

  /** Fixes each setup whose other side reaches the cutoff. Returns the node's bound, and that of what is ruled out. */
  fixByMargins(cutoff: number): { bound: number; excludedBound: number } {
    return {
      bound: this.exports.fixByMargins(this.search, cutoff),
      excludedBound: this.exports.excludedBound(this.search),
    };
  }

  /** Fixes the whole setups of the periods before `end` as they are in the solution. */
  keepSetupsBefore(end: number): void {
    this.exports.keepSetupsBefore(this.search, end);
  }

  // Cuts

  /** Gives a row to each link that the solution breaks. Returns false if there is none. */
  addBrokenLinks(): boolean {
    return this.exports.addBrokenLinks(this.search) === 1;
  }

  /** The same for the cuts that it keeps. */
  recallCuts(): boolean {
    return this.exports.recallCuts(this.search) === 1;
  }

  get roomForCuts(): number {
    return this.exports.roomForCuts(this.search);
  }

  /** Nodes name a cut by its turn, so every master of a search must get the same cuts in the same order. */
  keepCut({ variables, coefficients, limit }: Cut, getsRow: boolean): void {
    this.exports.keepCut(this.search, this.kernel.upload(variables), this.kernel.upload(coefficients), limit, getsRow);
  }

  // Branching

  /** A view with the id and then the value of each fraction. */
  fractions(): Float64Array {
    const count = this.exports.listFractions(this.search);
    return this.kernel.reals(this.exports.fractionsOf(this.search), 2 * count);
  }

  saveCheckpoint(): void {
    this.exports.saveCheckpoint(this.search);
  }

  impose({ id, value, side }: Decision): void {
    this.exports.impose(this.search, id, value, side);
  }

  /** Takes the latest decision back, and returns to the checkpoint. */
  undo({ id }: Fraction): void {
    this.exports.undo(this.search, id);
  }

  /** The subproblem and its basis. */
  saveState(): Uint8Array {
    const length = this.exports.saveNode(this.search);
    return this.kernel.bytes(this.exports.nodeBuffer(this.search, length), length).slice();
  }

  /** Returns false if the state's fixings leave some item no plan. */
  loadState(state: Uint8Array): boolean {
    this.kernel.bytes(this.exports.nodeBuffer(this.search, state.length), state.length).set(state);
    return this.exports.loadNode(this.search) === 1;
  }

  // Stretches

  region(): Region {
    const { kernel, exports, search } = this;
    const length = exports.describeRegion(search);
    return {
      fixings: this.fixings(),
      duals: this.duals(),
      counts: kernel.reals(exports.regionCounts(search), length).slice(),
    };
  }

  /** Counts that find no row are left out, which only widens the region. Returns false if some item has no plan in it. */
  enter({ fixings, duals, counts }: Region): boolean {
    const { kernel, exports, search } = this;
    const length = Math.min(counts.length, COUNT_FIELDS * this.countRows);
    kernel.bytes(exports.fixingsOf(search), fixings.length).set(fixings);
    kernel.reals(exports.regionDuals(search), duals.length).set(duals);
    kernel.reals(exports.regionCounts(search), length).set(counts.subarray(0, length));
    return exports.enterRegion(search, length) === 1;
  }

  /** Adds the solution, with this weight, to `crossings`. */
  tallyCrossings(weight: number): void {
    this.exports.tallyCrossings(this.search, weight);
  }

  /** Over the tallied solutions. */
  crossings(): BorderUse {
    const length = this.model.itemCount * (this.model.periodCount + 1);
    const totals = this.kernel.reals(this.exports.crossingsOf(this.search), 2 * length);
    return { entry: totals.slice(0, length), exit: totals.slice(length) };
  }
}
