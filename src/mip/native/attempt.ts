// One run of an installed HiGHS, through files. Its answer then gets the same checks as that of the built-in one.

import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { receiveMessageOnPort } from 'node:worker_threads';
import { withPlainLimits } from '../files/limits.js';
import { mpsLines } from '../files/mps.js';
import { ONE, withSafeNames } from '../files/names.js';
import type { SparseModel } from '../linear/linear-model.js';
import type { MipListener, RawAnswer, RawSettings } from '../linear/requests.js';
import { type NativeLink, type NativeNews, SOLUTION_FILE } from './program.js';

const [MODEL_FILE, OPTIONS_FILE, START_FILE, PLANS_FILE] = ['model.mps', 'options.txt', 'start.txt', 'improving.txt'];
const POLL_MS = 5;

const STATUSES: Readonly<Record<string, RawAnswer['status']>> = {
  Optimal: 'optimal',
  Infeasible: 'infeasible',
  Unbounded: 'unbounded',
  'Primal infeasible or unbounded': 'unbounded-or-infeasible',
  'Time limit reached': 'time-limit',
  'Solution limit reached': 'solution-limit',
  'Iteration limit reached': 'search-limit',
};

/** A line of the search's log: after the counts of nodes comes a share, and then the bound. */
const LOG_LINE = /^\s*\w?\s+\d+\s+\d+\s+\d+\s+[\d.]+%\s+(\S+)/gm;

/** Blocks its thread. */
export function runNative(
  { folder, port }: NativeLink,
  model: SparseModel,
  { options, start }: RawSettings,
  listener: MipListener,
): RawAnswer {
  const pathOf = (name: string): string => join(folder, name);
  const named = withSafeNames(withPlainLimits({ model, variableNames: [], constraintNames: [] }));
  for (const name of [SOLUTION_FILE, PLANS_FILE]) rmSync(pathOf(name), { force: true });
  writeFileSync(pathOf(MODEL_FILE), `${[...mpsLines(named)].join('\n')}\n`);
  const settings = {
    threads: 1,
    ...options,
    mip_improving_solution_save: true,
    mip_improving_solution_file: PLANS_FILE,
  };
  writeFileSync(
    pathOf(OPTIONS_FILE),
    Object.entries(settings)
      .map(([name, value]) => `${name}=${value}\n`)
      .join(''),
  );
  if (start) writeFileSync(pathOf(START_FILE), startText(model, start));
  port.postMessage([
    '--options_file',
    OPTIONS_FILE,
    '--solution_file',
    SOLUTION_FILE,
    ...(start ? ['--read_solution_file', START_FILE] : []),
    MODEL_FILE,
  ]);

  const sleeper = new Int32Array(new SharedArrayBuffer(4));
  let [log, plansLength] = ['', 0];
  for (let news: NativeNews | undefined; !(news && 'hasEnded' in news); news = receiveMessageOnPort(port)?.message) {
    if (news) {
      log += news.log;
      // The log rounds a bound to ten digits.
      for (const [, bound] of news.log.slice(0, news.log.lastIndexOf('\n')).matchAll(LOG_LINE))
        listener.bound?.(Number(bound) - 1e-9 * Math.abs(Number(bound)));
      continue;
    }
    Atomics.wait(sleeper, 0, 0, POLL_MS);
    const length = statSync(pathOf(PLANS_FILE), { throwIfNoEntry: false })?.size ?? 0;
    if (length === plansLength) continue;
    plansLength = length;
    const text = readFileSync(pathOf(PLANS_FILE), 'latin1');
    const values = listIn(text.slice(text.lastIndexOf('Objective')), 'Columns', 'x', model.cost.length);
    if (values) listener.solution(values);
  }
  return answerOf(model, readFileSync(pathOf(SOLUTION_FILE), 'latin1').replaceAll('\r', ''), log);
}

function answerOf({ cost, rowLower, integer }: SparseModel, text: string, log: string): RawAnswer {
  const [, statusText = 'nothing'] = /^Model status\n(.*)/.exec(text) ?? [];
  const [primal, dual = ''] = text.split('# Dual solution values');
  const figure = (title: string, source: string = log): number =>
    Number(new RegExp(`^\\s*${title}\\s+(\\S+)`, 'm').exec(source)?.[1].replace('inf', 'Infinity'));
  const [columns, rows] = [listIn(dual, 'Columns', 'x', cost.length), listIn(dual, 'Rows', 'c', rowLower.length)];
  const status = STATUSES[statusText] ?? 'failed';
  const bound = integer.includes(1) ? figure('Dual bound') : figure('Objective', primal);
  return {
    status,
    failure: status === 'failed' ? `its status is ${statusText}` : undefined,
    values: /^Feasible$/m.test(primal) ? listIn(primal, 'Columns', 'x', cost.length) : undefined,
    bound: Number.isNaN(bound) ? -Infinity : bound,
    duals: columns && rows && { columns, rows },
    nodes: figure('Nodes') || 0,
    iterations: figure('LP iterations') || figure('Simplex +iterations:') || 0,
  };
}

/** The values under a title, by the numbers in their names. Undefined if the list is not whole. */
function listIn(text: string, title: string, prefix: string, length: number): Float64Array | undefined {
  const [, count, body] = new RegExp(`^# ${title} (\\d+)\\r?\\n([^#]*)`, 'm').exec(text) ?? [];
  const lines = body?.split('\n').slice(0, -1) ?? [];
  if (lines.length < Number(count ?? Infinity)) return undefined;
  const values = new Float64Array(length);
  for (const [name, value] of lines.map((line) => line.split(' ')))
    if (name[0] === prefix && /^.\d+$/.test(name)) values[Number(name.slice(1)) - 1] = Number(value);
  return values;
}

function startText({ offset }: SparseModel, start: Float64Array): string {
  const lines = [
    ...Array.from(start, (value, variable) => `x${variable + 1} ${value}`),
    ...(offset === 0 ? [] : [`${ONE} 1`]),
  ];
  return `Model status\nUnknown\n\n# Primal solution values\nFeasible\nObjective 0\n# Columns ${lines.length}\n${lines.join('\n')}\n`;
}
