import { withoutAccents } from '../../base/text/words.js';
import type { Ledger } from '../../model/plans/ledger.js';
import { itemLink, type Link } from '../lists/list.js';

export interface Match {
  readonly link: Link;
  readonly about: string;
}

const MOST_MATCHES = 12;

/** Finds items by code or description, orders by number or customer, and resources by name. */
export class Finder {
  private readonly entries: (Match & { readonly words: string })[];

  constructor(ledger: Ledger) {
    const { labels, descriptions, orders } = ledger;
    const customers = new Map(
      orders.flatMap(({ number, customer }) => (number === undefined ? [] : [[number, customer ?? '']])),
    );
    const entry = (link: Link, details: string): Finder['entries'][number] => ({
      link,
      about: details ? `${link.view}, ${details}` : link.view,
      words: plain(`${link.text}\n${details}`),
    });
    this.entries = [
      ...labels.item.map((_, item) => entry(itemLink(ledger, item), descriptions[item])),
      ...labels.resource.map((text, key) => entry({ text, view: 'resource', key }, '')),
      ...Array.from(customers, ([number, customer]) => entry({ text: number, view: 'order', key: number }, customer)),
    ];
  }

  /** Each word must be there. A whole name comes first, and then a name that starts so. */
  find(text: string): Match[] {
    const wanted = plain(text.trim());
    const parts = wanted.split(/\s+/);
    const rankOf = (words: string): number =>
      Number(words.startsWith(wanted)) + Number(words.startsWith(`${wanted}\n`));
    return this.entries
      .filter(({ words }) => parts.every((part) => words.includes(part)))
      .map((entry) => ({ entry, rank: rankOf(entry.words) }))
      .sort((one, other) => other.rank - one.rank)
      .slice(0, MOST_MATCHES)
      .map(({ entry }) => entry);
  }
}

function plain(text: string): string {
  return withoutAccents(text).toLowerCase();
}
