import { largest } from '../../base/arrays.js';
import { NONE, resourceOf } from '../../model/core/axes.js';
import { ANY_ITEM } from '../../model/core/sequence.js';
import { hasAny, type Problem } from '../../model/problem.js';
import { type CoreProblem, coreOf } from '../engine/core/core-problem.js';
import { relaid } from '../engine/core/links.js';
import { carryVariable, vectorLayout } from '../engine/core/variables.js';
import { CLOSED, FREE, OPEN } from '../engine/kernel/constants.js';
import { machineLaneCount } from './lanes.js';

/** The netted problem, which is in its lanes, with the carries that a problem allows. */
export function withCarries(problem: Problem, core: CoreProblem): CoreProblem {
  if (!problem.carriesOver) return core;
  const { itemCount, periodCount } = core;
  const lag = core.laneCount;
  const areLanes = hasAny(problem, 'Machines');
  // Items with no machine share one after the last, on which nothing is carried.
  const machineOf = new Int32Array(itemCount).map((_, item) => {
    const { machine } = problem.operations[item];
    return areLanes ? 0 : machine === NONE ? problem.resourceCount : machine;
  });
  const fixings = new Uint8Array(core.demand.length).fill(CLOSED);
  const passes = new Uint8Array((largest(machineOf) + 1) * periodCount).fill(CLOSED);
  const layout = vectorLayout(periodCount, core.layout.hasBacklog, true);
  const links = relaid(core, core.links, layout);
  for (let slot = 0; slot < passes.length; slot++) {
    const period = slot % periodCount;
    const machine = areLanes ? period % lag : resourceOf(slot, core);
    if (period % lag >= machineLaneCount(problem) || machine === problem.resourceCount) continue;
    const start = problem.initialSetup[machine];
    const isClosed = period < lag * problem.closedPeriodCount;
    const isFromStart = period < lag * (problem.closedPeriodCount + 1);
    const items = [...problem.onMachine[machine].keys()].filter(
      (item) => !isFromStart || start === item || start === ANY_ITEM,
    );
    passes[slot] = isClosed ? OPEN : FREE;
    for (const item of items) fixings[item * periodCount + period] = FREE;
    if (items.length > 0)
      links.addAsRow(
        items.map((item) => [carryVariable(item, period, layout), 1]),
        1,
        1,
      );
  }
  return coreOf({
    ...core,
    carryOver: { lag, machineOf, fixings, passes },
    layout,
    links: links.toLinks(itemCount),
    impliedLinks: relaid(core, core.impliedLinks, layout).toLinks(itemCount),
  });
}
