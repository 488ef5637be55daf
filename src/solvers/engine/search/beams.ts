import type { Task } from '../../../base/task.js';
import { LotBeam } from '../beam/beam.js';
import type { EngineModel } from '../core/model.js';
import { Schedule } from '../core/schedule.js';
import {
  BEAM_GAP,
  BEAM_GROWTH,
  BEAM_SPACING,
  FIRST_BEAM_SPACING,
  FIRST_BEAM_WIDTH,
  MAX_BEAM_ITEMS,
  MAX_BEAM_PERIODS,
  WIDEST_BEAM,
  WORK_PER_DRAFT,
} from '../core/tuning.js';
import type { SearchContext } from './searcher.js';

/** Decides when the next beam is due. Each is wider than the last, and all together get a fixed share of the work. */
export class Beams {
  private width = FIRST_BEAM_WIDTH;
  private dueAt: number;

  /** `duals` are the prices of the root. */
  constructor(
    private readonly context: SearchContext,
    private readonly duals: Float64Array,
  ) {
    this.dueAt = suitsBeam(context.model) ? context.meter.work + FIRST_BEAM_SPACING * this.nextWork : Infinity;
  }

  get isDue(): boolean {
    const { tracker, meter } = this.context;
    return meter.work >= this.dueAt && tracker.bound < (1 - BEAM_GAP) * tracker.cost;
  }

  *next(): Task<Schedule | undefined> {
    const { model, meter } = this.context;
    const lots = yield* new LotBeam(model, this.duals, this.width).search(meter);
    this.width *= BEAM_GROWTH;
    this.dueAt = this.width > WIDEST_BEAM ? Infinity : meter.work + BEAM_SPACING * this.nextWork;
    return lots && new Schedule(model.problem, lots);
  }

  private get nextWork(): number {
    return WORK_PER_DRAFT * this.width * this.context.model.fixings.length;
  }
}

/** On one machine it finds no better plans than the neighbourhoods do. */
function suitsBeam({ isPlain, hasRules, layout, problem, periodCount, itemCount }: EngineModel): boolean {
  const isSimple =
    isPlain &&
    !hasRules &&
    !layout.hasCarries &&
    problem.resourceCount === 1 &&
    !problem.overtimeCost.some(Number.isFinite);
  return isSimple && problem.laneCount > 1 && periodCount <= MAX_BEAM_PERIODS && itemCount <= MAX_BEAM_ITEMS;
}
