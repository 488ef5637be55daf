import { InputError } from '../../base/errors.js';
import { printable } from '../../base/text/printable.js';
import { cellName, MAX_COLUMNS, MAX_ROWS } from '../addresses.js';
import type { Line, NamedGrid } from '../sheet.js';
import { MAX_UNPACKED_BYTES, zipped } from './archive.js';
import { escaped, toCellText, XML_DECLARATION } from './xml.js';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATION = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT = 'application/vnd.openxmlformats';

// The places of the styles below. Style 0 is plain.
const [LEFT_TITLE, RIGHT_TITLE, PERCENT, LEFT, HIDDEN] = ['1', '2', '3', '4', '5'];
const STYLES = `<styleSheet ${MAIN}>
<numFmts count="2"><numFmt numFmtId="164" formatCode="0.0%"/><numFmt numFmtId="165" formatCode="General;-General;"/></numFmts>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border/></borders>
<cellStyleXfs count="1"><xf/></cellStyleXfs>
<cellXfs count="6"><xf xfId="0"/>
<xf fontId="1" applyFont="1" applyAlignment="1" xfId="0"><alignment horizontal="left"/></xf>
<xf fontId="1" applyFont="1" applyAlignment="1" xfId="0"><alignment horizontal="right"/></xf>
<xf numFmtId="164" applyNumberFormat="1" xfId="0"/>
<xf applyAlignment="1" xfId="0"><alignment horizontal="left"/></xf>
<xf numFmtId="165" applyNumberFormat="1" xfId="0"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;
/** A list is printed as wide as one page. */
const FITTED = '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>';
const PAGE =
  '<pageSetup orientation="landscape" fitToHeight="0"/><headerFooter><oddFooter>&amp;C&amp;A, page &amp;P</oddFooter></headerFooter>';

/** The limits of a column's width and of a cell's text, in characters. */
const [LEAST_WIDTH, MOST_WIDTH, MAX_TEXT] = [9, 40, 32_767];

/** A new workbook, with a sheet for each table. `file` is for messages. */
export function workbookBytes(file: string, tables: readonly NamedGrid[]): Buffer {
  const writer = new SheetWriter(file);
  const inner = [
    ...tables.map((table, index) => ({ kind: 'worksheet', name: `sheet${index + 1}.xml`, xml: writer.xmlOf(table) })),
    { kind: 'styles', name: 'styles.xml', xml: STYLES },
  ];
  const tabs = tables.map(
    ({ name }, index) => `<sheet name="${escaped(name)}" sheetId="${index + 1}" r:id="r${index}"/>`,
  );
  const types = [{ kind: 'sheet.main', name: 'workbook.xml' }, ...inner].map(
    ({ kind, name }) =>
      `<Override PartName="/xl/${name}" ContentType="${CONTENT}-officedocument.spreadsheetml.${kind}+xml"/>`,
  );
  const parts = [
    [
      '[Content_Types].xml',
      `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="xml" ContentType="application/xml"/>` +
        `<Default Extension="rels" ContentType="${CONTENT}-package.relationships+xml"/>${types.join('')}</Types>`,
    ],
    ['_rels/.rels', relationships([{ kind: 'officeDocument', name: 'xl/workbook.xml' }])],
    [
      'xl/workbook.xml',
      `<workbook ${MAIN} xmlns:r="${RELATION}"><bookViews><workbookView/></bookViews><sheets>${tabs.join('')}</sheets>` +
        `<definedNames>${tables.map((table, index) => namesOf(table, index, writer.filters[index])).join('')}</definedNames></workbook>`,
    ],
    ['xl/_rels/workbook.xml.rels', relationships(inner)],
    ...inner.map(({ name, xml }) => [`xl/${name}`, xml]),
  ];
  return zipped(parts.map(([name, xml]) => [name, XML_DECLARATION + xml]));
}

/** Text is always stored as text, so it never runs as a formula. `prefix` is that of the sheet's elements. */
export function cellXml(name: string, value: number | string | undefined, style?: string, prefix: string = ''): string {
  const element = (tag: string, content: string, attributes: string = ''): string =>
    `<${prefix}${tag}${attributes}>${content}</${prefix}${tag}>`;
  const attributes = ` r="${name}"${style ? ` s="${style}"` : ''}`;
  if (value === undefined) return style ? element('c', '', attributes) : '';
  if (Number.isFinite(value)) return element('c', element('v', String(value)), attributes);
  const text = element(
    't',
    toCellText(String(value)),
    /^\s|\s$|\s\s|[^\S ]/.test(String(value)) ? ' xml:space="preserve"' : '',
  );
  return element('c', element('is', text), `${attributes} t="inlineStr"`);
}

/** The header and the labels are printed on every page. A filter needs a hidden name for its area too. */
function namesOf({ name, labelColumns = 1 }: NamedGrid, index: number, filter?: string): string {
  const sheet = escaped(`'${name.replaceAll("'", "''")}'`);
  const lastColumn = cellName(0, labelColumns - 1).slice(0, -1);
  const titles = `<definedName name="_xlnm.Print_Titles" localSheetId="${index}">${sheet}!$A:$${lastColumn},${sheet}!$1:$1</definedName>`;
  if (!filter) return titles;
  const area = filter.replace(/[A-Z]+|\d+/g, '$$$&');
  return `${titles}<definedName name="_xlnm._FilterDatabase" localSheetId="${index}" hidden="1">${sheet}!${area}</definedName>`;
}

