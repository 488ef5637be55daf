import { entryText, isFigure, type Link, type ListCell, type TitledList, tidied } from '../lists/list.js';
import { type Content, html, type Markup } from './markup.js';

/** A longer text may be broken across lines. */
const PROSE_LENGTH = 22;

/** The first cell of each row is its label. A `drawing` stands over the other columns. */
export function tableOf(
  head: readonly string[],
  rows: readonly (readonly string[])[],
  kind: string = '',
  drawing?: Markup,
): Markup {
  const lines = rows.map(([label, ...cells]) => html`<tr><th>${label}${cells.map((cell) => html`<td>${cell}`)}`);
  return html`<div class="scroll"><table class="${kind}">
<thead>${drawing && html`<tr class="drawing"><th><td colspan="${head.length - 1}">${drawing}`}<tr>${head.map((title) => html`<th>${title}`)}<tbody>${lines}</table></div>
`;
}

/** The first rows of a list, without its title. */
export function listOf(listing: TitledList, most: number = Infinity): Markup {
  const { head, rows } = tidied({ ...listing, rows: listing.rows.slice(0, most) });
  const kinds = head.map((_, column) => {
    const entries = rows.map((row) => row[column]);
    return entries.some(isFigure)
      ? 'figure'
      : entries.some((entry) => entryText(entry).length > PROSE_LENGTH)
        ? 'prose'
        : '';
  });
  const cellOf = (entry: ListCell, column: number): Markup =>
    html`<td${kinds[column] && html` class="${kinds[column]}"`}>${typeof entry === 'object' && 'view' in entry ? linkTo(entry) : entryText(entry)}`;
  const titles = head.map((title, column) => html`<th class="${kinds[column]}">${title}`);
  return html`<div class="scroll"><table class="list"><thead><tr>${titles}<tbody>${rows.map((row) => html`<tr>${row.map(cellOf)}`)}</table></div>
`;
}

/** With a line that says how many rows there are, if some are left out. `more` leads to them. */
export function cutListOf(
  listing: TitledList,
  most: number,
  count: number = listing.rows.length,
  more?: Link,
): Content {
  const rest = more ? html`<span class="screen">${linkTo(more)}.</span>` : 'A workbook has them all.';
  return [
    count > 0 && listOf(listing, most),
    count > most && html`<p class="soft">These are the first ${most} of ${entryText(count)}. ${rest}</p>`,
  ];
}

export function linkTo(link: Link): Markup {
  return html`<a href="${hashOf(link)}">${link.text}</a>`;
}

export function hashOf({ view, key }: Omit<Link, 'text'>): string {
  // JSON has an escape for a lone surrogate, which an address cannot hold.
  return `#${view}${key === undefined ? '' : `=${encodeURIComponent(JSON.stringify(key))}`}`;
}
