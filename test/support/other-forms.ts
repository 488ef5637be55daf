// Rewrites the plain rows of `written-models.ts` in the other ways that people write lot sizing.

const sumOf = (variables, factor = 1) => variables.map((variable) => [variable, factor]);
const minus = (terms) => terms.map(([variable, coefficient]) => [variable, -coefficient]);
const binary = (writer, cost = 0) => writer.variable({ cost, upper: 1, integer: true });
const atMost = (writer, limit, ...terms) => writer.row(terms.flat(), -Infinity, limit);

function remove(writer, rows, variables = []) {
  writer.rows = writer.rows.filter((row) => !rows.includes(row));
  writer.variables = writer.variables.filter((variable) => !variables.includes(variable));
}

/** Puts a sum and a constant in a variable's place, in all rows and in the objective. */
function replace(writer, variable, terms, constant = 0) {
  for (const row of writer.rows) {
    const factor = row.terms.reduce((total, [own, coefficient]) => total + (own === variable ? coefficient : 0), 0);
    if (factor === 0) continue;
    row.terms = [
      ...row.terms.filter(([own]) => own !== variable),
      ...terms.map(([own, units]) => [own, factor * units]),
    ];
    // The factor of a logical condition is infinite.
    if (constant !== 0) [row.lower, row.upper] = [row.lower - factor * constant, row.upper - factor * constant];
  }
  for (const [own, units] of terms) own.cost += variable.cost * units;
  remove(writer, [], [variable]);
}

