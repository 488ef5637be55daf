import { Clock } from '../../base/clock.js';
import { printable, shortened } from '../../base/text/printable.js';
import { objectiveAt } from '../../mip/linear/linear-model.js';
import type { ModelAnswer, ModelPart, ModelRequest, StartValues } from '../../mip/linear/requests.js';
import { Obstacle } from './algebra/obstacle.js';
import { searchOnEngine } from './engine-search.js';
import { Judge } from './judge.js';
import { searchOnPlant } from './plant-search.js';
import { recognise } from './recognise.js';
import { searchSmallModel } from './small-model.js';

/** With a wider gap than this, a start only keeps HiGHS from its own heuristics. */
const GOOD_START_GAP = 0.02;

export interface AnyModelSettings {
  readonly signal?: AbortSignal;
  readonly threads: number;
  /** Solves what is no lot sizing, and what the other searches leave open. */
  solveRest(request: ModelRequest): Promise<ModelAnswer>;
  /** Such as "the row balance(3)". */
  nameOf(part: ModelPart): string | Promise<string>;
  /** Hears what was recognised, or what stood in the way, before the search starts. */
  tell(summary: string): void;
}

/** Solves lot sizing as a plant or on the engine. Branch-and-cut and then HiGHS take any other model, and any that is left open. */
export async function solveAnyModel(request: ModelRequest, settings: AnyModelSettings): Promise<ModelAnswer> {
  const { model, options } = request;
  const { solveRest, tell } = settings;
  if (!model.integer.includes(1)) return solveRest(request);
  const clock = new Clock(performance.now() + 1000 * request.timeLimit, settings.signal);
  const rest = (): ModelRequest => ({ ...request, timeLimit: clock.secondsLeft });
  const recognition = recognise(model);
  tell(recognition instanceof Obstacle ? await obstacleText(recognition, settings) : recognition.summary);

  const judge = new Judge(request);
  const started = request.start && (await solveRest(withStartFixed(rest(), request.start))).values;
  if (started) judge.offer(started);
  const search = {
    clock: clock.stage(1, () => judge.limitReached !== undefined),
    // Threads count their nodes only at the end.
    threads: options.mip_max_nodes === undefined ? settings.threads : 1,
    seed: Number(options.random_seed ?? 0) + 1,
  };
  const lotSizing = recognition instanceof Obstacle ? undefined : recognition;
  const onPlant = lotSizing?.plant && (await searchOnPlant(judge, lotSizing.plant, search));
  let isProved = onPlant !== undefined && (onPlant.isProved || judge.isProved);
  const isOpen = (): boolean => !isProved && !search.clock.stopReason;
  const translation = isOpen() ? lotSizing?.translation() : undefined;
  if (translation) isProved = (await searchOnEngine(judge, translation, search)) || judge.isProved;
  let method = translation ? 'branch-and-price' : onPlant?.method;
  // A plant that has come as far as HiGHS has had this search already.
  if (isOpen() && method !== 'mip' && (await searchSmallModel(judge, search)))
    [isProved, method] = [judge.isProved, 'branch-and-cut'];

  const answer = answerOf(judge, isProved, clock, method);
  if (answer.status !== 'inexact') return answer;
  const isGoodStart = judge.objective - judge.bound <= GOOD_START_GAP * Math.abs(judge.objective);
  const start = judge.values && (isGoodStart || started) ? wholeStart(judge.values) : request.start;
  return merged(judge, await solveRest({ ...rest(), start }));
}

async function obstacleText({ message, part, advice }: Obstacle, { nameOf }: AnyModelSettings): Promise<string> {
  const name = part && shortened(await nameOf(part), 200);
  return printable(
    `branch-and-cut or HiGHS solves this model, and not the lot-sizing engine: ${message.replace('{}', () => name ?? '')}${advice ? `. ${advice}` : ''}`,
  );
}

/** The status is `inexact` if there is no proof, and no limit has been reached. */
function answerOf(judge: Judge, isProved: boolean, clock: Clock, method?: string): ModelAnswer {
  const { values, objective, effort } = judge;
  const counts = { nodes: effort.nodes, iterations: effort.pivots, method };
  if (isProved && !values) return { status: 'infeasible', bound: -Infinity, ...counts };
  // A solution that holds only within the tolerance on rows refutes a proof that there is none.
  if (judge.bound === Infinity) judge.bound = -Infinity;
  const status =
    isProved && judge.bound > -Infinity ? 'optimal' : (judge.limitReached ?? clock.stopReason ?? 'inexact');
  return { status, values, bound: Math.min(judge.bound, objective), ...counts };
}

/** A start may have values for only some variables, and its fractional ones may be wrong. */
function withStartFixed(request: ModelRequest, { indices, values }: StartValues): ModelRequest {
  const { model } = request;
  const [lower, upper] = [model.lower.slice(), model.upper.slice()];
  indices.forEach((variable, place) => {
    const value = Math.round(values[place]);
    if (model.integer[variable] && value >= lower[variable] && value <= upper[variable])
      lower[variable] = upper[variable] = value;
  });
  return { ...request, model: { ...model, lower, upper }, options: { ...request.options, mip_max_nodes: 1 } };
}

function wholeStart(values: Float64Array): StartValues {
  return { indices: Int32Array.from(values.keys()), values };
}

/** The better solution and the better bound of both searches. Together they may meet the gap. */
function merged(judge: Judge, highs: ModelAnswer): ModelAnswer {
  const { effort, request } = judge;
  const answer = { ...highs, nodes: effort.nodes + highs.nodes, iterations: effort.pivots + highs.iterations };
  if (highs.status === 'unbounded' || (highs.status === 'infeasible' && !judge.values)) return answer;
  const objective = highs.values ? objectiveAt(request.model, highs.values) : Infinity;
  if (objective <= judge.objective) [judge.values, judge.objective] = [highs.values, objective];
  judge.raiseBound(highs.bound);
  const unproved = highs.status === 'infeasible' ? 'inexact' : highs.status;
  const status = judge.isProved && highs.status !== 'interrupted' ? 'optimal' : unproved;
  return { ...answer, values: judge.values, bound: Math.min(judge.bound, judge.objective), status };
}
