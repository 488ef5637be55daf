import type { Meter, Task } from '../../../base/task.js';
import type { Board } from '../../runtime/scoreboard.js';
import { LinkList, type Links, type LinkTerm, termsOf } from '../core/links.js';
import { EngineModel } from '../core/model.js';
import { MEAN_PLAN_TOLERANCE, RELAXED_CUT_ROUNDS, RESTART_SHARE, RESTARTED_ASCENT } from '../core/tuning.js';
import type { Cut } from '../cuts/cut.js';
import { admitsCuts, knapsackCuts } from '../cuts/separation.js';
import { Lagrangian } from './lagrangian.js';

interface Row {
  readonly terms: readonly LinkTerm[];
  readonly limit: number;
  readonly price?: number;
}

/**
 * Raises the bound of a finished ascent with the implied links, and with cuts that its mean plan breaks. Each gets a
 * price of its own (Escudero, Guignard and Malik, 1994). The model must have links.
 */
export function* relaxAndCut(finished: Lagrangian, model: EngineModel, tracker: Board, meter: Meter): Task {
  const { slotCount, fixings, problem } = model;
  const ownRowCount = slotCount + problem.links.count;
  let added = rowsOf(problem.impliedLinks);
  let prices = new Float64Array(0);
  for (let round = 0, ascent = finished; round < RELAXED_CUT_ROUNDS && !tracker.settled; round++) {
    const point = { fixings, values: ascent.meanValues, duals: ascent.duals, tolerance: MEAN_PLAN_TOLERANCE };
    const cuts = admitsCuts(model) ? yield* knapsackCuts(model, point, slotCount, meter) : [];
    if (cuts.length === 0 && (round > 0 || added.length === 0)) return;
    added.push(...cuts.map(rowOfCut));
    const list = new LinkList(problem.layout, problem);
    for (const { terms, limit, price } of [...rowsOf(problem.links), ...added]) list.addAsRow(terms, limit, 1, price);
    const duals = [...ascent.duals.subarray(0, ownRowCount), ...prices];

    ascent = new Lagrangian(new EngineModel({ ...problem, links: list.toLinks(problem.itemCount) }), tracker, meter);
    ascent.duals.set(duals.map((dual) => RESTART_SHARE * dual));
    yield* ascent.ascend(RESTARTED_ASCENT);
    ascent.relaxation.release();
    const allPrices = ascent.duals.subarray(ownRowCount);
    added = added.filter((_, rank) => allPrices[rank] > 0);
    prices = allPrices.filter(Boolean);
  }
}

function rowsOf(links: Links): Row[] {
  return Array.from(links.limit, (limit, link) => ({ terms: termsOf(links, link), limit, price: links.price[link] }));
}

function rowOfCut({ variables, coefficients, limit }: Cut): Row {
  return { terms: Array.from(variables, (variable, term) => [variable, coefficients[term]]), limit };
}
