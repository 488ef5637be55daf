import type { Summary } from '../../analysis/summary/summary.js';
import { largest } from '../../base/arrays.js';
import { shortened } from '../../base/text/printable.js';
import { chart, coordinate, legend, type Tick } from './charts.js';
import { documentOf } from './document.js';
import { html, type Markup } from './markup.js';
import { tableOf } from './tables.js';

export function summaryPage({ head, rows, remarks, profile, runNames = [] }: Summary): string {
  return documentOf(profile ? 'Two runs compared' : 'Results', [
    remarks.map((remark) => html`<p class="soft">${remark}</p>`),
    tableOf(head, rows),
    profile && profileChart(profile, runNames),
  ]);
}

/** Dolan and Moré (2002). The horizontal axis counts doublings. */
function profileChart(ratios: NonNullable<Summary['profile']>, [first, second]: readonly string[]): Markup {
  const doublings = Math.ceil(Math.log2(largest([1, ...ratios.flat().filter(Number.isFinite)])) + 0.5);
  const curve = (ofRun: readonly number[]): string => {
    const steps = ofRun
      .filter(Number.isFinite)
      .sort((left, right) => left - right)
      .map(
        (ratio, place) =>
          `H${coordinate((100 * Math.log2(ratio)) / doublings)}V${coordinate(100 - (100 * (place + 1)) / ofRun.length)}`,
      );
    return `M0 100${steps.join('')}H100`;
  };
  const every = Math.ceil(doublings / 10);
  const xTicks = Array.from(
    { length: Math.floor(doublings / every) + 1 },
    (_, tick): Tick => [(tick * every) / doublings, `${2 ** (tick * every)}×`],
  );
  const yTicks = [0, 25, 50, 75, 100].map((share): Tick => [share / 100, `${share}%`]);
  const curves = html`<path class="blue line" d="${curve(ratios[0])}"/><path class="amber line dashed" d="${curve(ratios[1])}"/>`;
  return html`<h2>Performance profile</h2>
<p class="soft">The share of the ${ratios[0].length} instances that each run proves within so many times the faster one's time.</p>
${legend(['blue', '—', `A: ${shortened(first)}`], ['amber', '- -', `B: ${shortened(second)}`])}
<div class="tall">${chart('Performance profile', 100, curves, xTicks, yTicks)}</div>`;
}
