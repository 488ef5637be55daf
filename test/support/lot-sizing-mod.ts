// One lot-sizing problem, as an instance and as the OPL models that people write for it.
import fc from 'fast-check';

export const BIG_MS = ['tight', 1e3, 1e6, 1e9, 'maxint', 1e11, 1e13];

/** None of them changes the optimum. */
const EXTRA_ROWS = [
  '',
  'spare <= 1e12;',
  'spare >= 3;',
  'spare + 1e-7 * other == 5e8;',
  'sum(i in I, t in T) x[i][t] <= 1e14;',
  'spare == sum(i in I, t in T) s[i][t];',
  'sum(i in I, t in T) y[i][t] <= 1000;',
];

const LINKS = {
  product: 'x[i][t] <= M[i] * y[i][t];',
  turned: 'M[i] * y[i][t] - x[i][t] >= 0;',
  logic: 'y[i][t] == 0 => x[i][t] == 0;',
  contrary: 'x[i][t] != 0 => y[i][t] == 1;',
};

const list = (element, length) => fc.array(element, { minLength: length, maxLength: length });

export const lotSizingCases = fc
  .record({ itemCount: fc.integer({ min: 1, max: 3 }), periodCount: fc.integer({ min: 2, max: 7 }) })
  .chain(({ itemCount, periodCount }) =>
    fc.record({
      demand: list(list(fc.oneof(fc.nat(120), fc.nat(120), fc.nat(3)), periodCount), itemCount),
      setupCost: list(fc.integer({ min: 10, max: 600 }), itemCount),
      holdingCost: list(fc.constantFrom(1, 2, 0.5, 3, 0), itemCount),
      setupTime: list(fc.nat(15), itemCount),
      load: fc.constantFrom(undefined, undefined, 0.5, 0.7, 0.9),
      backlogCost: fc.constantFrom(undefined, undefined, 4),
      scale: fc.constantFrom(1, 1e-3, 1e-2, 10, 1e3, 1e5, 1e6, 1e7),
      // Whether costs and times are for the scaled unit, so that the best setups stay the same.
      isRepriced: fc.boolean(),
      isWhole: fc.constantFrom(false, false, false, true),
      endsEmpty: fc.boolean(),
      bigM: fc.constantFrom(...BIG_MS),
      link: fc.constantFrom(...Object.keys(LINKS)),
      extraRow: fc.constantFrom(...EXTRA_ROWS),
    }),
  );

export function instanceOf({ demand, setupCost, holdingCost, setupTime, load, backlogCost, scale, isRepriced }) {
  const perUnit = isRepriced ? 1 / scale : 1;
  const meanLoad = demand.flat().reduce((sum, amount) => sum + amount) / demand[0].length;
  const timeUnit = perUnit * scale;
  return {
    demand: demand.map((row) => row.map((amount) => amount * scale)),
    setupCost,
    holdingCost: holdingCost.map((cost) => cost * perUnit),
    ...(backlogCost && { backlogCost: backlogCost * perUnit }),
    ...(load && {
      capacity: Math.ceil((meanLoad + 15) / load) * timeUnit,
      unitTime: perUnit,
      setupTime: setupTime.map((time) => time * timeUnit),
    }),
  };
}

export function modelOf(lotSizing, instance = instanceOf(lotSizing)) {
  const { scale, isWhole, endsEmpty, bigM, link, extraRow } = lotSizing;
  const { demand, setupCost, holdingCost, backlogCost, capacity, unitTime, setupTime } = instance;
  const json = JSON.stringify;
  const type = isWhole && scale >= 1 && scale <= 1e5 ? 'int+' : 'float+';
  const totals = demand.map((row) => row.reduce((sum, amount) => sum + amount));
  const late = (period) => (backlogCost ? `b[i][${period}]` : '0');
  return `range I = 1..${demand.length}; int n = ${demand[0].length}; range T = 1..n;
    float d[I][T] = ${json(demand)}; float f[I] = ${json(setupCost)}; float h[I] = ${json(holdingCost)};
    float st[I] = ${json(setupTime ?? setupCost)}; float total[I] = ${json(totals)};
    float M[i in I] = maxl(total[i], ${bigM === 'tight' ? 0 : bigM});
    dvar ${type} x[I][T]; dvar ${type} s[I][0..n]; dvar ${type} b[I][0..n]; dvar boolean y[I][T];
    dvar float+ spare; dvar float+ other;
    minimize sum(i in I, t in T) (f[i] * y[i][t] + h[i] * s[i][t] + ${backlogCost ?? 0} * b[i][t]);
    subject to {
      forall(i in I) { s[i][0] == 0; b[i][0] == 0; b[i][n] == 0; ${endsEmpty ? 's[i][n] == 0;' : ''} }
      forall(i in I, t in T) {
        s[i][t - 1] - ${late('t - 1')} + x[i][t] == d[i][t] + s[i][t] - ${late('t')};
        ${LINKS[link]}
      }
      ${capacity ? `forall(t in T) sum(i in I) (${unitTime} * x[i][t] + st[i] * y[i][t]) <= ${capacity};` : ''}
      ${extraRow}
    }`;
}
