// Decides a table's kind, from its name and from which columns it has. What each column means follows from that.

import { withoutAccents } from '../../../base/text/words.js';
import { axesOf, FIELDS, type TableField } from '../../../model/fields.js';
import { isBlank, textOf } from '../../../sheets/sheet.js';
import { filledColumns } from '../cells/headers.js';
import { rowFieldIn } from '../cells/labels.js';
import { asField, isNameWord, meaningOfWord } from '../cells/vocabulary.js';
import type { KindName } from '../reading/reading.js';
import { isFlow } from '../reading/subjects.js';
import { type DraftColumn, type TableDraft, wordsOf } from './draft.js';

export const NO_HEADER =
  'no header was found: one row must name the columns, such as item, setup cost, holding cost, 1, 2, 3';

/** What a name says that a table's quantities are. The first that fits counts. */
const SUBJECTS: readonly (readonly [RegExp, TableField | 'history'])[] = [
  [/\b(history|historical|historico|invoiced|invoices|actuals?|shipped|last year|previous year|faturado)\b/, 'history'],
  [/\b(bom|boms|bill of materials?|billofmaterials|recipes?|stpo|operation ?materials?)\b/, 'bom'],
  [
    /\b(pos?|purchase ?orders?|purchases|receipts?|transit|inbound|on order|wip|(work|production|manufacturing|distribution|transfer) ?orders?|compras?|ekpo|eket)\b/,
    'scheduledReceipts',
  ],
  [/\b(forecasts?|previsao)\b/, 'forecast'],
  [/\b(demands?|demanda|mps|orders?|pedidos|requirements|vbap)\b/, 'demand'],
  [/\b(stocks?|inventory|inventories|estoques?|on ?hand|buffers?|mard)\b/, 'initialStock'],
];
/** A column "name" in a table of that name has this role. */
const NAMED: readonly (readonly [
  RegExp,
  'order' | 'operation' | 'resource' | 'site' | 'customer' | 'supplier' | 'family',
])[] = [
  [/^(demands?|(sales|purchase|manufacturing|distribution) ?orders?)$/, 'order'],
  [/^operations?$/, 'operation'],
  [/^(resources?|machines?|work ?cent(er|re)s?)$/, 'resource'],
  [/^(locations?|sites?|plants?|warehouses?)$/, 'site'],
  [/^customers?$/, 'customer'],
  [/^(suppliers?|vendors?)$/, 'supplier'],
  [/^famil(y|ies)$/, 'family'],
];
const OTHER_STOCK =
  /target|\bmin|\bmax|block|consign|reserv|quality|safety|scrap|expir|move|transaction|projec|value|cost/;
const ALTERNATIVES = /alternativ|alternate|eligib|elegive/i;
const OF_SUPPLIERS = /supplier|vendor|fornecedor|sourcing|price ?list/;

type Verdict = [kind: KindName, subject?: TableField, why?: string];

