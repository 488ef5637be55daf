import type { Instance } from '../problem/instance.js';
import type { Problem } from '../problem/problem.js';
import type { Result, ResultWithPlan, StopReason } from '../problem/result.js';
import { countOf, describeSize } from '../problem/shapes.js';
import { toProblem } from '../problem/validate.js';
import { briefDecimal, percent, plainDecimal } from '../text/numbers.js';
import { printable, shortened } from '../text/printable.js';
import { table } from './table.js';
import { type Terminal, wrapped } from './terminal.js';

/** Unless all are asked for. */
const ITEMS_SHOWN = 30;
const PERIODS_SHOWN = 60;
const LABEL_LENGTH = 20;

const STOP_REASONS: Readonly<Record<StopReason, string>> = {
  gap: 'proved within the gap',
  infeasible: 'no plan can meet the demand within the capacity',
  'time-limit': 'the time limit ended the search',
  interrupted: 'the search was interrupted',
  finished: 'the method has finished, and proves no more',
  numerical: 'rounding error prevented a proof',
};

/** What `lotsize solve` prints. The verdict comes last, where it stays on the screen. */
export function solveReport(instance: Instance, result: Result, terminal: Terminal, showAll: boolean): string {
  const report = new SolveReport(instance, terminal, showAll);
  const tables = result.plan ? [report.lots(result), report.load(result), report.costs(result)] : [];
  return `${[report.reading(), ...tables, report.verdict(result)].join('\n\n')}\n`;
}

class SolveReport {
  private readonly problem: Problem;
  private readonly items: string[];
  private readonly periods: string[];

  constructor(
    private readonly instance: Instance,
    private readonly terminal: Terminal,
    showAll: boolean,
  ) {
    this.problem = toProblem(instance);
    const labels = (count: number, limit: number, given?: readonly string[]): string[] =>
      Array.from({ length: showAll ? count : Math.min(count, limit) }, (_, index) =>
        shortened(given?.[index] ?? String(index + 1), LABEL_LENGTH),
      );
    this.items = labels(this.problem.itemCount, ITEMS_SHOWN, instance.items);
    this.periods = labels(this.problem.periodCount, PERIODS_SHOWN, instance.periods);
  }

  reading(): string {
    const { name = 'instance', notes = [], capacity } = this.instance;
    const unlimited = capacity === undefined ? ['Note: no Capacity is given, so capacity is unlimited'] : [];
    const title = this.heading(`${name}: ${describeSize(this.problem)}`);
    return [title, ...[...notes, ...unlimited].map((note) => this.sentence(note))].join('\n');
  }

  lots({ plan }: ResultWithPlan): string {
    const { items, periods, problem } = this;
    const rows = items.map((label, item) => [
      label,
      ...periods.map((_, period) => (plan.setup[item][period] ? briefDecimal(plan.production[item][period]) : '.')),
    ]);
    const parts = [this.heading('Lots to make, by period'), table(['Item', ...periods], rows, this.terminal)];
    if (items.length < problem.itemCount || periods.length < problem.periodCount) {
      const shown = `${items.length} of ${countOf(problem.itemCount, 'item')} and ${periods.length} of ${countOf(problem.periodCount, 'period')}`;
      parts.push(this.sentence(`Showing ${shown}. For the rest, use --all or -o plan.json.`));
    }
    return parts.join('\n');
  }

  load({ plan }: ResultWithPlan): string {
    const { itemCount, periodCount, unitTime, setupTime, capacity } = this.problem;
    const rows = this.periods.map((label, period) => {
      let making = 0;
      let settingUp = 0;
      for (let item = 0; item < itemCount; item++) {
        making += unitTime[item * periodCount + period] * plan.production[item][period];
        settingUp += setupTime[item * periodCount + period] * plan.setup[item][period];
      }
      const limit = capacity[period];
      const used = limit > 0 && limit < Infinity ? `${((100 * (making + settingUp)) / limit).toFixed(1)}%` : '';
      const times = [making, settingUp, making + settingUp].map(briefDecimal);
      return [label, ...times, limit < Infinity ? briefDecimal(limit) : 'unlimited', used];
    });
    const head = ['Period', 'Making', 'Setups', 'Load', 'Capacity', 'Used'];
    return `${this.heading('Load against capacity')}\n${table(head, rows, this.terminal)}`;
  }

  costs({ costs, totalCost, objectiveIncludesProduction }: ResultWithPlan): string {
    const amounts = { Setup: costs.setup, Holding: costs.holding, Production: costs.production, Total: totalCost };
    const rows = Object.entries(amounts).map(([name, amount]) => [name, plainDecimal(amount)]);
    const meaning = objectiveIncludesProduction
      ? 'OBJ is the total cost.'
      : 'OBJ is setup plus holding cost: production costs the same in every plan.';
    return [this.heading('Costs'), table(['Cost', 'Amount'], rows, this.terminal), this.sentence(meaning)].join('\n');
  }

  verdict({ status, stopReason, objective, bound, gap, method, seconds }: Result): string {
    const { paint } = this.terminal;
    const colour = { optimal: paint.green, feasible: paint.yellow, infeasible: paint.red, 'no-plan': paint.red }[
      status
    ];
    const figures = [
      objective === null ? '' : paint.bold(`OBJ = ${plainDecimal(objective)}`),
      bound === null ? '' : `bound ${briefDecimal(bound)}`,
      gap === null ? '' : `gap ${percent(gap)}`,
    ].filter((figure) => figure !== '');
    const headline = colour(
      this.sentence(`${status}: ${STOP_REASONS[stopReason]} (${method}, ${seconds.toFixed(3)} s)`),
    );
    return figures.length > 0 ? `${headline}\n${figures.join('   ')}` : headline;
  }

  private heading(text: string): string {
    return this.terminal.paint.bold(this.sentence(text));
  }

  private sentence(text: string): string {
    return wrapped(printable(text), this.terminal.width);
  }
}
