import type { Clock } from '../../base/clock.js';
import { hasAny, hasOnly, type Problem } from '../../model/problem.js';
import { OF_PLANTS } from '../../model/requirements/surplus.js';
import { FEW_CELLS } from '../engine/core/tuning.js';
import { EngineSearch } from '../engine/engine.js';
import { isEnginesBest } from '../engine/trial.js';
import type { HighsSearch } from '../highs/highs-search.js';
import { withoutShop } from '../presolve/plain-shop.js';
import type { Run } from '../runtime/method.js';
import type { PhaseLog } from '../runtime/phase-log.js';
import type { Board } from '../runtime/scoreboard.js';
import type { Tracker } from '../runtime/tracker.js';
import { type DiscreteProblem, discreteProblemOf } from '../sequencing/discrete/discrete-problem.js';
import { engineContextOf, hasTimeForEngine } from './engine-context.js';
import { LevelAnnealing } from './level-annealing.js';
import {
  engineObstacles,
  hasManyCarryLanes,
  highsObstacles,
  relaxationObstacles,
  suitsAnnealing,
  suitsWagnerWhitin,
} from './obstacles.js';

/** What the phases of `strategy.ts` work on. A phase runs only if the search has its subject. */
export interface Search {
  readonly board: Board;
  readonly clock: Clock;
  readonly log?: PhaseLog;
  /** A user's own model has no plant, but the engine may take it, and it may have levels. */
  readonly plant?: PlantSearch;
  readonly engine?: EngineSearch;
  readonly levels?: LevelAnnealing;
}

/** The search of a plant. It works out each fact when a phase first asks for it. */
export class PlantSearch implements Search {
  readonly plant: PlantSearch = this;
  readonly problem: Problem;
  readonly board: Tracker;
  readonly clock: Clock;
  readonly log?: PhaseLog;
  /** The model whose LP has been solved. The proof goes on from there. */
  relaxed?: HighsSearch;
  private readonly facts = new Map<string, unknown>();

  /**
   * The searches steer by the best plan that they know, and a poor one misleads them. So `run` may have a tracker of its
   * own, and the first plans go to `known`. With `isEngineOnly`, nothing comes after the engine.
   */
  constructor(
    readonly run: Run,
    readonly known: Tracker = run.tracker,
    private readonly isEngineOnly: boolean = false,
  ) {
    ({ tracker: this.board, clock: this.clock, log: this.log } = run);
    this.problem = run.tracker.problem;
  }

  get engine(): EngineSearch | undefined {
    return this.once('engine', () => this.openEngine());
  }

  /** On several levels the engine's plans come from annealing. */
  get levels(): LevelAnnealing | undefined {
    return this.once('levels', () =>
      hasAny(this.problem, 'BOM') && this.hasFinalEngine ? new LevelAnnealing(this.run) : undefined,
    );
  }

  get hasFinalEngine(): boolean {
    return this.engine !== undefined && !this.engine.options.isOnTrial;
  }

  get isUncapacitated(): boolean {
    return this.once('uncapacitated', () => suitsWagnerWhitin(this.problem));
  }

  get discrete(): DiscreteProblem | undefined {
    return this.once('discrete', () => discreteProblemOf(this.problem));
  }

  get fitsHighs(): boolean {
    return !this.isEngineOnly && highsObstacles(this.problem).length === 0;
  }

  /** Whether HiGHS is best left alone with it. */
  get isSmall(): boolean {
    return this.problem.setupCost.length <= FEW_CELLS && this.fitsHighs;
  }

  /** Whether it is large, and the engine has left no plan, or has seen only a relaxation. Ask after the engine's phases. */
  get needsPlans(): boolean {
    return this.once(
      'needs plans',
      () => !this.isSmall && !(this.board.plan && engineObstacles(this.problem).length === 0),
    );
  }

  /** Whether fix-and-optimize on HiGHS is likely to find a better plan. */
  get gainsFromHighs(): boolean {
    return !this.isSmall && hasOnly(this.problem, OF_PLANTS) && (this.needsPlans || hasAny(this.problem, 'BOM'));
  }

  async close(): Promise<void> {
    await (this.facts.get('engine') as EngineSearch | undefined)?.close();
  }

  private openEngine(): EngineSearch | undefined {
    const { problem, clock } = this;
    if (relaxationObstacles(problem).length > 0 || !hasTimeForEngine(problem, clock)) return undefined;
    if (!this.isEngineOnly && this.isUncapacitated) return undefined;
    const context = engineContextOf(this.run);
    const hasLevels = hasAny(problem, 'BOM');
    const isBest = (): boolean => isEnginesBest(context.model) && (!hasLevels || suitsAnnealing(withoutShop(problem)));
    const isFinal = engineObstacles(problem).length === 0 && (!this.fitsHighs || isBest());
    return new EngineSearch(context, clock, {
      isOnTrial: !isFinal,
      sharesTime: isFinal && (hasLevels || hasManyCarryLanes(problem)),
    });
  }

  private once<Fact>(name: string, workOut: () => Fact): Fact {
    if (!this.facts.has(name)) this.facts.set(name, workOut());
    return this.facts.get(name) as Fact;
  }
}
