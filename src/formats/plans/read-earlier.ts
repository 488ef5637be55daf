// A plan for an earlier instance, which may have had other items and another horizon.

import { largest } from '../../base/arrays.js';
import { InputError } from '../../base/errors.js';
import type { InputFile } from '../../base/files/input-files.js';
import { noteOf, type Remark, warningOf } from '../../base/remarks.js';
import { countOf } from '../../base/text/numbers.js';
import { listed, printable } from '../../base/text/printable.js';
import type { Size } from '../../model/core/axes.js';
import { NO_ITEM } from '../../model/core/sequence.js';
import type { Labels } from '../../model/labels.js';
import { sizeFault } from '../../model/limits.js';
import { checkPlan } from '../../model/plans/checker.js';
import { literalPlan } from '../../model/plans/replay.js';
import type { Problem } from '../../model/problem.js';
import type { EarlierPlan } from '../../model/replanning/earlier-plan.js';
import { hasReceipts } from '../../model/requirements/requirements.js';
import { matchCodes } from '../tables/cells/codes.js';
import { type GivenRun, type GivenShop, remarksOnShop, shopDecisions } from './given-shop.js';
import { planFileOf, refuseAsNoPlan } from './read.js';
import { type GivenPlan, PlanTableReader } from './read-table.js';

export interface ReadEarlier {
  readonly earlier: EarlierPlan;
  /** By machine, where the plan began before the horizon: the item that it has left it with, or `NO_ITEM`. */
  readonly states?: readonly number[];
  readonly remarks: readonly Remark[];
}

/** For each of the file's items and periods: its place in the instance, if it has one. */
type Places = Readonly<Record<'item' | 'period', readonly (number | undefined)[]>>;

export function readEarlierPlan(file: InputFile, problem: Problem, frozenCount: number): ReadEarlier {
  const ours = new PlanTableReader(problem);
  const planFile = planFileOf(file, ours);
  const { item = ours.labels.item, period = ours.labels.period } = planFile.ownLabels();
  const theirs: Labels = { ...ours.labels, item, period };
  const fault = sizeFault(item.length, period.length);
  if (fault) throw refusal(file, fault);
  const given = planFile.read(new PlanTableReader(problem, theirs)) ?? refuseAsNoPlan(file.name);
  const spellings = matchCodes(new Set(item), ours.labels.item);
  const places: Places = {
    item: item.map((label) => ours.itemOf(spellings.get(label) ?? label)),
    period: period.map((label) => ours.periodOf(label)),
  };
  for (const axis of ['item', 'period'] as const) {
    if (places[axis].some((place) => place !== undefined)) continue;
    throw refusal(
      file,
      `none of its ${axis}s (${listed(theirs[axis].slice(0, 3))}) is one of the instance's (${listed(ours.labels[axis].slice(0, 3))})`,
    );
  }

  const moved = (table: Float64Array): Float64Array => onOurAxes(table, places, problem);
  const lots = moved(given.lots);
  const [shop, strays] = shopDecisions(problem, lots, shopOnOurAxes(given.shop, places));
  const decisions = {
    ...Object.fromEntries(Object.entries(given.decisions).map(([name, table]) => [name, table && moved(table)])),
    ...shop,
  };
  // A list that leaves out its zeros may end before the horizon does, and still be a plan for all of it.
  const named = 1 + largest(places.period.map((place) => place ?? 0));
  const isWhole =
    named === problem.periodCount ||
    (!places.period.includes(undefined) &&
      checkPlan(problem, literalPlan(problem, lots, decisions)).violations.length === 0);
  const reach = isWhole ? problem.periodCount : named;
  if (frozenCount > reach)
    throw refusal(
      file,
      `--freeze ${frozenCount} is too many: the plan reaches only ${countOf(reach, 'period')} of the instance`,
    );
  const isAlike = (['item', 'period'] as const).every(
    (axis) => places[axis].length === ours.labels[axis].length && !places[axis].includes(undefined),
  );
  return {
    earlier: { lots, decisions, strays, costs: isAlike ? given.costs : undefined, reach, frozenCount },
    states: statesLeftBy(given, places, problem),
    remarks: [
      ...(given.remarks ?? []),
      ...remarksOnShop(file.name, problem, given.shop),
      ...remarksOnMatch(file.name, places, theirs, ours.labels),
      ...remarksOnLotsUnderWay(given, places, theirs, problem),
    ],
  };
}