export function kindOf(draft: TableDraft, others: readonly TableDraft[]): Verdict {
  const { title, columns, wishes, sheet } = draft;
  if (draft.headerRow < 0 && !columns.some(({ isMapped }) => isMapped)) return kindOfHeadless(draft);
  const fields = columns.flatMap(({ meaning }) => asField(meaning) ?? []);
  const mapped = asField(wishes.subjectOf(sheet));
  const isOurs = listsOwnOrders(draft) && draft.hasPeriods && (isVague(draft) || subjectIn(draft) === undefined);
  const named = mapped ?? (isOurs ? 'scheduledReceipts' : subjectIn(draft));
  const subject = named === 'history' ? undefined : named;
  const hasItems = draft.has('item', 'parent', 'component');
  const hasQuantities =
    draft.has('quantity', 'openQuantity', 'periods') || (wishes.hasItemColumns && draft.has('period'));
  draft.isTitled =
    subject !== undefined &&
    (mapped !== undefined || isOurs || !isVague(draft) || exactSubject(sheet.title) !== undefined);

  if (isBill(draft, subject) || (subject === 'bom' && hasQuantities && !draft.has('version'))) return ['bill', 'bom'];
  if (!hasItems && draft.has('family') && draft.has('setupCost', 'setupTime') && /famil|joint/.test(title))
    return ['families'];
  if (draft.has('operation') && isOfOperations(draft, others)) return ['operations'];
  if (
    draft.has('from') &&
    draft.has('to', 'site') &&
    !draft.has('period', 'periods', 'endDate') &&
    subject !== 'scheduledReceipts'
  )
    return others.some((other) => other.has('site'))
      ? ['lanes']
      : ['unknown', undefined, 'these look like moves between sites, but no other table has a column for the site'];
  if (isOfMachines(draft) && hasItems) return ['alternatives'];
  const isRouted = draft.has('resource') || (draft.has('line') && draft.has('unitTime', 'setupTime'));
  if (
    isRouted &&
    (hasItems || draft.has('operation')) &&
    !draft.has('period') &&
    !(hasQuantities && hasItems && subject && subject !== 'unitTime')
  ) {
    return ['routing', draft.has('periods') ? (subject ?? 'demand') : hasItems && hasQuantities ? subject : undefined];
  }
  const item = draft.one('item');
  const repeatsItems =
    item !== undefined && draft.valuesOf(item).length < draft.rows.filter((row) => draft.textAt(row, item)).length;
  if (
    hasItems &&
    draft.has('supplier') &&
    !draft.hasPeriods &&
    !draft.has('initialStock') &&
    (OF_SUPPLIERS.test(title) || (repeatsItems && !hasQuantities && !draft.has('site')))
  )
    return ['suppliers'];
  if (named === 'history' && hasQuantities && fields.length === 0 && others.some(namesDemand))
    return sheet.name === undefined
      ? ['unknown', undefined, 'this looks like past sales, and another table has the demand']
      : ['ignored', undefined, 'it has past sales, and another is named for the demand'];

  const isByResource = subject && axesOf(subject, true)[0] !== 'item';
  const hasOnlyShared = fields.length > 0 && fields.every((field) => !FIELDS[field].axes.includes('item'));
  if (!hasItems && (draft.has('resource', 'line') || isByResource || (hasOnlyShared && !hasQuantities)))
    return ['resources', isByResource ? subject : 'capacity'];
  if (!hasItems && !draft.has('periods') && !hasQuantities && fields.length === 0) return kindOfList(draft);
  const isStock =
    subject === 'initialStock'
      ? hasQuantities || draft.has('initialStock')
      : fields.join() === 'initialStock' && !hasQuantities;
  if (isStock && hasItems && !draft.has('periods')) return ['stock', 'initialStock'];

  const hasDates = draft.hasPeriods || draft.has('endDate', 'orderDate') || draft.has('year');
  const own = fields.find((field) => isFlow(field));
  const isOrders = subject ? isFlow(subject) : hasDates || draft.has('order');
  if (hasQuantities && subject === 'initialStock' && draft.has('periods'))
    return ['unknown', undefined, whatItHolds(draft)];
  if (own || (hasQuantities && isOrders)) {
    draft.isTitled ||= own !== undefined;
    return ['orders', subject && isOrders ? subject : (own ?? 'demand')];
  }
  return ['items', hasQuantities ? subject : undefined];
}

function namesDemand(draft: TableDraft): boolean {
  return (
    /^(demand|forecast)$/.test(asField(draft.wishes.subjectOf(draft.sheet)) ?? subjectIn(draft) ?? '') ||
    draft.has('demand', 'forecast')
  );
}

export function whatItHolds({ sheet }: TableDraft): string {
  const name = JSON.stringify(sheet.title);
  return `it is not clear what this table's quantities are\nTo say so, give --map Demand=${name}, or another data name such as Forecast or ScheduledReceipts.`;
}

