// The peer's model of alternative machines, carry-over and changeovers, and the check of its plans.

import { sum } from '../../src/base/arrays.js';
import { LinearModel, type SparseModel, type Term } from '../../src/mip/linear/linear-model.js';
import { hasOnly } from '../../src/model/problem.js';
import type { TabledProblem } from '../../src/solvers/engine/core/time-tables.js';

/** The variables of one machine in one period, by item. */
interface Shift {
  readonly machine: number;
  readonly period: number;
  readonly lots: number[];
  readonly setups: number[];
  /** Whether the period starts with the item's setup. Empty without carry-over. */
  readonly states: number[];
  /** By the item before, and then the item after. Empty without changeovers. */
  readonly changes: number[][];
}

export interface ShopModel {
  readonly model: SparseModel;
  readonly shifts: readonly Shift[];
}

const list = <T>(length: number, valueAt: (index: number) => T): T[] =>
  Array.from({ length }, (_, index) => valueAt(index));
const plus = (...variables: number[]): Term[] => variables.map((variable) => [variable, 1]);
const minus = (...variables: number[]): Term[] => variables.map((variable) => [variable, -1]);

/** The plain model, in which M is the least of what fits and what is still needed. */
export function shopModel(problem: TabledProblem): ShopModel {
  const { periodCount, resourceCount, demand, holdingCost } = problem;
  const paysFirstSetup = problem.hasChangeovers && [...problem.setupCost, ...problem.setupTime].some(Boolean);
  const startsSetUp = problem.initialSetup.some((item) => item >= 0);
  if (!hasOnly(problem, ['Capacity', 'Machines', 'SetupCarryOver', 'Changeovers']) || paysFirstSetup || startsSetUp)
    throw new Error('the peer has no model for this instance');
  const model = new LinearModel();
  const shifts = list(resourceCount * periodCount, (slot) =>
    addShift(model, problem, Math.floor(slot / periodCount), slot % periodCount),
  );
  const stocks = Array.from(holdingCost, (cost) => model.addVariable({ cost }));
  demand.forEach((amount, cell) => {
    const [item, period] = [Math.floor(cell / periodCount), cell % periodCount];
    const lots = list(resourceCount, (machine) => shifts[machine * periodCount + period].lots[item]);
    const before = period > 0 ? plus(stocks[cell - 1]) : [];
    model.addConstraint([...before, ...plus(...lots), ...minus(stocks[cell])], '=', amount);
  });
  shifts.forEach((shift, slot) => {
    const next = shift.period + 1 < periodCount ? shifts[slot + 1] : undefined;
    if (problem.hasChangeovers) addChangeovers(model, shift, next);
    else if (problem.carriesOver && next) addCarryOver(model, shift, next);
  });
  return { model: model.toSparse(), shifts };
}

function addShift(model: LinearModel, problem: TabledProblem, machine: number, period: number): Shift {
  const { itemCount, periodCount, demand, hasChangeovers } = problem;
  const capacity = problem.capacity[machine * periodCount + period];
  const binary = (cost: number, upper: number = 1): number => model.addVariable({ cost, upper, integer: true });
  const data = list(itemCount, (item) => dataOf(problem, { machine, period }, item));
  const pairOf = (from: number, to: number): number => (machine * itemCount + from) * itemCount + to;
  const lots = data.map(({ unitCost }) => model.addVariable({ cost: unitCost }));
  const setups = data.map(({ setupCost }) => binary(setupCost));
  // With changeovers the first setup is free, so the machine may start in any state.
  const states = list(problem.carriesOver ? itemCount : 0, () => binary(0, Number(period > 0 || hasChangeovers)));
  const changes = list(hasChangeovers ? itemCount : 0, (from) =>
    list(itemCount, (to) => binary(problem.changeoverCost[pairOf(from, to)], Number(from !== to))),
  );
  data.forEach(({ unitTime, setupTime }, item) => {
    const needed = sum(demand.subarray(item * periodCount + period, (item + 1) * periodCount));
    const mostIn = (time: number): number => Math.min(needed, Math.max(0, time) / unitTime);
    const carried: Term[] = states.length > 0 ? [[states[item], -mostIn(capacity)]] : [];
    model.addConstraint([...plus(lots[item]), [setups[item], -mostIn(capacity - setupTime)], ...carried], '<=', 0);
  });
  const load = [
    ...data.map(({ unitTime }, item): Term => [lots[item], unitTime]),
    ...data.map(({ setupTime }, item): Term => [setups[item], setupTime]),
    ...changes.flatMap((row, from) =>
      row.map((change, to): Term => [change, problem.changeoverTime[pairOf(from, to)]]),
    ),
  ];
  model.addConstraint(load, '<=', capacity);
  if (states.length > 0) model.addConstraint(plus(...states), hasChangeovers ? '=' : '<=', 1);
  return { machine, period, lots, setups, states, changes };
}

