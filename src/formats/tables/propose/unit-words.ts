// What a header says of its unit: "Lead time (days)", "annual holding cost %", "rate (units/h)".

import { withoutAccents } from '../../../base/text/words.js';
import { FIELDS, type TableField } from '../../../model/fields.js';
import { isSpeedWord } from '../cells/vocabulary.js';
import type { Unit } from '../reading/reading.js';
import { asClock, timeUnitNamed } from '../reading/spans.js';
import { isMeasure } from '../record/measures.js';

const PER = /^(\/|per|por|ao|a)$/;
const ADJECTIVE = /(ly|al|ari[oa])$/;

/** Undefined if it says nothing. */
export function unitIn(title: string, field?: TableField): Unit | undefined {
  const words = wordsOf(title);
  const isPer = (place: number): boolean => PER.test(words[place - 1] ?? '') || ADJECTIVE.test(words[place]);
  // A first letter on its own is a data name, such as the paper's D; and "week 1" is a date.
  const times = words.map((word, place) =>
    (place > 0 || word.length > 1) && !/^\d/.test(words[place + 1] ?? '') ? timeUnitNamed(word) : undefined,
  );
  const counted = times.filter((time, place) => time && !isPer(place));
  const clock = counted.findLast(asClock);
  const per = times.findLast((time, place) => time && isPer(place));
  const countAt = words.findIndex((word, place) => /^10+$/.test(word) && isPer(place));
  const isInThousands = words.some(
    (word, place) => /^(k|000s?|1000s?|thousands?|mil|milhares)$/.test(word) && place !== countAt && words.length > 1,
  );
  const measure = /[([]\s*(?:in |em )?([^()[\]]+?)\s*[)\]]/.exec(title)?.[1] ?? '';
  const unit: Unit = {
    ...(counted.length > 0 && { in: clock ?? counted.at(-1) }),
    ...(per && { per }),
    ...(field && FIELDS[field].unit === 'quantity' && isMeasure(measure) && !/^units?$/i.test(measure) && { measure }),
    ...(countAt >= 0 && { perUnits: Number(words[countAt]) }),
    ...(isInThousands && { times: 1000 }),
    ...(/%|percent|pct|por ?cento/i.test(title) && { isPercent: true }),
    ...(/^[^([]*(holding|carrying|cost)[\s_]*rate/i.test(title) &&
      field &&
      FIELDS[field].unit === 'money' && { isRate: true }),
    ...(field === 'unitTime' && !clock && (asClock(per) || isSpeedWord(title)) && { isSpeed: true }),
  };
  return Object.keys(unit).length > 0 ? unit : undefined;
}

function wordsOf(title: string): string[] {
  const text = withoutAccents(title.replace(/([a-z])([A-Z])/g, '$1 $2'))
    .toLowerCase()
    .replace(/\b(work(ing)?|business)[\s_]*days?\b|\bdias? ut(eis|il)\b/g, 'workday')
    .replace(/\b(p\.\s?a|a\.\s?a)\b\.?|\bpa\b/g, 'per year')
    .replace(/\ba\.\s?m\b\.?/g, 'per month');
  return text.match(/[a-z]+|\d+s?|\//g) ?? [];
}
