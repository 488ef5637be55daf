// Usage: tabulate.js paper|trigeiro|apart|instances|published|growth|scaling|plants|threads|mixes FOLDER ARGUMENTS…
// Prints the table of one benchmark from the results that its script has left in FOLDER.

import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { mean } from '../../src/analysis/summary/run-showing.js';
import { groupedBy } from '../../src/base/arrays.js';
import type { Result } from '../../src/model/result.js';
import { table } from '../../src/report/terminal/table.js';
import { terminalOf } from '../../src/report/terminal/terminal.js';
import { type Answer, checkAgreement, readAnswers, readKnownBounds } from './answers.js';
import { compare, isProved } from './comparison.js';

/** The first row is the head. */
type Rows = string[][];

interface Usage {
  readonly seconds: number;
  readonly megabytes: number;
}

const [kind, folder, ...rest] = process.argv.slice(2);
const answersOf = (solver: string): Answer[] => readAnswers(join(folder, `${solver}.jsonl`));
const jsonIn = <Value>(name: string): Value => JSON.parse(readFileSync(join(folder, name), 'utf8'));

const figure = (value: number, unit: string): string =>
  Number.isFinite(value) ? `${Number(value.toPrecision(3))}${unit}` : '-';
const beside = (value: number, base: number, unit: string): string =>
  `${figure(value, unit)} (${figure(value / base, 'x')})`;
const outcomeOf = ({ status, gap }: Answer): string => (gap === null ? status : figure(100 * gap, '%'));

/** By kind and size, the slowest first. HiGHS has proved each instance; one that we do not prove has its whole limit. */
function mixes(ways: string[]): Rows {
  const read = (name: string): Answer[] =>
    answersOf(name).map((answer) => ({ ...answer, instance: answer.instance.replace(/\.\w+$/, '') }));
  const [theirs, ...ours] = ['highs', ...ways].map(read);
  checkAgreement({ highs: theirs, ...Object.fromEntries(ways.map((way, rank) => [way, ours[rank]])) });
  const counted = [...theirs.keys()];
  const speedOf = (own: Answer[], indices: number[]): number =>
    Math.exp(mean(indices.map((index) => Math.log(theirs[index].seconds / own[index].seconds))));
  const rowOf = ([name, indices]: [string, number[]]): string[] => {
    const lagOf = (index: number): number => Math.max(...ours.map((own) => own[index].seconds)) - theirs[index].seconds;
    const [worst] = indices.toSorted((one, other) => lagOf(other) - lagOf(one));
    return [
      name,
      `${indices.length}`,
      figure(Math.exp(mean(indices.map((index) => Math.log(theirs[index].seconds)))), ' s'),
      ...ours.map((own) => figure(speedOf(own, indices), 'x')),
      `${indices.filter((index) => lagOf(index) > 1).length}`,
      `${theirs[worst].instance}, ${figure(lagOf(worst), ' s')}`,
    ];
  };
  const groups = [...groupedBy(counted, (index) => theirs[index].instance.replace(/-\d+$/, ''))];
  groups.sort(([, one], [, other]) => speedOf(ours[0], one) - speedOf(ours[0], other));
  return [
    ['mix', 'HiGHS proves', 'in', ...ways, 'over 1 s behind', 'furthest behind'],
    ...groups.map(rowOf),
    rowOf(['all', counted]),
  ];
}

function paper(parameters: string[]): Rows {
  const [baselineProcess, ourProcess, bareNode, trivialSolve] = parameters.map(Number);
  const peers = parameters.slice(4);
  const solvers = ['lotsize', 'baseline', ...peers];
  const answers = solvers.map(answersOf);
  checkAgreement(Object.fromEntries(solvers.map((solver, rank) => [solver, answers[rank]])));
  if (!answers.flat().every(isProved)) throw new Error('an instance was not proved');
  const [ours, ...theirs] = answers;
  const blanks = peers.map(() => '');
  return [
    ['', ...solvers],
    ...ours.map(({ instance, objective, seconds }, index) => [
      `${instance}, OBJ ${objective}`,
      figure(seconds, ' s'),
      ...theirs.map((own) => beside(own[index].seconds, seconds, ' s')),
    ]),
    ['whole process', figure(ourProcess, ' s'), beside(baselineProcess, ourProcess, ' s'), ...blanks],
    ['trivial solve, over node -e 0', beside(trivialSolve, bareNode, ' s'), '', ...blanks],
  ];
}

