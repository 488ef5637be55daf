import { objectiveAt, type SparseModel } from '../../mip/linear/linear-model.js';
import { brokenRowsOf } from '../../mip/numerics/breaches.js';
import { Schedule } from '../engine/core/schedule.js';
import { IDLE_LOT } from '../engine/kernel/constants.js';
import { Scoreboard, type Target } from '../runtime/scoreboard.js';
import type { TranslatedModel } from './translation/translate.js';

/** What CPLEX allows a row or a bound to be off by. */
const FEASIBILITY = 1e-6;
/** Relative: how far the engine's lots may be from a whole number that they stand for. */
const WHOLE_NOISE = 1e-9;

/** The scoreboard of a recognised model. It keeps only plans whose values hold in the model as it was given. */
export class ModelScoreboard extends Scoreboard {
  /** Of the best plan, by variable of the model. */
  values?: Float64Array;
  solutionCount = 0;
  private readonly rowUnits: Float64Array;

  constructor(
    private readonly model: SparseModel,
    private readonly translation: TranslatedModel,
    gaps: Omit<Target, 'offset'>,
  ) {
    super({ ...gaps, offset: translation.offset });
    this.rowUnits = new Float64Array(model.rowLower.length).fill(1);
  }

  offer(lots: Float64Array): boolean {
    const values = this.valuesOf(lots);
    if (!this.holds(values) || !this.keep(lots.slice(), objectiveAt(this.model, values) - this.target.offset))
      return false;
    this.values = values;
    this.solutionCount++;
    return true;
  }

  /** Takes a solution of the model. The search goes on from its lots, if simplifying has left them a plan. */
  offerSolution(values: Float64Array): void {
    const { grid, structure } = this.translation.draft;
    const reduced = values.slice();
    structure.model.reduce(reduced);
    const lots = new Float64Array(grid.itemCount * grid.periodCount);
    for (const [variable, setup] of grid.setups) lots[grid.cellOf(setup)] = reduced[variable] * IDLE_LOT;
    for (const lot of grid.lots.values())
      lots[grid.cellOf(lot)] += Math.max(0, lot.units * (reduced[lot.variable] - lot.base));
    this.offer(lots);
  }

  private valuesOf(lots: Float64Array): Float64Array {
    const { draft, problem, slots, others } = this.translation;
    const { grid, structure } = draft;
    const values = new Float64Array(this.model.cost.length);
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
    const { integer, lower, upper } = this.model;
    return values.map((value, variable) => {
      const isWhole = integer[variable] && Math.abs(value - Math.round(value)) <= WHOLE_NOISE * (1 + Math.abs(value));
      return Math.max(lower[variable], Math.min(upper[variable], isWhole ? Math.round(value) : value)) + 0;
    });
  }

  private holds(values: Float64Array): boolean {
    const { model } = this;
    const areWhole = values.every((value, variable) =>
      model.integer[variable] ? Number.isInteger(value) : Number.isFinite(value),
    );
    return areWhole && brokenRowsOf(model, values, FEASIBILITY, this.rowUnits).length === 0;
  }
}

function realLot(lot: number): number {
  return lot > IDLE_LOT ? lot : 0;
}
