import { largest } from '../../base/arrays.js';
import { groupedDecimal } from '../../base/text/numbers.js';
import { shortened } from '../../base/text/printable.js';
import { capitalised } from '../../base/text/words.js';
import { loadsOf } from '../../model/plans/load.js';
import { type Step, stepsOf } from '../../model/plans/steps.js';
import type { Problem } from '../../model/problem.js';
import { resourceNoun } from '../../model/problem.js';
import type { Plan } from '../../model/result.js';
import { coordinate, legend } from './charts.js';
import { type Content, html } from './markup.js';

const MOST_STEPS = 5000;

/** For each machine, a bar for each period. Nothing if the plan has no sequence. */
export function ganttSection(problem: Problem, plan: Plan): Content {
  if (!plan.sequence) return false;
  const { labels } = problem;
  const periodCount = Math.min(
    problem.periodCount,
    Math.ceil((MOST_STEPS * problem.periodCount) / (plan.sequence.flat(2).length || 1)),
  );
  const charts = labels.resource.map((name, machine) => {
    if (problem.onMachine[machine].size === 0) return false;
    const steps = stepsOf(problem, plan, machine);
    const loads = loadsOf(problem, plan, machine, periodCount);
    const longest = largest(loads.flatMap(({ total, capacity }) => [total, capacity < Infinity ? capacity : 0])) || 1;
    const widthOf = (time: number): number => coordinate((100 * time) / longest);
    const rows = loads.map(({ capacity }, period) => {
      const bars = steps[period].map((step) => barsOf(step, labels.item[step.item], widthOf));
      const room = capacity < Infinity && html`<u style="width:${widthOf(capacity)}%"></u>`;
      return html`<span>${shortened(labels.period[period], 14)}</span><div>${room}${bars}</div>\n`;
    });
    return html`${problem.resourceCount > 1 && html`<h3>${capitalised(resourceNoun(problem))} ${name}</h3>`}<div class="gantt">${rows}</div>`;
  });
  return html`<h2>Sequence</h2>${legend(['amber', '■', 'setup'], ['blue', '■', 'run'], ['', '□', 'capacity'])}${charts}${
    periodCount < problem.periodCount &&
    html`<p class="soft">These are the first ${periodCount} periods. A workbook has them all.</p>`
  }`;
}

function barsOf(
  { position, quantity, setupTime, runTime }: Step,
  label: string,
  widthOf: (time: number) => number,
): Content {
  const run = `${label}: ${groupedDecimal(quantity)}`;
  return [
    position > 0 &&
      html`<i style="width:${widthOf(setupTime)}%" title="Setup for ${label}, in a time of ${groupedDecimal(setupTime)}"></i>`,
    quantity > 0 &&
      html`<b style="width:${widthOf(runTime)}%" title="${run}, in a time of ${groupedDecimal(runTime)}">${run}</b>`,
  ];
}
