// One line for each link of a chain. A line is a list of parts, so that a report can make some of them links.

import type {
  LineAccount,
  LotAccount,
  LotName,
  OrderAccount,
  SourceLink,
  UseLink,
} from '../../analysis/pegging/accounts.js';
import { groupedDecimal } from '../../base/text/numbers.js';

/** Plain text, or text that names an item, a lot or an order. */
export type Phrase =
  string | { readonly text: string; readonly item?: string; readonly lot?: LotName; readonly order?: string };

export interface ChainLine {
  readonly phrases: readonly Phrase[];
  readonly below: readonly ChainLine[];
}

export const CUT_CHAINS = 'Some chains are too large to follow to their ends.';

const DONE = { make: ['made', 'on'], buy: ['bought', 'from'], move: ['moved', 'by'] } as const;
const OTHER_USES = { waste: 'thrown away', decay: 'lost to decay', leftover: 'still in stock at the end' } as const;

/** Such as "120 made on oven in period 3, in stock in 4". */
export function lotText({ kind, provider, start, arrival, quantity }: LotName): string {
  const [done, by] = DONE[kind];
  const [who, until] = [provider ? ` ${by} ${provider}` : '', arrival === start ? '' : `, in stock in ${arrival}`];
  return `${groupedDecimal(quantity)} ${done}${who} in period ${start}${until}`;
}

/** The chains of a lot that have any lines, each with its title. */
export function lotSections({ item, serves, endsIn, waitsFor }: LotAccount): [string, ChainLine[]][] {
  const sections: [string, ChainLine[]][] = [
    ['It serves', serves.map(useLine)],
    [`Where it ends, in units of ${item}`, serves.some(({ lot }) => lot) ? endsIn.map(useLine) : []],
    ['It waits for', waitsFor.map(sourceLine)],
  ];
  return sections.filter(([, lines]) => lines.length > 0);
}

export function orderTitle({ order, customer, lines }: OrderAccount): string {
  const whose = customer ? ` of ${customer}` : '';
  return order === null ? `Demand${whose} for ${lines[0].item} in period ${lines[0].due}` : `Order ${order}${whose}`;
}

export function outcomeText({ status, complete }: Pick<OrderAccount, 'status' | 'complete'>): string {
  if (status === 'lost') return 'lost, wholly or in part';
  return `${status}, ${complete === null ? 'and still open at the end' : `complete in period ${complete}`}`;
}

export function demandPhrases(line: LineAccount): Phrase[] {
  const { item, description, quantity, due, late, lost, complete, stock } = line;
  const parts = [
    late > 0 &&
      `${groupedDecimal(late)} late${lost > 0 ? '' : complete === null ? ' to the end' : ` until ${complete}`}`,
    lost > 0 && `${groupedDecimal(lost)} lost`,
    late + lost > 0 && stock > 0 && `while ${groupedDecimal(stock)} stay in stock for safety or for other needs`,
  ];
  const outcome = parts.filter(Boolean).join(', ') || 'on time';
  return [
    `${groupedDecimal(quantity)} of `,
    { text: item, item },
    `${description ? ` (${description})` : ''}, due in period ${due}: ${outcome}`,
  ];
}

/** What serves a line. Where some of it is late, each part says when it is delivered. */
export function deliveryLines({ servedBy = [], late }: LineAccount): ChainLine[] {
  return servedBy.map((link) => {
    const { phrases, below } = sourceLine(link);
    return { phrases: late > 0 ? [`In period ${link.delivered}: `, ...phrases] : phrases, below };
  });
}

function sourceLine({ item, quantity, from, period, lot, waitsFor = [] }: SourceLink): ChainLine {
  const source = lot
    ? { text: `the lot of ${lotText(lot)}`, lot }
    : from === 'stock'
      ? 'the opening stock'
      : `the receipt in period ${period}`;
  return {
    phrases: [`${groupedDecimal(quantity)} of `, { text: item, item }, ' from ', source],
    below: waitsFor.map(sourceLine),
  };
}

function useLine(link: UseLink): ChainLine {
  const { item, quantity, period, lot, order, customer, due, serves = [] } = link;
  const [amount, named, below] = [`${groupedDecimal(quantity)} `, { text: item, item }, serves.map(useLine)];
  if (lot)
    return {
      phrases: [amount, 'into ', { text: lot.item, item: lot.item }, ', ', { text: `the lot of ${lotText(lot)}`, lot }],
      below,
    };
  if (link.for !== 'demand')
    return { phrases: [amount, 'as ', named, `, ${OTHER_USES[link.for as keyof typeof OTHER_USES]}`], below };
  const timing = due === period ? `, due in period ${due}` : `, due in period ${due} and delivered in ${period}`;
  const demand: Phrase[] = order ? ['for order ', { text: order, order }] : ['for the demand'];
  return { phrases: [amount, ...demand, customer ? ` of ${customer}` : '', ': ', named, timing], below };
}
