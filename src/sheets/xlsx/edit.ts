// Changes cells of an existing workbook. Its XML is spliced and never rebuilt, so that all else stays as it was.

import { cellName, parseArea, parseCell } from '../addresses.js';
import { relationshipsPart } from './archive.js';
import type { CellRange, Tab, Workbook } from './workbook.js';
import { cellXml } from './write.js';

export type NewValue = number | string | undefined;

/** Cells of the range that have no value here are emptied. */
export interface Edit {
  readonly range: CellRange;
  readonly values: readonly (readonly NewValue[])[];
}

const SHEET_DATA = /<((?:\w+:)?)sheetData\b[^>]*?(?:\/>|>(.*)<\/\1sheetData>)/s;
const ROW = /<((?:\w+:)?)row\b([^>]*?)(?:\/>|>(.*?)<\/\1row>)/gs;
const CELL = /<((?:\w+:)?)c\b([^>]*?)(?:\/>|>(.*?)<\/\1c>)/gs;
/** What follows `calcPr` in a workbook's fixed order of elements. */
const AFTER_CALCULATION =
  /<(?:\w+:)?(?:oleSize|customWorkbookViews|pivotCaches|smartTag\w+|webPublish\w+|fileRecoveryPr|extLst)\b|<\/(?:\w+:)?workbook>/;

export function editedBytes(workbook: Workbook, edits: readonly Edit[]): Buffer {
  const { archive, part } = workbook;
  const changes = new Map<string, string | null>();
  let hasLostFormula = false;
  for (const edit of edits) {
    const { tab } = edit.range;
    const editor = new SheetEditor(workbook, tab, edit);
    changes.set(tab.part, editor.applyTo(changes.get(tab.part) ?? archive.text(tab.part)));
    hasLostFormula ||= editor.hasLostFormula;
  }
  changes.set(part, recalculating(archive.text(part)));
  // Excel calls a workbook damaged if this cache lists a cell with no formula, and rebuilds it if it is missing.
  const chain = workbook.partOf('calcChain');
  if (chain && hasLostFormula) {
    changes.set(chain, null);
    for (const list of [relationshipsPart(part), '[Content_Types].xml']) {
      changes.set(list, archive.text(list).replace(/<[^<>]*calcChain[^<>]*\/>/g, ''));
    }
  }
  return archive.changed(changes);
}

/** Asks whoever opens the workbook to bring its formulas up to date, in the form that `isOurRequest` knows. */
function recalculating(xml: string): string {
  if (/\sfullCalcOnLoad=["'](1|true)/.test(xml)) return xml;
  const [, prefix = ''] = /<(\w+:)?workbook\b/.exec(xml) ?? [];
  const opening = `<${prefix}calcPr`;
  const request = `${opening} fullCalcOnLoad="1"${/\scalcId=/.test(xml) ? '' : ' calcId="0"'}`;
  if (!xml.includes(opening)) return xml.replace(AFTER_CALCULATION, `${request}/>$&`);
  return xml.replace(/\sfullCalcOnLoad=["']\w*["']/, '').replace(opening, request);
}

class SheetEditor {
  hasLostFormula = false;
  private prefix = '';

  constructor(
    private readonly workbook: Workbook,
    private readonly tab: Tab,
    private readonly edit: Edit,
  ) {}

  applyTo(xml: string): string {
    const data = SHEET_DATA.exec(xml);
    if (!data) throw this.workbook.archive.error(`the workbook is damaged: sheet "${this.tab.name}" has no cells`);
    const [whole, prefix, content = ''] = data;
    this.prefix = prefix;
    this.refuseToBreakFormulas(content);
    const { range, values } = this.edit;
    const rows = byPlace(content, ROW, (address) => Number(address) - 1);
    for (let row = range.row; row < range.row + range.height; row++) {
      if (rows.has(row) || values[row - range.row]) rows.set(row, this.editedRow(row, rows.get(row)));
    }
    // The stated extent is optional, and may now be too small.
    const before = xml.slice(0, data.index).replace(/<(?:\w+:)?dimension\b[^>]*\/>/, '');
    return `${before}<${prefix}sheetData>${inOrder(rows)}</${prefix}sheetData>${xml.slice(data.index + whole.length)}`;
  }

  private editedRow(row: number, xml: string = ''): string {
    const { range, values } = this.edit;
    const [, , attributes = '', content = ''] = xml.matchAll(ROW).next().value ?? [];
    const cells = byPlace(content, CELL, (address) => parseCell(address)?.column ?? 0, row);
    for (let column = range.column; column < range.column + range.width; column++) {
      const old = cells.get(column) ?? '';
      this.hasLostFormula ||= /<(?:\w+:)?f\b/.test(old);
      const value = values[row - range.row]?.[column - range.column];
      cells.set(column, cellXml(cellName(row, column), value, attributeOf(old, 's'), this.prefix));
    }
    const kept = attributes.replace(/\s(?:r|spans)=["'][^"']*["']/g, '');
    return `<${this.prefix}row r="${row + 1}"${kept}>${inOrder(cells)}</${this.prefix}row>`;
  }

  /** A formula that several cells share is stored in the first, so the others cannot do without that one. */
  private refuseToBreakFormulas(content: string): void {
    const { row, column, height, width } = this.edit.range;
    for (const [formula] of content.matchAll(/<(?:\w+:)?f\b[^>]*\sref=[^>]*>/g)) {
      const shared = parseArea(attributeOf(formula, 'ref') ?? '');
      if (!shared) continue;
      const rowsIn = Math.min(row + height, shared.row + shared.height) - Math.max(row, shared.row);
      const columnsIn = Math.min(column + width, shared.column + shared.width) - Math.max(column, shared.column);
      if (rowsIn <= 0 || columnsIn <= 0 || rowsIn * columnsIn === shared.height * shared.width) continue;
      if (attributeOf(formula, 't') === 'shared' && (shared.row < row || shared.column < column)) continue;
      const cause = 'cannot write over part of a formula that cells outside the range share';
      throw this.workbook.sheet(this.tab).error(shared.row, shared.column, cause);
    }
  }
}

/** Rows, or the cells of `row`, by their place. One with no address is given it, since its neighbours may change. */
function byPlace(
  xml: string,
  pattern: RegExp,
  placeOf: (address: string) => number,
  row?: number,
): Map<number, string> {
  const elements = new Map<number, string>();
  let place = -1;
  for (const [element] of xml.matchAll(pattern)) {
    const address = attributeOf(element, 'r');
    place = address === undefined ? place + 1 : placeOf(address);
    const name = row === undefined ? place + 1 : cellName(row, place);
    elements.set(place, address === undefined ? element.replace(/^<[\w:]+/, `$& r="${name}"`) : element);
  }
  return elements;
}

function inOrder(elements: ReadonlyMap<number, string>): string {
  return [...elements]
    .sort(([left], [right]) => left - right)
    .map(([, element]) => element)
    .join('');
}

/** The value of an attribute of the first tag. */
function attributeOf(xml: string, name: string): string | undefined {
  return new RegExp(`^<[^>]*?\\s${name}=["']([^"']*)`).exec(xml)?.[1];
}