function trigeiro([boundsPath, ...rivals]: string[]): Rows {
  const ours = answersOf('lotsize');
  const known = readKnownBounds(boundsPath);
  checkAgreement({ ours, known });
  const counts = (answers: Answer[]): string[] => [
    `${answers.filter(({ objective }) => objective !== null).length} of ${answers.length}`,
    `${answers.filter(isProved).length}`,
  ];
  const rivalRow = (rival: string): string[] => {
    const theirs = answersOf(rival);
    checkAgreement({ ours, known, [rival]: theirs });
    const { bothProve, speedUp, neitherProves, ourGap, theirGap, worse } = compare(ours, theirs);
    const gaps = `${figure(100 * ourGap, '%')} / ${figure(100 * theirGap, '%')} = ${figure(ourGap / theirGap, '')}`;
    return [
      rival,
      ...counts(theirs),
      `${figure(speedUp, 'x')} on ${bothProve}`,
      `${gaps} on ${neitherProves}`,
      worse.join('\n') || 'none',
    ];
  };
  return [
    ['solver', 'plans', 'proved', 'our speed, both prove', 'our gap / theirs, neither proves', 'our gap is wider'],
    ['lotsize', ...counts(ours), '', '', ''],
    ...rivals.map(rivalRow),
  ];
}

function apart(rivals: string[]): Rows {
  const ours = answersOf('apart');
  const rivalRow = (rival: string): string[] => {
    const theirs = answersOf(rival).filter((answer) => ours.some(({ instance }) => instance === answer.instance));
    checkAgreement({ ours, [rival]: theirs });
    const { bothProve, speedUp } = compare(ours, theirs);
    return [rival, `${figure(speedUp, 'x')} on ${bothProve}`];
  };
  return [['solver', 'our speed with a process for each, both prove'], ...rivals.map(rivalRow)];
}

function instances([boundsPath, ...rivals]: string[]): Rows {
  const solvers = ['lotsize', ...rivals];
  const answers = solvers.map(answersOf);
  const known = readKnownBounds(boundsPath);
  checkAgreement({ ...Object.fromEntries(solvers.map((solver, rank) => [solver, answers[rank]])), known });
  const cells = (answer: Answer): string[] => [
    answer.objective?.toFixed(2) ?? '-',
    isProved(answer) ? 'proved' : (answer.bound?.toFixed(0) ?? '-'),
    figure(answer.seconds, ' s'),
  ];
  return [
    ['instance', ...solvers.flatMap((solver) => [`${solver} plan`, 'bound', 'time'])],
    ...answers[0].map(({ instance }, index) => [instance, ...answers.flatMap((own) => cells(own[index]))]),
  ];
}

/** A published plan has only six digits, and may have been found under slightly other rules. */
function published([bestPath]: string[]): Rows {
  const lines = readFileSync(bestPath, 'utf8')
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(','));
  const best = new Map(lines.map(([name, cost]) => [name, Number(cost)]));
  const ours = answersOf('lotsize');
  const excessOf = (cost: number | null, { instance }: Answer): number =>
    (cost ?? Infinity) / (best.get(instance) ?? NaN) - 1;
  const excesses = ours.map((answer) => excessOf(answer.objective, answer));
  const overBest = ours.filter((answer) => excessOf(answer.bound ?? 0, answer) > 1e-5);
  return [
    ['of', `${ours.length} instances`],
    ['proved', `${ours.filter(isProved).length}`],
    ['cheaper than the published best', `${excesses.filter((excess) => excess < -1e-5).length}`],
    ['dearer', `${excesses.filter((excess) => excess > 1e-5).length}`],
    ['mean excess', figure(100 * mean(excesses), '%')],
    ['largest excess', figure(100 * Math.max(...excesses), '%')],
    ['mean gap', figure(100 * mean(ours.map(({ gap }) => gap ?? Infinity)), '%')],
    ['longest time', figure(Math.max(...ours.map(({ seconds }) => seconds)), ' s')],
    ['our bound is over it', overBest.map(({ instance }) => instance).join('\n') || 'never'],
  ];
}

