import { Clock } from '../../base/clock.js';
import { objectiveAt, type SparseModel } from '../../mip/linear/linear-model.js';
import type { ModelAnswer, ModelRequest, StartValues } from '../../mip/linear/requests.js';
import { solveModel } from '../../mip/solve-mip.js';
import { gapsOf, searchOnEngine } from './engine-search.js';
import { recognise } from './recognise.js';

/** With a wider gap than this, a start only keeps HiGHS from its own heuristics. */
const GOOD_START_GAP = 0.02;

export interface AnyModelSettings {
  readonly signal?: AbortSignal;
  readonly threads: number;
  /** Hears what was recognised, or what stood in the way, before the search starts. */
  tell(summary: string): void;
}

/** Solves a linear model on the engine if it is lot sizing. HiGHS takes any other, and any that the engine leaves open. */
export async function solveAnyModel(
  request: ModelRequest,
  { signal, threads, tell }: AnyModelSettings,
): Promise<ModelAnswer> {
  const { model } = request;
  if (!model.integer.includes(1)) return solveModel(request, signal);
  const clock = new Clock(performance.now() + 1000 * request.timeLimit, signal);
  const rest = (): ModelRequest => ({ ...request, timeLimit: clock.secondsLeft });
  const { translation, summary } = recognise(model);
  tell(summary);
  if (!translation) return solveModel(rest(), signal);

  const started = request.start && (await solveModel(withStartFixed(rest(), request.start), signal)).values;
  const answer = withBetterOf(model, await searchOnEngine(request, translation, { clock, threads, started }), started);
  if (answer.status !== 'inexact') return answer;
  const start = answer.values && (isGoodStart(model, answer) || started) ? wholeStart(answer.values) : request.start;
  return merged(request, answer, await solveModel({ ...rest(), start }, signal));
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

function isGoodStart(model: SparseModel, { values, bound }: ModelAnswer): boolean {
  const objective = values ? objectiveAt(model, values) : Infinity;
  return objective - bound <= GOOD_START_GAP * Math.abs(objective);
}

function withBetterOf(model: SparseModel, answer: ModelAnswer, values: Float64Array | undefined): ModelAnswer {
  const isBetter = values && (!answer.values || objectiveAt(model, values) < objectiveAt(model, answer.values));
  if (!isBetter) return answer;
  const bound = Math.min(answer.bound, objectiveAt(model, values));
  return { ...answer, values, bound, status: answer.status === 'infeasible' ? 'inexact' : answer.status };
}

/** The better solution and the better bound of both searches. Together they may meet the gap. */
function merged({ model, options }: ModelRequest, engine: ModelAnswer, highs: ModelAnswer): ModelAnswer {
  const effort = { nodes: engine.nodes + highs.nodes, iterations: engine.iterations + highs.iterations };
  const answer = { ...withBetterOf(model, highs, engine.values), ...effort };
  if (!answer.values)
    return answer.status === 'infeasible' || answer.status === 'unbounded'
      ? answer
      : { ...answer, bound: Math.max(answer.bound, engine.bound) };
  const objective = objectiveAt(model, answer.values);
  const bound = Math.min(objective, Math.max(answer.bound, engine.bound));
  const { gap, absoluteGap } = gapsOf(options);
  const isProved = objective - bound <= Math.max(gap * Math.abs(objective), absoluteGap);
  return { ...answer, bound, status: isProved && answer.status !== 'interrupted' ? 'optimal' : answer.status };
}
