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

/** The least total cost; infinite if there is no plan. Every table must be written in full. `frozen` has each item's first lots, and `frozenRuns` each operation's. */
export function plainOptimum(given) {
  const model = { costs: [], rows: [], integers: [] };
  const data = { ...given, ways: given.operations ? listedWays(given) : shortWays(given) };
  for (const t of data.demand[0].keys()) {
    for (const way of data.ways) addLot(model, data, way, t);
    for (const i of data.demand.keys()) addStock(model, data, i, t);
    data.families?.forEach(({ setupCost = 0 }, f) => {
      model.costs.push([setupCost[t] ?? setupCost, `F${f}_${t}`]);
      model.integers.push(`F${f}_${t}`);
    });
  }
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

const less = (name, factor, ...others) => [[1, name], ...others.map((other) => [-factor, other])];

/** A *way* is an operation: its number `o`, its item `i`, its inputs by item, and its times by resource. */
function listedWays({ operations, items, resources = [], families = [] }) {
  return operations.map(({ item, inputs = {}, uses = {}, machine = Object.keys(uses)[0], family, ...own }, o) => ({
    ...own,
    o,
    i: items.indexOf(item),
    inputs: items.map((label) => inputs[label] ?? 0),
    times: resources.map((label) => [uses[label]?.unitTime ?? 0, uses[label]?.setupTime ?? 0]),
    machine: resources.indexOf(machine),
    family: families.findIndex(({ name }) => name === family),
  }));
}

function shortWays(data) {
  const ways = data.unitTime.flatMap((row, i) => {
    const [inputs, times] = [
      data.bom?.map((units) => units[i]) ?? [],
      row.map((time, r) => [time, data.setupTime[i][r]]),
    ];
    if (!data.nbMachines)
      return { i, inputs, times, machine: row.length === 1 ? 0 : times.findIndex(([a, b]) => a + b > 0) };
    return [...row.keys()]
      .filter((r) => row[r] < Infinity)
      .map((machine) => ({
        ...{ i, inputs, machine, times: times.map((own, r) => (r === machine ? own : [0, 0])) },
        setupCost: data.setupCost[i].map((cost) => cost + (data.machineSetupCost?.[i][machine] ?? 0)),
        unitCost: data.unitCost[i].map((cost) => cost + (data.machineUnitCost?.[i][machine] ?? 0)),
      }));
  });
  return ways.map((way, o) => ({ ...way, o }));
}

const leadOf = (data, way) => way.leadTime ?? data.leadTime?.[way.i] ?? 0;
const arrivals = (data, i, t) =>
  data.ways.flatMap((way) =>
    way.i === i && t >= leadOf(data, way) ? [[1, `Q${way.o}_${t - leadOf(data, way)}`]] : [],
  );

function addLot({ costs, rows, integers }, data, way, t) {
  const own = (name) => way[name]?.[t] ?? way[name] ?? data[name]?.[way.i][t];
  const [Q, Y, Z, K] = ['Q', 'Y', 'Z', 'K'].map((name) => `${name}${way.o}_${t}`);
  const most = t + leadOf(data, way) < data.demand[0].length ? Math.min(BIG, own('maxLot') ?? BIG) : 0;
  const hasStates = (data.setupCarryOver || data.changeoverCost) && way.machine >= 0;
  costs.push([own('setupCost'), Y], [own('unitCost'), Q]);
  integers.push(Y);
  rows.push([[[1, Y]], '<=', 1], [[[1, Q]], '<=', most]);
  rows.push([hasStates ? less(Q, most, Y, Z) : less(Q, most, Y), '<=', 0]);
  rows.push([less(Q, own('minLot') ?? 0, Y), '>=', 0]);
  if (way.family >= 0) rows.push([less(Q, most, `F${way.family}_${t}`), '<=', 0]);
  if (t < data.frozenRuns?.[way.o].length) rows.push([[[1, Q]], '=', data.frozenRuns[way.o][t]]);
  const batchSize = way.batchSize ?? data.batchSize?.[way.i];
  if (!batchSize) return;
  integers.push(K);
  rows.push([less(Q, batchSize, K), '=', 0]);
}

/** Each period of a machine has one of all possible sequences, from each start. `Z` is the state that it starts in. */
function addSequences({ costs, rows, integers }, data, r) {
  const operationOf = new Map(data.ways.filter(({ machine }) => machine === r).map(({ i, o }) => [i, o]));
  const items = [...operationOf.keys()].sort((a, b) => a - b);
  const grow = (order) => [order, ...items.filter((i) => !order.includes(i)).flatMap((i) => grow([...order, i]))];
  // With no changeovers, only the last of a sequence matters.
  const orders = grow([]).filter(
    (order) => data.changeoverCost || order.slice(1, -1).every((i, rank) => i > order[rank]),
  );
  const choices = [-1, ...items].flatMap((start) =>
    orders.filter((order) => order[0] !== start).map((order) => ({ start, order, end: order.at(-1) ?? start })),
  );
  const total = (table, { start, order }) =>
    order.reduce((all, to, rank) => all + (table?.[r][order[rank - 1] ?? start]?.[to] ?? 0), 0);
  data.demand[0].forEach((_, t) => {
    const where = (holds, period = t) => choices.flatMap((choice, w) => (holds(choice) ? `W${r}_${period}_${w}` : []));
    choices.forEach((choice, w) => {
      costs.push([total(data.changeoverCost, choice), `W${r}_${t}_${w}`]);
    });
    integers.push(...where(() => true));
    rows.push([where(() => true).map((name) => [1, name]), '=', 1]);
    rows.push([
      [[-1, `C${r}_${t}`], ...choices.map((choice, w) => [total(data.changeoverTime, choice), `W${r}_${t}_${w}`])],
      '=',
      0,
    ]);
    for (const i of items) {
      const [Y, Z] = ['Y', 'Z'].map((name) => `${name}${operationOf.get(i)}_${t}`);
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
    ...data.ways.flatMap(({ inputs, o }) => (inputs[i] ? [[-inputs[i], `Q${o}_${t}`]] : [])),
    ...arrivals(data, i, t),
  ];
  if (t > 0) flow.push([kept, `I${i}_${t - 1}`]);
  const life = data.shelfLife?.[i] ?? Infinity;
  if (life < Infinity) {
    const recent = [...data.demand[i].keys()].filter((s) => s <= t && s > t - life);
    const given = recent.map(
      (s) => (data.scheduledReceipts?.[i][s] ?? 0) + (s === 0 ? (data.initialStock?.[i] ?? 0) : 0),
    );
    const lots = recent.flatMap((s) => arrivals(data, i, s).map(([, name]) => name));
    rows.push([less(I, 1, ...lots), '<=', given.reduce((a, b) => a + b, 0)]);
    flow.push([-1, `A${i}_${t}`]);
    costs.push([data.wasteCost?.[i] ?? 0, `A${i}_${t}`]);
  }
  if (t < data.frozen?.[i].length)
    rows.push([data.ways.flatMap((way) => (way.i === i ? [[1, `Q${way.o}_${t}`]] : [])), '=', data.frozen[i][t]]);
  const demand = Math.max(data.demand[i][t], data.forecast?.[i][t] ?? 0);
  rows.push([
    flow,
    '=',
    demand - (data.scheduledReceipts?.[i][t] ?? 0) - (t === 0 ? kept * (data.initialStock?.[i] ?? 0) : 0),
  ]);

  const backlogCost = (data.backlogCost?.[i][t] ?? Infinity) + (isLast ? (data.finalBacklogCost?.[i] ?? Infinity) : 0);
  costs.push([data.holdingCost[i][t], I], [backlogCost < Infinity ? backlogCost : 0, L]);
  rows.push(backlogCost < Infinity ? [[...newlyLate, [1, U]], '<=', demand] : [[[1, L]], '=', 0]);

  const lostSaleCost = data.lostSaleCost?.[i][t] ?? Infinity;
  costs.push([lostSaleCost < Infinity ? lostSaleCost : 0, U]);
  rows.push([[[1, U]], '<=', lostSaleCost < Infinity ? demand : 0]);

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
  const load = data.ways.flatMap(({ times, o }) => [
    [times[r][0], `Q${o}_${t}`],
    [times[r][1], `Y${o}_${t}`],
  ]);
  data.families?.forEach(({ setupTime }, f) => {
    load.push([setupTime?.[data.resources[r]] ?? 0, `F${f}_${t}`]);
  });
  if (data.changeoverTime) load.push([1, `C${r}_${t}`]);
  const price = data.overtimeCost?.[r][t] ?? Infinity;
  const most = price < Infinity ? (data.maxOvertime?.[r][t] ?? Infinity) : 0;
  rows.push([[...load, [-1, O]], '<=', data.capacity[r][t]]);
  if (price < Infinity) costs.push([price, O]);
  if (most < Infinity) rows.push([[[1, O]], '<=', most]);
}