/** Each takes the writer, `lots[item][period][machine]` and `stocks[item][period]`. */
export const OTHER_FORMS = {
  validCuts(writer, lots, stocks) {
    if (
      ['bom', 'leadTime', 'lostSales', 'sales', 'backlog', 'sites', 'carryOver', 'changeovers'].some(
        (name) => writer.has[name],
      )
    )
      return;
    stocks.forEach((own, item) => {
      own.slice(1).forEach(({ balance: { lower } }, before) => {
        writer.row(
          [[own[before].stock, 1], ...lots[item][before + 1].map(({ setup }) => [setup, lower])],
          lower,
          Infinity,
        );
      });
    });
  },

  sites(writer, _, stocks) {
    const [lead, cost] = [writer.between(0, 1), writer.between(1, 3)];
    for (const [from, to] of [
      [0, 1],
      [1, 0],
      [1, 2],
    ].filter((lane) => lane.every((item) => stocks[item]))) {
      for (let period = 0; period + lead < writer.periods; period++) {
        const moved = writer.variable({ cost });
        stocks[from][period].balance.terms.push([moved, -1]);
        stocks[to][period + lead].balance.terms.push([moved, 1]);
      }
    }
  },

  cyclicStock(_, __, stocks) {
    for (const own of stocks) own[0].balance.terms.push([own.at(-1).stock, 1]);
  },

  jointSetup(writer, lots) {
    for (let period = 0; period < writer.periods; period++) {
      const own = lots.flatMap((item) => item[period]);
      atMost(writer, 0, sumOf(own.map(({ lot }) => lot)), [[binary(writer, 150), -writer.pick([90, 5000])]]);
      if (writer.has.minLot || writer.has.carryOver || writer.has.changeovers) continue;
      remove(
        writer,
        own.map(({ forcing }) => forcing),
      );
      for (const { setup } of own) Object.assign(setup, { cost: 0, upper: 0 });
    }
  },

  batches(writer, lots) {
    for (const { lot } of lots.flat(2))
      writer.row(
        [
          [lot, 1],
          [writer.variable({ integer: true }), -10],
        ],
        0,
        0,
      );
  },

  allOrNothing(writer, lots) {
    const isNamed = writer.between(0, 1) === 0;
    for (const { lot, setup, forcing } of lots.flat(2)) {
      remove(writer, [forcing]);
      if (isNamed)
        writer.row(
          [
            [lot, 1],
            [setup, -45],
          ],
          0,
          0,
        );
      else replace(writer, lot, [[setup, 45]]);
    }
  },

  carryOver(writer, lots) {
    const [style, start] = [
      writer.pick(['idle', 'pairs', 'once', 'state']),
      writer.pick(['none', 'none', 'free', 'first']),
    ];
    lots[0][0].forEach((_, machine) => {
      const own = writer.list(writer.periods, (period) =>
        lots.map((item) => ({ ...item[period][machine], carry: binary(writer) })),
      );
      own.forEach((shift, period) => {
        atMost(writer, 1, sumOf(shift.map(({ carry }) => carry)));
        const idle = style === 'idle' && writer.variable({});
        shift.forEach(({ setup, carry, forcing }, item) => {
          forcing.terms.push([carry, forcing.terms[1][1]]);
          if (period === 0 && start !== 'free')
            writer.row([[carry, 1]], ...Array(2).fill(Number(start === 'first' && item === 0)));
          const next = own[period + 1]?.[item].carry;
          if (!next) return;
          atMost(
            writer,
            0,
            [
              [next, 1],
              [setup, -1],
            ],
            style === 'once' ? [] : [[carry, -1]],
          );
          if (idle)
            for (const terms of [
              [
                [setup, 1],
                [idle, 1],
              ],
              [
                [next, 1],
                [carry, 1],
                [idle, -1],
              ],
            ])
              atMost(writer, 1, terms);
          for (const other of style === 'pairs' || style === 'state' ? shift : [])
            if (other.setup !== setup) atMost(writer, 2, sumOf([next, carry, other.setup]), [[setup, -1]]);
        });
      });
      for (const { setup, carry } of style === 'state' && !writer.has.infiniteM ? own.flat() : []) {
        const made = binary(writer);
        replace(writer, setup, [
          [made, 1],
          [carry, -1],
        ]);
        atMost(writer, 0, [
          [carry, 1],
          [made, -1],
        ]);
      }
    });
  },

  changeovers(writer, lots) {
    if (writer.has.carryOver) return;
    const { items, periods, list, between } = writer;
    const [least, start, entersOnce] = [writer.pick([0, 30]), writer.pick(['free', 'first']), between(0, 1) === 0];
    const costs = list(items, () => list(items, () => between(least, 60)));
    lots[0][0].forEach((_, machine) => {
      const states = list(periods + 1, () => list(items, () => binary(writer)));
      for (const shift of states) writer.row(sumOf(shift), 1, 1);
      if (start === 'first') states[0][0].lower = 1;
      for (let period = 0; period < periods; period++) {
        const arcs = list(items, (from) =>
          list(items, (to) => (from === to ? undefined : binary(writer, costs[from][to]))),
        );
        const ranks = list(items, () => writer.variable({}));
        lots.forEach((own, item) => {
          const { setup, forcing } = own[period][machine];
          const [entering, leaving] = [arcs.map((row) => row[item]), arcs[item]].map((all) =>
            sumOf(all.filter(Boolean)),
          );
          forcing.terms.push([states[period][item], forcing.terms[1][1]]);
          if (entersOnce) writer.row([[setup, -1], ...entering], 0, 0);
          else replace(writer, setup, entering);
          writer.row([[states[period][item], 1], ...entering, ...minus(leaving), [states[period + 1][item], -1]], 0, 0);
          arcs.forEach((row, from) => {
            if (row[item])
              atMost(writer, items - 1, [
                [ranks[from], 1],
                [ranks[item], -1],
                [row[item], items],
                [states[period][item], -items],
              ]);
          });
        });
      }
    });
  },

  echelonStock(writer, lots, stocks) {
    stocks.forEach((own, item) => {
      const uses = lots
        .slice(0, item)
        .map(([[{ lot }]]) => -(own[0].balance.terms.find(([other]) => other === lot)?.[1] ?? 0));
      if (!uses.some(Boolean)) return;
      own.forEach((entry, period) => {
        const echelon = writer.variable({});
        const rest = [
          [echelon, 1],
          ...uses.flatMap((units, parent) => (units > 0 ? [[stocks[parent][period].stock, -units]] : [])),
        ];
        writer.row(rest, entry.stock.lower, entry.stock.upper);
        replace(writer, entry.stock, rest);
        entry.stock = echelon;
      });
      own.forEach(({ balance }, period) => {
        uses.forEach((units, parent) => {
          const other = stocks[parent][period].balance;
          balance.terms.push(...other.terms.map(([variable, coefficient]) => [variable, units * coefficient]));
          balance.lower = balance.upper += units * other.upper;
        });
      });
    });
  },

  atLeast(_, __, stocks) {
    for (const { balance } of stocks.flat()) balance.upper = Infinity;
  },

  cumulative(writer, _, stocks) {
    const hasStocks = writer.between(0, 1) === 0 || writer.has.decay || writer.has.atLeast || writer.has.cyclicStock;
    for (const own of stocks) {
      own.slice(1).forEach(({ balance }, before) => {
        const { terms, lower, upper } = own[before].balance;
        Object.assign(balance, {
          terms: [...balance.terms, ...terms],
          lower: balance.lower + lower,
          upper: balance.upper + upper,
        });
      });
      for (const { stock, balance } of hasStocks ? [] : own) {
        const [rest, due] = [balance.terms.filter(([variable]) => variable !== stock), balance.upper];
        Object.assign(balance, { terms: rest, lower: due + stock.lower, upper: due + stock.upper });
        replace(writer, stock, rest, -due);
      }
    }
  },

  facilityLocation(writer, lots, stocks) {
    const style = writer.pick(['quantities', 'fractions', 'summed']);
    stocks.forEach((own, item) => {
      const all = lots[item].map(([first]) => first);
      const isPlain = own.every(
        ({ balance: { terms, lower, upper } }, period) =>
          terms.length === 2 + Math.sign(period) &&
          lower >= 0 &&
          lower === upper &&
          terms.some(([variable]) => variable === all[period].lot),
      );
      if (!isPlain || own.some(({ stock }) => !writer.variables.includes(stock))) return;
      const demands = own.map(({ balance }) => balance.upper);
      const unitOf = (due) => (style === 'fractions' ? demands[due] : 1);
      const shares = all.map((_, made) =>
        demands.map((_, due) => (due < made ? undefined : [writer.variable({}), unitOf(due)])),
      );
      remove(
        writer,
        own.map(({ balance }) => balance),
      );
      demands.forEach((demand, due) => {
        const total = style === 'fractions' ? Math.sign(demand) : demand;
        writer.row(
          shares.slice(0, due + 1).map((row) => [row[due][0], 1]),
          total,
          total,
        );
        replace(
          writer,
          own[due].stock,
          shares.slice(0, due + 1).flatMap((row) => row.slice(due + 1)),
        );
      });
      all.forEach(({ lot, setup, forcing }, made) => {
        replace(writer, lot, shares[made].slice(made));
        if (style === 'summed') return;
        remove(writer, [forcing]);
        for (let due = made; due < demands.length; due++)
          atMost(writer, 0, [
            [shares[made][due][0], 1],
            [setup, style === 'fractions' ? -1 : -demands[due]],
          ]);
      });
    });
  },
};
