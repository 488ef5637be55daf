// Drawings are 100 high and stretch to the page. Their labels are HTML, so that they keep their size on a phone.

import { largest } from '../../base/arrays.js';
import { groupedDecimal } from '../../base/text/numbers.js';
import { shortened } from '../../base/text/printable.js';
import type { Load } from '../../model/plans/load.js';
import { type Content, html, type Markup } from './markup.js';

/** At a share of the axis, from 0 to 1. */
export type Tick = readonly [share: number, label: string];

export function chart(
  title: string,
  width: number,
  shapes: Content,
  xTicks: readonly Tick[],
  yTicks: readonly Tick[],
): Markup {
  const rules = yTicks.map(([share]) => `M0 ${coordinate(100 - 100 * share)}H${width}`).join('');
  return html`<div class="chart">${drawing(title, width, [html`<path class="rule" d="${rules}"/>`, shapes])}
${xTicks.map(([share, label]) => html`<span class="x" style="left:${coordinate(100 * share)}%">${label}</span>`)}
${yTicks.map(([share, label]) => html`<span class="y" style="bottom:${coordinate(100 * share)}%">${label}</span>`)}</div>
`;
}

export function legend(...entries: [colour: string, symbol: string, meaning: string][]): Markup {
  return html`<p class="legend">${entries.map(([colour, symbol, meaning]) => html`<span><b class="${colour}">${symbol}</b> ${meaning}</span> `)}</p>`;
}

/** Of the periods in `span`, on the scale of them all. */
export function loadChart(all: readonly Load[], span: readonly number[]): Markup {
  const loads = span.map((period) => all[period]);
  const most = largest(all.flatMap(({ total, capacity }) => [total, capacity < Infinity ? capacity : 0])) || 1;
  const step = roundStep(most / 4);
  const heightOf = (time: number): number => coordinate(100 - (100 * time) / most);
  const bars = (from: (load: Load) => number, to: (load: Load) => number): string =>
    loads
      .map(
        (load, period) =>
          `M${period + 0.125} ${heightOf(from(load))}V${heightOf(to(load))}h.75V${heightOf(from(load))}`,
      )
      .join('');
  const limit = loads.map(({ capacity }, period) => (capacity < Infinity ? `M${period} ${heightOf(capacity)}h1` : ''));
  const shapes = html`<path class="blue" d="${bars(
    () => 0,
    ({ making }) => making,
  )}"/>
<path class="amber" d="${bars(
    ({ making }) => making,
    ({ total }) => total,
  )}"/><path class="line" d="${limit.join('')}"/>`;
  const yTicks = Array.from(
    { length: Math.floor(most / step) + 1 },
    (_, tick): Tick => [(tick * step) / most, compactNumber(tick * step)],
  );
  return chart('Load against capacity', loads.length, shapes, [], yTicks);
}

/** Stock above the line and what is owed below it, on the item's own scale. */
export function stockCard(
  label: string,
  periods: readonly string[],
  stock: readonly number[],
  owed: readonly number[] = [],
): Markup {
  const [peak, depth] = [largest(stock), largest(owed)];
  const heightOf = (units: number): number =>
    Math.round(peak + depth > 0 ? (100 * (peak - units)) / (peak + depth) : 100);
  const area = (levels: readonly number[], sign: number): string =>
    `M0 ${heightOf(0)}${levels.map((units) => `V${heightOf(sign * units)}h1`).join('')}V${heightOf(0)}`;
  const shapes = html`<path class="rule" d="M0 ${heightOf(0)}H${stock.length}"/><path class="blue" d="${area(stock, 1)}"/>${
    depth > 0 && html`<path class="red" d="${area(owed, -1)}"/>`
  }`;
  const peaks = `peak ${groupedDecimal(peak)}${depth > 0 ? `, late ${groupedDecimal(depth)}` : ''}`;
  const ends = [...new Set([0, periods.length - 1])].map(
    (period) => html`<span>${shortened(periods[period], 12)}</span>`,
  );
  return html`<figure><figcaption><small>${peaks}</small>${label}</figcaption>${drawing('Stock', stock.length, shapes)}<div class="axis">${ends}</div></figure>
`;
}

export function coordinate(value: number): number {
  return Number(value.toFixed(2));
}

function drawing(title: string, width: number, shapes: Content): Markup {
  return html`<svg role="img" aria-label="${title}" viewBox="0 0 ${width} 100" preserveAspectRatio="none">${shapes}</svg>`;
}

/** 1, 2 or 5 times a power of ten. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

function compactNumber(value: number): string {
  return value < 1e4 ? groupedDecimal(value) : new Intl.NumberFormat('en', { notation: 'compact' }).format(value);
}
