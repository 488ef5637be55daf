// Random lot-sizing models as a user might write them, with rows in any order, direction and scale.

import { Random } from '../../src/base/random.js';
import { LinearModel } from '../../src/mip/linear/linear-model.js';
import { OTHER_FORMS } from './other-forms.js';

export const FORMS = [
  'openingVariable',
  'integers',
  'openingStock',
  'closedEnd',
  'backlog',
  'leadTime',
  'minLot',
  'stockLimits',
  'bom',
  'sales',
  'lostSales',
  'shortfall',
  'overtime',
  'storage',
  'setupCounts',
  'families',
  'machines',
  'decay',
  'namedTotal',
  'infiniteM',
  'scriptBounds',
  ...Object.keys(OTHER_FORMS),
];
export const NEAR_MISSES = [
  'changedCoefficient',
  'extraTerm',
  'sharedSetup',
  'freeOpening',
  'randomRow',
  'randomCost',
  'looseBalance',
  'missingRow',
  'changedRow',
];

class Writer {
  variables = [];
  rows = [];

  constructor(seed, names, share, sizes) {
    this.random = new Random(seed);
    this.has = Object.fromEntries(names.map((name) => [name, this.random.next() < share]));
    [this.items, this.periods] = sizes.map((range) => this.between(...range));
  }

  between = (low, high) => this.random.between(low, high);
  pick = (choices) => choices[this.between(0, choices.length - 1)];
  list = (length, draw) => Array.from({ length }, (_, index) => draw(index));

  variable(options) {
    this.variables.push({ cost: 0, lower: 0, upper: Infinity, integer: false, ...options });
    return this.variables.at(-1);
  }

  row(terms, lower, upper) {
    this.rows.push({ terms, lower, upper });
    return this.rows.at(-1);
  }

  shuffled(list) {
    return list
      .map((entry) => [this.random.next(), entry])
      .sort(([a], [b]) => a - b)
      .map(([, entry]) => entry);
  }
}

function writeLots(writer) {
  const { has, between, list, pick } = writer;
  const integer = Boolean(has.integers);
  return list(writer.items, () => {
    const [cost, least, most] = [between(10, 150), has.minLot ? between(0, 40) : 0, pick([60, 400, 5000])];
    return list(writer.periods, () =>
      list(has.machines ? 2 : 1, () => {
        const [lot, setup] = [
          writer.variable({ cost: between(0, 2), integer }),
          writer.variable({ cost, upper: 1, integer: true }),
        ];
        const forcing = writer.row(
          [
            [lot, 1],
            [setup, has.infiniteM ? -Infinity : -most],
          ],
          -Infinity,
          0,
        );
        if (least > 0)
          writer.row(
            [
              [lot, 1],
              [setup, -least],
            ],
            0,
            Infinity,
          );
        return { lot, setup, forcing };
      }),
    );
  });
}

function writeItem(writer, lots, item) {
  const { has, between, periods } = writer;
  const integer = Boolean(has.integers) && between(0, 3) > 0;
  const parents = has.bom
    ? writer.list(item, (parent) => [parent, between(0, 2)]).filter(([, units]) => units > 0)
    : [];
  const lead = has.leadTime ? between(0, 1) : 0;
  const opening = has.openingStock || lead > 0 ? between(20, parents.length > 0 ? 200 : 70) : 0;
  const [holding, kept] = [between(0, 4), has.decay && !integer ? writer.pick([1, 0.9]) : 1];
  const [lower, upper] = has.stockLimits ? [between(0, 5), between(40, 200)] : [0, Infinity];
  const first = has.openingVariable || has.freeOpening ? writer.variable({ cost: between(0, 9), integer }) : undefined;
  if (first && !(has.freeOpening && item === 0)) writer.row([[first, 1]], opening, opening);
  let before = first ? [[first, 1]] : [];
  return writer.list(periods, (period) => {
    const demand = parents.length > 0 || between(0, 5) === 0 ? 0 : between(1, 40);
    const stock = writer.variable({ cost: holding, lower, upper, integer });
    const isLate = has.backlog && parents.length === 0 && (period < periods - 1 || between(0, 2) === 0);
    const backlog = isLate ? [[writer.variable({ cost: between(0, 12), integer }), 1]] : [];
    const sold = has.sales && demand > 0 ? [[writer.variable({ cost: -between(3, 12), upper: demand }), -1]] : [];
    const lost = has.lostSales && demand > 0 ? [[writer.variable({ cost: between(2, 20), upper: demand }), 1]] : [];
    if (has.shortfall) writeShortfall(writer, stock);
    const made = (lots[item][period - lead] ?? []).map(({ lot }) => [lot, 1]);
    const used = parents.flatMap(([parent, units]) => lots[parent][period].map(({ lot }) => [lot, -units]));
    const side = (sold.length > 0 ? 0 : demand) - (period === 0 && !first ? opening : 0);
    const balance = writer.row([...before, ...made, ...used, ...sold, ...lost, ...backlog, [stock, -1]], side, side);
    if (has.closedEnd && period === periods - 1) writer.row([[stock, 1]], lower, lower);
    before = [[stock, kept], ...backlog.map(([owed]) => [owed, -1])];
    return { stock, balance };
  });
}

