import { groupedDecimal } from '../../base/text/numbers.js';
import { shortened } from '../../base/text/printable.js';
import { isAtMost } from '../../base/tolerance.js';
import type { Labels } from '../../model/labels.js';
import { type Load, NEARLY_FULL, shareUsed } from '../../model/plans/load.js';
import { html, type Markup } from './markup.js';
import type { ResourceRecord } from './records.js';
import { linkTo } from './tables.js';

/** Each shade, from the least share of the capacity that it stands for. */
const SHADES = [
  [0, 'idle'],
  [Number.MIN_VALUE, 'under 75%'],
  [0.75, 'from 75%'],
  [NEARLY_FULL, 'full, from 95%'],
] as const;
const [OVERTIME, CLOSED] = [SHADES.length, SHADES.length + 1];
/** With more periods a cell has no room for its figure, and only some columns have a label. */
const MOST_FIGURES = 53;

/** A row for each resource, and a column for each period. */
export function heatMap(labels: Labels, records: readonly ResourceRecord[], resources: readonly number[]): Markup {
  const periods = labels.period;
  const step = periods.length > MOST_FIGURES ? Math.ceil(periods.length / 30) : 1;
  const isShort = periods.every(({ length }) => length <= 2 || length * periods.length <= 120);
  const titles = periods.flatMap((label, period) =>
    period % step > 0
      ? []
      : html`<th colspan="${Math.min(step, periods.length - period)}">${isShort ? label : html`<span>${shortened(label, 14)}</span>`}`,
  );
  const cellOf = (load: Load, period: number): Markup => {
    const { total, capacity } = load;
    const figure = shareUsed(load) && Math.round((100 * total) / capacity);
    const hint = `${periods[period]}: ${groupedDecimal(total)} of ${capacity < Infinity ? groupedDecimal(capacity) : 'no limit'}`;
    return html`<td class="h${shadeOf(load)}" title="${hint}">${figure}`;
  };
  const names = [...SHADES.map(([, name]) => name), 'overtime', 'closed'];
  return html`<p class="legend">The share of the capacity that is used: ${names.map((name, shade) => html`<span><i class="h${shade}">${name}</i></span> `)}</p>
<div class="scroll"><table class="heat${step > 1 ? ' fine' : periods.length > 36 && ' dense'}"><thead><tr><th>${titles}<tbody>${resources.map(
    (key) =>
      html`<tr><th>${linkTo({ text: labels.resource[key], view: 'resource', key })}${records[key].loads.map(cellOf)}\n`,
  )}</table></div>`;
}

function shadeOf({ total, capacity }: Load): number {
  if (!isAtMost(total, capacity)) return OVERTIME;
  return capacity === 0 ? CLOSED : SHADES.findLastIndex(([least]) => total / capacity >= least);
}
