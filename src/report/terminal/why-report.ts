import type { LineAccount, LotAccount, OrderAccount } from '../../analysis/pegging/accounts.js';
import type { WhyAnswer, WhyQuestion } from '../../analysis/why.js';
import { groupedDecimal } from '../../base/text/numbers.js';
import { printable } from '../../base/text/printable.js';
import { causeWording } from '../wording/causes.js';
import {
  type ChainLine,
  CUT_CHAINS,
  deliveryLines,
  demandPhrases,
  lotSections,
  lotText,
  orderTitle,
  outcomeText,
  type Phrase,
} from '../wording/chains.js';
import type { Page } from './page.js';
import { wrapped } from './terminal.js';

/** Unless all is asked for: the lines of one chain, and the lots or orders of one answer. */
const [MOST_LINES, MOST_ACCOUNTS] = [20, 10];

/** What `lotsize why` prints. */
export function whyReport(page: Page, { item, period }: WhyQuestion, { lots, orders }: WhyAnswer): string {
  const when = period === undefined ? '' : ` in period ${period}`;
  const first = <Account>(all: readonly Account[], noun: string, textOf: (account: Account) => string): string[] => {
    const shown = page.showsAll ? all : all.slice(0, MOST_ACCOUNTS);
    const rest = all.length - shown.length;
    return [
      ...shown.map(textOf),
      ...(rest > 0 ? [page.sentence(`For ${groupedDecimal(rest)} more ${noun}, add --all.`)] : []),
    ];
  };
  const parts = [
    ...(item !== undefined && lots.length === 0 ? [page.sentence(`No lot of ${item} starts${when}.`)] : []),
    ...first(lots, 'lots', (lot) => lotPart(page, lot)),
    ...first(orders, 'orders', (order) => orderPart(page, order)),
  ];
  return `${parts.join('\n\n') || 'All demand is met in time.'}\n`;
}

function lotPart(page: Page, lot: LotAccount): string {
  const { item, description } = lot;
  return [
    page.heading(`${item}${description ? ` (${description})` : ''}: ${lotText(lot)}`),
    ...lotSections(lot).flatMap(([title, lines]) => [title, ...chainText(page, lines)]),
    ...(lot.isCut ? [CUT_CHAINS] : []),
  ].join('\n');
}

function orderPart(page: Page, order: OrderAccount): string {
  const sentenceFor = causeWording(page.problem.labels.period);
  const lineText = (line: LineAccount): string[] => [
    indented(page, demandPhrases(line), 1),
    ...(line.causes.length > 0 ? [indented(page, [`Cause: ${sentenceFor(line.causes)}.`], 2)] : []),
    ...chainText(page, deliveryLines(line), 2),
  ];
  const lines = order.lines.filter(({ servedBy, status }) => servedBy || status !== 'on time');
  return [
    page.heading(`${orderTitle(order)}: ${outcomeText(order)}`),
    ...lines.flatMap(lineText),
    ...(order.isCut ? [CUT_CHAINS] : []),
  ].join('\n');
}

/** A long chain keeps its upper levels, and loses its lower ones. */
function chainText(page: Page, chain: readonly ChainLine[], indent: number = 1): string[] {
  const flattened = (lines: readonly ChainLine[], depth: number): { line: ChainLine; depth: number }[] =>
    lines.flatMap((line) => [{ line, depth }, ...flattened(line.below, depth + 1)]);
  const all = flattened(chain, indent);
  const kept = new Set(
    all.toSorted((one, other) => one.depth - other.depth).slice(0, page.showsAll ? undefined : MOST_LINES),
  );
  const rest = all.length - kept.size;
  return [
    ...all.filter((entry) => kept.has(entry)).map(({ line, depth }) => indented(page, line.phrases, depth)),
    ...(rest > 0 ? [indented(page, [`For ${groupedDecimal(rest)} more, add --all.`], indent)] : []),
  ];
}

function indented(page: Page, phrases: readonly Phrase[], depth: number): string {
  const text = printable(phrases.map((phrase) => (typeof phrase === 'string' ? phrase : phrase.text)).join(''));
  const blanks = '  '.repeat(depth);
  return `${blanks}${wrapped(text, Math.max(40, page.terminal.width - blanks.length - 2)).replaceAll('\n', `\n${blanks}  `)}`;
}
