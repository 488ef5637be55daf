import { itemOf } from '../../../model/core/axes.js';
import type { TabledProblem } from '../../engine/core/time-tables.js';
import { Agenda } from './agenda.js';
import { type Needs, needsOf } from './needs.js';
import { Precedence } from './precedence.js';

// What a cell is allowed to do.
const SHUT = 0;
const REGULAR = 1;
const WITH_OVERTIME = 2;

/** Relative to an item's needs in a period. */
const NOISE = 1e-10;

// A cell's state is these numbers.
const LOT = 0;
/** What the lot would be with no limits. */
const WANTED = 1;
/** What earlier lots must still deliver, and what is left of the item's total. */
const PENDING = 2;
const LEFT = 3;
const STATE = 4;

/** All that decides a schedule. */
export interface Choices {
  readonly permits: Uint8Array;
  readonly cellAt: Int32Array;
}

/**
 * Turns a choice of setups into lots, from the last period to the first. Each open setup makes as much as fits of what
 * is needed by then, and leaves the rest to earlier ones. What is left at the start, or has no room in stock, is a *fault*.
 */
export class BackwardSchedule {
  /** By cell: whether it may have a lot, and use overtime for it. After changing some, or their turns, `revisit` them and `retry`; then `accept`, or `reject` and change them back. */
  readonly permits: Uint8Array;
  readonly precedence: Precedence;
  /** The most that a permit can be, and what they all start as. */
  readonly fullPermit: number;
  /** The schedule's cost, less a part that no choice changes. */
  cost = 0;
  faultCount = 0;
  /** Cells visited. */
  work = 0;

  // What the trial under way has added.
  private extraCost = NaN;
  private extraPenalty = NaN;
  private extraFaults = 0;

  private readonly needs: Needs;
  private readonly agenda: Agenda;
  private readonly state: Float64Array;
  /** The cells that the trial has changed, and their states before. */
  private readonly changedCells: Int32Array;
  private readonly oldStates: Float64Array;
  private changeCount = 0;
  private readonly itemOfCell: Int32Array;

  constructor(private readonly problem: TabledProblem) {
    const cellCount = problem.demand.length;
    this.needs = needsOf(problem);
    this.precedence = new Precedence(problem);
    this.fullPermit = problem.features.has('OvertimeCost') ? WITH_OVERTIME : REGULAR;
    this.permits = new Uint8Array(cellCount).fill(this.fullPermit);
    this.agenda = new Agenda(cellCount);
    this.state = new Float64Array(STATE * cellCount);
    this.oldStates = new Float64Array(STATE * cellCount);
    this.changedCells = new Int32Array(cellCount);
    this.itemOfCell = this.changedCells.map((_, cell) => itemOf(cell, problem));
    this.restore(this.choices());
  }

  choices(): Choices {
    return { permits: this.permits.slice(), cellAt: this.precedence.cellAt.slice() };
  }

  restore({ permits, cellAt }: Choices): void {
    this.permits.set(permits);
    this.precedence.setTurns(cellAt);
    for (let cell = 0; cell < permits.length; cell++) this.revisit(cell);
    this.retry(Infinity, 0);
    this.accept();
  }

  /** By cell. */
  lots(): Float64Array {
    return this.needs.own.map((_, cell) => this.lotAt(cell));
  }

  lotAt(cell: number): number {
    return this.state[STATE * cell + LOT];
  }

  isCutShort(cell: number): boolean {
    return this.state[STATE * cell + LOT] < this.state[STATE * cell + WANTED];
  }

  revisit(cell: number): void {
    this.agenda.add(this.precedence.turnOf[cell]);
  }

