import { largest } from '../../base/arrays.js';
import { resourceOf } from '../../model/core/axes.js';
import { ANY_ITEM } from '../../model/core/sequence.js';
import { homeOf, type Problem } from '../../model/problem.js';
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
  const machineOf = new Int32Array(itemCount).map((_, item) => (problem.hasMachines ? 0 : homeOf(problem, item)));
  const fixings = new Uint8Array(core.demand.length).fill(CLOSED);
  const passes = new Uint8Array((largest(machineOf) + 1) * periodCount).fill(CLOSED);
  const layout = vectorLayout(periodCount, core.layout.hasBacklog, true);
  const links = relaid(core, core.links, layout);
  for (let slot = 0; slot < passes.length; slot++) {
    const period = slot % periodCount;
    if (period % lag >= machineLaneCount(problem)) continue;
    const machine = problem.hasMachines ? period % lag : resourceOf(slot, core);
    const start = problem.initialSetup[machine];
    const isClosed = period < lag * problem.closedPeriodCount;
    const isFromStart = period < lag * (problem.closedPeriodCount + 1);
    const items = [...machineOf.keys()].filter(
      (item) =>
        problem.canRun[item * problem.resourceCount + machine] &&
        (!isFromStart || start === item || start === ANY_ITEM),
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