function growth([sizes, ...rivals]: string[]): Rows {
  const row = (size: string): string[] => {
    const ours = jsonIn<Answer>(`${size}-lotsize.json`);
    const { seconds, megabytes } = jsonIn<Usage>(`${size}-lotsize.usage`);
    const rivalCells = (rival: string): string[] => {
      const kilobytes = jsonIn<number>(`${size}-${rival}.kilobytes`);
      const memory = kilobytes > 0 ? beside(kilobytes / 1024, megabytes, ' MB') : 'never started';
      if (statSync(join(folder, `${size}-${rival}.json`)).size === 0) return ['no answer', '-', memory];
      const theirs = jsonIn<Answer>(`${size}-${rival}.json`);
      checkAgreement({ ours: [ours], [rival]: [theirs] });
      return [outcomeOf(theirs), beside(theirs.seconds, seconds, ' s'), memory];
    };
    return [size, outcomeOf(ours), figure(seconds, ' s'), figure(megabytes, ' MB'), ...rivals.flatMap(rivalCells)];
  };
  const head = ['lotsize', ...rivals].flatMap((solver) => [`${solver} gap`, 'time', 'memory']);
  return [['items x periods', ...head], ...sizes.trim().split(/\s+/).map(row)];
}

/** Each name is `JOB-ITEMS`. A job's first size is the baseline of its others. */
function scaling(names: string[]): Rows {
  const runs = names.map((name) => {
    const [job, items] = name.split('-');
    return { job, items: Number(items), ...jsonIn<Usage>(`${name}.usage`) };
  });
  const rows = runs.map(({ job, items, seconds, megabytes }) => {
    const first = runs.find((run) => run.job === job) ?? runs[0];
    const ratios = [items / first.items, seconds / first.seconds, megabytes / first.megabytes];
    const figures = [figure(seconds, ' s'), figure(megabytes, ' MB'), ...ratios.map((ratio) => figure(ratio, 'x'))];
    return [job, String(items), ...figures];
  });
  return [['job', 'size', 'time', 'memory', 'size ratio', 'time ratio', 'memory ratio'], ...rows];
}

function plants(names: string[]): Rows {
  const row = (name: string): string[] => {
    const result = jsonIn<Result>(`${name}.result`);
    const { seconds, megabytes } = jsonIn<Usage>(`${name}.usage`);
    const phases = result.statistics.phases ?? [];
    const first = phases.findIndex(({ objective }) => objective !== null);
    // The time for reading the file is in no phase, and counts too.
    const later = phases.slice(first + 1).reduce((total, phase) => total + phase.seconds, 0);
    const costs = [result.objective, result.bound].map((cost) => cost?.toFixed(0) ?? '-');
    const gap = result.gap === null ? result.status : figure(100 * result.gap, '%');
    return [
      name,
      first < 0 ? '-' : figure(result.seconds - later, ' s'),
      ...costs,
      gap,
      figure(seconds, ' s'),
      figure(megabytes, ' MB'),
    ];
  };
  return [['plant', 'first plan by', 'plan', 'bound', 'gap', 'time', 'memory'], ...names.map(row)];
}

/** Two separate runs at once show the most that this machine's second core can add. */
function threads(): Rows {
  const [one, two, paired] = ['one', 'two', 'paired'].map(answersOf);
  checkAgreement({ one, two });
  const timeOf = (answer: Answer): string => (isProved(answer) ? figure(answer.seconds, ' s') : outcomeOf(answer));
  const row = (name: string, times: string[], pick: (answers: Answer[]) => Answer[]): string[] => [
    name,
    ...times,
    figure(compare(pick(two), pick(one)).speedUp, 'x'),
    figure(2 * compare(pick(paired), pick(one)).speedUp, 'x'),
  ];
  return [
    ['instance', 'one thread', 'two threads', 'speed-up', 'that of two separate runs'],
    ...one.map((answer, index) =>
      row(answer.instance, [answer, two[index]].map(timeOf), (answers) => [answers[index]]),
    ),
    row('geometric mean', ['', ''], (answers) => answers),
  ];
}

const TABLES: Readonly<Record<string, (parameters: string[]) => Rows>> = {
  paper,
  trigeiro,
  apart,
  instances,
  published,
  growth,
  scaling,
  plants,
  threads,
  mixes,
};
const [head, ...rows] = TABLES[kind](rest);
console.log(table(head, rows, { ...(await terminalOf(process.stdout)), width: 200 }));
