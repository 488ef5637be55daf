import { largest } from '../../base/arrays.js';
import { isAtMost } from '../../base/tolerance.js';
import { NONE, rowOf } from '../../model/core/axes.js';
import { operationAt } from '../../model/core/operation.js';
import { NO_ITEM, runOf, sequencesOf, startStatesOf } from '../../model/core/sequence.js';
import type { Verdict } from '../../model/plans/checker.js';
import type { Problem } from '../../model/problem.js';
import { cheapestInto } from '../../solvers/sequencing/fixed-changeovers.js';

/** A state of a trial plan to come back to. */
export interface Mark {
  readonly entryCount: number;
  readonly cost: number;
}

/**
 * A copy of a plan on which changes are priced and then taken back. A change may break any limit.
 * It does not follow sequences: with carry-over, a new setup has the cheapest changeover and disturbs no other.
 */
export class TrialPlan {
  /** By run. */
  readonly lots: Float64Array;
  /** By cell. `keptStock` is the stock when changes were last kept. */
  readonly stock: Float64Array;
  readonly keptStock: Float64Array;
  readonly backlog: Float64Array;
  readonly lostSales: Float64Array;
  /** By slot. */
  readonly load: Float64Array;
  readonly capacity: Float64Array;
  /** By period: the volume of all stock. */
  readonly volume: Float64Array;
  /** By item: the largest quantity that it has had. */
  readonly scale: Float64Array;
  /** What the changes add to the plan's cost. */
  cost = 0;
  /** The table entries that have been written or read, as a measure of time. */
  work = 0;
  /** By run, with carry-over. */
  private readonly isInSequence: Uint8Array;
  private readonly isCarriedIn: Uint8Array;
  /** By family and period. */
  private readonly lotCounts: Float64Array;
  /** By machine and item. */
  private readonly changeover?: Readonly<Record<'cost' | 'time', Float64Array>>;
  private readonly journal = { tables: [] as Float64Array[], places: [] as number[], values: [] as number[] };

  constructor(
    readonly problem: Problem,
    { plan, load }: Verdict,
    /** The number of periods, from the first, whose lots must stay. */
    private readonly frozenCount: number = 0,
  ) {
    const { periodCount, unitVolume } = problem;
    const copyOf = (table?: Float64Array): Float64Array => table?.slice() ?? new Float64Array(plan.stock.length);
    [this.lots, this.load, this.capacity] = [plan.runs, load, problem.capacity].map(copyOf);
    [this.stock, this.keptStock] = [plan.stock, plan.stock].map(copyOf);
    [this.backlog, this.lostSales] = [plan.backlog, plan.lostSales].map(copyOf);
    this.volume = new Float64Array(periodCount);
    for (let cell = 0; cell < plan.stock.length; cell++)
      this.volume[cell % periodCount] += plan.stock[cell] * unitVolume[Math.floor(cell / periodCount)];
    this.scale = Float64Array.from(problem.operationsOf, (_, item) =>
      Math.max(...[plan.stock, plan.production, problem.demand].map((table) => largest(rowOf(table, item, problem)))),
    );
    this.lotCounts = new Float64Array(problem.familyCount * periodCount);
    for (let run = 0; run < this.lots.length && problem.familyCount > 0; run++)
      if (this.lots[run] > 0 && this.familyPlaceOf(run) >= 0) this.lotCounts[this.familyPlaceOf(run)]++;
    [this.isInSequence, this.isCarriedIn] = [new Uint8Array(this.lots.length), new Uint8Array(this.lots.length)];
    if (!problem.carriesOver) return;
    for (const run of plan.sequence ?? []) this.isInSequence[run] = 1;
    for (const [slot, item] of startStatesOf(sequencesOf(plan.sequence, problem), problem.initialSetup).entries())
      if (item !== NO_ITEM) this.isCarriedIn[runOf(slot, item, problem)] = 1;
    if (problem.hasChangeovers)
      this.changeover = {
        cost: cheapestInto(problem.changeoverCost, problem),
        time: cheapestInto(problem.changeoverTime, problem),
      };
  }

  mark(): Mark {
    return { entryCount: this.journal.places.length, cost: this.cost };
  }

  rollBack({ entryCount, cost }: Mark): void {
    const { tables, places, values } = this.journal;
    for (let entry = places.length - 1; entry >= entryCount; entry--) tables[entry][places[entry]] = values[entry];
    tables.length = places.length = values.length = entryCount;
    this.cost = cost;
  }

  /** Later changes start from those since the mark. An earlier mark still takes them back. */
  keep({ entryCount }: Mark): void {
    const { tables, places } = this.journal;
    for (let entry = places.length - 1; entry >= entryCount; entry--) {
      const cell = places[entry];
      if (tables[entry] === this.stock && this.keptStock[cell] !== this.stock[cell])
        this.write(this.keptStock, cell, this.stock[cell]);
    }
  }

  isFrozen(run: number): boolean {
    return run % this.problem.periodCount < this.frozenCount;
  }

  /** Whether a lot there needs no further setup. */
  isSetUp(run: number): boolean {
    return this.lots[run] > 0 || this.isFree(run);
  }

  /** The smallest lot other than none. */
  leastLot(run: number): number {
    return this.isCarriedIn[run] && !this.isInSequence[run] ? 0 : this.problem.minLot[run];
  }

  mayDrop(run: number): boolean {
    return !this.isInSequence[run] || this.problem.minLot[run] === 0;
  }

  /** The time that is left, overtime included. */
  roomIn(slot: number): number {
    return this.capacity[slot] + this.problem.maxOvertime[slot] - this.load[slot];
  }

