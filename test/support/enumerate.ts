// The optimum by brute force. It shares no code with src/.
import loadHighs from 'highs';

const highs = await loadHighs();

/** The least total cost over every choice of setups; infinite if none has a plan. Every table is `[item][period]`. */
export function enumerate(instance) {
  const cells = instance.demand.flatMap((row, item) => row.map((_, period) => ({ item, period })));
  let best = Infinity;
  for (let choice = 0; choice < 2 ** cells.length; choice++) {
    const open = cells.filter((_, index) => choice & (1 << index));
    const setupCost = open.reduce((cost, { item, period }) => cost + instance.setupCost[item][period], 0);
    if (setupCost < best) best = Math.min(best, setupCost + cheapestLots(instance, cells, open));
  }
  return best;
}

/** A linear programme in the share of each demand that each open setup makes. */
function cheapestLots({ demand, holdingCost, unitCost, unitTime, setupTime, capacity }, cells, open) {
  const room = [...capacity];
  for (const { item, period } of open) room[period] -= setupTime[item][period];
  if (room.some((time, period) => time < -1e-12 * capacity[period])) return Infinity;

  const rows = [];
  const shares = [];
  for (const { item, period: due } of cells.filter(({ item, period }) => demand[item][period] > 0)) {
    const sources = open
      .filter((setup) => setup.item === item && setup.period <= due)
      .map(({ period }) => ({
        name: `x${item}_${period}_${due}`,
        period,
        time: unitTime[item][period] * demand[item][due],
        cost: holdingCost[item].slice(period, due).reduce((a, b) => a + b, unitCost[item][period]) * demand[item][due],
      }));
    if (sources.length === 0) return Infinity;
    rows.push(`${sources.map(({ name }) => name).join(' + ')} = 1`);
    shares.push(...sources);
  }
  if (shares.length === 0) return 0;
  capacity.forEach((limit, period) => {
    const terms = shares
      .filter((share) => share.period === period)
      .map(({ time, name }) => `${time / (limit || 1)} ${name}`);
    if (terms.length > 0) rows.push(`${terms.join(' + ')} <= ${Math.max(0, room[period]) / (limit || 1)}`);
  });
  const unit = Math.max(...shares.map(({ cost }) => cost)) / 1000 || 1;
  const objective = shares.map(({ cost, name }) => `${cost / unit} ${name}`).join(' + ');
  const solution = highs.solve(`Minimize\n${objective}\nSubject To\n${rows.join('\n')}\nEnd`, { output_flag: false });
  return solution.Status === 'Optimal' ? solution.ObjectiveValue * unit : Infinity;
}

/** The same with changeovers on one machine, over every sequence. Its tables of changeovers are `[from][to]`. */
export function enumerateSequences(instance) {
  const { demand, capacity, setupCost, setupTime, changeoverCost, changeoverTime, initialSetup } = instance;
  const cells = demand.flatMap((row, item) => row.map((_, period) => ({ item, period })));
  const ordersFrom = (state, changedTo = []) => [
    [],
    ...[...demand.keys()]
      .filter((item) => item !== state && !changedTo.includes(item))
      .flatMap((item) => ordersFrom(item, state < 0 ? [] : [...changedTo, item]).map((rest) => [item, ...rest])),
  ];
  let best = Infinity;
  const extend = (state, cost, room, open) => {
    const period = room.length;
    if (cost >= best) return;
    if (period === capacity.length) {
      const left = { ...instance, capacity: room, setupTime: demand.map((row) => row.map(() => 0)) };
      best = Math.min(best, cost + cheapestLots(left, cells, open));
      return;
    }
    for (const order of ordersFrom(state)) {
      const total = (own, added) =>
        order.reduce((all, item, rank) => all + own[item][period] + (added[order[rank - 1] ?? state]?.[item] ?? 0), 0);
      const ready = [...new Set([state, ...order])].filter((item) => item >= 0).map((item) => ({ item, period }));
      const time = capacity[period] - total(setupTime, changeoverTime);
      if (time >= 0)
        extend(order.at(-1) ?? state, cost + total(setupCost, changeoverCost), [...room, time], [...open, ...ready]);
    }
  };
  extend(initialSetup - 1, 0, [], []);
  return best;
}
