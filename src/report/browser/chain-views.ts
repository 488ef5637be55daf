// The views of a lot and of an order. They say what `lotsize why` says, with links.

import type { LotAccount, OrderAccount } from '../../analysis/pegging/accounts.js';
import { type Cause, rootsOf } from '../../analysis/pegging/cause.js';
import { groupedDecimal } from '../../base/text/numbers.js';
import type { Ledger } from '../../model/plans/ledger.js';
import { type Content, html, type Markup } from '../html/markup.js';
import { linkTo } from '../html/tables.js';
import { itemLink, type Link } from '../lists/list.js';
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

/** Of one list in a chain, and the levels that are open at first. */
const [MOST_LINES, OPEN_LEVELS] = [500, 1];

export class ChainViews {
  private readonly places: Readonly<Record<'item' | 'period' | 'operation' | 'resource', ReadonlyMap<string, number>>>;

  constructor(private readonly ledger: Ledger) {
    const placesOf = (labels: readonly string[]): Map<string, number> =>
      new Map(labels.map((label, place) => [label, place]));
    const { item, period, operation, resource } = ledger.labels;
    this.places = {
      item: placesOf(item),
      period: placesOf(period),
      operation: placesOf(operation),
      resource: placesOf(resource),
    };
  }

  lot(lot: LotAccount): Content {
    const { item, description } = lot;
    return [
      html`<h2>${this.phrase({ text: item, item })}${description !== null && ` (${description})`}: ${lotText(lot)}</h2>`,
      lotSections(lot).map(([title, lines]) => html`<h3>${title}</h3>${this.chain(lines)}`),
      lot.isCut && html`<p class="soft">${CUT_CHAINS}</p>`,
    ];
  }

  order(order: OrderAccount): Content {
    const sentenceFor = causeWording(this.ledger.labels.period);
    const lines = order.lines.map(
      (line) => html`<h3>${demandPhrases(line).map((phrase) => this.phrase(phrase))}</h3>
${line.causes.length > 0 && html`<p class="warning">Cause: ${sentenceFor(line.causes)}. ${this.culprits(line.causes)}</p>`}
${this.chain(deliveryLines(line))}`,
    );
    return html`<h2>${orderTitle(order)}: ${outcomeText(order)}</h2>${lines}${order.isCut && html`<p class="soft">${CUT_CHAINS}</p>`}`;
  }

  /** Links to what some causes end in. */
  private culprits(causes: readonly Cause[]): Content {
    const { ledger, places } = this;
    const links = rootsOf(causes).flatMap((cause): Link[] => {
      if (cause.kind === 'resource' && cause.resource !== null)
        return [{ text: cause.resource, view: 'resource', key: places.resource.get(cause.resource) }];
      return 'item' in cause ? [itemLink(ledger, places.item.get(cause.item) as number)] : [];
    });
    return links.map((link) => html`<span class="screen">See ${linkTo(link)}.</span> `);
  }

  private chain(lines: readonly ChainLine[], level: number = 0): Markup {
    const entries = lines.slice(0, MOST_LINES).map(({ phrases, below }) => {
      const text = phrases.map((phrase) => this.phrase(phrase));
      if (below.length === 0) return html`<li>${text}`;
      return html`<li class="fork"><details${level < OPEN_LEVELS && ' open'}><summary>${text}</summary>${this.chain(below, level + 1)}</details>`;
    });
    const rest = lines.length - entries.length;
    return html`<ul class="chain">${entries}${rest > 0 && html`<li>and ${groupedDecimal(rest)} more`}</ul>`;
  }

  private phrase(phrase: Phrase): Content {
    if (typeof phrase === 'string') return phrase;
    const { text, item, lot, order } = phrase;
    const { places } = this;
    if (item !== undefined) return linkTo({ text, view: 'item', key: places.item.get(item) });
    if (!lot) return linkTo({ text, view: 'order', key: order });
    const run =
      (places.operation.get(lot.operation) as number) * this.ledger.periodCount +
      (places.period.get(lot.start) as number);
    return linkTo({ text, view: 'lot', key: run });
  }
}
