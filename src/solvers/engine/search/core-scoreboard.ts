import { Scoreboard, type Target } from '../../runtime/scoreboard.js';
import type { CoreProblem } from '../core/core-problem.js';
import { Schedule } from '../core/schedule.js';

/** It judges plans in the engine's own terms, so none of them may be shown. */
export class CoreScoreboard extends Scoreboard {
  constructor(
    private readonly problem: CoreProblem,
    target: Target,
  ) {
    super(target);
  }

  offer(lots: Float64Array): boolean {
    const schedule = new Schedule(this.problem, lots.slice());
    return schedule.overload === 0 && this.keep(schedule.plan, schedule.cost);
  }
}