  /**
   * Follows the changes as far as they reach, and returns what they add to the cost and to the faults at this `strictness`.
   * It gives up, and returns infinity, if the cost is past `hopeless` and still rising.
   */
  retry(hopeless: number, strictness: number): number {
    const { agenda, itemOfCell } = this;
    const { cellAt } = this.precedence;
    this.extraCost = 0;
    this.extraPenalty = 0;
    this.extraFaults = 0;
    this.changeCount = 0;
    for (let latest = -1, periodsDone = 0, costBefore = 0; agenda.size > 0; ) {
      const cell = cellAt[agenda.take()];
      const item = itemOfCell[cell];
      const period = cell - item * this.problem.periodCount;
      if (period !== latest) {
        // A move changes two periods at most, and only then does it show its gain.
        if (periodsDone++ >= 2 && this.extraCost > hopeless && this.extraCost >= costBefore) {
          agenda.clear();
          return Infinity;
        }
        latest = period;
        costBefore = this.extraCost;
      }
      this.schedule(cell, item, period);
    }
    return this.extraCost + strictness * this.extraPenalty;
  }

  accept(): void {
    this.cost += this.extraCost;
    this.faultCount += this.extraFaults;
  }

  reject(): void {
    const { state, oldStates, changedCells } = this;
    for (let change = 0; change < this.changeCount; change++) {
      for (let field = 0; field < STATE; field++) {
        state[STATE * changedCells[change] + field] = oldStates[STATE * change + field];
      }
    }
  }

  private schedule(cell: number, item: number, period: number): void {
    const { state, needs, oldStates } = this;
    const { periodCount, leadTime, decay, bom } = this.problem;
    const lead = leadTime[item] | 0;
    if (period + lead >= periodCount) return;
    const at = STATE * cell;
    const old = STATE * this.changeCount;
    for (let field = 0; field < STATE; field++) oldStates[old + field] = state[at + field];
    this.changedCells[this.changeCount++] = cell;
    this.work++;

    const isLast = period + lead === periodCount - 1;
    const laterLeft = isLast ? needs.total[item] : state[at + STATE + LEFT];
    let needed = needs.own[cell] + (isLast ? 0 : state[at + STATE + PENDING] / (1 - decay[item]));
    const uses = bom.parentsOf[item];
    for (let use = 0; use < uses.length; use++) {
      needed += uses[use].quantity * this.lotAt(uses[use].parent * periodCount + period + lead);
    }
    const wanted = this.permits[cell] === SHUT ? 0 : Math.min(needed, laterLeft);
    const lot = wanted > 0 ? this.largestLot(cell, item, period, wanted) : 0;
    state[at + WANTED] = wanted;
    if (!isNear(lot, state[at + LOT])) this.setLot(cell, item, period, lot);

    const pending = Math.abs(needed - lot) > NOISE * Math.max(needed, -needs.own[cell]) ? needed - lot : 0;
    const left = laterLeft - lot > NOISE * lot ? laterLeft - lot : 0;
    if (isNear(pending, state[at + PENDING]) && isNear(left, state[at + LEFT])) return;
    this.charge(cell, item, period, -1);
    state[at + PENDING] = pending;
    state[at + LEFT] = left;
    this.charge(cell, item, period, 1);
    if (period > 0) this.revisit(cell - 1);
  }

  /** Adds the cost and the fault of what a cell leaves to earlier ones, or takes them off. */
  private charge(cell: number, item: number, period: number, sign: number): void {
    const { waitingCost, waitingRoom, credit, penalty } = this.needs;
    const pending = this.state[STATE * cell + PENDING];
    const left = this.state[STATE * cell + LEFT];
    const fault =
      period > 0
        ? Math.max(pending - Math.max(0, waitingRoom[cell]), -pending - credit[cell])
        : left < Infinity
          ? left
          : pending;
    this.extraCost += sign * waitingCost[cell] * pending;
    if (!(fault > NOISE * Math.abs(pending))) return;
    this.extraPenalty += sign * penalty[item] * fault;
    this.extraFaults += sign;
  }

