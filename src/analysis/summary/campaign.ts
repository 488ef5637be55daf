// The results files of one run, merged.

import { readInput } from '../../base/files/input-files.js';
import { plainDecimal } from '../../base/text/numbers.js';
import { printable } from '../../base/text/printable.js';
import type { ResultRecord } from '../../formats/results/format.js';
import { type FoundRecord, readResults } from '../../formats/results/read.js';
import { DEFAULT_SEED } from '../../solvers/runtime/method.js';

export interface Campaign {
  readonly files: readonly string[];
  /** One for each instance and seed: its last line. */
  readonly records: readonly ResultRecord[];
  /** For each of those with several lines, where they are. */
  readonly doubled: readonly string[];
}

/** So many times that only rise are unlikely to be durations; and so is one this long. */
const [RISING_LINES, LONGEST_SECONDS] = [10, 1e6];

/** With `areSeeds`, each file stands for a seed, as a `saida.txt` cannot say its own. */
export async function readCampaign(
  files: readonly string[],
  { gap, seeds: areSeeds }: { readonly gap: number; readonly seeds?: boolean },
  warn: (message: string) => void,
): Promise<Campaign> {
  const byInstance = new Map<string, FoundRecord[]>();
  for (const file of files) {
    const found = readResults(await readInput(file), gap, warn);
    if (hasTimeStamps(found))
      warn(`${file}: the times look like time stamps, which getCplexTime() gives, and not durations`);
    for (const line of found) {
      const key = JSON.stringify([
        printable(line.record.instance),
        line.record.seed ?? (areSeeds ? file : DEFAULT_SEED),
      ]);
      byInstance.set(key, [...(byInstance.get(key) ?? []), line]);
    }
  }
  const outcomeOf = ({ record: { objective, status }, place }: FoundRecord): string =>
    `${objective === null ? status : plainDecimal(objective)} at ${place}`;
  return {
    files,
    records: [...byInstance.values()].map((lines) => lines[lines.length - 1].record),
    doubled: [...byInstance]
      .filter(([, lines]) => lines.length > 1)
      .map(([, lines]) => `${printable(lines[0].record.instance)} (${lines.map(outcomeOf).join(', ')})`),
  };
}

/** Names match across lists without their folder, their extension and their case, except where one list needs those to tell two apart. */
export function matcherFor(...lists: (readonly string[])[]): (name: string) => string {
  const short = (name: string): string =>
    baseNameOf(printable(name))
      .toLowerCase()
      .replace(/(\.[a-z][a-z0-9]{1,3})?(\.gz)?$/, '');
  const shared = new Set<string>();
  for (const names of lists) {
    const seen = new Set<string>();
    for (const name of new Set(names)) (seen.has(short(name)) ? shared : seen).add(short(name));
  }
  return (name) => (shared.has(short(name)) ? printable(name) : short(name));
}

/** The last part of a path, whether it was written on Windows or elsewhere. */
export function baseNameOf(name: string): string {
  return name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
}

function hasTimeStamps(found: readonly FoundRecord[]): boolean {
  const times = found.flatMap(({ record }) => (record.method === null ? (record.seconds ?? []) : []));
  const onlyRise = times.length >= RISING_LINES && times.every((time, line) => line === 0 || time > times[line - 1]);
  return onlyRise || times.some((time) => time > LONGEST_SECONDS);
}
