import { type Area, parseArea } from '../addresses.js';
import type { Sheet } from '../sheet.js';
import { Archive, type Relationship } from './archive.js';
import { type CellContext, formatsIn, readSheet, sharedStringsIn } from './cells.js';
import { partOfTable, tablesOn } from './tables.js';
import { type Attributes, decoded, isOn } from './xml.js';

export interface Tab {
  readonly name: string;
  readonly part: string;
  readonly isHidden: boolean;
}

export interface CellRange extends Area {
  readonly tab: Tab;
}

interface DefinedName {
  readonly name: string;
  /** The one sheet on which it holds, by position. */
  readonly scope?: number;
  reference: string;
}

/** An `.xlsx` file. A sheet is read when it is first asked for. */
export class Workbook {
  readonly archive: Archive;
  readonly part: string;
  readonly relationships: readonly Relationship[];
  /** A sheet that is only a chart has none. */
  private readonly allTabs: (Tab | undefined)[] = [];
  private readonly names: DefinedName[] = [];
  private readonly sheets = new Map<Tab, Sheet>();
  private activeTab = 0;
  private countsFrom1904 = false;
  private awaitsCalculation = false;
  private context?: CellContext;

  constructor(file: string, bytes: Uint8Array) {
    this.archive = new Archive(file, bytes);
    this.part = this.archive.relationships('').find(({ kind }) => kind === 'officeDocument')?.part ?? '';
    this.relationships = this.archive.relationships(this.part);
    if (this.part.endsWith('.xml')) this.readContents();
    if (this.tabs.length === 0) throw this.archive.error('this is not an .xlsx workbook: save it as one');
  }

  get tabs(): Tab[] {
    return this.allTabs.filter((tab) => tab !== undefined);
  }

  sheet(tab: Tab): Sheet {
    const { archive, countsFrom1904, awaitsCalculation } = this;
    this.context ??= {
      strings: sharedStringsIn(archive, this.partOf('sharedStrings')),
      formats: formatsIn(archive, this.partOf('styles')),
      countsFrom1904,
      awaitsCalculation,
    };
    const sheet = this.sheets.get(tab) ?? readSheet(archive, tab.name, tab.part, this.context);
    this.sheets.set(tab, sheet);
    return sheet;
  }

  partOf(kind: string): string | undefined {
    return this.relationships.find((relationship) => relationship.kind === kind)?.part;
  }

  /** Of `'my sheet'!A1:B3`, of `A1:B3` on the active sheet, of a name or of a table. Or else what is wrong. */
  range(reference: string, depth: number = 0): CellRange | string {
    const split = reference.replace(/\[.*\]\s*$/s, '').lastIndexOf('!');
    const sheetName = reference
      .slice(0, Math.max(0, split))
      .trim()
      .replace(/^'(.*)'$/s, '$1')
      .replaceAll("''", "'");
    const position = split < 0 ? this.activeTab : this.allTabs.findIndex((tab) => isSame(tab?.name, sheetName));
    const tab = this.allTabs[position] ?? (split < 0 ? this.tabs[0] : undefined);
    if (!tab) return `it has no sheet "${sheetName}", only ${this.tabs.map(({ name }) => `"${name}"`).join(', ')}`;

    const rest = reference.slice(split + 1).trim();
    const area = parseArea(rest);
    if (area) return { tab, ...area };
    const alike = depth > 0 ? [] : this.names.filter(({ name }) => isSame(name, rest));
    const named =
      alike.find(({ scope }) => scope === position) ?? alike.find(({ scope }) => scope === undefined) ?? alike[0];
    return named ? this.range(named.reference, 1) : this.tableRange(rest);
  }

  private tableRange(reference: string): CellRange | string {
    const [name] = reference.split('[');
    for (const tab of this.tabs) {
      const table = tablesOn(this.archive, tab.part).find((table) => isSame(table.name, name));
      const area = table && partOfTable(table, reference.slice(name.length));
      if (area) return typeof area === 'string' ? area : { tab, ...area };
    }
    return `"${reference}" is neither a range such as A1:B3 nor the name of one`;
  }

  private readContents(): void {
    const parts = new Map(this.relationships.map((relationship) => [relationship.id, relationship]));
    let defined: DefinedName | undefined;
    this.archive.walk(this.part, {
      open: (element, attributesOf) => {
        const attributes = attributesOf();
        const { name, localSheetId, activeTab = 0, date1904, fullCalcOnLoad } = attributes;
        if (element === 'workbookPr') this.countsFrom1904 ||= isOn(date1904);
        else if (element === 'calcPr') this.awaitsCalculation = isOn(fullCalcOnLoad) && !isOurRequest(attributes);
        else if (element === 'workbookView') this.activeTab = Number(activeTab);
        else if (element === 'sheet') {
          const target = parts.get(Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1] ?? '');
          this.allTabs.push(
            target?.kind === 'worksheet'
              ? { name: decoded(name), part: target.part, isHidden: /hidden/i.test(attributes.state ?? '') }
              : undefined,
          );
        } else if (element === 'definedName' && name) {
          defined = { name: decoded(name), scope: localSheetId ? Number(localSheetId) : undefined, reference: '' };
          this.names.push(defined);
        }
      },
      text: (text) => {
        if (defined) defined.reference += text;
      },
      close: () => {
        defined = undefined;
      },
    });
  }
}

/** After a `SheetWrite` we ask for a calculation too, but the saved values are real. Only we put that request before other attributes. */
function isOurRequest(calculation: Attributes): boolean {
  const [first, second] = Object.keys(calculation);
  return first === 'fullCalcOnLoad' && second !== undefined;
}

function isSame(name: string | undefined, other: string): boolean {
  return name?.normalize().toLowerCase() === other.normalize().toLowerCase();
}
