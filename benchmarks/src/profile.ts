// Usage: profile.js FOLDER SOLVERS…
// Prints a performance profile (Dolan and Moré, 2002) as SVG, from the results that a script has left in FOLDER.

import { join } from 'node:path';
import { readAnswers } from './answers.js';
import { isProved } from './comparison.js';

const NAMES: Readonly<Record<string, string>> = { highs: 'native HiGHS', scip: 'SCIP' };
const COLOURS: readonly string[] = ['#0b62a4', '#c2510a', '#3d7a2e', '#777777'];
const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [640, 320, 60, 510, 20, 265];
const LINE_HEIGHT = 16;

const [folder, ...solvers] = process.argv.slice(2);
const times = solvers.map((solver) =>
  readAnswers(join(folder, `${solver}.jsonl`)).map((answer) => (isProved(answer) ? answer.seconds : Infinity)),
);
const ratios = times.map((own) =>
  own
    .map((seconds, index) => seconds / Math.min(...times.map((other) => other[index])))
    .filter(Number.isFinite)
    .sort((one, other) => one - other),
);
const decades = Math.max(1, Math.ceil(Math.log10(Math.max(...ratios.flat()))));
const xOf = (ratio: number): number => Math.round(LEFT + ((RIGHT - LEFT) * Math.log10(ratio)) / decades);
const yOf = (share: number): number => Math.round(BOTTOM - (BOTTOM - TOP) * share);
const text = (x: number, y: number, anchor: string, words: string, colour: string = '#333333'): string =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}" fill="${colour}">${words}</text>`;
const rule = (path: string): string => `<path d="${path}" stroke="#dddddd"/>`;

/** By solver. A name stands at the end of its curve, or under the name above if that is too near. */
function nameHeights(): number[] {
  const heights = ratios.map((own) => yOf(own.length / times[0].length) + 4);
  let above = -Infinity;
  for (const rank of [...heights.keys()].sort((one, other) => heights[one] - heights[other])) {
    above = Math.max(heights[rank], above + LINE_HEIGHT);
    heights[rank] = above;
  }
  return heights;
}

function curve(own: readonly number[], rank: number): string[] {
  const steps = own.map((ratio, index) => `H${xOf(ratio)}V${yOf((index + 1) / times[0].length)}`);
  const name = `${NAMES[solvers[rank]] ?? solvers[rank]}: ${own.length}`;
  return [
    `<path d="M${LEFT} ${BOTTOM}${steps.join('')}H${RIGHT}" fill="none" stroke="${COLOURS[rank]}" stroke-width="2.5"/>`,
    text(RIGHT + 8, nameHeights()[rank], 'start', name, COLOURS[rank]),
  ];
}

const lines = [
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="13">`,
  '<title>The share of instances that each solver proves within a factor of the fastest time</title>',
  `<rect width="${WIDTH}" height="${HEIGHT}" fill="#ffffff"/>`,
  ...[0, 0.25, 0.5, 0.75, 1].flatMap((share) => [
    rule(`M${LEFT} ${yOf(share)}H${RIGHT}`),
    text(LEFT - 8, yOf(share) + 4, 'end', `${100 * share}%`),
  ]),
  ...Array.from({ length: decades + 1 }, (_, decade) => 10 ** decade).flatMap((ratio) => [
    rule(`M${xOf(ratio)} ${TOP}V${BOTTOM}`),
    text(xOf(ratio), BOTTOM + 18, 'middle', `${ratio}×`),
  ]),
  text(
    (LEFT + RIGHT) / 2,
    HEIGHT - 12,
    'middle',
    `Share of ${times[0].length} instances proved within this factor of the fastest time`,
  ),
  ...ratios.flatMap(curve),
  '</svg>',
];
console.log(lines.join('\n'));
