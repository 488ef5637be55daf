// The model of docs/models.md, written out as LP text with one large M. It shares no code with src/.
import loadHighs from 'highs';

const highs = await loadHighs();
/** On models this small, they take most of the time. */
const WITHOUT_HEURISTICS = Object.fromEntries(
  ['feasibility_jump', 'rins', 'rens', 'root_reduced_cost'].map((name) => [`mip_heuristic_run_${name}`, false]),
);
const BIG = 20_000;
/** Standard normal quantiles, from a table. */
export const QUANTILES = { 0.5: 0, 0.9: 1.2815515655446004, 0.95: 1.6448536269514722, 0.99: 2.3263478740408408 };

const sum = (terms) => terms.map(([factor, name]) => `${factor < 0 ? '-' : '+'} ${Math.abs(factor)} ${name}`).join(' ');

/** The least total cost; infinite if there is no plan. Every table must be written in full. `frozen` has each item's first lots. */
export function plainOptimum(data) {
  const model = { costs: [], rows: [], integers: [] };
  data.demand.forEach((row, i) => {
    row.forEach((_, t) => {
      addLot(model, data, i, t);
      addStock(model, data, i, t);
    });
  });
  if (data.setupCarryOver || data.changeoverCost)
    for (let r = 0; r < (data.nbMachines ?? data.nbResources); r++) addSequences(model, data, r);
  data.capacity?.forEach((row, r) => {
    row.forEach((_, t) => {
      addCapacity(model, data, r, t);
    });
  });
  data.storageCapacity?.forEach((room, t) => {
    if (room < Infinity) model.rows.push([data.unitVolume.map((volume, i) => [volume, `I${i}_${t}`]), '<=', room]);
  });
  const rows = model.rows.map(([terms, relation, limit]) => `${sum(terms)} ${relation} ${limit}`);
  const text = `Minimize\n${sum(model.costs)}\nSubject To\n${rows.join('\n')}\nGeneral\n${model.integers.join(' ')}\nEnd`;
  const options = { output_flag: false, mip_rel_gap: 0, mip_feasibility_tolerance: 1e-8, ...WITHOUT_HEURISTICS };
  const { Status, ObjectiveValue } = highs.solve(text, options);
  if (Status !== 'Optimal' && Status !== 'Infeasible') throw new Error(Status);
  return Status === 'Optimal' ? ObjectiveValue : Infinity;
}

/** The end of the names of an item's variables on a machine. With resources, they are the same on each. */
const runOf = (data, i, r, t) => (data.nbMachines ? `${i}_${t}_${r}` : `${i}_${t}_0`);
const itemsOn = (data, r) =>
  [...data.demand.keys()].filter((i) =>
    data.nbMachines
      ? data.unitTime[i][r] < Infinity
      : data.unitTime[i][r] + data.setupTime[i][r] > 0 || data.nbResources === 1,
  );
const less = (name, factor, ...others) => [[1, name], ...others.map((other) => [-factor, other])];

function addLot({ costs, rows, integers }, data, i, t) {
  const machines = data.nbMachines ? [...data.unitTime[i].keys()].filter((r) => data.unitTime[i][r] < Infinity) : [0];
  const arrives = t + (data.leadTime?.[i] ?? 0) < data.demand[i].length;
  const hasStates = data.setupCarryOver || data.changeoverCost;
  costs.push([data.unitCost[i][t], `X${i}_${t}`]);
  rows.push([less(`X${i}_${t}`, 1, ...machines.map((r) => `Q${runOf(data, i, r, t)}`)), '=', 0]);
  if (t < data.frozen?.[i].length) rows.push([[[1, `X${i}_${t}`]], '=', data.frozen[i][t]]);
  for (const r of machines) {
    const [Q, Y, Z, K] = ['Q', 'Y', 'Z', 'K'].map((name) => name + runOf(data, i, r, t));
    const most = arrives ? Math.min(BIG, data.maxLot?.[i][t] ?? BIG) : 0;
    costs.push(
      [data.setupCost[i][t] + (data.machineSetupCost?.[i][r] ?? 0), Y],
      [data.machineUnitCost?.[i][r] ?? 0, Q],
    );
    integers.push(Y);
    rows.push([[[1, Y]], '<=', 1], [[[1, Q]], '<=', most]);
    rows.push([hasStates ? less(Q, most, Y, Z) : less(Q, most, Y), '<=', 0]);
    rows.push([less(Q, data.minLot?.[i][t] ?? 0, Y), '>=', 0]);
    if (!data.batchSize?.[i]) continue;
    integers.push(K);
    rows.push([less(Q, data.batchSize[i], K), '=', 0]);
  }
}