function subjectIn({ sheet }: TableDraft): TableField | 'history' | undefined {
  return subjectNamed(sheet.title);
}

export function subjectNamed(title: string): TableField | 'history' | undefined {
  const subject = exactSubject(title) ?? SUBJECTS.find(([pattern]) => pattern.test(wordsOf(title)))?.[1];
  return subject === 'initialStock' && OTHER_STOCK.test(wordsOf(title)) ? undefined : subject;
}

function exactSubject(title: string): TableField | undefined {
  return asField(meaningOfWord(title) ?? meaningOfWord(title.replace(/[\s_-]*\d{1,8}$/, '')));
}

/** Whether a table's name says that it has orders, but not whose: they could be planned, open or returned. */
function isVague({ sheet, title }: TableDraft): boolean {
  return (
    /\b(orders?|pedidos)\b/.test(title) &&
    !/sales|customer|demand|venda|forecast|detail|line|item/.test(title) &&
    subjectNamed(sheet.title) === 'demand'
  );
}

/** Its columns show that its orders are ours, to a supplier or to the shop. */
function listsOwnOrders(draft: TableDraft): boolean {
  const isOwn = ({ header }: DraftColumn): boolean =>
    /^(po|mo|purchas|work order|production order|ebeln|aufnr)/.test(wordsOf(header));
  return (
    !draft.has('customer', 'periods', 'demand', 'forecast') && (draft.has('supplier') || draft.all('order').some(isOwn))
  );
}

/** Gives the columns whose word is too general the meaning that the table's name implies. */
export function applyTitle(draft: TableDraft): void {
  const [, role] = NAMED.find(([pattern]) => pattern.test(draft.title)) ?? [];
  const names = draft.all('item').filter(({ header, isMapped }) => !isMapped && /^(name|id|code)$/i.test(header));
  const isLast = names.length === draft.all('item').length && !draft.has('component');
  if (role && !(isLast && (role === 'order' || draft.has('periods'))))
    for (const column of names) column.meaning = draft.has(role) ? 'ignored' : role;
  for (const column of draft.columns.filter(({ isMapped }) => !isMapped)) {
    const header = withoutAccents(column.header);
    const bare = header.replace(/(alternativ|alternat|eligib|elegive)[a-z]*/i, '').replace(/s\s*$/, '');
    if (ALTERNATIVES.test(header) && /^(resource|line)$/.test(meaningOfWord(bare) ?? '')) column.meaning = 'resource';
    if (
      /. (units?|uom)$/.test(wordsOf(header)) &&
      (column.meaning === 'unknown' || asField(column.meaning)) &&
      !draft.valuesOf(column).some((text) => /^\W*\d/.test(text)) &&
      column.firstRow !== undefined
    )
      column.meaning = 'unit';
    if (role === 'order' && column.meaning === 'unknown' && /^reference$/i.test(header)) column.meaning = 'order';
    if (/^buffers?$/.test(draft.title) && /^minimum$/i.test(header)) column.meaning = 'safetyStock';
  }
}

function isBill(draft: TableDraft, subject: TableField | undefined): boolean {
  const items = draft.all('item').filter(({ header }) => !isNameWord(header)).length;
  const sides =
    Number(draft.has('parent')) + Number(draft.has('component')) + Math.min(items, subject === 'bom' ? 2 : 1);
  const hasQuantity = draft.has('quantity', 'bom');
  if (draft.hasPeriods && subject !== 'bom' && !(draft.has('parent') && draft.has('component'))) return false;
  if (sides >= 2)
    return hasQuantity || subject === 'bom' || draft.has('unknown') || (draft.has('parent') && draft.has('component'));
  const hasOtherSide =
    draft.has('level') ||
    (draft.has('operation') && !draft.has('resource')) ||
    (draft.has('version') && (draft.has('component') || subject === 'bom'));
  return (
    (sides === 1 || draft.has('item')) &&
    hasQuantity &&
    hasOtherSide &&
    !/head/.test(draft.title) &&
    (draft.has('level', 'component') || !draft.has('version') || subject === 'bom')
  );
}

