// The words that headers use, in English and Portuguese.
import { FIELDS, isTableField, TABLE_FIELDS, type TableField } from '../../model/fields.js';

/** A column that says what a row is about. */
export type KeyColumn = 'item' | 'period' | 'resource' | 'parent' | 'component';

/** A `quantity` is of whatever the table holds. A `remark` and a `total` are not read. */
export type HeaderMeaning = KeyColumn | TableField | 'quantity' | 'remark' | 'total';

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
    família, category, categoria, customer, cliente, order number, order no, average, média`,
  total: `total, totals, totais, sum, soma, subtotal, grand total, total geral, total demand, demanda total, total result,
    total resultado`,
};

/** In brackets. A percent sign changes what a number means, so it is never dropped as one. */
const UNIT = /[([][^%()[\]]*[)\]]/g;

let dictionary: ReadonlyMap<string, HeaderMeaning> | undefined;

/** In any case, with or without accents, small words and a unit. */
export function meaningOfWord(text: string): HeaderMeaning | undefined {
  dictionary ??= new Map(vocabulary().flatMap(([word, meaning]) => spellingsOf(word).map((key) => [key, meaning])));
  const [plain, damaged] = spellingsOf(text);
  return dictionary.get(plain) ?? dictionary.get(damaged);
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
  return field === 'bom' ? 'BOM' : field.replace(/[A-Z]/g, ' $&').toLowerCase();
}

export function asField(meaning: string | undefined): TableField | undefined {
  return meaning !== undefined && isTableField(meaning) ? meaning : undefined;
}

export function withoutAccents(text: string): string {
  return text.normalize('NFKD').replace(/[\u0300-\u036f]/g, '');
}

function vocabulary(): [string, HeaderMeaning][] {
  const own = TABLE_FIELDS.map((field) => [field, titleOf(field)]);
  const others = TABLE_FIELDS.map((field) => [field, FIELDS[field].words ?? titleOf(field)]);
  return [...own, ...Object.entries(WORDS), ...others].flatMap(([meaning, words]) =>
    words.split(',').map((word): [string, HeaderMeaning] => [word.trim(), meaning as HeaderMeaning]),
  );
}

/** The second is what is left of a word once a wrong encoding has ruined its accented letters. */
function spellingsOf(text: string): string[] {
  return [folded(text), folded(text.replace(/[\u0080-\u02ff\ufffd]/g, ''))];
}

function folded(text: string): string {
  return withoutAccents(text.replace(UNIT, ''))
    .toLowerCase()
    .replace(/[\s_](?:de|do|da|of|per|por)(?=[\s_])/g, '')
    .replace(/[\s_.:*#'"/\u00ad\u200b-\u200f\u2010-\u2015\u2060\ufeff-]/g, '');
}