/** Each period of a machine has one of all possible sequences, from each start. `Z` is the state that it starts in. */
function addSequences({ costs, rows, integers }, data, r) {
  const items = itemsOn(data, r);
  const grow = (order) => [order, ...items.filter((i) => !order.includes(i)).flatMap((i) => grow([...order, i]))];
  // With no changeovers, only the last of a sequence matters.
  const orders = grow([]).filter(
    (order) => data.changeoverCost || order.slice(1, -1).every((i, rank) => i > order[rank]),
  );
  const ways = [-1, ...items].flatMap((start) =>
    orders.filter((order) => order[0] !== start).map((order) => ({ start, order, end: order.at(-1) ?? start })),
  );
  const total = (table, { start, order }) =>
    order.reduce((all, to, rank) => all + (table?.[r][order[rank - 1] ?? start]?.[to] ?? 0), 0);
  data.demand[0].forEach((_, t) => {
    const where = (holds, period = t) => ways.flatMap((way, w) => (holds(way) ? `W${r}_${period}_${w}` : []));
    ways.forEach((way, w) => {
      costs.push([total(data.changeoverCost, way), `W${r}_${t}_${w}`]);
    });
    integers.push(...where(() => true));
    rows.push([where(() => true).map((name) => [1, name]), '=', 1]);
    rows.push([
      [[-1, `C${r}_${t}`], ...ways.map((way, w) => [total(data.changeoverTime, way), `W${r}_${t}_${w}`])],
      '=',
      0,
    ]);
    for (const i of items) {
      const [Y, Z] = ['Y', 'Z'].map((name) => name + runOf(data, i, r, t));
      rows.push([less(Y, 1, ...where(({ order }) => order.includes(i))), '=', 0]);
      rows.push([less(Z, 1, ...where(({ start }) => start === i)), '=', 0]);
      rows.push(
        t > 0
          ? [less(Z, 1, ...where(({ end }) => end === i, t - 1)), '=', 0]
          : [[[1, Z]], '=', Number(data.initialSetup?.[r] === i + 1)],
      );
    }
  });
}

function addStock({ costs, rows }, data, i, t) {
  const isLast = t === data.demand[i].length - 1;
  const [I, L, U, S] = ['I', 'L', 'U', 'S'].map((name) => `${name}${i}_${t}`);
  const kept = 1 - (data.decay?.[i] ?? 0);
  const start = t - (data.leadTime?.[i] ?? 0);
  const newlyLate =
    t > 0
      ? [
          [1, L],
          [-1, `L${i}_${t - 1}`],
        ]
      : [[1, L]];
  const flow = [
    [-1, I],
    [1, U],
    ...newlyLate,
    ...(data.bom?.[i] ?? []).flatMap((units, j) => (units ? [[-units, `X${j}_${t}`]] : [])),
  ];
  if (t > 0) flow.push([kept, `I${i}_${t - 1}`]);
  if (start >= 0) flow.push([1, `X${i}_${start}`]);
  rows.push([
    flow,
    '=',
    data.demand[i][t] - (data.scheduledReceipts?.[i][t] ?? 0) - (t === 0 ? kept * (data.initialStock?.[i] ?? 0) : 0),
  ]);

  const backlogCost = isLast ? Infinity : (data.backlogCost?.[i][t] ?? Infinity);
  costs.push([data.holdingCost[i][t], I], [backlogCost < Infinity ? backlogCost : 0, L]);
  rows.push(backlogCost < Infinity ? [[...newlyLate, [1, U]], '<=', data.demand[i][t]] : [[[1, L]], '=', 0]);

  const lostSaleCost = data.lostSaleCost?.[i][t] ?? Infinity;
  costs.push([lostSaleCost < Infinity ? lostSaleCost : 0, U]);
  rows.push([[[1, U]], '<=', lostSaleCost < Infinity ? data.demand[i][t] : 0]);

  const uncertain = data.serviceLevel
    ? QUANTILES[data.serviceLevel[i]] * Math.hypot(...data.demandStdDev[i].slice(0, t + 1))
    : 0;
  const shortfallCost = data.shortfallCost?.[i][t] ?? Infinity;
  if (shortfallCost < Infinity) costs.push([shortfallCost, S]);
  rows.push([
    [
      [1, I],
      [Number(shortfallCost < Infinity), S],
    ],
    '>=',
    Math.max(data.safetyStock?.[i][t] ?? 0, uncertain),
  ]);
  if (isLast && data.finalStock) rows.push([[[1, I]], '>=', data.finalStock[i]]);
  if (data.maxStock?.[i][t] < Infinity) rows.push([[[1, I]], '<=', data.maxStock[i][t]]);
}

function addCapacity({ costs, rows }, data, r, t) {
  const O = `O${r}_${t}`;
  const load = itemsOn(data, r).flatMap((i) => [
    [data.unitTime[i][r], `Q${runOf(data, i, r, t)}`],
    [data.setupTime[i][r], `Y${runOf(data, i, r, t)}`],
  ]);
  if (data.changeoverTime) load.push([1, `C${r}_${t}`]);
  const price = data.overtimeCost?.[r][t] ?? Infinity;
  const most = price < Infinity ? (data.maxOvertime?.[r][t] ?? Infinity) : 0;
  rows.push([[...load, [-1, O]], '<=', data.capacity[r][t]]);
  if (price < Infinity) costs.push([price, O]);
  if (most < Infinity) rows.push([[[1, O]], '<=', most]);
}