/** Elsewhere, such a column only names the steps of a routing. */
function isOfOperations(draft: TableDraft, others: readonly TableDraft[]): boolean {
  if (draft.has('resource', 'line')) return false;
  const hasLines = (other: TableDraft): boolean =>
    other.has('operation') &&
    (other.has('quantity') || (other.has('resource') && !other.has('item'))) &&
    !other.has('parent');
  return draft.has('item') ? draft.has('kind') || others.some(hasLines) : draft.has('period', 'duration');
}

function isOfMachines(draft: TableDraft): boolean {
  const { sheet, wishes } = draft;
  const flag = draft
    .all('unknown')
    .find(({ header }) => /^(is |e )?alternativ[aeo]s?\??$/i.test(withoutAccents(header)));
  const machine = draft.one('resource') ?? draft.one('line');
  if (!machine) return false;
  if (flag) {
    const isMixed = draft.valuesOf(flag).some((value) => !/^(yes|y|true|sim|s|x|1)$/i.test(value));
    if (isMixed)
      draft.doubt(
        flag,
        'only some of these rows are alternatives\nPut those on a sheet named Alternatives, and the resources that are always needed on another.',
      );
    else flag.meaning = 'ignored';
  }
  return (
    flag !== undefined ||
    ALTERNATIVES.test(`${draft.title} ${withoutAccents(machine.header)}`) ||
    wishes.nameFor(sheet, machine.header) === 'Machines'
  );
}

/** Settings, a page of text, or a table whose columns the user must name. */
function kindOfHeadless(draft: TableDraft): Verdict {
  const { sheet, wishes } = draft;
  const rows = draft.rows
    .map((row) => (sheet.rows[row] ?? []).filter((cell) => !isBlank(cell)))
    .filter((cells) => cells.length > 0);
  const isSetting = (cells: (typeof rows)[0]): boolean =>
    cells.length > 1 && (wishes.roleFor(sheet, textOf(cells[0])) ?? rowFieldIn(cells[0])) !== undefined;
  const hasFigures = rows.some(
    (cells) => cells.length > 1 && cells.some((cell) => /^[-+\d.,%\s]+$/.test(textOf(cell))),
  );
  const isText =
    !hasFigures &&
    draft.rows.every((row) => filledColumns(sheet.rows[row] ?? []).length <= (sheet.name === undefined ? 1 : 2));
  if (rows.some(isSetting)) return ['settings'];
  if (rows.length === 0 && sheet.name === undefined)
    return ['unknown', undefined, 'the file is empty, so its export may have failed'];
  if (isText && (rows.length === 0 || !asField(meaningOfWord(sheet.title))))
    return ['ignored', undefined, 'it has no figures'];
  return [
    'unknown',
    undefined,
    `${NO_HEADER}\nIf it has none, name its columns by their letters, as in --map ${JSON.stringify(`Items=${draft.table.sheet ?? draft.table.file}:A`)}.`,
  ];
}

/** A table with no item, resource or quantity: the heads of orders, a list of names, or something unknown. */
function kindOfList(draft: TableDraft): Verdict {
  const isNames =
    draft.has('site', 'customer', 'supplier') && !draft.hasPeriods && (!draft.has('unknown') || !draft.has('site'));
  if (draft.has('order') && draft.has('period', 'status', 'orderDate')) return ['heads'];
  if (isNames) return ['ignored', undefined, 'it only lists names'];
  if (draft.has('period') && draft.has('unknown')) return ['orders', 'demand'];
  return [
    'unknown',
    undefined,
    'this table has no column for items or resources\nTo name one, give --map Items=COLUMN or --map Resources=COLUMN.',
  ];
}