function refusal({ name }: InputFile, cause: string): InputError {
  return new InputError(printable(`${name}: ${cause}`));
}

function onOurAxes(table: Float64Array, places: Places, { itemCount, periodCount }: Size): Float64Array {
  const ours = new Float64Array(itemCount * periodCount);
  table.forEach((value, cell) => {
    const [item, period] = [
      places.item[Math.floor(cell / places.period.length)],
      places.period[cell % places.period.length],
    ];
    if (item !== undefined && period !== undefined) ours[item * periodCount + period] += value;
  });
  return ours;
}

function shopOnOurAxes({ runs, setups }: GivenShop = {}, places: Places): GivenShop {
  const moved = <Run extends GivenRun>(run: Run): Run[] => {
    const [item, period] = [places.item[run.item], places.period[run.period]];
    return item === undefined || period === undefined ? [] : [{ ...run, item, period }];
  };
  return { runs: runs?.flatMap(moved), setups: setups?.flatMap(moved) };
}

/** A machine keeps its last setup of the past. If it has had none, it still has the item that it makes without one. */
function statesLeftBy(given: GivenPlan, places: Places, problem: Problem): number[] | undefined {
  const { shop } = given;
  const pastCount = places.period.findIndex((place) => place !== undefined);
  if (!problem.carriesOver || !shop?.setups || pastCount === 0) return undefined;
  const [setups, runs] = [shop.setups, runsIn(given, places)];
  return Array.from(problem.initialSetup, (_, machine) => {
    const onMachine = (list: readonly GivenRun[]): GivenRun[] =>
      list
        .filter(
          (run) => (run.machine ?? problem.operations[run.operation ?? places.item[run.item] ?? 0].machine) === machine,
        )
        .sort((one, other) => one.period - other.period);
    const own = onMachine(setups);
    const isCarriedIn = ({ item, period }: GivenRun): boolean =>
      !own.some((setup) => setup.period < period || (setup.period === period && setup.item === item));
    const last = own.findLast(({ period }) => period < pastCount) ?? onMachine(runs).find(isCarriedIn);
    const item = last && places.item[last.item];
    return item !== undefined && problem.onMachine[machine].has(item) ? item : NO_ITEM;
  });
}

/** The lots of a plan, on the file's own axes. */
function runsIn({ shop, lots }: GivenPlan, { period: { length } }: Places): readonly GivenRun[] {
  return (
    shop?.runs ??
    Array.from(lots).flatMap((lot, cell) => (lot > 0 ? { item: Math.floor(cell / length), period: cell % length } : []))
  );
}

function remarksOnMatch(name: string, places: Places, theirs: Labels, ours: Labels): Remark[] {
  const gone = (axis: keyof Places): string[] => theirs[axis].filter((_, rank) => places[axis][rank] === undefined);
  const known = new Set(places.item);
  const lists: [string, string[]][] = [
    [`these periods of ${name} are not in the instance`, gone('period')],
    [`these items of ${name} are not in the instance`, gone('item')],
    [`these items are not in ${name}`, ours.item.filter((_, item) => !known.has(item))],
  ];
  return lists.flatMap(([text, labels]) => (labels.length > 0 ? noteOf(`${text}: ${listed(labels)}`) : []));
}

/** A lot that started before the horizon and arrives in it counts only if the instance has it as a receipt. */
function remarksOnLotsUnderWay(given: GivenPlan, places: Places, theirs: Labels, problem: Problem): Remark[] {
  const pastCount = places.period.findIndex((place) => place !== undefined);
  const underWay = runsIn(given, places).filter(({ item: rank, operation, period }) => {
    const item = places.item[rank];
    if (item === undefined || period >= pastCount || given.lots[rank * theirs.period.length + period] === 0)
      return false;
    return period + problem.leadTime[operation ?? item] >= pastCount && !hasReceipts(problem, item);
  });
  const missed = [...new Set(underWay.map(({ item }) => theirs.item[item]))];
  const text = 'the earlier plan has lots under way, but the instance has no ScheduledReceipts for them';
  return missed.length > 0 ? [warningOf(`${text}: ${listed(missed)}`)] : [];
}
