// The words that headers use, in English and Portuguese.

import { inWords } from '../../base/text/words.js';
import { FIELDS, isTableField, TABLE_FIELDS, type TableField } from '../../model/fields.js';

/** A column that says what a row is about. */
export type KeyColumn = 'item' | 'period' | 'resource' | 'parent' | 'component';

/** A column that tells apart several rows of one item, whose quantities add up. */
export type PartColumn = 'location' | 'customer' | 'order';

/** A `quantity` is of whatever the table holds. A `remark`, a `total` and the `result` of a plan are not read. */
export type HeaderMeaning = KeyColumn | PartColumn | TableField | 'quantity' | 'scrap' | 'remark' | 'total' | 'result';

/** Codes come before names: where a table has both, the code identifies the item. */
const ITEM_WORDS = `sku, item code, product code, part number, part no, item id, product id, item number, item no,
  código, cód, código item, código produto, code, item, items, itens, product, products, produto, produtos, part, peça,
  material, article, artigo, item name, product name, name, nome, id`;

/** Those for the fields stand with their features. */
const WORDS: Readonly<Partial<Record<HeaderMeaning, string>>> = {
  item: ITEM_WORDS,
  period: `period, periods, período, períodos, t, week, weeks, semana, semanas, month, months, mês, meses, day, dia, date,
    data, due date, delivery date, data entrega, requirement date, data necessidade, week starting, bucket`,
  resource:
    'resource, resources, recurso, recursos, machine, máquina, line, linha, work center, work centre, centro trabalho',
  parent: 'parent, parent item, assembly, pai, item pai, produto pai, conjunto',
  component: 'component, component item, child, componente, filho, item filho, insumo',
  quantity: 'quantity, qty, quantidade, qtd, qtde, quant, units, unidades, value, volume, quantity per, qty per',
  remark: `description, item description, product description, descrição, note, notes, comment, comments, remark, remarks,
    obs, observação, observações, nota, notas, comentário, unit, uom, unit measure, unidade, un, unidade medida, family,
    família, category, categoria, average, média`,
  customer: 'customer, cliente, channel, canal, region, região',
  order: 'order number, order no, order id, sales order, número pedido',
  location:
    'location, location id, site, plant, warehouse, store, depot, local, planta, depósito, armazém, loja, filial',
  scrap: 'scrap, scrap rate, component scrap, loss, waste, refugo, sucata, perdas',
  result: `net requirements, projected on hand, projected available, projected available balance, projected stock,
    projected inventory, planned order receipts, planned order releases, planned receipts, planned orders,
    necessidades líquidas, estoque projetado, liberação ordens, ordens planejadas`,
  total: `total, totals, totais, sum, soma, subtotal, grand total, total geral, total demand, demanda total, total result,
    total resultado`,
};

/** These give units in a time, which is 1 over the unit time. */
const SPEED_WORDS = `production rate, run rate, speed, throughput, units per hour, pieces per hour, units per minute,
  velocidade, taxa produção, peças por hora, unidades por hora`;

/** Format version 1 lets an item have one of these as its label, with no mark. */
const LATER_WORDS: Readonly<Partial<Record<TableField, string>>> = {
  demand: 'gross requirements, gross requirement, requirements, necessidades brutas, necessidade bruta',
  initialStock:
    'stock on hand, on hand inventory, on hand quantity, quantity on hand, current stock, beginning inventory, estoque atual',
  holdingCost: 'holding rate, carrying rate, holding cost rate',
  unitCost: 'standard cost',
  unitTime: `cycle time, tempo ciclo, ${SPEED_WORDS}`,
};

const IN_BRACKETS = /[([][^()[\]]*[)\]]/g;
/** A unit with no brackets, before or after a data name. `unitIn` says what it means. */
const UNIT_WORDS =
  /^(annual|yearly|monthly|weekly|daily) |( (in|em|per|por))? ?(%|\b(units?|percent(age)?|(work(ing)? ?)?days?|weeks?|months?|years?|yr|dias?|semanas?|mes(es)?|anos?|anual|mensal|semanal|h|hrs?|hours?|horas?|mins?|minut[eo]s?|secs?|seconds?|segundos?))$/;

type Dictionary = ReadonlyMap<string, HeaderMeaning>;
let dictionaries: readonly [first: Dictionary, later: Dictionary] | undefined;

/** In any case, with or without accents, small words and a unit. */
export function meaningOfWord(text: string): HeaderMeaning | undefined {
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
  return meaning === 'scrap' ? meaning : asField(meaning);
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

/** Of two headers that both name the item, the lower is the one to use. */
export function itemWordRank(text: string): number {
  return ITEM_WORDS.split(',').findIndex((word) => folded(word) === folded(text));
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

/** `setup cost`, for `setupCost`. */
export function titleOf(field: TableField): string {
  return field === 'bom' ? 'BOM' : inWords(field);
}

export function asField(meaning: string | undefined): TableField | undefined {
  return meaning !== undefined && isTableField(meaning) ? meaning : undefined;
}

export function withoutAccents(text: string): string {
  return text.normalize('NFKD').replace(/[\u0300-\u036f]/g, '');
}

function vocabulary(): [string, HeaderMeaning][] {
  // As a column of items, a changeover is a setup. Those between two items have tables of their own.
  const fields = TABLE_FIELDS.filter(
    (field) => !FIELDS[field].hasNoSheet && (FIELDS[field].axes.length < 3 || !FIELDS[field].isOfSequences),
  );
  const own = fields.map((field) => [field, titleOf(field)]);
  const others = fields.map((field) => [field, FIELDS[field].words ?? titleOf(field)]);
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
