import type { Clock } from '../../base/clock.js';
import type { Task } from '../../base/task.js';
import type { BranchAndCut } from '../../mip/branch-and-cut/branch-and-cut.js';
import type { Problem } from '../../model/problem.js';
import { FEW_CELLS } from '../engine/core/tuning.js';
import { EngineSearch } from '../engine/engine.js';
import { isEnginesBest } from '../engine/trial.js';
import type { HighsSearch } from '../highs/highs-search.js';
import type { Run } from '../runtime/method.js';
import type { PhaseLog } from '../runtime/phase-log.js';
import { type Board, hasWideGap } from '../runtime/scoreboard.js';
import type { Tracker } from '../runtime/tracker.js';
import { type DiscreteProblem, discreteProblemOf } from '../sequencing/discrete/discrete-problem.js';
import { engineContextOf, hasTimeForEngine } from './engine-context.js';
import { LocalSteps } from './local-steps.js';
import {
  engineNeedsHelp,
  engineObstacles,
  heuristicObstacles,
  highsObstacles,
  isWholePlant,
  relaxationObstacles,
  smallModelObstacles,
  suitsWagnerWhitin,
} from './obstacles.js';

/** What the phases of `strategy.ts` work on. A phase runs only if the search has its subject. */
export interface Search {
  readonly board: Board;
  readonly clock: Clock;
  readonly log?: PhaseLog;
  /** A user's own model may be no plant, and then has only the engine. */
  readonly plant?: PlantSearch;
  readonly engine?: EngineSearch;
  readonly local?: LocalSteps;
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
   * own, and the first plans go to `known`. A `method` has only its own phases, and none on HiGHS.
   */
  constructor(
    readonly run: Run,
    readonly known: Tracker = run.tracker,
    private readonly method?: 'branch-and-price' | 'sequence-search',
  ) {
    ({ tracker: this.board, clock: this.clock, log: this.log } = run);
    this.problem = run.tracker.problem;
  }

  get engine(): EngineSearch | undefined {
    return this.once('engine', () => this.openEngine());
  }

  /** A search with eased limits starts from a plan that the local search has had already. */
  get local(): LocalSteps | undefined {
    return this.once('local', () =>
      heuristicObstacles(this.problem).length > 0 || (this.problem.isEased && this.board.plan)
        ? undefined
        : new LocalSteps(this.run),
    );
  }

  /** Whether it is a whole plant, for which the local search and its bound come before all else. */
  get isLarge(): boolean {
    return this.once('large', () => !this.isEngineOnly && isWholePlant(this.problem) && !this.discrete);
  }

  /** Whether the engine will finish it, but finds poor plans by itself. */
  get helpsEngine(): boolean {
    return !this.isLarge && engineNeedsHelp(this.problem) && this.hasFinalEngine;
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
    return !this.method && highsObstacles(this.problem).length === 0;
  }

  /** Whether a search of its standard formulation needs no stages before it. */
  get isSmall(): boolean {
    return this.problem.setupCost.length <= FEW_CELLS && this.fitsHighs;
  }

  /** Whether it is large, and the engine has left no plan, or has seen only a relaxation. Ask after the engine's phases. */
  get needsPlans(): boolean {
    return this.once(
      'needs plans',
      () => !this.isSmall && !this.isLarge && !(this.board.plan && engineObstacles(this.problem).length === 0),
    );
  }

  get hasSmallModel(): boolean {
    return !this.method && smallModelObstacles(this.problem).length === 0;
  }

  /** The same search goes on each time. After its share of the time, it does so only with a narrow gap. */
  async branchAndCut(share: number, task: (search: BranchAndCut) => Task): Promise<void> {
    const search = await this.once('branch-and-cut', async () =>
      (await import('./branch-and-cut.js')).openBranchAndCut(this.run),
    );
    const own = this.clock.stage(share);
    if (search)
      await this.clock.stage(1, () => own.stopReason !== undefined && hasWideGap(this.board)).run(task(search));
  }

  async close(): Promise<void> {
    await (this.facts.get('engine') as EngineSearch | undefined)?.close();
  }

  private get isEngineOnly(): boolean {
    return this.method === 'branch-and-price';
  }

  private openEngine(): EngineSearch | undefined {
    const { problem, clock } = this;
    if (relaxationObstacles(problem).length > 0 || !hasTimeForEngine(problem, clock)) return undefined;
    if (!this.isEngineOnly && this.isUncapacitated) return undefined;
    const context = engineContextOf(this.run);
    const isFinal = engineObstacles(problem).length === 0 && (!this.fitsHighs || isEnginesBest(context.model));
    return new EngineSearch(context, clock, {
      isOnTrial: !isFinal,
      sharesTime: isFinal && engineNeedsHelp(problem),
    });
  }

  private once<Fact>(name: string, workOut: () => Fact): Fact {
    if (!this.facts.has(name)) this.facts.set(name, workOut());
    return this.facts.get(name) as Fact;
  }
}
