import type { Meter } from '../../../base/task.js';
import type { Board } from '../../runtime/scoreboard.js';
import type { EngineModel } from '../core/model.js';

/** What the parts of one thread's search have in common. */
export interface SearchContext {
  readonly model: EngineModel;
  readonly tracker: Board;
  readonly meter: Meter;
  /** How many threads the search may come to have. */
  readonly threads: number;
  readonly seed: number;
}
