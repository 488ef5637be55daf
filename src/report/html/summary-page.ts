import { runLetter } from '../../analysis/summary/columns.js';
import type { Summary } from '../../analysis/summary/summary.js';
import { largest } from '../../base/arrays.js';
import { shortened } from '../../base/text/printable.js';
import { chart, coordinate, legend, type Tick } from './charts.js';
import { documentOf } from './document.js';
import { html, type Markup } from './markup.js';
import { tableOf } from './tables.js';

/** With more runs, the styles come round again. */
const CURVES = [
  ['blue', '', '—'],
  ['amber', 'dashed', '- -'],
  ['red', 'dotted', '···'],
  ['ink', '', '—'],
  ['blue', 'dotted', '···'],
  ['red', 'dashed', '- -'],
  ['amber', '', '—'],
  ['ink', 'dashed', '- -'],
] as const;

export function summaryPage({ head, rows, remarks, profile, runNames = [] }: Summary): string {
  return documentOf(profile ? 'Runs compared' : 'Results', [
    remarks.map((remark) => html`<p class="soft">${remark}</p>`),
    tableOf(head, rows),
    profile && profileChart(profile, runNames),
  ]);
}

/** Dolan and Moré (2002). The horizontal axis counts doublings. */
function profileChart(ratios: NonNullable<Summary['profile']>, names: readonly string[]): Markup {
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
  const styles = ratios.map((_, run) => CURVES[run % CURVES.length]);
  const curves = styles.map(
    ([colour, dashes], run) => html`<path class="${colour} line ${dashes}" d="${curve(ratios[run])}"/>`,
  );
  return html`<h2>Performance profile</h2>
<p class="soft">The share of the ${ratios[0].length} instances that each run proves within so many times the fastest one's time.</p>
${legend(...styles.map(([colour, , symbol], run): [string, string, string] => [colour, symbol, `${runLetter(run)}: ${shortened(names[run])}`]))}
<div class="tall">${chart('Performance profile', 100, curves, xTicks, yTicks)}</div>`;
}
