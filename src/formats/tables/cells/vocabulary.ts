// Looks up a header among the words of `words.ts` and of the features.

import { inWords, withoutAccents } from '../../../base/text/words.js';
import { FIELDS, isTableField, TABLE_FIELDS, type TableField } from '../../../model/fields.js';
import { LATER_WORDS, SPEED_WORDS, WORDS, type WordMeaning } from './words.js';

export type HeaderMeaning = WordMeaning | TableField;

const IN_BRACKETS = /[([][^()[\]]*[)\]]/g;
/** A unit with no brackets, before or after a data name. `unitIn` says what it means. */
const UNIT_WORDS =
  /^(annual|yearly|monthly|weekly|daily) |( (in|em|per|por))? ?(%|\b(units?|percent(age)?|(work(ing)? ?)?days?|weeks?|months?|years?|yr|dias?|semanas?|mes(es)?|anos?|anual|mensal|semanal|h|hrs?|hours?|horas?|mins?|minut[eo]s?|secs?|seconds?|segundos?))$/;

const WITH_UNITS = /^(scrap|duration|quantity|openQuantity)$/;
const LABELS =
  /^(item|parent|component|resource|site|customer|supplier|order|lot|operation|family|position|line|unit|version|remark|period|from|to)$/;

type Dictionary = ReadonlyMap<string, HeaderMeaning>;
let dictionaries: readonly [first: Dictionary, later: Dictionary] | undefined;

/** In any case, with or without accents, small words and a unit. */
export function meaningOfWord(text: string): HeaderMeaning | undefined {
  // No word has a run of figures outside brackets, and most codes of items do.
  if (/^[^([]*\d\d[^)\]]*$/.test(text) && !/ /.test(text)) return undefined;
  let meaning = lookUp(text, 0) ?? lookUp(text, 1);
  if (meaning || text.length > 60) return meaning;
  let rest = withoutAccents(text)
    .replace(IN_BRACKETS, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/[\s_/,]+/g, ' ')
    .trim();
  meaning = lookUp(rest, 0) ?? lookUp(rest, 1);
  while (!meaning && UNIT_WORDS.test(rest)) {
    rest = rest.replace(UNIT_WORDS, '');
    meaning = lookUp(rest, 0) ?? lookUp(rest, 1);
  }
  return WITH_UNITS.test(meaning ?? '') ? meaning : (asField(meaning) ?? meaningOfCompound(text));
}

/** Such as "Order Lines/Product", "ProductColor", "SupplierID" or "warehouse name". */
function meaningOfCompound(text: string): HeaderMeaning | undefined {
  const [, last] = /^[^/]*\b(?:lines?|items|components|operations)\s*\/(.+)$/i.exec(text) ?? [];
  if (last) return meaningOfWord(last);
  const [, rest] = /^(?:product|item|material|order|forecast|warehouse|ship)(.{3,})$/.exec(folded(text)) ?? [];
  const own = rest && lookUp(rest, 0);
  if (own && (/^(remark|cost|position|site)$/.test(own) || rest === 'sku' || rest === 'period')) return own;
  const [, stem, ending] =
    /^(.{2,}?)(id|code|no|nr|num|number|key|ref|name|description|desc)$/.exec(folded(text)) ?? [];
  const meaning = stem && lookUp(stem, 0);
  if (!meaning || !LABELS.test(meaning)) return undefined;
  const isOfItems = meaning === 'item' || meaning === 'parent' || meaning === 'component';
  return ending.startsWith('desc') || (ending === 'name' && meaning !== 'item' && isOfItems)
    ? meaning === 'item'
      ? 'description'
      : 'remark'
    : meaning;
}

/** Whether format version 1 knew the word. */
export function isFirstWord(text: string): boolean {
  return !text.includes('%') && lookUp(text, 0) !== undefined;
}

export function isSpeedWord(text: string): boolean {
  return SPEED_WORDS.split(',').some((word) => folded(word) === folded(text));
}

/** Whether a header is only a name, which several codes may share or spell in other ways. */
export function isNameWord(text: string): boolean {
  return /n[ao]me$/.test(folded(text));
}

function lookUp(text: string, version: 0 | 1): HeaderMeaning | undefined {
  const dictionaryOf = (words: [string, HeaderMeaning][]): Dictionary =>
    new Map(words.flatMap(([word, meaning]) => spellingsOf(word).map((key) => [key, meaning])));
  dictionaries ??= [dictionaryOf(vocabulary()), dictionaryOf(split(Object.entries(LATER_WORDS)))];
  const [plain, damaged] = spellingsOf(text);
  return dictionaries[version].get(plain) ?? dictionaries[version].get(damaged);
}

/** Of two headers with one meaning, the lower is the one to use. A name comes after any code. */
export function wordRank(text: string, meaning: WordMeaning): number {
  const words = WORDS[meaning]?.split(',') ?? [];
  const rank = words.findIndex((word) => folded(word.trim()) === folded(text));
  return rank >= 0 ? rank : /sku$/i.test(text) ? 0 : isNameWord(text) ? words.length : words.length / 2;
}

/** A known word that one slip of the fingers would turn into this text. */
export function nearestWord(text: string): string | undefined {
  const typed = folded(text);
  const lessOne = (word: string): string[] => [
    word,
    ...[...word].map((_, at) => word.slice(0, at) + word.slice(at + 1)),
  ];
  const variants = new Set(typed.length > 3 && typed.length < 40 ? lessOne(typed) : []);
  return vocabulary().find(([word]) => lessOne(folded(word)).some((variant) => variants.has(variant)))?.[0];
}

export function asField(meaning: string | undefined): TableField | undefined {
  return meaning !== undefined && isTableField(meaning) ? meaning : undefined;
}

function vocabulary(): [string, HeaderMeaning][] {
  // As a column of items, a changeover is a setup. Those between two items have tables of their own.
  const fields = TABLE_FIELDS.filter((field) => FIELDS[field].axes.length < 3 || !FIELDS[field].isOfSequences);
  const own = fields.map((field) => [field, inWords(field)]);
  const others = fields.map((field) => [field, FIELDS[field].words ?? inWords(field)]);
  return split([...own, ...Object.entries(WORDS), ...others]);
}

function split(lists: readonly string[][]): [string, HeaderMeaning][] {
  return lists.flatMap(([meaning, words]) =>
    words.split(',').map((word): [string, HeaderMeaning] => [word.trim(), meaning as HeaderMeaning]),
  );
}

/** The second is what is left of a word once a wrong encoding has ruined its accented letters. */
function spellingsOf(text: string): string[] {
  return [folded(text), folded(text.replace(/[\u0080-\u02ff\ufffd]/g, ''))];
}

function folded(text: string): string {
  return withoutAccents(text.replace(IN_BRACKETS, ''))
    .toLowerCase()
    .replace(/[\s_](?:de|do|da|of|per|por)(?=[\s_])/g, '')
    .replace(/[\s_.:*#'"/\u00ad\u200b-\u200f\u2010-\u2015\u2060\ufeff-]/g, '');
}
