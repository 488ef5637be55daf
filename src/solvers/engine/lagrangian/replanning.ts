import type { Meter, Task } from '../../../base/task.js';
import { rowOf } from '../../../model/core/axes.js';
import { Relaxation } from '../bridge/relaxation.js';
import type { EngineModel } from '../core/model.js';
import { Schedule } from '../core/schedule.js';
import { FIRST_SURCHARGE, SURCHARGE_RISE, SURCHARGE_SWEEPS } from '../core/tuning.js';
import { Room } from './room.js';

/** A copy of the lots that keeps each item's rules, with as little overload as sweeps can leave; none if an item has no plan. */
export function* replanned(
  model: EngineModel,
  lots: Float64Array,
  duals: Float64Array,
  meter: Meter,
): Task<Schedule | undefined> {
  const schedule = new Schedule(model.problem, lots.slice());
  const replanning = new Replanning(model, schedule, duals, meter);
  const keepsRules = yield* replanning.keepRules();
  if (keepsRules) yield* replanning.removeOverload();
  if (keepsRules && schedule.overload === 0) yield* replanning.useSpareRoom();
  replanning.relaxation.release();
  return keepsRules ? schedule : undefined;
}

/** Repairs a schedule by planning one item after another afresh. The recursion does that, so every rule is kept. */
class Replanning {
  private readonly room: Room;
  readonly relaxation: Relaxation;

  constructor(
    private readonly model: EngineModel,
    private readonly schedule: Schedule,
    private readonly duals: Float64Array,
    private readonly meter: Meter,
  ) {
    this.room = new Room(model, schedule, duals);
    this.relaxation = new Relaxation(model, meter);
    this.relaxation.duals.set(duals);
  }

  /** Mends the items that break their own rules, or that fail to supply others. Returns false if one has no plan. */
  *keepRules(): Task<boolean> {
    const { room } = this;
    for (const item of this.model.problem.order) {
      room.open(item);
      const keepsOwnRules = room.holdsPlanOf(item);
      room.requireSupply(item);
      if (!room.holdsPlanOf(item) && !this.replan(item) && !keepsOwnRules) {
        room.open(item);
        if (!this.replan(item)) return false;
      }
      if (this.meter.shouldPause()) yield;
    }
    return true;
  }

  /** Charges ever more for the rows with overload. The items that can leave them most cheaply then do so first. */
  *removeOverload(): Task {
    const { room, schedule } = this;
    let surcharge = (FIRST_SURCHARGE * Math.abs(schedule.cost) || 1) / this.model.slotCount;
    for (let sweep = 0; sweep < SURCHARGE_SWEEPS && room.hasOverload; sweep++, surcharge *= SURCHARGE_RISE) {
      for (const item of this.model.problem.order) {
        if (!room.addsToOverload(item)) continue;
        this.chargeOverload(surcharge);
        room.open(item);
        room.leaveToOthers(item);
        this.replan(item);
        if (this.meter.shouldPause()) yield;
      }
    }
  }

  /** Gives each item its cheapest plan in the room that the others leave. */
  *useSpareRoom(): Task {
    const { room, model } = this;
    this.relaxation.duals.fill(0).set(model.overtimePrice.map((price, slot) => (room.isLimit(slot) ? 0 : price)));
    for (const item of model.problem.order) {
      room.open(item);
      room.leaveToOthers(item);
      const before = rowOf(this.schedule.lots, item, model.problem).slice();
      // The room keeps only the links in which the item has one stock and nothing else.
      if (this.replan(item) && room.breaksLink(item)) this.setLots(item, before);
      if (this.meter.shouldPause()) yield;
    }
  }

  private chargeOverload(surcharge: number): void {
    const { duals, schedule, room } = this;
    const { slotCount, overtimePrice } = this.model;
    const prices = this.relaxation.duals;
    for (let slot = 0; slot < slotCount; slot++) {
      prices[slot] = Math.min(duals[slot] + (room.isOverloaded(slot) ? surcharge : 0), overtimePrice[slot]);
    }
    for (let row = slotCount; row < duals.length; row++) {
      prices[row] = duals[row] + (schedule.breachOf(row - slotCount) > 0 ? surcharge : 0);
    }
  }

  /** Returns false, with nothing changed, if the item has no plan in the room. */
  private replan(item: number): boolean {
    const { model, relaxation } = this;
    this.meter.work += 2.5 * model.periodCount;
    if (relaxation.planWithin(item, this.room.limits) === Infinity) return false;
    this.setLots(item, rowOf(relaxation.lots, item, model.problem));
    return true;
  }

  private setLots(item: number, lots: Float64Array): void {
    const { schedule } = this;
    for (let period = 0, cell = item * lots.length; period < lots.length; period++, cell++) {
      if (lots[period] !== schedule.lots[cell]) schedule.setLot(cell, lots[period]);
    }
    schedule.updateStock(item);
  }
}