function writeShortfall(writer, stock) {
  const under = writer.variable({ cost: writer.between(1, 8), upper: writer.pick([Infinity, Infinity, 12]) });
  writer.row(
    [
      [stock, 1],
      [under, 1],
    ],
    writer.between(5, 25),
    Infinity,
  );
}

function writeSharedRows(writer, lots, stocks) {
  const { has, between, items } = writer;
  const times = writer.list(items, () => [between(1, 2), between(0, 10)]);
  for (let period = 0; period < writer.periods; period++) {
    const cells = lots.map((own) => own[period]);
    cells[0].forEach((_, machine) => {
      const terms = cells.flatMap((own, item) => [
        [own[machine].lot, times[item][0]],
        [own[machine].setup, times[item][1]],
      ]);
      if (has.overtime)
        terms.push([
          writer.variable({ cost: between(1, 6), upper: writer.pick([Infinity, 25]), integer: between(0, 9) === 0 }),
          -1,
        ]);
      writer.row(terms, -Infinity, (between(40, 80) * items * (has.bom ? 3 : 1)) / cells[0].length);
    });
    const setups = cells.flat().map(({ setup }) => [setup, 1]);
    if (has.storage)
      writer.row(
        stocks.map((own) => [own[period].stock, 1]),
        -Infinity,
        between(20, 70) * items,
      );
    if (has.setupCounts) writer.row(setups, between(0, 1), between(items - 1, items));
    const family = has.families && writer.variable({ cost: between(0, 100), upper: 1, integer: true });
    for (const setup of family ? setups : []) writer.row([setup, [family, -1]], -Infinity, 0);
  }
}

function spoil(writer, lots, stocks) {
  const { has, between, pick, variables } = writer;
  const [anyLot, anyBalance] = [() => pick(lots.flat(2)), () => pick(stocks.flat()).balance];
  if (has.changedCoefficient) pick(anyBalance().terms)[1] *= pick([0.5, 2, 1.01, -1]);
  if (has.extraTerm) anyBalance().terms.push([pick(variables), pick([-2, -1, 1, 0.5])]);
  if (has.sharedSetup) anyLot().forcing.terms[1][0] = anyLot().setup;
  if (has.looseBalance) anyBalance().upper = Infinity;
  if (has.missingRow) writer.rows.splice(between(0, writer.rows.length - 1), 1);
  if (has.changedRow) (pick(writer.rows).terms[0] ?? [])[1] *= pick([0.5, 2, -1]);
  if (has.randomRow)
    writer.row(
      writer.list(between(1, 4), () => [pick(variables), pick([-3, -1, 1, 2])]),
      ...pick([
        [-Infinity, 10],
        [1, Infinity],
        [0, 0],
        [-5, 30],
      ]),
    );
  if (has.randomCost) pick(variables).cost = -between(1, 9);
  for (let count = has.scriptBounds ? between(1, 8) : 0; count > 0; count--) {
    Object.assign(
      anyLot().setup,
      pick([{ lower: 1, upper: 1 }, { lower: 0, upper: 0 }, { integer: has.infiniteM === true }]),
    );
  }
}

/** Each of the named forms and faults is in about `share` of the models. */
export function writtenModel(
  seed,
  names,
  share,
  sizes = [
    [1, 3],
    [3, 6],
  ],
) {
  const writer = new Writer(seed, names, share, sizes);
  const lots = writeLots(writer);
  const stocks = lots.map((_, item) => writeItem(writer, lots, item));
  writeSharedRows(writer, lots, stocks);
  for (const [name, rewrite] of Object.entries(OTHER_FORMS)) if (writer.has[name]) rewrite(writer, lots, stocks);
  spoil(writer, lots, stocks);
  if (writer.has.namedTotal) {
    const terms = writer.variables.map((variable) => [variable, variable.cost]);
    for (const variable of writer.variables) variable.cost = 0;
    writer.row([...terms, [writer.variable({ cost: 1, lower: -Infinity }), -1]], 0, 0);
  }
  const model = new LinearModel();
  const indexOf = new Map(writer.shuffled(writer.variables).map((variable) => [variable, model.addVariable(variable)]));
  for (const { terms, lower, upper } of writer.shuffled(writer.rows)) {
    const factor = terms.every(([, coefficient]) => Number.isFinite(coefficient))
      ? writer.pick([1, -1, 2, -0.1, 3, 1000])
      : 1;
    const merged = new Map();
    for (const [variable, coefficient] of terms.filter(([own]) => indexOf.has(own)))
      merged.set(indexOf.get(variable), (merged.get(indexOf.get(variable)) ?? 0) + factor * coefficient);
    // A logical condition has the coefficient −∞, and only an upper limit.
    if ([...merged.values()].some((own) => !Number.isFinite(own) && (own !== -Infinity || lower > -Infinity))) continue;
    const limits = factor > 0 ? [factor * lower, factor * upper] : [factor * upper, factor * lower];
    model.addRange(writer.shuffled([...merged].filter(([, coefficient]) => coefficient !== 0)), ...limits);
  }
  return { model: model.toSparse(), forms: names.filter((name) => writer.has[name]) };
}