function dataOf(
  problem: TabledProblem,
  { machine, period }: Pick<Shift, 'machine' | 'period'>,
  item: number,
): Record<'unitTime' | 'setupTime' | 'unitCost' | 'setupCost', number> {
  const cell = item * problem.periodCount + period;
  const place = machine * problem.demand.length + cell;
  const run = (problem.onMachine[machine].get(item) ?? item) * problem.periodCount + period;
  return {
    unitTime: problem.unitTime[place],
    setupTime: problem.setupTime[place],
    unitCost: problem.instance.machineUnitCost === undefined ? 0 : problem.unitCost[run],
    setupCost: problem.setupCost[run],
  };
}

/** Suerie and Stadtler (2003): a state comes from a setup, or passes through a period that has none. */
function addCarryOver(model: LinearModel, { setups, states }: Shift, next: Shift): void {
  const isIdle = model.addVariable({ upper: 1 });
  setups.forEach((setup, item) => {
    model.addConstraint([...plus(next.states[item]), ...minus(setup, states[item])], '<=', 0);
    model.addConstraint([...plus(next.states[item]), ...minus(setup, isIdle)], '<=', 0);
    model.addConstraint(plus(setup, isIdle), '<=', 1);
  });
}

/** One unit flows from the starting item to each item that is set up, so that no circle of changeovers stands apart. */
function addChangeovers(model: LinearModel, { setups, states, changes }: Shift, next: Shift | undefined): void {
  const itemCount = setups.length;
  const flows = changes.map((row) => row.map(() => model.addVariable()));
  setups.forEach((setup, item) => {
    const into = (table: number[][]): number[] => table.map((row) => row[item]).filter((_, from) => from !== item);
    const outOf = (table: number[][]): number[] => table[item].filter((_, to) => to !== item);
    model.addConstraint([...plus(...into(changes)), ...minus(setup)], '=', 0);
    const stays = [...plus(states[item], setup), ...minus(...outOf(changes))];
    if (next) model.addConstraint([...stays, ...minus(next.states[item])], '=', 0);
    else model.addConstraint(stays, '>=', 0);
    model.addConstraint(
      [[states[item], itemCount], ...plus(...into(flows)), ...minus(setup, ...outOf(flows))],
      '>=',
      0,
    );
    flows[item].forEach((flow, to) => {
      model.addConstraint([...plus(flow), [changes[item][to], -itemCount]], '<=', 0);
    });
  });
}

/** The cost of the plan in a solution, worked out from the problem. Throws if it breaks a rule by more than `slop`. */
export function checkedShopCost(
  problem: TabledProblem,
  { shifts }: ShopModel,
  values: Float64Array,
  slop: number,
): number {
  const { itemCount, periodCount, changeoverCost, changeoverTime } = problem;
  const chosen = (variables: number[] = []): number[] =>
    variables.flatMap((variable, item) => (values[variable] > 0.5 ? [item] : []));
  const made = new Float64Array(problem.demand.length);
  let cost = 0;
  shifts.forEach((shift, slot) => {
    const [setups, states] = [chosen(shift.setups), chosen(shift.states)];
    const reached = new Set(problem.hasChangeovers ? states : [...states, ...setups]);
    let load = 0;
    for (const from of reached) {
      for (const to of chosen(shift.changes[from])) {
        reached.add(to);
        cost += changeoverCost[(shift.machine * itemCount + from) * itemCount + to];
        load += changeoverTime[(shift.machine * itemCount + from) * itemCount + to];
      }
    }
    const strays = shift.lots.filter((lot, item) => {
      const { unitTime, setupTime, unitCost, setupCost } = dataOf(problem, shift, item);
      const setup = Number(setups.includes(item));
      made[item * periodCount + shift.period] += values[lot];
      cost += unitCost * values[lot] + setupCost * setup;
      load += unitTime * values[lot] + setupTime * setup;
      return !reached.has(item) && (setup > 0 || values[lot] > slop);
    });
    const [kept] = shift.period + 1 < periodCount ? chosen(shifts[slot + 1].states) : [];
    const mayKeep = kept === undefined || (setups.length > 0 ? setups : states).includes(kept);
    if (strays.length > 0 || states.length > 1 || !mayKeep || load > problem.capacity[slot] + slop)
      throw new Error(`the plan fails machine ${shift.machine + 1} in period ${shift.period + 1}`);
  });
  let stock = 0;
  problem.demand.forEach((amount, cell) => {
    stock = (cell % periodCount > 0 ? stock : 0) + made[cell] - amount;
    if (stock < -slop) throw new Error('the plan misses a demand');
    cost += problem.holdingCost[cell] * stock;
  });
  return cost;
}