function viewOf({ labelColumns = 1 }: NamedGrid): string {
  const pane = `<pane xSplit="${labelColumns}" ySplit="1" topLeftCell="${cellName(1, labelColumns)}" activePane="bottomRight" state="frozen"/>`;
  return `<sheetViews><sheetView workbookViewId="0">${pane}</sheetView></sheetViews>`;
}

/** Labels stand on the left, even if they are numbers, and a title stands as its column does. */
function styleAt(
  { labelColumns = 1, percentColumns, textColumns, hidesZeros }: NamedGrid,
  row: number,
  column: number,
  value: Line[0],
): string | undefined {
  if (row === 0) return column < labelColumns || textColumns?.includes(column) ? LEFT_TITLE : RIGHT_TITLE;
  if (typeof value !== 'number') return undefined;
  if (column < labelColumns) return LEFT;
  return percentColumns?.includes(column) ? PERCENT : hidesZeros && value === 0 ? HIDDEN : undefined;
}

function relationships(targets: readonly { kind: string; name: string }[]): string {
  const lines = targets.map(
    ({ kind, name }, index) => `<Relationship Id="r${index}" Type="${RELATION}/${kind}" Target="${name}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${lines.join('')}</Relationships>`;
}

class SheetWriter {
  /** Of all sheets so far, so that no workbook is written that could not be read again. */
  private size = 0;
  /** By sheet: the area of its filter. */
  readonly filters: (string | undefined)[] = [];

  constructor(private readonly file: string) {}

  xmlOf(table: NamedGrid): string {
    const lines: string[] = [];
    const widths: number[] = [];
    for (const cells of table.rows) {
      const row = lines.length;
      this.require(row < MAX_ROWS, `${MAX_ROWS} rows`);
      this.require(cells.length <= MAX_COLUMNS, `${MAX_COLUMNS} columns`);
      const xml = cells.map((value, column) => {
        const length = typeof value === 'string' ? value.length : 0;
        this.require(length <= MAX_TEXT, `${MAX_TEXT} characters in a cell`);
        widths[column] = Math.max(
          widths[column] ?? LEAST_WIDTH,
          Math.min(length + (row === 0 && table.hasFilter ? 5 : 2), MOST_WIDTH),
        );
        return cellXml(cellName(row, column), value, styleAt(table, row, column, value));
      });
      lines.push(`<row r="${row + 1}">${xml.join('')}</row>`);
      this.size += Buffer.byteLength(lines[row]);
      this.require(this.size < 0.99 * MAX_UNPACKED_BYTES, `${MAX_UNPACKED_BYTES / 2 ** 20} MiB unpacked`);
    }
    const columns = widths.map(
      (width, index) => `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`,
    );
    const filter = table.hasFilter ? `A1:${cellName(lines.length - 1, widths.length - 1)}` : undefined;
    this.filters.push(filter);
    return `<worksheet ${MAIN}>${table.textColumns ? FITTED : ''}${viewOf(table)}<cols>${columns.join('')}</cols><sheetData>${lines.join('')}</sheetData>${filter ? `<autoFilter ref="${filter}"/>` : ''}${PAGE}</worksheet>`;
  }

  private require(holds: boolean, limit: string): void {
    if (!holds) throw new InputError(printable(`${this.file}: a workbook cannot hold more than ${limit}; use .json`));
  }
}
