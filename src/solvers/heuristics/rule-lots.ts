import type { Task } from '../../base/task.js';
import type { Problem } from '../../model/problem.js';
import {
  byStart,
  grossDemand,
  inBatches,
  NEGLIGIBLE_SHORTAGE,
  netOut,
  stockRulesOf,
  wantedStockOf,
} from '../../model/requirements/requirements.js';
import type { Candidate, LotRule } from './rules.js';

/** How a rule came to one lot. Candidate `k` covers `k + 1` periods. */
export interface Reasoning {
  readonly item: number;
  readonly start: number;
  readonly candidates: readonly Candidate[];
  readonly chosen: Candidate;
  /** After rounding up to the minimum lot and the batch size. */
  readonly lot: number;
}

const LOTS_PER_PAUSE = 1000;

/** A rule's lots, by cell. As in material requirements planning, parents come first, and no limit is looked at. */
export function* ruleLots(
  problem: Problem,
  rule: LotRule,
  observe?: (reasoning: Reasoning) => void,
): Task<Float64Array> {
  const lots = new Float64Array(problem.demand.length);
  let count = 0;
  for (const item of problem.bom.order) {
    const rules = { ...stockRulesOf(problem, item), minStock: wantedStockOf(problem, item) };
    const demand = byStart(netOut(grossDemand(problem, item, lots), rules).net, problem.leadTime[item]);
    for (let start = 0; start < demand.length; start++) {
      if (demand[start] === 0) continue;
      const reasoning = chooseLot(problem, rule, item, start, demand);
      observe?.(reasoning);
      lots[item * demand.length + start] = reasoning.lot;
      consume(demand.subarray(start), reasoning.lot, 1 - problem.decay[item]);
      if (++count % LOTS_PER_PAUSE === 0) yield;
    }
  }
  return lots;
}

function chooseLot(problem: Problem, rule: LotRule, item: number, start: number, demand: Float64Array): Reasoning {
  const { periodCount, leadTime, holdingCost, minLot, batchSize } = problem;
  const cell = item * periodCount + start;
  const kept = 1 - problem.decay[item];
  let chosen: Candidate = { periods: 1, demand: demand[start], setupCost: problem.setupCost[cell], holdingCost: 0 };
  const candidates = [chosen];
  let quantity = demand[start];
  // What it costs to hold, and what must be made, for one unit that is used in the period.
  let holding = 0;
  let made = 1;
  for (let ahead = 1; start + ahead + leadTime[item] < periodCount; ahead++) {
    holding = (holding + holdingCost[cell + leadTime[item] + ahead - 1]) / kept;
    made /= kept;
    const next = demand[start + ahead];
    const longer: Candidate = {
      periods: ahead + 1,
      demand: chosen.demand + next,
      setupCost: chosen.setupCost,
      holdingCost: chosen.holdingCost + holding * next,
    };
    candidates.push(longer);
    if (rule.startsLot?.(cell + ahead) ?? !(rule.score(longer) <= rule.score(chosen) * (1 + 1e-12))) break;
    chosen = longer;
    quantity += made * next;
  }
  return { item, start, candidates, chosen, lot: inBatches(Math.max(quantity, minLot[cell]), batchSize[item]) };
}

/** Takes a lot off the demand from its period on. */
function consume(demand: Float64Array, lot: number, kept: number): void {
  let noise = NEGLIGIBLE_SHORTAGE * lot;
  for (let period = 0, stock = lot; period < demand.length && stock > 0; period++) {
    const left = stock - demand[period];
    demand[period] = left < -noise ? -left : 0;
    stock = kept * left;
    noise *= kept;
  }
}
