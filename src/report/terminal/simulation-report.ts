import type { Simulation } from '../../analysis/simulation.js';
import { briefDecimal, groupedDecimal, percent } from '../../base/text/numbers.js';
import type { ListCell } from '../lists/list.js';
import type { Page } from './page.js';

const MOST_ITEMS = 15;

/** What `lotsize simulate` prints. */
export function simulationReport(page: Page, simulation: Simulation): string {
  const { runs, seed, fillRate, cost, items, periods, fillRateByItem, noShortage, unpricedShortage } = simulation;
  const rows = [...items.keys()]
    .sort((one, other) => fillRateByItem[one] - fillRateByItem[other])
    .map((item): ListCell[] => {
      const shares = noShortage[item];
      const worst = shares.reduce((lowest, share, period) => (share < shares[lowest] ? period : lowest), 0);
      return [
        items[item],
        { share: fillRateByItem[item] },
        { share: shares[worst] },
        shares[worst] < 1 ? periods[worst] : '',
      ];
    });
  const byItem = {
    title: 'Items, the worst served first',
    head: ['Item', 'Fill rate', 'Least chance of no shortage', 'In period'],
    rows,
  };
  const spread = {
    title: 'Total cost',
    head: ['Planned', 'Mean', 'Deviation', '5%', 'Median', '95%'],
    rows: [
      [cost.planned, cost.mean, cost.standardDeviation, cost.p5, cost.median, cost.p95].map((amount) =>
        amount < 1e5 ? amount : Math.round(amount),
      ),
    ],
  };
  const notes = [
    unpricedShortage > 0 &&
      `In a mean run, ${briefDecimal(unpricedShortage)} units are short and cost nothing, since the data gives that no price.`,
    !simulation.feasible && 'The plan breaks a constraint even at the expected demand. "lotsize check" says which.',
  ].flatMap((note) => (note ? page.sentence(note) : []));
  const parts = [
    `${page.title()}\n${page.sentence(`The lots stay as planned. Demand is drawn ${groupedDecimal(runs)} times, with seed ${seed}.`)}`,
    page.list(byItem, page.showsAll ? Infinity : MOST_ITEMS),
    [page.list(spread), ...notes].join('\n'),
    page.heading(`Fill rate: ${percent(fillRate)} of the demand is delivered when it is due`),
  ];
  return `${parts.join('\n\n')}\n`;
}