  /** The largest allowed lot up to `wanted`, in the time that the earlier turns leave. */
  private largestLot(cell: number, item: number, period: number, wanted: number): number {
    const { itemCount, periodCount, capacity, unitTime, setupTime, maxOvertime, minLot, maxLot, batchSize } =
      this.problem;
    const { resourcesOf, queues, cellAt, turnOf } = this.precedence;
    const firstTurn = (periodCount - 1 - period) * itemCount;
    const resources = resourcesOf[item];
    let lot = Math.min(wanted, maxLot[cell]);
    for (let index = 0; index < resources.length; index++) {
      const slot = resources[index] * periodCount + period;
      const places = resources[index] * cellAt.length;
      const queue = queues[resources[index]];
      let time =
        capacity[slot] + (this.permits[cell] === WITH_OVERTIME ? maxOvertime[slot] : 0) - setupTime[places + cell];
      for (let rank = 0; firstTurn + queue[rank] < turnOf[cell]; rank++) {
        time -= this.loadOf(cellAt[firstTurn + queue[rank]], places);
      }
      if (unitTime[places + cell] * lot > time) lot = time > 0 ? time / unitTime[places + cell] : 0;
    }
    if (batchSize[item] > 0) lot = batchSize[item] * Math.floor(lot / batchSize[item] + 1e-9);
    return lot <= NOISE * wanted || lot < minLot[cell] * (1 - NOISE) ? 0 : lot;
  }

  private setLot(cell: number, item: number, period: number, lot: number): void {
    const { periodCount, setupCost, unitCost, leadTime, bom } = this.problem;
    const before = this.lotAt(cell);
    this.state[STATE * cell + LOT] = lot;
    this.extraCost += unitCost[cell] * (lot - before) + setupCost[cell] * (Math.sign(lot) - Math.sign(before));
    const uses = bom.componentsOf[item];
    for (let use = 0; use < uses.length; use++) {
      const { component } = uses[use];
      const start = period - (leadTime[component] | 0);
      if (start >= 0) this.revisit(component * periodCount + start);
    }
    const resources = this.precedence.resourcesOf[item];
    for (let index = 0; index < resources.length; index++) this.passOn(cell, resources[index], period, before);
  }

  /** After a cell's lot has changed: revisits the later turns that no longer fit or may now get more, and pays for overtime. */
  private passOn(cell: number, resource: number, period: number, lotBefore: number): void {
    const { itemCount, periodCount, capacity, overtimeCost, unitTime, setupTime } = this.problem;
    const { queues, cellAt, turnOf } = this.precedence;
    const firstTurn = (periodCount - 1 - period) * itemCount;
    const slot = resource * periodCount + period;
    const places = resource * cellAt.length;
    const queue = queues[resource];
    let room = capacity[slot];
    for (let rank = 0; rank < queue.length; rank++) {
      const turn = firstTurn + queue[rank];
      const user = cellAt[turn];
      room -= this.loadOf(user, places);
      if (turn > turnOf[cell] && (this.isCutShort(user) || (room < 0 && this.lotAt(user) > 0))) this.agenda.add(turn);
    }
    this.work += queue.length >> 4;
    if (overtimeCost[slot] === Infinity) return;
    const loadBefore = lotBefore > 0 ? setupTime[places + cell] + unitTime[places + cell] * lotBefore : 0;
    const roomBefore = room + this.loadOf(cell, places) - loadBefore;
    this.extraCost += overtimeCost[slot] * (Math.max(0, -room) - Math.max(0, -roomBefore));
  }

  /** `places` is where a resource's times begin. */
  private loadOf(cell: number, places: number): number {
    const lot = this.lotAt(cell);
    return lot > 0 ? this.problem.setupTime[places + cell] + this.problem.unitTime[places + cell] * lot : 0;
  }
}

function isNear(one: number, other: number): boolean {
  return one === other || Math.abs(one - other) <= NOISE * Math.abs(Math.min(one, other));
}
