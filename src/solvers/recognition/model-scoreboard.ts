import { Schedule } from '../engine/core/schedule.js';
import { IDLE_LOT } from '../engine/kernel/constants.js';
import { Scoreboard } from '../runtime/scoreboard.js';
import type { Judge } from './judge.js';
import type { TranslatedModel } from './translation/translate.js';

/** The engine's scoreboard for a translated model. It keeps only the plans that the judge takes. */
export class ModelScoreboard extends Scoreboard {
  constructor(
    private readonly judge: Judge,
    private readonly translation: TranslatedModel,
  ) {
    super({ ...judge.gaps, offset: translation.offset }, judge.effort);
  }

  offer(lots: Float64Array): boolean {
    const objective = this.judge.offer(this.valuesOf(lots));
    return objective !== undefined && this.keep(lots.slice(), objective - this.target.offset);
  }

  /** Takes a solution of the model. The search goes on from its lots, if simplifying has left them a plan. */
  offerSolution(values: Float64Array): void {
    const { grid, structure } = this.translation.draft;
    const reduced = structure.model.reduced(values);
    const lots = new Float64Array(grid.itemCount * grid.periodCount);
    for (const [variable, setup] of grid.setups) lots[grid.cellOf(setup)] = reduced[variable] * IDLE_LOT;
    for (const lot of grid.lots.values())
      lots[grid.cellOf(lot)] += Math.max(0, lot.units * (reduced[lot.variable] - lot.base));
    this.offer(lots);
  }

  private valuesOf(lots: Float64Array): Float64Array {
    const { draft, problem, slots, others } = this.translation;
    const { grid, structure } = draft;
    const values = new Float64Array(structure.model.cost.length);
    const vectors = new Schedule(problem, lots).vectors();
    for (const lot of grid.lots.values()) values[lot.variable] = lot.base + realLot(lots[grid.cellOf(lot)]) / lot.units;
    for (const [variable, setup] of grid.setups) values[variable] = Number(lots[grid.cellOf(setup)] > 0);
    for (const [variable, value] of draft.stocks) values[variable] = value.valueAt(vectors);
    for (const { row, sign, limit, excess } of [...slots, ...others]) {
      if (!excess) continue;
      const load = [...row.terms].reduce(
        (total, [variable, coefficient]) => total + sign * coefficient * values[variable],
        0,
      );
      values[excess.variable] = Math.max(structure.model.lower[excess.variable], (load - limit) / excess.units);
    }
    structure.model.restore(values);
    return values;
  }
}

function realLot(lot: number): number {
  return lot > IDLE_LOT ? lot : 0;
}