  /** By resource: the time of the setups that come with a run's first unit, and go with its last. */
  setupTimesOf(run: number): Map<number, number> {
    const { periodCount, timePerSetup, families, itemCount } = this.problem;
    const { uses, machine, item, family } = operationAt(run, this.problem);
    const times = new Map<number, number>();
    const add = (resource: number, time: number): unknown => times.set(resource, (times.get(resource) ?? 0) + time);
    if (!this.isFree(run)) {
      for (const { resource, row } of uses) add(resource, timePerSetup[row * periodCount + (run % periodCount)]);
      if (this.changeover && machine !== NONE) add(machine, this.changeover.time[machine * itemCount + item]);
    }
    if (this.isAloneInFamily(run)) for (const { resource, time } of families[family].setupTimes) add(resource, time);
    return times;
  }

  /** Also changes the load, and the stock of the item and of its inputs. */
  setLot(run: number, lot: number): void {
    const { problem } = this;
    const { periodCount, timePerUnit } = problem;
    const [operation, period, added] = [Math.floor(run / periodCount), run % periodCount, lot - this.lots[run]];
    const { item, inputs, uses } = problem.operations[operation];
    const setups = Math.sign(lot) - Math.sign(this.lots[run]);
    if (setups !== 0) this.addSetups(run, setups);
    this.write(this.lots, run, lot);
    this.cost += added * problem.unitCost[run];
    for (const { resource, row } of uses)
      this.addLoad(resource * periodCount + period, added * timePerUnit[row * periodCount + period]);
    this.addStock(item, period + problem.leadTime[operation], added);
    for (const { component, quantity } of inputs) this.addStock(component, period, -added * quantity);
  }

  /** Takes from stock what was late or lost in a cell. The backlog is less for as long as there is any. Returns what that saves. */
  deliver(cell: number, late: number, lost: number): number {
    const { periodCount, backlogCost, finalBacklogCost, lostSaleCost } = this.problem;
    const [item, due] = [Math.floor(cell / periodCount), cell % periodCount];
    this.addStock(item, due, -late - lost);
    this.write(this.lostSales, cell, this.lostSales[cell] - lost);
    let saving = lost > 0 ? lost * lostSaleCost[cell] : 0;
    for (let period = due, own = cell, ahead = late; period < periodCount && ahead > 0; period++, own++) {
      const spared = Math.max(0, ahead - this.backlog[own]);
      if (spared > 0) this.addStock(item, period, spared);
      ahead = Math.min(ahead, this.backlog[own]);
      if (ahead === 0) break;
      this.write(this.backlog, own, this.backlog[own] - ahead);
      saving += ahead * (backlogCost[own] + (period === periodCount - 1 ? finalBacklogCost[item] : 0));
    }
    this.cost -= saving;
    return saving;
  }

  setCapacity(slot: number, time: number): void {
    this.cost -= this.overtimeCostIn(slot);
    this.write(this.capacity, slot, time);
    this.cost += this.overtimeCostIn(slot);
  }

  private addSetups(run: number, count: number): void {
    const { periodCount, setupCost, families, itemCount } = this.problem;
    const [{ machine, item, family }, period] = [operationAt(run, this.problem), run % periodCount];
    for (const [resource, time] of this.setupTimesOf(run)) this.addLoad(resource * periodCount + period, count * time);
    if (!this.isFree(run))
      this.cost += count * (setupCost[run] + (this.changeover?.cost[machine * itemCount + item] ?? 0));
    if (family === NONE) return;
    if (this.isAloneInFamily(run)) this.cost += count * families[family].setupCost[period];
    this.write(this.lotCounts, this.familyPlaceOf(run), this.lotCounts[this.familyPlaceOf(run)] + count);
  }

  private addLoad(slot: number, time: number): void {
    this.cost -= this.overtimeCostIn(slot);
    this.write(this.load, slot, this.load[slot] + time);
    this.cost += this.overtimeCostIn(slot);
  }

  /** The quantity stays in stock from this period on, less what decays. */
  private addStock(item: number, first: number, quantity: number): void {
    const { periodCount, holdingCost, targetStock, shortfallCost, decay, unitVolume, storageCapacity } = this.problem;
    if (Math.abs(quantity) > this.scale[item]) this.write(this.scale, item, Math.abs(quantity));
    for (let period = first, added = quantity; period < periodCount; period++, added *= 1 - decay[item]) {
      const cell = item * periodCount + period;
      const short = targetStock[cell] - this.stock[cell];
      this.write(this.stock, cell, this.stock[cell] + added);
      this.cost += added * holdingCost[cell];
      if (targetStock[cell] > 0) this.cost += shortfallCost[cell] * (Math.max(0, short - added) - Math.max(0, short));
      if (storageCapacity[period] < Infinity)
        this.write(this.volume, period, this.volume[period] + added * unitVolume[item]);
    }
  }

  private overtimeCostIn(slot: number): number {
    const price = this.problem.overtimeCost[slot];
    return price === Infinity || isAtMost(this.load[slot], this.capacity[slot])
      ? 0
      : price * (this.load[slot] - this.capacity[slot]);
  }

  /** Whether the sequence gives the run its setup, with a lot or without. */
  private isFree(run: number): boolean {
    return this.isInSequence[run] + this.isCarriedIn[run] > 0;
  }

  private isAloneInFamily(run: number): boolean {
    return this.lotCounts[this.familyPlaceOf(run)] === Math.sign(this.lots[run]);
  }

  /** Negative for a run that has no family. */
  private familyPlaceOf(run: number): number {
    return operationAt(run, this.problem).family * this.problem.periodCount + (run % this.problem.periodCount);
  }

  private write(table: Float64Array, place: number, value: number): void {
    const { tables, places, values } = this.journal;
    tables.push(table);
    places.push(place);
    values.push(table[place]);
    table[place] = value;
    this.work++;
  }
}
