// What a header says of its unit: "Lead time (days)", "annual holding cost %", "rate (units/h)".

import { type Span, spanNamed } from './spans.js';
import { isSpeedWord, withoutAccents } from './vocabulary.js';

export interface Unit {
  readonly isPercent: boolean;
  /** Of calendar time; and whether the number is for each such span. */
  readonly span?: Span;
  readonly isPerSpan: boolean;
  /** Of the hour, minute or second that it is counted in, and that it is for each of. */
  readonly seconds?: number;
  readonly perSeconds?: number;
  /** As in "per 100 units"; else 1. */
  readonly perUnits: number;
  readonly isInThousands: boolean;
}

const CLOCK_WORDS: readonly [RegExp, number][] = [
  [/^(s|secs?|segs?|seconds?|segundos?)$/, 1],
  [/^(mins?|minutes?|minutos?)$/, 60],
  [/^(h|hrs?|hours?|horas?|hourly)$/, 3600],
];
const PER = /^(\/|per|por|ao|a)$/;
const ADJECTIVE = /(ly|al|ari[oa])$/;

export function unitIn(title: string): Unit {
  const words = wordsOf(title);
  const isPer = (place: number): boolean => PER.test(words[place - 1] ?? '') || ADJECTIVE.test(words[place]);
  const secondsAt = words.map((word) => CLOCK_WORDS.find(([pattern]) => pattern.test(word))?.[1]);
  // A first letter on its own is a data name, such as the paper's D; and "week 1" is a date.
  const mayBeUnit = (word: string, place: number): boolean =>
    (place > 0 || word.length > 1) && !/^\d/.test(words[place + 1] ?? '');
  const spanAt = words.findLastIndex((word, place) => mayBeUnit(word, place) && spanNamed(word));
  const countAt = words.findIndex((word, place) => /^10+$/.test(word) && isPer(place));
  return {
    isPercent: /%|percent|por ?cento/i.test(title),
    span: spanNamed(words[spanAt] ?? ''),
    isPerSpan: spanAt >= 0 && isPer(spanAt),
    seconds:
      secondsAt.findLast((seconds, place) => seconds && place > 0 && !isPer(place)) ??
      (/^horas?$/.test(words[0]) ? 3600 : undefined),
    perSeconds: secondsAt.findLast((seconds, place) => seconds && isPer(place)),
    perUnits: Number(words[countAt] ?? 1),
    isInThousands: words.some(
      (word, place) => /^(k|000s?|1000s?|thousands?|mil|milhares)$/.test(word) && place !== countAt,
    ),
  };
}

/** Whether a header gives units in a time, where the model wants the time for a unit. */
export function isSpeed(title: string): boolean {
  const { seconds, perSeconds } = unitIn(title);
  return seconds === undefined && (perSeconds !== undefined || isSpeedWord(title));
}

function wordsOf(title: string): string[] {
  const text = withoutAccents(title.replace(/([a-z])([A-Z])/g, '$1 $2'))
    .toLowerCase()
    .replace(/\b(work(ing)?|business)[\s_]*days?\b|\bdias? ut(eis|il)\b/g, 'workday')
    .replace(/\b(p\.\s?a|a\.\s?a)\b\.?|\bpa\b/g, 'per year')
    .replace(/\ba\.\s?m\b\.?/g, 'per month');
  return text.match(/[a-z]+|\d+s?|\//g) ?? [];
}
