import type { Random } from '../../../base/random.js';
import type { Problem } from '../../../model/problem.js';
import type { BackwardSchedule } from './backward-schedule.js';

const SHIFT_CHANCE = 0.4;
const CASCADE_CHANCE = 0.6;
/** For a lot that is cut short. */
const OVERTAKING_CHANCE = 0.5;
const OVERTAKING_TRIES = 4;
/** While there is a fault. */
const OPENING_CHANCE = 0.002;

/** Random changes to a schedule's permits and turns. */
export class Moves {
  /** The cells whose permits the move at hand has changed, each followed by what it was. */
  private readonly undoLog: number[] = [];
  private logLength = 0;
  /** The cells whose turns it has swapped; -1 if none. */
  private overtaker = -1;
  private overtaken = -1;

  constructor(
    private readonly problem: Problem,
    private readonly schedule: BackwardSchedule,
    private readonly random: Random,
  ) {}

  /** Returns the cell at which the move starts. */
  make(): number {
    const { random, problem, schedule } = this;
    const item = random.between(0, problem.itemCount - 1);
    const period = random.between(0, problem.periodCount - 1);
    const cell = item * problem.periodCount + period;
    this.logLength = 0;
    this.overtaker = -1;
    if (schedule.faultCount > 0 && random.next() < OPENING_CHANCE) this.openMany(period);
    else if (schedule.isCutShort(cell) && random.next() < OVERTAKING_CHANCE) this.overtake(item, period);
    else this.changeSetup(item, period);
    return cell;
  }

  undo(): void {
    const { undoLog, schedule } = this;
    for (let entry = this.logLength - 2; entry >= 0; entry -= 2) schedule.permits[undoLog[entry]] = undoLog[entry + 1];
    if (this.overtaker >= 0) schedule.precedence.swapTurns(this.overtaker, this.overtaken);
  }

  /** Opens or shuts a setup, or exchanges it with the next; for one item, or for its components as well. */
  private changeSetup(item: number, period: number): void {
    const { random, problem } = this;
    const { permits, fullPermit } = this.schedule;
    const cell = item * problem.periodCount + period;
    const own = permits[cell];
    const next = period + 1 < problem.periodCount ? permits[cell + 1] : own;
    const shifts = own !== next && random.next() < SHIFT_CHANCE;
    const cascades = random.next() < CASCADE_CHANCE;
    this.permit(item, period, shifts ? next : (own + random.between(1, fullPermit)) % (fullPermit + 1), cascades);
    if (shifts) this.permit(item, period + 1, own, cascades);
  }

  /** Gives a lot that is cut short the turn of a peer. */
  private overtake(item: number, period: number): void {
    const { schedule } = this;
    const { periodCount } = this.problem;
    const { peersOf, turnOf } = schedule.precedence;
    const peers = peersOf[item];
    const cell = item * periodCount + period;
    for (let tries = 0; tries < OVERTAKING_TRIES; tries++) {
      const other = peers[this.random.between(0, peers.length - 1)] * periodCount + period;
      if (turnOf[other] >= turnOf[cell] || schedule.lotAt(other) === 0) continue;
      this.overtaker = cell;
      this.overtaken = other;
      schedule.precedence.swapTurns(cell, other);
      schedule.revisit(cell);
      schedule.revisit(other);
      return;
    }
  }

  /** Opens many setups in a few periods. A fault can need many more setups at once, where no single one helps. */
  private openMany(first: number): void {
    const { random, problem } = this;
    const last = Math.min(problem.periodCount - 1, first + random.between(0, 2));
    const share = Math.min(1, 4 * problem.itemCount ** -random.next());
    for (let item = 0; item < problem.itemCount; item++) {
      if (random.next() >= share) continue;
      for (let period = first; period <= last; period++) this.permit(item, period, this.schedule.fullPermit, false);
    }
  }

  private permit(item: number, period: number, permit: number, cascades: boolean): void {
    const { periodCount, bom, leadTime } = this.problem;
    const { permits } = this.schedule;
    const cell = item * periodCount + period;
    if (period < 0 || permits[cell] === permit) return;
    this.undoLog[this.logLength++] = cell;
    this.undoLog[this.logLength++] = permits[cell];
    permits[cell] = permit;
    this.schedule.revisit(cell);
    const uses = bom.componentsOf[item];
    for (let use = 0; cascades && use < uses.length; use++) {
      this.permit(uses[use].component, period - (leadTime[uses[use].component] | 0), permit, true);
    }
  }
}
